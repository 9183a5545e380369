import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { CommandError } from "./machine";

const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
};

/** Answers with the files of one folder, and nothing outside it. `replaced` gives other contents for some, by name. */
export function serveFolder(folder: string, replaced: ReadonlyMap<string, string> = new Map()): RequestListener {
  const answer = async (...[request, response]: Parameters<RequestListener>) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    }
    const [path] = (request.url ?? "/").split("?");
    const found = await find(folder, path).catch(() => undefined);
    if (!found) return void response.writeHead(404).end("Not found");
    if (found.isFolder) return void response.writeHead(302, { Location: `./${path.split("/").at(-1)}/` }).end();
    response.writeHead(200, {
      "Content-Type": TYPES[extname(found.file)] ?? "application/octet-stream",
      "X-Content-Type-Options": "nosniff",
      // Excel on the web fetches functions.json from its own origin.
      "Access-Control-Allow-Origin": "*",
      // Office on Windows shows a ribbon icon only if it may cache it.
      ...(extname(found.file) !== ".png" && { "Cache-Control": "no-cache" }),
    });
    const content = replaced.get(path.slice(1));
    if (content !== undefined) response.end(content);
    else await pipeline(createReadStream(found.file), response).catch(() => response.destroy());
  };
  return (request, response) => void answer(request, response);
}

async function find(folder: string, path: string): Promise<{ file: string; isFolder: boolean } | undefined> {
  const root = await realpath(folder);
  const file = await realpath(join(root, decodeURIComponent(path), path.endsWith("/") ? "index.html" : ""));
  return file.startsWith(root + sep) ? { file, isFolder: (await stat(file)).isDirectory() } : undefined;
}

export interface Listening {
  readonly port: number;
  close(): void;
}

/** Listens on both loopback addresses, since "localhost" may mean either. Port 0 takes any free port. */
export async function listenOnLoopback(create: () => Server, port: number): Promise<Listening> {
  const servers: Server[] = [];
  const close = () => servers.forEach((server) => server.close().closeAllConnections());
  for (const host of ["127.0.0.1", "::1"]) {
    const server = create();
    try {
      await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, host, resolve));
      servers.push(server);
      port = (server.address() as AddressInfo).port;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const machineLacksIpv6 = host === "::1" && code !== "EADDRINUSE";
      if (machineLacksIpv6) break;
      close();
      const fault = code === "EADDRINUSE" ? "is in use. Stop the program that has it, or" : `cannot be used (${code}):`;
      throw new CommandError(
        `Port ${port} ${fault} choose another with --port, such as --port ${port === 3001 ? 3002 : 3001}.`,
      );
    }
  }
  return { port, close };
}
