import { readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "../../..");
export const MANIFEST = readFileSync(join(ROOT, "manifest.xml"), "utf8");

/** The requirement sets that the manifest declares: name → version. */
export const DECLARED = Object.fromEntries(
  [...MANIFEST.matchAll(/<Set Name="(\w+)" MinVersion="([\d.]+)"/g)].map(([, name, version]) => [name, version]),
);

export function isDeclared(name, version) {
  return name in DECLARED && DECLARED[name].localeCompare(String(version), "en", { numeric: true }) >= 0;
}
