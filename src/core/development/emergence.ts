// How much of each year's losses has emerged, by links that hold in a thin triangle too. docs/casualty.md has the method.

/** From one age to the next. */
export interface EmergenceLink {
  /** Absent where no year had anything at the earlier age, so that nothing of a year is known by then. */
  readonly computed?: number;
  /** The one in use: the user's, or else the computed one. */
  readonly used?: number;
}

export interface Emergence {
  /** A row for each year, with a cell for each age that it has reached; `null` before the first valuation. */
  readonly rows: readonly (readonly (number | null)[])[];
  readonly links: readonly EmergenceLink[];
  /** For each year, the share of its ultimate that its latest cell is expected to be. */
  readonly shares: readonly number[];
}

/**
 * One small claim that grows large would give a link of hundreds, and multiply the price by the number of years. So a
 * link's change is measured against at least this share of what its years' volume should have had.
 */
export const LEAST_BASE = 0.5;
/** No book's claims halve in a year. A lower link is a single claim that fell away, and would take the price to 0. */
export const LEAST_LINK = 0.5;

export function emergenceOf(
  rows: Emergence["rows"],
  volumes: readonly number[],
  selected: readonly (number | null)[] = [],
): Emergence {
  const count = rows.reduce((most, { length }) => Math.max(most, length - 1), selected.length);
  /** Over the years that were valued at both ages. */
  const totals = (age: number, later: number) => {
    let [from, to, volume] = [0, 0, 0];
    rows.forEach((row, i) => {
      if (later >= row.length || row[age] === null) return;
      [from, to, volume] = [from + row[age], to + (row[later] ?? 0), volume + volumes[i]];
    });
    return { from, to, volume };
  };
  // What a unit of volume has at the age in hand: at the first age that has anything, and on from there by the links.
  let rate = 0;
  const links = Array.from({ length: count }, (_, age): EmergenceLink => {
    const all = totals(age, age);
    rate ||= all.from && all.from / all.volume;
    const { from, to, volume } = totals(age, age + 1);
    const base = Math.max(from, LEAST_BASE * rate * volume);
    const computed = from === to ? 1 : base > 0 ? Math.max(1 + (to - from) / base, LEAST_LINK) : undefined;
    rate *= computed ?? 0;
    return { computed, used: selected[age] ?? computed };
  });
  const shareAt = (age: number) => links.slice(age).reduce((share, { used }) => (used ? share / used : 0), 1);
  return { rows, links, shares: rows.map(({ length }) => shareAt(length - 1)) };
}
