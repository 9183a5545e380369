// A programme with its sheets in a workbook, as the pane holds them.
import { changed } from "../../../src/programme/input-change";
import { rateProgramme } from "../../../src/programme/rate-programme";
import { findEdits } from "../../../src/sheets/filing/edits";
import { compareSheets, fileSheets } from "../../../src/sheets/filing/file-sheets";
import { readOwnSheets } from "../../../src/sheets/filing/own-sheets";
import { PricingSheets } from "../../support/pricing-sheets";
import { openWorkbook } from "./univer";

export class Desk extends PricingSheets {
  filed;
  file;
  message;

  constructor(
    public workbook,
    public programme,
    public list?,
  ) {
    super(workbook);
  }

  get filing() {
    const { workbook, programme, list, filed, file } = this;
    const onFiled = (...kept) =>
      ([this.filed, this.file] = kept.map((each) => each && JSON.parse(JSON.stringify(each))));
    return { workbook, programme, list, filed, file, onFiled, rating: rateProgramme(programme) };
  }

  /** Rejects if the sheets differ from `rateProgramme` in any figure or check. */
  async write(givenUp?) {
    return (this.message = await fileSheets(this.filing, {}, givenUp));
  }

  differences() {
    return compareSheets(this.filing);
  }

  async edits() {
    return findEdits((await readOwnSheets(this.workbook, this.filed)).contents, this.filed, this.programme);
  }

  /** As the pane takes the edited inputs. */
  async take() {
    this.programme = (await this.edits()).changes.reduce(changed, this.programme);
  }
}

export async function deskWith(programme) {
  const desk = new Desk(await openWorkbook(), programme);
  await desk.write();
  return desk;
}
