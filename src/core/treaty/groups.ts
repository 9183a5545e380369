// Losses grouped by year or event. A Map of a million groups takes 200 MB and stalls as it grows; this takes 12.
import type { Work } from "../work";

/** A few milliseconds' work, also where a key is read from a cell. */
const PLACES_PER_STEP = 8192;

/** Two keys are the same if all their parts are. */
export type Key = readonly (string | number | undefined)[];

/** Groups the places under a count, as often as is needed in the same memory. */
export class Grouping {
  /** A hash table of the latest place of each key, plus 1. It stays half empty, so that searches are short. */
  private readonly latest: Int32Array;
  /** The following place with the same key: 0 at the last, and −1 once visited. */
  private readonly next: Int32Array;

  constructor(count: number) {
    this.latest = new Int32Array(2 * count);
    this.next = new Int32Array(count);
  }

  /** Calls `visit` for each key, with the places that have it, ascending. They are valid during the call. */
  *forEach(keyAt: (place: number) => Key, visit: (places: Int32Array) => void): Work<void> {
    yield* this.link(keyAt);
    // The table has served, and now holds one group after the other.
    const { next, latest: places } = this;
    for (let first = 0, done = 0; first < next.length; first++) {
      if (next[first] < 0) continue;
      let size = 0;
      for (let place = first; size === 0 || place > 0;) {
        places[size++] = place;
        const following = next[place];
        next[place] = -1;
        place = following;
      }
      visit(places.subarray(0, size));
      if ((done += size) < PLACES_PER_STEP) continue;
      done = 0;
      yield 0;
    }
  }

  private *link(keyAt: (place: number) => Key): Work<void> {
    const [latest, next] = [this.latest.fill(0), this.next.fill(0)];
    for (let place = 0; place < next.length; place++) {
      const key = keyAt(place);
      let slot = Math.floor(hashOf(key) * latest.length);
      while (latest[slot] > 0 && !isSame(keyAt(latest[slot] - 1), key)) slot = (slot + 1) % latest.length;
      if (latest[slot] > 0) next[latest[slot] - 1] = place;
      latest[slot] = place + 1;
      if ((place + 1) % PLACES_PER_STEP === 0) yield 0;
    }
  }
}

const isSame = (one: Key, other: Key) => one.every((part, i) => Object.is(part, other[i]));

const NUMBER = new Float64Array(1);
const BYTES_OF_NUMBER = new Uint8Array(NUMBER.buffer);

/** From 0 to under 1: FNV-1a, times 2³²/φ to spread keys that differ only at their end. */
function hashOf(key: Key): number {
  let hash = 0x811c9dc5;
  const add = (code: number) => (hash = Math.imul(hash ^ code, 0x01000193));
  for (const part of key) {
    if (typeof part === "string") for (let i = 0; i < part.length; i++) add(part.charCodeAt(i));
    if (typeof part !== "number") continue;
    NUMBER[0] = part;
    for (let i = 0; i < 8; i++) add(BYTES_OF_NUMBER[i]);
  }
  return (Math.imul(hash, 0x9e3779b1) >>> 0) / 2 ** 32;
}
