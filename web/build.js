// Builds the site into dist/.
import { rmSync } from "node:fs";

import { build } from "vite";

import { buildElement, buildSampleSupplement } from "./build-element.js";
import { engineFunction, inWeb } from "./bundle.js";

const root = inWeb(".");
const outDir = inWeb("../dist");

/** Browsers refuse modules and CORS requests on file://, and the page should work from a downloaded zip. */
const classicScript = {
  name: "classic-script",
  transformIndexHtml: {
    order: "post",
    handler: (html) => html.replaceAll(' type="module"', " defer").replaceAll(" crossorigin", ""),
  },
};

/** After minifying, and before the file is named by its hash. */
const withEngine = (engine) => ({
  name: "with-engine",
  renderChunk: { order: "post", handler: (code) => `${engine}\n${code}` },
});

rmSync(outDir, { recursive: true, force: true });
const element = await buildElement();
await buildSampleSupplement(element);
await build({
  configFile: false,
  logLevel: "warn",
  root,
  base: "./",
  define: { PEERSTAB_INTEGRITY: JSON.stringify(element.integrity) },
  plugins: [classicScript, withEngine(await engineFunction("../wasm/lib/core.js"))],
  build: {
    outDir,
    emptyOutDir: false,
    target: "es2022",
    modulePreload: false,
    cssCodeSplit: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: Infinity,
    rollupOptions: { output: { format: "iife" } },
  },
});
// The converters are a script of their own, which the page loads for the first data file.
await build({
  configFile: false,
  logLevel: "warn",
  root,
  build: {
    outDir,
    emptyOutDir: false,
    target: "es2022",
    lib: {
      entry: "../wasm/src/files/convert.ts",
      formats: ["iife"],
      name: "peerstabDataFiles",
      fileName: () => "data-files.js",
    },
  },
});
