import * as http from "node:http";
import * as https from "node:https";
import { CommandError, open, type Machine } from "./machine";
import { listenOnLoopback, serveFolder, type Listening } from "./server";
import { hasDesktopExcel, openInExcel, sideload } from "./sideload";
import { addressedFiles, DEVELOPMENT_ID, manifestFor, type Build } from "./site";

export interface ServeOptions {
  readonly port: number;
  /** Leave Excel and certificates alone. */
  readonly sandbox: boolean;
  /** Serve the add-in even where there is no desktop Excel. */
  readonly https: boolean;
  readonly open: boolean;
}

export async function serve(machine: Machine, { dist, version }: Build, options: ServeOptions): Promise<Listening> {
  const withExcel = !options.sandbox && (await hasDesktopExcel(machine));
  const certificate = withExcel || options.https ? await trustedCertificate(machine) : undefined;
  const replaced = new Map<string, string>();
  const answer = serveFolder(dist, replaced);
  const create = () => (certificate ? https.createServer(certificate, answer) : http.createServer(answer));
  const listening = await listenOnLoopback(create, options.port);
  const site = { url: `${certificate ? "https" : "http"}://localhost:${listening.port}`, id: DEVELOPMENT_ID, version };
  for (const [name, content] of addressedFiles(dist, site)) replaced.set(name, content);

  machine.print(`XL Pricer ${version} is running. Ctrl+C stops it.\nSandbox: ${site.url}/sandbox/`);
  if (certificate) machine.print(`Manifest, to upload to Excel on the web: ${site.url}/manifest.xml`);
  if (!withExcel) {
    if (options.open) open(machine, `${site.url}/sandbox/`);
    return listening;
  }
  try {
    await sideload(machine, site, manifestFor(dist, site));
    if (options.open) openInExcel(machine, site);
    machine.print("The add-in is registered. If Excel does not show it, restart Excel and look under Home > Add-ins.");
  } catch (error) {
    machine.print(
      `The add-in could not be registered with Excel: ${reason(error)}\nSee docs/installing.md to do it by hand.`,
    );
  }
  return listening;
}

async function trustedCertificate(machine: Machine): Promise<https.ServerOptions> {
  machine.print("Excel needs HTTPS. You may be asked to trust a development certificate for localhost.");
  try {
    return await machine.trustedCertificate();
  } catch (error) {
    throw new CommandError(
      `The certificate for https://localhost could not be trusted: ${reason(error)}\n` +
        "Run the command again and accept the prompt, or add --sandbox to try XL Pricer without Excel.",
    );
  }
}

const reason = (error: unknown) => (error as Error).message.trim();
