import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import type { Release } from "./release.ts";

/** A service worker serves only its own folder, so it stands at the top, under a name that never changes. */
const WORKER = "service-worker.js";

/** Builds the service worker, and writes the release into it once every other file is on disk. */
export const offline: Plugin = {
  name: "offline",
  apply: "build",
  buildStart() {
    this.emitFile({ type: "chunk", id: "www/offline/service-worker.ts", fileName: WORKER });
  },
  writeBundle({ dir = "dist" }) {
    const worker = join(dir, WORKER);
    writeFileSync(worker, `const RELEASE = ${JSON.stringify(releaseIn(dir))};\n${readFileSync(worker)}`);
  },
};

export function releaseIn(folder: string): Release {
  const assets = readdirSync(join(folder, "assets")).map((name) => `assets/${name}`);
  const files = ["index.html", "icon.svg", "manifest.webmanifest", ...assets];
  const digests = Object.fromEntries(files.map((file) => [file, digest(readFileSync(join(folder, file)))]));
  return { version: digest(JSON.stringify(digests)), digests };
}

function digest(content: string | Buffer): string {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}
