// The entry for Node, whose `fetch` cannot read files.
import { readFile } from "node:fs/promises";
import { runner } from "./runner.js";

const program = new URL("./statewalk_bg.wasm", import.meta.url);

export const run = runner(async () => new Uint8Array(await readFile(program)));
