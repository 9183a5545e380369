// Reads the synthetic, model-written lists in layouts/. Each starts with "## name", then "; plain" if it must raise no
// question, and "; years 19 20" for the years of its losses. Cells are parted by "|". "@2021-03-04" is a date cell and
// "'12" is text. "!" marks the cells that add up to the loss of their row, "+" a cell that adds to the loss before it,
// and a line "= 1 2 3" gives the losses where no marks can.
import { readText } from "../../support/text";

export function readLayouts(file) {
  const blocks = readText(file).split(/^## /m).slice(1);
  return blocks.map((block) => {
    const [title, ...lines] = block.trimEnd().split("\n");
    const dateColumns = [];
    let losses = [];
    const given = lines.at(-1).startsWith("= ") && lines.pop().slice(2).split(" ").map(Number);
    const cells = lines.map((line) => {
      let isOpen = false;
      return line.split("|").map((field, column) => {
        const [, mark, text] = /^([!+]?)(.*)$/.exec(field);
        if (mark === "!" && !isOpen) isOpen = losses.push(0) > 0;
        if (mark) losses[losses.length - 1] += Number(text);
        dateColumns[column] ||= text.startsWith("@");
        if (text.startsWith("@")) return Date.parse(text.slice(1)) / 86_400_000 + 25_569;
        return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text.replace(/^'/, "");
      });
    });
    losses = given || losses;
    const years = /; years (.*)/
      .exec(title)?.[1]
      .split(" ")
      .map((year) => Number(year) + (year < 50 ? 2000 : 1900));
    return { name: title.split(";")[0], isPlain: title.includes("; plain"), cells, dateColumns, losses, years };
  });
}

/** "right" at once, "asked" if some answers to three questions at most lead to the losses, "stuck" if none do, or "wrong". */
export function outcomeOf(read, layout, choices = {}, questionsLeft = 3) {
  const { losses, years, questions } = read(layout.cells, { dateColumns: layout.dateColumns, ...choices });
  if (questions.length > 0) {
    const leadsThere = (answer) =>
      ["right", "asked"].includes(outcomeOf(read, layout, { ...choices, ...answer.choices }, questionsLeft - 1));
    return questionsLeft > 0 && questions[0].answers.some(leadsThere) ? "asked" : "stuck";
  }
  const areSame =
    losses.length === layout.losses.length && losses.every((loss, i) => Math.abs(loss / layout.losses[i] - 1) < 1e-9);
  return areSame && (!layout.years || String(years) === String(layout.years)) ? "right" : "wrong";
}
