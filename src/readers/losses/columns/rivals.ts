// Amounts and years that rival the proposed ones: gross and net, with and without costs, date of loss and treaty year.
// No heading settles which of them a treaty covers.
import { yearOfSerial } from "../../../cells/dates";
import { sampleOf } from "../../table/figures";
import { dayIn, headedYearIn } from "../../table/times";
import { anyOf, fold } from "../../table/words";
import type { Findings } from "../findings";
import { captionsOf, type Table } from "../outline/tables";
import * as Words from "../outline/vocabulary";
import type { Answer } from "../reading";
import { nameOf, SAMPLE, type Column } from "./columns";
import { costsBeside, type Costs } from "./costs";
import { answersFor, isPart, mayHoldLosses, names, type Proposal } from "./proposal";

/** Asks if the cells speak against the proposal, or if every rival is to be confirmed. True if it asked. */
function confirm(findings: Findings, isContradicted: boolean, text: string, answers: readonly Answer[]): boolean {
  const { rivals } = findings.choices;
  const asks = rivals === "ask" || (isContradicted && rivals !== "proposed");
  if (asks) findings.check(text, ...answers);
  return asks;
}

/** What a title says of its losses, and the headings that agree with it. */
const BASES = [
  [anyOf("net(?! (premium|retention)), netto~, neto, nets? de, inur(es?|ing)"), Words.NET],
  [anyOf("(our|company|cedant|cedent|insurer)( s)? share, ~anteil"), Words.SHARE],
] as const;

/** `isDoubted` if something else speaks against the proposal. True if it has asked or told all that is needed. */
export function settleAmounts(
  findings: Findings,
  table: Table,
  all: readonly Column[],
  proposal: Proposal,
  isDoubted: boolean,
): boolean {
  const { columns: taken, combine } = proposal;
  const costs = findings.choices.costColumns ? undefined : costsBeside(proposal, all);
  const usual = answersFor(taken, all);
  if (costs?.indemnity) {
    const { columns, combine } = costs.indemnity;
    const choices = { lossColumns: letters(columns), combine, costColumns: letters(costs.columns) };
    const apart = { label: `${names(columns)}, with the costs beside it`, choices };
    const said =
      proposal.question ??
      `${names(taken)} holds the costs in ${names(costs.columns)}, which a treaty may cover apart.`;
    return confirm(findings, true, `${said} Which are the losses?`, [apart, ...usual]);
  }
  if (isDoubted || taken.length === 0 || combine === "each") return false;

  const last = taken[taken.length - 1];
  const rivals = all.filter((column) => !taken.includes(column) && isOnAnotherBasis(column, last));
  if (rivals.length === 0) return false;
  const claims = captionsOf(findings.grid, table).flatMap((caption) =>
    BASES.flatMap(([says, heads]) => {
      const fits = (column: Column) => heads.test(column.heading.words);
      return says.test(fold(caption)) && !fits(last) ? rivals.filter(fits).map((column) => ({ caption, column })) : [];
    }),
  );
  const asProposed = { label: names(taken), choices: { lossColumns: letters(taken), combine } };
  const alone = (column: Column) => ({
    label: nameOf(column),
    choices: { lossColumns: [column.name], combine: "sum" as const },
  });
  const answers = [...claims.map(({ column }) => alone(column)), asProposed, ...rivals.map(alone)];
  const distinct = [...new Map(answers.map((answer) => [answer.label, answer])).values()];
  const said = claims.length > 0 ? `The list says "${claims[0].caption}".` : "The list has amounts on several bases.";
  if (confirm(findings, claims.length > 0, `${said} Which are the losses that the treaty covers?`, distinct))
    return true;
  findings.note(
    proposal.note ?? `${names(taken)} is taken rather than ${names(rivals)}.`,
    ...distinct.filter(({ label }) => label !== asProposed.label),
  );
  return true;
}

const letters = (columns: readonly Column[]) => columns.map(({ name }) => name);

/** Gross, net, a share or with costs; but no part, no other valuation or price level, and not what is ceded. */
function isOnAnotherBasis(column: Column, taken: Column): boolean {
  const { words, role, isCosts, year } = column.heading;
  const says = (...patterns: RegExp[]) =>
    patterns.some((pattern) => pattern.test(words) !== pattern.test(taken.heading.words));
  return (
    mayHoldLosses(column) &&
    role !== undefined &&
    !isPart(column) &&
    !isCosts &&
    year === taken.heading.year &&
    says(Words.GROSS, Words.NET, Words.SHARE, Words.WITH_COSTS, /\bhundred\b/) &&
    !says(Words.CEDED, Words.INDEXED, Words.PREVIOUS, Words.MOVEMENT) &&
    column.numbers.some((number, row) => number !== taken.numbers[row])
  );
}

/** The columns of the costs that come on top of the losses. */
export function settleCosts(findings: Findings, proposal: Proposal, costs: Costs | undefined): readonly Column[] {
  if (!costs || costs.areInLosses || proposal.combine === "each") return [];
  const [losses, named] = [names(proposal.columns), names(costs.columns)];
  const onTop = { label: "They come on top", choices: { costColumns: letters(costs.columns) } };
  const within = { label: "The losses hold them", choices: { costColumns: [] } };
  const text = `Do the losses in ${losses} hold the costs in ${named}?`;
  if (costs.areInLosses === undefined && !proposal.question && confirm(findings, false, text, [onTop, within]))
    return [];
  // Counted twice, the costs would be a worse fault than left within a total.
  if (costs.areInLosses === undefined && /\b(?:total|gesamt)/.test(proposal.columns[0].heading.words)) {
    findings.note(`${losses} is taken to hold the costs in ${named}.`, onTop);
    return [];
  }
  findings.note(`The costs in ${named} are taken to come on top of the losses.`, within);
  return costs.columns;
}

/** The column of treaty years beside the one that dates the losses. */
export function settleYears(
  findings: Findings,
  table: Table,
  all: readonly Column[],
  time: Column,
): Column | undefined {
  if (findings.choices.statedYearColumn !== undefined) return undefined;
  const rows = sampleOf(table.rowsWithFigures, SAMPLE).map((row) => findings.grid.rows[row]);
  const gaps = ({ index }: Column) =>
    rows.map((cells) => {
      const day = time.content === "dates" ? dayIn(cells[time.index]) : undefined;
      const [own, stated] = [day ? yearOfSerial(day) : headedYearIn(cells[time.index]), headedYearIn(cells[index])];
      return own && stated ? Math.abs(own - stated) : 0;
    });
  // A bare "Year" is the treaty's if it is never more than one off the date's, unlike the year of a building or a car.
  const isShifted = (column: Column) => Math.max(...gaps(column)) === 1;
  const years = all.filter((column) => column.content === "years" && column !== time);
  const stated =
    years.find(({ heading }) => heading.time !== "valuation" && Words.TREATY_YEAR.test(heading.words)) ??
    years.find((column) => column.heading.time === "any" && time.content === "dates" && isShifted(column));
  if (!stated || !gaps(stated).some(Boolean)) return stated;
  const answers = [
    { label: `By ${nameOf(stated)}`, choices: { statedYearColumn: stated.name } },
    { label: `By ${nameOf(time)}`, choices: { statedYearColumn: null } },
  ];
  const said = `${nameOf(stated)} and ${nameOf(time)} put some losses in different years.`;
  const isContradicted = time.content === "dates" && findings.choices.dateColumn === undefined;
  if (!confirm(findings, isContradicted, `${said} How are they counted?`, answers))
    findings.note(`${said} They are counted by ${nameOf(time)}.`, answers[0]);
  return stated;
}
