// What every export says before anything else: the verdict, why to look twice, and the fingerprint.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check, exportLatex, exportScript } from "peerstab";

import { embedSnippet } from "../../wasm/lib/export/html/snippet.js";
import { supplementHtml } from "../../wasm/lib/export/html/supplement.js";
import { textExports } from "../../wasm/lib/export/index.js";
import { asciiText } from "../../wasm/lib/export/spelling.js";
import { which } from "../../wasm/tools/shell.js";
import { execute, folderWith, needs } from "./support/command.js";
import { methods } from "./support/methods.js";
import { runScripts, withSympy } from "./support/sympy.js";

const fromClaim = (html) => html.slice(html.indexOf("The stored claim")).replaceAll("<br>", "\n");
const supplementOf = (report) =>
  supplementHtml(
    { title: "", authors: [], methods: [{ name: "", text: "", report }] },
    { source: "", integrity: "" },
  );

/** Each export, from the first line that speaks of the method. */
const exportsOf = (report) => ({
  ...Object.fromEntries(Object.entries(textExports).map(([name, { write }]) => [name, write(report)])),
  typeset: exportLatex(report).replace(/^[^]*?\\begin\{flushleft\}\n/, ""),
  supplement: fromClaim(supplementOf(report)),
  snippet: fromClaim(embedSnippet({ text: "", options: {} }, { script: "", report })),
});

const flagged = {
  "not-zero-stable": methods.notZeroStable,
  approximated: "G = [exp(-1) + 1]\nB = [1]",
  "probable-typo": methods.bdf3.replace("6/11", "6/17"),
  "unused-table": `${methods.searched}\nAexpl = [0, 0, 0; 1/2, 0, 0; 1/4, 1/4, 0]`,
  "weights-rejected": methods.given.replace("25/4", "26/4"),
};

for (const [flag, text] of Object.entries(flagged)) {
  test(`the first line of every export says why: ${flag}`, async () => {
    const report = await check(text);
    const { title } = report.cautions.find((caution) => caution.flag === flag);
    for (const [name, written] of Object.entries(exportsOf(report))) {
      const [first] = written.split("\n");
      assert.ok(
        /A-stable, /.test(first) && first.toLowerCase().includes(title.toLowerCase()),
        `${name}: ${first}`,
      );
    }
  });
}

test("the last line of a script has the warnings, whether it confirms or not", withSympy, async () => {
  const reports = [];
  for (const text of Object.values(flagged)) reports.push(await check(text));
  reports.push({ ...reports[1], verdict: "undecided" });
  const outcomes = runScripts(reports.map((report) => exportScript(report, "sympy")));
  for (const [k, { last }] of outcomes.entries())
    for (const warning of reports[k].warnings) assert.ok(last.includes(asciiText(warning)), last);
  assert.match(outcomes[1].last, /^CONFIRMED: the method as typed is A-stable\. Also.*\. WARNING.*40 digits/);
  assert.match(outcomes.at(-1).last, /^NOT RE-CHECKED.*40 digits/);
});

test("a clean method has no warning, and every export has its fingerprint", async () => {
  const report = await check(methods.given);
  assert.match(report.fingerprint, /^[\da-f]{12}$/);
  const { snippet, ...others } = exportsOf(report);
  assert.doesNotMatch(snippet, /WARNING|A-stable,/);
  for (const [name, written] of Object.entries(others)) {
    assert.ok(written.includes(report.fingerprint), name);
    assert.doesNotMatch(written, /WARNING|A-stable, (?!which)/, name);
  }
});

test("a caveat stands below the verdict, although it raises no flag", async () => {
  const report = await check("A = [0, 0; 1/2, 1/2]\nb = [1/2, 1/2]\nbhat = [0, 1]", {
    method: "method (embedded)",
  });
  assert.deepEqual([report.flags, report.reading.caveats.length], [[], 1]);
  for (const [name, written] of Object.entries(exportsOf(report))) {
    if (name !== "latex") assert.match(written.split("\n", 3).join(), /This is the embedded method/, name);
  }
});

const firstRelease = readFileSync(new URL("compatibility/report-1.json", import.meta.url), "utf8");

test("a report of the first release keeps its warnings in every export", () => {
  const stored = JSON.parse(firstRelease);
  for (const [name, written] of Object.entries(exportsOf({ ...stored, warnings: ["Mind the gap."] }))) {
    assert.match(written, /^.*A-stable within rounding, with a warning[^]*Mind the gap\./, name);
    assert.doesNotMatch(written, /undefined|fingerprint/i, name);
  }
});

test("a supplement vouches only for a tolerance that its author chose", async () => {
  const attributeFor = async (...input) =>
    /<peer-stability[^>]* tolerance="(.*?)"/.exec(supplementOf(await check(...input)))?.[1];
  assert.equal(await attributeFor(methods.rounded, { tolerance: "1e-5" }), "1e-5");
  assert.equal(await attributeFor(methods.rounded), undefined);
  assert.equal(await attributeFor(firstRelease), undefined);
});

const hostileText = [
  'coding: utf-7 +AAo- "quoted" """ %s {0} *) (* \\:002a) (*) \\',
  'print("MARKER")',
  "\r\u2028 </span><img src=x> & \\end{document} \\input{x} ^^M $G = 7$ # _ ~ 𝕄 é\0",
  "A = [1] with α ≠ 2°, Yₙ₋₁ and G⁻¹",
].join("\n");

async function hostileReport() {
  const report = await check(methods.given);
  const cautions = [{ flag: "unused-table", title: hostileText, text: hostileText }];
  return {
    ...report,
    cautions,
    fingerprint: hostileText,
    reading: { ...report.reading, caveats: [hostileText] },
  };
}

test("the user's text is spelled as one line of ASCII", () => {
  assert.equal(
    asciiText("α ≠ 2°,\r\nYₙ₋₁ G⁻¹ Zᵀ é\0"),
    "alpha != 2 degrees, Y_(n-1) G^(-1) Z^T <U+00E9><U+0000>",
  );
});

test("the user's text stays text in SymPy", withSympy, async () => {
  const [{ status, lines, last }] = runScripts([exportScript(await hostileReport(), "sympy")]);
  assert.equal(status, 0);
  assert.ok(last.startsWith("CONFIRMED") && last.endsWith(asciiText(hostileText)), last);
  assert.ok(lines.slice(0, -1).every((line) => line.startsWith("ok: ")));
});

test("the user's text stays inside the comments and strings of Maple and Mathematica", async () => {
  const string = /"(?:[^"\\\n]|\\["\\n])*"/;
  for (const [language, comment] of [
    ["maple", /^#[^\\\n]*$/],
    ["mathematica", /^\(\*(?:(?!\(\*|\*\))[^\\\n])*\*\)$/],
  ]) {
    const code = exportScript(await hostileReport(), language).replace(
      new RegExp(`${comment.source}|${string.source}`, "gm"),
      "",
    );
    assert.match(code, /conclude/);
    assert.doesNotMatch(code, /MARKER|quoted|["\\]/, language);
  }
});

test("the user's text stays text in HTML", async () => {
  const { supplement, snippet } = exportsOf(await hostileReport());
  for (const html of [supplement, snippet]) {
    assert.match(html, /&lt;img src\S+x&gt; &amp;/);
    assert.doesNotMatch(html, /<img/);
  }
});

test("the user's text is no coefficient when LaTeX is read back", async () => {
  const report = await hostileReport();
  const { typed, flags } = await check(exportLatex(report));
  assert.deepEqual([typed.method, typed.weights.accepted, flags], [report.typed.method, true, []]);
});

test("the user's text is no command of TeX", needs("pdflatex", which("pdflatex")), async (t) => {
  const cwd = folderWith(t, {
    "method.tex": exportLatex(await hostileReport()),
    "x.tex": "\\errmessage{read}",
  });
  const { status, stdout } = execute("pdflatex", ["-interaction=nonstopmode", "method.tex"], { cwd });
  assert.equal(status, 0, stdout);
  assert.match(stdout, /Output written/);
});
