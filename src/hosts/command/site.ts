// The two built files that hold the site's address.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The address and the id in manifest.xml, as it is built. */
const BUILT_SITE = "https://localhost:3000";
export const DEVELOPMENT_ID = "f6cc3692-1361-46a8-b363-38ed4518efba";
/** The same for every export, so that Microsoft 365 takes a newer one as an update. It must not change. */
export const PRODUCTION_ID = "e29e938f-79b3-4c7f-91cb-f2fc7ef8d69e";

/** Microsoft wants four numbers and refuses a version under 1.0, so release 0.3.1 is 1.0.3.1. */
export function manifestVersion(packageVersion: string): string {
  return `1.${packageVersion.split(/[-+]/)[0]}`;
}

/** The folder of built files, and the package's version. */
export interface Build {
  readonly dist: string;
  readonly version: string;
}

export interface Site {
  /** With no closing slash. */
  readonly url: string;
  readonly id: string;
  /** The package's. */
  readonly version: string;
}

export function manifestFor(dist: string, { url, id, version }: Site): string {
  const manifest = readFileSync(join(dist, "manifest.xml"), "utf8")
    .replaceAll(BUILT_SITE, () => url.replaceAll("&", "&amp;"))
    .replace(DEVELOPMENT_ID, id)
    .replace(/<Version>.*<\/Version>/, `<Version>${manifestVersion(version)}</Version>`);
  return id === DEVELOPMENT_ID ? manifest : manifest.replaceAll(" (local)", "");
}

/** Contents by file name. */
export function addressedFiles(dist: string, site: Site): Map<string, string> {
  return new Map([
    ["manifest.xml", manifestFor(dist, site)],
    ["functions.json", readFileSync(join(dist, "functions.json"), "utf8").replaceAll(BUILT_SITE, () => site.url)],
  ]);
}
