// The service worker. It keeps one release whole, and answers from it with or without a network.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/**
 * The build fills this in. Each file has its hash, so a release that is half uploaded is not taken.
 * @type {{version: string, files: Record<string, string>}}
 */
const release = JSON.parse("RELEASE");

// Several copies of Statewalk may share one origin.
const family = `statewalk ${worker.registration.scope} `;
const current = family + release.version;

/** Without the other files, such as icons and fonts, the page still works. */
const ESSENTIAL = /\.(html|css|js|wasm)$/;

/**
 * The same hash as the build's. It leaves out white space, which some hosts change in text files.
 * @param {Response} response
 * @returns {Promise<string>}
 */
async function fingerprint(response) {
  const bytes = new Uint8Array(await response.arrayBuffer()).filter((byte) => byte > 0x20);
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return `sha256-${btoa(String.fromCharCode(...digest))}`;
}

/**
 * @param {Cache} cache
 * @param {string} file
 */
async function keep(cache, file) {
  try {
    const response = await fetch(file, { cache: "no-cache" });
    if (!response.ok) throw new Error(`the host answered ${response.status}`);
    if ((await fingerprint(response.clone())) !== release.files[file]) {
      throw new Error("it is not this release's file");
    }
    await cache.put(file, response);
  } catch (fault) {
    const message = `Statewalk cannot keep ${file} for offline use: ${fault}`;
    if (ESSENTIAL.test(file)) throw new Error(message, { cause: fault });
    console.warn(message);
  }
}

async function install() {
  const cache = await caches.open(current);
  await Promise.all(Object.keys(release.files).map((file) => keep(cache, file)));
  // An open page holds all of its own code in memory, so it need not close first.
  await worker.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(family) && name !== current);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const address = new URL(request.url);
  const file = address.origin + address.pathname.replace(/\/$/, "/index.html");
  const kept = await caches.match(file, { cacheName: current, ignoreVary: true });
  // Some hosts redirect index.html, and a browser refuses to navigate to a redirected answer.
  return kept ? new Response(kept.body, kept) : fetch(request);
}

/**
 * A browser keeps a service worker even when its script is gone from the host, and this one would then
 * hide for good whatever has replaced the site. Some hosts answer a missing file with a page.
 */
async function retireIfReplaced() {
  const own = await fetch(worker.location.href, { cache: "no-cache", redirect: "manual" }).catch(() => null);
  if (!own) return;
  const isPage = own.ok && own.headers.get("content-type")?.startsWith("text/html");
  if (!isPage && own.status !== 404 && own.status !== 410) return;
  await worker.registration.unregister();
  await caches.delete(current);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
  if (event.request.mode === "navigate") event.waitUntil(retireIfReplaced());
});
