import { execFile, spawn } from "node:child_process";
import { existsSync, fstatSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { promisify } from "node:util";

/** The command cannot go on. The message is for the user. */
export class CommandError extends Error {}

/** What the command needs of the computer. Tests stand in for Windows and the Mac through it. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  readonly cores: number;
  exists(path: string): boolean;
  /** Runs a program to its end, without a shell. Rejects if it fails. */
  run(program: string, args: readonly string[]): Promise<unknown>;
  /** Starts a program and leaves it running. A missing program is no error. */
  launch(program: string, args: readonly string[]): void;
  /** A certificate for localhost that this computer trusts. It may ask the user's consent. */
  trustedCertificate(): Promise<{ key: Buffer | string; cert: Buffer | string }>;
  print(text: string): void;
  /** Adds to the output. Resolves to false if nobody reads it any more, as after `| head`. */
  write(text: string): Promise<boolean>;
  /** A line for the user, apart from the output. */
  warn(text: string): void;
  /** Replaces the line that tells a user at a terminal how far the work is. "" clears it. */
  progress(text: string): void;
}

/** Windows gives the second. */
const CLOSED_PIPE: readonly unknown[] = ["EPIPE", "EOF"];

export const thisMachine: Machine = {
  platform: process.platform,
  home: homedir(),
  cores: availableParallelism(),
  exists: existsSync,
  run: promisify(execFile),
  launch: (program, args) =>
    spawn(program, args, { detached: true, stdio: "ignore" })
      .on("error", () => undefined)
      .unref(),
  async trustedCertificate() {
    const { getHttpsServerOptions, verifyCertificates } = await import("office-addin-dev-certs");
    const options = await getHttpsServerOptions();
    // The installer can report success after it has failed.
    if (!verifyCertificates()) throw new Error("It is not among the trusted certificates after installing it.");
    return options;
  },
  print: (text) => console.log(text),
  write(text) {
    // The callback gets the error too. Without a listener, Node would end with a stack trace.
    if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => undefined);
    return new Promise((resolve, reject) => {
      process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
        if (error && !CLOSED_PIPE.includes(error.code)) reject(error);
        else resolve(!error);
      });
    });
  },
  warn: (text) => console.error(text),
  progress(text) {
    // The program at the other end of a pipe may be writing to the same terminal.
    const { stdout, stderr } = process;
    if (stderr.isTTY && (stdout.isTTY || fstatSync(stdout.fd).isFile())) stderr.write(`\r\x1b[K${text}`);
  },
};

/** Opens an address or a file in the program that the user has chosen for it. */
export function open(machine: Machine, target: string): void {
  if (machine.platform === "win32") machine.launch("rundll32", ["url.dll,FileProtocolHandler", target]);
  else machine.launch(machine.platform === "darwin" ? "open" : "xdg-open", [target]);
}
