import { InputError, quote, show } from "../errors";
import type { Work } from "../work";

/** Room for a million amounts with their probabilities, each at full precision. */
export const LONGEST_MODEL_TEXT = 50_000_000;
export const DEEPEST_NESTING = 32;
export const MOST_CALLS = 100_000;

/** A constructor call as it is written. Names are in lower case. */
export interface Call {
  readonly name: string;
  readonly values: Map<string, Value>;
  /** Where its brackets open and close in the text. */
  readonly start: number;
  readonly end: number;
}
export type Value = number | Call | (number | Call)[];

const WORD = /[a-z_][a-z_0-9]*|∞/iy;
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?/iy;
const NAMED_NUMBER = / ?([a-z]+)=(\d{1,30}(?:\.\d{1,30})?)([,)])/y;
const LISTED_NUMBER = new RegExp(`\\s*${NUMBER.source}\\s*,`, "iy");
const NUMBERS_PER_STEP = 32_768;
const SPACE = /\s*/y;

export const UNLIMITED_WORDS: ReadonlySet<string> = new Set(["unlimited", "inf", "infinity", "∞"]);

/** The numbers with which a list starts, and where the text goes on after the last one's comma. */
interface ListStart {
  readonly items: (number | Call)[];
  readonly end: number;
}

/** Reads the syntax of model text in one pass. What the names mean is for `read.ts`. */
export function parseModel(text: string, lists?: ReadonlyMap<number, ListStart>): Call {
  if (text.length > LONGEST_MODEL_TEXT) {
    throw new InputError(`the text is longer than the limit of ${show(LONGEST_MODEL_TEXT)} characters.`);
  }
  const parser = new Parser(text, lists);
  const call = parser.call(parser.word("a model such as pareto(threshold=100000, alpha=1.6)"), 1);
  if (parser.peek() !== "") parser.fail("the end of the text");
  return call;
}

/** The same with pauses. Only lists of numbers can make a text long, so they are read ahead, a step at a time. */
export function* parseModelInSteps(text: string): Work<Call> {
  const lists = new Map<number, ListStart>();
  const isAllowed = text.length <= LONGEST_MODEL_TEXT;
  for (let start = text.indexOf("[") + 1; isAllowed && start > 0 && lists.size < MOST_CALLS;) {
    const items: number[] = [];
    let end = start;
    for (let next = readAhead(text, end, items); next > end; next = readAhead(text, end, items)) {
      end = next;
      yield end / text.length;
    }
    lists.set(start, { items, end });
    start = text.indexOf("[", end) + 1;
  }
  return parseModel(text, lists);
}

/** Adds a step's worth of numbers, each followed by a comma, and gives the place after them. */
function readAhead(text: string, start: number, items: number[]): number {
  let at = start;
  for (let count = 0; count < NUMBERS_PER_STEP; count++) {
    LISTED_NUMBER.lastIndex = at;
    if (!LISTED_NUMBER.test(text)) break;
    const value = Number(text.slice(at, LISTED_NUMBER.lastIndex - 1));
    if (!Number.isFinite(value)) break;
    items.push(value);
    at = LISTED_NUMBER.lastIndex;
  }
  return at;
}

class Parser {
  private at = 0;
  private calls = 0;

  constructor(
    private readonly text: string,
    private readonly lists?: ReadonlyMap<number, ListStart>,
  ) {}

  call(name: string, depth: number): Call {
    if (depth > DEEPEST_NESTING) throw new InputError(`models are nested past the limit of ${DEEPEST_NESTING} levels.`);
    if (++this.calls > MOST_CALLS)
      throw new InputError(`the text has more than the limit of ${show(MOST_CALLS)} models.`);
    const values = new Map<string, Value>();
    this.expect("(");
    const start = this.at;
    if (this.takeNumbers(values) || (values.size === 0 && this.take(")"))) return { name, values, start, end: this.at };
    do {
      const key = this.word("an argument by name, as in alpha=1.6 (with a decimal point and no thousands separators)");
      if (values.has(key)) throw new InputError(`${quote(key)} is given twice in ${quote(name)}.`);
      this.expect("=");
      values.set(key, this.take("[") ? this.list(depth) : this.item(depth));
    } while (this.take(","));
    this.expect(")");
    return { name, values, start, end: this.at };
  }

  word(expected: string): string {
    return (this.match(WORD) ?? this.fail(expected)).toLowerCase();
  }

  /** The next character that is not a space; "" at the end. */
  peek(): string {
    if (this.text.startsWith(" ", this.at)) this.at++;
    if (this.at >= this.text.length) return "";
    const code = this.text.charCodeAt(this.at);
    if (code <= 32 || code > 126) {
      SPACE.lastIndex = this.at;
      if (SPACE.test(this.text)) this.at = SPACE.lastIndex;
    }
    return this.text.charAt(this.at);
  }

  fail(expected: string): never {
    if (this.peek() === "") {
      throw new InputError(`the text ends before ${expected}. If it continues in the cells below, select them all.`);
    }
    const found = quote(this.text.slice(this.at, this.at + 41));
    throw new InputError(`expected ${expected} at character ${this.at + 1}, but found ${found}.`);
  }

  /** Takes the arguments that are plain numbers, each in one step; true if they close the call. The rest go the long way. */
  private takeNumbers(values: Map<string, Value>): boolean {
    for (;;) {
      NAMED_NUMBER.lastIndex = this.at;
      const found = NAMED_NUMBER.exec(this.text);
      if (!found || values.has(found[1])) return false;
      values.set(found[1], +found[2]);
      this.at = NAMED_NUMBER.lastIndex;
      if (found[3] === ")") return true;
    }
  }

  private list(depth: number): (number | Call)[] {
    const { items, end } = this.lists?.get(this.at) ?? { items: [], end: this.at };
    this.at = end;
    if (items.length === 0 && this.take("]")) return items;
    do items.push(this.item(depth));
    while (this.take(","));
    this.expect("]");
    return items;
  }

  private item(depth: number): number | Call {
    const digits = this.match(NUMBER);
    if (digits === undefined) {
      const word = this.word("a number or a model");
      return UNLIMITED_WORDS.has(word) ? Infinity : this.call(word, depth + 1);
    }
    const value = Number(digits);
    if (!Number.isFinite(value)) throw new InputError(`${quote(digits)} is too large a number.`);
    return value;
  }

  private match(pattern: RegExp): string | undefined {
    this.peek();
    const start = (pattern.lastIndex = this.at);
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private take(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.at++;
    return true;
  }

  private expect(mark: string): void {
    if (!this.take(mark)) this.fail(`"${mark}"`);
  }
}
