// Tells a misspelt term from a member that is the caller's own.

/** What else people call a term, in lower case and without separators. */
const OTHER_NAMES: Readonly<Partial<Record<string, RegExp>>> = {
  aad: /^(annual|agg|aggregate)+(ded|deductible|retention)$/,
  aal: /^(annual|agg|aggregate)+(limit|cover)$/,
  reinstatements: /^(n|num|noof|numberof)?reinst(s|atements?)?(count)?$/,
  rates: /^reinst(atements?)?rates?$/,
  targetVolume: /^(future|new|next|target)?vol(ume)?$/,
  frequency: /^(freq|lambda)$/,
  frequencyCv: /^priorcv$/,
  truncation: /^trunc(ated?(at)?)?$/,
};

/** From this length on, two slips still leave a word nearer to its term than to any other word of the market. */
const LONG_TERM = 8;

/**
 * Whether a member's name was meant for a term: it is another name for it, or differs by case, separators and one slip
 * of the keys (two in a long term). Beside the term itself it is likelier to be something else, and must be one nearer.
 */
export function isSlipFor(name: string, term: string, isTermGiven: boolean): boolean {
  const [typed, meant] = [name.toLowerCase().replace(/[\s_.-]/g, ""), term.toLowerCase()];
  if (!isTermGiven && OTHER_NAMES[term]?.test(typed)) return true;
  const isLong = meant.length >= LONG_TERM;
  // Another first letter makes another short word: dates and rates.
  return (isLong || typed[0] === meant[0]) && isWithin(typed, meant, (isLong ? 2 : 1) - Number(isTermGiven));
}

/** A slip is a letter added, dropped or changed, or two letters swapped. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number) => isWithin(a.slice(same + inA), b.slice(same + inB), slips - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}
