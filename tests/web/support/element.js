// Host pages for <peer-stability>, and what its tests ask of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { folderWith } from "../../wasm/support/command.js";
import { dist } from "./browser.js";

export const elementSource = readFileSync(join(dist, "peerstab.js"), "utf8");

/** The policy of the documentation, so that the tests run under the very text that readers copy. */
export const strictPolicy = /^Content-Security-Policy: (.*)$/m.exec(
  readFileSync(new URL("../../../docs/supplements.md", import.meta.url), "utf8"),
)[1];

export const scriptTag = '<script src="peerstab.js"></script>';

export const hostPage = (body, head = scriptTag) =>
  `<!doctype html><html lang="en"><head><title>Host</title>${head}</head><body><main><h1>Host</h1>${body}</main></body></html>`;

export const element = (text, attributes = "") => `<peer-stability ${attributes}>${text}</peer-stability>`;

/** The address of `html` on disk, with these files beside it. */
export const onDisk = (t, html, files = { "peerstab.js": elementSource }) =>
  pathToFileURL(join(folderWith(t, { "host.html": html, ...files }), "host.html")).href;

/** The verdicts of the first `count` elements, once they have nothing more to do. */
export async function verdicts(scope, count = 1) {
  const found = [];
  for (let k = 0; k < count; k++) {
    const shown = scope.locator("peer-stability").nth(k).locator('[data-phase="done"] [role="status"] > div');
    found.push((await shown.first().getAttribute("data-verdict")) ?? (await shown.first().innerText()));
  }
  return found;
}

/** Waits for the drawing of a plot ("region", "axis" or "range") to be up to date, and gives the plot. */
export async function drawn(scope, kind) {
  const plot = scope.locator(`peerstab-${kind}-plot`);
  await plot.locator('figure[aria-busy="false"] svg').waitFor();
  return plot;
}

export const hostile = `</script><script>window.injected = 1</script> <!-- <img src=x onerror="window.injected = 1"> "a" 'b' \\ &amp; $& λ𝕄`;
