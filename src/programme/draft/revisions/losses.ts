// How one list of losses differs from another.
import { showDate } from "../../../cells/dates";
import type { Numbers } from "../../../cells/numbers";
import { quote } from "../../../core/errors";
import { sum } from "../../../core/numerics/arrays";
import type { LossList } from "../../../readers/losses/loss-list";
import { listed } from "../../../readers/table/remarks";
import { isSame } from "../../fingerprint";
import { marksOf } from "../marks";

/** All of a list that a price or a mark can rest on. */
export function contentOf({ losses, years, dates, claims, valuations, nilClaims, ...list }: LossList): unknown[] {
  // What a list lacks is left out, so that the fingerprints of lists without it stay as they were stored.
  const particulars = [list.limits, list.costs, list.policyDates].filter(Boolean);
  return [losses, years, dates, claims, valuations, nilClaims, ...particulars];
}

export function sameLosses(a: LossList, b: LossList): boolean {
  return isSame(contentOf(a), contentOf(b));
}

/** Whether one list is an update of the other: most losses of the shorter are in the longer, or most of its claims. */
export function isUpdate(a: LossList, b: LossList): boolean {
  const share = (of: (list: LossList) => readonly unknown[]) => {
    const [shorter, longer] = [of(a), of(b)].sort((x, y) => x.length - y.length);
    const known = new Set(longer);
    return shorter.filter((each) => known.has(each)).length / shorter.length;
  };
  // Claim numbers alone would match two lists that both count from 1.
  const claims = ({ claims = [], dates = [] }: LossList) =>
    claims.flatMap((claim, i) => (claim && dates[i] ? `${claim} ${dates[i]}` : []));
  return share(({ losses }) => losses) > 0.5 || share(claims) > 0.5;
}

/** Empty if the two are the same. Each kind of change names its largest losses. */
export function lossChanges(before: LossList, now: LossList, numbers: Numbers): string[] {
  if (sameLosses(before, now)) return [];
  const byMark = (list: LossList) =>
    new Map(
      marksOf(list).map((mark, i) => {
        const time = list.dates?.[i] ? showDate(list.dates[i]) : (list.years?.[i] ?? "no date");
        return [mark, { mark, name: list.claims?.[i] ?? time, amount: list.losses[i], time }];
      }),
    );
  const [was, is] = [byMark(before), byMark(now)];
  const only = (some: typeof is, others: typeof is) =>
    [...some.values()].filter(({ mark }) => !others.has(mark)).sort((a, b) => b.amount - a.amount);
  const both = [...is.values()].flatMap((loss) => {
    const old = was.get(loss.mark);
    return old ? { ...loss, old } : [];
  });
  const revalued = both.filter(({ amount, old }) => amount !== old.amount);
  revalued.sort((a, b) => Math.abs(b.amount - b.old.amount) - Math.abs(a.amount - a.old.amount));
  const told = <T>(title: string, losses: readonly T[], show: (loss: T) => string) =>
    losses.length > 0 ? `${numbers.amount(losses.length)} ${title}: ${listed(losses, show)}.` : [];
  const withAmount = ({ name, amount }: { name: string | number; amount: number }) =>
    `${name} (${numbers.short(amount)})`;
  const totals = [before, now].map(({ losses }) => numbers.amount(sum(losses)));
  const headingsOf = ({ examined }: LossList) =>
    examined?.reading.columns.flatMap(({ heading }) => heading || []) ?? [];
  const columns = headingsOf(now).filter((each) => !headingsOf(before).includes(each));
  const changes = [
    before.heading === now.heading
      ? []
      : `The amounts are under ${quote(now.heading ?? "")}, and were under ${quote(before.heading ?? "")}.`,
    told("new", only(is, was), withAmount),
    told("gone", only(was, is), withAmount),
    told(
      "with another amount",
      revalued,
      ({ name, amount, old }) => `${name} (${numbers.short(old.amount)} → ${numbers.short(amount)})`,
    ),
    told(
      "with another date",
      both.filter(({ time, old }) => time !== old.time),
      ({ name, time, old }) => `${name} (${old.time} → ${time})`,
    ),
    totals[0] === totals[1] ? [] : `Total: ${totals.join(" → ")}.`,
    columns.length > 0 ? `New columns: ${listed(columns, quote)}.` : [],
  ].flat();
  if (changes.length > 0) return changes;
  if (!isSame(before.losses, now.losses)) return ["The rows are in another order."];
  return [
    isSame(before.valuations, now.valuations)
      ? "Limits, costs or policy dates have changed."
      : "Earlier valuations have changed.",
  ];
}
