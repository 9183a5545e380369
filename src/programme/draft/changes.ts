// Takes inputs that were typed into a programme's sheets back into its draft.
import { InputError } from "../../core/errors";
import { sum } from "../../core/numerics/arrays";
import type { LossList } from "../../readers/losses/loss-list";
import { checkProgramme } from "../check";
import type { ExperienceYear, InputChange, Programme } from "../programme";
import { draftSchema, type ByYear, type Draft } from "./draft";
import { marking } from "./marks";
import { shareElapsed } from "./period";

/** `programme` is the draft's. Throws `InputError` if it could not be priced with the changes. */
export function withChanges(
  draft: Draft,
  programme: Programme,
  list: LossList | undefined,
  changes: readonly InputChange[],
): Draft {
  const wanted = changes.reduce(changed, programme);
  checkProgramme(wanted);
  const has = (of: InputChange["of"], ...members: string[]) =>
    changes.some((change) => change.of === of && (members.length === 0 || members.includes(change.member)));
  let next: Draft = { ...draft, treatyYear: has("programme", "year") ? wanted.year : draft.treatyYear };
  for (const change of changes) {
    if (change.of === "loss" && list)
      next = { ...next, ...marking(list, next, change.member, [change.loss], change.value === true) };
    if (change.of === "programme" && !NOT_AS_THEY_ARE.includes(change.member))
      next = { ...next, [change.member]: change.value };
  }
  const { years = [], year = 0, targetVolume = wanted.volume } = wanted;
  const column = (value: (past: ExperienceYear) => number | undefined, priced?: number): ByYear =>
    Object.fromEntries([
      ...years.map((past) => [past.year, value(past)] as const),
      ...(priced ? [[year, priced] as const] : []),
    ]);
  const edited = (member: keyof ExperienceYear, value = (past: ExperienceYear) => past[member]): ByYear =>
    Object.fromEntries(
      years
        .filter((past) =>
          changes.some((each) => each.of === "year" && each.year === past.year && each.member === member),
        )
        .map((past) => [past.year, value(past) ?? 1]),
    );

  if (has("layer"))
    next = {
      ...next,
      tower: wanted.layers.map((layer) => ({
        ...layer,
        method: layer.method === draft.method ? undefined : layer.method,
      })),
    };
  if (has("programme", "name")) next = { ...next, name: wanted.name?.trim() || draft.name };
  if (has("programme", "exposure")) next = { ...next, exposure: wanted.exposure && { model: wanted.exposure } };
  if (has("programme", "inflation") && wanted.inflation !== undefined) next = { ...next, indexation: "rate" };
  if (
    has("year", "index") ||
    has("programme", "index") ||
    (has("programme", "year") && draft.indexation === "yearly")
  ) {
    const indices = { ...draft.indices, ...column((past) => past.index, wanted.index) };
    next = { ...next, indexation: "yearly", indices, indexVolumes: wanted.indexVolumes };
  }
  if (has("year", "development", "reported")) {
    const before = (draft.development ?? "none") === "none" ? { development: "typed" as const } : draft;
    next = {
      ...next,
      development: before.development,
      developments: { ...("developments" in before && before.developments), ...edited("development") },
      reported: {
        ...("reported" in before && before.reported),
        ...edited("reported", (past) => (past.reported ?? 1) / shareElapsed(past.year, draft.asAt)),
      },
    };
  }
  if (
    has("year", "volume", "onLevel") ||
    has("programme", "year", "volume", "pastVolume", "targetVolume", "indexVolumes")
  ) {
    const onLevels =
      draft.volumeBasis === "yearly"
        ? { ...draft.onLevels, ...edited("onLevel") }
        : column((past) => past.onLevel ?? 1);
    // Without an income, the volumes are made relative to the year priced's, or that would pass for one.
    const unit = wanted.volume === undefined ? (targetVolume ?? 1) : 1;
    const volumes = column((past) => past.volume / unit, targetVolume && targetVolume / unit);
    next = { ...next, ...volumesLike(wanted, programme, draft, volumes, onLevels) };
  }
  const [issue] = draftSchema.safeParse(next).error?.issues ?? [];
  if (issue) throw new InputError(`${issue.path.join(" ")} must be ${issue.message}.`);
  return next;
}

/** A draft has these in another form. */
const NOT_AS_THEY_ARE: readonly string[] = [
  "name",
  "year",
  "volume",
  "index",
  "pastVolume",
  "targetVolume",
  "exposure",
];

function changed(programme: Programme, change: InputChange): Programme {
  const set = <T>(entry: T, isMeant: boolean): T => (isMeant ? { ...entry, [change.member]: change.value } : entry);
  switch (change.of) {
    case "programme":
      return set(programme, true);
    case "year":
      return { ...programme, years: programme.years?.map((past) => set(past, past.year === change.year)) };
    case "layer":
      return { ...programme, layers: programme.layers.map((layer, i) => set(layer, i === change.layer)) };
    case "loss":
      return { ...programme, losses: programme.losses?.map((loss, i) => set(loss, i === change.loss)) };
  }
}

/** The simplest scaling that gives the volumes wanted, which is the draft's own where that can. */
function volumesLike(
  wanted: Programme,
  before: Programme,
  draft: Draft,
  volumes: ByYear,
  onLevels: ByYear,
): Partial<Draft> {
  const { years = [], volume: income, pastVolume, targetVolume } = wanted;
  if (!wanted.losses) return { income };
  const isLevel =
    !wanted.indexVolumes &&
    sum(years.map(({ volume, onLevel = 1 }) => Math.abs(volume - 1) + Math.abs(onLevel - 1))) === 0;
  if (draft.volumeBasis === "count" && pastVolume === before.pastVolume) return { income, lossesPerYear: targetVolume };
  if (targetVolume === 1 && (pastVolume !== undefined || isLevel))
    return { income, volumeBasis: "years", yearsObserved: pastVolume };
  if (pastVolume !== undefined)
    return { income, volumeBasis: "total", pastVolume, targetVolume: targetVolume ?? income };
  return {
    income: targetVolume === undefined ? undefined : income,
    volumeBasis: "yearly",
    volumes: { ...draft.volumes, ...volumes },
    onLevels,
    indexVolumes: wanted.indexVolumes,
  };
}
