import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A text file of the project, with the same line ends whether Git or an editor wrote it with CRLF or not. */
export function readText(...path) {
  return readFileSync(join(...path), "utf8").replaceAll("\r\n", "\n");
}
