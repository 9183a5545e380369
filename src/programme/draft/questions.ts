// What a draft leaves in doubt, where a wrong guess would misprice it without a sign.
import { NEW_YEAR } from "../../cells/treaty-years";
import { haveSplitYears } from "../../cells/years";
import type { LossList } from "../../readers/losses/loss-list";
import { listed } from "../../readers/table/remarks";
import { areCostsCovered } from "../costs";
import { TERM_FIELDS } from "../fields/fields";
import { keysOf } from "../programme";
import type { Draft } from "./draft";
import { isSame } from "../fingerprint";
import { hasUnevenValuations } from "./history";
import { isClauseWaiting } from "./layers";
import { oldQuestions } from "./next-year";
import { periodOf, type Period } from "./period";
import type { Answer, Question } from "./question";
import type { Submission } from "./submission";
import { incomeOf, withVolumeKind } from "./volumes";

export function questionsOf(draft: Draft, submission: Submission): Question[] {
  const { list } = submission;
  const period = list && periodOf(list, draft);
  const ofYears = period
    ? [inception, yearsWithoutDates, emptyYears, volumeKind, development, unevenValuations].flatMap(
        (ask) => ask(draft, list, period) ?? [],
      )
    : [];
  return [
    ...oldQuestions(draft, submission),
    ...ofYears,
    ...costs(draft, list),
    ...incomeForRates(draft, list),
    ...waitingClauses(draft),
  ];
}

function confirming({ confirmed = [] }: Draft, topic: string, label: string): Answer {
  return { label, members: { confirmed: [...confirmed, topic] } };
}

const split = new WeakMap<LossList, boolean>();

function hasSplitYears(list: LossList): boolean {
  if (!split.has(list)) split.set(list, list.examined?.areas.some(({ values }) => haveSplitYears(values)) ?? false);
  return split.get(list) === true;
}

function inception(draft: Draft, list: LossList): Question | undefined {
  if (draft.anniversary || !list.dates || !(hasSplitYears(list) || draft.yearsTable?.hasSplitYears)) return undefined;
  return {
    text: "Years are written like 2024/25, but the losses are counted by calendar year. Enter the inception.",
    answers: [{ label: "Years start on 1 January", members: { anniversary: NEW_YEAR } }],
  };
}

function yearsWithoutDates(draft: Draft, { losses, years, dates }: LossList): Question | undefined {
  const { anniversary = NEW_YEAR, basis, confirmed } = draft;
  const isByCalendar = isSame(anniversary, NEW_YEAR) && basis !== "risks-attaching";
  if (isByCalendar || confirmed?.includes("treaty years") || losses.every((_, i) => dates?.[i] || !years?.[i]))
    return undefined;
  const which =
    basis === "risks-attaching" ? "those in which their policies started" : "treaty years, and not calendar years";
  return {
    text: `The list gives years without dates. Are they ${which}? If not, choose another column under Losses.`,
    answers: [confirming(draft, "treaty years", "Yes, they are")],
  };
}

/** The years between the last loss and the year priced, and earlier ones that have a volume. */
function emptyYears(draft: Draft, _: LossList, { first, last, treaty }: Period): Question | undefined {
  // A year that the user has cut off needs no question, and nor does one after the as-at date.
  const isOpen = (end: number | undefined) => end === undefined || draft.wholeList;
  const withVolume = Object.keys(draft.volumeBasis === "yearly" ? draft.volumes : {}).map(Number);
  const before = isOpen(draft.firstYear) ? withVolume.filter((year) => year < first && draft.volumes[year]) : [];
  const after = isOpen(draft.lastYear) && draft.asAt === undefined ? treaty - last - 1 : 0;
  const empty = [...before, ...Array.from({ length: after }, (_, i) => last + 1 + i)];
  if (empty.length === 0) return undefined;
  const ending = (years: readonly number[]) => ({
    firstYear: Math.min(first, ...years),
    lastYear: Math.max(last, ...years),
    treatyYear: treaty,
    wholeList: undefined,
  });
  return {
    text: `The list has no loss of ${listed(empty)}, so that time does not count. Was it observed? For a part year, enter the as-at date.`,
    answers: [
      { label: "They had no loss", members: ending(empty) },
      { label: "Leave them out", members: ending([]) },
    ],
  };
}

function volumeKind(draft: Draft, list: LossList): Question | undefined {
  if (draft.volumeBasis !== "yearly" || draft.volumesArePremium !== undefined) return undefined;
  return {
    text: "Are the volumes premium income? If so, the year priced has one figure for both, and the price follows it.",
    answers: [
      { label: "Premium income", members: withVolumeKind(draft, list, true) },
      { label: "Another measure", members: withVolumeKind(draft, list, false) },
    ],
  };
}

function development(draft: Draft, { valuations }: LossList): Question | undefined {
  if (draft.development !== undefined || !valuations || valuations.years.length < 2) return undefined;
  return {
    text: "The list values its claims at several dates, but they are priced as if they were final and all known.",
    answers: [
      { label: "Develop them, with late claims", members: { development: "valuations", lateClaims: undefined } },
      { label: "Take them as they stand", members: { development: "none" } },
    ],
  };
}

function costs(draft: Draft, list: LossList | undefined): Question[] {
  const hasCosts = list?.costs?.some(Boolean);
  if (draft.costs === undefined && (hasCosts || draft.costRatio !== undefined)) {
    const { words } = TERM_FIELDS.costs;
    const answers = keysOf(words).map((costs) => ({ label: words[costs], members: { costs } }));
    return [{ text: "The claims have costs (ALAE). How does the treaty cover them?", answers }];
  }
  if (hasCosts || !areCostsCovered(draft) || draft.costRatio !== undefined) return [];
  const text =
    "Costs (ALAE) are covered, but no loss has any of its own. Enter their ratio under Costs and quota share.";
  return [{ text, answers: [{ label: "The amounts hold them", members: { costRatio: 0 } }] }];
}

function unevenValuations(draft: Draft, list: LossList): Question | undefined {
  if (draft.development !== "valuations" || !hasUnevenValuations(list) || draft.confirmed?.includes("valuations"))
    return undefined;
  return {
    text:
      "The valuations are not a year apart, but are linked as if they were. If the last one comes early, the price is " +
      "too low: leave its column out under Losses, or type the factors.",
    answers: [confirming(draft, "valuations", "They are near enough")],
  };
}

function waitingClauses(draft: Draft): Question[] {
  if (!draft.tower?.some((layer) => isClauseWaiting(draft, layer))) return [];
  const text =
    "The slip has an index clause, which is left out until it has a payout and an index growth. Enter them under " +
    "Payout and index clause.";
  return [{ text, answers: [] }];
}

function incomeForRates(draft: Draft, list: LossList | undefined): Question[] {
  if (incomeOf(draft, list) !== undefined || !draft.tower?.some(({ offeredRate, swing }) => offeredRate ?? swing))
    return [];
  return [{ text: "The offers are rates on the premium income. Enter it, or they are left out.", answers: [] }];
}
