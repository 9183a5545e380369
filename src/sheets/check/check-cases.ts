// What "Check this installation" runs: each function's example, and the ways in which hosts differ.
import { DATE_FORMAT } from "../../cells/dates";
import type { CellValue } from "../../cells/workbook";
import type { Entry } from "../builder/cell";
import { HELP } from "../../functions/help-search";

export interface CheckCase {
  readonly name: string;
  /** Rows of cells that the formula refers to. */
  readonly inputs?: readonly (readonly Entry[])[];
  /** `input` gives the address of a row of the inputs. */
  formula(input: (row: number) => string): string;
  readonly expected: readonly (readonly CellValue[])[];
  /** The formula stands in an Excel Table, where nothing may spill. */
  readonly inTable?: boolean;
  /** Relative. */
  readonly tolerance?: number;
}

const error = (code: string) => ({ error: code });

/** Worked by hand. At alpha 2, C xs D costs threshold²·(1/D − 1/(C + D)) for each loss above the threshold. */
const HOST_CASES: readonly CheckCase[] = [
  {
    name: "Blanks, a heading and a dash among losses",
    inputs: [["Incurred", 1500, null, "-", -300, 2600]],
    formula: (input) => `=RE.BURNING_COST(${input(0)}, 1000, 1000, 1)`,
    expected: [[1500]],
  },
  {
    name: "A blank optional argument takes its default",
    inputs: [[null]],
    formula: (input) => `=RE.PARETO_LAYER(1000, 1000, 2, ${input(0)})`,
    expected: [[500]],
  },
  {
    name: "A blank frequency is 0",
    inputs: [[null]],
    formula: (input) => `=RE.PARETO_LAYER(1000, 1000, 2, 1000, ${input(0)})`,
    expected: [[0]],
  },
  {
    name: "An omitted frequency is 1",
    formula: () => '=RE.PARETO_LAYER(1000, 1000, 2, 1000, , "unlimited")',
    expected: [[500]],
  },
  {
    name: "Numbers stored as text",
    inputs: [["1,500.00", "2.6k", "EUR 900"]],
    formula: (input) => `=RE.BURNING_COST(${input(0)}, "unlimited", 1000, 1)`,
    expected: [[2100]],
  },
  {
    name: "Cells formatted as money, percentages and dates",
    inputs: [
      [{ value: 100, format: '"$"#,##0.00' }],
      [{ value: 44_743, format: DATE_FORMAT }],
      [{ value: 1.32, format: "0%" }],
    ],
    formula: (input) => `=RE.AS_IF(${input(0)}, ${input(1)}, {2021;2022}, {1;1.1}, ${input(2)})`,
    expected: [[120]],
  },
  {
    name: "An error among the losses is passed on",
    inputs: [[1500, { formula: "1/0" }, 2600]],
    formula: (input) => `=RE.BURNING_COST(${input(0)}, 1000, 1000, 1)`,
    expected: [[error("#DIV/0!")]],
  },
  { name: "A bad argument is #VALUE!", formula: () => "=RE.PARETO_LAYER(0, 1000, 2)", expected: [[error("#VALUE!")]] },
  {
    name: "An infinite mean is #N/A",
    formula: () => '=RE.PARETO_LAYER("unlimited", 1000, 0.9)',
    expected: [[error("#N/A")]],
  },
  {
    name: "A bad cell spoils only its own result",
    inputs: [[1000, -5, 3000]],
    formula: (input) => `=RE.PARETO_LAYER(${input(0)}, 1000, 2)`,
    expected: [[500, error("#VALUE!"), 750]],
  },
  {
    name: "One error in a matrix leaves the other cells",
    formula: () => '=RE.PARETO_LAYER("unlimited", 1000, {2,0.9;3,5})',
    expected: [
      [1000, error("#N/A")],
      [500, 250],
    ],
  },
  {
    name: "Errors are known by name in any language",
    inputs: [[{ formula: "1/0" }, { formula: "NA()" }, { formula: '"a"+1' }, { formula: "SQRT(-1)" }]],
    formula: (input) => `=${input(0)}`,
    expected: [["#DIV/0!", "#N/A", "#VALUE!", "#NUM!"].map(error)],
  },
  {
    name: "An error keeps its kind in any language",
    inputs: [[1500, { formula: "NA()" }]],
    formula: (input) => `=ERROR.TYPE(RE.BURNING_COST(${input(0)}, 1000, 1000, 1))`,
    expected: [[7]],
  },
  {
    name: "A result inside a Table",
    inTable: true,
    formula: () => "=RE.PARETO_LAYER(1000, 1000, 2)",
    expected: [[500]],
  },
  { name: "The workbook counts days from 1900", formula: () => "=DATE(2022, 7, 1)+0", expected: [[44_743]] },
  {
    name: "A column against a row spills a grid",
    formula: () => "=RE.PARETO_LAYER({1000;3000}, {1000,2000}, 2, 1000)",
    expected: [
      [500, 500 / 3],
      [750, 300],
    ],
  },
  {
    name: "A model passes from cell to cell",
    inputs: [[{ formula: "RE.PARETO(1000, 2)" }]],
    formula: (input) => `=RE.LAYER_MEAN(${input(0)}, 1000, 1000)`,
    expected: [[500]],
  },
  {
    name: "A model too long for one cell",
    formula: () => '=RE.LAYER_MEAN(RE.DISCRETE(SEQUENCE(8000)), "unlimited", 0)',
    expected: [[4000.5]],
  },
];

export const CHECK_CASES: readonly CheckCase[] = [
  ...HOST_CASES,
  ...HELP.map(({ name, example: { formula, result, tolerance } }) => ({
    name: `RE.${name}`,
    formula: () => formula,
    expected: result,
    tolerance,
  })),
];
