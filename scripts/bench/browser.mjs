// The built page in a fresh Chromium profile, timed from inside.
import { chromium } from "@playwright/test";
import { chromiumPath as executablePath } from "../browsers.mjs";

/** Runs in the page, before any of its own scripts. */
function instrument() {
  const all = (root, selector) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll("nerode-app, nerode-lesson")].flatMap(({ shadowRoot }) =>
      shadowRoot ? all(shadowRoot, selector) : [],
    ),
  ];
  globalThis.find = (selector) => all(document, selector)[0];
  globalThis.until = async (holds) => {
    for (const begun = performance.now(); !holds(); await new Promise(requestAnimationFrame))
      if (performance.now() - begun > 60_000) throw new Error(`a minute passed, and still not ${holds}`);
    return performance.now();
  };
  globalThis.shownAt = until(() => find("g.state"));
}

/** `work` gets the page, and the milliseconds from the start of navigation to its first diagram. */
export async function withApp(work, slowdown = 1) {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(instrument);
    // The browser's own start would otherwise share the cores with the page's.
    await page.waitForTimeout(1500);
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await page.goto(new URL("../../www/dist/index.html", import.meta.url).href);
    return await work(page, await page.evaluate(() => shownAt));
  } finally {
    await browser.close();
  }
}

/** Gives a file to an input, and times it until the text at `selector` matches `done`, or else until it changes. */
export async function drop(page, name, content, { input = "input[type=file]", selector = ".summary", done } = {}) {
  await page.evaluate(
    ([input, name, base64]) => {
      globalThis.given = new DataTransfer();
      given.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return until(() => find(input));
    },
    [input, name, Buffer.from(content).toString("base64")],
  );
  return page.evaluate(
    async ([input, selector, done]) => {
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      await pause(200);
      const [text, tasks] = [() => find(selector)?.textContent, [0]];
      new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
        type: "longtask",
      });
      const [before, begun] = [text(), performance.now()];
      find(input).files = given.files;
      find(input).dispatchEvent(new Event("change", { bubbles: true }));
      const ms = (await until(() => (done ? text()?.includes(done) : text() !== before))) - begun;
      // Saving and the address follow later, and count too.
      await pause(1500);
      return { ms, longestTask: Math.max(...tasks) };
    },
    [input, selector, done],
  );
}
