import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { CommandError } from "./machine";
import { addressedFiles, PRODUCTION_ID, type Build } from "./site";

const OFFICE_JS_HOST = "https://appsforoffice.microsoft.com";
/** The files of Office.js that serve other programs than Excel, or debugging. */
const NOT_FOR_EXCEL = /^(access|onenote|outlook|powerpoint|project|sway|visio|word)|\.debug\.js$|\.d\.ts$|vsdoc/;

/** Writes the static site for an address, with its manifest.xml. `officeJs` is a folder to take Office.js from. */
export function exportSite({ dist, version }: Build, address: string, folder: string, officeJs?: string): string {
  const url = siteUrl(address);
  const library = officeJs === undefined ? undefined : findOfficeJs(officeJs);
  checkFolder(folder, dist);
  cpSync(dist, folder, { recursive: true, filter: (source) => relative(dist, source) !== "node" });
  for (const [name, content] of addressedFiles(dist, { url, id: PRODUCTION_ID, version })) {
    writeFileSync(join(folder, name), content);
  }
  if (library) includeOfficeJs(library, folder);
  return url;
}

function siteUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== "https:") {
    throw new CommandError(
      `--url (${address}) must be the site's full address, starting with https://. Excel requires HTTPS.`,
    );
  }
  if (url.search || url.hash || url.username || url.password) {
    throw new CommandError("--url must be the address of a folder, with no query, fragment or user name.");
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Only an earlier export may be overwritten. */
function checkFolder(folder: string, dist: string): void {
  if ((resolve(folder) + sep).startsWith(resolve(dist) + sep)) {
    throw new CommandError(`${folder} is among XL Pricer's own files. Choose another folder.`);
  }
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new CommandError(`${folder} is a file. Name a folder.`);
  const manifest = join(folder, "manifest.xml");
  const isExport = existsSync(manifest) && readFileSync(manifest, "utf8").includes(PRODUCTION_ID);
  if (!isExport && readdirSync(folder).some((name) => !name.startsWith("."))) {
    throw new CommandError(`${folder} holds other files. Choose an empty or new folder, or an earlier export.`);
  }
}

function findOfficeJs(folder: string): string {
  const library = [join(folder, "dist"), folder].find((candidate) => existsSync(join(candidate, "office.js")));
  if (library) return library;
  throw new CommandError(
    `--office-js (${folder}) holds no office.js. Run "npm install @microsoft/office-js", ` +
      "then give node_modules/@microsoft/office-js.",
  );
}

function includeOfficeJs(library: string, folder: string): void {
  const filter = (source: string) => source === library || !NOT_FOR_EXCEL.test(basename(source));
  cpSync(library, join(folder, "office-js"), { recursive: true, dereference: true, filter });
  const licence = join(library, "../LICENSE.md");
  if (existsSync(licence)) cpSync(licence, join(folder, "licenses/office-js.txt"));
  const page = join(folder, "taskpane.html");
  const html = readFileSync(page, "utf8");
  writeFileSync(page, html.replace(`${OFFICE_JS_HOST}/lib/1/hosted`, "office-js").replace(` ${OFFICE_JS_HOST}`, ""));
}
