// What goes into a paper: the proposition, the statement and the table.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { check, exportComparison, exportPaper, exportStatement, findExample, version } from "peerstab";

import { root, which } from "../../wasm/tools/shell.js";
import { execute, folderWith, manifest, needs, peerstab } from "./support/command.js";
import { flagged, imexPair, rounded } from "./support/flagged.js";
import { hostileComment, methods } from "./support/methods.js";
import { library, withEmbedded } from "./support/several.js";

const withLatex = needs("pdflatex", which("pdflatex"));
const example = (name) => findExample(name).text;
const reportOn = (text, options) => check(text, { angleIfUnstable: true, ...options });
const paperOn = async (text, options) =>
  (await exportPaper(await reportOn(text, options))).replaceAll("\n", " ");

/** A full matrix of 16 digits. */
const table = (size, seed) =>
  Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_, j) => Math.sin(seed + size * i + j).toFixed(16)),
  ).join(";\n");

/** Gives TeX's log, and the share of a page that the document fills. */
function compile(t, latex) {
  const measured = latex.replace(
    "\\end{document}",
    "\\par\\typeout{[\\thepage,\\the\\pagetotal,\\the\\textheight]}$&",
  );
  const cwd = folderWith(t, { "paper.tex": measured });
  const { status, stdout } = execute("pdflatex", ["-interaction=nonstopmode", "paper.tex"], { cwd });
  assert.equal(status, 0, stdout);
  assert.doesNotMatch(stdout, /Overfull \\hbox \(\d\d/);
  const [page, filled, height] = /\[(\d+),([\d.]+)pt,([\d.]+)pt\]/.exec(stdout).slice(1).map(Number);
  return { cwd, pages: page - 1 + filled / height };
}

const inputs = {
  exact: example("parallel-4"),
  rounded: hostileComment + methods.rounded,
  squareRoot: methods.squareRoot,
  depthTwo: methods.depthTwo,
  inverse: "c = [0, 1]\nH = [2.00000000, 0; 1, 3]",
  bdf3: methods.bdf3,
  typo: flagged.typo,
  generalLinear: "family = general-linear\nA = [1]\nU = [1]\nB = [1]\nV = [1]",
  pole: methods.pole,
  sixteenDigits: `G = [${table(4, 1)}]\nB = [${table(4, 30)}]`,
  tooWide: `G = [${table(6, 1)}]\nB = [${table(6, 50)}]`,
};

for (const [name, text] of Object.entries(inputs)) {
  test(`the paper's LaTeX reads back as typed, compiles, and is short: ${name}`, withLatex, async (t) => {
    const report = await reportOn(text, { angleIfUnstable: name !== "tooWide" });
    const latex = await exportPaper(report);
    const again = await check(latex, { search: false });
    assert.deepEqual(
      [again.fingerprint, again.verdict, again.tolerance],
      [report.fingerprint, report.verdict, report.tolerance],
    );
    assert.equal(again.typed.weights?.accepted, latex.includes("the symmetric weights") || undefined);
    assert.ok(latex.includes(report.fingerprint));
    assert.ok(compile(t, latex).pages <= (report.reading.stages <= 4 ? 0.5 : 1));
  });
}

test("short weights are one triangle in their shortest form, and B is left to the nodes", async () => {
  const latex = await paperOn(example("parallel-4"));
  // The paper's Example 5.3 prints these.
  assert.match(latex, /\\tilde Z = .*\\ast & \\frac\{5\}\{6\} & -\\frac\{1429\}\{2250\}.*\\tilde W = /);
  assert.match(latex, /\$B\$ follows from the nodes/);
  assert.doesNotMatch(latex, /B = |1299365/);
});

test("what is too long is left to the supplement, and typed digits keep their zeros", async () => {
  const latex = await paperOn(methods.rounded);
  assert.match(latex, /1\.249724440 .*B = .*The supplement gives that method and its weights/);
  assert.doesNotMatch(latex, /\d{17}/);
  assert.match(
    await paperOn("G = [1 + 1/7^300]\nB = [1]", { search: false }),
    /coefficients are too long to print/,
  );
});

test("the proposition claims what is proven and no more", async () => {
  const proposition = async (...input) =>
    /\\begin\{proposition\} (.*) \\end\{proposition\}/.exec(await paperOn(...input))?.[1];
  assert.equal(
    await proposition(methods.given),
    "This method is A-stable, L-stable and zero-stable, with order of consistency 2.",
  );
  assert.equal(
    await proposition(example("gauss-2")),
    "This method is A-stable and zero-stable but not L-stable, with order 4.",
  );
  assert.match(await proposition(methods.notZeroStable), /is A-stable.* but not zero-stable/);
  assert.match(
    await proposition(methods.bdf3),
    /^This method is not A-stable, but it is A\(\$86\.03\d*\^\\circ\$\)-stable\.$/,
  );
  assert.match(
    await proposition(methods.rounded),
    /within rounding: there is a method .*1\.2\\cdot10\^\{-7\}.* taken exactly, do not give/,
  );
  assert.match(
    await proposition(methods.rounded, { literal: true }),
    /^With its digits taken exactly, this method is not A-stable/,
  );
  assert.match(
    await proposition(rounded.bdf3),
    /neither is a method restored from them.* and is A\(\$86\.03/,
  );
  assert.doesNotMatch(await proposition(rounded.stableAsTyped), /order/);
  assert.match(
    await proposition(methods.searched, { stepRatios: true }),
    /zero-stable for all step ratios in \$\[1\/1\.25/,
  );
  assert.equal(await proposition(methods.depthTwo, { timeLimit: 1e-9 }), undefined);
  assert.match(await paperOn(flagged.typo), /WARNING \(probable typo.*begin\{proposition\}/);
});

test(
  "a statement has two sentences, keeps warnings and caveats, and BibTeX resolves it",
  withLatex,
  async (t) => {
    const parts = async (text) => exportStatement(await reportOn(text)).split(/(?=@misc)/);
    const [sentences, ...entries] = await parts(methods.given);
    assert.match(
      sentences,
      /^The 3-stage peer method with the fingerprint \S+ is A-stable.*\.\nThis was proven .*\.\n\n$/,
    );
    assert.match((await parts(flagged.typo))[0], /with a warning: probable typo in A\(4,2\)/);
    assert.match((await parts(imexPair))[0], /implicit part/);

    const cwd = folderWith(t, {
      "paper.tex": `\\documentclass{article}\\begin{document}${sentences}\\bibliographystyle{plain}\\bibliography{all}\\end{document}`,
      "all.bib": entries.join(""),
    });
    assert.equal(execute("pdflatex", ["-interaction=nonstopmode", "paper"], { cwd }).status, 0);
    assert.doesNotMatch(execute("bibtex", ["paper"], { cwd }).stdout, /Warning|error/);
    assert.match(
      readFileSync(join(cwd, "paper.bbl"), "utf8"),
      new RegExp(`arXiv:1506.05738[^]*Version ${version}`),
    );
  },
);

test("the table has known values, and a name stays text", withLatex, async (t) => {
  const files = { "bdf3.txt": methods.bdf3, "gauss.txt": example("gauss-2"), "rounded.txt": methods.rounded };
  const name = "[1cm] \\input{x} & a_b %";
  const { status, stdout } = peerstab(["export", "table", ...Object.keys(files), "--name", name], {
    cwd: folderWith(t, files),
  });
  assert.equal(status, 0);
  const rows = stdout.replaceAll("\\ensuremath{^\\circ}", "°").match(/(?<=\} & ).*(?= \\\\)/g);
  assert.deepEqual(
    rows.map((row) => row.replace(/1\.\d+\*$/, "r*")),
    [
      "3 & 3 & not A-stable & 86.03° & no & \\ensuremath{-}",
      "2 & 4 & A-stable & 90° & no & any",
      "4 & 3* & A-stable within rounding & 90°* & yes* & r*",
    ],
  );
  compile(t, stdout);
  const report = await check(imexPair, { search: false });
  const long = exportComparison(Array(70).fill({ name: "ARKODE_ARK548L2SA_DIRK_8_4_5_embedded", report }));
  assert.equal(long.match(/implicit part/g).length, 1);
  assert.ok(compile(t, long).pages > 1);
});

test("a file's methods are all exported, and one that cannot be read is named", () => {
  const exported = (input, ...args) => peerstab(["export", ...args, "-"], { input });
  const headings = ({ stdout }) => [...stdout.matchAll(/^<h2>(.*)<\/h2>$/gm)].map(([, name]) => name);
  const whole = exported(library, "html");
  assert.deepEqual([whole.status, headings(whole)], [2, ["trapezoid", "heun", "mistyped"]]);
  assert.match(whole.stderr, /^Left out: broken\nstandard input:12:/);
  assert.equal(headings(exported(withEmbedded, "html")).length, 1);
  assert.equal(headings(exported(withEmbedded, "html", "--all")).length, 2);
  assert.match(exported(methods.bdf3, "html", "--doi", "tomorrow").stderr, /--doi takes a DOI/);
});

test("a forged report puts no command into these exports", async () => {
  const report = await check(methods.rounded, { search: false });
  const forged = JSON.parse(JSON.stringify(report).replaceAll(report.fingerprint, "\\\\MARKER"));
  forged.reading.caveats = ["\\MARKER"];
  forged.reading.coefficients[0].digits[0][0] = "\\MARKER";
  const written = [
    await exportPaper(forged),
    exportStatement(forged),
    exportComparison([{ name: "\\MARKER", report: forged }]),
  ];
  for (const text of written) assert.match(text, /^(?![^]*\\MARKER)[^]*MARKER/);
  forged.restored.distance = "\\MARKER";
  assert.throws(() => exportStatement(forged), /not a decimal/);
});

test("a report of the first release has these exports too", async () => {
  const report = JSON.parse(readFileSync(new URL("compatibility/report-1.json", import.meta.url), "utf8"));
  for (const text of [
    await exportPaper(report),
    exportStatement(report),
    exportComparison([{ name: "old", report }]),
  ]) {
    assert.match(text, /A-stable within rounding/);
    assert.doesNotMatch(text, /undefined|NaN/);
  }
});

test("the version is the same everywhere", () => {
  assert.equal(version, manifest.version);
  for (const file of ["CITATION.cff", "CMakeLists.txt"])
    assert.equal(
      /(?:^version:|peerstab VERSION) (\S+)/m.exec(readFileSync(join(root, file), "utf8"))[1],
      version,
    );
});
