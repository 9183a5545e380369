// The least that makes an .xlsx file, after ECMA-376.
import { strToU8, zipSync } from "fflate";

export const SUBMISSION = {
  Example: [
    ["Claim", "Date", "Incurred"],
    ["007", { day: 43915 }, 1200.5],
    ["=1+1", { day: 43916 }, { error: "#N/A" }],
  ],
  Tower: [["Cover"], [1000]],
};

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(cell, address) {
  if (typeof cell === "string") return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (cell.error) return `<c r="${address}" t="e"><f>NA()</f><v>${cell.error}</v></c>`;
  return cell.day ? `<c r="${address}" s="1"><v>${cell.day}</v></c>` : `<c r="${address}"><v>${cell}</v></c>`;
}

/** From rows by sheet name. A cell is a number, a text, `{ day }` or `{ error }`. */
export function xlsx(sheets, { from1904 = false, hidden = false } = {}) {
  const each = (line) => Object.keys(sheets).map(line).join("");
  const rowXml = (row, i) =>
    `<row r="${i + 1}" hidden="${Number(hidden)}">${row.map((cell, j) => cellXml(cell, "ABCDEFGH"[j] + (i + 1))).join("")}</row>`;
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(from1904)}"/><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="t" Type="${RELATIONS}/styles" Target="styles.xml"/>${each((_, i) => `<Relationship Id="s${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
  };
  Object.values(sheets).forEach((rows, i) => {
    parts[`xl/worksheets/sheet${i}.xml`] = `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
