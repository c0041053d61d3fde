// Holds the includes of core/ against the table of layers in docs/development.md.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

const layers = new Map();
const trusted = new Set();
for (const [, layer, folders] of read("docs/development.md").matchAll(/^\| (\d+) \| (.*?) \|/gm)) {
  for (const [, bold, folder] of folders.matchAll(/(\*\*)?`(.+?)`/g)) {
    layers.set(folder, Number(layer));
    if (bold) trusted.add(folder);
  }
}

const includes = readdirSync(new URL("../../core", import.meta.url), { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\.[ch]pp$/.test(path))
  .flatMap((path) =>
    [...read(`core/${path}`).matchAll(/^#include "(.+)"/gm)].map(([, header]) => ({
      path,
      from: posix.dirname(path),
      to: posix.dirname(posix.join(posix.dirname(path), header)),
    })),
  )
  .filter(({ from, to }) => from !== to);

test("a folder of the core includes only folders of lower layers", () => {
  assert.ok(includes.length > 100);
  assert.deepEqual(
    includes.filter(({ from, to }) => !(layers.get(to) < layers.get(from))),
    [],
  );
});

test("the trusted folders include only each other", () => {
  assert.ok(trusted.has("verify"));
  assert.deepEqual(
    includes.filter(({ from, to }) => trusted.has(from) && !trusted.has(to)),
    [],
  );
});
