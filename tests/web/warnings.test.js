// Flagged verdicts on the page, and the clicks that mend their cause.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check } from "peerstab";

import { flagged, imexPair, rounded, sdirk } from "../wasm/support/flagged.js";
import { assertAccessible } from "./support/browser.js";
import { editorOf, paste, settled, startPaste, textOf, usePage, verdictOf } from "./support/page.js";

const open = usePage();

let shared;
/** Opening a page costs more than these checks, and each test starts by replacing the text. */
async function pageWith(text, put = paste) {
  shared ??= open({ after: () => {} });
  const { page } = await shared;
  await put(page, text);
  return page;
}

const firstLine = (page) => textOf(page.locator("[data-verdict] .headline"));
const chips = (page) => textOf(page.locator(".properties").first());
const editorText = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
const correction = (page) => page.locator("[data-correction]").first();
const clean = (page) => page.locator("[data-verdict]:not([data-flags])").waitFor();
const looks = (locator) =>
  locator.evaluate((line) => ({
    colour: getComputedStyle(line).color,
    mark: line.querySelector("path").getAttribute("d"),
  }));

test("a typo is named, underlined and corrected, and undo brings it back", async () => {
  // The first character takes two UTF-16 units, but is one column.
  const withComment = (text) => text.replace("     371", "/* 𝕄 */ 371");
  // To the engine, a form feed ends a line.
  const page = await pageWith(withComment(flagged.typo).replace("\n", "\f"));
  assert.equal(await verdictOf(page), "a-stable");
  assert.match(await firstLine(page), /^A-stable — probable typo in A\(4,2\)/);
  assert.equal(await page.locator(".cm-lintRange-warning").innerText(), "-173/2720");
  assert.match(await textOf(page.locator(".properties .bad")), /^order 1/);
  const before = await looks(page.locator("[data-flags~=probable-typo] .headline"));

  await page.getByRole("button", { name: "Change -173/2720 to -137/2720" }).click();
  await clean(page);
  assert.equal(await editorText(page), withComment(sdirk));
  assert.equal(await page.locator(".cm-lintRange-warning, .properties .bad").count(), 0);
  const after = await looks(page.locator("[data-verdict] .headline"));
  assert.ok(before.colour !== after.colour && before.mark !== after.mark);

  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await editorText(page), withComment(flagged.typo));
});

test("a correction is never applied to a text that has changed", async () => {
  const page = await pageWith(flagged.typo);
  await editorOf(page).press("ControlOrMeta+Home");
  // In one task, so that the page has no time to take the button away.
  await correction(page).evaluate((button) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "# a new first line\n");
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    document.querySelector(".cm-content").dispatchEvent(event);
    button.click();
  });
  assert.equal(await editorText(page), `# a new first line\n${flagged.typo}`);
});

test("a row of the table shows its flags, and its typo is corrected in place", async () => {
  const method = (name, last) =>
    `def ${name}():\n    alpha = [-2, 9, -18, ${last}]\n    beta = [0, 0, 0, 6]\n    return alpha, beta\n`;
  const library = (last) => `${method("right", 11)}\n${method("wrong", last)}`;
  const page = await pageWith(library(17), startPaste);
  const row = page.locator(".methods tr", { has: page.locator("[data-outcome=a-stable][data-flags]") });
  assert.match(await textOf(row), /^wrong 3 none A-stable probable typo in alpha\(4\)/);
  await row.click();
  await correction(page).click();
  await clean(page);
  assert.deepEqual([await editorText(page), await verdictOf(page)], [library(11), "not-a-stable"]);
});

test("a typo in a selection is corrected in the whole text", async () => {
  const text = (last) => `G = 1; B = 1; alpha = [-2, 9, -18, ${last}]; beta = [0, 0, 0, 6]`;
  const page = await pageWith(text(17), startPaste);
  await editorOf(page).press("ControlOrMeta+Home");
  for (let k = 0; k < text(17).indexOf("alpha"); k++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ControlOrMeta+Shift+End");
  await page.getByRole("button", { name: "Check selection" }).click();
  await correction(page).click();
  await clean(page);
  assert.deepEqual([await editorText(page), await page.locator("[data-scope]").count()], [text(11), 1]);
});

test("a typo that no edit of digits mends is underlined, and has no button", async () => {
  const page = await pageWith("A = [5/12, -1/12; 3/4, 1/4]\nb = [¾, ⅕]");
  assert.equal(await page.locator(".cm-lintRange-warning").innerText(), "⅕");
  assert.equal(await page.locator("[data-correction]").count(), 0);
});

test("without a typo, the failing rows are listed by size", async () => {
  const page = await pageWith(flagged.twoTypos);
  assert.match(await textOf(page.locator("[data-order-defects]")), /Row 3 .* Row 2 /);
  assert.equal(await page.locator("[data-correction], .cm-lintRange-warning").count(), 0);
});

test("one click takes few digits as rounded, and only for that text", async () => {
  const page = await pageWith(flagged.fewDigits);
  assert.match(await firstLine(page), /few digits/);
  assert.match(await chips(page), /^order 4, stage order 3, within the digits/);
  await page.locator("[data-use-tolerance]").click();
  await clean(page);
  assert.match(await verdictOf(page), /^a-stable/);
  const tolerance = page.getByLabel("Rounding tolerance");
  assert.notEqual(await tolerance.inputValue(), "");
  assert.ok(await tolerance.isVisible());

  await paste(page, "A = [499999/1000000]\nb = [1]");
  assert.deepEqual([await tolerance.inputValue(), await verdictOf(page)], ["", "not-a-stable"]);
});

test("digits that are A-stable as typed show the restored method's kernel first", async () => {
  const page = await pageWith(rounded.stableAsTyped);
  const section = page.locator('[data-section="certificate"]');
  const rank = () => section.locator("[data-rank]").getAttribute("data-rank");
  assert.match(await textOf(section), /a proof for the restored method/);
  assert.equal(await rank(), "1");
  await assertAccessible(page);

  await section.getByLabel("The digits as typed").check();
  await settled(page);
  assert.match(await textOf(section), /a proof for the digits as typed/);
  assert.equal(await rank(), "2");
});

test("L-stability and the angle that rounding spoils are told of the restored method", async () => {
  const page = await pageWith(rounded.nearlyLStable);
  assert.match(await chips(page), /zero-stable L-stable once restored/);
  await paste(page, rounded.bdf3);
  assert.match(await chips(page), /angle once restored: 86\.03/);
});

test("a caveat is a plain remark, and the fingerprint is the report's", async () => {
  const page = await pageWith(imexPair);
  assert.match(await textOf(page.locator("[data-verdict]:not([data-flags]) [data-remark]")), /implicit part/);
  const { fingerprint } = await check(imexPair, { search: false });
  assert.equal(await page.locator("[data-fingerprint]").innerText(), fingerprint);
});

test("a stored report without its digits is not confirmed in full", async () => {
  const page = await pageWith(
    readFileSync(new URL("../wasm/compatibility/report-1.json", import.meta.url), "utf8"),
  );
  const verdict = await textOf(page.locator("[data-flags~=claimed-tolerance]"));
  assert.match(verdict, /Apart from its tolerance/);
  assert.doesNotMatch(verdict, /Every claim/);
});
