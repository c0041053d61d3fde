// The main paths of page, element and supplement in Firefox, driven over WebDriver BiDi.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

import { findFirefox } from "../../wasm/tools/setup.js";
import { needs } from "../wasm/support/command.js";
import { methods } from "../wasm/support/methods.js";
import { dist, startServer } from "./support/browser.js";
import { element, hostPage, onDisk, strictPolicy } from "./support/element.js";
import { assertWellSet, withoutMathsFont } from "./support/mathematics.js";

const storedLink = readFileSync(new URL("../wasm/compatibility/link-1.txt", import.meta.url), "utf8").trim();
const pair = hostPage(element(methods.searched, "open") + element(methods.bdf3));
const inDist = (name) => pathToFileURL(join(dist, name)).href;

/** Whatever Firefox would send to the network of its own accord goes to the tests' server instead. */
const preferencesFor = ({ hostname, port }) => ({
  "network.proxy.type": 1,
  "network.proxy.http": hostname,
  "network.proxy.http_port": Number(port),
  "network.proxy.ssl": hostname,
  "network.proxy.ssl_port": Number(port),
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.connectivity-service.enabled": false,
  "network.captive-portal-service.enabled": false,
});

describe("in Firefox", needs("Firefox", findFirefox()), () => {
  let browser, server;
  before(async () => {
    const under = (policy) => ({ body: pair, headers: { "content-security-policy": policy } });
    server = await startServer({
      "/strict.html": under(strictPolicy),
      "/no-workers.html": under(strictPolicy.replace("worker-src blob:", "worker-src 'none'")),
      "/sandboxed.html": under("sandbox allow-scripts"),
    });
    browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: findFirefox(),
      timeout: 180_000,
      defaultViewport: { width: 1360, height: 900 },
      extraPrefsFirefox: preferencesFor(new URL(server.url)),
    });
  });
  after(() => Promise.all([browser?.close(), server.close()]));

  async function open(t, url) {
    const page = await browser.newPage();
    t.after(() => page.close());
    page.setDefaultTimeout(120_000);
    await page.goto(url);
    return page;
  }

  // Without `visible` it waits for a mutation, and sees none inside a shadow root.
  const shown = (page, selector) => page.waitForSelector(selector, { visible: true });
  const plot = (page, kind) =>
    shown(page, `body >>> peerstab-${kind}-plot >>> figure[aria-busy="false"] svg`);

  async function verdicts(page) {
    await page.waitForFunction(() =>
      [...document.querySelectorAll("peer-stability")].every((host) =>
        host.shadowRoot?.querySelector('[data-phase="done"]'),
      ),
    );
    return page.$$eval("peer-stability", (all) =>
      all.map((host) => host.report?.verdict ?? host.shadowRoot.textContent),
    );
  }

  test("the page judges what is typed, and shows its kernel and its plots", async (t) => {
    const page = await open(t, server.url);
    await shown(page, '[data-verdict="a-stable"]');
    await page.click(".cm-content");
    await page.keyboard.down("Control");
    await page.keyboard.press("a");
    await page.keyboard.up("Control");
    await page.keyboard.type("G = [1/4]\nB = [1]\nA = [3/4]");
    await page.waitForFunction(() => document.querySelector('[data-verdict="not-a-stable"]'));
    await page.evaluate(() => document.querySelector('[data-section="plots"]').scrollIntoView());
    const region = await plot(page, "region");
    const label = await region.evaluate((svg) => svg.ariaLabel);
    await region.click();
    await page.keyboard.press("+");
    await page.waitForFunction((svg, label) => svg.ariaLabel !== label, {}, region, label);
  });

  test("the page sets mathematics without a maths font, explains a term, and goes back from a view", async (t) => {
    const page = await open(t, server.url);
    await page.evaluate(withoutMathsFont);
    await (await page.waitForSelector('[aria-label="Example"]')).select("singly-implicit-4");
    await shown(page, '[data-verdict="a-stable-within-rounding"]');
    await shown(page, '#verify [data-phase="done"]');
    await assertWellSet(page);
    await (await shown(page, ".rank [data-term]")).click();
    await shown(page, ":popover-open");
    await page.click('[data-view="construct"]');
    await shown(page, "peerstab-construct form");
    await page.evaluate(() => history.back());
    await shown(page, "[data-verdict]");
  });

  test("the page on disk opens packed data files", async (t) => {
    const page = await open(t, inDist("index.html"));
    for (const name of ["method.mat", "method.xlsx"]) {
      const input = await page.waitForSelector("input[type=file]");
      await input.uploadFile(fileURLToPath(new URL(`../wasm/data-files/${name}`, import.meta.url)));
      const isShown = (name) => document.querySelector(".cm-content").textContent.includes(`From ${name}`);
      await page.waitForFunction(isShown, {}, name);
    }
  });

  test("the page opens a link from disk, and exports a supplement that verifies", async (t) => {
    const page = await open(t, inDist("index.html") + storedLink);
    await page.waitForFunction(() =>
      /86\.03/.test(document.querySelector('[data-verdict="not-a-stable"]')?.textContent),
    );
    await shown(page, '#verify [data-phase="done"]');
    await page.evaluate(() => {
      HTMLAnchorElement.prototype.click = () => {};
      URL.createObjectURL = new Proxy(URL.createObjectURL, {
        apply: (create, _, [blob]) => (blob.type === "text/html" && (window.saved = blob), create(blob)),
      });
    });
    await page.click("peerstab-share >>> button");
    await (await shown(page, "peerstab-share >>> button.primary")).click();
    await page.waitForFunction(() => window.saved);
    await page.goto(onDisk(t, await page.evaluate(() => window.saved.text()), {}));
    assert.deepEqual(await verdicts(page), ["not-a-stable"]);
  });

  for (const place of ["disk", "strict.html", "no-workers.html", "sandboxed.html"]) {
    test(`the element: ${place}`, async (t) => {
      const page = await open(t, place === "disk" ? onDisk(t, pair) : server.url + place);
      assert.deepEqual(await verdicts(page), ["a-stable", "not-a-stable"]);
      await shown(page, "body >>> peerstab-kernel math");
      for (const kind of ["region", "axis", "range"]) await plot(page, kind);
    });
  }

  test("the sample supplement, from disk", async (t) => {
    const page = await open(t, inDist("supplement.html"));
    assert.deepEqual(await verdicts(page), ["a-stable", "a-stable", "a-stable", "a-stable-within-rounding"]);
    assert.deepEqual(
      await page.$$eval("peer-stability", (all) => all.flatMap((host) => host.report.discrepancies)),
      [],
    );
    assert.deepEqual(
      await page.$$eval("[data-check]", (cells) => cells.map((cell) => cell.textContent)),
      Array(4).fill("yes"),
    );
  });
});
