// Tells the header of a list from its captions and its incomplete claims.
import { isFigure } from "../../table/figures";
import type { Grid } from "../../table/grid";
import { headerAround, likeliestLine, readLines, type Glossary, type Header, type Line } from "../../table/header-rows";
import { readLabel } from "../../table/labels";
import { yearIn } from "../../table/times";
import { isAmountRole, isKnown, isNumbering, type Heading } from "./headings";

type HeadingOf = (text: string) => Heading;

/** The table that is being read when a row of words comes. */
interface Above {
  readonly headings: readonly Heading[];
  readonly hasHeader: boolean;
  readonly rowsWithFigures: readonly number[];
}

/** The header among the rows from `from` up to `next`, which is the first with figures, if there is one. */
export function findListHeader(
  grid: Grid,
  from: number,
  next: number,
  above: Above,
  headingOf: HeadingOf,
): Header | undefined {
  if (grid.rows.slice(from, next).every((row) => row.every((cell) => cell === null))) return undefined;
  const glossary = glossaryOf(headingOf);
  const lines = readLines(grid, from, next, glossary);
  const best = likeliestLine(lines);
  if (!best) return undefined;
  if (above.hasHeader && best.texts.every((text, i) => headingOf(text).key === above.headings[i].key)) {
    return { rows: [best.row], texts: best.texts };
  }
  if (above.rowsWithFigures.length > 0) {
    if (!startsTable(best, above, best.row > from, grid.rows[next].filter(isFigure).length, headingOf))
      return undefined;
    // Directly under figures, words that head none are a claim without its amount.
    if (lines[0].over.length === 0) lines[0] = { ...lines[0], headings: [] };
  }
  return headerAround(best, lines, glossary);
}

function glossaryOf(headingOf: HeadingOf): Glossary {
  return {
    knows: (text) => isKnown(headingOf(text)) || headingOf(text).year !== undefined,
    isUnit(text) {
      const { role, currency, unit } = headingOf(text);
      return role === "amount" && (currency ?? unit) !== undefined;
    },
    misleads: (upper, own, isBlankAbove) => misleads(headingOf(upper), headingOf(own), isBlankAbove),
  };
}

/** Among figures, a row of words is more often a caption or an incomplete claim than a header. */
function startsTable(line: Line, above: Above, standsApart: boolean, figures: number, headingOf: HeadingOf): boolean {
  const { headings, known, over } = line;
  if (headings.every((text) => readLabel(text)?.kind === "total" && !headingOf(text).preference)) return false;
  if (headings.length === 1 && readLabel(headings[0])?.strength === "plain" && above.rowsWithFigures.length > 1)
    return false;
  const headsAmounts = over.some((text) => isAmountRole(headingOf(text).role) || yearIn(text));
  const coversAll = over.length === figures && headings.length > 1;
  if (!above.hasHeader)
    return headsAmounts || (known > 1 && over.length > 0) || (coversAll && above.rowsWithFigures.length < 8);
  return known > 1
    ? headsAmounts || (coversAll && figures > 1) || (coversAll && standsApart)
    : standsApart && (headsAmounts || (coversAll && figures > 1));
}

function misleads(group: Heading, own: Heading, isBlankAbove: boolean): boolean {
  const isDefinite = own.isMoney && own.role !== "amount";
  if (!isBlankAbove) return isDefinite && group.role === "other figure";
  if (!isAmountRole(own.role)) return isKnown(own) && group.isMoney;
  if (isNumbering(group) || (isDefinite && isKnown(group) && !isAmountRole(group.role) && !group.time)) return true;
  return own.isMoney && group.time !== undefined && !group.year;
}
