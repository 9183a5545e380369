// Runs every formula in the README and the manual. In a block of language `excel`, a formula starts with "=", or with
// a name for later formulas to use, and may continue on indented lines. A line that starts with "→" gives its result,
// which must hold to the digits shown.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { CellError } from "./support/addin";
import { evaluate } from "./support/formula";
import { readText } from "./support/text";

const ROOT = join(__dirname, "..");
const manual = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
const pages = ["README.md", ...manual.map((file) => `docs/${file}`)].map((file) => {
  const text = readText(ROOT, file);
  return { file, text, blocks: [...text.matchAll(/^```excel\n(.*?)^```/gms)].map((match) => match[1]) };
});

/** Rows of the cells as they are written: {1, "a"; 2, "b"}, or one cell. */
function writtenCells(text) {
  const rows = [[]];
  for (const token of text.match(/"(?:[^"]|"")*"|#N\/A|#VALUE!|[^\s{},;]+|;/g)) {
    if (token === ";") rows.push([]);
    else rows.at(-1).push(token);
  }
  return rows;
}

/** The cell, written with as many digits as the manual gives it. */
function writtenLike(written = "", cell) {
  if (cell instanceof CellError) return written === cell.code ? written : `${cell.code} ${cell.message}`;
  if (typeof cell === "boolean") return String(cell).toUpperCase();
  if (typeof cell === "string") {
    const text = `"${cell.replaceAll('"', '""')}"`;
    if (!/^\w+\(.*\)$/.test(cell)) return text;
    // So are the numbers in a model's text.
    const numbers = written.match(/\d[\d.]*/g) ?? [];
    return text.replace(/\d[\d.]*/g, (number) => writtenLike(numbers.shift(), Number(number)));
  }
  const [, decimals = "", exponent = 0] = /^-?\d+(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(written) ?? [];
  return Math.abs(cell - Number(written)) <= 0.5001 * 10 ** (exponent - decimals.length) ? written : String(cell);
}

test.each(pages.filter(({ blocks }) => blocks.length))(
  "the formulas of $file give the results shown",
  async ({ blocks }) => {
    const names = new Map();
    for (const entry of blocks.flatMap((block) => block.trim().split(/\n+(?=[^\s→])/))) {
      const [, name, formula, result] = /^(\w*) *(=[^→]+)(?:→(.+))?$/s.exec(entry);
      const cells = await evaluate(formula, names);
      if (name) names.set(name, cells);
      if (name && result === undefined) {
        expect({ formula, errors: cells.flat().filter((cell) => cell instanceof CellError) }).toEqual({
          formula,
          errors: [],
        });
      } else {
        const written = writtenCells(result);
        const actual = cells.map((row, r) => row.map((cell, c) => writtenLike(written[r]?.[c], cell)));
        expect({ formula, result: actual }).toEqual({ formula, result: written });
      }
    }
  },
);

test.each(pages)("$file has no formula outside those blocks, and no broken link", ({ file, text }) => {
  const prose = text.replace(/^```excel\n.*?^```/gms, "");
  expect(prose.match(/=RE\.\w+\([^)\n]*\d.*/g)).toBeNull();
  const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
  expect(links.filter((link) => !existsSync(join(ROOT, dirname(file), link)))).toEqual([]);
});
