import { isAccepted, type File } from "../../programme/decision/file";
import type { Rating } from "../../programme/rating";
import { groupedTexts } from "../../programme/warnings/grouped";
import { Hint } from "../ui/layout";
import { Warnings } from "../ui/Notice";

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
