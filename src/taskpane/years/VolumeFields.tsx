import { sum } from "../../core/numerics/arrays";
import { attempt, orNothing } from "../../core/outcome";
import { shareElapsed } from "../../programme/dating";
import { VOLUME_BASES } from "../../programme/draft/draft";
import { inceptionOf, periodOf } from "../../programme/draft/period";
import { countInPeriod } from "../../programme/draft/volumes";
import { draftFields } from "../settings/draft-fields";
import { ChoiceField } from "../ui/fields";
import { Columns, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import type { YearsProps } from "./YearGrid";

export function VolumeFields(props: YearsProps) {
  const { list, draft, update } = props;
  const numbers = useNumbers();
  const field = draftFields(props);
  const period = periodOf(list, draft);
  const basis = draft.volumeBasis;
  const calendar = { ...draft, inception: inceptionOf(draft, list) };
  const observed = period && orNothing(attempt(() => sum(period.years.map((year) => shareElapsed(year, calendar)))));
  const isOneFigure = basis === "years" ? draft.yearsObserved !== undefined : basis !== "yearly";
  const isByYear = draft.asAt !== undefined || (draft.development ?? "none") !== "none";
  const isNarrowed = basis !== "count" && countInPeriod(list, draft, period) < list.losses.length;
  return (
    <>
      <Columns widths={basis === "years" || basis === "count" ? "4fr 3fr" : undefined}>
        <ChoiceField
          label="Scale to one year by"
          value={basis}
          options={VOLUME_BASES}
          onChange={(volumeBasis) => update({ volumeBasis })}
        />
        {basis === "years" && field("yearsObserved", { default: observed && Number(observed.toFixed(3)) })}
        {basis === "count" && field("lossesPerYear")}
      </Columns>
      {basis === "count" && (
        <Hint>
          Count losses of every size that the list has: it holds {numbers.amount(countInPeriod(list, draft, period))}.
        </Hint>
      )}
      {basis === "total" && (
        <Columns>
          {field("pastVolume")}
          {field("targetVolume")}
        </Columns>
      )}
      {basis === "total" && <Hint>The sum over all years observed, and the year that is priced.</Hint>}
      {isOneFigure && (isByYear || isNarrowed) && (
        <Notice intent="warning">
          A typed figure stands as it is. It does not follow the period, the as-at date or the shares reported.
        </Notice>
      )}
    </>
  );
}
