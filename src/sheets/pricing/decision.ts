// The underwriter's sheet: the offer, the reasons and signatures, and the studies as dated values.
import { isAccepted, JUDGEMENTS, STUDIES, type Exhibit, type File } from "../../programme/decision/file";
import { SAME_QUOTE } from "../../programme/decision/line";
import { keysOf } from "../../programme/programme";
import type { WarningCode } from "../../programme/rating";
import { input, type Cell } from "../builder/cell";
import { FINE_RATE, RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { At } from "../builder/table";
import type { Draft } from "./draft";
import { NO_OFFER, NONE } from "./formulas";
import type { Inputs } from "./inputs";
import { ACCEPTANCE, CHECKS, LAYER_FIGURES, OUR_LINE, SIGNATURES } from "./labels";
import type { Premiums } from "./premiums";

/** The cells of a check's acceptance. It holds while there is a reason, and the finding is still that one. */
export type Acceptances = Partial<Record<WarningCode, Readonly<Record<"reason" | "finding", Ref>>>>;

const INCOME_RATE = "0.000%";
const [CURRENT, STALE, LAPSED] = ["current", "STALE: the quote has moved", "LAPSED: the premium has moved"];

/** Stands for a finding that is no longer the one accepted. The filing writes the others in, once the quote shows them. */
export const ANOTHER_FINDING = "(another finding)";

export function addDecision(draft: Draft, inputs: Inputs, premiums: Premiums, file: File): Acceptances {
  addOffer(draft, inputs, premiums);
  addSignatures(draft, premiums, file);
  const acceptances = addAcceptances(draft, file);
  addStudies(draft, inputs, premiums, file);
  return acceptances;
}

function addOffer(
  { programme, sheets, amount }: Draft,
  { tower, volume, targetLossRatio }: Inputs,
  premiums: Premiums,
): void {
  const { ceded, reinstatementShare, premium, offered, profit, targetPremium } = premiums;
  const count = programme.layers.length;
  sheets.Decision.section(
    "The offer",
    "Rates are on the premium income, and for 100% of a layer. Our line is our shares of all.",
  );
  const table = sheets.Decision.table("Layer", [
    ...programme.layers.map((_, i) => `Layer ${i + 1}`),
    { value: OUR_LINE, style: "result" },
  ]);
  /** `of` gives a layer's cell, or the sum over our shares. A figure that lacks an offer or the income has none. */
  const column = (heading: string, format: string, formula: (of: (cells: Ref | string) => string, at?: At) => string) =>
    table.column(heading, (row, at) => {
      const ours = (cells: Ref | string) => `SUMPRODUCT(${tower.share}*${cells})`;
      const isLine = row === count;
      const text = isLine ? formula(ours) : formula((cells) => `1*${at(cells as Ref)}`, at);
      return { formula: `IFERROR(${text},${NO_OFFER})`, format, style: isLine ? "result" : undefined };
    });
  column("Offered rate", INCOME_RATE, (of) => `${of(offered)}/${volume}`);
  column("Technical rate", INCOME_RATE, (of) => `${of(premium)}/${volume}`);
  column(LAYER_FIGURES.adequacy, RATE, (of) => `${of(offered)}/(${of(premium)})`);
  column(LAYER_FIGURES.lossRatio, RATE, (of, at) =>
    at
      ? `${of(ceded)}/(${of(offered)}*(1+${at(reinstatementShare)}))`
      : `${of(ceded)}/${of(`${offered}*(1+${reinstatementShare})`)}`,
  );
  column("Profit of our share", amount, (_, at) => (at ? `1*${at(profit)}` : `SUMPRODUCT(1*${profit})`));
  column("Rate at the target", INCOME_RATE, (of) => `${of(targetPremium)}/${volume}`);
  sheets.Decision.row();
  sheets.Decision.figure(
    "Target loss ratio used",
    `IF(ISNUMBER(${targetLossRatio}),${targetLossRatio},${NONE})`,
    RATE,
    "Type it on the sheet of inputs.",
  );
}

const typed = (text: string | undefined): Cell => ({ ...input(text), align: "left" });

function isSame(now: string, then: Ref | number): string {
  return `ABS(${now}-${then})<=${SAME_QUOTE}*ABS(${then})`;
}

function addSignatures({ sheets, amount, rating }: Draft, { premium }: Premiums, file: File): void {
  const sheet = sheets.Decision;
  sheet.section("Reasons and signatures", "What you type here is kept when the sheets are updated.");
  for (const topic of keysOf(JUDGEMENTS)) sheet.line(JUDGEMENTS[topic], typed(file.reasons?.[topic]));
  sheet.line(SIGNATURES.preparedBy, typed(file.preparedBy));
  const name = sheet.line(SIGNATURES.reviewedBy, typed(file.reviewedBy));
  const reviewed = sheet.input(SIGNATURES.reviewed, file.reviewedBy ? file.reviewed : rating.premium, amount);
  sheet.line("Review", {
    formula: `IF(${name}="","none yet",IF(IFERROR(${isSame(`SUM(${premium})`, reviewed)},FALSE),"holds","${LAPSED}"))`,
    align: "left",
    litUnless: ["none yet", "holds"],
  });
}

function addAcceptances({ sheets, rating }: Draft, file: File): Acceptances {
  const codes = keysOf(CHECKS).filter(
    (code) => file.accepted?.[code] ?? rating.warnings.some((each) => each.code === code),
  );
  if (codes.length === 0) return {};
  sheets.Decision.section(
    "Accepted checks",
    "A reason accepts the finding above it. The check opens again if its finding changes.",
  );
  // A long finding runs on to the right, so its reason stands under it.
  const entries = codes.map((code) => {
    const isLapsed = file.accepted?.[code] && !isAccepted(file, rating, code);
    const finding = sheets.Decision.line(ACCEPTANCE.finding(code), {
      value: isLapsed ? ANOTHER_FINDING : undefined,
      style: "note",
      align: "left",
    });
    return [
      code,
      { finding, reason: sheets.Decision.line(ACCEPTANCE.reason(code), typed(file.accepted?.[code]?.reason)) },
    ] as const;
  });
  return Object.fromEntries(entries);
}

function addStudies(
  draft: Draft,
  { tower: { share } }: Inputs,
  { premium, offered }: Premiums,
  { studies = {} }: File,
): void {
  const sheet = draft.sheets.Decision;
  const now = [
    `SUM(${premium})`,
    `SUMPRODUCT(${share}*${premium})`,
    `SUMPRODUCT(${share}*IF(ISNUMBER(${offered}),${offered},0))`,
  ];
  for (const name of keysOf(STUDIES)) {
    const study = studies[name];
    if (!study) continue;
    sheet.section(STUDIES[name], ...study.notes);
    const holds = `AND(${now.map((figure, i) => isSame(figure, study.stamp[i])).join()})`;
    sheet.row(
      `${STUDIES[name]}: as of`,
      { value: study.date, align: "right" },
      {
        formula: `IF(IFERROR(${holds},FALSE),"${CURRENT}","${STALE}")`,
        align: "left",
        litUnless: [CURRENT],
      },
    );
    for (const exhibit of study.exhibits) addExhibit(draft, exhibit);
  }
}

function addExhibit({ sheets, amount }: Draft, { title, headings, rows }: Exhibit): void {
  sheets.Decision.row();
  const style = (isTotal?: boolean) => (isTotal ? "result" : undefined);
  const table = sheets.Decision.table(
    title,
    rows.map(({ label, isTotal }) => ({ value: label, style: style(isTotal) })),
  );
  headings.slice(1).forEach((heading, j) => {
    table.column(heading, (i) => {
      const { cells, kinds = [], isTotal } = rows[i];
      return {
        value: cells[j] ?? "–",
        format: (kinds.at(j) ?? kinds[0]) === "percentage" ? FINE_RATE : amount,
        style: style(isTotal),
      };
    });
  });
}
