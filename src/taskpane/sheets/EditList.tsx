import { Button } from "@fluentui/react-components";
import type { CellValue } from "../../cells/workbook";
import { quote } from "../../core/errors";
import type { Edits } from "../../sheets/filing/edits";
import { Buttons } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";

/** An inserted row moves every cell under it. More than this many would bury the buttons. */
const MOST_LISTED = 12;

interface EditListProps {
  readonly edits: Edits;
  readonly onTake: () => void;
  readonly onOverwrite: () => void;
  readonly onCancel: () => void;
}

/** The cells that an update would overwrite, and the question what to do about them. */
export function EditList({ edits: { cells, changes, problem }, onTake, onOverwrite, onCancel }: EditListProps) {
  const numbers = useNumbers();
  const shown = (value: CellValue) => {
    if (value === null) return "cleared";
    return typeof value === "number"
      ? numbers.exact(value)
      : quote(typeof value === "object" ? value.error : String(value));
  };
  return (
    <>
      <Notice intent="warning">
        These cells were edited on the sheets. Updating would overwrite them.
        <ul aria-label="Edited cells" style={{ margin: "4px 0", paddingLeft: 16 }}>
          {cells.slice(0, MOST_LISTED).map(({ place, input, canBeTaken }) => (
            <li key={place}>
              {input ? `${input.name}: ${shown(input.value)} (${place})` : place}
              {!canBeTaken && !problem && ", which the pane cannot take"}
            </li>
          ))}
          {cells.length > MOST_LISTED && <li>and {numbers.amount(cells.length - MOST_LISTED)} more</li>}
        </ul>
        {problem && `The pane can take no input while the sheets refuse one. ${problem}`}
      </Notice>
      <Buttons>
        {changes.length > 0 && (
          <Button appearance="primary" onClick={onTake}>
            Take inputs into the pane
          </Button>
        )}
        <Button onClick={onOverwrite}>Overwrite</Button>
        <Button onClick={onCancel}>Cancel</Button>
      </Buttons>
    </>
  );
}
