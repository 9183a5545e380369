import { FigureTable } from "../ui/FigureTable";
import { Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";
import type { LossList } from "../../readers/losses/loss-list";
import { median } from "../../readers/table/figures";
import { listed } from "../../readers/table/remarks";
import { unitName } from "../../readers/table/words";
import { isMissing, type LeftOut } from "../../readers/losses/reading";

interface SummaryProps {
  readonly list: LossList;
  /** All that was read: "Claims!A1:F90". */
  readonly cells: string;
  readonly leftOut: readonly LeftOut[];
}

/** The figures by which an actuary checks that the list is the one the broker meant. */
export function Summary({ list, cells, leftOut }: SummaryProps) {
  const { losses, years, valuations, currency, unit, heading, origin } = list;
  const numbers = useNumbers();
  const known = years?.filter((year) => year !== null) ?? [];
  const [least, most] = [Math.min, Math.max].map(
    (pick) => (values: readonly number[]) => values.reduce((a, b) => pick(a, b)),
  );
  const figures = {
    Smallest: numbers.amount(least(losses)),
    Median: numbers.amount(median(losses)),
    Largest: numbers.amount(most(losses)),
    Sum: numbers.amount(losses.reduce((a, b) => a + b)),
    ...(known.length > 0 && { Years: [...new Set([least(known), most(known)])].join(" to ") }),
    ...(valuations && { Valued: `${valuations.years[0]} to ${valuations.years.at(-1)}` }),
    ...((currency ?? unit) && { In: [currency, unit && unitName(unit)].filter(Boolean).join(" ") }),
  };
  const missing = leftOut.filter(({ reason }) => isMissing(reason));
  return (
    <Section title={`${numbers.fixed(losses.length, 0)} ${losses.length === 1 ? "loss" : "losses"}`}>
      <Hint>
        From {origin}
        {origin !== cells && `, within ${cells.slice(cells.lastIndexOf("!") + 1)}`}.
      </Hint>
      <FigureTable
        label="The losses in brief"
        headings={["Figure", valuations ? "Latest valuation" : (heading?.slice(0, 28) ?? "Losses")]}
        rows={Object.entries(figures).map(([label, figure]) => ({ label, cells: [figure] }))}
      />
      {missing.length > 0 && (
        <Notice intent="warning">
          No amount could be read in {listed(missing, ({ address }) => address)}. A loss that is missing lowers the
          price.
        </Notice>
      )}
    </Section>
  );
}
