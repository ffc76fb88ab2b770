import { preview } from "vite";

/** Serves `dist/` from a sub-path, as a course's web space would. Returns what stops it. */
export default async function serve(): Promise<() => Promise<void>> {
  const server = await preview({ base: "/courses/languages/", preview: { host: "127.0.0.1", port: 0 } });
  process.env.PIZARRON_SITE = server.resolvedUrls?.local[0];
  return () => server.close();
}
