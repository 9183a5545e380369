import fc from "fast-check";
import { Grouping } from "../../../src/core/treaty/groups";
import { finish } from "../../../src/core/work";
import { SEEDED } from "../fitting/support";

function groupsOf(keys) {
  const groups = [];
  const keyAt = (place) => [keys[place]];
  finish(new Grouping(keys.length).forEach(keyAt, (places) => groups.push([...places])));
  return groups;
}

/** The expected groups come from the language's own Map. */
function byMap(keys) {
  const groups = new Map(keys.map((key) => [key, []]));
  keys.forEach((key, place) => groups.get(key).push(place));
  return [...groups.values()];
}

test("every key has one group, with its places in order", () => {
  const keys = fc.array(
    fc.oneof(fc.string({ maxLength: 2 }), fc.nat(9).map(String), fc.nat(9), fc.constantFrom(undefined, NaN, 0.5)),
    { maxLength: 60 },
  );
  fc.assert(
    fc.property(keys, (keys) => void expect(groupsOf(keys)).toEqual(byMap(keys))),
    SEEDED,
  );
});

test("consecutive numbers, as a simulation's years are, take under two looks each", () => {
  const count = 200_000;
  let [looks, groups] = [0, 0];
  const keyAt = (place) => (looks++, [place]);
  finish(new Grouping(count).forEach(keyAt, () => groups++));
  expect(groups).toBe(count);
  // Knuth: a table that fills to a half by linear probing has 1.5 probes an insertion, of which the last finds it empty.
  expect(looks).toBeLessThan(2 * count);
});
