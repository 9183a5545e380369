// Two brokers' submissions, tab by tab. They are synthetic. The sandbox opens on a third, for fire.
import { uniformStream } from "../../src/core/numerics/random";

const YEARS = [2019, 2020, 2021, 2022, 2023, 2024, 2025];
/** A known claim grows by these factors from ages 1, 2 and 3. */
export const MOTOR_LINKS = [1.25, 1.12, 1.05];

/** Twelve claims a year, of which a quarter become known a year late. */
function motorClaims() {
  const uniform = uniformStream(14);
  const rows = YEARS.flatMap((year) =>
    Array.from({ length: 12 }, (_, i) => {
      let amount = 1000 * Math.round(520 * (1 - uniform()) ** (-1 / 2.4));
      const valuations = YEARS.map((valued) => {
        if (valued > year) amount *= MOTOR_LINKS[valued - year - 1] ?? 1;
        return valued >= year + (i % 4 === 3 ? 1 : 0) ? amount : null;
      });
      return [`MTPL ${year}/${101 + i}`, year, ...valuations];
    }),
  );
  return rows.filter((row) => row.at(-1) !== null);
}

export const MOTOR = {
  "Motor claims": [
    ["Motor third party liability: incurred at each year end"],
    [],
    ["Claim", "Accident year", ...YEARS.map((year) => `Incurred ${year}`)],
    ...motorClaims(),
  ],
  "Motor years": [
    ["UW Year", "GNPI (EUR '000)", "Wage index", "Rate change"],
    ...[...YEARS, 2026].map((year, i) => [
      year === 2026 ? "2026 (est.)" : year,
      80_000 + 3000 * i,
      Number((100 * 1.02 ** i).toFixed(1)),
      [0, 0.02, 0, 0.03, 0, 0, 0.04, 0][i],
    ]),
  ],
  "Motor slip": [
    ["Layer", "Terms", "AAD", "Reinstatements", "Rate"],
    [1, "EUR 1.5m xs 1.5m", 1e6, 4, 0.0215],
    [2, "unlimited xs EUR 3m", null, null, 0.0125],
  ],
};

function events() {
  const uniform = uniformStream(27);
  return Array.from({ length: 300 }, (_, i) => {
    const mean = 1000 * Math.round(2000 * (1 - uniform()) ** (-1 / 1.1));
    return [700_001 + i, Number((0.012 * uniform()).toFixed(6)), mean, 0.3 * mean, 0.2 * mean, 30 * mean];
  });
}

export const CAT = {
  "Wind events": [["EVENTID", "RATE", "PERSPVALUE", "STDDEVI", "STDDEVC", "EXPVALUE"], ...events()],
  "Wind layers": [
    ["Windstorm Cat XL 2027"],
    [null, "Layer 1", "Layer 2", "Layer 3"],
    ["Limit", 20e6, 30e6, 90e6],
    ["Retention", 10e6, 30e6, 60e6],
    ["Reinstatements", "1 @ 100%", "1 @ 100%", "1 @ 100%"],
    ["ROL", 0.25, 0.1, 0.035],
  ],
};
