/** What the texts of a list show, such as a decimal mark; undefined if none shows any, or if they disagree. */
export function agreedOn<T>(shown: ReadonlySet<T | undefined>): T | undefined {
  const kinds = [...shown].filter((kind) => kind !== undefined);
  return kinds.length === 1 ? kinds[0] : undefined;
}
