// What the sentences and columns of a slip come to, for each layer and for the treaty. Two that disagree, and a term
// that is only half given, are kept as words.
import { agreedOn } from "../../cells/agreement";
import { quote } from "../../core/errors";
import { tidy } from "../table/amounts";
import { datesIn, serialIn } from "../table/sentence";
import type { Basis } from "../table/statements";
import type { TowerTable } from "./choices";
import { withoutBlanks, type Costs, type IndexTerms, type Swing } from "./clauses";
import type { Said } from "./said";

/** Each as a layer of a programme has it. */
export interface SlipTerms {
  readonly minimumPremium?: number;
  readonly indexClause?: IndexTerms | "none";
  readonly brokerage?: number;
  readonly commission?: number;
  readonly noClaimsBonus?: number;
  readonly swing?: Swing;
  readonly timing?: "time";
  /** The slip's words for all that it says of the layer and that is neither read nor plainly harmless. */
  readonly otherTerms?: string[];
}

export interface TreatyFacts {
  /** The Excel serial of its first day. */
  readonly inception?: number;
  readonly basis?: Basis;
  readonly costs?: Costs;
  /** The premium income of the year. */
  readonly volume?: number;
}

/** With the sentences that it leaves open. */
export function treatyOf(table: TowerTable, all: readonly Said[]): { facts: TreatyFacts; open: Said[] } {
  const open: Said[] = [];
  const agreed = <T>(valueOf: (said: Said) => T | undefined): T | undefined => {
    const saying = all.filter((said) => valueOf(said) !== undefined);
    const value = agreedOn(new Set(saying.map(valueOf)));
    if (value === undefined) open.push(...saying);
    return value;
  };
  const dates = all.flatMap(({ words }) => datesIn(words));
  const serialOf = (date?: string) => (date ? serialIn(date, dates, table.choices.dayOrder) : undefined);
  const unclear = all.find(({ inception }) => inception && !serialOf(inception))?.inception;
  if (unclear) {
    table.note(
      `The treaty starts on ${quote(unclear)}, which could have the day or the month first. It is not read.`,
      { label: "Day first", choices: { dayOrder: "day-first" } },
      { label: "Month first", choices: { dayOrder: "month-first" } },
    );
  }
  const latest = Math.max(...all.map(({ income }) => income?.year ?? 0));
  const facts = withoutBlanks({
    inception: agreed(({ inception }) => serialOf(inception)),
    basis: agreed(({ basis }) => basis),
    costs: agreed(({ costs }) => costs),
    volume: agreed(({ income }) => (income?.year === latest ? income.amount : undefined)),
  });
  // The clause is priced from the inception.
  open.push(...all.filter(({ baseDate }) => baseDate && (serialOf(baseDate) ?? NaN) !== facts.inception));
  return { facts, open };
}

/** `premium` is the offer as an amount, if it is known. The last sentence on a term holds. */
export function termsOf(sentences: readonly Said[], open: readonly Said[], premium: number | undefined): SlipTerms {
  const left = new Set(sentences.filter((said) => said.isOpen || open.includes(said)));
  const leave = (says: (said: Said) => unknown) => sentences.filter(says).forEach((said) => left.add(said));
  const last = <T>(valueOf: (said: Said) => T | undefined): T | undefined => {
    const value = sentences.map(valueOf).findLast((each) => each !== undefined);
    leave((said) => (valueOf(said) ?? value) !== value);
    return value;
  };

  const [amount, share] = [last(({ minimumPremium }) => minimumPremium), last(({ minimumShare }) => minimumShare)];
  const minimumPremium = amount ?? (share && premium && tidy(share * premium));
  if (minimumPremium === undefined) leave(({ minimumShare }) => minimumShare);

  const [minimum, maximum, factor, loading] = (["minimum", "maximum", "factor", "loading"] as const).map((member) =>
    last(({ swing }) => swing?.[member]),
  );
  const isWhole = minimum !== undefined && maximum !== undefined && minimum <= maximum;
  if (!isWhole) leave(({ swing }) => swing);

  const index = <Member extends keyof IndexTerms>(member: Member) =>
    last((said) => (said.index === "none" ? undefined : said.index?.[member]));
  // A footnote on the clause is not for a layer that has none.
  const isNone = sentences.findLast((said) => said.index === "none" || said.index?.clause)?.index === "none";
  const clause = isNone ? undefined : index("clause");
  if (!isNone && !clause) leave((said) => said.index);
  const details = () => ({
    margin: clause === "full" ? undefined : index("margin"),
    basis: index("basis"),
    aggregates: index("aggregates"),
    rate: index("rate"),
  });

  const terms = {
    minimumPremium: minimumPremium || undefined,
    indexClause: isNone ? ("none" as const) : clause && withoutBlanks({ clause, ...details() }),
    brokerage: last(({ brokerage }) => brokerage),
    commission: last(({ commission }) => commission),
    noClaimsBonus: last(({ noClaimsBonus }) => noClaimsBonus),
    swing: isWhole ? withoutBlanks({ minimum, maximum, factor, loading }) : undefined,
    timing: last(({ timing }) => timing),
  };
  const otherTerms = [...new Set(sentences.filter((said) => left.has(said)).map(({ words }) => words))];
  return withoutBlanks({ ...terms, otherTerms: otherTerms.length > 0 ? otherTerms : undefined });
}
