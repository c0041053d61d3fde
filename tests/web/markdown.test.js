// The snippet, pasted into Markdown and converted by the real programs.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import MarkdownIt from "markdown-it";
import { marked } from "marked";
import { check } from "peerstab";

import { embedSnippet } from "../../wasm/lib/export/html/snippet.js";
import { which } from "../../wasm/tools/shell.js";
import { execute, needs } from "../wasm/support/command.js";
import { methods } from "../wasm/support/methods.js";
import { launchChromium, newPage } from "./support/browser.js";
import { element, hostile, hostPage, onDisk, verdicts } from "./support/element.js";

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const withPandoc = needs("pandoc", which("pandoc"));

const pandoc = (format) => (input) => {
  const { status, stdout, stderr } = execute("pandoc", ["--from", format, "--to", "html"], { input });
  assert.equal(status, 0, stderr);
  return stdout;
};

const converters = [
  ["pandoc's Markdown", pandoc("markdown"), withPandoc],
  ["pandoc's gfm", pandoc("gfm+smart"), withPandoc],
  ["marked", (text) => marked.parse(text), {}],
  [
    "markdown-it",
    (text) => new MarkdownIt({ html: true, typographer: true, linkify: true }).render(text),
    {},
  ],
];

/** Without its last line, B follows from the nodes and the method is A-stable. */
const lostB = `${methods.searched}\n\nB = [2, 0, -1; 0, 2, -1; 0, 0, 1]`;

const texts = [
  lostB,
  methods.given,
  `# Title\n---\n\n \n\n    g_1_ = 2*3*1/12\n\nG = [g_1_--1/2] # it's "so" ... (c) +- https://example.org\n\nB = [1]`,
  String.raw`\[ G = \begin{pmatrix} \frac12 & 0 \\ \frac{1}{4} & \frac12 \end{pmatrix} \]

and $B = \begin{pmatrix} 0 & 1 \\ 0 & 1 \end{pmatrix}$`,
  "import numpy as np\n\ndef method():\n\tG = np.array([[2**-1]])\n\n\tB = np.array([[1]])\n\treturn G, B",
  `\`\`\`\n# ${hostile} </pre> </peer-stability> [a](b) @c ^d^ ~~e~~ :smile:\r\nΓ = [1]\r\n\r\nB = [1]\n\`\`\``,
  methods.notZeroStable,
];

const places = [
  (snippet) => `Before.\n\n${snippet}\nAfter.`,
  (snippet) => `Before:\n${snippet}After.`,
  (snippet) => `<details open>\n${snippet}</details>`,
  (snippet) => `> Quoted\n>\n${snippet.trimEnd().replace(/^/gm, "> ")}`,
  (snippet) => `1. Listed\n\n${snippet.trimEnd().replace(/^/gm, "   ")}`,
];

const pastes = [];
for (const text of texts) {
  const report = await check(text, { search: false });
  const snippet = embedSnippet({ text, options: { search: false } }, { script: "peerstab.js", report });
  pastes.push(...places.map((place) => ({ text, report, markdown: place(snippet) })));
}

/** The script is loaded once, not for each snippet. */
const pageOf = (html) => hostPage(html.replaceAll('src="peerstab.js"', ""));

/** In a list, pandoc empties a line of spaces. */
const trimmed = (text) => text.trimEnd().replace(/^ +$/gm, "");

for (const [name, convert, options] of converters) {
  test(`after ${name}, the element has the same text and method`, options, async (t) => {
    const { page, problems } = await newPage(t, browser);
    await page.goto(onDisk(t, pageOf(convert(pastes.map(({ markdown }) => markdown).join("\n\n")))));
    assert.equal(await page.locator("peer-stability").count(), pastes.length);
    assert.deepEqual(
      await verdicts(page, pastes.length),
      pastes.map(({ report }) => report.verdict),
    );
    const found = await page
      .locator("peer-stability")
      .evaluateAll((all) => all.map(({ original, report }) => [original, report.typed.method]));
    assert.deepEqual(
      found.map(([text, method]) => [trimmed(text), method]),
      pastes.map(({ text, report }) => [trimmed(text), report.typed.method]),
    );
    assert.deepEqual(problems, []);
  });
}

test("pandoc cuts a bare element short, and its fingerprint reveals that", withPandoc, async (t) => {
  const { verdict, fingerprint } = await check(lostB);
  const bare = [
    element(`\n${lostB}\n`, "no-search"),
    element(`\n${lostB}\n`, `fingerprint="${fingerprint}"`),
  ];
  const { page } = await newPage(t, browser);
  await page.goto(onDisk(t, pageOf(pandoc("markdown")(bare.join("\n\n")))));
  const [unguarded, guarded] = await verdicts(page, 2);
  assert.deepEqual([verdict, unguarded], ["not-a-stable", "a-stable"]);
  assert.match(guarded, /fingerprint/);
});
