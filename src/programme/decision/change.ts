// Why each layer's premium differs from last year's, and by how much its rate has changed.
import type { Work } from "../../core/work";
import { overlapOf } from "../compare";
import { isSame } from "../fingerprint";
import { keysOf, type Programme, type ProgrammeLayer } from "../programme";
import { indexGrowth, rateChanges } from "./rate-change";
import { appraised, variantOf, withIndices, withoutOffer } from "./variants";

export const CAUSES = {
  volume: "Volume and index",
  experience: "Losses and years",
  exposure: "Exposure",
  assumptions: "Assumptions",
  structure: "Structure",
  costs: "Costs and loading",
} as const;
export type Cause = keyof typeof CAUSES;

export interface Step {
  readonly cause: Cause;
  readonly amount: number;
  /** Set where the programme has no price with this cause changed alone. Its amount is then in a later step's. */
  readonly isInLater?: true;
}

/** A layer that no layer of last year overlaps has only `after`. */
export interface LayerChange {
  readonly before?: number;
  readonly after?: number;
  readonly steps?: readonly Step[];
  /** Risk-adjusted, where both layers have an offer: 0.05 is 5% more. */
  readonly rateChange?: number;
}

/** `null` for a member that moves no premium. The compiler finds one that has no cause. */
const OF_PROGRAMME: Readonly<Record<Exclude<keyof Programme, "layers">, Cause | null>> = {
  ...{ name: null, currency: null, unit: null, openQuestions: null, targetLossRatio: null },
  ...{ year: "volume", inception: "volume", volume: "volume", targetVolume: "volume", index: "volume" },
  ...{ losses: "experience", years: "experience", pastVolume: "experience", reportingThreshold: "experience" },
  ...{ rateChanges: "experience", premiumBasis: "experience", basis: "experience", asAt: "experience" },
  ...{ valuationDates: "experience", zeros: "experience", exposure: "exposure" },
  ...{ inflation: "assumptions", indexVolumes: "assumptions", lateClaims: "assumptions", countLinks: "assumptions" },
  ...{ tail: "assumptions", threshold: "assumptions", alpha: "assumptions", line: "assumptions", split: "assumptions" },
  ...{ alphaMin: "assumptions", alphaMax: "assumptions", priorMean: "assumptions", priorSd: "assumptions" },
  ...{
    priorCv: "assumptions",
    tailCv: "assumptions",
    contagion: "assumptions",
    smoothFrom: "assumptions",
    costRatio: "assumptions",
  },
  ...{
    payout: "assumptions",
    riskFree: "assumptions",
    indexClause: "structure",
    costs: "structure",
    netShare: "structure",
  },
  ...{
    principle: "costs",
    loadingFactor: "costs",
    brokerage: "costs",
    reinstatementBrokerage: "costs",
    expenses: "costs",
  },
};

/** All other members of a layer are its structure. */
export const OF_LAYER = {
  assumptions: ["method", "weight", "links"],
  costs: ["brokerage", "commission", "noClaimsBonus"],
} as const satisfies Partial<Record<Cause, readonly (keyof ProgrammeLayer)[]>>;

export function membersOf<T>(record: T, members: readonly (keyof T)[]): Partial<T> {
  return Object.fromEntries(members.map((member) => [member, record[member]])) as Partial<T>;
}

export function* explainChange(before: Programme, after: Programme): Work<{ layers: LayerChange[] }> {
  const [then, now] = [yield* appraised(before), yield* appraised(after)];
  const pairs = after.layers.map((layer) => {
    const shares = before.layers.map((other) => overlapOf(other, layer));
    return Math.max(...shares) > 0 ? shares.indexOf(Math.max(...shares)) : undefined;
  });
  const [first, last] = [
    pairs.map((i) => then.rating.layers[i ?? -1]?.premium),
    now.rating.layers.map(({ premium }) => premium),
  ];

  const stages = stagesOf(before, after, pairs);
  const steps = pairs.map((): Step[] => []);
  const reached = [...first];
  for (const [place, cause] of keysOf(CAUSES).entries()) {
    const stage = stages[place + 1];
    const isEqual = isSame(stage, stages[place]);
    const isLast = isSame(stage, stages[stages.length - 1]);
    const rating = isEqual || isLast ? undefined : (yield* variantOf(stage))?.rating;
    // Last year's layers are in the order of their pairs until the structure changes.
    pairs.forEach((_, i) => {
      const premium = isEqual ? reached[i] : isLast ? last[i] : rating?.layers[i].premium;
      steps[i].push({
        cause,
        amount: (premium ?? reached[i] ?? 0) - (reached[i] ?? 0),
        ...(premium === undefined && { isInLater: true }),
      });
      reached[i] = premium ?? reached[i];
    });
    yield (place + 1) / stages.length;
  }
  const changes = yield* rateChanges(then, now, pairs, (layer, own) => ({
    ...layer,
    ...membersOf(own, [...OF_LAYER.assumptions, ...OF_LAYER.costs]),
  }));
  return {
    layers: pairs.map((_, i) => ({
      ...(first[i] !== undefined && { before: first[i] }),
      ...(last[i] !== undefined && { after: last[i] }),
      ...(first[i] !== undefined && last[i] !== undefined && { steps: steps[i] }),
      ...(changes[i] !== undefined && { rateChange: changes[i] }),
    })),
  };
}

/** Last year's programme, and then with each cause changed in turn. Each has a layer for each of this year's, first. */
function stagesOf(given: Programme, wanted: Programme, pairs: readonly (number | undefined)[]): Programme[] {
  const isAlike = (given.inflation === undefined) === (wanted.inflation === undefined);
  const [before, after] = isAlike ? [given, wanted] : [withIndices(given), withIndices(wanted)];
  const [old, own] = [before, after].map(({ layers }) => layers.map(withoutOffer));
  // The other layers stay, since a suggested threshold depends on them.
  const others = old.filter((_, i) => !pairs.includes(i));
  const paired = pairs.map((i) => old[i ?? 0]);
  const towers: Partial<Record<Cause, ProgrammeLayer[]>> = {
    assumptions: [
      ...paired.map((layer, i) =>
        pairs[i] === undefined ? layer : { ...layer, ...membersOf(own[i], OF_LAYER.assumptions) },
      ),
      ...others,
    ],
    structure: own.map((layer, i) =>
      pairs[i] === undefined ? layer : { ...layer, ...membersOf(paired[i], OF_LAYER.costs) },
    ),
    costs: own,
  };
  const stages: Programme[] = [
    {
      ...before,
      // Each of these changes nothing last year, and is needed once this year's facts come in.
      indexVolumes: before.indexVolumes ?? after.indexVolumes,
      costs: before.costs ?? (after.costs && "excluded"),
      layers: [...paired, ...others],
    },
  ];
  for (const cause of keysOf(CAUSES)) {
    const previous = stages[stages.length - 1];
    const members = keysOf(OF_PROGRAMME).filter((member) => OF_PROGRAMME[member] === cause);
    // The index of the year priced is on the base of whichever past years it stands beside.
    const isRebased = cause === "volume" && before.index !== undefined && after.index !== undefined;
    const index = isRebased
      ? indexGrowth(before, after).onEarlierBase
      : cause === "experience"
        ? after.index
        : undefined;
    stages.push({
      ...previous,
      ...membersOf(after, members),
      ...(index && { index }),
      layers: towers[cause] ?? previous.layers,
    });
  }
  return stages;
}
