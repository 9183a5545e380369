import { NoAnswerError } from "../errors";

/** Nodes and weights of the Gauss-Legendre rule on [0, 1], by Newton's method on the Legendre polynomial. */
function gaussRule(order: number): { node: number; weight: number }[] {
  return Array.from({ length: order }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (order + 0.5));
    let slope = 0;
    for (let step = 0; step < 8; step++) {
      let [before, value] = [1, x];
      for (let k = 2; k <= order; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
      slope = (order * (x * value - before)) / (x * x - 1);
      x -= value / slope;
    }
    return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

const RULE = gaussRule(10);
const SECOND_RULE = gaussRule(11);
const MOST_PANELS = 2000;

/** One ten-point Gauss panel: exact for polynomials up to degree 19. */
export function gaussPanel(f: (x: number) => number, from: number, width: number, rule = RULE): number {
  let total = 0;
  for (const { node, weight } of rule) total += weight * f(from + node * width);
  return total * width;
}

/**
 * ∫ f over a finite range, halving the worst panel until the relative tolerance is met. It finds singular ends, but
 * not a spike that falls between its nodes: split the range at known kinks, and substitute for one of many decades.
 */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance = 1e-12): number {
  const panel = (start: number, width: number, whole: number) => {
    const left = gaussPanel(f, start, width / 2);
    const right = gaussPanel(f, start + width / 2, width / 2);
    // One rule now and then agrees with the halves by chance, while both are wrong.
    const second = gaussPanel(f, start, width, SECOND_RULE);
    const error = Math.max(Math.abs(left + right - whole), Math.abs(left + right - second));
    return { start, width, left, right, error };
  };
  const panels = [panel(from, to - from, gaussPanel(f, from, to - from))];
  while (panels.length < MOST_PANELS) {
    let [total, error, worst] = [0, 0, 0];
    panels.forEach((each, i) => {
      total += each.left + each.right;
      error += each.error;
      if (each.error > panels[worst].error) worst = i;
    });
    if (!Number.isFinite(total)) break;
    if (error <= tolerance * Math.abs(total) + 1e-300) return total;
    const { start, width, left, right } = panels[worst];
    panels[worst] = panel(start, width / 2, left);
    panels.push(panel(start + width / 2, width / 2, right));
  }
  throw unsettledIntegral();
}

export function unsettledIntegral(): NoAnswerError {
  return new NoAnswerError("An integral over the severity does not settle. Check its parameters for extreme values.");
}
