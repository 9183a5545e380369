// Signs that the losses, the volumes or the period were entered wrongly.
import type { Numbers } from "../../cells/numbers";
import { yearlyTrend } from "../../core/fitting/yearly-trend";
import { sum } from "../../core/numerics/arrays";
import { betaTail } from "../../core/numerics/special";
import type { Layer } from "../../core/treaty/treaty";
import { countsAbove, yearsAbove } from "../as-if";
import type { Past } from "../basis";
import { yearByDate } from "../dating";
import type { Programme } from "../programme";
import type { Warning, WarningCode } from "../rating";

/** Cat layers may start well above any past loss, but a list in thousands puts them hundreds of times higher. */
export const MOST_REACH = 20;
/** A book can double over a period. A digit too many or too few is a factor of ten. */
export const MOST_JUMP = 3;
/** One-sided: only too few losses suggest a year that is not fully reported. */
export const IMMATURE_LEVEL = 0.05;
/** A spell without losses is suspect if it should have had this many: chance then gives none once in 1,000 times. */
export const TELLING_COUNT = 7;
/** In years. A shorter spell moves no price by much. */
export const TELLING_SPELL = 0.1;
export const DAYS_A_YEAR = 365.25;

interface Subject extends Past {
  readonly programme: Programme;
  readonly tower: readonly Layer[];
  readonly numbers: Numbers;
}

const CHECKS: Partial<Record<WarningCode, (subject: Subject) => string | undefined>> = {
  units,
  "volume-jump": volumeJump,
  "immature-year": immatureYear,
  "losses-left-out": lossesLeftOut,
  "year-mismatch": yearMismatch,
  period,
  trend,
};

export function experienceWarnings(subject: Subject): Warning[] {
  return Object.entries(CHECKS).flatMap(([code, check]) => {
    const text = check(subject);
    return text === undefined ? [] : { code: code as WarningCode, text };
  });
}

function units({ experience: { sorted }, tower, numbers }: Subject) {
  if (sorted.amounts.length === 0) return undefined;
  const [smallest, largest] = [sorted.amounts[0], sorted.largest(1)];
  const bottom = Math.min(...tower.map(({ deductible }) => deductible));
  const top = Math.max(...tower.map(({ cover, deductible }) => deductible + cover));
  const advice = "Check that losses and layers are in the same unit.";
  if (bottom > MOST_REACH * largest) {
    return `The tower starts at ${numbers.short(bottom)}, but the largest loss is ${numbers.short(largest)}. ${advice}`;
  }
  return top < smallest
    ? `The tower ends at ${numbers.short(top)}, but the smallest loss is ${numbers.short(smallest)}. ${advice}`
    : undefined;
}

function volumeJump({ programme: { years = [], pastVolume }, scaling, numbers }: Subject) {
  const { targetVolume } = scaling;
  const outgrown =
    targetVolume > MOST_JUMP * scaling.pastVolume
      ? `The volume priced (${numbers.short(targetVolume)}) is over ${MOST_JUMP} times the whole past volume ` +
        `(${numbers.short(scaling.pastVolume)}). Check that both are in the same unit.`
      : undefined;
  if (pastVolume !== undefined) return outgrown;
  const all = [...years, { year: "the year priced", volume: targetVolume }];
  const ascending = all.map(({ volume }) => volume).sort((a, b) => a - b);
  const median = (ascending[(all.length - 1) >> 1] + ascending[all.length >> 1]) / 2;
  const odd = all.filter(({ volume }) => volume > MOST_JUMP * median || MOST_JUMP * volume < median);
  if (odd.length === 0) return outgrown;
  const named = odd.map(({ year, volume }) => `${year} (${numbers.short(volume)})`).join(", ");
  return `The volume of ${named} is far from the median (${numbers.short(median)}). Check its digits and its unit.`;
}

function immatureYear({ experience, fit, scaling: { byYear }, numbers }: Subject) {
  if (!fit || byYear.length < 2) return undefined;
  const counts = countsAbove(experience, fit.threshold);
  const last = byYear.length - 1;
  const [count, total, share] = [counts[last], sum(counts), byYear[last] / sum(byYear)];
  if (count === total) return undefined;
  // P(binomial ≤ count) is the upper tail of a beta.
  const chance = Math.exp(-betaTail(count + 1, total - count, Math.log(share / (1 - share))).hazard);
  if (chance >= IMMATURE_LEVEL) return undefined;
  return (
    `${experience.years[last]} has ${count} ${count === 1 ? "loss" : "losses"} above the threshold, where its volume ` +
    `suggests ${numbers.fixed(share * total, 1)}. If it is a part year or not fully reported, state its share or ` +
    "leave it out, or prices will be too low."
  );
}

function lossesLeftOut({ experience: { excluded, outside }, numbers }: Subject) {
  const told = (count: number, fate: string) =>
    count === 0 ? [] : [`${numbers.amount(count)} ${count === 1 ? "loss is" : "losses are"} ${fate}`];
  const parts = [...told(excluded, "excluded"), ...told(outside, "outside the period")];
  return parts.length > 0
    ? `${parts.join(" and ")}. No price allows for ${excluded + outside === 1 ? "it" : "them"}.`
    : undefined;
}

/** Without an inception or a basis, nothing says that a year should be that of the date. */
function yearMismatch({ programme, numbers }: Subject) {
  const { inception, basis, losses = [] } = programme;
  if (inception === undefined && basis === undefined) return undefined;
  const yearOf = yearByDate(programme);
  const count = losses.filter((loss) => loss.year !== undefined && (yearOf(loss) ?? loss.year) !== loss.year).length;
  if (count === 0) return undefined;
  const date = basis === "risks-attaching" ? "policy date" : "date";
  return (
    `${numbers.amount(count)} ${count === 1 ? "loss has a year" : "losses have years"} other than the treaty year of the ` +
    `${date}. The years hold. If they are calendar years, leave them out.`
  );
}

/** Past volumes count years, so each past year is taken to be as large as the one priced. */
function countsYears({ targetVolume }: Pick<Programme, "targetVolume">): boolean {
  return targetVolume === 1;
}

/** Why the years of the period may not be the years observed. */
function period({ programme, experience: { years, kept }, scaling, numbers }: Subject) {
  if (years.length === 0 || programme.pastVolume !== undefined) return undefined;
  const yearly = kept.length / years.length;
  const empty = years.length - new Set(kept.flatMap(({ year }) => year ?? [])).size;
  if (empty > 0 && yearly >= TELLING_COUNT) {
    return `${empty} of the ${years.length} years from ${years[0]} to ${years.at(-1)} had no loss. Check the years observed.`;
  }
  let [earliest, latest] = [Infinity, -Infinity];
  for (const { date } of kept) if (date) [earliest, latest] = [Math.min(earliest, date), Math.max(latest, date)];
  const dated = (latest - earliest + 1) / DAYS_A_YEAR;
  const unseen = scaling.pastVolume - dated;
  if (!countsYears(programme) || !(dated > 0) || unseen < Math.max(TELLING_SPELL, TELLING_COUNT / yearly))
    return undefined;
  return (
    `The dates span only ${numbers.fixed(dated, 1)} of these ${years.length} years. If the first or last year ` +
    "is incomplete, lower the years observed or give the as-at date, or prices will be too low."
  );
}

function trend({ programme, experience, fit, numbers }: Subject) {
  const { years } = experience;
  if (!fit || years.length === 0 || !countsYears(programme)) return undefined;
  const found = yearlyTrend(yearsAbove(experience, fit.threshold), years[0], years[years.length - 1]);
  if (!found?.isClear) return undefined;
  const [moves, errs] = found.growth > 0 ? ["rises", "low"] : ["falls", "high"];
  return (
    `The count above the threshold ${moves} by ${numbers.percent(Math.abs(found.growth))} a year, so the average year ` +
    `may price too ${errs}. Index the losses, or scale by volume.`
  );
}
