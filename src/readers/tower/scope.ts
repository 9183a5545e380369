// The layers that a footnote speaks of.
import { phrase, type Sentence } from "../table/sentence";
import type { TowerTable } from "./choices";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth"];
const ORDINAL = `(?:\\d\\d?(?:st|nd|rd|th|\\.)|${ORDINALS.join("|")})`;
const AND = "(?:, | and | & | to | ?[-–] ?)";
const NAMED = [
  phrase(`(?:layers?|tranches?|capas?) (\\d\\d?(?:${AND}\\d\\d?)*)(?![\\d%]|[.,]\\d| ?[%@x]| (?:free|reinst))`),
  phrase(`(${ORDINAL}(?:${AND}${ORDINAL})*) (?:layers?|excess|xl|tranches?)\\b`),
];

/** Their places, by their numbers, their names or the footnote's mark. Nothing if it singles none out. */
export function takeLayersNamed(table: TowerTable, sentence: Sentence, caption: string): number[] | undefined {
  const labels = table.rows.map((row) => table.text(row, table.columns[0]).replace(/\*+$/, ""));
  const placesWhere = (test: (place: number) => boolean) => [...labels.keys()].filter(test);
  const before = sentence.rest;
  const [list] = sentence.take(...NAMED) ?? [];
  if (list) {
    const numbers = numbersIn(list);
    const [low, high] = [numbers[0], numbers[numbers.length - 1]];
    const numberOf = (place: number) =>
      /^\D*\d\d?(?:st|nd|rd|th)?\b(?![.,]\d)/.test(labels[place]) ? numbersIn(labels[place])[0] : place + 1;
    const isRange = /to|[-–]/.test(list);
    const found = placesWhere((place) =>
      isRange ? numberOf(place) >= low && numberOf(place) <= high : numbers.includes(numberOf(place)),
    );
    if (found.length > 0) return found;
    sentence.rest = before;
  }
  const isName = (label: string) =>
    /\p{L}{3}/u.test(label) && new Set(labels).size === labels.length && labels.length > 1;
  const byName = placesWhere(
    (place) =>
      isName(labels[place]) &&
      sentence.take(phrase(`${labels[place].replace(/[^\p{L}\d ]/gu, ".")}(?![\\p{L}\\d])`)) !== undefined,
  );
  if (byName.length > 0) return byName;
  const mark = /^\*+/.exec(caption)?.[0];
  const marked = placesWhere((place) =>
    table.columns.some((column) => mark && /\*+$/.exec(table.text(table.rows[place], column))?.[0] === mark),
  );
  return marked.length > 0 ? marked : undefined;
}

function numbersIn(text: string): number[] {
  return (text.toLowerCase().match(/\d+|[a-z]+/g) ?? []).flatMap(
    (word) => Number(word) || ORDINALS.indexOf(word) + 1 || [],
  );
}
