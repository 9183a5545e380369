import { useState } from "react";

/** Some members of a record, as an object that stays the same for as long as they all do. */
export function useMembers<T, Key extends keyof T>(record: T, keys: readonly Key[]): Pick<T, Key> {
  const pick = () => Object.fromEntries(keys.map((key) => [key, record[key]])) as Pick<T, Key>;
  const [held, setHeld] = useState(pick);
  if (keys.every((key) => held[key] === record[key])) return held;
  const next = pick();
  setHeld(next);
  return next;
}
