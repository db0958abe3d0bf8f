import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/browsers.mjs";

// Playwright drives only its own build of Firefox.
test("in Firefox the app minimizes, and the element draws", async ({ baseURL }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath, timeout: 90_000 });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(error.message));
    const names = () =>
      page.$$eval(">>> g.state text", (texts) => texts.map(({ textContent }) => textContent).join(" "));
    await page.goto(`${baseURL}index.html`);
    await expect.poll(names).toBe("A B C D E");
    await (await page.$(">>> button[title='Jump to the result']")).click();
    await expect.poll(names).toBe("{A,C} B D E");
    await page.goto(`${baseURL}course.html`);
    await expect.poll(names).toContain("A B C D E");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
