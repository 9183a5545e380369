import { upToDigits } from "../../core/numerics/round-amounts";
import type { Experience } from "../../programme/as-if";
import { periodOf } from "../../programme/draft/period";
import { Disclosure } from "../ui/Disclosure";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { DevelopmentFields } from "./DevelopmentFields";
import { IndexationFields } from "./IndexationFields";
import { LossMarks } from "./LossMarks";
import { PeriodFields } from "./PeriodFields";
import { RateChanges } from "./RateChanges";
import { VolumeFields } from "./VolumeFields";
import type { YearsProps } from "./YearGrid";
import { YearTable } from "./YearTable";

/** All that restates the past. A section starts open if it is in use. `experience` is missing while they are at fault. */
export function ExperienceSections({ experience, ...props }: YearsProps & { readonly experience?: Experience }) {
  const { list, draft } = props;
  const numbers = useNumbers();
  const period = periodOf(list, draft);
  const isDeveloped = (draft.development ?? "none") !== "none";
  return (
    <div>
      <Disclosure title="Indexation and volumes" isInUse={!experience || draft.indexation !== "none"}>
        <IndexationFields {...props} />
        {experience && <Hint>Lowest complete threshold: {numbers.exact(upToDigits(experience.completeFrom, 7))}</Hint>}
        <VolumeFields {...props} />
        <YearTable {...props} />
      </Disclosure>
      <Disclosure
        title="Period and single losses"
        isInUse={Boolean(draft.asAt ?? draft.anniversary ?? draft.basis ?? draft.excluded ?? draft.censored)}
      >
        <PeriodFields {...props} />
        <LossMarks {...props} />
      </Disclosure>
      {period && (
        <>
          <Disclosure title="Rate changes" isInUse={draft.rateChanges !== undefined}>
            <RateChanges {...props} period={period} />
          </Disclosure>
          <Disclosure title="Development" isInUse={isDeveloped || list.valuations !== undefined}>
            <DevelopmentFields {...props} period={period} experience={experience} />
          </Disclosure>
        </>
      )}
    </div>
  );
}
