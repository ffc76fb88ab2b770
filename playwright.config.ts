import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "tests",
  globalSetup: "./tests/browser/server.ts",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    // The server sets this before the tests' own process reads the file again.
    baseURL: process.env.PIZARRON_SITE,
    permissions: ["clipboard-read", "clipboard-write"],
    // Keeping the site offline for each test would only slow it. The tests of that allow it.
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.PIZARRON_CHROMIUM },
  },
});
