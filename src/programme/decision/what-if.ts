// The tower's premium with one thing changed at a time. The programme itself is left alone.
import type { Work } from "../../core/work";
import { partsOf } from "../exposure";
import { isExperienceMethod, type ExposurePart, type Loss, type Programme } from "../programme";
import type { Appraisal } from "../rate-programme";
import { smoothFromOf } from "../smooth";
import { variantOf, withIndices, withoutOffer } from "./variants";

export interface Case {
  /** What is varied. Two cases of one subject are the two ends of a bar. */
  readonly subject: string;
  readonly label: string;
  /** Of the tower, and of each layer. Absent where the case has no price. */
  readonly premium?: number;
  readonly layers: readonly (number | null)[];
}

export interface WhatIf {
  readonly premium?: number;
  /** The subject that moves the premium most comes first. */
  readonly cases: readonly Case[];
}

/** An alpha from a hundred losses has a standard error of a tenth, and a loss ratio is seldom known better. */
const A_TENTH = 0.1;
const A_POINT = 0.01;

type Variant = readonly [subject: string, label: string, programme: Programme];

export function* whatIf(appraisal: Appraisal): Work<WhatIf> {
  const { rating, basis } = appraisal;
  const base = { ...basis.programme, layers: basis.programme.layers.map(withoutOffer) };
  const variants = [...ofExperience(appraisal, base), ...ofExposure(appraisal, base)];
  const cases: Case[] = [];
  for (const [subject, label, programme] of variants) {
    const varied = (yield* variantOf(programme))?.rating;
    const layers = rating.layers.map((_, i) => varied?.layers[i].premium ?? null);
    cases.push({ subject, label, ...(varied?.premium !== undefined && { premium: varied.premium }), layers });
    yield cases.length / variants.length;
  }
  const reach = ({ subject }: Case) =>
    Math.max(
      ...cases.map((each) =>
        each.subject === subject ? Math.abs((each.premium ?? NaN) - (rating.premium ?? NaN)) || 0 : 0,
      ),
    );
  return { premium: rating.premium, cases: cases.toSorted((a, b) => reach(b) - reach(a)) };
}

function* ofExperience({ basis: { past }, rating }: Appraisal, given: Programme): Iterable<Variant> {
  if (!past?.fit) return;
  const { amounts, places, years } = past.experience;
  const { threshold } = past.fit;
  // A suggested threshold would jump with the losses, and hide what is asked.
  const base = { ...given, threshold, smoothFrom: smoothFromOf(given) };
  const { losses = [] } = base;
  const asIf = new Map(places.map((place, i) => [place, amounts[i]]));
  for (const [label, factor] of [
    ["Alphas 10% lower", 1 - A_TENTH],
    ["Alphas 10% higher", 1 + A_TENTH],
  ] as const) {
    // A power on the excess over the threshold turns every local alpha by the same factor, whatever the method.
    const stretched = losses.map((loss, i) =>
      times(loss, Math.max((asIf.get(i) ?? 0) / threshold, 1) ** (1 / factor - 1)),
    );
    const isFree = base.alpha === undefined || base.alpha === "ml" || base.alpha === "unbiased";
    yield [
      "Tail",
      label,
      { ...base, losses: stretched, ...(!isFree && rating.alpha && { alpha: factor * rating.alpha }) },
    ];
  }
  const largest = places[amounts.indexOf(past.experience.sorted.largest(1))];
  if (places.length > 0)
    yield [
      "Largest loss",
      "Largest loss out",
      { ...base, losses: losses.with(largest, { ...losses[largest], excluded: true }) },
    ];
  if (years.length === 0) return;
  for (const [label, more] of [
    ["Inflation a point higher", A_POINT],
    ["Inflation a point lower", -A_POINT],
  ] as const)
    yield ["Inflation", label, inflated(base, more)];
  if (years.length < 2 || base.pastVolume !== undefined) return;
  for (const year of [years[0], years[years.length - 1]])
    yield ["Period", `${year} out`, { ...base, years: base.years?.filter((each) => each.year !== year) }];
}

/** A loss at its limit is of unknown size, and stays. */
function times(loss: Loss, factor: number): Loss {
  const { amount, costs, valuations } = loss;
  if (factor === 1 || loss.censored) return loss;
  return {
    ...loss,
    amount: factor * amount,
    costs: costs && factor * costs,
    valuations: valuations?.map((each) => each && factor * each),
  };
}

/** It is that of the claims, so the as-if volumes stay as they are. */
function inflated(given: Programme, more: number): Programme {
  const programme = withIndices(given);
  const { years = [], indexVolumes = false, year: priced = Math.max(...years.map(({ year }) => year)) + 1 } = programme;
  return {
    ...programme,
    indexVolumes,
    years: years.map((past) => {
      const growth = (1 + more) ** (priced - past.year);
      return { ...past, index: past.index && past.index / growth, volume: past.volume / (indexVolumes ? growth : 1) };
    }),
  };
}

function* ofExposure({ basis: { past }, prices }: Appraisal, base: Programme): Iterable<Variant> {
  const { exposure, layers } = base;
  if (!exposure) return;
  for (const [label, factor] of [
    ["Exposure's loss ratio 10% higher", 1 + A_TENTH],
    ["Exposure's loss ratio 10% lower", 1 - A_TENTH],
  ] as const) {
    const parts = partsOf(exposure).map((part) => moreOften(part, factor));
    yield ["Exposure", label, { ...base, exposure: { parts, volume: exposure.volume } }];
  }
  if (!past || !prices.some(({ method }) => isExperienceMethod(method))) return;
  for (const [label, weight] of [
    ["All weight on experience", 1],
    ["All weight on exposure", 0],
  ] as const) {
    const weighed = layers.map((layer, i) => (isExperienceMethod(prices[i].method) ? { ...layer, weight } : layer));
    yield ["Weights", label, { ...base, layers: weighed }];
  }
}

function moreOften(part: ExposurePart, factor: number): ExposurePart {
  if (!("table" in part))
    return {
      name: part.name,
      severity: part.severity,
      isOfEvents: part.isOfEvents,
      frequency: factor * part.frequency,
    };
  const { name, table, lossRatio, curve } = part;
  const scaled = (figures: readonly number[]) => figures.map((figure) => factor * figure);
  if (table.kind === "events") return { name, table: { ...table, rates: scaled(table.rates) } };
  const own = table.lossRatios && { ...table, lossRatios: scaled(table.lossRatios) };
  return { name, curve, table: own ?? table, lossRatio: lossRatio && factor * lossRatio };
}
