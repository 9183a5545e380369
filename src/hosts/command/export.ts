import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { CommandError } from "./machine";
import { addressedFiles, PRODUCTION_ID, type Build } from "./site";

const OFFICE_JS = "https://officeapis.public.onecdn.static.microsoft/1";
/** In the page's content security policy. Microsoft serves Office.js from both. */
const OFFICE_JS_HOSTS = " https://officeapis.public.onecdn.static.microsoft https://appsforoffice.microsoft.com";
const SANDBOX_FILES = ["sandbox", join("licenses", "sandbox.txt")];
/** The files of Office.js that serve other programs than Excel, or debugging. */
const NOT_FOR_EXCEL = /^(access|onenote|outlook|powerpoint|project|sway|visio|word)|\.debug\.js$|\.d\.ts$|vsdoc/;

interface ExportOptions {
  /** A folder to take Office.js from. */
  readonly officeJs?: string;
  readonly sandbox: boolean;
}

/** Writes the static site for an address, with its manifest.xml. */
export function exportSite(
  { dist, version }: Build,
  address: string,
  folder: string,
  { officeJs, sandbox }: ExportOptions,
): string {
  const url = siteUrl(address);
  const library = officeJs === undefined ? undefined : findOfficeJs(officeJs);
  checkFolder(folder, dist);
  const leftOut = ["node", ...(sandbox ? [] : SANDBOX_FILES)];
  cpSync(dist, folder, { recursive: true, filter: (source) => !leftOut.includes(relative(dist, source)) });
  if (!sandbox) dropSandbox(folder);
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
  // Office.js asks for its trust frame in capitals, which the npm copy lacks and many servers tell apart.
  const frame = join(library, "agaveerrorux");
  if (existsSync(frame)) {
    const wanted = join(folder, "office-js/AgaveErrorUX");
    cpSync(frame, wanted, { recursive: true, dereference: true });
    cpSync(join(frame, "agaveerrorux.js"), join(wanted, "AgaveErrorUX.js"), { dereference: true });
  }
  rewrite(join(folder, "taskpane.html"), (html) =>
    html.replace(OFFICE_JS, "office-js").replaceAll(OFFICE_JS_HOSTS, ""),
  );
}

/** Removes an earlier export's sandbox, and the links to it. The site then opens on the function reference. */
function dropSandbox(folder: string): void {
  for (const name of SANDBOX_FILES) rmSync(join(folder, name), { recursive: true, force: true });
  rewrite(join(folder, "taskpane.html"), (html) => html.replace(/^.*href="sandbox\/.*$/m, ""));
  rewrite(join(folder, "index.html"), (html) => html.replaceAll("sandbox/", "help/").replace("sandbox", "reference"));
}

function rewrite(file: string, change: (text: string) => string): void {
  writeFileSync(file, change(readFileSync(file, "utf8")));
}
