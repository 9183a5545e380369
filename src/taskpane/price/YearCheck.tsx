import { useMemo } from "react";
import type { Numbers } from "../../cells/numbers";
import { attemptWork, orNothing } from "../../core/outcome";
import { checkByYear, type YearCheck as Check } from "../../programme/diagnostics/year-check";
import { METHODS } from "../../programme/programme";
import type { Appraisal } from "../../programme/rate-programme";
import { useBackground } from "../ui/background";
import { FigureTable } from "../ui/FigureTable";
import { Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Plot } from "../ui/Plot";
import { yearCheckPlot } from "./plots";

interface YearCheckProps {
  /** Missing while it is being worked out. */
  readonly appraisal: Appraisal | undefined;
  readonly layer: number;
  readonly restMs: number;
}

export function YearCheck({ appraisal, layer, restMs }: YearCheckProps) {
  const numbers = useNumbers();
  const price = appraisal?.prices[layer];
  const start = useMemo(
    () => appraisal && price && (() => attemptWork(checkByYear(appraisal, price))),
    [appraisal, price],
  );
  const { result, status } = useBackground("Leaving out each year", start, restMs);
  const check = orNothing(result);
  const plot = useMemo(() => check && price && yearCheckPlot(check, price.method), [check, price]);
  if (!check) return result instanceof Error ? <Hint>{result.message}</Hint> : status;
  const rows = check.methods.map(({ method, expected, miss, verdict }) => ({
    label: METHODS[method],
    cells: [numbers.short(expected), numbers.short(miss), verdict],
  }));
  return (
    <>
      <div role="status">{findingOf(check, numbers)}</div>
      <FigureTable
        label="Actual against expected"
        headings={["All years", "Loss", "Yearly\nmiss", "Verdict"]}
        rows={[{ label: "Actual", strong: true, cells: [numbers.short(check.actual), "", ""] }, ...rows]}
      />
      {plot && <Plot data={plot} />}
      <Hint>
        Each year is predicted from the others, before costs and aggregate terms. A method fits if chance explains its
        total, nine times in ten. The burning cost always fits, since it is the others' average.
      </Hint>
    </>
  );
}

function findingOf({ count, methods }: Check, numbers: Numbers): string {
  const losses = count === 0 ? "No loss has" : count === 1 ? "One loss has" : `${numbers.amount(count)} losses have`;
  const wrong = methods.filter(({ verdict }) => verdict !== "fits");
  const finding =
    wrong.length === 0
      ? "That is too little to tell the methods apart."
      : `${wrong.map(({ method, verdict }) => `${METHODS[method]} is ${verdict}.`).join(" ")} Chance explains the rest.`;
  return `${losses} reached this layer. ${finding}`;
}
