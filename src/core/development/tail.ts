import { check } from "../checks";

/** Reserves are released, but not by half. A smaller tail is a rise that was typed for its factor. */
export const LEAST_TAIL = 0.5;

export function checkTail(tail: number): void {
  check(
    tail >= LEAST_TAIL && tail < Infinity,
    "tail",
    tail,
    `a factor of ${LEAST_TAIL} or more: enter 5% more as 1.05`,
  );
}
