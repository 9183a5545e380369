// The entry of dist/node/command.js.
import { join } from "node:path";
import { command } from "./command";
import { CommandError, thisMachine } from "./machine";

/** From package.json, set by the build. */
declare const VERSION: string;

command(process.argv.slice(2), thisMachine, { dist: join(__dirname, ".."), version: VERSION }).catch((error) => {
  // A refusal by the system, such as a full disk, says enough without its stack.
  console.error(error instanceof CommandError || error.syscall ? error.message : error);
  process.exit(1);
});
