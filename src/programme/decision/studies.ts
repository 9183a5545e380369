// The three studies of a quote, as the tables that the pane shows and the sheet keeps.
import { showDate } from "../../cells/dates";
import type { Numbers } from "../../cells/numbers";
import { sum } from "../../core/numerics/arrays";
import type { Work } from "../../core/work";
import { keysOf, type Loss, type Programme } from "../programme";
import type { Appraisal } from "../rate-programme";
import { layerName } from "../tower";
import { CAUSES, explainChange } from "./change";
import type { Exhibit, Study } from "./file";
import { towerRisk } from "./tower-risk";
import { whatIf } from "./what-if";

export type Findings = Pick<Study, "notes" | "exhibits">;

const PERCENTAGE = ["percentage"] as const;

export function* changeStudy(before: Programme, after: Programme, numbers: Numbers): Work<Findings> {
  const { layers } = yield* explainChange(before, after);
  const names = after.layers.map((layer) => layerName(layer, numbers));
  const paired = layers.filter(({ steps }) => steps);
  const total = (figures: readonly (number | undefined)[]) => [sum(figures.map((figure) => figure ?? 0))];
  const added = layers.filter(({ steps }) => !steps).map((layer) => layer.after);
  const joined = keysOf(CAUSES).filter((_, i) => paired.some(({ steps }) => steps?.[i].isInLater));
  const waterfall: Exhibit = {
    title: "Why the premium has moved",
    headings: ["Cause", "Premium"],
    plot: "waterfall",
    rows: [
      { label: "Last year", cells: total(paired.map((layer) => layer.before)), isTotal: true },
      ...keysOf(CAUSES).map((cause, i) => ({
        label: CAUSES[cause],
        cells: total(paired.map(({ steps }) => steps?.[i].amount)),
      })),
      ...(added.length > 0 ? [{ label: "New layers", cells: total(added) }] : []),
      { label: "This year", cells: total(layers.map((layer) => layer.after)), isTotal: true },
    ],
  };
  const byLayer: Exhibit = {
    title: "Each layer against last year",
    headings: ["Layer", "Last year", "This year", "Rate"],
    rows: layers.map((layer, i) => ({
      label: names[i],
      cells: [layer.before ?? null, layer.after ?? null, layer.rateChange ?? null],
      kinds: ["amount", "amount", "percentage"],
    })),
  };
  const claims = movedClaims(before.losses ?? [], after.losses ?? []);
  return {
    notes: [
      `Against “${before.name ?? "last year"}”. Each layer is held against the one that it overlaps most.`,
      "Rate is the risk-adjusted change of the offer: a changed view of the risk is no change of rate.",
      ...joined.map((cause) => `${CAUSES[cause]} cannot be priced alone, and is in a later step.`),
    ],
    exhibits: [waterfall, byLayer, ...(claims.rows.length > 0 ? [claims] : [])],
  };
}

/** More would be a loss list. */
const MOST_CLAIMS = 8;

/** A claim is known again by its number, or else by its date, or else by its year and amount. */
function movedClaims(before: readonly Loss[], after: readonly Loss[]): Exhibit {
  const byName = (losses: readonly Loss[]) => {
    const amounts = new Map<string, number>();
    for (const { claim, date, year, amount } of losses) {
      const name = claim ?? (date ? showDate(date) : `${year ?? "Undated"}: ${amount}`);
      amounts.set(name, (amounts.get(name) ?? 0) + amount);
    }
    return amounts;
  };
  const [then, now] = [byName(before), byName(after)];
  const moves = [...new Set([...now.keys(), ...then.keys()])]
    .map((label) => ({ label, move: Math.abs((now.get(label) ?? 0) - (then.get(label) ?? 0)) }))
    .filter(({ move }) => move > 0)
    .sort((a, b) => b.move - a.move);
  return {
    title: "Claims that are new, or have moved most",
    headings: ["Claim", "Last year", "This year"],
    rows: moves
      .slice(0, MOST_CLAIMS)
      .map(({ label }) => ({ label, cells: [then.get(label) ?? null, now.get(label) ?? null] })),
  };
}

/** `expiring` has last year's rate on income for each layer, or `null`. */
export function expiringStudy(
  { basis, rating }: Appraisal,
  expiring: readonly (number | null)[],
  numbers: Numbers,
): Findings {
  const { layers, volume = NaN } = basis.programme;
  const rows = layers.map((layer, i) => {
    const [then, now] = [expiring[i] ?? NaN, (rating.layers[i].offered ?? NaN) / volume];
    const cells = [then, now, now / then - 1].map((figure) => (Number.isFinite(figure) ? figure : null));
    return { label: layerName(layer, numbers), cells, kinds: PERCENTAGE };
  });
  return {
    notes: [
      "Against the slip's expiring rates. This is not risk-adjusted: it leaves out any change of the layers, inflation " +
        "against a fixed deductible, and the cedant's own rate changes. Compare with last year's programme for those.",
    ],
    exhibits: [
      { title: "The offer against the expiring rate", headings: ["Layer", "Expiring", "Offered", "Change"], rows },
    ],
  };
}

export function* whatIfStudy(appraisal: Appraisal): Work<Findings> {
  const { premium = NaN, cases } = yield* whatIf(appraisal);
  const rows = cases.map(({ label, premium: varied = NaN }) => ({
    label,
    cells: [varied, varied / premium - 1].map((figure) => (Number.isFinite(figure) ? figure : null)),
    kinds: ["amount", "percentage"] as const,
  }));
  return {
    notes: ["The tower's premium with one thing changed at a time. The quote itself stays as it is."],
    exhibits: [{ title: "The premium if", headings: ["Case", "Premium", "Change"], plot: "tornado", rows }],
  };
}

export function* riskStudy(appraisal: Appraisal): Work<Findings> {
  const risk = yield* towerRisk(appraisal);
  const period = `1 in ${Math.round(1 / (1 - risk.level))}`;
  const figures = {
    "Mean recovery": risk.mean,
    "Standard deviation": risk.sd,
    [`Recovery, ${period}`]: risk.quantile,
    "Mean beyond that (TVaR)": risk.tvar,
    "Expected profit": risk.profit,
    [`Capital, ${period}`]: risk.capital,
  };
  const isOffered = appraisal.rating.layers.every(({ offered }) => offered);
  return {
    notes: [
      `For our shares, undiscounted, at the offers${isOffered ? "" : ", or our premium where there is none"}.`,
      "The tower stands alone, and its model is taken as true: there is no credit for the rest of our book, and no " +
        "allowance for doubt about the price.",
      ...(risk.isBent
        ? ["The layers' models do not meet at their edges. They are bent to one that keeps each selected loss."]
        : []),
    ],
    exhibits: [
      {
        title: "Risk of our line",
        headings: ["Figure", "Our line"],
        rows: [
          ...Object.entries(figures).map(([label, figure]) => ({ label, cells: [figure ?? null] })),
          { label: "Return on capital", cells: [risk.returnOnCapital ?? null], kinds: PERCENTAGE, isTotal: true },
        ],
      },
      {
        title: "Our line by return period",
        headings: ["Once in", "Result", "Recovery"],
        plot: "curve",
        rows: risk.curve.map(({ years, recovery, loss }) => ({ label: `${years} years`, cells: [0 - loss, recovery] })),
      },
    ],
  };
}
