// Pane settings 2, as release 0.2.0 saved them. Workbooks in use hold them.
import * as z from "zod/mini";
import { attempt, orNothing } from "../../core/outcome";
import { AS_FIRST_RELEASED } from "../../readers/losses/loss-list";
import { shareElapsed } from "../dating";
import { draftSchema, partSchema, type ByYear, type Draft } from "../draft/draft";
import { flag, list, record } from "../schema";

export const draftOfVersion2 = z.extend(draftSchema, {
  rateChanges: z.optional(list(record({ from: z.number(), change: z.number() }))),
  exposure: z.optional(z.extend(partSchema, { scaled: z.optional(flag) })),
});

/** It keeps the figures, except that late claims get the corrected method. */
export function fromVersion2({ rateChanges, exposure, ...draft }: z.infer<typeof draftOfVersion2>): Draft {
  const { source, development, developments, reported, tail = 1, asAt } = draft;
  const each = (table: ByYear, change: (value: number, year: number) => number): ByYear =>
    Object.fromEntries(Object.entries(table).map(([year, value]) => [year, value && change(value, Number(year))]));
  const { scaled, ...part } = exposure ?? {};
  return {
    ...draft,
    ...(source && { source: { ...source, choices: { ...AS_FIRST_RELEASED, ...source.choices } } }),
    ...(rateChanges && { rateChanges: rateChanges.map(({ from, change }) => ({ date: from, change })) }),
    ...(exposure && { exposure: { parts: [part], ...(scaled !== undefined && { scaled }) } }),
    lateClaims: draft.lateClaims ?? false,
    ...(development === "valuations" && draft.lateClaims && { isCorrected: true }),
    // The as-at date acted on top of a typed share, and the tail only on factors from the valuations.
    ...(reported && {
      reported: each(reported, (share, year) => share * (orNothing(attempt(() => shareElapsed(year, { asAt }))) ?? 1)),
    }),
    ...(development === "valuations"
      ? developments && { developments: each(developments, (factor) => factor / tail) }
      : draft.tail !== undefined && { tail: undefined }),
    ...(hadOneIncome(draft) && { volumesArePremium: true, ...(draft.income !== undefined && { income: undefined }) }),
  };
}

/** The volume of the year priced was the premium income, unless it was 1 or another income was typed. Then the pane asks. */
function hadOneIncome({
  source,
  volumeBasis,
  volumes,
  treatyYear,
  income,
}: Omit<Draft, "rateChanges" | "exposure">): boolean {
  if (!source || volumeBasis !== "yearly") return false;
  // Which of these years was priced depends on the list.
  const candidates = Object.entries(volumes).flatMap(([year, volume]) =>
    Number(year) >= (treatyYear ?? 0) ? (volume ?? []) : [],
  );
  return income === undefined
    ? candidates.at(-1) !== 1
    : candidates.length > 0 && candidates.every((volume) => volume === income);
}
