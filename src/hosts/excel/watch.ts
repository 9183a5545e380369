import type { Workbook } from "../../cells/workbook";
import { gathering } from "../gathering";

export const watchSheets: Workbook["watchSheets"] = (listener) => {
  const changes = gathering(listener);
  const handler = async () => changes.note();
  const registered = Excel.run({ delayForCellEdit: true }, async (context) => {
    const sheets = context.workbook.worksheets;
    const tellsOfNames = Office.context.requirements.isSetSupported("ExcelApi", "1.17");
    const events = [sheets.onChanged, sheets.onCalculated, sheets.onDeleted];
    const handlers = [...events, ...(tellsOfNames ? [sheets.onNameChanged] : [])].map((event) => event.add(handler));
    await context.sync();
    return { context, handlers };
  });
  // Nothing can be done about a refusal, and the pane works without the events.
  const ignore = () => undefined;
  registered.catch(ignore);
  return () => {
    changes.stop();
    registered
      .then(({ context, handlers }) => Excel.run(context, async () => handlers.forEach((each) => each.remove())))
      .catch(ignore);
  };
};
