#!/usr/bin/env node
// The `pizarron-playground` command, which serves the built site to this computer alone.

import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import finalHandler from "finalhandler";
import serveStatic from "serve-static";

const HOST = "127.0.0.1";
const DEFAULT_PORT = "8000";
const SITE = fileURLToPath(new URL("../dist", import.meta.url));
const EXIT = { unavailable: 1, badUsage: 2 };

const USAGE = `Serves the Pizarrón page at ${HOST}.

Usage: pizarron-playground [--port N]

  -p, --port N   The port; 0 picks a free one [default: ${DEFAULT_PORT}]
  -h, --help     Print this help

To host the page elsewhere, copy ${SITE}`;

function fail(code: number, message: string): never {
  console.error(`error: ${message}`);
  process.exit(code);
}

function readArguments(): { port: string; help?: boolean } {
  try {
    return parseArgs({
      options: {
        port: { type: "string", short: "p", default: DEFAULT_PORT },
        help: { type: "boolean", short: "h" },
      },
    }).values;
  } catch (error) {
    fail(EXIT.badUsage, `${(error as Error).message}\n\n${USAGE}`);
  }
}

function readPort(port: string): number {
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  fail(EXIT.badUsage, `\`${port}\` is not a port number, from 0 to 65535`);
}

function serve(port: number): void {
  const files = serveStatic(SITE);
  const server = createServer((request, response) =>
    files(request, response, finalHandler(request, response, { env: "production" })),
  );
  server.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    const problem = code === "EADDRINUSE" ? "is in use" : `is not available (${message})`;
    fail(EXIT.unavailable, `port ${port} ${problem}; choose another with --port`);
  });
  server.listen(port, HOST, () => {
    const bound = server.address() as AddressInfo;
    console.log(`Serving Pizarrón at http://${bound.address}:${bound.port}/ (Ctrl+C stops it)`);
  });
}

const { port, help } = readArguments();
if (help) console.log(USAGE);
else serve(readPort(port));
