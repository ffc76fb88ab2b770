import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import { offline } from "./www/offline/plugin.ts";

/** The fonts' licence asks to go wherever they do. */
const fontLicence: Plugin = {
  name: "font-licence",
  generateBundle() {
    const source = readFileSync(new URL("www/fonts/LICENSE", import.meta.url));
    this.emitFile({ type: "asset", fileName: "licences/fonts.txt", source });
  },
};

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: "./",
  appType: "mpa",
  publicDir: "www/public",
  plugins: [fontLicence, offline],
  build: { target: "es2022", modulePreload: false, license: { fileName: "licences/scripts.md" } },
  worker: { format: "es" },
});
