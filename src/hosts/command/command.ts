import { join } from "node:path";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { exportSite } from "./export";
import { CommandError, type Machine } from "./machine";
import { rate } from "./rate/rate";
import { serve } from "./serve";
import type { Listening } from "./server";
import type { Build } from "./site";

const HELP = `XL Pricer: an Excel add-in for pricing excess-of-loss reinsurance.

Usage: xl-pricer [--port N] [--sandbox | --https] [--no-open]
       xl-pricer export --url https://host/path [--office-js FOLDER] [--no-sandbox] DIR
       xl-pricer rate FILE... [--json | --csv]

xl-pricer serves the add-in and the sandbox to this computer only. With desktop Excel
(Windows, Mac) it trusts a certificate for localhost and sideloads the add-in. Anywhere
else it opens the sandbox.

  --port N            The port. Default: 3000. 0 takes any free one.
  --sandbox           Only the sandbox: no certificate, and Excel is left alone.
  --https             Trust the certificate without desktop Excel too, for Excel on the web.
  --no-open           Start neither the browser nor Excel.

xl-pricer export writes a static site and its manifest.xml to DIR, for central deployment.

  --url ADDRESS       Where the site will be published.
  --office-js FOLDER  Include Office.js from this copy of @microsoft/office-js, for an intranet.
  --no-sandbox        Leave out the sandbox, which is most of the site's size.

xl-pricer rate prints the prices and warnings of programmes that are saved as JSON. A FILE
may be a folder, or have wildcards. It goes on past a bad file, and then exits with 1.

  --json              The whole rating. For several files, a list of { file, name, rating }.
  --csv               A row for each layer.

  -h, --help          This text.
  -v, --version       The version.`;

const flag = { type: "boolean", default: false } as const;
const text = { type: "string" } as const;

/** Runs a command line. Resolves to the server, if it started one. */
export async function command(args: string[], machine: Machine, build: Build): Promise<Listening | undefined> {
  if (args.includes("--help") || args.includes("-h")) return void machine.print(HELP);
  if (args.includes("--version") || args.includes("-v")) return void machine.print(build.version);
  if (args[0] === "export") return void exportCommand(args.slice(1), machine, build);
  if (args[0] === "rate") return rateCommand(args.slice(1), machine, build).then(() => undefined);

  const { values } = parse({ args, options: { port: text, sandbox: flag, https: flag, "no-open": flag } });
  const { port = "3000", sandbox, https } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw usage(`--port (${port}) must be a number from 0 to 65535.`);
  if (sandbox && https) throw usage("Give either --sandbox or --https.");
  return serve(machine, build, { port: Number(port), sandbox, https, open: !values["no-open"] });
}

function exportCommand(args: string[], machine: Machine, build: Build): void {
  const options = { url: text, "office-js": text, "no-sandbox": flag };
  const { values, positionals } = parse({ args, options, allowPositionals: true });
  const [folder] = positionals;
  if (!values.url) throw usage("export needs --url, the address where the site will be published.");
  if (!folder || positionals.length > 1) throw usage("export needs one folder to write to.");
  const url = exportSite(build, values.url, folder, { officeJs: values["office-js"], sandbox: !values["no-sandbox"] });
  machine.print(
    `Wrote XL Pricer ${build.version} to ${folder}. Publish that folder at ${url}/,\n` +
      `then upload ${join(folder, "manifest.xml")} in the Microsoft 365 admin center, under Integrated apps.`,
  );
}

async function rateCommand(args: string[], machine: Machine, build: Build): Promise<void> {
  const { values, positionals } = parse({ args, options: { json: flag, csv: flag }, allowPositionals: true });
  if (positionals.length === 0) throw usage("rate needs a programme's JSON file, or several, or their folder.");
  if (values.json && values.csv) throw usage("Give either --json or --csv.");
  return rate(machine, build, positionals, values.json ? "json" : values.csv ? "csv" : "table");
}

function parse<T extends ParseArgsConfig>(config: T): ReturnType<typeof parseArgs<T>> {
  try {
    return parseArgs(config);
  } catch (error) {
    throw usage(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

const usage = (fault: string) => new CommandError(`${fault} See xl-pricer --help.`);
