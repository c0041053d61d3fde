// The package as a user gets it, in an empty folder. $PEERSTAB_INSTALL names another source, such as a git URL.
import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { build } from "vite";

import { serve } from "../../wasm/lib/cli/serve.js";
import { root } from "../../wasm/tools/shell.js";
import { launchChromium, newPage } from "../web/support/browser.js";
import { execute, folderWith, manifest, startServing } from "./support/command.js";
import { fixture } from "./support/data-files.js";
import { methods } from "./support/methods.js";

const project = {
  "package.json": '{ "name": "outside", "private": true, "type": "module" }',
  "method.txt": methods.given,
  "method.xlsx": fixture("method.xlsx"),
  "use.ts": `
    import { check, type Verdict } from "peerstab";
    const verdict: Verdict = (await check(${JSON.stringify(methods.searched)}, { angle: true })).verdict;
    // @ts-expect-error The types are real ones.
    const wrong: number = verdict;
    console.log(wrong);`,
  "index.html": `<!doctype html><script type="module" src="main.js"></script>
    <peer-stability>${methods.given}</peer-stability>`,
  "main.js": `
    import "peerstab/element";
    import { check } from "peerstab";
    check(${JSON.stringify(methods.explicitEuler)}).then(({ verdict }) => (document.title = verdict));`,
};

test("the installed package", async (t) => {
  const folder = folderWith(t, project);
  // npm passes the checkout's own settings down to its scripts.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name)));
  const succeed = (program, args, cwd = folder) => {
    const { status, stdout, stderr } = execute(program, args, { cwd, env });
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  };

  let source = process.env.PEERSTAB_INSTALL;
  if (!source) {
    succeed("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], root);
    source = `./peerstab-${manifest.version}.tgz`;
  }
  succeed("npm", ["install", "--no-audit", "--no-fund", source]);
  const installed = join(folder, "node_modules/peerstab");

  await t.test("holds its notices and schema, and needs no compiler and no other package", () => {
    const packages = readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."));
    assert.deepEqual(packages, ["peerstab"]);
    for (const name of [
      "LICENSE",
      "CITATION.cff",
      "dist/third-party-notices.txt",
      "dist/report.schema.json",
    ]) {
      assert.ok(existsSync(join(installed, name)), name);
    }
    for (const name of ["core", "build", "wasm/tools"]) assert.ok(!existsSync(join(installed, name)), name);
  });

  await t.test("runs with npx", () => {
    const npx = (...args) => succeed("npx", ["--no-install", "peerstab", ...args]);
    assert.equal(npx("check", "--brief", "method.txt", "method.txt"), "method.txt: A-stable\n".repeat(2));
    assert.match(npx("check", "--brief", "method.xlsx"), /^(method.xlsx: )?A-stable\b/);
    writeFileSync(join(folder, "report.json"), npx("check", "--json", "method.txt"));
    assert.match(npx("export", "html", "report.json"), /<peer-stability/);
  });

  await t.test("is imported, with its types", () => {
    const compiler = join(root, "node_modules/typescript/bin/tsc");
    succeed(process.execPath, [compiler, "--strict", "--module", "nodenext", "--target", "es2022", "use.ts"]);
    assert.equal(succeed(process.execPath, ["use.js"]), "a-stable\n");
  });

  const browser = await launchChromium();
  t.after(() => browser.close());

  await t.test("serves the page", async (t) => {
    const { page, problems } = await newPage(t, browser);
    await page.goto(await startServing(t, join(installed, manifest.bin.peerstab)));
    await page.locator('[data-verdict="a-stable"]').first().waitFor();
    assert.deepEqual(problems, []);
  });

  await t.test("gives a Vite project the element and check", async (t) => {
    await build({ root: folder, configFile: false, logLevel: "error" });
    const { server, url } = await serve(join(folder, "dist"));
    t.after(() => server.close());
    const { page } = await newPage(t, browser);
    await page.goto(url);
    await page.locator('peer-stability [data-verdict="a-stable"]').waitFor();
    await page.waitForFunction(() => document.title === "not-a-stable");
  });
});
