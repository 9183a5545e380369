import { check } from "../checks";
import { InputError, show } from "../errors";
import { countUpTo, sum } from "../numerics/arrays";
import type { Work } from "../work";
import { unionOf } from "./atoms";
import { fromParts } from "./composite";
import { logAdd } from "./log-sums";
import type { Atoms, Part, Severity } from "./severity";
import { Stretch } from "./stretch";
import { Overlay, OverlayLaw, tiltedLaw, type WeightedStretch } from "./tilted-laws";

const ATOMS_PER_STEP = 65_536;
/** Each gap between two breakpoints becomes a stretch, and the first wide layer over this many takes seconds. */
const MOST_STRETCHES = 50_000;
/** Each tilt of a mixture inside another makes an evaluation some five times as slow. */
const DEEPEST_NESTING = 4;
/** Two logs of a probability this close are the same probability, but for rounding. */
const ROUNDING = 1e-13;
/** Atoms whose logs differ by less than this share one list of probabilities without underflow. */
const WIDEST_GROUP = 600;

/** The severity whose survival is this one's to a power. Every local alpha is multiplied by that power. */
export function* tiltInSteps(severity: Severity, power: number): Work<Severity> {
  check(power >= 1e-100 && power <= 1e100, "power", power, "above 0 (from 1e-100 to 1e100); a blank cell counts as 0");
  const stretches = severity.parts.filter((part): part is WeightedStretch => part.shape instanceof Stretch);
  const cuts = yield* unionOf(
    severity.parts.map(({ shape }) => (shape instanceof Stretch ? shape.breakpoints() : shape.amounts)),
  );
  const logAtoms = yield* logAtomsAt(cuts, severity.parts);
  const overlayAbove = overlaysOver(cuts, stretches);

  // From the top down: the hazard of each atom and of each gap, against all that lies beyond it.
  const atomHazards = new Float64Array(cuts.length);
  const gaps = new Map<number, Stretch>();
  let logBeyond = -Infinity;
  for (let i = cuts.length - 1; i >= 0; i--) {
    const overlay = overlayAbove(i);
    if (overlay || i % ATOMS_PER_STEP === 0) yield 1 - i / cuts.length;
    if (overlay) {
      const [low, high] = [cuts[i], i + 1 < cuts.length ? cuts[i + 1] : Infinity];
      const logMass = overlay.logMass(low, high - low);
      if (logMass > -Infinity) gaps.set(i, tiltedStretch(overlay, low, high, logBeyond, power));
      if (gaps.size > MOST_STRETCHES) throw tooManyBreakpoints();
      logBeyond = logAdd(logBeyond, logMass);
    }
    if (logAtoms[i] === -Infinity) continue;
    atomHazards[i] = power * logAdd(0, logAtoms[i] - logBeyond);
    logBeyond = logAdd(logBeyond, logAtoms[i]);
  }

  // From the bottom up: the probabilities that those hazards leave.
  const parts: Part[] = [];
  const logTilted = new Float64Array(cuts.length).fill(-Infinity);
  const passed = new RunningSum();
  for (let i = 0; i < cuts.length && passed.total < Infinity; i++) {
    if (i % ATOMS_PER_STEP === 0) yield i / cuts.length;
    logTilted[i] = Math.log(-Math.expm1(-atomHazards[i])) - passed.total;
    passed.add(atomHazards[i]);
    const shape = gaps.get(i);
    if (!shape || !(shape.kept > 1e-300 && passed.total < Infinity)) continue;
    parts.push({ logWeight: Math.log(shape.kept) - passed.total, shape });
    passed.add(shape.hazard);
  }
  parts.push(...atomGroups(cuts, logTilted));
  check(parts.length > 0, "power", power, "nearer 1, to keep probabilities in the range of numbers");
  return fromParts({ name: "tilt", parameters: { severity, power } }, parts);
}

/** The log of the probability at each cut. */
function* logAtomsAt(cuts: ArrayLike<number>, parts: readonly Part[]): Work<Float64Array> {
  const logs = new Float64Array(cuts.length).fill(-Infinity);
  for (const { logWeight, shape } of parts) {
    if (shape instanceof Stretch) continue;
    const logUnit = logWeight - Math.log(sum(shape.probabilities));
    for (let i = 0, at = -1; i < shape.amounts.length; i++) {
      at = cuts[at + 1] === shape.amounts[i] ? at + 1 : countUpTo(cuts, shape.amounts[i]) - 1;
      logs[at] = logAdd(logs[at], logUnit + Math.log(shape.probabilities[i]));
      if ((i + 1) % ATOMS_PER_STEP === 0) yield 0;
    }
  }
  return logs;
}

/** What covers the gap above each cut: nothing, one stretch alone, or all of them together. */
function overlaysOver(
  cuts: ArrayLike<number>,
  stretches: readonly WeightedStretch[],
): (cut: number) => Overlay | undefined {
  // Where the count is 1, the sum of the indices is the index.
  const counts = new Float64Array(cuts.length + 1);
  const indices = new Float64Array(cuts.length + 1);
  stretches.forEach(({ shape }, index) => {
    const first = countUpTo(cuts, shape.low) - 1;
    const end = shape.high < Infinity ? countUpTo(cuts, shape.high) - 1 : cuts.length;
    counts[first]++;
    counts[end]--;
    indices[first] += index;
    indices[end] -= index;
  });
  for (let i = 1; i < cuts.length; i++) {
    counts[i] += counts[i - 1];
    indices[i] += indices[i - 1];
  }
  const together = new Overlay(stretches);
  return (cut) => (counts[cut] > 1 ? together : counts[cut] === 1 ? new Overlay([stretches[indices[cut]]]) : undefined);
}

function tiltedStretch(overlay: Overlay, low: number, high: number, logBeyond: number, power: number): Stretch {
  const isLast = logBeyond === -Infinity;
  if (overlay.parts.length === 1) {
    // Under a cap, say, what lies beyond is just what the law would have put there, so the law is the whole survival.
    const [{ logWeight, shape }] = overlay.parts;
    const { law, scale } = shape;
    const hazard = high === shape.high ? shape.hazard : law.hazard((high - shape.low) / scale);
    const logOwn = logWeight - Math.log(shape.kept) - hazard;
    if (isLast ? logOwn === -Infinity : Math.abs(logOwn - logBeyond) <= ROUNDING * Math.max(1, -logBeyond)) {
      const own = low === shape.low ? law : law.beyond((low - shape.low) / scale);
      return new Stretch(tiltedLaw(own, power), low, high, isLast, scale);
    }
  }
  if (overlay.nesting >= DEEPEST_NESTING) {
    throw new InputError(
      `severity already has ${DEEPEST_NESTING} tilts of mixed or truncated severities one inside the other, which is ` +
        "the limit. Tilt once, by the product of the powers.",
    );
  }
  return new Stretch(tiltedLaw(new OverlayLaw(overlay, low, high, logBeyond), power), low, high, isLast);
}

/** The atoms as parts: mostly one. */
function atomGroups(cuts: ArrayLike<number>, logs: Float64Array): Part[] {
  const groups: { logUnit: number; shape: Atoms & { amounts: number[]; probabilities: number[] } }[] = [];
  logs.forEach((log, i) => {
    if (log === -Infinity) return;
    let group = groups.at(-1);
    if (!group || Math.abs(log - group.logUnit) > WIDEST_GROUP) {
      group = { logUnit: log, shape: { amounts: [], probabilities: [] } };
      if (groups.push(group) > MOST_STRETCHES) throw tooManyBreakpoints();
    }
    group.shape.amounts.push(cuts[i]);
    group.shape.probabilities.push(Math.exp(log - group.logUnit));
  });
  return groups.map(({ logUnit, shape }) => ({ logWeight: logUnit + Math.log(sum(shape.probabilities)), shape }));
}

function tooManyBreakpoints(): InputError {
  return new InputError(
    `severity has more than ${show(MOST_STRETCHES)} single amounts or ends within its continuous range, which is the ` +
      "limit for a tilt. Truncate it at the threshold first, or group them.",
  );
}

/** With Kahan's compensation, since a list of losses adds a million hazards. */
class RunningSum {
  total = 0;
  private lost = 0;

  add(term: number): void {
    const corrected = term - this.lost;
    const next = this.total + corrected;
    this.lost = next - this.total - corrected;
    this.total = next;
  }
}
