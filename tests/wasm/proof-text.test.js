// How the text report, LaTeX and a supplement's tables word each kind of proof.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check, exportLatex, findExample } from "peerstab";

import { reportTables } from "../../wasm/lib/export/html/tables.js";
import { describeReport } from "../../wasm/lib/export/terminal/report-text.js";
import { polynomialPieces } from "../../wasm/lib/report/polynomial-text.js";
import { methods } from "./support/methods.js";

const flowing = (text) => text.replace(/\s+/g, " ");
const textOf = (report, full = false) => flowing(describeReport(report, full));

test("a restricted certificate is never said to be semidefinite everywhere", async () => {
  const report = await check(findExample("bdf-2").text);
  assert.match(textOf(report), /semidefinite on the subspace in which steps can lie, with rank 1 of 3 there/);
  assert.match(flowing(exportLatex(report)), /semidefinite on \$\\mathcal\{S\}\$, where it is of rank 1/);
  assert.match(reportTables(report), /stored weights, of depth 1, for the test matrix on the subspace/);
  assert.match(textOf(report), /Dahlquist's G-matrix.* G_Dahlquist = \[/);
});

test("a multistep method has ρ, σ and E(θ), with square roots and whatever the verdict", async () => {
  assert.match(
    textOf(await check(findExample("bdf-2").text, { search: false })),
    /ρ\(ζ\) = 1\/3 - 4\/3\*ζ \+ ζ\^2 σ\(ζ\) = 2\/3\*ζ\^2 E\(θ\) = 4\/9 - 8\/9\*cos\(θ\) \+ 4\/9\*cos\(θ\)\^2/,
  );
  const explicit = await check("alpha = [sqrt(2) - 1, -sqrt(2), 1]\nbeta = [0, 2 - sqrt(2), 0]");
  assert.equal(explicit.verdict, "not-a-stable");
  assert.ok(
    textOf(explicit).includes("ρ(ζ) = (-1 + sqrt(2)) - sqrt(2)*ζ + ζ^2 σ(ζ) = (2 - sqrt(2))*ζ E(θ) ="),
  );
});

test("a Runge-Kutta method has R(z) and its E-polynomial", async () => {
  const report = await check(findExample("radau-iia-2").text, { search: false });
  assert.ok(textOf(report).includes("P(z) = 1 + 1/3*z Q(z) = 1 - 2/3*z + 1/6*z^2 E(y) = 1/36*y^4"));
  assert.ok(exportLatex(report).includes(String.raw`$E(y)$ is $\frac{1}{36}\,y^{4}$`));
  assert.match(textOf(await check(findExample("gauss-2").text, { search: false })), /E\(y\) = 0 /);
});

test("a long coefficient is rounded and marked, and a tiny one keeps its size and sign", () => {
  const tiny = `-1/${10n ** 400n}`;
  const polynomial = { name: "E", argument: "y", coefficients: ["0", tiny, "1/3"] };
  assert.deepEqual(polynomialPieces(polynomial, false), ["E(y) ≈", "-1.00000e-400*y^2", "+ 0.333333*y^4"]);
  assert.deepEqual(polynomialPieces(polynomial, true), ["E(y) =", `${tiny}*y^2`, "+ 1/3*y^4"]);
});

test("without weights, the Schur chain is the proof", async () => {
  const report = await check(methods.notZeroStable);
  assert.match(textOf(report), /Schur chain.* From degree 2: δ\(y\) = .* re-check this.* zero-stability/);
  assert.match(
    flowing(exportLatex(report)),
    /Two exact Schur--Cohn tests.*From degree 2: \$\\delta\(y\)\$ is/,
  );
});

test("a report of the first release without weights is still worded", () => {
  const stored = JSON.parse(readFileSync(new URL("compatibility/report-1.json", import.meta.url), "utf8"));
  stored.restored.certificate = null;
  stored.reading.family = "runge-kutta";
  assert.match(exportLatex(stored), /exact decision procedure/);
  assert.doesNotMatch(
    exportLatex(stored) + reportTables(stored),
    /undefined|stability function|stored weights/,
  );
});

test("an order at the end of the trees that were tried is a lower bound, if the stages allow more", async () => {
  const report = await check(findExample("radau-iia-2").text, { search: false });
  report.typed.classicalOrder = 12;
  report.reading.stages = 6;
  assert.match(textOf(report), /Classical order: 12 /);
  report.reading.stages = 7;
  assert.match(textOf(report), /Classical order: ≥ 12 /);
});
