// The year in a line above a block of losses.
import { textOf, type Row } from "../../table/grid";
import { readLabel } from "../../table/labels";
import { yearIn } from "../../table/times";
import { fold } from "../../table/words";
import * as Words from "./vocabulary";

const LONGEST_CAPTION = 80;

/** 2019, "Losses 2019", "Year: | 19/20", "1.4.2019 - 31.3.2020"; but not "As at 31.12.2019" or "Losses 2015-2024". */
export function captionYear(row: Row): number | undefined {
  const cells = row.filter((cell) => cell !== null);
  if (cells.length === 1 && yearIn(cells[0])) return yearIn(cells[0]);
  // Beside "Loss" or a name, 2019 could be an amount.
  const isLabelled = cells.length === 2 && yearIn(cells[1]) && Words.TIME.test(fold(textOf(cells[0])));
  if (!isLabelled && (cells.length !== 1 || typeof cells[0] !== "string")) return undefined;
  const text = cells.map(textOf).join(" ");
  if (text.length > LONGEST_CAPTION || /^[*†(]/.test(text) || readLabel(text)?.kind === "total") return undefined;

  const years = (text.match(/(?<![\d,'])(?:\d{4}(?![\d,']|\.\d{3})|(?<![/.])\d\d\/\d\d(?![\d/]))/g) ?? []).flatMap(
    (part) => yearIn(part) ?? [],
  );
  if (years.length === 0 || years.some((year) => year !== years[0] && year !== years[0] + 1)) return undefined;
  const words = fold(text);
  if (Words.VALUED.test(words) || Words.AS_AT.test(words)) return undefined;
  // A line that describes a claim may mention a year too.
  const isBrief = (words.match(/\p{L}{3,}/gu) ?? []).length <= 2;
  return isBrief || Words.TIME.test(words) || Words.CLAIMS.test(words) ? years[0] : undefined;
}
