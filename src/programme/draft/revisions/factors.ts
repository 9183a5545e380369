// A table of development factors that is read, or read again, into a draft.
import type { Numbers } from "../../../cells/numbers";
import type { Factor, FactorChoices, FactorsReading } from "../../../readers/development/read-factors";
import type { Draft, TableSource } from "../draft";
import type { Occasion, Revision } from "./revision";

export function figuresOfFactors({ factors, develops = "layer" }: FactorsReading) {
  return { factors, develops };
}

export function withFactors(
  draft: Draft,
  { source, reading }: { readonly source: TableSource<FactorChoices>; readonly reading: FactorsReading },
  occasion: Occasion,
  numbers: Numbers,
): Revision {
  const nameOf = ({ year, months }: Factor) => (year === undefined ? `${months} months` : `${year}`);
  const before = draft.factorsTable?.read.factors;
  const changes = reading.factors.flatMap((now) => {
    const earlier = before?.find((each) => nameOf(each) === nameOf(now))?.factor;
    const from = earlier === undefined ? "none" : numbers.exact(earlier);
    return !before || earlier === now.factor ? [] : `Factor of ${nameOf(now)}: ${from} → ${numbers.exact(now.factor)}.`;
  });
  const hasTyped = [draft.developments, draft.reported].some((table) => Object.values(table ?? {}).some(Boolean));
  return {
    members: {
      factorsTable: { source, read: figuresOfFactors(reading) },
      ...(occasion === "selected" && { development: "typed" }),
    },
    changes: [
      ...changes,
      ...(hasTyped ? ["The factors and shares that you typed still hold. Clear them to use the table's."] : []),
    ],
  };
}
