// Reads the synthetic, model-labelled tables in layouts/. Each starts with "## name", then "; asks" if it may raise a
// question, or "; refused" and words of the message if it must not be read. Cells are parted by "|". "@2021-03-04" is
// a date cell, "'12" is text and "\n" a line break. The last line gives the right values, member by member, with "-"
// for one that is missing: "= layer 4m/1m 5m/5m; reinst 2@1 2@0,0.5". A member that is not given must not be read.
// Of a layer's otherTerms it gives the number.
import { InputError } from "../../src/core/errors";
import { readExposure } from "../../src/readers/profile/read-exposure";
import { readTower } from "../../src/readers/tower/read-tower";
import { readYears } from "../../src/readers/years/read-years";
import { readText } from "../support/text";

const membersOf = (items) =>
  Object.fromEntries(
    [...new Set<string>(items.flatMap(Object.keys))].map((name) => [name, items.map((item) => item[name])]),
  );

/** Each gives the questions, and the reading in the members of a layout's last line. */
const READERS = {
  tower(cells, options) {
    const { layers, questions } = readTower(cells, options);
    const terms = layers.map(({ cover, deductible, aad, aal, reinstatements, rates, ...more }) => {
      const { otherTerms, indexClause, swing, ...others } = more;
      const distinct = new Set(rates).size > 1 ? rates : [rates[0]];
      const isDefault = reinstatements === Infinity && !rates[0];
      return {
        layer: [cover, deductible],
        aad: aad || undefined,
        aal: aal < Infinity ? aal : undefined,
        reinst: isDefault ? undefined : [reinstatements, ...(reinstatements > 0 ? distinct : [])],
        otherTerms: otherTerms?.length,
        indexClause: indexClause && (indexClause === "none" ? "none" : Object.values(indexClause).join(":")),
        swing: swing && Object.values(swing),
        ...others,
      };
    });
    return { questions, members: membersOf(terms) };
  },
  years(cells, options) {
    const { years, questions } = readYears(cells, options);
    return { questions, members: membersOf(years) };
  },
  exposure(cells, options) {
    const { table, curve, questions } = readExposure(cells, options);
    return { questions, members: { ...table, ...curve, kind: undefined } };
  },
};

function valueOf(word: string) {
  if (word === "-") return undefined;
  if (!/^[-\d]|^inf/.test(word)) return word;
  return word
    .split(/[/@,]/)
    .map((part) => Number(part.replace("inf", "Infinity").replace("k", "e3").replace("m", "e6")));
}

function cellOf(text: string) {
  if (/^@\d{4}-/.test(text)) return Date.parse(text.slice(1)) / 86_400_000 + 25_569;
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text.replace(/^'(?!000)/, "").replaceAll("\\n", "\n");
}

/** The file's name starts with that of its reader. */
export function readLayouts(folder: string, file: string) {
  const blocks = readText(folder, file).split(/^## /m).slice(1);
  return blocks.map((block) => {
    const [title, ...lines] = block.trimEnd().split("\n");
    const refusal = /; refused (.*)/.exec(title)?.[1];
    const given = refusal ? [] : lines.pop().slice(2).split("; ");
    return {
      name: `${file}: ${title.split(";")[0]}`,
      read: READERS[/^[a-z]+/.exec(file)[0]],
      cells: lines.map((line) => line.split("|").map(cellOf)),
      right: Object.fromEntries(
        given.map((member) => member.split(" ")).map(([name, ...words]) => [name, words.map(valueOf)]),
      ),
      mayAsk: title.includes("; asks"),
      refusal,
    };
  });
}

/** To six digits. An index has no unit, so it is compared from its first value. */
function shown(members): string {
  const lines = Object.entries<unknown[]>(members).flatMap(([name, values = []]) => {
    const base = name === "index" ? Number(values.find(Boolean)) / 100 : 1;
    const digits = (value) => (typeof value === "number" ? Number((value / base).toPrecision(6)) : (value ?? "-"));
    const words = values.map((value) => [value].flat().map(digits).join("/"));
    return words.some((word) => word !== "-") ? `${name} ${words.join(" ")}` : [];
  });
  return lines.sort().join("; ");
}

/** "right" at once, or "asked" if answers to three questions at most lead there. Else "stuck", "refused" or "wrong", and why. */
export function outcomeOf(layout, choices = {}, questionsLeft = 3): string {
  try {
    const { questions, members } = layout.read(layout.cells, choices);
    if (questions.length === 0) return shown(members) === shown(layout.right) ? "right" : `wrong: ${shown(members)}`;
    const leadsThere = (answer) =>
      /^(right|asked)/.test(outcomeOf(layout, { ...choices, ...answer.choices }, questionsLeft - 1));
    return `${questionsLeft > 0 && questions[0].answers.some(leadsThere) ? "asked" : "stuck"}: ${questions[0].text}`;
  } catch (error) {
    if (error instanceof InputError) return `refused: ${error.message}`;
    throw error;
  }
}
