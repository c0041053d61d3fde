import assert from "node:assert/strict";
import { test } from "node:test";

import { approximate, estimate, estimateDecimal, rounded } from "../../wasm/lib/report/estimate.js";
import { terminating } from "../../wasm/lib/report/numbers.js";
import { importSource } from "./support/source.js";

const { assignment } = await importSource("views/assignment.ts");
const { shadingOf } = await importSource("views/kernel/shading.ts");

const shown = (value, digits) => rounded(estimate(value), digits);

test("fractions and roots are estimated to their value", () => {
  const cases = {
    0: 0,
    "-3/4": -0.75,
    "sqrt(2)": Math.SQRT2,
    "-sqrt(2)": -Math.SQRT2,
    "25/12 - 1/4*sqrt(65)": 25 / 12 - Math.sqrt(65) / 4,
    "1 + sqrt(2) - 3*sqrt(5)": 1 + Math.SQRT2 - 3 * Math.sqrt(5),
  };
  for (const [text, value] of Object.entries(cases)) {
    assert.ok(Math.abs(approximate(text) - value) <= 1e-12 * Math.abs(value), text);
  }
});

test("numbers beyond the range of a double keep their size", () => {
  assert.equal(shown(`-2${"0".repeat(900)}/3`, 3), "-6.67e899");
  assert.equal(shown(`1/8${"0".repeat(900)}`, 3), "1.25e-901");
  assert.equal(rounded(estimateDecimal("3.84e-400"), 2), "3.8e-400");
});

test("terms that nearly cancel keep their sign and size", () => {
  // (1 - √2)^n = a - b√2
  let [a, b] = [1n, 0n];
  for (let n = 1; n <= 300; n++) {
    [a, b] = [a + 2n * b, a + b];
    const expected = (1 - Math.SQRT2) ** n;
    assert.ok(Math.abs(approximate(`${a} - ${b}*sqrt(2)`) / expected - 1) < 1e-9, `power ${n}`);
  }
});

test("rounding carries into the next decade", () => {
  assert.equal(shown("9999/1000", 2), "10");
  assert.equal(shown("99999", 2), "1.0e5");
  assert.equal(shown("1/80", 3), "0.0125");
  assert.equal(shown("1", 4), "1.000");
});

test("a decimal is shown only if it is exact", () => {
  assert.equal(terminating("2772385287/5000000000"), "0.5544770574");
  assert.equal(terminating("-1/8"), "-0.125");
  assert.equal(terminating("100"), "100");
  assert.equal(terminating("0"), "0");
  for (const value of ["1/3", `1/1${"0".repeat(30)}`, "1/2*sqrt(2)"])
    assert.equal(terminating(value), undefined);
});

test("a matrix is copied as an assignment", () => {
  assert.equal(
    assignment("Z", [
      ["1", "-1/2"],
      ["0", "sqrt(2)"],
    ]),
    "Z = [1, -1/2;\n     0, sqrt(2)]",
  );
});

test("the heat map never shades a tiny entry like an exact zero", () => {
  const tiny = `-1/1${"0".repeat(400)}`;
  const { shades, minusSigns } = shadingOf([
    ["0", tiny],
    ["1/1000", "5"],
  ]);
  assert.deepEqual(shades, [
    [0, 1],
    [3, 5],
  ]);
  assert.equal((minusSigns.onFaint + minusSigns.onStrong).match(/M/g).length, 1);
  assert.equal(shadingOf([["0"]]).range, undefined);
});
