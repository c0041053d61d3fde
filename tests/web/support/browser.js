// A real browser for the tests: the system's Chromium, and a server on loopback.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

import axe from "axe-core";
import { chromium } from "playwright-core";

import { findChromium } from "../../../wasm/tools/setup.js";

export const dist = fileURLToPath(new URL("../../../dist/", import.meta.url));

export function launchChromium(options = {}) {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error("Found no Chromium on the PATH. Install it, or set PEERSTAB_CHROMIUM.");
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
    ...options,
  });
}

const contentTypes = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves dist/, and before it `routes`: paths with a body, or with { body, headers }. */
export async function startServer(routes = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html");
    const route = typeof routes[path] === "string" ? { body: routes[path] } : routes[path];
    const body = route?.body ?? (await readFile(join(dist, path)).catch(() => undefined));
    const type = `${contentTypes[extname(path)] ?? "text/plain"}; charset=utf-8`;
    response.writeHead(body === undefined ? 404 : 200, { "content-type": type, ...route?.headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/**
 * A page with storage of its own, closed when the test `t` ends. `problems` collects uncaught errors and
 * console errors, policy violations among them; `requests` collects the addresses asked for.
 */
export async function newPage(t, browser, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
  t.after(() => context.close());
  context.setDefaultTimeout(90_000);
  const page = await context.newPage();
  const problems = [];
  const requests = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  return { page, problems, requests };
}

/** Clicks `locator`, and gives the name and text of the file that this downloads. */
export async function download(locator) {
  const [file] = await Promise.all([locator.page().waitForEvent("download"), locator.click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

/** Fails on any violation that axe-core finds, or only on those of the given `impacts`. */
export async function assertAccessible(page, impacts = ["minor", "moderate", "serious", "critical"]) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const found = violations
    .filter(({ impact }) => impacts.includes(impact))
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
  assert.deepEqual(found, []);
}
