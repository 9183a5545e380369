import { createRoot } from "react-dom/client";
import { Pane } from "./Pane";
import type { Workbook } from "../cells/workbook";

/** Shows the task pane in an element, which it fills. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  createRoot(element).render(<Pane workbook={workbook} />);
}
