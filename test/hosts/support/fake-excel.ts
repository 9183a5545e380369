// A workbook with the members of Excel's object model that the add-in uses, under the names that Office.js sends. It
// has Excel's awkward habits too, as Microsoft's documentation and issue tracker describe them.

export const LAST_ROW = 1_048_576;

export function refuse(code): never {
  throw Object.assign(new Error(`Excel's own words for ${code}.`), { code });
}

const collection = (items, members = {}) => ({ items, GetItemAt: (index) => items[index], ...members });

export class FakeExcel {
  sheets = [];
  active;
  selection = [];
  editing = false;
  Protection = { Protected: false };
  Application = { CalculationState: "Done", CalculationMode: "Automatic", CultureInfo: { Name: "de-CH" } };

  countsFrom1904 = false;
  Functions = {
    // A German Excel's names.
    Error_Type: (cell) => ({ Value: { "#WERT!": 3, "#NV": 7, "#BELEGT!": 8, "#ÜBERLAUF!": 9 }[cell.Values[0][0]] }),
    Date: (year, month, day) => ({
      Value: (Date.UTC(year, month - 1, day) - Date.parse(this.countsFrom1904 ? "1904-01-01" : "1899-12-30")) / 864e5,
    }),
  };

  /** A cell is a value, or `{ value, formula, error, format }`. */
  addSheet(name, rows = [], top = 0, left = 0) {
    const sheet = new Sheet(this, name);
    rows.forEach((cells, i) =>
      cells.forEach((cell, j) => {
        if (cell !== null)
          Object.assign(sheet.cell(top + i, left + j), typeof cell === "object" ? cell : { value: cell });
      }),
    );
    this.sheets.push(sheet);
    if (!this.active) sheet.Activate();
    return sheet;
  }

  /** Each area as row, column, rows, columns. With none, a chart is selected. */
  select(...areas) {
    this.selection = areas.map((area) => this.active.GetRangeByIndexes(...area));
  }

  sheet(key) {
    return this.sheets.find(({ Id, Name }) => Id === key || Name.toLowerCase() === key.toLowerCase()) ?? null;
  }

  get Worksheets() {
    return collection(this.sheets, {
      GetItem: (key) => this.sheet(key) ?? refuse("ItemNotFound"),
      GetItemOrNullObject: (key) => this.sheet(key),
      GetActiveWorksheet: () => this.active,
      Add: (name) => {
        if (this.Protection.Protected) refuse("AccessDenied");
        if (this.sheet(name)) refuse("ItemAlreadyExists");
        return /^[^\\/?*:[\]]{1,31}$/.test(name) ? this.addSheet(name) : refuse("InvalidArgument");
      },
    });
  }

  Tables = { GetItem: (id) => this.active.table(JSON.parse(id)) };

  GetSelectedRanges() {
    return this.selection.length ? { Areas: collection(this.selection) } : refuse("InvalidSelection");
  }

  GetActiveCell() {
    const { RowIndex, ColumnIndex } = this.selection.at(-1) ?? refuse("InvalidSelection");
    return this.active.GetCell(RowIndex, ColumnIndex);
  }
}

class Sheet {
  Id = crypto.randomUUID();
  Protection = { Protected: false };
  rows = [];
  hiddenRows = new Set();
  columnWidths = [];
  /** The ranges of its Excel tables. */
  tables = [];
  charts = [];
  validations = [];
  calculations = 0;
  properties = {};
  /** Its conditional formats. */
  rules = [];
  frozen = undefined;
  Gridlines = true;
  PageLayout = {
    Orientation: "Portrait",
    Zoom: { scale: 100 },
    SetPrintTitleRows: (titleRows) => void Object.assign(this.PageLayout, { titleRows }),
  };
  FreezePanes = {
    FreezeAt: (range) => void (this.frozen = [range.RowCount, range.ColumnCount]),
    FreezeRows: (count) => void (this.frozen = [count, 0]),
    FreezeColumns: (count) => void (this.frozen = [0, count]),
    Unfreeze: () => void (this.frozen = undefined),
  };
  CustomProperties = {
    Add: (Key, Value) => (this.properties[Key] = { Key, Value }),
    GetItemOrNullObject: (key) => this.properties[key] ?? null,
  };

  constructor(
    public excel,
    public Name,
  ) {}

  cell(row, column) {
    return ((this.rows[row] ??= [])[column] ??= {});
  }

  table(extent) {
    return { Id: JSON.stringify(extent), Name: "Table1", GetRange: () => this.GetRangeByIndexes(...extent) };
  }

  isFilled(row, column) {
    const { value, formula, error } = this.rows[row]?.[column] ?? {};
    return (value ?? formula ?? error) !== undefined;
  }

  GetRangeByIndexes(row, column, rows, columns) {
    const fits = row >= 0 && column >= 0 && rows > 0 && columns > 0 && row + rows <= LAST_ROW;
    return fits ? new Range(this, row, column, rows, columns) : refuse("InvalidArgument");
  }

  Tables = { Add: ({ extent }) => this.table(this.tables[this.tables.push(extent) - 1]) };

  GetRange() {
    return new Range(this, 0, 0, LAST_ROW, 16_384);
  }

  /** The copy has all that the sheet has, its custom properties and its protection too. */
  Copy() {
    const { rows, columnWidths, properties, Protection, frozen, Gridlines } = this;
    const own = structuredClone({ rows, columnWidths, properties, Protection, frozen, Gridlines });
    const copy = this.excel.Worksheets.Add(`${this.Name.slice(0, 27)} (2)`);
    return Object.assign(copy, own, { rules: [...this.rules], charts: [...this.charts] });
  }

  GetCell(row, column) {
    return this.GetRangeByIndexes(row, column, 1, 1);
  }

  GetUsedRangeOrNullObject(valuesOnly) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.rows.forEach((cells, row) =>
      cells.forEach((_, column) => {
        if (valuesOnly && !this.isFilled(row, column)) return;
        [top, left, bottom, right] = [Math.min(top, row), Math.min(left, column), row, Math.max(right, column)];
      }),
    );
    return bottom < 0 ? null : new Range(this, top, left, bottom - top + 1, right - left + 1);
  }

  Activate() {
    this.excel.active = this;
    this.excel.select([0, 0, 1, 1]);
  }

  Calculate() {
    this.calculations++;
  }

  Delete() {
    this.excel.sheets = this.excel.sheets.filter((sheet) => sheet !== this);
  }

  Charts = {
    Add: (type, data) => this.charts[this.charts.push(newChart(type, data, this)) - 1],
    GetItem: (id) => this.charts.find(({ Id, Name }) => Id === id || Name === id),
    GetItemOrNullObject: (name) => this.charts.find(({ Name }) => Name === name) ?? null,
  };
}

/** Starts with a series for every column, as Excel does when the categories are numbers. */
function newChart(type, data, sheet) {
  const items = [];
  const Add = (Name) => {
    const series = {
      Name,
      SetValues: (range) => void Object.assign(series, { values: range.extent }),
      SetXAxisValues: (range) => void Object.assign(series, { categories: range.extent }),
      Delete: () => void items.splice(items.indexOf(series), 1),
    };
    return items[items.push(series) - 1];
  };
  for (let column = 0; column < data.ColumnCount; column++) Add("guessed");
  const chart = {
    Id: crypto.randomUUID(),
    Name: "Chart 1",
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
    type,
    Series: collection(items, { Add }),
    Title: { Text: "" },
    Axes: { CategoryAxis: { ScaleType: "Linear" }, ValueAxis: { ScaleType: "Linear" } },
    Legend: { Visible: false, Position: "Right" },
    SetPosition: (from, to) => void Object.assign(chart, { from: from.extent, to: to.extent }),
  };
  return chart;
}

class Range {
  isRange = true;

  constructor(
    private sheet,
    public RowIndex,
    public ColumnIndex,
    public RowCount,
    public ColumnCount,
  ) {}

  get Worksheet() {
    return this.sheet;
  }

  get extent() {
    return [this.RowIndex, this.ColumnIndex, this.RowCount, this.ColumnCount];
  }

  private map(read) {
    if (this.RowCount === LAST_ROW) return null;
    return Array.from({ length: this.RowCount }, (_, i) =>
      Array.from({ length: this.ColumnCount }, (_, j) =>
        read(this.sheet.rows[this.RowIndex + i]?.[this.ColumnIndex + j] ?? {}),
      ),
    );
  }

  /** A null in the grid leaves its cell alone. */
  private change(grid, write) {
    if (this.sheet.Protection.Protected) refuse("AccessDenied");
    if (grid.length !== this.RowCount || grid.some((row) => row.length !== this.ColumnCount)) refuse("InvalidArgument");
    grid.forEach((row, i) =>
      row.forEach(
        (entry, j) => entry !== null && write(this.sheet.cell(this.RowIndex + i, this.ColumnIndex + j), entry),
      ),
    );
  }

  get Values() {
    return this.map(({ value, error }) => error ?? value ?? "");
  }

  get ValueTypes() {
    const types = { number: "Double", string: "String", boolean: "Boolean", undefined: "Empty" };
    return this.map(({ value, error }) => (error ? "Error" : types[typeof value]));
  }

  get Formulas() {
    return this.map(({ value, error, formula }) => formula ?? error ?? value ?? "");
  }

  set Formulas(grid) {
    this.change(grid, (cell, entry) => {
      for (const key of ["value", "formula", "error"]) delete cell[key];
      Object.assign(cell, asTyped(entry, cell.format));
    });
  }

  get NumberFormat() {
    return this.map(({ format }) => format ?? "General");
  }

  set NumberFormat(grid) {
    this.change(grid, (cell, format) => (cell.format = format));
  }

  get RowHidden() {
    const states = new Set(this.GetRowProperties().map(({ rowHidden }) => rowHidden));
    return states.size === 1 ? states.has(true) : null;
  }

  set RowHidden(hidden) {
    if (hidden || this.RowCount < LAST_ROW) throw new Error("The fake Excel can only show all rows.");
    this.sheet.hiddenRows.clear();
  }

  ColumnHidden = false;

  Clear(what) {
    if (this.sheet.Protection.Protected) refuse("AccessDenied");
    if (what !== "All" || this.RowCount < LAST_ROW) throw new Error("The fake Excel can only clear a whole sheet.");
    this.sheet.rows = [];
  }

  CopyFrom(source, what) {
    if (what !== "Values") throw new Error("The fake Excel can only paste values.");
    this.change(
      source.map((cell) => cell),
      (cell, { value, error }) => {
        for (const key of ["value", "formula", "error"]) delete cell[key];
        Object.assign(cell, error ? { error } : value === undefined ? {} : { value });
      },
    );
  }

  get DataValidation() {
    const validation = { extent: this.extent, Rule: null };
    return this.sheet.validations[this.sheet.validations.push(validation) - 1];
  }

  ConditionalFormats = {
    Add: (type) => {
      const Custom = { Rule: { Formula: "" }, Format: { Font: { Color: "" }, Fill: { Color: "" } } };
      return this.sheet.rules[this.sheet.rules.push({ type, extent: this.extent, Custom }) - 1];
    },
    ClearAll: () => void (this.sheet.rules = []),
  };

  GetRowProperties() {
    return Array.from({ length: this.RowCount }, (_, i) => ({
      rowHidden: this.sheet.hiddenRows.has(this.RowIndex + i),
    }));
  }

  get Format() {
    const setters = (prefix, ...names) =>
      names.reduce((target, name) => {
        const set = (value) =>
          this.change(
            this.map(() => value),
            (cell) => (cell[prefix + name] = value),
          );
        return Object.defineProperty(target, name, { set });
      }, {});
    const { sheet, ColumnIndex } = this;
    const format = Object.assign(setters("", "HorizontalAlignment", "WrapText"), {
      Font: setters("font", "Bold", "Italic", "Size", "Color"),
      Fill: setters("fill", "Color"),
    });
    return Object.defineProperty(format, "ColumnWidth", {
      set: (points) => (sheet.columnWidths[ColumnIndex] = points),
    });
  }

  GetTables() {
    const holds = ([row, column, rows, columns]) =>
      this.RowIndex >= row &&
      this.RowIndex < row + rows &&
      this.ColumnIndex >= column &&
      this.ColumnIndex < column + columns;
    return collection(this.sheet.tables.filter(holds).map((extent) => this.sheet.table(extent)));
  }

  GetSurroundingRegion() {
    let [top, left, bottom, right] = [this.RowIndex, this.ColumnIndex, this.RowIndex, this.ColumnIndex];
    for (let grown = true; grown;) {
      grown = false;
      for (let row = top - 1; row <= bottom + 1; row++) {
        for (let column = left - 1; column <= right + 1; column++) {
          const inside = row >= top && row <= bottom && column >= left && column <= right;
          if (inside || !this.sheet.isFilled(row, column)) continue;
          [top, left] = [Math.min(top, row), Math.min(left, column)];
          [bottom, right, grown] = [Math.max(bottom, row), Math.max(right, column), true];
        }
      }
    }
    return new Range(this.sheet, top, left, bottom - top + 1, right - left + 1);
  }

  // The proxy layer uses these two to send a large grid in parts.
  GetRow(row) {
    return new Range(this.sheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
  }

  GetBoundingRect(lastRow) {
    return new Range(
      this.sheet,
      this.RowIndex,
      this.ColumnIndex,
      lastRow.RowIndex - this.RowIndex + 1,
      this.ColumnCount,
    );
  }

  Select() {
    this.sheet.excel.selection = [this];
  }
}

/** Excel reads a text as if the user had typed it. */
function asTyped(entry, format) {
  if (entry === "") return {};
  if (typeof entry === "string" && entry.startsWith("'")) return { value: entry.slice(1) };
  if (format === "@") return { value: String(entry) };
  if (typeof entry !== "string") return { value: entry };
  if (/^[=+-]/.test(entry)) return entry.endsWith("(") ? refuse("InvalidArgument") : { formula: entry };
  if (/^(true|false)$/i.test(entry)) return { value: entry.toLowerCase() === "true" };
  if (entry.startsWith("#")) return { error: entry };
  return { value: Number.isNaN(Number(entry)) ? entry : Number(entry) };
}
