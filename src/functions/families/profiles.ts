// Risk profiles and policies in cells.
import { checkCurveCount, type Curve } from "../../core/exposure/curves";
import type { Policies } from "../../core/exposure/policies";
import type { Profile } from "../../core/exposure/profile";
import type { PropertyProfile } from "../../core/exposure/property";
import { indicesWhere } from "../../core/numerics/arrays";
import type { Work } from "../../core/work";
import { limitList, list, readLimit, type Argument } from "../worksheet/arguments";
import { startsOf } from "./model-lists";
import type { CellReader } from "../worksheet/cells";
import { Entries } from "../worksheet/entries";
import type { List } from "../worksheet/lists";
import { isModelText } from "../worksheet/headings";
import { isContinuation, modelList, readSeverityAt } from "../worksheet/models";

export const premiums = list("The premium of each band.");
export const lossRatios = list("The expected loss ratio, such as 70%: one for all bands, or one for each.");
export const curves = modelList(
  "A Swiss Re c above 0, or the severity of a damage ratio, up to 3 (300%): one for all bands, or one for each.",
);

/** Sums insured or limits. */
export function bandSizes(help: string): Argument<List> {
  return limitList(`${help} A heading, and a band whose amount is blank or 0, are skipped.`);
}

/** The bands of a profile. Their `numbers` are the sums insured or limits. */
export function* readProfile(
  sizes: List,
  lists: { premiums: List; lossRatios: List },
): Work<Profile & { bands: Entries }> {
  const bands = sizes.nonZero(readLimit);
  yield* bands.numbersInSteps();
  yield* bands.nonZeroIn(lists.premiums).refuseTotal();
  const premiums = bands.match(lists.premiums);
  yield 0;
  const lossRatios = bands.matchOneOrEach(lists.lossRatios);
  yield 0;
  return { bands, premiums, lossRatios };
}

export function* readPropertyProfile(
  lists: Record<"sumsInsured" | "premiums" | "lossRatios" | "curves", List>,
): Work<PropertyProfile> {
  const { bands, ...profile } = yield* readProfile(lists.sumsInsured, lists);
  const curves = readCurves(bands, lists.curves);
  yield 0;
  return { ...profile, sumsInsured: bands.numbers, curves };
}

/** The policies, and where each stands in the range of limits. */
export function* readPolicies(
  lists: Record<"limits" | "premiums" | "lossRatios" | "severities", List> &
    Record<"attachments" | "shares" | "values", List | undefined>,
): Work<[Policies, (policy: number) => string]> {
  const { bands, ...profile } = yield* readProfile(lists.limits, lists);
  refusePremiumWithoutLimit(lists.limits, lists.premiums);
  yield 0;
  const severities = readCurves(bands, lists.severities);
  yield 0;
  const terms = (given?: List) => given && bands.matchOneOrEach(given);
  const policies = {
    ...profile,
    limits: bands.numbers,
    severities,
    attachments: terms(lists.attachments),
    shares: terms(lists.shares)?.map((share) => share || 1),
    values: terms(lists.values),
  };
  return [policies, placeIn(bands)];
}

/** In a list of policies a blank limit often means that there is none, so the policy must not be skipped. */
function refusePremiumWithoutLimit({ cells, start }: List, premiums: List): void {
  const blanks = new Entries(
    { cells, start },
    indicesWhere(start, cells.length, (index) => cells.isZero(index)),
  );
  const hasPremium = blanks.beside(
    premiums,
    (given, index) => !given.isZero(index) && (given.isNumber(index) || !!given.typed(index)),
  );
  for (let entry = 0; entry < blanks.indices.length; entry++) {
    if (hasPremium(entry))
      cells.refuse(
        blanks.indices[entry],
        'is blank or 0 beside a premium. Enter the limit or "unlimited", or leave the row out',
      );
  }
}

/** Where an entry stands in its range, for a message. */
export function placeIn({ list, indices }: Entries): (entry: number) => string {
  return (entry) => list.cells.position(indices[entry]) || " in row 1";
}

function readCurves(bands: Entries, curves: List): Curve[] {
  const { cells } = curves;
  // Thousands of bands share a few curves, so each text is read once.
  const known = new Map<string, Curve>();
  const read: CellReader<Curve> = (_, index) => {
    const text = cells.isNumber(index) ? undefined : cells.at(index);
    if (!isModelText(text)) return cells.number(index);
    const curve = known.get(text) ?? readSeverityAt(cells, index);
    if (!isContinuation(cells.at(index + cells.columns))) known.set(text, curve);
    checkCurveCount(cells.name, known.size);
    return curve;
  };
  if (!cells.someText(isContinuation)) return bands.each(bands.besideOneOrEach(curves, read));
  // Texts that run over several cells are no longer beside their bands, so they are taken in order.
  const given = startsOf(curves).map((index) => read(cells, index));
  return given.length === 1 ? bands.each(() => given[0]) : given;
}

/** A profile may list a million policies, so there is a pause after reading it and another after checking it. */
export function* prepared<Given, T>(read: Work<Given>, prepare: (profile: Given) => T): Work<T> {
  const profile = yield* read;
  yield 0;
  const result = prepare(profile);
  yield 0;
  return result;
}
