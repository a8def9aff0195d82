// The entry for browsers and bundlers.
import { runner } from "./runner.js";

export const run = runner(() => fetch(new URL("./statewalk_bg.wasm", import.meta.url)));
