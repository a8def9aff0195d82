// The entry for Node, whose `fetch` cannot read files.
import { readFile } from "node:fs/promises";
import { runner } from "./runner.js";

export const run = runner(() => readFile(new URL("./statewalk_bg.wasm", import.meta.url)));
