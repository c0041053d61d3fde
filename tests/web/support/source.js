import { fileURLToPath } from "node:url";

import { build } from "esbuild";

/** A module of web/src that needs no browser, imported into Node. */
export async function importSource(path) {
  const entryPoints = [fileURLToPath(new URL(`../../../web/src/${path}`, import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
