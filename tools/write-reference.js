// Writes docs/functions.md from the built functions: node tools/write-reference.js [folder of functions.js]
const { readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { registeredHelp } = require("./functions-metadata");
const { families, parameterName, RULES, shownResult, signature } = require("./reference");

const REFERENCE = join(__dirname, "../docs/functions.md");

/** Help is plain text, in which these characters mean nothing. */
const escape = (text) => text.replace(/[\\`*|<[]|(?<!\w)_|_(?!\w)/g, "\\$&");
const constant = (value) =>
  typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
const link = ({ name }) => `[${name}](#${name.toLowerCase()})`;
const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

function entry(help) {
  const { name, summary, notes, parameters, example } = help;
  const rows = shownResult(example).map((row) => row.map(constant));
  const result = rows.flat().length === 1 ? rows[0][0] : `{${rows.join(";")}}`;
  return [
    `### ${name}`,
    `\`${signature(help)}\``,
    escape(`${summary} ${notes}`.trim()),
    table(
      ["Argument", "Meaning"],
      parameters.map((parameter) => [`\`${parameterName(parameter)}\``, escape(parameter.help)]),
    ),
    ["```excel", example.formula, `→ ${result}`, "```"].join("\n"),
  ];
}

function referenceText(help) {
  const grouped = families(help);
  const blocks = [
    "<!-- Generated: edit src/functions/families/ or tools/reference.js, and run npm run reference -->",
    "# Function reference",
    "## Rules for every function",
    Object.entries(RULES)
      .map(([topic, text]) => `- **${topic}.** ${text}`)
      .join("\n"),
    "## Contents",
    table(
      ["Family", "Functions"],
      grouped.map(([title, functions]) => [title, functions.map(link).join(", ")]),
    ),
    // A plain "Pareto" would take the anchor of the function PARETO.
    ...grouped.flatMap(([title, functions]) => [`## Functions: ${title}`, ...functions.flatMap(entry)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}

if (require.main === module) {
  const script = readFileSync(join(process.argv[2] ?? join(__dirname, "../dist"), "functions.js"), "utf8");
  writeFileSync(REFERENCE, referenceText(registeredHelp(script)));
}

module.exports = { REFERENCE, referenceText };
