// What is kept with a quote for its reviewer: the reasons for it, who signs it, and the studies that were made of it.
// It is saved in the workbook, so these names and meanings are a stored format.
import * as z from "zod/mini";
import { fingerprint } from "../fingerprint";
import { keysOf, type Programme } from "../programme";
import type { Rating, WarningCode } from "../rating";
import { list, oneOf, record, text } from "../schema";
import { isSameFigure, stampOf } from "./line";

export const JUDGEMENTS = {
  period: "Reason for the period",
  exclusions: "Reason for the exclusions",
  method: "Reason for the method",
  weight: "Reason for the weights",
  loading: "Reason for the loading",
} as const;

export const STUDIES = { change: "Against last year", whatIf: "What if", risk: "Risk" } as const;
export type StudyName = keyof typeof STUDIES;

const maybe = z.optional;

/** A table of figures, which the pane and the sheet show alike. */
const exhibit = record({
  title: text,
  headings: list(text),
  rows: list(
    record({
      label: text,
      cells: list(z.nullable(z.number())),
      /** For each cell, or one for all. Default: amounts. */
      kinds: maybe(list(oneOf(["amount", "percentage"]))),
      isTotal: maybe(z.boolean()),
    }),
  ),
  /** How the pane draws its last column. */
  plot: maybe(oneOf(["waterfall", "tornado", "curve"])),
});

const study = record({ date: text, stamp: list(z.number()), notes: list(text), exhibits: list(exhibit) });

export const fileSchema = record({
  reasons: maybe(z.partialRecord(oneOf(keysOf(JUDGEMENTS)), maybe(text))),
  /** By the code of the check, with the fingerprint of the finding that was accepted. */
  accepted: maybe(z.record(z.string(), maybe(record({ reason: text, finding: text })))),
  preparedBy: maybe(text),
  reviewedBy: maybe(text),
  /** The tower's premium at the review. */
  reviewed: maybe(z.number()),
  studies: maybe(z.partialRecord(oneOf(keysOf(STUDIES)), maybe(study))),
});

export type File = Readonly<z.infer<typeof fileSchema>>;
export type Exhibit = z.infer<typeof exhibit>;
export type Study = z.infer<typeof study>;

/** Without the marks in its numbers, so that a colleague in another locale has the same. */
function findingOf({ warnings }: Rating, code: string): string {
  return fingerprint(warnings.flatMap((each) => (each.code === code ? each.text.replace(/[\s.,'’]/g, "") : [])));
}

export function isAccepted({ accepted }: File, rating: Rating, code: WarningCode): boolean {
  return accepted?.[code]?.finding === findingOf(rating, code);
}

/** Without a reason it takes the acceptance back. */
export function accepting(file: File, rating: Rating, code: string, reason: string | undefined): File {
  return {
    ...file,
    accepted: { ...file.accepted, [code]: reason ? { reason, finding: findingOf(rating, code) } : undefined },
  };
}

export function reviewing(file: File, { premium }: Rating, name: string | undefined): File {
  return { ...file, reviewedBy: name, reviewed: name ? premium : undefined };
}

export function isReviewed({ reviewedBy, reviewed = NaN }: File, { premium = NaN }: Rating): boolean {
  return Boolean(reviewedBy) && isSameFigure(premium, reviewed);
}

export function isStale({ stamp }: Study, programme: Programme, rating: Rating): boolean {
  return !stampOf(programme, rating).every((figure, i) => isSameFigure(figure, stamp[i]));
}

/** A copy takes the reasons along. Acceptances, signatures and studies are of the quote that they were made for. */
export function forACopy(file: File | undefined): File | undefined {
  return file?.reasons && { reasons: file.reasons };
}
