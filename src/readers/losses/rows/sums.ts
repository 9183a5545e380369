// Finds the amounts that equal the sum, mean or count of the amounts before them.

export interface Term {
  readonly amount: number;
  /** Whether a group may start here. */
  readonly startsGroup: boolean;
  /** Known or presumed to be no loss, so it is in no sum. */
  readonly isSummary: boolean;
  /** The fewest amounts whose sum it may be; Infinity for none. */
  readonly fewest: number;
  /** Relative. */
  readonly tolerance: number;
  /** Whether it may be a mean or a count: anywhere, or only just after a total. */
  readonly statistic?: "anywhere" | "after a total";
}

export interface Match {
  readonly kind: "total" | "statistic";
  /** How many amounts it sums up. */
  readonly count: number;
}

/** A total of several groups starts where one of the last so many groups does, or at the top. */
const MOST_GROUPS = 24;
/** The further back a group starts, the more starts there are to match by chance, so its total has to be this close. */
const FAR_TOLERANCE = 1e-6;
/** Binary noise in a long sum. */
export const NOISE = 1e-9;
/** A mean is typed in with some decimals cut off. */
const MEAN_TOLERANCE = 1e-7;

/** An amount that matches is taken out of the sums that follow, until a later total shows that it belongs in them. */
export function findSums(length: number, termAt: (index: number) => Term): Map<number, Match> {
  const matches = new Map<number, Match>();
  let size = 0;
  /** Of the first so many amounts: their sum, and how many are above 0. */
  const [sums, positives] = [new Float64Array(length + 1), new Uint32Array(length + 1)];
  /** How many amounts came before each group. */
  const starts = [0];
  /** The matches since the last known summary, and where that was. */
  let open = { start: 0, matches: [] as number[], sum: 0 };
  const add = (amount: number) => {
    sums[size + 1] = sums[size] + amount;
    positives[size + 1] = positives[size] + Number(amount > 0);
    size++;
  };
  const sumFrom = (start: number) => sums[size] - sums[start];
  const startGroup = () => {
    if (starts.at(-1) !== size) starts.push(size);
    if (starts.length > MOST_GROUPS) starts.splice(1, 1);
  };

  const totalOf = ({ amount, fewest, tolerance }: Term): Match | undefined => {
    for (let i = starts.length - 1; i >= 0; i--) {
      const count = size - starts[i];
      const allowed = i === 0 || i >= starts.length - 2 ? tolerance : Math.min(tolerance, FAR_TOLERANCE);
      if (count >= fewest && isNear(sumFrom(starts[i]), amount, allowed)) return { kind: "total", count };
    }
    return undefined;
  };
  /** A total that counts the open matches in, and is not just twice the sum, shows them to be losses. */
  const overrulingTotalOf = ({ amount, fewest }: Term): Match | undefined => {
    if (open.sum === 0) return undefined;
    const [net, count] = [sumFrom(open.start), size - open.start + open.matches.length];
    if (count < fewest || !isNear(net + open.sum, amount, NOISE)) return undefined;
    if (open.matches.length < 2 || !isNear(net, open.sum, NOISE)) {
      for (const index of open.matches) if (matches.delete(index)) add(termAt(index).amount);
      open = { start: open.start, matches: [], sum: 0 };
    }
    return { kind: "total", count };
  };
  const statisticOf = ({ amount, tolerance }: Term): Match | undefined => {
    for (const start of [0, ...starts.slice(-2)]) {
      for (const count of [size - start, positives[size] - positives[start]]) {
        const mean = sumFrom(start) / count;
        const fits =
          isNear(mean, amount, Math.max(tolerance, MEAN_TOLERANCE)) || Math.round(mean) === amount || count === amount;
        if (count > 1 && fits) return { kind: "statistic", count };
      }
    }
    return undefined;
  };

  let followsTotal = false;
  for (let index = 0; index < length; index++) {
    const term = termAt(index);
    if (term.startsGroup) startGroup();
    let match: Match | undefined;
    if (term.amount > 0 && term.fewest < Infinity) {
      const mayBeStatistic: boolean = term.statistic === "anywhere" || (term.statistic !== undefined && followsTotal);
      match = totalOf(term) ?? overrulingTotalOf(term) ?? (mayBeStatistic ? statisticOf(term) : undefined);
    }
    followsTotal = match !== undefined || term.isSummary;
    if (!followsTotal) {
      add(term.amount);
      continue;
    }
    if (match) matches.set(index, match);
    startGroup();
    open.matches.push(index);
    open.sum += term.amount;
    if (term.isSummary) open = { start: size, matches: [], sum: 0 };
  }
  return matches;
}

const isNear = (value: number, amount: number, share: number) => Math.abs(value - amount) <= share * Math.abs(amount);
