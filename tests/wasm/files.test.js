import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { embedSnippet } from "../../wasm/lib/export/html/snippet.js";
import { supplementHtml } from "../../wasm/lib/export/html/supplement.js";
import { check, inputFromFile, PeerstabError } from "../../wasm/lib/index.js";
import { folderWith, peerstab } from "./support/command.js";
import { fixture, mat, notebookOf, npyOf, workbookOf, zipOf } from "./support/data-files.js";

const textOf = async (bytes, name) => (await inputFromFile(await bytes, name)).text;
const methodOf = async (bytes) => (await check(await textOf(bytes), { search: false })).typed.method;
const refuses = (bytes, message, name) =>
  assert.rejects(textOf(bytes, name), { name: "PeerstabError", message });

/** The statements of a converted file, each on one line. */
const statementsOf = async (bytes, name) =>
  (await textOf(bytes, name))
    .replace(/;\n +/g, "; ")
    .split("\n")
    .filter((line) => /^[^#]/.test(line));

const unread = "[NaN, NaN; NaN, NaN]";
// prettier-ignore
const method = {
  c: null, G: [["1/2", "0"], ["1/4", "3/8"]], B: [["1/4", "3/4"], ["-1/8", "9/8"]], A: [["0", "0"], ["0", "0"]],
};

test("every format gives the method, whatever the file's name", async () => {
  for (const name of ["method.mat", "method.npz", "method.xlsx", "sheets.xlsx"]) {
    assert.deepEqual(await methodOf(fixture(name)), method, name);
  }
  assert.deepEqual(await inputFromFile(fixture("method.mat"), "folder/method.txt"), {
    text: "# From method.txt\nG = [0.5, 0;\n     0.25, 0.375]\nB = [0.25, 0.75;\n     -0.125, 1.125]\n",
    language: "plain",
  });
});

test("the command reads data files, from standard input too", (t) => {
  const cwd = folderWith(t, { "a.xlsx": fixture("method.xlsx"), "a.pdf": "%PDF-1.7\n" });
  const { stdout } = peerstab(["check", "--json", "a.xlsx", "-"], { cwd, input: fixture("method.mat") });
  const reports = stdout.trim().split("\n");
  assert.deepEqual(
    reports.map((line) => JSON.parse(line).typed.method),
    [method, method],
  );
  const { status, stderr } = peerstab(["check", "a.pdf"], { cwd });
  assert.equal(status, 2);
  assert.match(stderr, /^peerstab: Cannot read a\.pdf: it is a PDF\. Copy/);
});

for (const name of ["kinds-v6.mat", "kinds-v7.mat", "kinds-octave.txt"]) {
  test(`the kinds of variables in ${name}`, async () => {
    assert.deepEqual(await statementsOf(fixture(name)), [
      `B = ${unread}`,
      "B1 = [1, 2]",
      "B2 = 3",
      "D = [1, 0; 0, 2]",
      "P = [0, 0, 1; 1, 0, 0; 0, 1, 0]",
      "c = [0, 0.25, 0.5, 0.75, 1]",
      `cube = ${unread}`,
      "flags = [1, 0]",
      "m.G = 0.5",
      "m.inner.x = [1, 2]",
      "none = []",
      "odd = [NaN, Inf]",
      "s1.G = 1",
      "s2.G = [2, 3]",
      "singles = [0.1, 0.33333334]",
      "t1.G = 4",
      "t2.G = 5",
      "thin = [0, 2, 0; 3, 0, 4]",
      "whole = [1, 2, 3; 4, 5, -6]",
      "wide = [0.3333333333333333, 0.6666666666666666, 1; 1.3333333333333333, 1.6666666666666667, 2]",
      "words = NaN",
      "z = [NaN; NaN]",
    ]);
    assert.match(
      await textOf(fixture(name)),
      /# cube is not read.*2 by 2 by 2.*single precision.*z is not read: it is complex/s,
    );
  });
}

test("Octave's text may have other line ends and no header; a function's variables stay inside it", async () => {
  const text = fixture("kinds-octave.txt")
    .toString()
    .replace(/# name: words.*?(?=# name: z)/s, "");
  const expected = await textOf(Buffer.from(text));
  assert.equal(await textOf(Buffer.from(text.replaceAll("\n", "\r\n"))), expected);
  assert.equal(await textOf(Buffer.from(text.replace(/.*\n/, ""))), expected);
  assert.deepEqual(await statementsOf(fixture("handle-octave.txt")), ["f = NaN", "last = 1"]);
});

test("a big-endian MAT-file, with doubles stored as bytes", async () => {
  const small = mat.array(6, [1, 2], "c", mat.element(2, Buffer.from([1, 255])));
  const file = mat.file(mat.compressed(mat.doubles("G", [2, 3], [1, 2, 3, 4, 5, 0.1])), small);
  assert.deepEqual(await statementsOf(file), ["G = [1, 3, 5; 2, 4, 0.1]", "c = [1, 255]"]);
});

test("the kinds of NumPy's arrays", async () => {
  assert.deepEqual(await statementsOf(fixture("kinds.npz")), [
    "byColumns = [1, 2, 3; 4, 5, 6]",
    "doubles = [0.3333333333333333, 0.1, 1e-300, -1e+21]",
    "singles = [0.1, 0.33333334]",
    "long = 18446744073709551615",
    "flags = [1, 0]",
    "half = NaN",
    "z = [NaN, NaN]",
    `cube = ${unread}`,
    `objects = ${unread}`,
    `records = ${unread}`,
    "odd = [NaN, -Inf]",
    "radau.A = [1, 2, 3; 4, 5, 6]",
  ]);
  assert.deepEqual(await statementsOf(fixture("wide.npy"), "a/peer-G.npy"), ["peer_G = [1, 2, 3; 4, 5, 6]"]);
});

test("a coefficient that cannot be read stops the check, and another variable does not", async () => {
  const given = [mat.doubles("G", [2, 2], [1, 0, 0, 1]), mat.doubles("c", [1, 2], [0, 1])];
  const four = mat.element(2, Buffer.alloc(4));
  const kinds = [
    (name) => mat.array(0x806, [2, 2], name, four, four),
    (name) => mat.array(4, [1, 4], name, mat.element(16, Buffer.from("1/2 "))),
    (name) => mat.array(1, [1, 1], name, mat.doubles("", [2, 2], [0, 1, 0, 1])),
    (name) => mat.array(3, [1, 1], name),
    (name) => mat.doubles(name, [2, 1, 2], [0, 1, 0, 1]),
    (name) => mat.doubles(name, [2, 2], [0, NaN, 0, 1]),
    (name) => mat.doubles(name, [2, 2], [0, Infinity, 0, 1]),
    (name) => mat.doubles(name, [1, 257], Array(257).fill(0)),
  ];
  for (const variable of kinds) {
    for (const name of ["A", "B"]) {
      await assert.rejects(
        methodOf(mat.file(...given, mat.doubles("NaN", [1, 1], [0]), variable(name))),
        /NaN|Inf/,
      );
    }
    assert.deepEqual((await methodOf(mat.file(...given, variable("result")))).c, ["0", "1"]);
  }
});

test("large results give way to the coefficients", async () => {
  const result = npyOf([180, 180], Array(180 * 180).fill(-1e-5 / 3));
  const file = await zipOf({
    "x.npy": result,
    "y.npy": result,
    "G.npy": npyOf([1], [1]),
    "B.npy": npyOf([1], [1]),
  });
  assert.match(await textOf(file), /y is not read: it is too large, with 180 by 180 entries/);
  assert.deepEqual((await methodOf(file)).G, [["1"]]);
});

test("no name becomes a statement, or takes the place of another", async () => {
  const names = ["x\nA = 1 #", "1", "end", "a b", "a_b", "Γ"];
  const file = mat.file(...names.map((name, k) => mat.doubles(name, [1, 1], [k])));
  assert.deepEqual(await statementsOf(file, "a\nB = 2\rG = 3"), [
    "x_A___1__ = 0",
    "v_1 = 1",
    "end_ = 2",
    "a_b_9 = 3",
    "a_b = 4",
    "Γ = 5",
  ]);
});

test("a family is named by a text", async () => {
  const family = (text) =>
    mat.file(mat.array(4, [1, text.length], "family", mat.element(16, Buffer.from(text))));
  assert.deepEqual(await statementsOf(family("peer")), ['family = "peer"']);
  assert.deepEqual(await statementsOf(family('"\nG = 1')), ["family_ = NaN"]);
  const G = mat.doubles("G", [1, 1], [1]);
  const named = Buffer.concat([family("peer"), G, mat.doubles("B", [1, 1], [1])]);
  assert.deepEqual((await methodOf(named)).G, [["1"]]);
});

test("a workbook's cells keep their places and all their digits", async () => {
  const rows = `<row r="2"><c r="B2" t="inlineStr"><is><t>G&#10;</t></is></c><c r="C2" s="1"/></row>
    <row r="4"><c r="C4" s="3"><v>0.33333333333333331</v></c><c><f>1/10</f><v>0.10000000000000001</v></c></row>
    <row><c r="B5" t="b"><v>1</v></c><c t="inlineStr"><is><r><t>10</t></r>
      <r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r></is></c></row>`;
  assert.equal(
    await textOf(workbookOf(rows), "a.xlsx"),
    '# From a.xlsx\n\n# Sheet "One"\nG\t\t\n\t\t\n\t0.3333333333333333\t0.1\nTRUE\t10^(3)\t\n',
  );
});

test("dates, errors and formulas without values are refused", async () => {
  const withCell = (cell, settings) => workbookOf(`<row><c r="B1" ${cell}</c></row>`, settings);
  await refuses(fixture("date.xlsx"), /cell B2 of the sheet "B".*spreadsheet turned the entry into a date/);
  for (const cell of ['s="1"><v>45293</v>', 's="2"><v>45293</v>', 't="d"><v>2024-01-02</v>']) {
    await refuses(withCell(cell), /cell B1 .* date/);
  }
  await refuses(withCell('t="e"><f>1/0</f><v>#DIV/0!</v>'), /cell B1 .* error #DIV\/0!/);
  await refuses(withCell("><f>1/2</f><v/>"), /formula without its value/);
  await refuses(withCell("><f>1/2</f><v>0</v>", '<calcPr fullCalcOnLoad="1"/>'), /formula without its value/);
  assert.match(await textOf(withCell("><f>1-1</f><v>0</v>")), /\n0\n$/);
});

test("a notebook gives its code, and the rest as comments", async () => {
  const python = notebookOf(
    "python",
    { markdown: "Let\nA = 1" },
    "%matplotlib inline\n!pip install numpy\nimport numpy as np\nnp.array?",
    "%%bash\nA=2",
    "%%time\nG = np.array([[0.5, 0], [0.25, 0.375]])",
    "%time B = np.array([[2, 6], [-1, 9]]) / 8",
  );
  assert.deepEqual(await methodOf(python), method);
  assert.match(await textOf(python), /^# Let\n# A = 1\n\n# %matplotlib inline\n# !pip.*\nimport.*\n# np/m);
  assert.equal((await inputFromFile(python)).language, "python");
  assert.deepEqual(await inputFromFile(notebookOf("julia", "] add X", "G = 1//2"), "a"), {
    text: "# From a\n\n# ] add X\n\nG = 1//2\n",
    language: "julia",
  });
  assert.deepEqual(await inputFromFile(notebookOf("octave", { markdown: "{" }, "%%Setup\nG = 1"), "a"), {
    text: "% From a\n\n% {\n\n% %%Setup\nG = 1\n",
    language: "matlab",
  });
  await refuses(notebookOf("R", "G <- 1"), /notebook in "r"/);
});

test("other formats get a message that says what to do", async () => {
  const bytes = (text) => Buffer.from(text, "latin1");
  await refuses(bytes("%PDF-1.5\n%\xd0\xd4"), /PDF\. Copy the coefficients/);
  await refuses(zipOf({ "word/document.xml": "" }), /Word document\. Copy/);
  await refuses(bytes("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), /Word or Excel.*\.xlsx/);
  await refuses(bytes(`${"MATLAB 7.3 MAT-file".padEnd(124)}\0\x02IM`), /version 7\.3.*-v7/);
  await refuses(Buffer.alloc(30), /versions 5 to 7.*-v7/, "four.mat");
  await refuses(zipOf({ "a.txt": "" }), /Unpack it first/);
  await refuses(gzipSync("G = 1"), /Unpack it first/);
  await refuses(zipOf({ "G.npy": npyOf([1], [1]) }, { password: "x" }), /password/);
  await refuses(
    bytes("<!DOCTYPE html>\n<script>\nG = 1\n</script><p>G = <b>1</b></p>"),
    /web page.*raw file/,
  );
  const text = "G = 1\nB = 1";
  const methods = [{ name: "Euler", text, report: await check(text) }];
  const supplement = supplementHtml({ title: "", authors: [], methods }, { source: "", integrity: "" });
  await refuses(Buffer.from(supplement), /supplement.*Open it in a browser/);
});

test("text stays as it is, also where it resembles another format", async () => {
  const plain = "G = [1]\nB = [1]\n";
  const snippet = embedSnippet({ text: plain, options: {} }, { script: "peerstab.js" });
  for (const text of [
    snippet,
    `<!doctype html>\n<html>\n${snippet}</html>`,
    `<html>\n<pre>\n${plain}</pre>\n</html>`,
    `# name: Euler\n# type: implicit\n${plain}`,
    `# Created by Octave\n${plain}`,
    `%PDF-1.4 is where this is from\n${plain}`,
    '{ "G": [[1]], "B": [[1]] }',
    "",
  ]) {
    assert.deepEqual(await inputFromFile(Buffer.from(text), "method.mat"), { text });
  }
});

test("a file that is cut short never gives other numbers", async () => {
  for (const name of ["method.mat", "kinds-v6.mat", "kinds-octave.txt", "method.npz", "wide.npy"]) {
    const whole = fixture(name);
    const statements = await statementsOf(whole);
    for (let length = 64; length < whole.length; length += 3) {
      const found = await statementsOf(whole.subarray(0, length)).catch((failure) => {
        assert.match(failure.message, /damaged or cut short|no variables/, `${name}, ${length}`);
        return [];
      });
      // A cut between two variables cannot be noticed.
      assert.deepEqual(found, statements.slice(0, found.length), `${name}, ${length}`);
    }
  }
  await refuses(fixture("method.xlsx").subarray(0, 3000), /damaged or cut short/);
  await refuses(notebookOf("python", "G = 1").subarray(0, 50), /damaged or cut short/);
});

test("a changed byte in packed data never gives other numbers", async () => {
  const stored = await zipOf({ "G.npy": npyOf([2], [1, 2]) }, { level: 0 });
  const numbersOf = async (bytes) => (await statementsOf(bytes)).map((line) => line.split(" = ")[1]);
  for (const [whole, start] of [
    [fixture("method.mat"), 128],
    [fixture("method.npz"), 4],
    [stored, 4],
  ]) {
    const expected = await numbersOf(whole);
    for (let k = start; k < whole.length; k++) {
      const changed = Buffer.from(whole);
      changed[k] ^= 0x10;
      const found = await numbersOf(changed).catch((failure) => failure);
      if (!(found instanceof PeerstabError)) assert.deepEqual(found, expected, `byte ${k}`);
    }
  }
});

test("unpacking stops at its limit, which holds for the whole file", async () => {
  const count = 5 * 2 ** 20;
  const large = mat.compressed(mat.array(6, [1, count], "x", mat.element(9, Buffer.alloc(8 * count))));
  assert.match(await textOf(mat.file(large)), /x is not read: it is too large/);
  await refuses(mat.file(large, large), /limit of 64 MB/);
  const bomb = await zipOf({ "G.npy": Buffer.alloc(65 * 2 ** 20) });
  assert.ok(bomb.length < 100_000);
  await refuses(bomb, /limit of 64 MB/);
  await refuses(workbookOf(" ".repeat(9 * 2 ** 20)), /limit of 8 MB/);
});

test("sizes that a small file only announces cost nothing", async () => {
  const far = '<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  await refuses(workbookOf(far), /limit of 1 MB/);
  await refuses(npyOf([1e9, 1e9], [1]), /damaged/);
  assert.deepEqual(await statementsOf(npyOf([0, 1e15], []), "x"), ["x = []"]);
  const noFields = [mat.element(5, mat.words(32)), mat.element(1, Buffer.alloc(0))];
  await refuses(mat.file(mat.array(2, [1e9, 1e9], "s", ...noFields)), /limit of 20,000/);
  let nested = mat.doubles("", [1, 1], [1]);
  for (let depth = 0; depth < 20; depth++) nested = mat.array(1, [1, 1], "x", nested);
  await refuses(mat.file(nested), /limit of 16 levels/);
});
