import { FAMILIES } from "./catalogue";
import { helpFor, type FunctionHelp } from "./worksheet/help";

export const HELP: readonly FunctionHelp[] = FAMILIES.flatMap(({ title, functions }) =>
  functions.map((definition) => helpFor(definition, title)),
);

const wordsIn = (text: string) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The functions whose help has every word of the query: first those that have them in the name, then the summary. */
export function search(query: string): FunctionHelp[] {
  const wanted = wordsIn(query.replace(/^\s*=?\s*re\./i, "")).map((word) => word.replace(/(?<=[^s]{3})s$/, ""));
  const rank = ({ name, family, summary, notes, parameters }: FunctionHelp) => {
    if (wordsIn(name).join() === wanted.join()) return 0;
    const texts = [
      name,
      summary,
      [family, notes, ...parameters.flatMap((parameter) => [parameter.name, parameter.help])].join(" "),
    ];
    const holds = (_: string, depth: number) => {
      const words = wordsIn(texts.slice(0, depth + 1).join(" "));
      // A name may shorten a word, as REINST does.
      return wanted.every((start) =>
        words.some((word) => word.startsWith(start) || (depth === 0 && word.length > 5 && start.startsWith(word))),
      );
    };
    return texts.findIndex(holds) + 1 || Infinity;
  };
  const ranked = HELP.map((help) => ({ help, rank: rank(help) })).filter((entry) => entry.rank < Infinity);
  return ranked.sort((a, b) => a.rank - b.rank).map(({ help }) => help);
}
