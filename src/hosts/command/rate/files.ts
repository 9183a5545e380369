// Finds and reads the files of programmes.
import { isUtf8 } from "node:buffer";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CommandError } from "../machine";

const WILDCARD = /[*?]/;
const inOrder = new Intl.Collator("en", { numeric: true }).compare;

const SYSTEM_FAULTS: Partial<Record<string, string>> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EACCES: "You may not read it.",
  EPERM: "You may not read it.",
  EBUSY: "Another program has it open.",
};

function fromDisk<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new CommandError(SYSTEM_FAULTS[code] ?? `It cannot be read: ${message}`);
  }
}

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

/** Whether it is neither a folder nor a pattern. The file need not exist. */
export function namesOneFile(path: string): boolean {
  return existsSync(path) ? !isFolder(path) : !WILDCARD.test(path);
}

/** The file itself, the .json files of a folder, or those that match wildcards, which Windows leaves to the program. */
export function filesOf(path: string): string[] {
  if (namesOneFile(path)) return [path];
  const [folder, pattern] = isFolder(path) ? [path, "*.json"] : [dirname(path), basename(path)];
  if (!isFolder(folder)) throw new CommandError("There is no such folder. Only the file's name may have wildcards.");
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const matches = new RegExp(`^${source}$`, "i");
  const names = fromDisk(() => readdirSync(folder, { withFileTypes: true }))
    // As in a shell. A Mac leaves a hidden "._" file beside each file on a shared drive.
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith(".") && matches.test(entry.name))
    .map(({ name }) => name);
  if (names.length === 0) throw new CommandError(`No file in this folder matches ${pattern}.`);
  return names.sort(inOrder).map((name) => join(folder, name));
}

export function readJson(file: string): unknown {
  const bytes = fromDisk(() => readFileSync(file));
  if (bytes.toString("latin1", 0, 2) === "PK") {
    throw new CommandError(
      "It is a workbook or an archive. Copy the programme out of the pane as JSON, and save that.",
    );
  }
  const text = fromDisk(() => decoded(bytes));
  if (text.trim() === "") throw new CommandError("It is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineOf = (position: string) => text.slice(0, Number(position)).split("\n").length;
    const fault = (error as Error).message.replace(
      /(?: in JSON)? at position (\d+).*/,
      (_, at: string) => ` in line ${lineOf(at)}`,
    );
    throw new CommandError(`It is not JSON: ${fault}.`);
  }
}

/**
 * Windows PowerShell writes UTF-16 with `>`, and the Windows code page with Set-Content. JSON starts with an ASCII
 * character, so UTF-16 shows itself without a byte order mark too. The decoder drops such a mark.
 */
function decoded(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder(isUtf8(bytes) ? "utf-8" : "windows-1252").decode(bytes);
}
