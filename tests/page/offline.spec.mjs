import { createServer } from "node:http";
import { App, built, expect, test } from "./support.mjs";

async function serve(files, wantedPort = 0) {
  const server = createServer(({ url }, response) => {
    const headers = {
      "content-type": url.endsWith(".js") ? "text/javascript" : "text/html",
      "cache-control": "no-store",
    };
    response.writeHead(files[url] ? 200 : 404, headers).end(files[url]);
  });
  await new Promise((resolve) => server.listen(wantedPort, "127.0.0.1", resolve));
  const { port } = server.address();
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port, address: `http://127.0.0.1:${port}/`, stop };
}

test("once served, the app opens with the server stopped, and picks up a new release", async ({ browser }) => {
  const files = { "/": built("index.html"), "/nerode-offline.js": built("nerode-offline.js") };
  const page = await browser.newPage();
  const app = new App(page);
  const first = await serve(files);
  await page.goto(first.address);
  await page.evaluate(() => navigator.serviceWorker.ready);
  await first.stop();
  await page.reload();
  await app.button("Result").click();
  await expect(app.states).toHaveCount(4);

  const second = await serve({ ...files, "/": files["/"].replace("<title>", "<title>New ") }, first.port);
  await page.reload();
  await expect(page).toHaveTitle(/^New /);
  await second.stop();
  await page.reload();
  await expect(page).toHaveTitle(/^New /);
  await expect(app.summary).toContainText("5 states become 4");
  await page.close();
});
