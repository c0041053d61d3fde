// Holds the links and paths of the manual against the files.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";

import { root } from "../../wasm/tools/shell.js";

const manual = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...manual.map((name) => `docs/${name}`)];
const proseOf = (page) => readFileSync(join(root, page), "utf8").replace(/^```[^]*?^```/gm, "");

/** As GitHub forms them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

const matchesOf = (pattern) =>
  pages.flatMap((page) => [...proseOf(page).matchAll(pattern)].map(([, target]) => ({ page, target })));

test("every link leads to a file, and to a heading in it", () => {
  const links = matchesOf(/\]\((?!https:)([^) ]+)\)/g);
  assert.ok(links.length > 100);
  const isBroken = ({ page, target }) => {
    const [path, anchor] = target.split("#");
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor));
  };
  assert.deepEqual(links.filter(isBroken), []);
});

test("every path into the source exists", () => {
  const paths = matchesOf(/`(?:node )?((?:core|wasm\/src|wasm\/tools|web|tests)\/[\w./-]+)/g);
  assert.ok(paths.length > 20);
  const exists = (path) => ["", ".hpp"].some((ending) => existsSync(join(root, path + ending)));
  assert.deepEqual(
    paths.filter(({ target }) => !exists(target)),
    [],
  );
});

test("the README lists every page", () => {
  const readme = proseOf("README.md");
  assert.deepEqual(
    manual.filter((name) => !readme.includes(`(docs/${name})`)),
    [],
  );
});
