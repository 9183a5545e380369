/** Uniform numbers from the minimal standard generator of Park and Miller. */
export function uniformStream(seed = 1) {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
