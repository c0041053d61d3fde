// Runs the commands of docs/tutorial.md, and holds their output against the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { root } from "../../wasm/tools/shell.js";
import { execute, folderWith, script } from "./support/command.js";
import { python, withSympy } from "./support/sympy.js";

const tutorial = readFileSync(join(root, "docs/tutorial.md"), "utf8");
const blocks = (language) =>
  [...tutorial.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);

const patternOf = (output) =>
  new RegExp(`^${output.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…\n", "(?:.*\n)+")}$`);

test("the tutorial's commands print what it shows", withSympy, (t) => {
  const cwd = folderWith(t, { "method.m": blocks("matlab")[0] });
  const env = { ...process.env, NODE: process.execPath, SCRIPT: script, PYTHON: python };
  const tools = 'peerstab() { "$NODE" "$SCRIPT" "$@"; }; python3() { command "$PYTHON" "$@"; }';
  const steps = blocks("console").flatMap((block) => block.split(/^\$ /m).slice(1));
  assert.ok(steps.length >= 8);
  for (const step of steps) {
    const [, command, output] = /^(.*?)\n(.*)$/s.exec(step);
    const { stdout, stderr } = execute("bash", ["-c", `${tools}; ${command}`], { cwd, env });
    assert.equal(stderr, "", command);
    assert.match(stdout, patternOf(output), command);
  }
  assert.match(
    readFileSync(join(cwd, "supplement.html"), "utf8"),
    /<h2>Our method<\/h2>\n.*fingerprint="844b0c7afe6a"/,
  );
});
