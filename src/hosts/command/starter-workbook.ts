// Excel starts a sideloaded add-in by itself only when a workbook refers to it. This is the least such workbook; the
// parts under xl/webextensions are those of Microsoft's [MS-OWEXML].
import { strToU8, zipSync } from "fflate";

const OPEN_XML = "http://schemas.openxmlformats.org";
const OFFICE = "http://schemas.microsoft.com/office";
const RELATIONSHIPS = `${OPEN_XML}/officeDocument/2006/relationships`;
const SPREADSHEET = `${OPEN_XML}/spreadsheetml/2006/main`;

function relationships(...targets: [type: string, target: string][]): string {
  const entries = targets.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

/** An empty .xlsx file that opens the task pane of the sideloaded add-in with this id and manifest version. */
export function starterWorkbook(id: string, version: string): Uint8Array {
  const type = (part: string, name: string) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.${name}+xml"/>`;
  const parts = {
    "[Content_Types].xml": `<Types xmlns="${OPEN_XML}/package/2006/content-types">
      <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
      <Default Extension="xml" ContentType="application/xml"/>
      ${type("workbook", "openxmlformats-officedocument.spreadsheetml.sheet.main")}
      ${type("worksheets/sheet1", "openxmlformats-officedocument.spreadsheetml.worksheet")}
      ${type("webextensions/taskpanes", "ms-office.webextensiontaskpanes")}
      ${type("webextensions/webextension1", "ms-office.webextension")}</Types>`,
    "_rels/.rels": relationships(
      [`${RELATIONSHIPS}/officeDocument`, "xl/workbook.xml"],
      [`${OFFICE}/2011/relationships/webextensiontaskpanes`, "xl/webextensions/taskpanes.xml"],
    ),
    "xl/workbook.xml": `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">
      <sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([`${RELATIONSHIPS}/worksheet`, "worksheets/sheet1.xml"]),
    "xl/worksheets/sheet1.xml": `<worksheet xmlns="${SPREADSHEET}"><sheetData/></worksheet>`,
    "xl/webextensions/taskpanes.xml": `<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11">
      <wetp:taskpane dockstate="right" visibility="1" width="350" row="1">
      <wetp:webextensionref xmlns:r="${RELATIONSHIPS}" r:id="rId1"/></wetp:taskpane></wetp:taskpanes>`,
    "xl/webextensions/_rels/taskpanes.xml.rels": relationships([
      `${OFFICE}/2011/relationships/webextension`,
      "webextension1.xml",
    ]),
    "xl/webextensions/webextension1.xml": `<we:webextension
      xmlns:we="${OFFICE}/webextensions/webextension/2010/11" id="{${id}}">
      <we:reference id="${id}" version="${version}" store="developer" storeType="Registry"/>
      <we:alternateReferences/><we:properties/><we:bindings/></we:webextension>`,
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(declaration + xml)])));
}
