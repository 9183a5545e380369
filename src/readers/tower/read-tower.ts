// A tower from selected cells, one layer in each row.
import { InputError, quote } from "../../core/errors";
import type { Treaty } from "../../core/treaty/treaty";
import { findColumns, isFilled, readCell, tableRows, type TableCell } from "../small-table";
import { COVER, MOST_REINSTATEMENTS, RATES, REINSTATEMENTS, RETENTION, type Notation } from "../../cells/notations";
import type { Numbers } from "../../cells/numbers";
import type { Area } from "../../cells/workbook";

export type TowerLayer = Required<Omit<Treaty, "aal" | "timing">>;

export const MOST_LAYERS = 25;

/** The terms of a layer until the user says otherwise: none that change its price. */
export const PLAIN_TERMS = { aad: 0, reinstatements: Infinity, rates: [0] } as const;

const HEADINGS = {
  AAD: /\baad\b|(agg|annual).*(ded|retention)/i,
  AAL: /\baal\b|(agg|annual).*(limit|cover)/i,
  rate: /^(ri |reinst.*)(rate|prem|cost|%)|^rates?( ?\(?%\)?)?$/i,
  reinstatements: /reinst/i,
  deductible: /deduct|attach|retention|priority|^(in )?excess|^(xs|ded)\b/i,
  cover: /cover|limit/i,
};
type Columns = Partial<Record<keyof typeof HEADINGS, number>>;

const LAYER_TEXT = /^(.*?(?:\d|unlimited|∞).*?)\s*(?:xs|(?:in )?excess of)\s*(.*\d.*)$/i;
const isLayerText = ({ value }: TableCell) => typeof value === "string" && value.length < 100 && LAYER_TEXT.test(value);

/** Also tells the headings of the columns left out, so that no term is lost unseen. */
export function readTower(areas: readonly Area[], numbers: Numbers): { tower: TowerLayer[]; ignored: string[] } {
  const all = tableRows(areas).filter((cells) => !cells.some(({ value }) => /^total\b/i.test(String(value))));
  const isFigure = ({ value }: TableCell) => typeof value === "number" || numbers.parse(value) !== undefined;
  const start = all.findIndex((cells) => cells.some(isLayerText) || cells.some(isFigure));
  if (start < 0) throw new InputError("Select a row for each layer, with its cover and deductible.");
  const rows = all.slice(start);
  if (rows.length > MOST_LAYERS) throw new InputError(`Select at most ${MOST_LAYERS} layers, not ${rows.length}.`);

  const headings = start > 0 && all[start - 1].filter(isFilled).length > 1 ? all[start - 1] : undefined;
  const named = rows[0].findIndex(isLayerText);
  const columns = headings ? findColumns(headings, HEADINGS) : byPosition(rows, named, rows[0].findIndex(isFigure));
  const used = [named, ...Object.values(columns)];
  return {
    tower: rows.map((cells) => readLayer(cells, columns, named, numbers)),
    ignored: (headings ?? [])
      .filter((cell, j) => isFilled(cell) && !used.includes(j))
      .map(({ value }) => quote(`${value}`)),
  };
}

/** Without headings only covers and deductibles are plain: a third column could be any term, or number the layers. */
function byPosition(rows: readonly TableCell[][], named: number, first: number): Columns {
  if (rows[0].length === (named >= 0 ? named + 1 : first + 2))
    return named >= 0 ? {} : { cover: first, deductible: first + 1 };
  throw new InputError(
    "Select two columns, cover and deductible, or a table with headings: Cover, Deductible, AAD, Reinstatements, Rate.",
  );
}

function readLayer(cells: readonly TableCell[], columns: Columns, named: number, numbers: Numbers): TowerLayer {
  const cellOf = (kind: keyof Columns): TableCell | undefined => cells[columns[kind] ?? -1];
  const term = <T>(cell: TableCell | undefined, notation: Pick<Notation<T>, "read">) =>
    isFilled(cell) ? readCell(cell, notation, numbers) : undefined;
  const part = (index: number): TableCell | undefined =>
    cells[named] && { ...cells[named], value: LAYER_TEXT.exec(`${cells[named].value}`)?.[index] ?? cells[named].value };

  const [coverCell, deductibleCell] = named >= 0 ? [part(1), part(2)] : [cellOf("cover"), cellOf("deductible")];
  if (!coverCell || !deductibleCell) throw new InputError('Head two of the columns "Cover" and "Deductible".');
  const cover = readCell(coverCell, COVER, numbers);
  const worded = term(cellOf("reinstatements"), WORDED_REINSTATEMENTS);
  const aal = term(cellOf("AAL"), COVER);
  const implied = aal === undefined || aal === Infinity ? aal : Number((aal / cover - 1).toFixed(9));
  const reinstatements = worded?.count ?? implied ?? PLAIN_TERMS.reinstatements;
  const whole = reinstatements === Infinity || (Number.isInteger(reinstatements) && reinstatements >= 0);
  if (implied !== undefined && (implied !== reinstatements || !whole)) {
    throw new InputError(
      `The AAL in ${cellOf("AAL")?.address} is not the cover times one more than the reinstatements. ` +
        "Price such a layer with RE.PANJER_AGG.",
    );
  }
  // A cell formatted as a percentage holds 1 for 100%; a plain 100 means the same.
  const rate = cellOf("rate");
  const rateText = typeof rate?.value === "number" && rate.value <= 5 ? { ...rate, value: rate.value * 100 } : rate;
  return {
    cover,
    deductible: readCell(deductibleCell, RETENTION, numbers),
    aad: term(cellOf("AAD"), RETENTION) ?? 0,
    reinstatements,
    rates: worded?.rates ?? term(rateText, RATES) ?? PLAIN_TERMS.rates,
  };
}

/** "2", "nil", "2 @ 100%", or "1 free, 1 at 50%". */
const WORDED_REINSTATEMENTS: Pick<Notation<{ count: number; rates?: number[] }>, "read"> = {
  read(text, numbers) {
    if (/^(nil|none)$/i.test(text)) return { count: 0 };
    const groups = text
      .replace(/(%|free)\s*(?:[,+]|and)/gi, "$1;")
      .split(/\s*;\s*/)
      .map((group) => /^(.*?)\s*(?:(?:@|\bat\b)(.*)|(free))$/i.exec(group));
    const runs = groups.flatMap((group) =>
      group
        ? { count: REINSTATEMENTS.read(group[1], numbers), rate: RATES.read(group[2] ?? group[3], numbers)[0] }
        : [],
    );
    const count = runs.reduce((total, run) => total + run.count, 0);
    if (groups.length === 1 && runs.length === 1) return { count, rates: [runs[0].rate] };
    if (runs.length < groups.length || count > MOST_REINSTATEMENTS)
      return { count: REINSTATEMENTS.read(text, numbers) };
    return { count, rates: runs.flatMap((run) => new Array<number>(run.count).fill(run.rate)) };
  },
};
