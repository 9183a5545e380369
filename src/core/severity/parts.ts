// Every severity is a weighted list of atoms and smooth stretches. A wrapper only cuts, moves or reweighs that list,
// so a model costs the same to evaluate however deeply it is nested.
import { InputError, show } from "../errors";
import { countUpTo, sum } from "../numerics/arrays";
import type { Atoms, Part } from "./severity";
import { Stretch } from "./stretch";

export function atomAt(amount: number, logWeight = 0): Part {
  return { logWeight, shape: { amounts: [amount], probabilities: [1] } };
}

/** The log of the parts' total weight. */
export function logTotal(parts: readonly Part[]): number {
  const largest = largestOf(parts);
  return largest + Math.log(sum(parts.map((part) => Math.exp(part.logWeight - largest))));
}

/** The parts in the same proportions, with the given total. */
export function weighing(logWeight: number, parts: readonly Part[]): Part[] {
  if (logWeight === -Infinity) return [];
  const less = (amount: number) => (part: Part) => ({ logWeight: part.logWeight - amount, shape: part.shape });
  // In two steps, since the log of a far tail's weight is too large to carry the digits of the total.
  const relative = parts.map(less(largestOf(parts)));
  return relative.map(less(logTotal(relative) - logWeight));
}

function largestOf(parts: readonly Part[]): number {
  return parts.reduce((most, { logWeight }) => Math.max(most, logWeight), -Infinity);
}

/** What the parts have above `lower` and up to `upper`, at its present weight. */
export function between(parts: readonly Part[], lower: number, upper: number): Part[] {
  const inside: Part[] = [];
  for (const { logWeight, shape } of parts) {
    const kept = shape instanceof Stretch ? shape.between(lower, upper) : atomsBetween(shape, lower, upper);
    if (kept) inside.push({ logWeight: logWeight + kept.logWeight, shape: kept.shape });
  }
  return inside;
}

/**
 * The parts of f(X), for an f that never falls and is straight between the cuts: either flat, which gathers the
 * probability in an atom, or of the given slope.
 */
export function mapped(parts: readonly Part[], f: (x: number) => number, cuts: readonly number[], slope = 1): Part[] {
  const edges = [-Infinity, ...cuts, Infinity];
  const move = ({ logWeight, shape }: Part): Part => {
    if (!(shape instanceof Stretch)) {
      return {
        logWeight,
        shape: { amounts: movedAmounts(shape.amounts, f), probabilities: shape.probabilities },
      };
    }
    const [low, high] = [f(shape.low), f(shape.high)];
    const moved = low < high ? shape.moved(low, high, slope) : undefined;
    return moved && moved.kept > 0 ? { logWeight, shape: moved } : atomAt(low, logWeight);
  };
  const moved: Part[] = [];
  for (const part of parts) {
    if (!(part.shape instanceof Stretch)) moved.push(move(part));
    else for (let i = 1; i < edges.length; i++) moved.push(...between([part], edges[i - 1], edges[i]).map(move));
  }
  return moved;
}

function movedAmounts(amounts: ArrayLike<number>, f: (x: number) => number): Float64Array {
  const moved = new Float64Array(amounts.length);
  for (let i = 0; i < moved.length; i++) moved[i] = f(amounts[i]);
  return moved;
}

/** Whether `mapped` would keep every finite amount finite. */
export function staysFinite(parts: readonly Part[], f: (x: number) => number, slope = 1): boolean {
  return parts.every((part) => {
    const scale = part.shape instanceof Stretch ? slope * part.shape.scale : 1;
    return (
      scale > 1e-305 && scale < Infinity && f(highestOf(part) < Infinity ? highestOf(part) : lowestOf(part)) < Infinity
    );
  });
}

export function lowestOf({ shape }: Part): number {
  return shape instanceof Stretch ? shape.low : shape.amounts[0];
}

export function highestOf({ shape }: Part): number {
  return shape instanceof Stretch ? shape.high : shape.amounts[shape.amounts.length - 1];
}

function atomsBetween(atoms: Atoms, lower: number, upper: number): Part | undefined {
  const [first, end] = [countUpTo(atoms.amounts, lower), countUpTo(atoms.amounts, upper)];
  if (end <= first) return undefined;
  if (end - first === atoms.amounts.length) return { logWeight: 0, shape: atoms };
  const slice = (values: ArrayLike<number>) =>
    (values instanceof Float64Array ? values : new Float64Array(values)).subarray(first, end);
  const shape = { amounts: slice(atoms.amounts), probabilities: slice(atoms.probabilities) };
  return { logWeight: Math.log(sum(shape.probabilities)) - Math.log(sum(atoms.probabilities)), shape };
}

const MOST_PARTS = 20_000;

export function checkPartCount(name: string, count: number): void {
  if (count <= MOST_PARTS) return;
  throw new InputError(
    `${name} would give the model more than ${show(MOST_PARTS)} parts, which is the limit. Group them.`,
  );
}
