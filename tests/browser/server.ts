import { preview } from "vite";

/** Serves a built site from a sub-path, as a course's web space would. */
export async function host(outDir: string): Promise<{ address: string; stop: () => Promise<void> }> {
  const server = await preview({
    base: "/courses/languages/",
    build: { outDir },
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { address: server.resolvedUrls?.local[0] ?? "", stop: () => server.close() };
}

/** Serves `dist/` to every test. Returns what stops it. */
export default async function serve(): Promise<() => Promise<void>> {
  const { address, stop } = await host("dist");
  process.env.PIZARRON_SITE = address;
  return stop;
}
