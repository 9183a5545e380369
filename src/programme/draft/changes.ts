// Takes inputs that were typed into a programme's sheets back into its draft.
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import { checkProgramme } from "../check";
import { changed, type InputChange } from "../input-change";
import type { ExperienceYear, Programme } from "../programme";
import { OFFERS } from "../tower";
import { DRAFT_TERMS, draftSchema, type ByYear, type Draft, type PartDraft } from "./draft";
import { marking } from "./marks";
import { withInception } from "./period";
import { withIncome } from "./volumes";

/** `programme` is the draft's, which has its tower. Throws `InputError` if it could not be priced with the changes. */
export function withChanges(
  draft: Draft,
  programme: Programme,
  list: LossList | undefined,
  changes: readonly InputChange[],
): Draft {
  const wanted = changes.reduce(changed, programme);
  checkProgramme(wanted);
  const has = (of: InputChange["of"], ...members: string[]) =>
    changes.some((change) => change.of === of && members.includes(change.member));
  let next = changes.reduce((now, change) => ({ ...now, ...asItIs(now, list, change) }), draft);
  const set = (members: Partial<Draft>) => (next = { ...next, ...members });

  const { years = [], year = 0 } = wanted;
  const column = (member: keyof ExperienceYear, priced?: number): ByYear =>
    Object.fromEntries([
      ...years.map((past) => [past.year, past[member]] as const),
      ...(priced ? [[year, priced] as const] : []),
    ]);
  if (has("programme", "inflation") && wanted.inflation !== undefined) set({ indexation: "rate" });
  if (
    has("year", "index") ||
    has("programme", "index") ||
    (has("programme", "year") && draft.indexation === "yearly")
  ) {
    const indices = { ...draft.indices, ...column("index", wanted.index) };
    set({ indexation: "yearly", indices, indexVolumes: wanted.indexVolumes });
  }
  if (has("year", "development", "reported") || has("programme", "tail")) {
    const { development = "none" } = draft;
    set({
      development: development === "none" ? "typed" : development,
      developments: { ...draft.developments, ...column("development") },
      reported: { ...draft.reported, ...column("reported") },
      tail: wanted.tail,
    });
  }
  if (
    has("year", "volume", "onLevel") ||
    has("programme", "year", "volume", "pastVolume", "targetVolume", "indexVolumes")
  ) {
    const volumes = { ...draft.volumes, ...column("volume", wanted.targetVolume ?? wanted.volume) };
    if (wanted.losses) set(scalingLike(wanted, programme, draft, volumes, { ...draft.onLevels, ...column("onLevel") }));
    set(withIncome(next, list, wanted.volume));
  }
  const [issue] = draftSchema.safeParse(next).error?.issues ?? [];
  if (issue) throw new InputError(`${issue.path.join(" ")} must be ${issue.message}.`);
  return next;
}

/** What a draft has for one input alone. The years and their volumes are taken as a whole. */
function asItIs(draft: Draft, list: LossList | undefined, change: InputChange): Partial<Draft> {
  const { member, value } = change;
  const { tower, exposure } = draft;
  const at = <T>(entries: readonly T[], place: number, set: (entry: T) => Partial<T>) =>
    entries.map((entry, i) => (i === place ? { ...entry, ...set(entry) } : entry));
  switch (change.of) {
    case "programme":
      if (member === "year") return { treatyYear: value as number };
      if (member === "inception") return withInception(value as number | undefined);
      return member in DRAFT_TERMS ? { [member]: value } : {};
    case "year":
      return {};
    case "loss":
      return list ? marking(list, draft, change.member, [change.loss], value === true) : {};
    case "layer": {
      // The sheets lack a rate that was waiting for the income, and an offer typed there replaces it.
      const isOffer = value !== undefined && [...OFFERS, "swing"].some((offer) => offer === member);
      const own = member === "method" && value === draft.method ? undefined : value;
      return {
        tower:
          tower &&
          at(tower, change.layer, () => ({
            ...(isOffer && { offeredRate: undefined, swing: undefined }),
            [member]: own,
          })),
      };
    }
    case "exposure": {
      const volume = typeof value === "number" ? value : undefined;
      return { exposure: exposure && { ...exposure, volume, scaled: value === "premiums" } };
    }
    case "part": {
      const isOfModel = member === "frequency" || member === "severity";
      const set = ({ model = { frequency: 0, severity: "" } }: PartDraft) =>
        isOfModel ? { source: undefined, model: { ...model, [member]: value } } : { [member]: value };
      return { exposure: exposure && { ...exposure, parts: at(exposure.parts, change.part, set) } };
    }
  }
}

/** The simplest scaling that gives the volumes wanted, which is the draft's own where that can. */
function scalingLike(
  wanted: Programme,
  before: Programme,
  draft: Draft,
  volumes: ByYear,
  onLevels: ByYear,
): Partial<Draft> {
  const { years = [], volume: income, pastVolume, targetVolume, indexVolumes } = wanted;
  const isLevel =
    !indexVolumes && !wanted.rateChanges && years.every(({ volume, onLevel = 1 }) => volume === 1 && onLevel === 1);
  if (draft.volumeBasis === "count" && pastVolume === before.pastVolume) return { lossesPerYear: targetVolume };
  if (targetVolume === 1 && (pastVolume !== undefined || isLevel))
    return { volumeBasis: "years", yearsObserved: pastVolume };
  if (pastVolume !== undefined) return { volumeBasis: "total", pastVolume, targetVolume: targetVolume ?? income };
  // Volumes that counted years are no premiums.
  const otherwise = draft.volumeBasis === "yearly" ? draft.volumesArePremium && undefined : false;
  return {
    volumeBasis: "yearly",
    volumes,
    onLevels,
    indexVolumes,
    volumesArePremium: targetVolume === undefined || otherwise,
  };
}
