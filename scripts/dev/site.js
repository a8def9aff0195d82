// Makes the development build of the page: unoptimized, and without Trunk.
//
// Trunk runs its whole pipeline for any change, so a changed colour would wait for wasm-bindgen. Here
// the program and the other files are built apart. Both read the same index.html.
import { spawn } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const TARGET = process.env.CARGO_TARGET_DIR ?? "target";
const WASM = "wasm32-unknown-unknown";
export const FOLDER = `${TARGET}/dev-site`;

/**
 * Runs a command in this terminal, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} words
 * @returns {Promise<boolean>}
 */
function run(command, words) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, words, { stdio: "inherit" });
    child.on("error", reject);
    child.on("exit", (status) => resolve(status === 0));
  });
}

/**
 * Gives the plain HTML for one of Trunk's links, and copies the file that it names.
 * @param {string} link
 * @returns {string}
 */
function resolveLink(link) {
  const kind = link.match(/ rel="(.*?)"/)?.[1];
  if (kind === "rust")
    return '<script defer src="start.js" data-glue="app.js" data-program="app_bg.wasm"></script>';
  const path = link.match(/ href="(.*?)"/)?.[1];
  if (!path || (kind !== "css" && kind !== "copy-file")) {
    throw new Error(`The development build does not know this link of index.html: ${link}`);
  }
  const file = basename(path);
  copyFileSync(path, `${FOLDER}/${file}`);
  return kind === "css" ? `<link rel="stylesheet" href="${file}" />` : "";
}

/** Writes index.html, the style sheets and the other static files. */
export function buildAssets() {
  mkdirSync(FOLDER, { recursive: true });
  const html = readFileSync("index.html", "utf8").replace(/<link data-trunk[^>]*>/g, resolveLink);
  writeFileSync(`${FOLDER}/index.html`, html);
}

/**
 * Compiles the page. If that fails, the last good program stays in place.
 * @returns {Promise<boolean>}
 */
export async function buildProgram() {
  const compile = ["build", "--locked", "--target", WASM, "--features", "page", "--bin", "app"];
  const bind = [
    "--target",
    "web",
    "--no-typescript",
    "--out-dir",
    FOLDER,
    `${TARGET}/${WASM}/debug/app.wasm`,
  ];
  return (await run("cargo", compile)) && run("wasm-bindgen", bind);
}

/** @returns {Promise<boolean>} */
export async function buildAll() {
  buildAssets();
  const hasFonts =
    existsSync(`${FOLDER}/fonts`) || (await run(process.execPath, ["scripts/site/fonts.js", FOLDER]));
  return hasFonts && buildProgram();
}
