// Amounts that people would choose, in whatever unit the losses are.

const FINE = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** The amounts from `low` to `high`, both included, that are one of `steps` times a power of ten. */
export function roundAmounts(low: number, high: number, steps: readonly number[] = FINE): number[] {
  const amounts: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
    amounts.push(...steps.map((step) => Number(`${step}e${power}`)));
  }
  return amounts.filter((amount) => amount >= low && amount <= high);
}

export function toDigits(amount: number, digits: number): number {
  return Number(amount.toPrecision(digits));
}

/** The least number of so many digits that is at least `amount`. */
export function upToDigits(amount: number, digits: number): number {
  const near = toDigits(amount, digits);
  return near >= amount ? near : toDigits(near + 10 ** (Math.floor(Math.log10(amount)) + 1 - digits), digits);
}

/** `count` amounts from `low` to `high`, evenly spaced on a logarithmic axis. */
export function logSpaced(low: number, high: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? high : low * (high / low) ** (i / (count - 1))));
}
