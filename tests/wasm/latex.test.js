import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportLatex, findExample } from "peerstab";

import { certificateOf, subjectOf } from "../../wasm/lib/report/facts.js";
import { which } from "../../wasm/tools/shell.js";
import { execute, folderWith, needs } from "./support/command.js";
import { hostileComment, methods } from "./support/methods.js";

const { badInput: _, ...valid } = methods;
const identity = (stages) => `diag(${Array(stages).fill(1)})`;
const inputs = {
  ...valid,
  bdf2: findExample("bdf-2").text,
  radau: findExample("radau-iia-2").text,
  commented: hostileComment + methods.given,
  mistyped: methods.rounded.replace("0.2616450399", "0.2617450399"),
  approximated: "G = [1/2 - exp(-200)]\nB = [1]\nA = [1/2]",
  unusedTable: `${methods.searched}\nA_expl = [0, 0, 0; 1/2, 0, 0; 1/4, 1/4, 0]`,
  twelveColumns: ["G", "B", "Z", "W"].map((name) => `${name} = ${identity(12)}`).join("\n"),
  longNumbers: "c = [-(3^300 + 1)/7^200, 1]\nG = diag(1/3 + sqrt(2)/10^130, 1)",
};

for (const [name, text] of Object.entries(inputs)) {
  const pending = () => check(text, { angle: name === "bdf3", search: name !== "longNumbers" });
  let report;

  test(`LaTeX reads back as the same method and weights: ${name}`, async () => {
    report ??= await pending();
    const { method, aStable } = subjectOf(report);
    const certificate = certificateOf(subjectOf(report));
    const { typed, fingerprint, flags } = await check(exportLatex(report), { search: false, literal: true });
    assert.deepEqual([typed.method, typed.aStable], [method, aStable]);
    assert.ok(!flags.includes("unused-table"));
    assert.equal(fingerprint === report.fingerprint, subjectOf(report) === report.typed);
    if (certificate) {
      const weightsOf = ({ Z, W, restricted }) => [Z, W, restricted];
      assert.deepEqual(weightsOf(certificateOf(typed)), weightsOf(certificate));
    }
  });

  test(`LaTeX compiles and fits the page: ${name}`, needs("pdflatex", which("pdflatex")), async (t) => {
    report ??= await pending();
    const cwd = folderWith(t, { "method.tex": exportLatex(report) });
    const { status, stdout } = execute("pdflatex", ["-interaction=nonstopmode", "method.tex"], { cwd });
    assert.equal(status, 0, stdout);
    assert.doesNotMatch(stdout, /Overfull \\hbox \(\d\d/);
  });
}

test("the statement claims what is proven and no more", async () => {
  const statement = async (text, options) => exportLatex(await check(text, options)).replaceAll("\n", " ");
  assert.match(await statement(methods.given), /is A-stable.*is zero-stable.*is L-stable.*of rank 3/);
  assert.match(await statement(methods.trapezoidal), /is A-stable.*is not L-stable.*tends to about \$1[.$]/);
  assert.match(await statement(methods.notZeroStable), /is A-stable.*\\textbf\{It is not zero-stable\}/);
  assert.match(await statement(methods.searched, { search: false }), /Schur chain.*re-check this/);
  assert.match(
    await statement(methods.rounded),
    /restored from rounded.*taken literally, do not give an A-stable method.*Nothing is claimed about other/,
  );
  assert.match(
    await statement(methods.rounded, { literal: true }),
    /0\.5544770574.*is not A-stable.*rounding/,
  );
  assert.match(await statement(methods.given.replace("25/4", "26/4")), /weights are not those of the input/);
  assert.match(
    await statement("G = [1/4]\nB = [1.000000000001]\nA = [3/4]"),
    /Taken literally.*zero-stable method either.*Undoing the rounding.*method that is not A-stable\./,
  );
  const undecided = await statement(methods.depthTwo, { search: false, timeLimit: 1e-9 });
  assert.match(undecided, /was not decided/);
  assert.doesNotMatch(undecided, /This method is|Proof/);
});
