// The proofs of methods with a singular G or without weights, on one page of a phone's width.
import assert from "node:assert/strict";
import { test } from "node:test";

import { findExample } from "peerstab";

import { assertAccessible } from "./support/browser.js";
import { overflowOf, paste, textOf, usePage } from "./support/page.js";

const open = usePage();
const example = (name) => findExample(name).text;
const section = (page, id) => page.locator(`#verify [data-section="${id}"]`);
const compactTexts = async (locator) =>
  (await locator.allTextContents()).map((text) => text.replace(/\s/g, ""));

let shared;
async function pageWith(text) {
  shared ??= open({ after: () => {} }, { viewport: { width: 360, height: 740 } });
  const { page } = await shared;
  await paste(page, text);
  return page;
}

test("BDF2 has Dahlquist's matrix, a kernel in its own values, and weights that paste back", async () => {
  const page = await pageWith(example("bdf-2"));
  const proof = section(page, "certificate");
  assert.match(await textOf(proof), /rank 1 of 3.*semidefinite on the subspace in which steps can lie/);
  assert.deepEqual(await compactTexts(proof.locator(".row-names > *")), ["yn+2", "yn+1", "yn"]);
  assert.equal(await proof.locator("[data-dahlquist] mtd").count(), 4);
  assert.equal(await proof.locator('[data-origin="series"]').count(), 2);

  await proof.locator('.equations:has([data-name="Z"]) + details summary').click();
  await paste(page, `${example("bdf-2")}\n${await proof.locator("pre").first().innerText()}`);
  assert.match(await textOf(proof), /The weights given are a proof/);
});

test("Radau IIA has R(z), and its result follows from its last stage", async () => {
  const page = await pageWith(example("radau-iia-2"));
  assert.deepEqual(await compactTexts(section(page, "polynomials").locator(".list")), [
    "P(z)=1+13z",
    "Q(z)=1−23z+16z2",
    "E(y)=136y4",
  ]);
  await page.getByText("How the other components follow").click();
  const relations = page.getByRole("group", { name: "The other components" });
  await relations.waitFor();
  assert.match((await compactTexts(relations.locator(".list")))[0], /^(yn=Yn,2|Yn,2=yn)$/);
  await assertAccessible(page);
  assert.equal(await overflowOf(page), 0);
});

test("weights that fail for a singular G are shown on the subspace", async () => {
  const page = await pageWith(`${example("bdf-2")}\nZ = eye(2)\nW = eye(2)`);
  await page.getByText("Their test matrix", { exact: true }).click();
  await section(page, "weights").locator("[data-subspace]").waitFor();
  assert.match(await textOf(section(page, "weights")), /restricted test matrix .* is indefinite/);
});

test("a method without weights shows its Schur chain", async () => {
  const page = await pageWith(example("not-zero-stable"));
  assert.match(
    await textOf(section(page, "certificate")),
    /^The proof: a Schur chain.*From degree 2.*re-check/,
  );
  await assertAccessible(page);
  assert.equal(await overflowOf(page), 0);
  assert.deepEqual((await shared).problems, []);
});
