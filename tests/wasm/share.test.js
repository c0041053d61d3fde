// The link, the snippet and the report, from the command line.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check } from "peerstab";

import { readLink } from "../../wasm/lib/export/link.js";
import { peerstab } from "./support/command.js";
import { hostileComment, methods } from "./support/methods.js";

const exported = (input, format, ...flags) => peerstab(["export", format, "-", ...flags], { input });

test("a link holds the text and the options, behind the page's address", async () => {
  const text = hostileComment + methods.bdf3;
  const { status, stdout } = exported(text, "link", "--angle", "--page", "https://example.org/peerstab/#old");
  const [address, fragment] = stdout.trimEnd().split("#");
  assert.deepEqual([status, address], [0, "https://example.org/peerstab/"]);
  assert.deepEqual(await readLink(fragment), { text, options: { search: true, angle: true } });
});

test("without an address the link opens the installed page, and says so", () => {
  const { stdout, stderr } = exported(methods.bdf3, "link");
  assert.match(readFileSync(new URL(stdout.trimEnd()), "utf8"), /<title>peerstab/);
  assert.match(stderr, /only on this computer/);
});

test("the snippet has the script's hash, the options, the fingerprint, and the text as text", async () => {
  const script = readFileSync(new URL("../../dist/peerstab.js", import.meta.url));
  const hash = createHash("sha384").update(script).digest("base64");
  const text = "# </peer-stability> & λ\nG = [1]\n\nB = [1]\n";
  const { fingerprint } = await check(text);
  assert.equal(
    exported(text, "embed", "--editable", "--tolerance", "1e-9", "--script", 'a"b.js').stdout,
    `<script src="a&quot;b.js" integrity="sha384-${hash}" crossorigin="anonymous" defer></script>

<pre style="padding:0;border:0;background:none;white-space:pre-wrap"><peer-stability editable tolerance="1e-9" fingerprint="${fingerprint}"><span slot="claim"># The stored claim, not checked here: <b>A-stable</b>.</span>
# &lt;/peer-stability&gt; &amp; &#955;
G = [1]

B = [1]
</peer-stability></pre>
`,
  );
  assert.match(exported(text, "embed", "--no-integrity").stdout, /^<script src="peerstab.js" defer>/);
});

test("checked as a file, a snippet is the same method or none", async () => {
  const mistyped = methods.rounded.replace("0.2616450399", "0.2617450399");
  const { fingerprint, typos } = await check(exported(mistyped, "embed").stdout, { search: false });
  assert.deepEqual([fingerprint, typos.length > 0], [(await check(mistyped)).fingerprint, true]);
  // Without the last line, B would follow from the nodes.
  const withTab = `${methods.searched}\nB\t= [2, 0, -1; 0, 2, -1; 0, 0, 1]`;
  await assert.rejects(check(exported(withTab, "embed").stdout), /No coefficients/);
});

test("the exported report is the one that check prints, but any verdict exits with 0", () => {
  const { status, stdout } = exported(methods.bdf3, "json");
  assert.deepEqual([status, stdout], [0, peerstab(["check", "-", "--json"], { input: methods.bdf3 }).stdout]);
});

test("bad input gives its place, and neither link nor snippet", () => {
  for (const format of ["link", "embed"]) {
    const { status, stdout, stderr } = exported(methods.badInput, format);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /^standard input:2:/);
  }
});
