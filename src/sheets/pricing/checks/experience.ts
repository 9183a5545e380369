// The warnings on the losses, the volumes and the period.
import { STANDARD_ERRORS, TELLING_GROWTH } from "../../../core/fitting/yearly-trend";
import {
  DAYS_A_YEAR,
  IMMATURE_LEVEL,
  MOST_JUMP,
  MOST_REACH,
  TELLING_COUNT,
  TELLING_SPELL,
} from "../../../programme/warnings/experience";
import { AMOUNT, FINE_FACTOR } from "../../builder/formats";
import type { Ref } from "../../builder/ref";
import type { Sheet } from "../../builder/sheet";
import { STATUS } from "../as-if-losses";
import type { Draft } from "../draft";
import type { Experience } from "../experience";
import { countWhere, literal } from "../formulas";
import type { Terms } from "../terms";
import type { AsIfYears } from "../years";
import { either, topOf, type Check, type Checks } from "./check";

type Code = "units" | "losses-left-out" | "year-mismatch" | "volume-jump" | "period" | "immature-year" | "trend";

export function addExperienceChecks(
  { programme, sheets }: Draft,
  past: Experience | undefined,
  terms: Terms,
): Checks<Code> {
  const sheet = sheets.Models;
  const years = past?.years;
  const counts = years && years.year.block.rows > 1 ? past.fit?.counts : undefined;
  const volumes = past?.inputs.pastVolume ? undefined : past?.inputs.years?.volume;
  if (years) sheet.section("Checks of the years");
  return {
    units: past && units(past, terms),
    "losses-left-out": past && lossesLeftOut(past),
    "year-mismatch": years && yearMismatch(past, years, programme.basis !== undefined),
    "volume-jump": past && either(volumes && volumeJump(sheet, volumes, past.targetVolume), outgrown(past)),
    period: years && volumes && period(sheet, past, years),
    "immature-year": years && counts && immatureYear(sheet, counts, years.volume),
    trend: years && counts && programme.targetVolume !== undefined ? trend(sheet, past, counts, years.year) : undefined,
  };
}

function yearMismatch({ losses: { year, yearByDate } }: Experience, { calendar }: AsIfYears, hasBasis: boolean) {
  if (!year || !yearByDate) return undefined;
  const count = countWhere(`ISNUMBER(${yearByDate})`, `${year}<>${yearByDate}`);
  const isSaid = hasBasis ? "TRUE" : `OR(${calendar.inception}<>"",${calendar.isAttaching})`;
  return {
    isOpen: `AND(${isSaid},${count}>0)`,
    message: `${count}&" losses have a year other than the treaty year of their date. The years hold."`,
  };
}

function outgrown({ pastVolume, targetVolume }: Experience): Check {
  return {
    isOpen: `${targetVolume}>${MOST_JUMP}*${pastVolume}`,
    message: literal(`The volume priced is over ${MOST_JUMP} times the whole past volume. Check their units.`),
  };
}

function units({ losses: { asIf }, count, largest }: Experience, { cover, deductible }: Terms): Check {
  const isTooHigh = `MIN(${deductible})>${MOST_REACH}*${largest}`;
  const isTooLow = `MAX(${topOf(cover, deductible)})<MINIFS(${asIf},${asIf},">0")`;
  return {
    isOpen: `AND(${count}>0,OR(${isTooHigh},${isTooLow}))`,
    message: literal("The tower lies far from the losses. Check that both are in the same unit."),
  };
}

function lossesLeftOut({ losses: { status } }: Experience): Check {
  const [excluded, outside] = [STATUS.excluded, STATUS.outside].map((word) => countWhere(`${status}="${word}"`));
  return {
    isOpen: `${excluded}+${outside}>0`,
    message: `${excluded}&" excluded, and "&${outside}&" outside the period. No price allows for them."`,
  };
}

function volumeJump(sheet: Sheet, volumes: Ref, target: Ref): Check {
  const all = `${volumes},${target}`;
  const median = sheet.figure("Median volume", `MEDIAN(${all})`, AMOUNT);
  return {
    isOpen: `OR(MAX(${all})>${MOST_JUMP}*${median},${MOST_JUMP}*MIN(${all})<${median})`,
    message: literal("A volume, past or priced, is far from their median. Check its digits and its unit."),
  };
}

function immatureYear(sheet: Sheet, counts: Ref, volumes: Ref): Check {
  const last = counts.block.rows - 1;
  const [count, total] = [counts.at(last), `SUM(${counts})`];
  // P(binomial ≤ count) is the lower tail of a beta. The sandbox's BINOM.DIST overflows at about a thousand trials.
  const tail = `BETA.DIST(1-${volumes.at(last)}/SUM(${volumes}),${total}-${count},${count}+1,TRUE)`;
  const chance = sheet.figure("Chance of so few in the last year", `IF(${count}=${total},1,${tail})`, FINE_FACTOR);
  return {
    isOpen: `${chance}<${IMMATURE_LEVEL}`,
    message: literal(
      "The last year has too few losses for its volume. State its share reported, or prices are too low.",
    ),
  };
}

function period(sheet: Sheet, { losses, count, pastVolume, targetVolume }: Experience, years: AsIfYears): Check {
  const { year, date, counted } = losses;
  const length = years.year.block.rows;
  const yearly = `${count}/${length}`;
  const all = years.table.each(
    "All losses",
    (at) => (year ? countWhere(`${counted}>0`, `${year}=${at(years.year)}`) : "0"),
    AMOUNT,
  );
  const conditions = [`AND(MIN(${all})=0,${yearly}>=${TELLING_COUNT})`];
  if (date) {
    const isDated = `(${counted}>0)*ISNUMBER(${date})`;
    const days = `MAX(IF(${isDated},${date}))-MIN(IF(${isDated},${date}))+1`;
    const dated = sheet.figure(
      "Years that the dates span",
      `IF(${countWhere(isDated)}=0,0,(${days})/${DAYS_A_YEAR})`,
      "0.00",
    );
    const isTelling = `${pastVolume}-${dated}>=MAX(${TELLING_SPELL},${TELLING_COUNT}/(${yearly}))`;
    conditions.push(`IF(AND(${targetVolume}=1,${dated}>0),${isTelling},FALSE)`);
  }
  return {
    isOpen: `OR(${conditions.join()})`,
    message: literal("A long spell of the period has no loss. Check the years observed, or prices are too low."),
  };
}

/**
 * The fitted slope is the one whose mean year of loss is that observed, and that mean rises with the slope. So the slope
 * is past the telling one if the mean lies further from the middle than that slope would put it, and no fit is needed.
 */
function trend(sheet: Sheet, { targetVolume }: Experience, counts: Ref, years: Ref): Check {
  const last = years.block.rows - 1;
  const total = `MAX(SUM(${counts}),1)`;
  const span = `(${years.at(last)}-${years.at(0)}+1)`;
  const slope = sheet.figure(
    "Slope of a telling trend",
    `MAX(${STANDARD_ERRORS}*SQRT(12/(${total}*(${span}^2-1))),2*LN(${TELLING_GROWTH})/(${span}-1))`,
    FINE_FACTOR,
  );
  const telling = sheet.figure(
    "Its shift of the mean year",
    `${span}/2/TANH(${span}*${slope}/2)-0.5/TANH(${slope}/2)`,
    FINE_FACTOR,
  );
  const middle = `(${years.at(0)}+${years.at(last)})/2`;
  const shift = sheet.figure("Shift observed", `SUMPRODUCT(${counts}*(${years}-${middle}))/${total}`, FINE_FACTOR);
  const hasFit = `MAX(${counts.at(0)},${counts.at(last)})<SUM(${counts})`;
  return {
    isOpen: `AND(${targetVolume}=1,${hasFit},ABS(${shift})>${telling})`,
    message: `"The count above the threshold "&IF(${shift}>0,"rises","falls")&" over the years. Index the losses, or scale by volume."`,
  };
}
