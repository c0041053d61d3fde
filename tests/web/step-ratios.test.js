// Variable step sizes on the page, at a phone's width, and in the element and a supplement.
import assert from "node:assert/strict";
import { test } from "node:test";

import { peerstab } from "../wasm/support/command.js";
import { assertAccessible } from "./support/browser.js";
import { element, hostPage, onDisk, verdicts } from "./support/element.js";
import { openOptions, overflowOf, paste, settled, textOf, usePage } from "./support/page.js";

const open = usePage();
const method = "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)";
const rounded =
  "c = [0, 1]\nG = diag(0.1234567891, 0.2345678912)\nB = [0.1234567892, 0.8765432108; -0.7654321088, 1.7654321088]";

test("step ratios are shown on request, with their proofs", async (t) => {
  const { page, problems } = await open(t, { viewport: { width: 360, height: 740 } });
  const section = page.locator('#verify [data-section="step-ratios"]');
  const interval = page.getByLabel("Interval of ratios");
  const enter = async (text) => (await interval.fill(text), await interval.press("Enter"), settled(page));

  await t.test("the page", async () => {
    await paste(page, method);
    assert.equal(await section.count(), 0);
    await openOptions(page);
    await page.getByLabel("Bound the step ratios").check();
    await enter("1.5, 0.2");
    assert.match(await interval.evaluate((field) => field.validationMessage), /the smaller first/);
    await enter("0.2, 1.5");
    assert.match(
      await textOf(page.locator("#verify .properties")),
      /proven for .*1\.2.* refuted for .*\[0\.2, 1\.5\]/,
    );
    assert.match(await textOf(section), /every sequence.*some sequence.*asked for: not.*zero-stability only/);
    assert.match(await textOf(page.locator("#verify .properties .bad")), /refuted/);
    for (const fold of ["The proof", "Exact values as text", "The unstable sequence", "The matrix B(σ)"])
      await section.locator("summary", { hasText: fold }).first().click();
    assert.match(await section.locator("pre").innerText(), /^P = \[[^]*\nbreaks = \[/);
    await assertAccessible(page);
    assert.equal(await overflowOf(page), 0);
  });

  await t.test("rounded input", async () => {
    await paste(page, rounded);
    assert.match(await textOf(section), /^Variable step sizes For the restored method: Zero-stable/);
    await page.getByLabel("Bound the step ratios").uncheck();
    await settled(page);
    assert.deepEqual([await section.count(), await interval.count()], [0, 0]);
  });

  const panel = page.locator('[data-panel="step-ratios"]');

  await t.test("the element", async () => {
    const attributes = [
      'step-ratio-interval="0.9,1.1" open="step-ratios" no-search',
      "no-search",
      'step-ratio-interval="2"',
    ];
    await page.goto(onDisk(t, hostPage(attributes.map((list) => element(method, list)).join(""))));
    assert.match((await verdicts(page, 3))[2], /"step-ratio-interval" takes two positive numbers/);
    assert.match(
      await textOf(panel),
      /asked for: zero-stable for every sequence of step ratios in \[0\.9, 1\.1\]/,
    );
  });

  await t.test("a supplement", async () => {
    await page.goto(onDisk(t, peerstab(["export", "html", "--step-ratios", "-"], { input: method }).stdout));
    assert.deepEqual(await verdicts(page), ["a-stable"]);
    assert.match(
      await textOf(page.locator(".verdict")),
      /claim that came with this method was confirmed.*proven for step ratios/,
    );
    assert.equal(await panel.count(), 1);
  });
  assert.deepEqual(problems, []);
});
