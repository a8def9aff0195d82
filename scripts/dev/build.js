// usage: node build.js
// Makes the development build once.
import { buildAll } from "./site.js";

process.exitCode = (await buildAll()) ? 0 : 1;
