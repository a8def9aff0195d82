// Answers a request with a file of a built site, as a static host would.
import { readFile } from "node:fs/promises";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * The path that a request asks for. Parsing it as a URL resolves any "..", so it stays in the site.
 * @param {import("node:http").IncomingMessage} request
 * @returns {string}
 */
export function requestedPath(request) {
  const { pathname } = new URL(`http://localhost${request.url}`);
  return pathname.endsWith("/") ? `${pathname}index.html` : pathname;
}

/**
 * @param {import("node:http").ServerResponse} response
 * @param {string} path The file's ending gives its type.
 * @param {string | Buffer} body
 */
export function send(response, path, body) {
  const type = TYPES[extname(path)] ?? "application/octet-stream";
  response.writeHead(200, { "content-type": type, "cache-control": "no-cache" });
  response.end(body);
}

/**
 * @param {import("node:http").ServerResponse} response
 * @param {string} path
 */
export async function sendFile(response, path) {
  const body = await readFile(path).catch(() => null);
  if (body) send(response, path, body);
  else response.writeHead(404).end();
}
