// A programme's copy for the year after, and what in it is still last year's.
import { showDate } from "../../cells/dates";
import { InputError } from "../../core/errors";
import { forACopy } from "../decision/file";
import { premiumsOf } from "../exposure";
import { OFFERS } from "../tower";
import type { ByYear, Draft } from "./draft";
import { fingerprint } from "../fingerprint";
import { yearPriced } from "./period";
import type { Answer, Question } from "./question";
import { contentOf } from "./revisions/losses";
import type { Submission } from "./submission";
import { incomeOf } from "./volumes";

interface Topic {
  /** What can be old. The question stays open for as long as any one of these is as it was copied. */
  of(draft: Draft, submission: Submission): readonly unknown[];
  text(draft: Draft): string;
  /** The button that says that it is right as it is. */
  readonly stands: string;
  readonly others?: (draft: Draft) => readonly Answer[];
}

const present = (...values: unknown[]) => values.filter((value) => value !== undefined);
const typed = (...tables: (ByYear | undefined)[]) => tables.filter((table) => Object.values(table ?? {}).some(Boolean));
const byAge = (draft: Draft) =>
  (draft.development ?? "none") === "none" ? [] : typed(draft.developments, draft.reported);
const aYearOn = (table: ByYear | undefined): ByYear | undefined =>
  table && Object.fromEntries(Object.entries(table).map(([year, value]) => [Number(year) + 1, value]));

const TOPICS: Readonly<Record<string, Topic>> = {
  losses: {
    of: (_, { list }) => present(list && contentOf(list)),
    text: () => "The losses are last year's. Read the new list under Losses.",
    stands: "Keep the losses",
  },
  asAt: {
    of: ({ asAt }) => present(asAt),
    text: ({ asAt = 0 }) => `The as-at date, ${showDate(asAt)}, is last year's. Enter that of the new list.`,
    stands: "Keep the date",
  },
  period: {
    of: ({ lastYear, wholeList }) => present(wholeList ? undefined : lastYear),
    text: ({ lastYear }) => `The period still ends in ${lastYear}.`,
    stands: "Keep the period",
    others: ({ lastYear = 0 }) => [{ label: `End it in ${lastYear + 1}`, members: { lastYear: lastYear + 1 } }],
  },
  years: {
    // Typing the volume of the year priced revises none of the estimates before it.
    of: ({ volumeBasis, volumes, indexation, indices, treatyYear = 0 }) =>
      volumeBasis === "yearly" || indexation === "yearly"
        ? [[volumes, indices].map((table) => Object.entries(table).filter(([year]) => Number(year) < treatyYear))]
        : [],
    text: () => "The past volumes, indices and rate changes are as last year had them. Read the new table of years.",
    stands: "Keep the years",
  },
  income: {
    of: ({ volumesArePremium, income }) => present(volumesArePremium ? undefined : income),
    text: () => "The premium income is last year's. Enter this year's.",
    stands: "Keep the income",
  },
  scaling: {
    of: (draft) =>
      ({
        years: present(draft.yearsObserved),
        count: present(draft.lossesPerYear),
        total: present(draft.pastVolume, draft.targetVolume),
        yearly: [],
      })[draft.volumeBasis],
    text: () => "The figure that scales the losses to one year is last year's. Type it again.",
    stands: "Keep the figure",
  },
  development: {
    of: byAge,
    text: () => "The typed development factors and shares reported are for last year's ages.",
    stands: "Keep the factors",
    others: ({ developments, reported }) => [
      { label: "Move them on a year", members: { developments: aYearOn(developments), reported: aYearOn(reported) } },
    ],
  },
  factors: {
    of: ({ development, factorsTable }) =>
      development === "typed" && factorsTable?.read.factors[0].months === undefined ? present(factorsTable?.read) : [],
    text: () => "The table of development factors is by year, and is last year's. Read the new one.",
    stands: "Keep the table",
  },
  onLevels: {
    of: ({ volumeBasis, onLevels }) => (volumeBasis === "yearly" ? typed(onLevels) : []),
    text: () => "The typed on-level factors bring the premiums to last year's rates.",
    stands: "Keep the on-level factors",
    others: () => [{ label: "Clear them", members: { onLevels: undefined } }],
  },
  threshold: {
    of: ({ source, threshold, split }) => (source ? present(threshold, split) : []),
    text: () => "The threshold was chosen on last year's losses and cost level.",
    stands: "Keep the threshold",
    others: () => [{ label: "Use the suggested one", members: { threshold: undefined, split: undefined } }],
  },
  exposure: {
    of: ({ exposure }, { tables = [] }) =>
      present(...(exposure?.parts ?? []).map(({ model }, i) => model ?? tables[i])),
    text: () =>
      "The exposure is last year's. Read the new one under Exposure, or keep it and let it grow with the income.",
    stands: "Keep the exposure",
  },
  layers: {
    of: ({ tower }) => present(tower?.map(({ cover, deductible }) => [cover, deductible])),
    text: () => "The layers are last year's. Read the new slip.",
    stands: "Keep the layers",
  },
  offers: {
    of: ({ tower = [] }) =>
      tower
        .map((layer) => [...OFFERS.map((offer) => layer[offer]), ...present(layer.swing)])
        .filter((offer) => offer.some(Boolean)),
    text: () => "Some offers are last year's.",
    stands: "Keep the offers",
    others: ({ tower }) => {
      const none = Object.fromEntries([...OFFERS, "swing", "minimumPremium"].map((member) => [member, undefined]));
      return [{ label: "Clear the offers", members: { tower: tower?.map((layer) => ({ ...layer, ...none })) } }];
    },
  },
};

/** Without an id or a name of its own. Judgements stay as they are. */
export function nextYearOf(draft: Draft, submission: Submission): Draft {
  const { list, tables = [] } = submission;
  const year = yearPriced(draft, list);
  if (year === undefined) throw new InputError("Enter the inception first, so that there is a year to move on from.");
  const { exposure } = draft;
  const standsForPremiums = exposure?.scaled !== false && premiumsOf(tables) > 0;
  const moved = { ...draft, treatyYear: year + 1 };
  const old = Object.entries(TOPICS).map(([name, { of }]) => [name, of(moved, submission).map(fingerprint)] as const);
  return {
    ...moved,
    exposure: exposure && {
      ...exposure,
      ...(standsForPremiums ? { scaled: true } : { volume: exposure.volume ?? incomeOf(draft, list) }),
    },
    old: Object.fromEntries(old.filter(([, prints]) => prints.length > 0)),
    // The sheets stay the original's, or updating the copy would overwrite its record.
    filed: undefined,
    isCorrected: undefined,
    file: forACopy(draft.file),
  };
}

export function withoutOld({ old }: Draft, ...topics: string[]): Pick<Draft, "old"> {
  const rest = Object.entries(old ?? {}).filter(([topic]) => !topics.includes(topic));
  return { old: rest.length > 0 ? Object.fromEntries(rest) : undefined };
}

export function oldQuestions(draft: Draft, submission: Submission): Question[] {
  return Object.entries(TOPICS).flatMap(([name, { of, text, stands, others }]) => {
    const copied = draft.old?.[name];
    if (!copied || !of(draft, submission).some((value) => copied.includes(fingerprint(value)))) return [];
    const answers = [...(others?.(draft) ?? []), { label: stands, members: {} }];
    return {
      text: text(draft),
      answers: answers.map(({ label, members }) => ({ label, members: { ...members, ...withoutOld(draft, name) } })),
    };
  });
}
