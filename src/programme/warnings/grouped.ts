import type { Warning } from "../rating";

/** A layer's warning starts with its name and a colon. Layers of which the same is said share one text. */
export function groupedTexts(warnings: readonly Warning[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { text, layer } of warnings) {
    const end = layer === undefined ? -1 : text.indexOf(": ");
    const rest = text.slice(Math.max(end, 0));
    groups.set(rest, [...(groups.get(rest) ?? []), ...(end < 0 ? [] : [text.slice(0, end)])]);
  }
  return [...groups].map(([rest, names]) => names.join(", ") + rest);
}
