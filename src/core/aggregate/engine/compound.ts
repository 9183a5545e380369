// The year's total on a lattice, by whichever of recursion and transform is safe and cheaper.
import { firstIndex } from "../../numerics/arrays";
import { Chernoff } from "./chernoff";
import type { Count } from "./counts";
import type { Lattice } from "./lattice";
import { NodeLaw } from "./node-law";
import { canRecurse, recurse } from "./recursion";
import { invert } from "./transform";

/** The most nodes in a lattice or a transform, which keeps a call under a second and 200 MB. */
export const MOST_NODES = 1 << 21;

/** A probability that no result can feel, even after a tilt has magnified it by 1/WRAPPED. */
const NEGLIGIBLE = 1e-26;
/** The probability that may wrap round a transform, as a share of P(S > 0). */
const WRAPPED = 1e-14;
/** What a transform leaves of a tail sum, as a share of its tilted scale. */
const ROUNDING = 1e-14;
/** A recursion this short costs less than planning a transform. */
const SHORT_RECURSION = 200_000;
/** Where small tails matter, a recursion up to this long is preferred, as it keeps them whatever their shape. */
const LONG_RECURSION = 20_000_000;
const MOST_PASSES = 12;

/** Asks for relative accuracy in small probabilities. */
export interface Depth {
  /** The node where the range of interest starts. */
  readonly from: number;
  /** Tails count down to this share of the tail there, or to `floor` if that is more. */
  readonly share: number;
  readonly floor: number;
}

/** The law up to node `last`, to about 1e-13 of P(S > 0); undefined if that takes more than `mostNodes`. */
export function compound(count: Count, tails: Lattice, last: number, mostNodes = MOST_NODES): NodeLaw | undefined {
  const positive = -Math.expm1(count.realLogPgf(-tails[0]));
  if (last * tails.length <= SHORT_RECURSION && last < 4096 && canRecurse(count, tails)) {
    return new NodeLaw(0, recurse(count, tails, last), { positive });
  }
  return compoundByTransform(count, tails, last, mostNodes);
}

export function compoundByTransform(count: Count, tails: Lattice, last: number, mostNodes = MOST_NODES) {
  const positive = -Math.expm1(count.realLogPgf(-tails[0]));
  const chernoff = new Chernoff(count, tails);
  const window = findWindow(chernoff, count, tails, NEGLIGIBLE);
  if (!window || window.first > last) return new NodeLaw(last, new Float64Array(1), { beyond: 1 });
  const { first } = window;
  const end = Math.min(last, window.last);
  const whole = sizeFor(window.last - first + 1);
  const size = Math.min(whole, sizeFor(2 * (end - first + 1)));
  if (size > mostNodes) return undefined;
  const excess = size === whole ? 0 : chernoff.saddle(first + size, 1).logChance - Math.log(WRAPPED * positive);
  const tilt = -Math.max(excess, 0) / size;
  const masses = new Float64Array(end - first + 1);
  invert(
    count,
    tails,
    { size, tilt, cumulant: chernoff.cumulant(tilt) },
    { masses, offset: first, from: first, to: end },
  );
  return new NodeLaw(first, masses, end === window.last ? { beyond: beyond(count, tails) } : { positive });
}

/** As `compound`, with relative accuracy in both tails. `last` may be `Infinity` when the lattice holds all losses. */
export function compoundDeeply(
  count: Count,
  tails: Lattice,
  last: number,
  depth: Depth,
  mostNodes = MOST_NODES,
): NodeLaw | undefined {
  const chernoff = new Chernoff(count, tails);
  const bulk = findWindow(chernoff, count, tails, NEGLIGIBLE);
  if (!bulk || bulk.first > last) return new NodeLaw(last, new Float64Array(1), { beyond: 1 });
  const rest = { beyond: beyond(count, tails) };
  const end = Math.max(chernoff.window(Math.min(depth.floor, NEGLIGIBLE)).last, bulk.last);
  if (end * tails.length <= LONG_RECURSION && end <= mostNodes && canRecurse(count, tails)) {
    return new NodeLaw(0, recurse(count, tails, end), rest);
  }
  const offset = bulk.first;
  const masses = new Float64Array(Math.min(end - offset + 1, 2 * mostNodes));
  const passes: { tilt: number; cumulant: number }[] = [];
  const scale = -Math.expm1(count.realLogPgf(-tails[0]));
  const noiseOf = ({ tilt, cumulant }: (typeof passes)[0], node: number) =>
    ROUNDING * Math.exp(cumulant - tilt * node) * (tilt === 0 ? scale : 1);
  const noiseAt = (node: number) => Math.min(...passes.map((pass) => noiseOf(pass, node)));

  /** Overwrites the masses wherever this tilt leaves less rounding than the earlier ones. */
  const run = (tilt: number): boolean => {
    const window = chernoff.window(1e-17 * (tilt === 0 ? scale : 1), tilt);
    const pass = { size: sizeFor(window.last - window.first + 1), tilt, cumulant: chernoff.cumulant(tilt) };
    if (!(pass.size <= mostNodes && Number.isFinite(pass.cumulant))) return false;
    let from = Math.max(window.first, offset);
    let to = Math.min(window.last, offset + masses.length - 1);
    const better = (i: number) => noiseOf(pass, from + i) < noiseAt(from + i);
    if (tilt > 0) from += firstIndex(to - from + 1, better);
    if (tilt < 0) to = from + firstIndex(to - from + 1, (i) => !better(i)) - 1;
    invert(count, tails, pass, { masses, offset, from, to });
    passes.push(pass);
    return true;
  };

  if (!run(0)) return undefined;
  let law = new NodeLaw(offset, masses, rest);
  if (last < Infinity && law.below(last) < 1e-4) run(chernoff.saddle(last, -1).tilt);
  // Each further pass is centred where the tail has sunk to a million times the rounding.
  for (let frontier = -1; ;) {
    law = new NodeLaw(offset, masses, rest);
    const sunk = (margin: number) =>
      offset + firstIndex(masses.length, (i) => law.above(offset + i) < margin * noiseAt(offset + i));
    const next = sunk(1e6);
    const lost = sunk(10);
    const noise = lost > Math.min(last, law.last) ? 0 : 10 * noiseAt(lost);
    const enough =
      next > Math.min(last, law.last) || noise <= Math.max(depth.share * law.above(depth.from), depth.floor);
    if (enough || next <= frontier || passes.length >= MOST_PASSES || !run(chernoff.saddle(next, 1).tilt)) {
      if (noise > 0) masses.fill(0, lost - offset + 1);
      return new NodeLaw(offset, masses, rest, noise);
    }
    frontier = next;
  }
}

/** Where the total lies but for a negligible share; undefined if nearly every year has a loss beyond the lattice. */
function findWindow(chernoff: Chernoff, count: Count, tails: Lattice, share: number) {
  if (count.realLogPgf(-tails[tails.length - 1]) < Math.log(share)) return undefined;
  return chernoff.window(Math.max(share * Math.min(count.mean * tails[0], 1), 1e-300));
}

/** The chance of a year with a loss beyond the lattice. */
function beyond(count: Count, tails: Lattice): number {
  return -Math.expm1(count.realLogPgf(-tails[tails.length - 1]));
}

function sizeFor(nodes: number): number {
  return 2 ** Math.max(Math.ceil(Math.log2(nodes)), 3);
}
