// What a table holds, by its headings. The readers themselves are too willing for this: each makes what it can of any cells.
import { readHeading } from "../losses/outline/headings";
import { isOfEvents } from "../profile/events";
import { EXPOSURE_HEADINGS } from "../profile/headings";
import { isFigure, shareOf } from "../table/figures";
import { roleOf, type Vocabulary } from "../table/frame";
import { type Cell, type Row } from "../table/grid";
import { dayIn, yearIn } from "../table/times";
import { anyOf, fold } from "../table/words";
import { TOWER_HEADINGS } from "../tower/headings";
import { rangeIn } from "../tower/ranges";
import { isXs, layerIn } from "../tower/wording";
import { YEARS_HEADINGS } from "../years/headings";
import { yearOf } from "../years/year-labels";

export const TABLE_KINDS = ["slip", "losses", "years", "exposure", "severity", "factors"] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** A table shows what it is in its first rows. */
const SAMPLED_ROWS = 60;
const FACTORS = anyOf(
  "[lc]dfs?, age to age, (development|dev|link|age to age) (factors?|ratios?), factors? to ult~, percent (reported|developed), abwicklungsfaktor~",
);
const ILFS = anyOf("ilfs?, increased limits?");
const OF_POLICIES = anyOf("polic(y|ies|en?), poliz~, (in|as)sured, assure, asegurado, claims?, claimant");

/** `rows` are without titles. Nothing for a table that is none of these, such as a summary by year. */
export function kindOf(given: readonly Row[]): TableKind | undefined {
  const rows = given.slice(0, SAMPLED_ROWS);
  const turned = (rows.at(0) ?? []).slice(0, SAMPLED_ROWS).map((_, column) => rows.map((cells) => cells[column]));
  const looks = [rows, turned].map(lookOf);
  return looks.flatMap((look) => KINDS.find(([, fits]) => fits(look))?.[0] ?? []).at(0);
}

type Look = ReturnType<typeof lookOf>;

/** The first that fits holds. */
const KINDS: readonly (readonly [TableKind, (look: Look) => boolean])[] = [
  ["factors", ({ says, years }) => says(FACTORS) && !years("volume")],
  ["severity", ({ says, exposure }) => says(ILFS) && !exposure("premium")],
  [
    "severity",
    ({ says, exposure }) => says(/^(?:mean|mu)s?$/) && says(/^weights?$/) && !exposure("event", "deviation"),
  ],
  ["slip", isSlip],
  ["exposure", isModel],
  ["losses", isLossList],
  [
    "years",
    ({ years, exposure, holds, isByYear }) =>
      isByYear
        ? years("volume", "index", "rateChange", "status")
        : years("year") && holds(dayIn) && years("rateChange", "volume") && !exposure("insured", "limit"),
  ],
  [
    "exposure",
    ({ exposure, holds }) =>
      exposure("premium") && (exposure("insured", "average", "limit", "from", "to", "band") || holds(isSpan)),
  ],
];

const isSpan = (cell: Cell) => typeof cell === "string" && (layerIn(cell) ?? rangeIn(cell)) !== undefined;

function isSlip({ tower, exposure, says, holds, isOfClaims, hasLayers }: Look): boolean {
  const hasSpans = hasLayers || (tower("deductible") && (tower("cover") || (tower("top") && !holds(dayIn))));
  if (tower("reinstatements", "rateOnLine", "aad")) return hasSpans || holds(isSpan);
  return hasSpans && !isOfClaims && !says(OF_POLICIES) && !exposure("risks", "insured");
}

function isModel({ exposure, isDated, isOfClaims }: Look): boolean {
  const isKeyed = exposure("rate", "returnPeriod", "occurrenceLoss", "aggregateLoss");
  const isModelled = isKeyed
    ? !isOfClaims || (exposure("event") && !isDated)
    : exposure("period", "deviation") && !isDated;
  return isOfEvents(exposure) && isModelled && exposure("mean", "occurrenceLoss", "aggregateLoss");
}

function isLossList({ losses, exposure, years, isByYear, isDated, isOfClaims, isValued }: Look): boolean {
  const namesClaims = losses.some(({ role, isName }) => role === "claim number" || role === "claim" || isName);
  const namesLosses = isOfClaims || losses.some(({ role }) => role === "loss");
  if (exposure("premium") && !(namesLosses && isDated)) return false;
  // A row for each year is a summary, if it counts claims or has the year's premium.
  if (isByYear && !namesClaims)
    return namesLosses && !years("volume", "index", "rateChange") && !losses.some(({ countsClaims }) => countsClaims);
  return namesClaims
    ? namesLosses || isValued || losses.some(({ isMoney }) => isMoney)
    : isDated && losses.some(({ role, isMoney }) => isMoney || role === "loss");
}

/** What the headings of a table that runs downward say to each reader, and what its columns hold. */
function lookOf(rows: readonly Row[]) {
  // The first row is the header, though it may have dates or years among its words.
  const start = Math.max(
    rows.findIndex((cells, row) => row > 0 && cells.some((cell) => isFigure(cell) || isSpan(cell))),
    1,
  );
  const header = rows.slice(0, start).flat();
  const headings = header.filter((cell) => typeof cell === "string");
  const columns = (rows.at(0) ?? []).map((_, column) => rows.slice(start).flatMap((cells) => cells[column] ?? []));
  const holding = (read: (cell: Cell) => unknown) => columns.filter((cells) => shareOf(cells, read) >= 0.5);
  const rolesBy = <Role extends string>(vocabulary: Vocabulary<Role>) => {
    const roles = headings.map((text) => roleOf(vocabulary, text));
    return (...wanted: Role[]) => wanted.some((role) => roles.includes(role));
  };
  const losses = headings.map(readHeading);
  const isAllDifferent = (cells: readonly Cell[]) => {
    const years = cells.flatMap((cell) => yearOf(cell) ?? []);
    const count = new Set(years).size;
    // A count or an amount may look like a year, but they do not follow each other.
    return count > 1 && count >= MOSTLY_DIFFERENT * years.length && Math.max(...years) - Math.min(...years) < 2 * count;
  };
  return {
    says: (pattern: RegExp) => headings.some((text) => pattern.test(fold(text))),
    holds: (read: (cell: Cell) => unknown) => holding(read).length > 0,
    tower: rolesBy(TOWER_HEADINGS),
    exposure: rolesBy(EXPOSURE_HEADINGS),
    years: rolesBy(YEARS_HEADINGS),
    losses,
    hasLayers: rows.flat().some((cell) => typeof cell === "string" && (isXs(cell) || layerIn(cell))),
    isOfClaims: losses.some(({ role }) => role === "incurred" || role === "paid" || role === "outstanding"),
    isByYear:
      holding(yearOf).some(isAllDifferent) && !losses.some(({ time, isOfYears }) => time === "loss" && !isOfYears),
    isDated: holding((cell) => yearIn(cell) ?? dayIn(cell)).length > 0 && losses.some(({ time }) => time),
    isValued: header.filter((cell) => yearIn(cell) ?? dayIn(cell)).length > 1,
  };
}

/** A table of years may have an estimate and a revision of the last. */
const MOSTLY_DIFFERENT = 0.75;

const TOPICS = Object.entries({
  cat: anyOf("cat~, cxl, events?, [oa]ep, elt, yelt, storms?, wind~, floods?, ~quake~, nat ?cat, kumul~, sturm"),
  risk: anyOf("risks?, profiles?, wxl, risiko~, risques?"),
  motor: anyOf("motor, mtpl, auto, kh, kraftfahrt~"),
  liability: anyOf("liability, casualty, gtpl, gl, haftpflicht"),
  property: anyOf("property, fire, feuer, incendie"),
  marine: anyOf("marine, cargo, hull, transport"),
});

/** The kinds of business that some titles speak of. */
export function topicsIn(titles: readonly string[]): string[] {
  return TOPICS.flatMap(([topic, pattern]) => (titles.some((title) => pattern.test(fold(title))) ? topic : []));
}
