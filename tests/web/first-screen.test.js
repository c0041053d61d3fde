// What a newcomer sees first, and how its mathematics looks.
import assert from "node:assert/strict";
import { test } from "node:test";

import { findExample } from "peerstab";

import { methods } from "../wasm/support/methods.js";
import { assertAccessible } from "./support/browser.js";
import { assertWellSet, withoutMathsFont } from "./support/mathematics.js";
import { attributes, editorOf, paste, textOf, usePage } from "./support/page.js";

const open = usePage();
const example = (name) => findExample(name).text;

async function assertInSight(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const window = locator.page().viewportSize();
  assert.ok(x >= 0 && y >= 0 && x + width <= window.width && y + height <= window.height, String(locator));
}

test("on a laptop", async (t) => {
  const { page, problems } = await open(t, { viewport: { width: 1400, height: 800 } });
  const verdict = page.locator("[data-verdict]");

  await t.test("the invitation, the verdict and the zero block need no scrolling", async () => {
    for (const name of ["parallel-3", "singly-implicit-4"]) {
      await paste(page, example(name));
      await assertInSight(page.getByText("Paste your method here"));
      for (const part of [verdict, page.locator(".map"), page.locator(".map .zero-block")])
        await assertInSight(part);
    }
  });

  await t.test("a pasted method takes the example's place, with or without a click", async () => {
    for (const target of [editorOf(page), page.locator("body")]) {
      await page.getByLabel("Example").selectOption("parallel-4");
      await target.evaluate((element, text) => {
        document.activeElement.blur();
        element.focus();
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        element.dispatchEvent(
          new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
        );
      }, methods.explicitEuler);
      await page.locator('[data-verdict="not-a-stable"]').waitFor();
      assert.equal(await editorOf(page).innerText(), methods.explicitEuler);
    }
  });

  await t.test("each property is said once, and one that is lacking looks different", async () => {
    for (const name of ["parallel-3", "singly-implicit-4", "bdf-3", "gauss-2"]) {
      await paste(page, example(name));
      const text = await textOf(verdict);
      assert.equal(text.match(/A-stable/g).length, 1, text);
      assert.ok((text.match(/L-stable|rank/g) ?? []).length <= 2, text);
    }
    const looks = (text) =>
      verdict
        .locator("li", { hasText: text })
        .evaluate((chip) => [getComputedStyle(chip).borderStyle, chip.querySelector("path").outerHTML]);
    const [good, lacking] = [await looks("zero-stable"), await looks("not L-stable")];
    assert.ok(good.every((part, k) => part !== lacking[k]));
  });

  await t.test("the terms are explained a click away", async () => {
    await paste(page, example("depth-2"));
    for (const [name, meaning] of Object.entries({
      "test matrix": /𝕄 is built from/,
      depth: /number of steps/,
      "regular block": /without its leading rows/,
      "side condition": /spectral radius below 1/,
    })) {
      await page.locator(`[data-term="${name}"]`).first().click();
      const note = page.locator(":popover-open");
      assert.match(await textOf(note), meaning);
      await page.keyboard.press("Escape");
    }
    assert.deepEqual(await attributes(verdict.locator("[data-term]"), "data-term"), ["test matrix", "depth"]);
    await verdict.locator("[data-term]").first().click();
    await assertInSight(page.locator(":popover-open"));
    await assertAccessible(page);
    await page.keyboard.press("Escape");
  });

  await t.test(
    "without a maths font, exponents sit in their line and decimal points in their column",
    async () => {
      await page.evaluate(withoutMathsFont);
      await paste(page, example("singly-implicit-4"));
      await assertWellSet(page);
    },
  );

  await t.test("the editor breaks no row", async () => {
    const heights = await page
      .locator(".cm-line")
      .evaluateAll((lines) => lines.map((line) => Math.round(line.offsetHeight / 4)));
    assert.equal(new Set(heights).size, 1);
    assert.ok(await page.locator(".cm-scroller").evaluate((box) => box.scrollWidth > box.clientWidth));
  });
  assert.deepEqual(problems, []);
});

test("on a phone no option stands above the verdict, and an explanation stays in the window", async (t) => {
  const { page } = await open(t, { viewport: { width: 360, height: 740 }, hasTouch: true });
  assert.equal(await page.locator(".options :is(input, select):visible").count(), 0);
  await assertInSight(page.locator("[data-verdict]"));
  await page.locator('[data-term="regular block"]').click();
  const { x, width } = await page.locator(":popover-open").boundingBox();
  assert.ok(x >= 0 && x + width <= 360);
});
