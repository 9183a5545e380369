// The static pages behind Excel's help links.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { families, parameterName, RULES, shownResult, signature } = require("./reference");

const POLICY = "default-src 'none'; style-src 'self'; base-uri 'none'; form-action 'none'";

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const prose = (text) => escape(text).replace(/`([^`]+)`/g, "<code>$1</code>");
const link = (name) => `<a href="${name}.html">RE.${name}</a>`;
const definitions = (pairs) =>
  `<dl>${pairs.map(([term, text]) => `\n<dt>${term}</dt><dd>${text}</dd>`).join("")}\n</dl>`;

function page(title, body) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="stylesheet" href="help.css">
</head>
<body>
${body}
</body>
</html>
`;
}

function indexPage(help) {
  const sections = families(help).map(([title, functions]) => {
    const entries = functions.map(({ name, summary }) => [link(name), escape(summary)]);
    return `<h2>${escape(title)}</h2>\n${definitions(entries)}`;
  });
  const rules = definitions(Object.entries(RULES).map(([topic, text]) => [escape(topic), prose(text)]));
  const body = `<h1>XL Pricer functions</h1>\n<h2 id="rules">Rules for every function</h2>\n${rules}`;
  return page("XL Pricer functions", `<main>\n${body}\n${sections.join("\n")}\n</main>`);
}

function functionPage(entry, names) {
  const { name, summary, notes, parameters, example } = entry;
  const linked = (text) =>
    escape(text).replace(/RE\.([A-Z_]+)/g, (mention, other) =>
      names.has(other) && other !== name ? link(other) : mention,
    );
  const rows = shownResult(example).map(
    (row) => `<tr>${row.map((value) => `<td>${escape(value)}</td>`).join("")}</tr>`,
  );
  return page(
    `RE.${name}: XL Pricer`,
    `<nav><a href="index.html">All functions</a></nav>
<main>
<h1>RE.${name}</h1>
<p>${linked(summary)}</p>
<pre>${escape(signature(entry))}</pre>
${notes && `<p>${linked(notes)}</p>`}
<h2>Arguments</h2>
${definitions(parameters.map((parameter) => [`<code>${parameterName(parameter)}</code>`, linked(parameter.help)]))}
<p>An argument in brackets is optional. One marked * takes a range, and gives a result for each cell. See the
<a href="index.html#rules">rules for every function</a>.</p>
<h2>Example</h2>
<pre>${escape(example.formula)}</pre>
<div class="result" role="group" aria-label="Result" tabindex="0"><table>
<caption>Result</caption>
${rows.join("\n")}
</table></div>
</main>`,
  );
}

/** The content of each file, by its name, from the `FunctionHelp` of all functions. */
function helpPages(help) {
  const names = new Set(help.map(({ name }) => name));
  return {
    "index.html": indexPage(help),
    "help.css": readFileSync(join(__dirname, "help.css"), "utf8"),
    ...Object.fromEntries(help.map((entry) => [`${entry.name}.html`, functionPage(entry, names)])),
  };
}

module.exports = { helpPages };
