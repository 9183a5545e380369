// A synthetic casualty book whose true prices are known. Its treaty years start on 1 July, and it is valued on 31 December.
import mt19937 from "@stdlib/random-base-mt19937";

const serial = (year, month, day) => Date.UTC(year, month - 1, day) / 864e5 + 25_569;

export const BOOK = { from: 5e5, alpha: 1.8, inflation: 0.04, listedFrom: 6e5, first: 2017, last: 2024, priced: 2026 };

/** Incurred over ultimate, so many years after the loss. */
const grown = (age) => Math.min(0.55 + 0.15 * age, 1);

/** The yearly loss to a layer of `count` Pareto claims a year: the closed form of Antal (2.13), limit by limit. */
export function trueLoss(count, { cover, deductible }, limits = [Infinity]) {
  const upTo = (x) => (BOOK.from ** BOOK.alpha * x ** (1 - BOOK.alpha)) / (1 - BOOK.alpha);
  const parts = limits.map((limit) => Math.max(upTo(Math.min(deductible + cover, limit)) - upTo(deductible), 0));
  return (count * parts.reduce((a, b) => a + b)) / limits.length;
}

/** Claims are known after up to three years, grow for three, and are listed once they have passed a fixed amount. */
export function casualtyBook(seed, count, { limits = [], costs = 0 } = {}) {
  const uniform = mt19937.factory({ seed }).normalized;
  const years = Array.from({ length: BOOK.last - BOOK.first + 1 }, (_, i) => BOOK.first + i);
  const valuationDates = years.map((year) => serial(year, 12, 31));
  const losses = [];
  for (let time = -Math.log(uniform()) / count; time < years.length; time -= Math.log(uniform()) / count) {
    const year = BOOK.first + Math.floor(time);
    const date = serial(year, 7, 1) + Math.floor(365 * (time % 1));
    const ultimate = BOOK.from * uniform() ** (-1 / BOOK.alpha) * (1 + BOOK.inflation) ** (year - BOOK.priced);
    const [delay, limit, share] = [3 * uniform() ** 3, limits[Math.floor(uniform() * limits.length)], 2 * uniform()];
    let isListed = false;
    const valuations = valuationDates.map((day) => {
      const age = (day - date) / 365;
      const incurred = age < delay ? 0 : Math.min(Math.round(ultimate * grown(age)), limit ?? Infinity);
      isListed ||= incurred > BOOK.listedFrom;
      return isListed ? incurred : null;
    });
    const amount = valuations.at(-1);
    if (amount)
      losses.push({ amount, date, valuations, limit, costs: Math.round(costs * share * amount) || undefined });
  }
  return {
    year: BOOK.priced,
    inception: serial(BOOK.priced, 7, 1),
    asAt: valuationDates.at(-1),
    volume: 1e8,
    inflation: BOOK.inflation,
    indexVolumes: false,
    years: years.map((year) => ({ year, volume: 1e8 })),
    reportingThreshold: BOOK.listedFrom,
    valuationDates,
    losses,
    layers: [
      { cover: 1e6, deductible: 1.2e6 },
      { cover: 3e6, deductible: 2.2e6 },
    ],
  };
}
