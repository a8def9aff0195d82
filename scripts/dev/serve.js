// usage: node serve.js PORT [FOLDER]
// Serves a folder as it is. Without one it serves a development build, and keeps that up to date.
import { readdirSync, readFileSync, watch } from "node:fs";
import { createServer } from "node:http";
import { requestedPath, send, sendFile } from "./files.js";
import { buildAll, buildAssets, buildProgram, FOLDER } from "./site.js";

/** @typedef {import("node:http").IncomingMessage} Request */
/** @typedef {import("node:http").ServerResponse} Response */

const [port, fixedFolder] = process.argv.slice(2);
/** An editor's save is often several writes. They count as one if they come within this many ms. */
const SETTLING_TIME = 50;
/** The real site's service worker would go on answering at this address, so this one replaces it. */
const RETIRING_WORKER = "self.skipWaiting(); self.onactivate = () => self.registration.unregister();";

/** @type {Set<Response>} */
const openPages = new Set();

/** @param {"reload" | "styles"} change */
function announce(change) {
  for (const page of openPages) page.write(`event: ${change}\ndata:\n\n`);
}

/** @type {(request: Request, response: Response) => Promise<void>} */
async function answerInDevelopment(request, response) {
  const path = requestedPath(request);
  if (path === "/changes") {
    response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
    openPages.add(response);
    response.on("close", () => openPages.delete(response));
  } else if (path === "/index.html") {
    const html = readFileSync(FOLDER + path, "utf8");
    send(response, path, html.replace("</body>", '<script type="module" src="live.js"></script></body>'));
  } else if (path === "/offline.js") {
    send(response, path, RETIRING_WORKER);
  } else {
    await sendFile(response, path === "/live.js" ? "scripts/dev/live.js" : FOLDER + path);
  }
}

/**
 * Gives a function that asks for `build` to run. Runs never overlap, and a change that comes during
 * one gets another.
 * @param {() => void | Promise<void>} build
 * @returns {() => void}
 */
function rebuilder(build) {
  let latest = Promise.resolve();
  let waiting = false;
  return () => {
    if (waiting) return;
    waiting = true;
    latest = latest
      .then(() => new Promise((settled) => setTimeout(settled, SETTLING_TIME)))
      .then(() => {
        waiting = false;
        return build();
      })
      .catch((error) => console.error(error.message));
  };
}

const restyle = rebuilder(() => {
  buildAssets();
  announce("styles");
});

const recopy = rebuilder(() => {
  buildAssets();
  announce("reload");
});

const recompile = rebuilder(async () => {
  watchSources("src");
  if (await buildProgram()) announce("reload");
});

/** @type {Map<string, import("node:fs").FSWatcher>} */
const sourceWatchers = new Map();

/**
 * Watches a folder and all folders in it, afresh. Node 18 cannot do that by itself on Linux.
 * @param {string} folder
 */
function watchSources(folder) {
  sourceWatchers.get(folder)?.close();
  // Editors write backup and swap files beside the sources. A name without a dot is a folder's.
  const watcher = watch(folder, (_, file) => /^\w+(\.rs|\.js)?$/.test(file ?? "") && recompile());
  sourceWatchers.set(folder, watcher);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) watchSources(`${folder}/${entry.name}`);
  }
}

async function develop() {
  watchSources("src");
  watch("static", (_, file) => (file?.includes(".css") ? restyle() : recopy()));
  watch(".", (_, file) => {
    if (file === "index.html") recopy();
    if (file === "Cargo.toml" || file === "Cargo.lock") recompile();
  });
  if (!(await buildAll())) console.error("The build failed. It is tried again when a source changes.");
}

if (!fixedFolder) await develop();
const server = createServer((request, response) =>
  fixedFolder
    ? sendFile(response, fixedFolder + requestedPath(request))
    : answerInDevelopment(request, response),
);
server.on("error", (error) => {
  console.error(`${error.message}. Set PORT to use another port.`);
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () => console.log(`Statewalk is at http://127.0.0.1:${port}/`));
