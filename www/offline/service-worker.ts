// Keeps one whole release of the site, and answers from it alone.
//
// A release is installed only if every file has the digest that it was built with, and it replaces the one
// before only when no other tab is running that one. So a page never gets files from two releases.

import type { Release } from "./release";

declare const self: ServiceWorkerGlobalScope;
/** Written in by the build. */
declare const RELEASE: Release;

const { scope } = self.registration;
/** Caches belong to the origin, which other copies of the site may share. */
const PREFIX = `pizarron ${scope} `;
const CACHE = PREFIX + RELEASE.version;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => event.waitUntil(takeOver(event)));
self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  const file = address.slice(scope.length) || "index.html";
  if (event.request.method === "GET" && address.startsWith(scope) && Object.hasOwn(RELEASE.digests, file)) {
    event.respondWith(answer(file));
  }
});

function requestFor(file: string): Request {
  return new Request(scope + file, { integrity: RELEASE.digests[file], cache: "no-cache" });
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(Object.keys(RELEASE.digests).map(requestFor));
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The page asks for this release now. It gets an answer only if that is refused. */
async function takeOver({ ports: [refusal] }: ExtendableMessageEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (tabs.filter(({ url }) => url.startsWith(scope)).length > 1) refusal?.postMessage("other tabs");
  else await self.skipWaiting();
}

async function answer(file: string): Promise<Response> {
  const kept = await caches.match(scope + file, { cacheName: CACHE, ignoreVary: true });
  // If the cache was cleared, whichever release the host has now is better than none.
  if (!kept) return fetch(scope + file);
  // Some hosts redirect `index.html`, and a browser refuses to navigate to a response that says so.
  return kept.redirected ? new Response(kept.body, kept) : kept;
}
