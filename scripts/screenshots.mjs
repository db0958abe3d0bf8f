// Takes the README's picture from the real page.
import { chromium } from "@playwright/test";
import { chromiumPath as executablePath } from "./browsers.mjs";

const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1280, height: 700 }, reducedMotion: "reduce" });
await page.goto(new URL("../www/dist/index.html", import.meta.url).href);
await page.locator("nerode-lesson").evaluate((lesson) => {
  lesson.step = 16;
  return lesson.ready;
});
await page.screenshot({ path: "docs/page.png" });
await browser.close();
