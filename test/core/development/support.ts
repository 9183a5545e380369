import { uniformStream } from "../../../src/core/numerics/random";

export const inLayer = (amount, cover, deductible) => Math.min(Math.max(amount - deductible, 0), cover);

export const run = (first, count) => Array.from({ length: count }, (_, i) => first + i);

/** A column of a table with a header, by its name. */
export const columnOf = ([header, ...rows], name) => rows.map((row) => row[header.indexOf(name)]);

/**
 * Synthetic claims. One is known by age j + 1 with probability `reported[j]`. It starts at a Pareto amount above 100,
 * and from age j + 1 grows by `links[j]` times a uniform factor within `scatter` of 1.
 */
export function simulateClaims({ years, perYear, reported, links, scatter, seed }) {
  const uniform = uniformStream(seed);
  const [valuations, lossYears] = [[], []];
  for (const lossYear of years) {
    for (let claim = 0; claim < perYear; claim++) {
      const delay = uniform();
      const known = reported.findIndex((share) => delay <= share);
      let amount = 100 * uniform() ** (-1 / 4);
      valuations.push(
        years.map((year) => {
          const age = year - lossYear;
          if (age > known) amount *= (links[age - 1] ?? 1) * (1 + scatter * (2 * uniform() - 1));
          return age < known ? null : amount;
        }),
      );
      lossYears.push(lossYear);
    }
  }
  return [valuations, lossYears, [years]];
}
