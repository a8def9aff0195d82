// The site as it is shipped, from a folder outside the project.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { DIST, fragment, host } from "./host.js";
import { address, becomes, kthFromTheEnd, press, says, scenario, visit } from "./site.js";

const trace = fragment({ op: "determinize", a: kthFromTheEnd(2), step: 99 });

function copy(context) {
  const folder = mkdtempSync(`${tmpdir()}/statewalk-`);
  context.after(() => rmSync(folder, { recursive: true }));
  cpSync(DIST, folder, { recursive: true });
  return folder;
}

test("the whole site is at most 1.6 MB gzipped", () => {
  const size = (path) =>
    statSync(path).isFile()
      ? gzipSync(readFileSync(path)).length
      : readdirSync(path).reduce((sum, name) => sum + size(`${path}/${name}`), 0);
  assert(size(DIST) <= 1_600_000, `${size(DIST)} bytes`);
});

test("one file runs over file://", async (context) => {
  const file = `${copy(context)}/statewalk.html`;
  execFileSync(process.execPath, ["scripts/site/single-file.js", DIST, file]);
  await visit(`file://${file}${trace}`, (page) => says(page, "The DFA has 4 states"));
});

test("a release is kept for offline use, and replaced only by a whole one", async (context) => {
  const folder = copy(context);
  const site = await host(folder);
  context.after(site.close);
  const kept = (page) => page.evaluate(() => caches.keys());
  /** Gives the state in which the new service worker ends. */
  const update = (page) =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      const worker = (await registration.update()).installing;
      while (!["activated", "redundant"].includes(worker.state))
        await new Promise((changed) => (worker.onstatechange = changed));
      return worker.state;
    });
  const release = (title) => {
    writeFileSync(
      `${folder}/index.html`,
      readFileSync(`${DIST}/index.html`, "utf8").replace("<title>Statewalk", `<title>${title}`),
    );
    execFileSync(process.execPath, ["scripts/site/finish.js", folder]);
  };
  await visit(
    site.root,
    async (page) => {
      await becomes(() => page.evaluate(() => navigator.serviceWorker.controller?.state), "activated");
      const [first] = await kept(page);

      release("half uploaded");
      writeFileSync(`${folder}/icon.svg`, "<svg/>");
      assert.equal(await update(page), "redundant");
      release("second");
      assert.equal(await update(page), "activated");
      assert.deepEqual(
        (await kept(page)).map((name) => name === first),
        [false],
      );

      site.close();
      // The page of the first release can still start a worker.
      await press(page, "Practise");
      await page.getByText("In which set of states does the DFA start?").waitFor();
      await page.goto("about:blank");
      await page.goto(`${site.root}?from=mail${trace}`);
      await says(page, "The DFA has 4 states");
      assert.equal(await page.title(), "second");
    },
    { expected: /integrity|Failed to fetch/ },
  );
});

scenario(
  "the policy refuses a script that is not the site's own",
  {},
  async (page) => {
    const refused = await page.evaluate(
      () =>
        new Promise((refused) => {
          document.addEventListener("securitypolicyviolation", (event) => refused(event.effectiveDirective));
          document.body.append(
            Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }),
          );
        }),
    );
    assert.deepEqual([refused, await page.title()], ["script-src-elem", "Statewalk"]);
  },
  { expected: /Content Security Policy/ },
);

scenario(
  "the page says what it is while the program loads",
  {},
  async (page) => {
    await page.route("**/*.wasm", () => {});
    await page.goto(`${address()}?again`, { waitUntil: "commit" });
    await page.getByText("Draw a finite automaton").waitFor();
  },
  { serviceWorkers: "block" },
);
