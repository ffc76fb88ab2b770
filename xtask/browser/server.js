// Serves the built files on 127.0.0.1, and remembers which ones were asked for.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const ROOT = new URL("../../", import.meta.url);
const PUBLIC = /^\/(dist|pkg|xtask\/browser)\//;
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

// Only an isolated page gets a clock that is fine enough to time a single step.
const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export async function serve() {
  const served = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://127.0.0.1").pathname;
    if (path === "/") {
      response.writeHead(200, { ...ISOLATION, "Content-Type": "text/html" }).end("<!doctype html>");
      return;
    }
    const body = PUBLIC.test(path) && (await readFile(new URL(`.${path}`, ROOT)).catch(() => null));
    if (!body) {
      response.writeHead(404).end();
      return;
    }
    served.set(path, body);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { ...ISOLATION, "Content-Type": type }).end(body);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, served };
}
