// Texts with several methods on the page and in the element, selections, and a file's notation.
import assert from "node:assert/strict";
import { test } from "node:test";

import {
  bareScript,
  library,
  libraryNames,
  pair,
  thetaMethods,
  withEmbedded,
} from "../wasm/support/several.js";
import { assertAccessible, download } from "./support/browser.js";
import { element, elementSource, hostPage, onDisk, verdicts } from "./support/element.js";
import {
  editorOf,
  openOptions,
  overflowOf,
  paste,
  settled,
  startPaste,
  textOf,
  usePage,
  verdictOf,
} from "./support/page.js";

const open = usePage();

const rowsOf = (page) => page.locator(".methods tbody tr");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const listed = (page) => page.locator('.methods[aria-busy="false"]').waitFor();
const openName = (page) => page.locator("#verify .method-name").innerText();
const markedLines = (page) => page.locator(".cm-method-line").allInnerTexts();

async function pasteList(page, text) {
  await startPaste(page, text);
  await listed(page);
}

async function choose(page, name, text) {
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function select(page, firstLine, count) {
  await editorOf(page).press("ControlOrMeta+Home");
  for (let k = 1; k < firstLine; k++) await page.keyboard.press("ArrowDown");
  for (let k = 0; k < count; k++) await page.keyboard.press("Shift+ArrowDown");
}

test("the table has a row for each method, and a row opens its report and marks its lines", async (t) => {
  const { page, problems } = await open(t);
  await pasteList(page, library);
  const rows = await Promise.all((await rowsOf(page).all()).map(textOf));
  assert.deepEqual(rows.slice(0, 2), ["trapezoid 2 2 A-stable", "heun 2 2 Not A-stable"]);
  assert.match(rows[2], /^broken – – Not read Line 12: .*unknown/);
  assert.match(rows[3], /^mistyped .* not consistent/);
  assert.equal(await page.locator("[data-verdict], [data-error], [data-section]").count(), 0);

  await rowsOf(page).nth(1).getByText("Not A-stable").click();
  await settled(page);
  assert.deepEqual([await openName(page), await verdictOf(page)], ["heun", "not-a-stable"]);
  assert.equal((await markedLines(page))[0], "def heun():");

  await button(page, "broken").click();
  assert.match(await textOf(page.locator("[data-error]")), /Line 12, column 26/);
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "unknown");
  assert.equal(await page.locator("[data-verdict], [data-section]").count(), 0);
  assert.deepEqual(problems, []);
});

test("the keyboard opens a row, and the choice survives an edit and a reload", async (t) => {
  const { page } = await open(t);
  await pasteList(page, library);
  assert.equal(await page.locator('.methods [tabindex="0"]').count(), 1);
  await button(page, "trapezoid").focus();
  for (const key of ["End", "ArrowUp", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  assert.equal(await openName(page), "heun");
  await editorOf(page).press("ControlOrMeta+Home");
  await page.keyboard.type("# new\n");
  await page.reload();
  await listed(page);
  assert.equal(await openName(page), "heun");
  assert.equal((await markedLines(page))[0], "def heun():");

  await paste(page, "G = 1\nB = 1");
  assert.equal(await verdictOf(page), "a-stable");
  assert.deepEqual([await rowsOf(page).count(), await markedLines(page)], [0, []]);
});

test("a chosen method that the text has lost is never replaced unasked", async (t) => {
  const { page } = await open(t);
  await pasteList(page, pair);
  await button(page, "heun").click();
  await select(page, 6, 4);
  await page.keyboard.press("Delete");
  await button(page, "Forget the choice").waitFor();
  assert.equal(await page.locator("[data-verdict]").count(), 0);
  await button(page, "Forget the choice").click();
  assert.equal(await verdictOf(page), "a-stable");
});

test("a method with an embedded one has both its report and a table", async (t) => {
  const { page } = await open(t);
  await pasteList(page, withEmbedded);
  assert.equal(await verdictOf(page), "a-stable");
  assert.match(await textOf(page.locator('tr[aria-current="true"]')), /^method 2 2/);
  await button(page, "method (embedded)").click();
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
});

test("200 methods in 500 kB are listed, and the editor goes to the last", async (t) => {
  const { page, problems } = await open(t);
  const text = thetaMethods(200, `    # ${"words ".repeat(12)}\n`.repeat(32));
  assert.ok(text.length > 500_000);
  await choose(page, "theta.py", text);
  await listed(page);
  assert.equal(await page.locator('[data-outcome="a-stable"]').count(), 100);
  assert.equal(await page.locator('[data-outcome="not-a-stable"]').count(), 100);
  await button(page, "theta_199").click();
  await settled(page);
  const line = await page.locator(".cm-method-line", { hasText: "def theta_199" }).boundingBox();
  const editor = await page.locator(".editor").boundingBox();
  assert.ok(line.y >= editor.y && line.y < editor.y + 100);
  assert.deepEqual(problems, []);
});

test("a selection is checked alone, with the places of the whole text, and follows edits", async (t) => {
  const { page } = await open(t);
  await pasteList(page, library);
  assert.equal(await button(page, "Check selection").count(), 0);
  await select(page, 11, 4);
  await button(page, "Check selection").click();
  assert.match(await textOf(page.locator("[data-error]")), /Line 12, column 26/);
  assert.match(await textOf(page.locator("[data-scope]")), /lines 11 to 14/);
  assert.equal(await rowsOf(page).count(), 0);
  await page.getByRole("button", { name: "Line 12, column 26" }).click();
  await page.keyboard.type("1/2");
  await page.locator("[data-verdict]").waitFor();

  await button(page, "Embed").click();
  assert.match(await page.getByRole("dialog").locator("pre").innerText(), /span>\ndef broken[^]*b\n<\/peer/);
  await button(page, "Close").click();
  await button(page, "Check the whole text").click();
  await listed(page);
  assert.equal(await rowsOf(page).count(), 4);
  const { shown } = JSON.parse(await page.evaluate(() => localStorage.getItem("peerstab.drafts.1")));
  assert.equal(shown.text, library.replace("unknown", "1/2"));
});

test("a selection is read in the language of the whole text", async (t) => {
  const { page } = await open(t);
  await paste(page, `function [G, B] = m\n${bareScript}end`);
  await select(page, 2, 2);
  await button(page, "Check selection").click();
  await page.locator("[data-scope]").waitFor();
  await settled(page);
  assert.match(await page.locator("[data-notation]").innerText(), /MATLAB/);
});

test("a file's notation stays while its text does", async (t) => {
  const { page } = await open(t);
  const notation = page.getByLabel("Notation");
  await choose(page, "script.m", bareScript);
  await page.locator("[data-notation]", { hasText: "MATLAB" }).waitFor();
  await editorOf(page).press("ControlOrMeta+End");
  await page.keyboard.type("% edited");
  await page.reload();
  assert.equal(await notation.inputValue(), "matlab");
  await page.getByLabel("Example").selectOption("bdf-2");
  assert.equal(await notation.inputValue(), "");
  await button(page, "Back to my text").click();
  assert.equal(await notation.inputValue(), "matlab");
  await paste(page, "G = 1\nB = 1");
  assert.equal(await notation.inputValue(), "");
  await openOptions(page);
  await notation.selectOption("julia");
  await page.locator("[data-notation]", { hasText: "Julia" }).waitFor();
});

test("a link, a snippet and a supplement show the method that was open", async (t) => {
  const { page } = await open(t);
  await choose(page, "library.py", library);
  await button(page, "heun").click();
  await settled(page);
  const shared = async (way, take) => {
    await button(page, way).click();
    const result = await take(page.getByRole("dialog"));
    await button(page, "Close").click();
    return result;
  };
  const link = await shared("Link", (dialog) => dialog.locator("pre").innerText());
  const snippet = await shared("Embed", (dialog) => dialog.locator("pre").innerText());
  const supplement = await shared("Supplement", (dialog) =>
    download(dialog.getByText("Download with 1 method")),
  );

  const { page: reader } = await open(t, { url: link });
  assert.deepEqual(
    [await openName(reader), await reader.getByLabel("Notation").inputValue()],
    ["heun", "python"],
  );
  assert.match(snippet, /method="heun" notation="python"/);
  assert.match(supplement.text, /<h2>heun<\/h2>/);
  for (const html of [hostPage(snippet.slice(snippet.indexOf("<peer-stability"))), supplement.text]) {
    await reader.goto(onDisk(t, html));
    assert.deepEqual(await verdicts(reader), ["not-a-stable"]);
  }
});

test("the element lists the names until it is given one, and has no table", async (t) => {
  const { page } = await open(t);
  await page.goto(onDisk(t, hostPage(element(library) + element(bareScript, 'notation="matlab"'))));
  const [several, script] = await verdicts(page, 2);
  assert.ok(libraryNames.every((name) => several.includes(name)));
  assert.match(script, /a-stable$/);
  const first = page.locator("peer-stability").first();
  await first.evaluate((host) => host.setAttribute("method", "trapezoid"));
  await first.locator('[data-verdict="a-stable"]').getByText("trapezoid").waitFor();
  assert.ok(!/data-outcome|Check all again/.test(elementSource));
});

for (const [name, options] of Object.entries({
  "light, on a desktop": { colorScheme: "light" },
  "dark, on a phone": { colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true },
})) {
  test(`the table is accessible and does not overflow: ${name}`, async (t) => {
    const { page } = await open(t, options);
    await pasteList(page, library.replace("heun", "a_very_long_name".repeat(5)));
    await assertAccessible(page);
    await button(page, "mistyped").click();
    await settled(page);
    await select(page, 1, 2);
    await assertAccessible(page);
    assert.equal(await overflowOf(page), 0);
  });
}
