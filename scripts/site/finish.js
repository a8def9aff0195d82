// usage: node finish.js DIST
// Gives the site that Trunk built its content security policy and its service worker.
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { hash, withPolicy } from "./policy.js";

const dist = process.argv[2];
const WORKER = "offline.js";

/** @type {(path: string) => string[]} */
const filesIn = (path) =>
  statSync(`${dist}/${path}`).isFile()
    ? [path]
    : readdirSync(`${dist}/${path}`).flatMap((name) => filesIn(`${path}/${name}`));

/**
 * The service worker works out the same. It leaves out white space, which some hosts change.
 * @type {(path: string) => string}
 */
const fingerprint = (path) => hash(readFileSync(`${dist}/${path}`).filter((byte) => byte > 0x20));

writeFileSync(`${dist}/index.html`, withPolicy(readFileSync(`${dist}/index.html`, "utf8"), "'self'"));

const paths = filesIn(".").filter((path) => path !== `./${WORKER}`);
const files = Object.fromEntries(paths.sort().map((path) => [path, fingerprint(path)]));
const release = { version: hash(JSON.stringify(files)), files };
const source = readFileSync(new URL(`../../src/ui/${WORKER}`, import.meta.url), "utf8");
writeFileSync(`${dist}/${WORKER}`, source.replace('JSON.parse("RELEASE")', JSON.stringify(release)));
