// The content security policy, which keeps a page to its own files and its own inline scripts.
import { createHash } from "node:crypto";

/** @param {string | Uint8Array} content */
export const hash = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

/**
 * @param {string} html
 * @param {string} own The source that the page's files come from.
 */
export function withPolicy(html, own) {
  const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(
    (script) => `'${hash(script[1])}'`,
  );
  // The page makes its worker, its previews and its downloads as blobs.
  const policy = [
    `default-src ${own} blob:`,
    `script-src ${own === "'self'" ? own : ""} blob: 'wasm-unsafe-eval' ${scripts.join(" ")}`,
    `style-src ${own} 'unsafe-inline'`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return html
    .replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, "")
    .replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}"><title>`);
}
