import { checkWhole } from "../checks";

export const DEFAULT_SEED = 1;

const WORDS = 624;
const SHIFT = 397;

/**
 * Uniform numbers in [0, 1) of 53 bits from Matsumoto and Nishimura's MT19937: the stream of NumPy's
 * `RandomState(seed).random_sample()`. Saved workbooks depend on it, so it must never change. Written here since
 * @stdlib's adds 104 KB and some 20 ms to every start of the add-in.
 */
export function uniformStream(seed: number): () => number {
  checkWhole("seed", seed, 1, 2 ** 32 - 1);
  const state = new Int32Array(WORDS);
  state[0] = seed;
  for (let i = 1; i < WORDS; i++) state[i] = Math.imul(1812433253, state[i - 1] ^ (state[i - 1] >>> 30)) + i;
  let place = 0;
  const nextWord = () => {
    const next = place === WORDS - 1 ? 0 : place + 1;
    const joined = (state[place] & 0x80000000) | (state[next] & 0x7fffffff);
    let word = state[(place + SHIFT) % WORDS] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    state[place] = word;
    place = next;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  };
  return () => ((nextWord() >>> 5) * 2 ** 26 + (nextWord() >>> 6)) / 2 ** 53;
}
