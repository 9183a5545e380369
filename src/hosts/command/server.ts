import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { RequestListener } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
};

/** Answers with the files of one folder, and nothing outside it. */
export function serveFolder(folder: string): RequestListener {
  return async (request, response) => {
    const file = await findFile(folder, request.url ?? "/").catch(() => undefined);
    if (!file) return void response.writeHead(404).end("Not found");
    response.writeHead(200, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" });
    await pipeline(createReadStream(file), response).catch(() => response.destroy());
  };
}

async function findFile(folder: string, url: string): Promise<string | undefined> {
  const path = decodeURIComponent(url.split("?")[0]);
  const root = await realpath(folder);
  const file = await realpath(join(root, path.endsWith("/") ? `${path}index.html` : path));
  return file.startsWith(root + sep) && (await stat(file)).isFile() ? file : undefined;
}
