// The reasons and signatures on the sheet of the decision. They are no edits: an update takes them along.
import type { CellValue, NewCell, Workbook } from "../../cells/workbook";
import { accepting, JUDGEMENTS, type File } from "../../programme/decision/file";
import type { Filed } from "../../programme/draft/filed";
import { fingerprint } from "../../programme/fingerprint";
import { keysOf } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import { ANOTHER_FINDING } from "../pricing/decision";
import { ACCEPTANCE, CHECKS, FINDING, SIGNATURES } from "../pricing/labels";
import type { Contents, Found } from "./contents";

export interface Note {
  readonly name: string;
  readonly cell: Found;
  /** What the file has for it. */
  held(file: File): string | number | undefined;
  /** The file with another text or figure for it. */
  set(file: File, value: string | number | undefined): File;
}

const textOf = (value: string | number | undefined) => (value === undefined ? undefined : `${value}`);

export function readNotes(sheet: Contents | undefined, rating?: Rating): Note[] {
  const note = (name: string, held: Note["held"], set: Note["set"]) => {
    const cell = sheet?.line(name);
    return cell ? [{ name, cell, held, set }] : [];
  };
  const reviewed = sheet?.line(SIGNATURES.reviewed)?.value;
  const premium = typeof reviewed === "number" ? reviewed : undefined;
  return [
    ...keysOf(JUDGEMENTS).flatMap((topic) =>
      note(
        JUDGEMENTS[topic],
        (file) => file.reasons?.[topic],
        (file, value) => ({ ...file, reasons: { ...file.reasons, [topic]: textOf(value) } }),
      ),
    ),
    ...note(
      SIGNATURES.preparedBy,
      (file) => file.preparedBy,
      (file, value) => ({ ...file, preparedBy: textOf(value) }),
    ),
    ...note(
      SIGNATURES.reviewedBy,
      (file) => file.reviewedBy,
      (file, value) => ({ ...file, reviewedBy: textOf(value), reviewed: premium }),
    ),
    ...note(
      SIGNATURES.reviewed,
      () => undefined,
      (file) => ({ ...file, reviewed: premium }),
    ),
    ...keysOf(CHECKS).flatMap((code) =>
      note(
        ACCEPTANCE.reason(code),
        (file) => file.accepted?.[code]?.reason,
        (file, value) => (rating ? accepting(file, rating, code, textOf(value)) : file),
      ),
    ),
  ];
}

const printOf = (value: CellValue | undefined) => (value === null || value === undefined ? "" : fingerprint(value));

/** For the record of the sheets. */
export function printsOf(notes: readonly Note[]): Record<string, string> {
  return Object.fromEntries(
    notes.flatMap(({ name, cell }) => (cell.value === null ? [] : [[name, printOf(cell.value)]])),
  );
}

/** With what has been typed on the sheet since it was written. Where the pane's text has changed too, it keeps both. */
export function withNotes(file: File, notes: readonly Note[], filed: Filed | undefined): File {
  return notes.reduce((now, { name, cell: { value }, held, set }) => {
    const [written, own] = [filed?.inputs[name] ?? "", held(file)];
    if (printOf(value) === written || (typeof value === "object" && value !== null)) return now;
    const typed = typeof value === "boolean" ? `${value}` : (value ?? undefined);
    const hasBoth = own !== undefined && own !== typed && printOf(own) !== written;
    return set(now, hasBoth ? [own, typed ?? []].flat().join(" / ") : typed);
  }, file);
}

/** Puts each finding of the quote beside the place for its acceptance, as the text that a reason there accepts. */
export async function writeFindings(workbook: Workbook, quote: Contents, decision: Contents): Promise<boolean> {
  const findings = quote.column(FINDING);
  const lines = keysOf(CHECKS).flatMap((code) => {
    const [cell, reason] = [ACCEPTANCE.finding(code), ACCEPTANCE.reason(code)].map((label) => decision.line(label));
    const found = findings.find(({ label }) => label === CHECKS[code])?.value;
    return cell && reason
      ? { cell, reason, text: cell.value === ANOTHER_FINDING || typeof found !== "string" ? cell.value : found }
      : [];
  });
  if (lines.length === 0) return false;
  const plain = (value: CellValue) => (typeof value === "object" ? undefined : value);
  const cells = lines.flatMap(({ text, reason }): NewCell[][] => [
    [{ value: plain(text), style: "note", align: "left" }],
    [{ value: plain(reason.value), style: "input", align: "left" }],
  ]);
  await workbook.write(lines[0].cell, cells);
  return true;
}
