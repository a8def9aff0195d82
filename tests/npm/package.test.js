// The npm package as a user gets it: its tarball, installed in an empty folder.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { after, before, test } from "node:test";
import { host, launch } from "../e2e/host.js";

const [, version] = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m);
const folder = mkdtempSync(`${tmpdir()}/statewalk-npm-`);
const installed = `${folder}/node_modules/statewalk`;
const CHOICES = "must be one of ";

/** Runs a command in the folder, and gives what it printed. A failure shows that too. */
function inFolder(command, ...words) {
  try {
    return execFileSync(command, words, { cwd: folder, encoding: "utf8" });
  } catch (error) {
    assert.fail(`${error.message}\n${error.stdout}`);
  }
}

/** The responses that a program in the folder gets for these requests. */
function responses(requests) {
  const program = `import { run } from "statewalk";
    console.log(JSON.stringify(await Promise.all(${JSON.stringify(requests)}.map(run))));`;
  writeFileSync(`${folder}/program.js`, program);
  return JSON.parse(inFolder(process.execPath, "program.js"));
}

function typeCheck(file) {
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  inFolder(resolve("node_modules/.bin/tsc"), ...flags, file);
}

before(() => {
  writeFileSync(`${folder}/package.json`, '{"type": "module"}');
  const tarball = resolve(`target/packaged/statewalk-${version}.tgz`);
  inFolder("npm", "install", "--offline", "--no-audit", "--no-fund", tarball);
});
after(() => rmSync(folder, { recursive: true }));

test("the README's example runs in Node and prints what it says", () => {
  const [, example] = readFileSync(`${installed}/README.md`, "utf8").match(/```js\n(.*?)```/s);
  writeFileSync(`${folder}/example.js`, example);
  const printed = inFolder(process.execPath, "example.js");
  assert.match(printed, /^false \[ 'b', 'b' \]\n/);
  assert.match(printed, /A and B differ/);
});

test("a fault comes back as an error, and the next request is answered", () => {
  const [syntax, misspelt, nothing, minimal] = responses([
    { op: "show", inputs: [{ text: "initial: p\np -a->" }] },
    { op: "show", input: [] },
    null,
    { op: "minimize", inputs: [{ regex: "(a+b)*abb" }], options: null },
  ]);
  assert.deepEqual([syntax.error.kind, syntax.error.line], ["syntax", 2]);
  assert.deepEqual([misspelt.error.kind, nothing.error.kind], ["request", "request"]);
  assert.equal(minimal.automaton.states.length, 4);
});

test("it holds nothing of the page", () => {
  const program = new WebAssembly.Module(readFileSync(`${installed}/statewalk_bg.wasm`));
  const imported = WebAssembly.Module.imports(program).map(({ name }) => name);
  assert.deepEqual(
    imported.filter((name) => /createElement|localStorage|postMessage/.test(name)),
    [],
  );
});

test("its types accept right uses and refuse wrong ones", () => {
  copyFileSync("tests/npm/uses.ts", `${folder}/uses.ts`);
  typeCheck("uses.ts");
});

test("its types name every operation, option and choice that there is", () => {
  // The errors for what is unknown list what is known.
  const listed = ({ error }, opening) =>
    error.message
      .split(opening)[1]
      .split(/, not |\.$/)[0]
      .split(", ");
  const inputs = (count) => Array(count).fill({ regex: "a" });
  const ask = (op, options) => {
    const [one, two] = responses([1, 2].map((count) => ({ op, inputs: inputs(count), options })));
    return / takes .*, but got /.test(one.error?.message) ? two : one;
  };

  const lines = ['import type { Request } from "statewalk";'];
  const [unknown] = responses([{ op: "?", inputs: [] }]);
  for (const op of listed(unknown, "The operations are: ")) {
    const type = `Required<NonNullable<Request<"${op}">["options"]>>`;
    for (const key of listed(ask(op, { "?": 0 }), "It takes: ")) {
      const refusal = ask(op, { [key]: [0] });
      const choices = refusal.error.message.includes(CHOICES) ? listed(refusal, CHOICES) : [];
      lines.push(`(${JSON.stringify(choices)}) satisfies ${type}["${key}"][];`);
    }
  }
  assert(lines.length > 40);
  writeFileSync(`${folder}/table.ts`, lines.join("\n"));
  typeCheck("table.ts");
});

test("it runs in a browser without a bundler", async (context) => {
  writeFileSync(`${installed}/index.html`, '<!doctype html><link rel="icon" href="data:,">');
  const [site, browser] = await Promise.all([host(installed), launch()]);
  context.after(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  await page.goto(site.root);
  const response = await page.evaluate(async (entry) => {
    const { run } = await import(entry);
    return run({ op: "member", inputs: [{ regex: "a*" }], options: { word: "aa" } });
  }, `${site.root}index.js`);
  assert.equal(response.holds, true);
});
