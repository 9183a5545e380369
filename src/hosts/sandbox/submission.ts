// The broker's submission that the sandbox opens on: a fire per-risk renewal, all of it synthetic.
import { DATE_FORMAT, serialOf } from "../../cells/dates";
import type { Block, NewCell, NewSheet } from "../../cells/workbook";
import { uniformStream } from "../../core/numerics/random";

const FIRST_YEAR = 2017;
/** In millions, from the first year to the year priced. */
const PREMIUMS = [36.2, 38.1, 40.5, 42, 44.9, 49.3, 53.4, 56.1, 58.8, 61.2, 64];
const INDICES = [100, 103, 106, 108, 114, 124, 131, 135, 139, 143, 147];
/** The losses are known up to 30 September of the last year. */
const DAYS_OF_LAST_YEAR = 273;
const REPORTING_THRESHOLD = 300_000;
/** The losses above the reporting threshold that the year priced expects, and their alpha. */
const [FREQUENCY, ALPHA] = [19, 1.45];

/** Each band's top, its number of risks, and its sum insured and premium in millions. */
const BANDS = [
  [0.25, 61_400, 7_060, 17.3],
  [0.5, 17_900, 6_300, 12.9],
  [1, 8_150, 5_710, 10.4],
  [2.5, 3_620, 5_500, 8.8],
  [5, 1_040, 3_590, 5.2],
  [10, 395, 2_730, 3.6],
  [20, 128, 1_770, 2.1],
  [30, 37, 905, 0.9],
];

const amount = (value: number): NewCell => ({ value: Math.round(value), format: "#,##0" });

function tab(name: string, title: string, headings: string[], rows: NewCell[][], columnWidths: number[]): NewSheet {
  const note = "All data are synthetic.";
  const head = [[{ value: title, style: "title" }], [{ value: note, style: "note" }], []] satisfies NewCell[][];
  const isNumber = (column: number) => typeof rows[0][column] !== "string";
  const heading = (value: string, column: number): NewCell => ({
    value,
    style: "heading",
    align: isNumber(column) ? "right" : "left",
  });
  return { name, cells: [...head, headings.map(heading), ...rows], columnWidths };
}

/** A Poisson process of Pareto losses at the cost level of the year priced, taken back to their own years. */
function losses(): NewCell[][] {
  const random = uniformStream(2027);
  const priced = PREMIUMS.length - 1;
  return PREMIUMS.slice(0, priced).flatMap((premium, i) => {
    const [year, level] = [FIRST_YEAR + i, INDICES[i] / INDICES[priced]];
    const daily = (FREQUENCY * premium) / level / PREMIUMS[priced] / 365;
    const wait = () => -Math.log(1 - random()) / daily;
    const rows: NewCell[][] = [];
    for (let day = wait(); day < (i === priced - 1 ? DAYS_OF_LAST_YEAR : 365); day += wait()) {
      const loss = 100 * Math.round((level * REPORTING_THRESHOLD * (1 - random()) ** (-1 / ALPHA)) / 100);
      const date = { value: (serialOf(year, 1, 1) ?? 0) + Math.floor(day), format: DATE_FORMAT };
      if (loss > REPORTING_THRESHOLD) rows.push([`F${year}-${101 + rows.length}`, date, amount(loss)]);
    }
    return rows;
  });
}

/** The broker's tabs, and the block of the loss list with its headings. */
export function submission(): { sheets: NewSheet[]; list: Block } {
  const list = losses();
  const years = PREMIUMS.map((premium, i) => [FIRST_YEAR + i, amount(1e6 * premium), INDICES[i]]);
  const bands = BANDS.map(([top, risks, insured, premium], i) =>
    [1e6 * (BANDS[i - 1]?.[0] ?? 0), 1e6 * top, risks, 1e6 * insured, 1e6 * premium].map(amount),
  );
  const layers = (
    [
      [1e6, 1e6, 5e5, "5 free", 2_150_000],
      [3e6, 2e6, 0, "2 @ 100%", 1_450_000],
      [10e6, 5e6, 0, "1 @ 100%", 1_100_000],
    ] as const
  ).map(([cover, deductible, aad, reinstatements, offered], i) => [
    `Layer ${i + 1}`,
    ...[cover, deductible, aad].map(amount),
    reinstatements,
    amount(offered),
  ]);
  const sheets = [
    tab(
      "Fire losses",
      "Fire losses above EUR 300,000, as at 30 September 2026",
      ["Claim", "Date of loss", "Incurred (EUR)"],
      list,
      [13, 14, 16],
    ),
    tab("Fire premiums", "Premium income and building cost index", ["Year", "GNPI", "Index"], years, [8, 14, 9]),
    tab(
      "Fire profile",
      "Risk profile 2026",
      ["From", "To", "Risks", "Total sum insured", "Premium"],
      bands,
      [13, 13, 10, 19, 14],
    ),
    tab(
      "Fire tower",
      "Fire per risk 2027",
      ["Layer", "Cover", "Deductible", "AAD", "Reinstatements", "Premium"],
      layers,
      [9, 13, 13, 11, 16, 13],
    ),
  ];
  return { sheets, list: { sheet: sheets[0].name, row: 3, column: 0, rows: list.length + 1, columns: 3 } };
}
