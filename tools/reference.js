// What the help pages and docs/functions.md have in common. Text in backticks is code.

const RULES = {
  Layers:
    'A layer "C xs D" is given as `cover, deductible`. For no limit, type `unlimited` (or `inf`, `infinity`, `∞`) as ' +
    "the cover, the aggregate limit or the number of reinstatements. A cover of 0 is an error.",
  Blanks:
    "A blank cell is 0 on every platform. An optional argument, shown in brackets, takes its default when it is " +
    "omitted, blank or 0. Only `frequency` and `costOfCapital` keep a 0.",
  Ranges:
    "An argument marked `*` takes a range and gives a result for each cell: a column of layers gives a column of " +
    "prices, and a column against a row gives a grid. A bad cell spoils only its own result. Use this in place of " +
    "Data Tables and Goal Seek, which do not work with add-in functions.",
  Lists:
    "A list may be a column, a row or a block, with a heading above it. Among losses, blanks, zeros, dashes and " +
    "negative amounts are skipped, and so is a band or year whose sum insured or volume is 0. In other lists every " +
    "cell counts, a trailing blank too. Lists that belong together are matched by position. A total at either " +
    "end, or a table in place of its column, is an error. A subtotal or a filtered row passes for a loss: keep it " +
    "out of the range, or let the task pane clean the list.",
  "Numbers as text":
    "`1,500,000.50`, `1.500.000,50`, `1 500 000`, `€1.5m`, `500k` and `20%` are read as numbers. `1,500` and `1.500` " +
    "are read only if another cell of the range shows which mark is the decimal one. Any other text among numbers " +
    "is an error that quotes it.",
  Models:
    "A severity is text, such as `pareto(threshold=100000, alpha=1.6)`, which you can also type or paste as a value. " +
    "A range of losses in its place stands for their empirical distribution. A severity has no losses under its " +
    "threshold, so a lower deductible misses them. Long text continues down the column: pass all its cells. A " +
    "frequency is a Poisson mean or the text of another law, and counts all losses that the severity describes.",
  Options: "Option words ignore case and the spaces around them.",
  Errors:
    "`#VALUE!` means that an argument is wrong or past a limit. `#N/A` means that the question has no answer, as " +
    "with an infinite mean. The cell's error message names the argument and says what to do.",
  Accuracy:
    "Relative errors are at most 1e-10 for closed forms, 1e-9 for roots and integrals, 1e-6 for aggregate means, " +
    "deviations and premiums, and 1e-4 for aggregate probabilities, quantiles and bounds. A function that cannot " +
    "reach its accuracy gives an error.",
  Repeatability: "The same arguments always give the same result. Simulations take a seed.",
  Separators:
    "The examples are in English syntax. Where the decimal mark is a comma, Excel wants semicolons between arguments.",
};

/** Pairs of a family's title and its functions, in order. */
function families(help) {
  const titles = [...new Set(help.map(({ family }) => family))];
  return titles.map((title) => [title, help.filter(({ family }) => family === title)]);
}

function parameterName({ name, optional, broadcast }) {
  const marked = broadcast ? `${name}*` : name;
  return optional ? `[${marked}]` : marked;
}

function signature({ name, parameters }) {
  return `RE.${name}(${parameters.map(parameterName).join(", ")})`;
}

/** An example's result, with two digits fewer than its tolerance promises, and never fewer than three or the whole ones. */
function shownResult({ result, tolerance }) {
  const digits = Math.max(Math.round(-Math.log10(tolerance)) - 2, 3);
  const round = (value) => (Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  return result.map((row) => row.map((value) => (typeof value === "number" ? round(value) : value)));
}

module.exports = { RULES, families, parameterName, shownResult, signature };
