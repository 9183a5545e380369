import { useMemo } from "react";
import type { LossList } from "../../readers/losses/loss-list";
import type { Valuations } from "../../readers/losses/reading";
import { Disclosure } from "../ui/Disclosure";
import { FigureTable } from "../ui/FigureTable";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";

/** Enough to hold against the sheet. */
const CLAIMS_SHOWN = 10;
/** A longer name would leave no room for the amounts. */
const LONGEST_NAME = 14;

interface ValuationTableProps {
  readonly list: LossList;
  readonly valuations: Valuations;
}

/** How the largest claims have developed. The latest year comes first, since a narrow pane shows only a few. */
export function ValuationTable({ list: { losses, claims, nilClaims = [] }, valuations }: ValuationTableProps) {
  const numbers = useNumbers();
  const largest = useMemo(
    () => [...losses.keys()].sort((a, b) => losses[b] - losses[a]).slice(0, CLAIMS_SHOWN),
    [losses],
  );
  const rows = largest.map((index) => {
    const name = claims?.[index] ?? `Loss ${index + 1}`;
    const shown = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    return {
      label: (
        <span title={name} style={{ whiteSpace: "nowrap" }}>
          {shown}
        </span>
      ),
      cells: valuations.amounts[index].map((amount) => (amount === null ? "" : numbers.amount(amount))).reverse(),
    };
  });
  return (
    <Disclosure title="Valuations, latest first">
      <FigureTable label="Valuations" headings={["Claim", ...valuations.years.map(String).reverse()]} rows={rows} />
      {losses.length > CLAIMS_SHOWN && <Hint>These are the {CLAIMS_SHOWN} largest losses.</Hint>}
      {nilClaims.length > 0 && <Hint>Claims that stand at nil, and are kept for development: {nilClaims.length}.</Hint>}
    </Disclosure>
  );
}
