// How a draft names the losses that it excludes or censors, so that a mark follows its loss when rows move.
import type { LossList } from "../../readers/losses/loss-list";
import type { Draft } from "./draft";

export type Mark = "excluded" | "censored";

const known = new WeakMap<LossList, string[]>();

/** A name for each loss: its claim, or else its year and amount, and a number from the second that is alike. */
export function marksOf(list: LossList): string[] {
  const seen = new Map<string, number>();
  const marks =
    known.get(list) ??
    list.losses.map((amount, i) => {
      const name = list.claims?.[i] ?? [list.years?.[i], amount].filter((part) => part).join(": ");
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return count === 1 ? name : `${name} (${count})`;
    });
  known.set(list, marks);
  return marks;
}

/** Whether the loss at a place in the list has one of these marks. */
export function isMarked(list: LossList, marks: readonly string[] = []): (place: number) => boolean {
  if (marks.length === 0) return () => false;
  const [all, marked] = [marksOf(list), new Set(marks)];
  return (place) => marked.has(all[place]);
}

/** Sets or clears a mark on the losses at some places in the list. */
export function marking(list: LossList, draft: Draft, mark: Mark, places: readonly number[], isSet: boolean) {
  const changed = new Set(places.map((place) => marksOf(list)[place]));
  const others = (draft[mark] ?? []).filter((name) => !changed.has(name));
  const marks = isSet ? [...others, ...changed] : others;
  return { [mark]: marks.length > 0 ? marks : undefined } as Pick<Draft, Mark>;
}

/** The marks whose losses are no longer in the list, as when the amount of a loss without a claim number changes. */
export function lapsedMarks(list: LossList, { excluded = [], censored = [] }: Pick<Draft, Mark>): string[] {
  if (excluded.length + censored.length === 0) return [];
  const all = new Set(marksOf(list));
  return [...new Set([...excluded, ...censored])].filter((name) => !all.has(name));
}
