import { execFile, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { promisify } from "node:util";

/** The command cannot go on. The message is for the user. */
export class CommandError extends Error {}

/** What the command needs of the computer. Tests stand in for Windows and the Mac through it. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly home: string;
  exists(path: string): boolean;
  /** Runs a program to its end, without a shell. Rejects if it fails. */
  run(program: string, args: readonly string[]): Promise<unknown>;
  /** Starts a program and leaves it running. A missing program is no error. */
  launch(program: string, args: readonly string[]): void;
  /** A certificate for localhost that this computer trusts. It may ask the user's consent. */
  trustedCertificate(): Promise<{ key: Buffer | string; cert: Buffer | string }>;
  print(text: string): void;
}

export const thisMachine: Machine = {
  platform: process.platform,
  home: homedir(),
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
};

/** Opens an address or a file in the program that the user has chosen for it. */
export function open(machine: Machine, target: string): void {
  if (machine.platform === "win32") machine.launch("rundll32", ["url.dll,FileProtocolHandler", target]);
  else machine.launch(machine.platform === "darwin" ? "open" : "xdg-open", [target]);
}
