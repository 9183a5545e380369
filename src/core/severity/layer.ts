import { checkLayer } from "../checks";
import { fromParts } from "./composite";
import { mapped } from "./parts";
import type { Severity } from "./severity";

/** The layer's part of each loss: min(cover, (X − deductible)⁺). */
export function layer(severity: Severity, cover: number, deductible: number): Severity {
  checkLayer(cover, deductible);
  // In two steps, since deductible + cover would round away the last digits of a thin cover.
  const excess = mapped(severity.parts, (x) => Math.max(x - deductible, 0), [deductible]);
  const parts = mapped(excess, (x) => Math.min(x, cover), [cover]);
  return fromParts({ name: "layer", parameters: { severity, cover, deductible } }, parts);
}

/** Each loss less the layer's part of it. */
export function retained(severity: Severity, cover: number, deductible: number): Severity {
  checkLayer(cover, deductible);
  const top = deductible + cover;
  const net = (x: number) => (x <= top ? Math.min(x, deductible) : Math.max(x - cover, deductible));
  const parts = mapped(severity.parts, net, [deductible, top]);
  return fromParts({ name: "retained", parameters: { severity, cover, deductible } }, parts);
}
