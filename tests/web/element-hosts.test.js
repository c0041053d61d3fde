// The element in the places where a supplement ends up.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";

import { check } from "peerstab";
import { build } from "vite";

import { embedSnippet } from "../../wasm/lib/export/html/snippet.js";
import { methods } from "../wasm/support/methods.js";
import { launchChromium, newPage, startServer } from "./support/browser.js";
import {
  drawn,
  element,
  elementSource,
  hostPage,
  onDisk,
  scriptTag,
  strictPolicy,
  verdicts,
} from "./support/element.js";

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const pair = element(methods.searched, "open") + element(methods.bdf3);
const pairVerdicts = ["a-stable", "not-a-stable"];

async function serve(t, routes) {
  const server = await startServer(routes);
  t.after(() => server.close());
  return server.url;
}

async function underPolicy(t, policy, body = pair) {
  const url = await serve(t, {
    "/host.html": { body: hostPage(body), headers: { "content-security-policy": policy } },
  });
  const opened = await newPage(t, browser);
  await opened.page.goto(`${url}host.html`);
  return opened;
}

test("the script is ASCII, and at most 1 MB gzipped", () => {
  assert.ok(gzipSync(elementSource).length <= 1_000_000, `${gzipSync(elementSource).length} bytes`);
  assert.equal(Buffer.byteLength(elementSource), elementSource.length);
});

test("from disk and offline, it asks for nothing but itself", async (t) => {
  const { page, problems, requests } = await newPage(t, browser, { offline: true });
  await page.goto(onDisk(t, hostPage(pair)));
  assert.deepEqual(await verdicts(page, 2), pairVerdicts);
  await drawn(page, "range");
  assert.deepEqual(
    requests.map((url) => url.split("/").pop()),
    ["host.html", "peerstab.js"],
  );
  assert.equal(page.workers().length, 1);
  assert.deepEqual(problems, []);
});

test("from a second origin", async (t) => {
  const elsewhere = await serve(t, {});
  const url = await serve(t, {
    "/host.html": hostPage(pair, `<script src="${elsewhere}peerstab.js"></script>`),
  });
  const { page, requests } = await newPage(t, browser);
  await page.goto(`${url}host.html`);
  assert.deepEqual(await verdicts(page, 2), pairVerdicts);
  assert.deepEqual(requests, [`${url}host.html`, `${elsewhere}peerstab.js`]);
  assert.equal(page.workers().length, 1);
});

test("under the documented policy, with every panel open", async (t) => {
  const { page, problems } = await underPolicy(t, strictPolicy);
  assert.deepEqual(await verdicts(page, 2), pairVerdicts);
  for (const kind of ["region", "axis", "range"]) await drawn(page, kind);
  assert.equal(
    await page
      .locator(".verdict")
      .first()
      .evaluate((box) => getComputedStyle(box).borderLeftWidth),
    "4px",
  );
  assert.equal(page.workers().length, 1);
  assert.deepEqual(problems, []);
});

for (const [how, policy] of [
  ["forbids workers", strictPolicy.replace("worker-src blob:", "worker-src 'none'")],
  ["requires trusted types", `${strictPolicy}; require-trusted-types-for 'script'`],
]) {
  test(`on the main thread where the policy ${how}`, async (t) => {
    const { page } = await underPolicy(t, policy);
    assert.deepEqual(await verdicts(page, 2), pairVerdicts);
    await drawn(page, "region");
    assert.equal(page.workers().length, 0);
  });
}

test("without WebAssembly it gives the reason and the numbers, and no verdict", async (t) => {
  const { page } = await underPolicy(t, strictPolicy.replace(" 'wasm-unsafe-eval'", ""));
  for (const shown of await verdicts(page, 2)) assert.match(shown, /WebAssembly/);
  assert.equal(await page.locator("[data-verdict]").count(), 0);
  assert.match(await page.locator("peer-stability pre").first().innerText(), /20\/29/);
});

test("without WebAssembly a snippet shows its stored claim, with the warning", async (t) => {
  const text = methods.notZeroStable;
  const snippet = embedSnippet({ text, options: {} }, { script: "peerstab.js", report: await check(text) });
  const { page } = await underPolicy(t, strictPolicy.replace(" 'wasm-unsafe-eval'", ""), snippet);
  assert.match((await verdicts(page))[0], /WebAssembly/);
  assert.match(
    await page.locator('[slot="claim"]:visible').innerText(),
    /^.*not checked here: A-stable, NOT ZERO-STABLE/,
  );
});

test("in a sandboxed frame", async (t) => {
  const frame =
    '<iframe title="Supplement" sandbox="allow-scripts" src="inner.html" width="900" height="800"></iframe>';
  const url = await serve(t, { "/host.html": hostPage(frame, ""), "/inner.html": hostPage(pair) });
  const { page } = await newPage(t, browser);
  await page.goto(`${url}host.html`);
  assert.deepEqual(await verdicts(page.frameLocator("iframe"), 2), pairVerdicts);
  await drawn(page.frameLocator("iframe"), "region");
});

test("twenty elements share one engine, which starts with the first of them", async (t) => {
  const { page, problems } = await newPage(t, browser);
  await page.addInitScript(() => {
    window.started = 0;
    window.Worker = new Proxy(Worker, {
      construct: (worker, args) => (window.started++, new worker(...args)),
    });
  });
  await page.goto(onDisk(t, hostPage(element(""), scriptTag + scriptTag)));
  await page.getByText("No method has been given").waitFor();
  assert.equal(await page.evaluate(() => window.started), 0);

  // The θ-method is A-stable from θ = 1/2 on.
  const thetas = Array.from({ length: 20 }, (_, k) => k);
  const many = thetas.map((k) => element(`G = [${k}/20]\nB = [1]\nA = [${20 - k}/20]`)).join("");
  await page.evaluate((html) => (document.querySelector("main").innerHTML = html), many);
  assert.deepEqual(
    await verdicts(page, 20),
    thetas.map((k) => (k < 10 ? "not-a-stable" : "a-stable")),
  );
  assert.equal(await page.locator("[data-verdict]").count(), 20);
  assert.equal(await page.evaluate(() => window.started), 1);
  assert.deepEqual(problems, []);
});

test("the script may come after the elements", async (t) => {
  const { page } = await newPage(t, browser);
  await page.goto(onDisk(t, hostPage(pair + scriptTag, "")));
  assert.deepEqual(await verdicts(page, 2), pairVerdicts);
});

test("bundled and minified again by Vite, it still runs in its worker", async (t) => {
  const entry = new URL(
    "main.js",
    onDisk(t, "", { "peerstab.js": elementSource, "main.js": 'import "./peerstab.js";' }),
  );
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    build: { write: false, rollupOptions: { input: decodeURIComponent(entry.pathname) } },
  });
  const head = '<script type="module" src="bundle.js"></script>';
  const url = await serve(t, { "/host.html": hostPage(pair, head), "/bundle.js": output[0].code });
  const { page } = await newPage(t, browser);
  await page.goto(`${url}host.html`);
  assert.deepEqual(await verdicts(page, 2), pairVerdicts);
  assert.equal(page.workers().length, 1);
});
