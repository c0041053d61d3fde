// What the page shows for a method.
import assert from "node:assert/strict";
import { test } from "node:test";

import { findExample } from "peerstab";

import { attributes, openOptions, overflowOf, paste, textOf, usePage, verdictOf } from "./support/page.js";

const open = usePage();
const example = (name) => findExample(name).text;
const section = (page, id) => page.locator(`#verify [data-section="${id}"]`);
const rankOf = (page) => page.locator("#verify [data-rank]").getAttribute("data-rank");

let shared;
/** Opening a page costs more than most checks, so the tests that only paste and look share one. */
async function sharedPage() {
  shared ??= open({ after: () => {} });
  return (await shared).page;
}

test("the paper's exact methods show the ranks 3, 3 and 6", async (t) => {
  const { page, problems } = await open(t);
  for (const [name, rank, size] of [
    ["singly-implicit-3", 3, 6],
    ["parallel-3", 3, 6],
    ["parallel-4", 6, 8],
  ]) {
    await paste(page, example(name));
    assert.equal(await verdictOf(page), "a-stable");
    assert.match(await textOf(page.locator("[data-rank]")), new RegExp(`rank ${rank} of ${size}`));
    const pivots = await attributes(page.locator("[data-pivot]"), "data-pivot");
    assert.equal(pivots.filter((pivot) => pivot !== "0").length, rank);
    assert.equal(await page.locator("[data-eigenvalue]").count(), size);
    assert.equal(await page.locator("[data-origin]").count(), size - rank);
  }
  assert.deepEqual(problems, []);
});

test("the kernel view names its vectors, and gives each entry by key and by pointer", async (t) => {
  const { page } = await open(t, { permissions: ["clipboard-read", "clipboard-write"] });
  assert.match(await textOf(page.locator("[data-rank-bounds]")), /order allows at most rank 4/);
  const vectors = page.locator("[data-origin]");
  assert.deepEqual(await attributes(vectors, "data-origin"), ["order", "order", "series"]);
  assert.match(await textOf(vectors.nth(0)), /^Samples of 1/);
  assert.match(await textOf(vectors.nth(1)), /^Samples of t/);
  const coordinates = await vectors.nth(1).locator(".list > :last-child").allTextContents();
  assert.deepEqual(
    coordinates.map((text) => text.replace(/\s/g, "")),
    ["0,2,1;−1,1,0)", "0,1,0;0,0,0)"],
  );

  const map = page.getByRole("application", { name: /test matrix/ });
  const entry = () => page.locator("[data-entry]").getAttribute("data-entry");
  assert.equal(await page.getByRole("button", { pressed: true }).getAttribute("data-form"), "nordsieck");
  await page.getByRole("button", { name: "Original" }).click();
  // 2 · 2/5 · 25/4 − 37/12, and the last entry of W.
  assert.equal(await entry(), "23/12");
  for (const key of ["PageDown", "PageDown", "End"]) await map.press(key);
  assert.equal(await entry(), "59/3");
  await page.getByRole("button", { name: "Copy entry" }).click();
  await page.getByText("Copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "59/3");

  await page.getByRole("button", { name: "Nordsieck" }).click();
  assert.ok(Number(await map.locator("svg").getAttribute("data-zero-block")) >= 2);
  assert.notEqual(await entry(), "0");
  await map.hover({ position: { x: 5, y: 5 } });
  assert.match(await textOf(page.locator("[data-entry]")), /Row 1, column 1: exactly zero/);
});

test("a certificate of depth 2 is found and shown", async (t) => {
  const { page } = await open(t);
  await page.getByLabel("Example").selectOption("depth-2");
  await page.locator('[data-depth="2"]').waitFor();
  assert.match(await textOf(page.locator("[data-rank]")), /rank 10 of 12/);
});

test("a refutation shows its witness, and the angle unasked", async (t) => {
  const { page } = await open(t);
  await paste(page, example("bdf-3"));
  assert.equal(await verdictOf(page), "not-a-stable");
  assert.match(await textOf(section(page, "witness")), /largest violation/);
  assert.match(await textOf(section(page, "method")), /multistep method with 3 steps/);
  assert.match(await textOf(page.locator(".properties li", { hasText: "angle" })), /86\.03\d+° ≤ α ≤ 86\.03/);
});

test("a rounded method shows both analyses, and its restored text is A-stable", async (t) => {
  const { page } = await open(t);
  await paste(page, example("singly-implicit-4"));
  assert.equal(await verdictOf(page), "a-stable-within-rounding");
  assert.equal(await rankOf(page), "6");
  assert.match(await textOf(section(page, "rounding")), /As typed not A-stable .* Restored A-stable/);
  assert.match(await textOf(page.locator('[data-name="G"]')), /0\.5544770574/);
  await page.getByText("The restored method as text").click();
  const restored = await section(page, "rounding").locator("pre").innerText();

  await openOptions(page);
  await page.getByLabel("literally").check();
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
  await paste(page, restored);
  assert.equal(await verdictOf(page), "a-stable");
});

test("the tolerance limits what is restored", async (t) => {
  const { page } = await open(t);
  await paste(page, example("singly-implicit-4"));
  await openOptions(page);
  await page.getByLabel("tolerance").fill("1e-12");
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
  await page.getByLabel("tolerance").fill("much");
  assert.match(await textOf(page.locator("[data-error]")), /tolerance/i);
});

test("failed weights are refuted, and the verdict does not depend on them", async () => {
  const page = await sharedPage();
  await paste(page, "c = [1]\nG = [1]\nZ = [1]\nW = [5]");
  assert.equal(await verdictOf(page), "a-stable");
  assert.match(await textOf(section(page, "weights")), /say nothing about the method.* refutes them/);
  await page.getByText("Their test matrix", { exact: true }).click();
  await section(page, "weights").getByText("indefinite", { exact: true }).waitFor();
});

test("a failure of zero-stability stands in the first line", async () => {
  const page = await sharedPage();
  await paste(page, example("not-zero-stable"));
  assert.equal(await verdictOf(page), "a-stable");
  assert.equal(await textOf(page.locator("[data-verdict] .headline")), "A-stable — not zero-stable");
});

test("a property that only rounding spoils is told of the restored method", async () => {
  const page = await sharedPage();
  await paste(page, "c = [1]\nG = [0.9999999999]\nB = [0.9999999999]");
  assert.equal(await verdictOf(page), "a-stable");
  assert.match(await textOf(page.locator(".properties")), /^order 1 once restored zero-stable L-stable/);
});

test("weights that fail are reported for a rounded method too", async () => {
  const page = await sharedPage();
  await paste(page, "c = [1]\nG = [1]\nB = [1.0000000001]\nZ = [1]\nW = [5]");
  assert.equal(await verdictOf(page), "a-stable-within-rounding");
  assert.match(await textOf(page.locator("[data-verdict]")), /weights given fail/);
  assert.equal(await section(page, "weights").count(), 1);
});

test("the largest method fits a phone's screen", async (t) => {
  const { page } = await open(t, { viewport: { width: 360, height: 740 } });
  await paste(page, ["G", "B", "Z", "W"].map((name) => `${name} = eye(64)`).join("\n"));
  assert.match(await textOf(page.locator("[data-rank]")), /rank 64 of 128/);
  assert.equal(await overflowOf(page), 0);
});

test("a Runge-Kutta method is shown in its own letters, with its classical order", async () => {
  const page = await sharedPage();
  await paste(page, example("gauss-2"));
  const names = await attributes(section(page, "method").locator("[data-name]"), "data-name");
  assert.deepEqual(
    names.filter((name) => name !== "c"),
    ["A", "b"],
  );
  assert.match(
    await textOf(page.locator(".properties")),
    /^order 4, stage order 2 .* not L-stable: spectral radius 1 at infinity/,
  );
});

test("algebraic stability is searched for on request", async (t) => {
  const { page } = await open(t);
  await paste(page, "c = [1]\nG = [1]");
  await openOptions(page);
  await page.getByLabel("algebraic").check();
  await page.locator("[data-algebraic]").waitFor();
  assert.match(await textOf(page.locator(".properties")), /algebraically stable/);
});

test("a number too long to print is marked as rounded, with its exact value behind a fold", async () => {
  const page = await sharedPage();
  await paste(page, "c = [1]\nG = [1 + 1/7^300]");
  assert.match(await textOf(page.locator('[data-name="G"]')), /≈/);
  await section(page, "method").getByText("Exact values as text").click();
  assert.ok(
    (await section(page, "method").locator("pre").innerText()).includes(`${7n ** 300n + 1n}/${7n ** 300n}`),
  );
});
