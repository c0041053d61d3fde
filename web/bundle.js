// Bundles that are pasted into other scripts.
import { fileURLToPath } from "node:url";

import { build } from "vite";

export const inWeb = (path) => fileURLToPath(new URL(path, import.meta.url));

/** `core` is the module that stands for "#core". */
export async function bundle(entry, core) {
  const [{ output }] = await build({
    configFile: false,
    root: inWeb("."),
    logLevel: "warn",
    esbuild: { legalComments: "none" },
    resolve: { alias: core ? { "#core": inWeb(core) } : {} },
    build: {
      write: false,
      // Another project's bundler must find nothing to lower: its helpers would be missing in the worker.
      target: "es2020",
      cssTarget: "esnext",
      lib: { entry: inWeb(entry), formats: ["iife"], name: "peerstab" },
    },
  });
  return output[0].code;
}

/** The function that src/engine/thread.ts expects around it. */
export const engineFunction = async (core) => `function PEERSTAB_ENGINE(postMessage, addEventListener) {
${await bundle("src/engine/worker.ts", core)}}`;
