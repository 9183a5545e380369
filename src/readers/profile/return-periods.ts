// A table of return periods: the points of an occurrence exceedance curve, which are no events.
import { InputError, show } from "../../core/errors";
import { writeModel } from "../../core/model-text/write";
import { fitPml } from "../../core/tower/pml";
import { saysPercent, type ShareRange } from "../table/scales";
import { filled, type ExposureCells } from "./headings";

export interface PeriodsTable {
  readonly kind: "periods";
  /** Ascending. The largest loss of a year exceeds each amount once in so many years. */
  readonly returnPeriods: number[];
  readonly amounts: number[];
}

/** Under a heading in percent, any rate may be a fraction or a percentage: no size tells them apart. */
const RATES: ShareRange = { most: 1, usual: 0 };
const PERIOD = /^1 ?(?:in|:|-in-) ?([\d.,]+)|^([\d.,]+)[ -]?(?:y|yrs?|years?|a|j|jahre|ans|años|anni)\.?$/i;

/** A column of rates, or of return periods such as 200, "1 in 200" or "200 yr", as yearly rates. */
export function ratesIn(table: ExposureCells, column: number, mayBePeriods: boolean): number[] {
  const worded = table.rows.map((row) => {
    const [, oneIn, years] = PERIOD.exec(table.text(row, column)) ?? [];
    // No return period has three decimals.
    return table.numberIn((oneIn ?? years ?? "").replace(/[.,](?=\d{3}\b)/g, ""), row, column);
  });
  if (worded.every((period) => period !== undefined)) return worded.map((period) => 1 / period);
  if (saysPercent(table.heading(column))) return table.shares(column, RATES).map((rate) => rate ?? 0);
  const given = filled(table, column, "number");
  return mayBePeriods && given.every((period) => period >= 1) ? given.map((period) => 1 / period) : given;
}

/** Nothing unless a heading says OEP or AEP, which may stand over the losses or over their probabilities. */
export function headedCurveOf(table: ExposureCells): PeriodsTable | undefined {
  if (table.choices.areEvents || !(table.has("occurrenceLoss") || table.has("aggregateLoss"))) return undefined;
  if (!table.has("occurrenceLoss")) {
    table.ask(
      "An AEP curve is of a year's losses together. A layer needs the OEP curve, of its largest loss. Select that too.",
      ...table
        .headed("aggregateLoss")
        .map((column) => table.giving("occurrenceLoss", column, `${table.nameOf(column)} is the OEP`)),
    );
  }
  const headed = table.headed("occurrenceLoss");
  const key =
    table.find("returnPeriod", "the return period", table.headed("returnPeriod").slice(0, 1)) ??
    table.find("rate", "the probability");
  if (key === undefined && table.has("mean")) {
    const chances = table.need("occurrenceLoss", "the probabilities", ADVICE);
    return curveOf(ratesIn(table, chances, true), filled(table, table.need("mean", "the losses", ADVICE)));
  }
  const periods = key ?? table.need("returnPeriod", "the return period", ADVICE);
  // Models print the average annual loss and its deviation under the curve.
  table.rows = table.rows.filter((row) => !/^\p{L}[^\d]*$/u.test(table.text(row, periods)));
  const amounts = headed.filter((column) => table.roughNumbers(column).some((value) => value > 1));
  const losses = table.find("occurrenceLoss", "the OEP losses", amounts) ?? table.need("mean", "the losses", ADVICE);
  return curveOf(ratesIn(table, periods, true), filled(table, losses));
}

/** That of `FIT_PML`. */
const TAIL_ALPHA = 2;

export function modelThrough(table: ExposureCells, { returnPeriods, amounts }: PeriodsTable) {
  const { frequency, severity } = fitPml(returnPeriods, amounts, TAIL_ALPHA, "occurrence");
  table.note(
    `The OEP curve gives no losses under ${show(amounts[0])}. Beyond ${show(amounts[amounts.length - 1])} it goes on with an alpha of ${TAIL_ALPHA}.`,
  );
  return { frequency: frequency.mean, severity: writeModel(severity), isOfEvents: true };
}

const ADVICE = 'Head the columns "Return period" and "OEP".';

/** A point without a loss, or that is certain, says nothing of the tail. */
export function curveOf(chances: readonly number[], losses: readonly number[]): PeriodsTable {
  const points = chances
    .map((chance, i) => ({ period: Number((1 / chance).toPrecision(12)), amount: losses[i] }))
    .filter(({ period, amount }) => period > 1 && period < Infinity && amount > 0)
    .sort((a, b) => a.period - b.period);
  const fall = points.findIndex(
    ({ period, amount }, i) => i > 0 && !(amount > points[i - 1].amount && period > points[i - 1].period),
  );
  if (points.length === 0 || fall >= 0) {
    const where = fall >= 0 ? `, but do not at ${points[fall].period} years` : "";
    throw new InputError(`The losses of a curve must rise with the return period${where}.`);
  }
  return {
    kind: "periods",
    returnPeriods: points.map(({ period }) => period),
    amounts: points.map(({ amount }) => amount),
  };
}
