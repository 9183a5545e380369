import { check, checkLimit, checkPositive, checkSameLength } from "../checks";
import { InputError, NoAnswerError, show } from "../errors";
import { poisson } from "../frequency/frequency";
import { checkAscending, piecewisePareto } from "../severity/piecewise-pareto";
import { excessFrequencies, type PricedLayer } from "./frequencies";
import { piecesOf } from "./pieces";
import type { CollectiveModel } from "../collective-model";

const MOST_LAYERS = 100;
/** Rates on line this close are level. They are given this slight fall, so that each frequency has room between two. */
const LEVEL = 2e-12;
const TOLERANCE = 1e-9;

/** A Poisson model with a piecewise Pareto severity that gives each layer of a gapless tower its expected loss. */
export function matchTower(
  deductibles: readonly number[],
  expectedLosses: readonly number[],
  topCover = Infinity,
): CollectiveModel {
  const layers = layersOf(deductibles, expectedLosses, topCover);
  const frequencies = excessFrequencies(layers);
  const pieces = layers.flatMap((layer, i) => piecesOf(layer, frequencies[i], frequencies[i + 1]));
  if (!(frequencies[0] < Infinity && pieces.every(({ alpha }) => alpha >= 0 && alpha < Infinity))) throw noMatch("");
  const severity = piecewisePareto(
    pieces.map(({ threshold }) => threshold),
    pieces.map(({ alpha }) => alpha),
  );
  layers.forEach(({ cover, deductible }, i) => {
    const repriced = frequencies[0] * severity.layerMean(cover, deductible);
    if (!(Math.abs(repriced / expectedLosses[i] - 1) <= TOLERANCE)) throw noMatch(` at ${show(deductible)}`);
  });
  return { frequency: poisson(frequencies[0]), severity };
}

function layersOf(deductibles: readonly number[], expectedLosses: readonly number[], topCover: number): PricedLayer[] {
  if (deductibles.length > MOST_LAYERS)
    throw new InputError(`deductibles has more than the limit of ${MOST_LAYERS} layers.`);
  checkAscending("deductibles", deductibles);
  checkSameLength("expectedLosses", expectedLosses, "deductibles", deductibles);
  checkLimit("topCover", topCover);
  let [lastGiven, lastRate] = [Infinity, Infinity];
  return deductibles.map((deductible, i) => {
    if (expectedLosses[i] === 0) {
      throw new InputError(
        `expectedLosses: the layer with deductible ${show(deductible)} has no loss, which no Pareto tail gives. Price it ` +
          "by extrapolation first, or leave it out and give topCover for the layer under it.",
      );
    }
    checkPositive("expectedLosses", expectedLosses[i]);
    const top = deductibles[i + 1] ?? deductible + topCover;
    const cover = i + 1 < deductibles.length ? top - deductible : topCover;
    if (i + 1 === deductibles.length && cover < Infinity) {
      check(
        cover > 1e-9 * deductible && cover < 1e100 * deductible,
        "topCover",
        cover,
        'of a layer\'s size, or "unlimited"',
      );
    }
    const given = expectedLosses[i] / cover;
    if (given > lastGiven * (1 + LEVEL)) {
      throw new InputError(
        `expectedLosses: the layer with deductible ${show(deductible)} has a higher rate on line (${show(given)}) than ` +
          `the one below it (${show(lastGiven)}). No severity gives that: correct one of the two.`,
      );
    }
    const rate = Math.min(given, lastRate * (1 - LEVEL));
    [lastGiven, lastRate] = [given, rate];
    return { deductible, cover, top, rate, loss: cover < Infinity ? rate * cover : expectedLosses[i] };
  });
}

function noMatch(place: string): NoAnswerError {
  return new NoAnswerError(
    `No model reprices the tower${place}. Check deductibles and expectedLosses for extreme values.`,
  );
}
