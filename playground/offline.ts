// The service worker, which lets the playground work with no network. The network comes first, so that a visitor who is
// online always gets the newest playground. The cache holds one whole version.

/** scripts/bundle-playground.ts puts these in. */
declare const SITE_VERSION: string;
declare const FILES_TO_KEEP: string[];

/** TypeScript's own types for a service worker cannot be loaded together with those of the DOM. */
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = globalThis as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
/** One site may have several playgrounds, each in its own folder. */
const CACHE_PREFIX = `qbwasm-playground ${scope} `;
const CACHE = CACHE_PREFIX + SITE_VERSION;

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES_TO_KEEP.map((path) => new Request(path, { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const path = request.url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  const response = await fetch(request).catch(() => Response.error());
  const cache = await caches.open(CACHE);
  // Most programs need no font, so each is kept only once it has been used.
  if (response.ok && path.startsWith("fonts/")) await cache.put(scope + path, response.clone()).catch(() => {});
  const hasFailed = response.type === "error" || response.status >= 400;
  const kept = hasFailed && (await cache.match(scope + path, { ignoreVary: true }));
  // Some hosts redirect index.html to its folder, and a page may not be answered with a response that was redirected.
  return kept ? new Response(kept.body, kept) : response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method === "GET" && request.url.startsWith(scope)) event.respondWith(respond(request));
});
