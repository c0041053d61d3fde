// Builds dist/peerstab.js, the one classic script of the element, and the sample supplement.
import { mkdirSync, writeFileSync } from "node:fs";

import { elementScript } from "../wasm/lib/cli/export-html.js";
import { paperExamples } from "../wasm/lib/examples/paper.js";
import { supplementHtml } from "../wasm/lib/export/html/supplement.js";
import { check } from "../wasm/lib/index.js";
import { bundle, engineFunction, inWeb } from "./bundle.js";

/** The same program in ASCII, and without what would end or confuse an inline script. */
const inlinable = (code) =>
  code.replace(
    /[\u0080-\uffff]|<(?=!--|\/script)/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

// The script is one function, so that it can hand its own text to the page, which cannot fetch it from disk.
const script = (engine, element) => `(function peerstab() {
/*! peerstab, MIT licence. It contains Lit (BSD-3-Clause, Google LLC), d3 (ISC, Mike Bostock), Eigen (MPL-2.0, source at
eigen.tuxfamily.org), Boost (BSL-1.0) and the Emscripten runtime (MIT); see the notices in the peerstab package. */
if (typeof customElements === "undefined") return;
if (document.currentScript?.hasAttribute("data-source-only")) {
  document.currentScript.peerstabSource = "(" + peerstab + ")();\\n";
  return;
}
if (customElements.get("peer-stability")) return;
${engine}
${element}})();
`;

/** Gives the script's text and its integrity hash. */
export async function buildElement() {
  const engine = await engineFunction("../build/element-core.js");
  const element = await bundle("src/element/index.ts");
  const built = elementScript(inlinable(script(engine, element)));
  mkdirSync(inWeb("../dist"), { recursive: true });
  writeFileSync(inWeb("../dist/peerstab.js"), built.source);
  return built;
}

export async function buildSampleSupplement(built) {
  const methods = [];
  for (const { title, text } of paperExamples) methods.push({ name: title, text, report: await check(text) });
  const title = "A-stability of the four peer methods in arXiv:1506.05738";
  writeFileSync(inWeb("../dist/supplement.html"), supplementHtml({ title, authors: [], methods }, built));
}
