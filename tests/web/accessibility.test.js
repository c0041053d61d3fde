// Every view, in light on a desktop and in dark on a phone.
import assert from "node:assert/strict";
import { test } from "node:test";

import { findExample } from "peerstab";

import { flagged } from "../wasm/support/flagged.js";
import { assertAccessible } from "./support/browser.js";
import { editorOf, overflowOf, paste, settled, usePage } from "./support/page.js";

const open = usePage();

const settings = {
  "light, on a desktop": { colorScheme: "light" },
  "dark, on a phone": { colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true },
};

async function assertUsable(page) {
  await assertAccessible(page);
  assert.equal(await overflowOf(page), 0);
}

async function unfold(page) {
  await page.locator("#verify details:not(.menu)").evaluateAll(async (folds) => {
    const toggled = (fold) => new Promise((done) => fold.addEventListener("toggle", done, { once: true }));
    await Promise.all(folds.filter((fold) => !fold.open).map((fold) => ((fold.open = true), toggled(fold))));
  });
  await settled(page);
  await page.locator('#verify [aria-busy="true"]').first().waitFor({ state: "detached" });
}

for (const [name, options] of Object.entries(settings)) {
  test(`axe-core finds nothing and nothing overflows: ${name}`, async (t) => {
    const { page, problems } = await open(t, options);
    const texts = [
      findExample("singly-implicit-4").text,
      flagged.mistypedBdf3,
      "disp('A typo')\nc = [0, 1]\nG = eye(2)\nB = [1, 1; 0, 2]\nZ = eye(2)\nW = eye(2)",
      "c = [0, 1]\nG = [1, 2",
    ];
    await page.getByText("Export", { exact: true }).click();
    await assertUsable(page);
    await page.keyboard.press("Escape");
    for (const dialog of ["Link", "Embed", "Supplement"]) {
      await page.getByRole("button", { name: dialog, exact: true }).click();
      await page.getByRole("dialog").waitFor();
      await assertUsable(page);
      await page.keyboard.press("Escape");
    }
    for (const text of texts) {
      await paste(page, text);
      await unfold(page);
      await assertUsable(page);
    }
    for (const view of ["How it works", "Construct"]) {
      await page.getByRole("navigation").getByRole("button", { name: view }).click();
      await page.locator("main > :not([hidden]) :is(h2, form)").first().waitFor();
      await assertUsable(page);
    }
    assert.deepEqual(problems, []);
  });
}

test("the Tab key leaves the editor and reaches the heat map", async (t) => {
  const { page } = await open(t);
  await editorOf(page).focus();
  const onMap = () => page.evaluate(() => document.activeElement.matches(".map"));
  for (let presses = 0; presses < 30 && !(await onMap()); presses++) await page.keyboard.press("Tab");
  assert.ok(await onMap());
});

test("a printout holds the report without the controls", async (t) => {
  const { page } = await open(t, { colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  assert.ok(await page.locator("[data-verdict]").isVisible());
  assert.ok(await page.locator(".map").isVisible());
  assert.ok(await editorOf(page).isHidden());
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).color), "rgb(31, 29, 26)");
});
