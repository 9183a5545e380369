// The units that a table states elsewhere than in the heading of a column.
import { sampleOf } from "./figures";
import { roleOf, type Frame, type Vocabulary } from "./frame";
import { hasUnit, type UnitsAround } from "./scales";
import { currencyOf, unitIn } from "./words";

/** As long as "EUR thousands". A longer text in a row is a name or a remark. */
const LONGEST_UNIT = 13;
/** A habit of writing units shows in far fewer rows than this. */
const SAMPLED_ROWS = 500;
const AMOUNT_AND_WORD = /(?<![\p{L}\d-])\d[\d.,]{0,20} ?\p{L}+/gu;

/** `own` is the role of the column. */
export function unitsAround(
  frame: Frame,
  rows: readonly number[],
  vocabulary: Vocabulary<string>,
  own: string | undefined,
  titleUnit?: number,
): UnitsAround {
  // "Premiums in thousands" says nothing of the limits.
  const isAboutOther = (caption: string) => {
    const subject = /^(.{1,30}?) (?:are |sind |sont )?[ie]n /i.exec(caption)?.[1];
    const role = subject && roleOf(vocabulary, subject);
    return role && role !== own;
  };
  const texts = [
    ...new Set(
      sampleOf(rows, SAMPLED_ROWS).flatMap((row) => frame.grid.rows[row].filter((cell) => typeof cell === "string")),
    ),
  ];
  // A column may hold nothing but the unit of its row.
  const captions = [
    ...frame.captions.filter((caption) => !endsInAmount(caption)),
    ...texts.filter((text) => text.length <= LONGEST_UNIT && !/[1-9]/.test(text)),
  ];
  const unitsIn = (each: readonly string[]) => each.flatMap((text) => unitIn(text) ?? []);
  const others = unitsIn([...captions, ...(frame.headings ?? [])]);
  if (texts.some((text) => text.match(AMOUNT_AND_WORD)?.some(hasUnit))) others.push(1e6);
  const stated = unitsIn(captions.filter((caption) => !isAboutOther(caption)));
  return { captions: stated.length === 0 && titleUnit ? [titleUnit] : stated, others };
}

/** "AAD 1000" gives an amount, and "EUR 1000" or "in 1000" a unit. */
function endsInAmount(caption: string): boolean {
  const word = /(\p{L}{3,20}):? 1[.,]?000$/u.exec(caption)?.[1];
  return word !== undefined && !currencyOf(word) && !/^(?:units?|einheit|unité)$/i.test(word);
}
