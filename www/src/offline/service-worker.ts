// Keeps a copy of the app's one page. The network comes first, so a new release shows at the next visit.
interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}
interface Fetching extends Lasting {
  request: Request;
  respondWith(response: Promise<Response>): void;
}
// The DOM's types and the workers' cannot be loaded together.
const worker = self as unknown as {
  registration: { scope: string };
  skipWaiting(): Promise<void>;
  oninstall: (event: Lasting) => void;
  onfetch: (event: Fetching) => void;
};

const CACHE = "nerode";
/** On a network that neither answers nor fails, the copy is used after this long. */
const PATIENCE_MS = 3000;
const page = worker.registration.scope;

async function refresh(): Promise<Response> {
  const response = await fetch(page, { cache: "no-cache", redirect: "manual" });
  if (response.status >= 500) throw new Error(`the server failed with status ${response.status}`);
  if (response.ok) await (await caches.open(CACHE)).put(page, response.clone()).catch(() => undefined);
  return response;
}

async function freshOrKept(fresh: Promise<Response>): Promise<Response> {
  const kept = await caches.match(page, { cacheName: CACHE });
  if (!kept) return fresh;
  return Promise.race([
    fresh.catch(() => kept),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept)),
  ]);
}

worker.oninstall = (event) => event.waitUntil(refresh().then(() => worker.skipWaiting()));

worker.onfetch = (event) => {
  const address = event.request.url.replace(/[?#].*/, "");
  // Other pages of the site may lie within the scope, and are none of its business.
  if (event.request.mode !== "navigate" || (address !== page && address !== `${page}index.html`)) return;
  const fresh = refresh();
  event.waitUntil(fresh.catch(() => undefined));
  event.respondWith(freshOrKept(fresh));
};
