// The sheet that the sandbox opens on.
import mt19937 from "@stdlib/random-base-mt19937";
import { DATE_FORMAT } from "../../cells/dates";
import type { Block, NewCell, NewSheet, StyledCell } from "../../cells/workbook";

const COUNT = 120;
const YEARS = 10;
/** 1 January 2015, as Excel counts days. */
const FIRST_DAY = 42_005;
const FIRST_ROW = 4;
const LOSSES = `$C$${FIRST_ROW + 1}:$C$${FIRST_ROW + COUNT}`;
const AMOUNT = "#,##0";

const heading = (value: string): StyledCell => ({ value, style: "heading" });
const input = (value: number, format = AMOUNT): StyledCell => ({ value, format, style: "input" });
const live = (formula: string, format = AMOUNT): StyledCell => ({ formula, format });

/** Pareto losses above 500,000 with alpha 1.6, on days drawn evenly. */
function syntheticLosses(): NewCell[][] {
  const draw = mt19937.factory({ seed: 2015 });
  const random = () => draw() / 2 ** 32;
  const days = Array.from({ length: COUNT }, () => FIRST_DAY + Math.floor(random() * 365.25 * YEARS));
  return days
    .sort((a, b) => a - b)
    .map((day, i) => [
      `S-${1001 + i}`,
      { value: day, format: DATE_FORMAT },
      { value: Math.round(500_000 * (1 - random()) ** (-1 / 1.6)), format: AMOUNT },
    ]);
}

/** Columns E to H, from row 4. */
function pricing(): NewCell[][] {
  const byLayer = (label: string, cell: (column: string) => NewCell) => [label, ...["F", "G", "H"].map(cell)];
  const layer = (column: string) => `${column}13, ${column}14`;
  return [
    ["Fit", "", "", ""].map(heading),
    ["Threshold", input(750_000)],
    ["Years observed", input(YEARS)],
    ["Losses a year above it", live(`=COUNTIF(${LOSSES}, ">"&F5)/F6`, "0.00")],
    ["Alpha", { ...live(`=RE.FIT_ALPHA(${LOSSES}, F5)`, "0.000"), style: "result" }],
    ["Its 95% interval", live(`=RE.ALPHA_INTERVAL(${LOSSES}, F5)`, "0.000"), { format: "0.000" }],
    ["Severity", { formula: "=RE.PARETO(F5, F8)" }],
    [],
    ["Price", "Layer 1", "Layer 2", "Layer 3"].map(heading),
    ["Cover", input(1e6), input(3e6), input(5e6)],
    ["Deductible", input(1e6), input(2e6), input(5e6)],
    ["Annual aggregate deductible", input(1e6), input(0), input(0)],
    ["Reinstatements", input(4), input(2), input(1)],
    ["Reinstatement rate", input(1, "0%"), input(1, "0%"), input(1, "0%")],
    [],
    byLayer("Burning cost", (c) => live(`=RE.BURNING_COST(${LOSSES}, ${layer(c)}, $F$6)`)),
    byLayer("Pareto expected loss", (c) => live(`=RE.PARETO_LAYER(${layer(c)}, $F$8, $F$5, $F$7)`)),
    byLayer("Extrapolated from layer 1", (c) => live(`=RE.XL_EXTRAPOLATE($F$19, $F$13, $F$14, ${layer(c)}, $F$8)`)),
    byLayer("After aggregate terms", (c) =>
      live(`=RE.PANJER_AGG($F$7, $F$10, ${layer(c)}, ${c}15, (${c}16+1)*${c}13)`),
    ),
    byLayer("Base premium, unloaded", (c) => ({
      ...live(`=RE.REINST_PREMIUM($F$7, $F$10, ${layer(c)}, ${c}16, ${c}17, ${c}15)`),
      style: "result",
    })),
    byLayer("Rate on line", (c) => live(`=${c}23/${c}13`, "0.0%")),
  ];
}

export function exampleSheet(): NewSheet {
  const beside = pricing();
  const list = [["Claim", "Date", "Incurred"].map(heading), ...syntheticLosses()];
  const note = "The losses are synthetic: drawn from a Pareto law with alpha 1.6. Change one, or a blue input.";
  return {
    name: "Example",
    cells: [
      [{ value: "Pricing a tower from ten years of losses", style: "title" }],
      [{ value: note, style: "note" }],
      [],
      ...list.map((loss, i) => [...loss, null, ...(beside[i] ?? [])]),
    ],
    columnWidths: [9, 12, 13, 3, 28, 13, 13, 13],
  };
}

/** The list, with its heading. */
export const EXAMPLE_LOSSES: Block = { sheet: "Example", row: FIRST_ROW - 1, column: 0, rows: COUNT + 1, columns: 3 };
