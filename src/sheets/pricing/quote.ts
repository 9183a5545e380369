// The first sheet: the quote, and the checks on it.
import { DATE_FORMAT } from "../../cells/dates";
import { keysOf, type Programme } from "../../programme/programme";
import { otherTermsOf } from "../../programme/tower";
import type { Cell } from "../builder/cell";
import { AMOUNT, FINE_RATE, RATE, WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { At } from "../builder/table";
import type { Check, Checks } from "./checks/check";
import type { Acceptances } from "./decision";
import type { Draft } from "./draft";
import { NO_FIGURE, NO_OFFER, NONE, orDefault, orNone, UNLIMITED } from "./formulas";
import type { Inputs } from "./inputs";
import {
  ACCEPTED,
  CHECK_STATE,
  CHECKS,
  EDITED,
  FINDING,
  OUR_LINE,
  FORMULAS_NOTE,
  LAYER_FIGURES,
  OPEN,
  VERSION_LINE,
} from "./labels";
import type { Selection } from "./methods";
import type { Premiums } from "./premiums";
import { PASSED } from "./input-tests";
import { annualLimit } from "./terms";

export interface Stamp {
  /** As 2026-12-18. Text, so that it reads the same in a workbook that counts its days from 1904. */
  readonly date: string;
  readonly version: string;
}

export interface Quoted {
  readonly inputs: Inputs;
  readonly selection: Selection;
  readonly premiums: Premiums;
  readonly checks: Checks;
  /** Open while an input is refused. */
  readonly refusal: Check;
  readonly guard: Check;
  readonly acceptances: Acceptances;
}

/** The head of the quote, as far as it comes from the programme: its title, and lines by their labels. */
export function factsOf({ name, currency, unit = 1, year }: Programme) {
  const orElse = (text: string | undefined, fallback: string) => (text?.trim() ? text.trim() : fallback);
  return {
    title: orElse(name, "Excess-of-loss quote"),
    Currency: orElse(currency, "not stated"),
    Unit: unit,
    "Year priced": year,
  };
}

/** Gives the rows of its figures. */
export function addQuote(draft: Draft, quoted: Quoted, { date, version }: Stamp): Ref {
  const { programme } = draft;
  const years = quoted.inputs.past?.years;
  const sheet = draft.sheets.Quote;
  const { title, Currency: currency, Unit: unit, "Year priced": year } = factsOf(programme);
  sheet.title(title);
  sheet.note(FORMULAS_NOTE);
  sheet.row();
  sheet.line("Currency", { value: currency, align: "left" });
  sheet.line("Unit", { value: unit, format: Number.isInteger(unit) ? AMOUNT : undefined, align: "left" });
  const yearPriced = years && "yearPriced" in years.level ? years.level.yearPriced : undefined;
  const priced: Cell = yearPriced ? { formula: `${yearPriced}` } : { value: year };
  // The dates stand beside the year, and add no row: users' formulas point at the cells under it.
  const dated = (label: string, formula: string): Cell[] => [
    { value: label, style: "note", align: "right" },
    { formula, format: DATE_FORMAT, align: "right" },
  ];
  const dates = years
    ? [
        ...dated("from", orDefault(years.inception, `DATE(${yearPriced ?? year},1,1)`)),
        ...dated("as at", orDefault(years.asAt, '"not stated"')),
      ]
    : [];
  if (year !== undefined) sheet.row("Year priced", { ...priced, format: WHOLE, align: "left" }, ...dates);
  sheet.line("Date", { value: date, align: "left" });
  sheet.line(VERSION_LINE, { value: version, align: "left" });
  sheet.line("Open checks", {
    formula: () =>
      `ROWS(${states})-COUNTIF(${states},"${PASSED}")-COUNTIF(${states},${NONE})-COUNTIF(${states},"${ACCEPTED}")`,
    format: WHOLE,
    litUnless: [0],
    align: "left",
  });
  const head = sheet.whole.block.rows;
  addLayers(draft, quoted);
  addOffer(draft, quoted);
  const figures = sheet.whole.rows(head, sheet.whole.block.rows - head);
  const states = addChecks(draft, quoted);
  addOtherTerms(draft);
  return figures;
}

function addOtherTerms({ programme: { layers }, sheets }: Draft): void {
  const terms = otherTermsOf(layers);
  if (terms.length > 0) sheets.Quote.section("Terms of the slip that are not priced");
  for (const { words, places } of terms)
    sheets.Quote.row(`${places.length > 1 ? "Layers" : "Layer"} ${places.map((i) => i + 1).join(", ")}`, words);
}

function addLayers({ programme: { layers }, sheets, amount }: Draft, { inputs, selection, premiums }: Quoted): void {
  const { tower, volume } = inputs;
  const clause = (inputs.payout?.clause ?? inputs.slip.clause) ? " The terms are before the index clause." : "";
  sheets.Quote.section(
    "Quote",
    `The selected loss, and the 90% interval of its true value, are before AAD and annual limit. The rate is on premium income.${clause}`,
  );
  const table = sheets.Quote.table("Layer", [
    ...layers.map((_, i) => `Layer ${i + 1}`),
    { value: "Total", style: "result" },
  ]);
  /** `total` gets the cells above it. */
  const column = (heading: string, formula: (at: At) => string, format?: string, total?: (above: Ref) => string) => {
    const cells: Ref = table.column(heading, (row, at) =>
      row < layers.length
        ? { formula: formula(at), format }
        : { formula: total && (() => total(cells.rows(0, layers.length))), format, style: "result" },
    );
    return cells;
  };
  const sum = (above: Ref) => `SUM(${above})`;

  column("Cover", (at) => `${at(tower.cover)}`, amount);
  column("Deductible", (at) => `${at(tower.deductible)}`, amount);
  column("AAD", (at) => `${at(tower.aad)}`, amount);
  column("Annual limit", (at) => annualLimit(at(tower.cover), at(tower.reinstatements), at(tower.aal)), amount);
  column("Reinstatements", (at) => reinstatementsInWords(at(tower.reinstatements), at(tower.rates)));
  column(LAYER_FIGURES.selected, (at) => `${at(selection.selected)}`, amount, sum);
  const premium = column(LAYER_FIGURES.premium, (at) => `${at(premiums.premium)}`, amount, sum);
  const over = (amount: Ref, base: Ref) => `IF(ISNUMBER(${base}),${amount}/${base},${NONE})`;
  const total = premium.at(layers.length);
  column(
    LAYER_FIGURES.rate,
    (at) => over(at(premium), volume),
    "0.000%",
    () => over(total, volume),
  );
  column(LAYER_FIGURES.rateOnLine, (at) => over(at(premium), at(tower.cover)), FINE_RATE);
  // They come last, since users' formulas point at the columns before them.
  for (const end of ["selectedLow", "selectedHigh"] as const)
    column(LAYER_FIGURES[end], (at) => `${at(selection[end])}`, amount);
}

/** "2 at 100%", "2 at 0/100%", "unlimited free" or "none". */
function reinstatementsInWords(count: Ref, rates: Ref): string {
  const percentages = `TEXTJOIN("/",TRUE,IF(ISNUMBER(${rates}),ROUND(100*${rates},2),""))&"%"`;
  const paid = `IF(SUM(${rates})=0," free"," at "&${percentages})`;
  return `IF(${count}=0,"none",IF(${count}=${UNLIMITED},${UNLIMITED},${count})&${paid})`;
}

function addOffer({ programme, sheets, amount }: Draft, { inputs: { tower, volume }, premiums }: Quoted): void {
  const { share } = tower;
  const { ceded, reinstatementShare, premium, offered, profit } = premiums;
  sheets.Quote.section(
    "Share and offer",
    "The offer is for 100%. Its loss ratio is gross and undiscounted; the profit is for the share. Adequacy is offer over premium.",
  );
  const count = programme.layers.length;
  const table = sheets.Quote.table("Layer", [
    ...programme.layers.map((_, i) => `Layer ${i + 1}`),
    { value: OUR_LINE, style: "result" },
  ]);
  const column = (heading: string, formula: (at: At) => string, format: string, total?: string) =>
    table.column(heading, (row, at) =>
      row < count ? { formula: formula(at), format } : { formula: total, format, style: "result" },
    );
  const ofOffer = (heading: string, formula: (at: At) => string, format: string, total?: string) =>
    column(
      heading,
      (at) => `IF(${at(offered)}=${NO_OFFER},${NO_OFFER},${formula(at)})`,
      format,
      total && `IFERROR(${total},${NO_OFFER})`,
    );
  const ours = (cells: Ref) => `SUMPRODUCT(${share}*${cells})`;
  column("Share", (at) => `${at(share)}`, FINE_RATE);
  column("Technical, our share", (at) => `${at(share)}*${at(premium)}`, amount, ours(premium));
  ofOffer(LAYER_FIGURES.offered, (at) => `${at(offered)}`, amount);
  ofOffer(LAYER_FIGURES.lossRatio, (at) => `${at(ceded)}/(${at(offered)}*(1+${at(reinstatementShare)}))`, RATE);
  ofOffer(LAYER_FIGURES.profit, (at) => `${at(profit)}`, amount, `SUMPRODUCT(1*${profit})`);
  ofOffer("Offered, our share", (at) => `${at(share)}*${at(offered)}`, amount, ours(offered));
  ofOffer("Offered rate", (at) => `IF(ISNUMBER(${volume}),${at(offered)}/${volume},${NONE})`, "0.000%");
  ofOffer(
    LAYER_FIGURES.adequacy,
    (at) => orNone(`${at(offered)}/${at(premium)}`),
    RATE,
    `${ours(offered)}/${ours(premium)}`,
  );
}

/** Gives their states. A check that cannot be worked out shows its error, and counts as open. */
function addChecks({ sheets }: Draft, { checks, refusal, guard, acceptances }: Quoted): Ref {
  const rows = [
    { ...refusal, label: "Inputs", isOfPrice: false, acceptance: undefined },
    { ...guard, label: EDITED, isOfPrice: false, acceptance: undefined },
    ...keysOf(CHECKS).flatMap((code) => {
      const check = checks[code];
      return check ? { ...check, label: CHECKS[code], isOfPrice: true, acceptance: acceptances[code] } : [];
    }),
  ];
  const unlessRefused = (row: number, formula: string, otherwise: string) =>
    rows[row].isOfPrice ? `IF(${refusal.isOpen},${otherwise},${formula})` : formula;
  sheets.Quote.section("Checks");
  const table = sheets.Quote.table(
    "Check",
    rows.map(({ label }) => label),
  );
  const states = table.column({ value: CHECK_STATE, align: "left" }, (row, at) => ({
    formula() {
      const { acceptance: cells } = rows[row];
      const open = cells
        ? `IF(AND(${cells.reason}<>"",${cells.finding}=${at(findings)}),"${ACCEPTED}","${OPEN}")`
        : `"${OPEN}"`;
      return unlessRefused(row, `IF(${at(findings)}="","${PASSED}",${open})`, NONE);
    },
    litUnless: [PASSED, NO_FIGURE, ACCEPTED],
  }));
  const findings: Ref = table.each({ value: FINDING, align: "left" }, (_, row) =>
    unlessRefused(row, `IF(${rows[row].isOpen},${rows[row].message},"")`, '""'),
  );
  return states;
}
