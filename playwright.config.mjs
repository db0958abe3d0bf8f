import { defineConfig } from "@playwright/test";
import { chromiumPath as executablePath } from "./scripts/browsers.mjs";

const port = Number(process.env.NERODE_TEST_PORT ?? 8765);

export default defineConfig({
  testDir: "tests/page",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "dot",
  use: { launchOptions: { executablePath }, viewport: { width: 1366, height: 768 } },
  webServer: { command: `node scripts/serve.mjs ${port}`, url: `http://127.0.0.1:${port}/` },
  projects: [
    { name: "file", use: { baseURL: new URL("www/dist/", import.meta.url).href } },
    {
      name: "localhost",
      use: { baseURL: `http://127.0.0.1:${port}/` },
      testMatch: ["minimize.spec.mjs", "compare.spec.mjs"],
    },
  ],
});
