// A draft, with the tables that it points at, as the programme that is priced. It works nothing out.
import { InputError } from "../../core/errors";
import { defaultMethod } from "../defaults";
import { hasLateClaims } from "../development";
import {
  isExperienceMethod,
  isSpliced,
  keysOf,
  type Exposure,
  type Programme,
  type ProgrammeLayer,
} from "../programme";
import { DRAFT_TERMS, type Draft } from "./draft";
import { exposureOf } from "./exposure";
import { historyOf } from "./history";
import { inceptionOf } from "./period";
import { layersOf } from "./layers";
import { questionsOf } from "./questions";
import type { Submission } from "./submission";
import { incomeOf, withVolumes, type PastOfDraft } from "./volumes";

/** A draft holds these for whichever indexation, scaling and development are chosen, so a programme gets them by way of its past. */
const SET_BY_THE_PAST: readonly (keyof typeof DRAFT_TERMS)[] = [
  "inflation",
  "indexVolumes",
  "pastVolume",
  "targetVolume",
  "rateChanges",
  "premiumBasis",
  "basis",
  "asAt",
  "tail",
  "zeros",
  "lateClaims",
];

/** What the pane keeps from one change to the next. */
export interface Prepared extends Submission {
  /** From the list. */
  readonly past?: PastOfDraft;
  readonly exposure?: Exposure;
}

/** `tower` is the draft's, or else the suggested one. */
export function programmeOf(draft: Draft, prepared: Prepared, tower: readonly ProgrammeLayer[]): Programme {
  const { list, past, exposure } = prepared;
  if (draft.source && !past)
    throw new InputError("The losses of this programme are not read. Read them, or remove them.");
  if (draft.costs === undefined && list?.costs?.some(Boolean))
    throw new InputError("Say how the treaty covers the claims' costs (ALAE) to see prices.");
  const volume = incomeOf(draft, list);
  const terms = keysOf(DRAFT_TERMS).filter((name) => !SET_BY_THE_PAST.includes(name));
  const isLate = past !== undefined && hasLateClaims(past);
  const layers = layersOf(draft, tower).map((layer) => {
    const method = past ? (layer.method ?? draft.method ?? defaultMethod(past)) : "exposure";
    // A rate waits for the income, and an open question says so.
    const waiting = volume ? {} : { offeredRate: undefined, swing: undefined };
    const weight = isExperienceMethod(method) ? layer.weight : undefined;
    return { ...layer, method, weight, ...waiting, ...(!isLate && layer.links && { links: undefined }) };
  });
  const questions = questionsOf(draft, prepared).map(({ text }) => text);
  return {
    name: draft.name,
    year: draft.treatyYear,
    inception: inceptionOf(draft, list),
    volume,
    ...(Object.fromEntries(terms.map((name) => [name, draft[name]])) as Partial<Programme>),
    currency: draft.currency ?? list?.currency,
    unit: draft.unit ?? list?.unit,
    ...(!isLate && { countLinks: undefined }),
    layers,
    ...past,
    exposure,
    openQuestions: questions.length > 0 ? questions : undefined,
  };
}

/** Whether any layer takes the burning cost up to the split. */
export function usesSplit({ method, tower = [] }: Draft): boolean {
  return [method, ...tower.map((layer) => layer.method)].some((each) => each && isSpliced(each));
}

/** All the steps at once, for a draft that is not being edited. */
export function programmeFrom(draft: Draft, submission: Submission): Programme {
  const { list, tables = [] } = submission;
  if (!draft.tower) throw new InputError("It has only a suggested tower. Type or read its layers under Price.");
  const past = list && withVolumes(historyOf(list, draft), list, draft);
  const exposure = draft.exposure && exposureOf(draft.exposure, tables, incomeOf(draft, list));
  return programmeOf(draft, { ...submission, past, exposure }, draft.tower);
}
