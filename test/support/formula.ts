// Evaluates the formulas of the manual against the built bundle: calls, constants, names, arithmetic, INDEX and VSTACK.
import { call, CellError } from "./addin";

const TOKEN = /"(?:[^"]|"")*"|\d[\d.]*(?:e[-+]?\d+)?%?|[\w.]+|\S/gi;
const OPERATORS = [
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b },
];
const BUILT_IN = {
  INDEX: (range, [[row]], [[column]] = [[1]]) =>
    (row ? [range[row - 1]] : range).map((cells) => (column ? [cells[column - 1]] : cells)),
  VSTACK: (...ranges) => ranges.flat(),
  MAX: (...ranges) => [[Math.max(...ranges.flat(2).filter((cell) => typeof cell === "number"))]],
  SUM: (...ranges) => [[ranges.flat(2).reduce((sum, cell) => sum + (typeof cell === "number" ? cell : 0), 0)]],
};

/** Resolves to a rectangle of cells. `names` holds the ranges that the formula may name. */
export async function evaluate(formula, names = new Map()) {
  const tokens = formula.replace(/^=/, "").match(TOKEN);
  const take = (token) => tokens[0] === token && tokens.shift();

  function constant() {
    if (take("-")) return -constant();
    const token = tokens.shift();
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (token === "TRUE" || token === "FALSE") return token === "TRUE";
    if (!/^\d/.test(token)) throw new Error(`unknown name ${token} in ${formula}`);
    return token.endsWith("%") ? Number(`${token.slice(0, -1)}e-2`) : Number(token);
  }

  async function operand() {
    if (take("{")) {
      const rows = [[constant()]];
      while (!take("}")) {
        if (tokens.shift() === ";") rows.push([]);
        rows.at(-1).push(constant());
      }
      return rows;
    }
    if (take("(")) return (await argumentList())[0];
    if (tokens[1] !== "(") return names.has(tokens[0]) ? names.get(tokens.shift()) : [[constant()]];
    const [name] = tokens.splice(0, 2);
    const args = await argumentList();
    const failed = args.flat(2).find((cell) => cell instanceof CellError);
    if (failed) return [[failed]];
    return name.startsWith("RE.") ? call(name.slice(3), args) : BUILT_IN[name](...args);
  }

  async function argumentList() {
    const args = [];
    do args.push(tokens[0] === "," || tokens[0] === ")" ? undefined : await expression());
    while (take(","));
    if (!take(")")) throw new Error(`cannot read ${formula} at ${tokens[0]}`);
    return args;
  }

  async function expression(level = 0) {
    if (level === OPERATORS.length) return operand();
    let left = await expression(level + 1);
    while (OPERATORS[level][tokens[0]]) {
      const apply = OPERATORS[level][tokens.shift()];
      const sides = [left, await expression(level + 1)];
      const larger = sides[0].flat().length >= sides[1].flat().length ? sides[0] : sides[1];
      const at = (range, r, c) => range[r % range.length][c % range[0].length];
      left = larger.map((row, r) => row.map((_, c) => apply(...sides.map((side) => at(side, r, c)))));
    }
    return left;
  }

  const result = await expression();
  if (tokens.length) throw new Error(`cannot read ${formula} at ${tokens[0]}`);
  return result;
}
