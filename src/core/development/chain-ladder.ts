import { checkTail } from "./tail";
import { latestDiagonal, observedRows, type Triangle } from "./triangle";

/** The last three are absent where a link divides by 0, and the share also where the factor is 0. */
export interface ChainLadderYear {
  readonly age: number;
  readonly latest: number;
  /** To ultimate. */
  readonly factor?: number;
  readonly shareReported?: number;
  readonly ultimate?: number;
}

/** Takes each year of a cumulative triangle to its ultimate, by links that are weighted by amount. */
export function chainLadder(triangle: Triangle, tail = 1): ChainLadderYear[] {
  checkTail(tail);
  const rows = observedRows(
    "triangle",
    triangle,
    latestDiagonal("triangle", triangle),
    "Clear it, or add the missing years.",
  );
  const factors = new Array<number>(rows[0].length).fill(tail);
  for (let age = factors.length - 2; age >= 0; age--) {
    let [from, to] = [0, 0];
    for (const row of rows) if (age + 1 < row.length) [from, to] = [from + row[age], to + row[age + 1]];
    factors[age] = factors[age + 1] * (from === to ? 1 : to / from);
  }
  return rows.map((row) => {
    const [age, latest, factor] = [row.length, row[row.length - 1], factors[row.length - 1]];
    if (!Number.isFinite(factor)) return { age, latest };
    return { age, latest, factor, ...(factor !== 0 && { shareReported: 1 / factor }), ultimate: latest * factor };
  });
}
