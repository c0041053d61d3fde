// Holds the includes of core/ and the imports of wasm/src against the tables of layers in docs/development.md.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

/** The layer of each part that the table under this heading names, and those in bold. */
function tableUnder(heading) {
  const [section] = read("docs/development.md").split(`\n### ${heading}\n`)[1].split("\n#");
  const [layers, trusted] = [new Map(), new Set()];
  for (const [, layer, bold, part] of section.matchAll(/^\| (\d+) \| (\*\*)?`(.+?)`/gm)) {
    layers.set(part, Number(layer));
    if (bold) trusted.add(part);
  }
  return { layers, trusted };
}

/** Each use of one part by another. `partOf` names the part that a file belongs to. */
function usesIn(folder, files, use, partOf) {
  return readdirSync(new URL(`../../${folder}`, import.meta.url), { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => files.test(path))
    .flatMap((path) =>
      [...read(`${folder}/${path}`).matchAll(use)].map(([, target]) => ({
        path,
        from: partOf(path),
        to: partOf(posix.join(posix.dirname(path), target)),
      })),
    )
    .filter(({ from, to }) => from !== to);
}

const includes = usesIn("core", /\.[ch]pp$/, /^#include "(.+)"/gm, posix.dirname);
const imports = usesIn("wasm/src", /\.ts$/, /(?:from |import\()"(\..+?)"/g, (path) =>
  path.split("/")[0].replace(/\.js$/, ".ts"),
);

for (const [heading, uses] of Object.entries({ "The core": includes, "The library": imports })) {
  test(`${heading}: a part uses only parts of lower layers`, () => {
    const { layers } = tableUnder(heading);
    assert.ok(uses.length > 100);
    assert.deepEqual(
      uses.filter(({ from, to }) => !(layers.get(to) < layers.get(from))),
      [],
    );
  });
}

test("the trusted folders include only each other", () => {
  const { trusted } = tableUnder("The core");
  assert.ok(trusted.has("verify"));
  assert.deepEqual(
    includes.filter(({ from, to }) => trusted.has(from) && !trusted.has(to)),
    [],
  );
});
