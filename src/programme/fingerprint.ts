/** FNV-1a of a value's JSON. Chance lets one change in four billion pass. */
export function fingerprint(value: unknown): string {
  const text = JSON.stringify(value ?? null);
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Whether two values would be stored alike. */
export function isSame(a: unknown, b: unknown): boolean {
  const inOrder = (_: string, value: unknown) =>
    value instanceof Object && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  return a === b || JSON.stringify(a, inOrder) === JSON.stringify(b, inOrder);
}
