// A slip that is read, or read again, into a draft's tower. Methods and weights stay with their layers.
import type { Numbers } from "../../../cells/numbers";
import type { TowerChoices, TowerLayer } from "../../../readers/tower/read-tower";
import { pairLayers } from "../../compare";
import { inLowerCase } from "../../fields/field";
import { LAYER_FIELDS, RATE_FIELD } from "../../fields/fields";
import { keysOf, type ProgrammeLayer } from "../../programme";
import { layerName, OFFERS } from "../../tower";
import type { Draft, TableSource } from "../draft";
import { isSame } from "../../fingerprint";
import { fromTo, isTaken, type Occasion, type Revision } from "./revision";

const FIELDS = {
  ...LAYER_FIELDS,
  rates: RATE_FIELD,
  swing: { label: "Swing", kind: "percentage" },
  indexClause: { label: "Index clause", kind: "percentage" },
  otherTerms: { label: "Other terms", kind: "text" },
} as const;
type Term = keyof typeof FIELDS;

/** No slip states these. */
const JUDGEMENTS: readonly Term[] = ["method", "weight"];
/** These make sense only together, so they are taken together. */
const JOINED: readonly (readonly Term[])[] = [
  [...OFFERS, "swing"],
  ["reinstatements", "rates"],
];
const TERMS = keysOf(FIELDS).filter((term) => !JUDGEMENTS.includes(term));
const GROUPS = [...JOINED, ...TERMS.filter((term) => !JOINED.flat().includes(term)).map((term) => [term])];

/** Of several offers it keeps the one that the others follow from: the rate on income, else the rate on line. */
export function towerOf(layers: readonly TowerLayer[]): ProgrammeLayer[] {
  return layers.map((layer) => {
    const { offeredRate, offeredRateOnLine, cover } = layer;
    const offer = layer.swing
      ? "swing"
      : offeredRate
        ? "offeredRate"
        : offeredRateOnLine && cover < Infinity
          ? "offeredRateOnLine"
          : "offered";
    const stated = TERMS.flatMap((term) => {
      const value = (layer as Partial<Record<Term, unknown>>)[term];
      const isKept = value !== undefined && (term === offer || !OFFERS.some((other) => other === term));
      return isKept ? [[term, value === Infinity ? "unlimited" : value] as const] : [];
    });
    return Object.fromEntries(stated) as unknown as ProgrammeLayer;
  });
}

/** For each layer of the later tower, the layer of the earlier one that it goes on from. */
function forerunners(before: readonly ProgrammeLayer[], after: readonly ProgrammeLayer[]) {
  const pairs = pairLayers(before, after).filter((pair) => !pair.includes(undefined));
  // Towers in another unit have nothing in common but their order.
  const isInOrder = pairs.length === 0 && before.length === after.length;
  return after.map(
    (_, j) => before[isInOrder ? j : (pairs.find((pair) => pair[1] === j)?.[0] ?? -1)] as ProgrammeLayer | undefined,
  );
}

export function withSlip(
  draft: Draft,
  source: TableSource<TowerChoices>,
  read: readonly ProgrammeLayer[],
  occasion: Occasion,
  numbers: Numbers,
): Revision {
  const { tower: current = [], slip } = draft;
  const earlier = slip?.read ?? [];
  const [mine, stated] = [forerunners(current, read), forerunners(earlier, read)];
  const taken = read.flatMap((layer, i) => {
    const [own, before] = [mine[i], stated[i]];
    // A layer that the user has removed stays so until the slip changes it.
    if (!own) return occasion === "edited" && isSame(before, layer) ? [] : { layer, own };
    return { layer: revised(own, before, layer, occasion), own };
  });
  const isUsers = forerunners(earlier, current).map((before) => occasion === "edited" && !before);
  const rest = current.filter((layer) => !mine.includes(layer));
  const added = rest.filter((layer) => isUsers[current.indexOf(layer)]);
  const tower = [...taken.map(({ layer }) => layer), ...added];
  const name = (layer: ProgrammeLayer) => layerName(layer, numbers);
  const changes = [
    ...taken.flatMap(({ layer, own }) => (own ? differences(own, layer, numbers) : `${name(layer)} is new.`)),
    ...rest.filter((layer) => !added.includes(layer)).map((layer) => `${name(layer)} is gone.`),
  ];
  return {
    members: { tower: tower.length > 0 ? tower : read, slip: { source, read } },
    changes: draft.tower ? changes : [],
  };
}

function revised(own: ProgrammeLayer, before: ProgrammeLayer | undefined, now: ProgrammeLayer, occasion: Occasion) {
  const isAnother = occasion === "selected" && (own.cover !== now.cover || own.deductible !== now.deductible);
  const valuesOf = (layer: ProgrammeLayer | undefined, terms: readonly Term[]) => terms.map((term) => layer?.[term]);
  const terms = GROUPS.flatMap((group) => {
    const values = valuesOf(now, group);
    // An offer or an annual limit that was typed for one layer is none for another. Our share may well be.
    const isEdited = !isSame(values, valuesOf(before, group)) || (isAnother && !group.includes("share"));
    return isTaken(
      occasion,
      isEdited,
      values.find((value) => value !== undefined),
    )
      ? group
      : [];
  });
  const layer: ProgrammeLayer = { ...own, ...Object.fromEntries(terms.map((term) => [term, now[term]])) };
  // No slip says how its index will grow.
  const rate = typeof own.indexClause === "object" ? own.indexClause.rate : undefined;
  const { indexClause } = layer;
  return rate !== undefined && typeof indexClause === "object"
    ? { ...layer, indexClause: { ...indexClause, rate } }
    : layer;
}

function differences(before: ProgrammeLayer, now: ProgrammeLayer, numbers: Numbers): string[] {
  const valueOf = (layer: ProgrammeLayer, term: Term) =>
    layer[term] ?? ("default" in FIELDS[term] ? FIELDS[term].default : undefined);
  const texts = TERMS.filter((term) => !isSame(valueOf(before, term), valueOf(now, term))).map(
    (term) =>
      `${inLowerCase(FIELDS[term].label)} ${fromTo(FIELDS[term], valueOf(before, term), valueOf(now, term), numbers)}`,
  );
  if (texts.length === 0) return [];
  const stays = JUDGEMENTS.filter((term) => now[term] !== undefined);
  return [
    `${layerName(before, numbers)}: ${texts.join(", ")}.${stays.length > 0 ? ` It keeps your ${stays.join(" and ")}.` : ""}`,
  ];
}
