import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

import { causeOf, ExitCode, parseFlags, UsageError, wholeNumber } from "./io.js";

const defaultPort = 8000;
const loopback = "127.0.0.1";

export const usage = `Usage: peerstab serve [--port N]

Serves the page to this computer only, and prints its address. Ctrl+C stops it.

  --port N   listen on port N; 0 takes any free one (${defaultPort} if that is free)`;

const mediaTypes: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

async function respond(root: string, request: IncomingMessage, response: ServerResponse) {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return response.writeHead(405, { Allow: "GET, HEAD" }).end();
  }
  try {
    const path = decodeURIComponent(new URL(request.url ?? "/", `http://${loopback}`).pathname);
    const file = join(root, path.endsWith("/") ? `${path}index.html` : path);
    if (!file.startsWith(root + sep)) throw new Error("outside the folder");
    const content = await readFile(file);
    response.writeHead(200, {
      "Content-Type": mediaTypes[extname(file)] ?? "application/octet-stream",
      "Content-Length": content.length,
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      // A script with an integrity hash loads from another origin only with this.
      "Access-Control-Allow-Origin": "*",
    });
    return response.end(content);
  } catch {
    return response.writeHead(404, { "Content-Type": mediaTypes[".txt"] }).end("Not found\n");
  }
}

/** Serves the files of `folder` on loopback. The address ends with a slash. */
export async function serve(folder: string, port = 0): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => respond(resolve(folder), request, response));
  await once(server.listen(port, loopback), "listening");
  return { server, url: `http://${loopback}:${(server.address() as AddressInfo).port}/` };
}

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, { port: { type: "string" } });
  if (positionals.length > 0) throw new UsageError(`serve takes no argument "${positionals[0]}".`);
  const port = flags.port === undefined ? undefined : wholeNumber("port", flags.port, 0, 65535);
  const site = fileURLToPath(new URL("../../../dist", import.meta.url));
  if (!existsSync(join(site, "index.html"))) throw new Error("The page is not built; run `npm run build`.");

  const { url } = await serve(site, port ?? defaultPort).catch((failure) => {
    if (port === undefined) return serve(site);
    throw new UsageError(`Cannot listen on port ${port}: ${causeOf(failure)}.`);
  });
  console.log(`peerstab is at ${url} (Ctrl+C stops it)`);
  return ExitCode.success;
}
