// The entry of dist/node/command.js.
import { join } from "node:path";
import { version } from "../version";
import { command } from "./command";
import { CommandError, thisMachine } from "./machine";

command(process.argv.slice(2), thisMachine, { dist: join(__dirname, ".."), version }).catch(
  (error: NodeJS.ErrnoException) => {
    // A refusal by the system, such as a full disk, says enough without its stack.
    console.error(error instanceof CommandError || error.syscall ? error.message : error);
    process.exit(1);
  },
);
