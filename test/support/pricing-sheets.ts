// The cells of written pricing sheets, by their labels:
//
//   const sheets = new PricingSheets(sandbox);
//   await sheets.column("Quote", "Premium");                  each layer's, and last the total
//   await sheets.value("Workings", "Alpha used");             a line, by its label
//   await sheets.value("Quote", ["Rate on line", "Layer 2"]); a cell of a table, by its heading and its row
//   await sheets.type("Inputs", ["Volume", 2021], 5e8);       null clears it
//   await sheets.openChecks();                                the codes of the warnings that are lit
import { Contents } from "../../src/sheets/filing/contents";
import { CHECK_STATE, CHECKS, OPEN } from "../../src/sheets/pricing/labels";

export class PricingSheets {
  /** The host is a browser test's sandbox, or a Workbook. `start` tells several programmes' sheets apart by name. */
  constructor(
    private readonly host,
    private readonly start = "",
  ) {}

  private call(method, ...args) {
    return this.host.call ? this.host.call(method, ...args) : this.host[method](...args);
  }

  /** Of the last sheet that has this role: "Quote", "Inputs", "Workings", "As-if losses" or "Models". */
  async name(role) {
    const ending = new RegExp(`(^| )${role}( \\d+)?$`, "i");
    const name = (await this.call("sheetNames")).findLast((each) => each.startsWith(this.start) && ending.test(each));
    if (!name) throw new Error(`There is no sheet for ${role}.`);
    return name;
  }

  async read(role) {
    return new Contents(await this.call("readSheet", await this.name(role)));
  }

  async find(role, where) {
    const contents = await this.read(role);
    const [heading, row, section] = [where].flat();
    const cell =
      row === undefined ? contents.line(heading) : contents.column(heading, section).find(({ label }) => label === row);
    if (!cell) throw new Error(`${role} has no ${where}.`);
    return cell;
  }

  async value(role, where) {
    return (await this.find(role, where)).value;
  }

  /** `section` is the title above a table whose headings others have too. */
  async column(role, heading, section?) {
    return (await this.read(role)).column(heading, section).map(({ value }) => value);
  }

  async type(role, where, value) {
    const { sheet, row, column } = await this.find(role, where);
    await this.call("write", { sheet, row, column }, [[value]]);
  }

  async openChecks() {
    const open = (await this.read("Quote")).column(CHECK_STATE).filter(({ value }) => value === OPEN);
    return open.map(({ label }) => Object.keys(CHECKS).find((code) => CHECKS[code] === label) ?? "inputs");
  }
}
