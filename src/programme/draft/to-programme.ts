// A draft, with the tables that it points at, as the programme that is priced.
import { InputError } from "../../core/errors";
import type { LossList } from "../../readers/losses/loss-list";
import { defaultMethod } from "../defaults";
import { isExperienceMethod, isSpliced, keysOf, type Programme, type ProgrammeLayer } from "../programme";
import { TERMS } from "../schema";
import type { Draft } from "./draft";
import { exposureOf } from "./exposure";
import { historyOf } from "./history";
import { incomeOf, withVolumes, type PastOfDraft } from "./volumes";
import type { ExposureTable } from "../../readers/profile/read-exposure";

/** A draft holds these for whichever indexation and scaling are chosen, so a programme gets them by way of its past. */
const SET_BY_THE_PAST: readonly string[] = ["inflation", "indexVolumes", "pastVolume", "targetVolume"];

export interface Submission {
  readonly list?: LossList;
  /** From the list. */
  readonly past?: PastOfDraft;
  readonly exposure?: Programme["exposure"];
}

/** `tower` is the draft's, or else the suggested one. */
export function programmeOf(
  draft: Draft,
  { list, past, exposure }: Submission,
  tower: readonly ProgrammeLayer[],
): Programme {
  if (draft.source && !past)
    throw new InputError("The losses of this programme are not read. Read them, or remove them.");
  const terms = keysOf(TERMS).filter((name) => !SET_BY_THE_PAST.includes(name));
  const layers = tower.map((layer) => {
    const method = past ? (layer.method ?? draft.method ?? defaultMethod(past)) : "exposure";
    return { ...layer, method, weight: isExperienceMethod(method) ? layer.weight : undefined };
  });
  return {
    ...(Object.fromEntries(terms.map((name) => [name, draft[name]])) as Partial<Programme>),
    name: draft.name,
    currency: draft.currency ?? list?.currency,
    unit: draft.unit ?? list?.unit,
    year: draft.treatyYear,
    volume: draft.income,
    ...past,
    exposure,
    layers,
  };
}

/** Whether any layer takes the burning cost up to the split. */
export function usesSplit({ method, tower = [] }: Draft): boolean {
  return [method, ...tower.map((layer) => layer.method)].some((each) => each && isSpliced(each));
}

/** All the steps at once, for a draft that is not being edited. */
export function programmeFrom(draft: Draft, list: LossList | undefined, table: ExposureTable | undefined): Programme {
  if (!draft.tower) throw new InputError("It has only a suggested tower. Type or read its layers under Price.");
  const past = list && withVolumes(historyOf(list, draft), list, draft);
  const exposure = draft.exposure && exposureOf(draft.exposure, table, incomeOf(draft, list));
  return programmeOf(draft, { list, past, exposure }, draft.tower);
}
