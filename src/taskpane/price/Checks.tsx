import { isAccepted, type File } from "../../programme/decision/file";
import type { Rating, Warning } from "../../programme/rating";
import { Hint } from "../ui/layout";
import { Warnings } from "../ui/Notice";

/** A layer's warning starts with its name and a colon. Layers of which the same is said share one notice. */
export function groupedTexts(warnings: readonly Warning[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { text, layer } of warnings) {
    const end = layer === undefined ? -1 : text.indexOf(": ");
    const rest = text.slice(Math.max(end, 0));
    groups.set(rest, [...(groups.get(rest) ?? []), ...(end < 0 ? [] : [text.slice(0, end)])]);
  }
  return [...groups].map(([rest, names]) => names.join(", ") + rest);
}

/** The open questions stand at the top of the tab, with their answers. */
export function Checks({ rating, file = {} }: { readonly rating: Rating; readonly file?: File }) {
  const textsOf = (areAccepted: boolean) =>
    groupedTexts(
      rating.warnings.filter(({ code }) => code !== "open-question" && isAccepted(file, rating, code) === areAccepted),
    );
  return (
    <>
      <Warnings texts={textsOf(false)} />
      {textsOf(true).map((text) => (
        <Hint key={text}>Accepted: {text}</Hint>
      ))}
    </>
  );
}
