// Losses grouped by year or event. A Map of a million groups takes 200 MB and stalls as it grows; this takes 12.
import type { Work } from "../work";

/** A few milliseconds' work, also where a key is read from a cell. */
const PLACES_PER_STEP = 8192;

/** Calls `visit` for each key, with the places under `count` that have it, ascending. They are valid during the call. */
export function* forEachGroup(
  count: number,
  keyAt: (place: number) => string,
  visit: (places: Int32Array) => void,
): Work<void> {
  // A hash table of the latest place of each key, plus 1. It stays half empty, so that searches are short.
  const latest = new Int32Array(2 * count);
  // The following place with the same key: 0 at the last, and −1 once visited.
  const next = new Int32Array(count);
  for (let place = 0; place < count; place++) {
    const key = keyAt(place);
    let slot = Math.floor(hashOf(key) * latest.length);
    while (latest[slot] > 0 && keyAt(latest[slot] - 1) !== key) slot = (slot + 1) % latest.length;
    if (latest[slot] > 0) next[latest[slot] - 1] = place;
    latest[slot] = place + 1;
    if ((place + 1) % PLACES_PER_STEP === 0) yield 0;
  }
  // The table has served, and now holds one group after the other.
  for (let first = 0, done = 0; first < count; first++) {
    if (next[first] < 0) continue;
    let size = 0;
    for (let place = first; size === 0 || place > 0;) {
      latest[size++] = place;
      const following = next[place];
      next[place] = -1;
      place = following;
    }
    visit(latest.subarray(0, size));
    if ((done += size) < PLACES_PER_STEP) continue;
    done = 0;
    yield 0;
  }
}

/** From 0 to under 1: FNV-1a, times 2³²/φ to spread keys that differ only in their last character. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), 0x01000193);
  return (Math.imul(hash, 0x9e3779b1) >>> 0) / 2 ** 32;
}
