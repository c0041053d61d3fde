// Ranges on the page and in the element. The tests share one page, and each goes on where the last ended.
import assert from "node:assert/strict";
import { test } from "node:test";

import { writeLink } from "../../wasm/lib/export/link.js";
import { peerstab } from "../wasm/support/command.js";
import { families, flagsOf } from "../wasm/support/families.js";
import { assertAccessible, download } from "./support/browser.js";
import { hostile, hostPage, onDisk } from "./support/element.js";
import { attributes, editorOf, paste, textOf, usePage } from "./support/page.js";

const open = usePage();
let shared;
const opened = () => (shared ??= open({ after: () => {} }));

const finished = (page) => page.locator('[data-range-phase="done"]').waitFor();
const bar = (page) => attributes(page.locator(".stretches > span"), "data-stretch");
const valueField = (page) => page.getByRole("textbox", { name: /^The exact value/ });
const shows = (page, verdict) => page.locator(`[data-phase="done"] [data-verdict="${verdict}"]`).waitFor();

async function follow({ text, options }, more = {}) {
  const { page } = await opened();
  const hash = await writeLink({ text, options: { ...options, ...more } });
  await page.evaluate(
    (hash) => new Promise((changed) => (addEventListener("hashchange", changed), (location.hash = hash))),
    hash,
  );
  return page;
}

function exported(format, { text, options }, ...flags) {
  const { stdout, stderr, status } = peerstab(["export", format, "-", ...flagsOf(options), ...flags], {
    input: text,
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

test("an unknown name becomes the parameter, and the report follows the slider", async () => {
  const { page } = await opened();
  await paste(page, families.theta.text);
  await page.getByRole("button", { name: "Treat theta as the parameter" }).click();
  await shows(page, "a-stable");
  assert.equal(
    await textOf(page.locator(".pieces")),
    "0 ≤ theta < 0.5 not A-stable 0.5 ≤ theta ≤ 2 A-stable",
  );
  await page.getByRole("slider").press("Home");
  await shows(page, "not-a-stable");
  await valueField(page).fill("1/2");
  await valueField(page).press("Enter");
  await shows(page, "a-stable");
  await page.getByRole("slider").press("ArrowLeft");
  await shows(page, "not-a-stable");
  assert.equal(await page.getByRole("slider").getAttribute("aria-valuetext"), "0.48, not A-stable");
  await assertAccessible(page);
});

test("the interval survives a reload, and an edit takes the bar and the verdict away at once", async () => {
  const { page } = await opened();
  await page.locator('[name="from"]').fill("3/4");
  await page.reload();
  await shows(page, "a-stable");
  assert.deepEqual(await bar(page), ["a-stable"]);
  await page.getByText("Export", { exact: true }).click();
  const { text } = await download(page.getByRole("button", { name: "Range as LaTeX" }));
  assert.match(text, /\$0\.75 \\le \\theta \\le 2\$: A-stable/);

  await editorOf(page).press("ControlOrMeta+End");
  await page.keyboard.type("/");
  assert.equal(await page.locator(".stretches, [data-verdict]").count(), 0);
  await page.locator('[data-error="input"]').waitFor();
  await page.keyboard.press("Backspace");
  await page.getByRole("button", { name: "No parameter" }).click();
  await page.getByRole("button", { name: "Treat theta as the parameter" }).waitFor();
});

test("a narrow island and a single value can be seen and reached", async () => {
  for (const family of [families.island, families.point]) {
    const page = await follow(family, { value: "0" });
    await finished(page);
    await shows(page, "not-a-stable");
    const piece = await page.locator('.stretches > [data-stretch="a-stable"]').boundingBox();
    assert.ok(piece.width >= 4, `${piece.width}`);
    await page.mouse.click(piece.x + piece.width / 2, piece.y + piece.height / 2);
    await shows(page, "a-stable");
    assert.ok(
      await page
        .getByRole("slider")
        .getAttribute("aria-valuetext")
        .then((text) => /^(0\.3333\d+|1\/3), A-stable$/.test(text)),
    );
  }
});

test("cancelling keeps what is proven, and calls the rest undecided", async () => {
  const { page } = await opened();
  // From outside, the click could come after the last result.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const cancel = document.querySelector('[data-range-phase="running"] .activity button');
      cancel?.click();
      if (cancel) observer.disconnect();
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  await follow(families.paper);
  const range = page.locator('[data-range-phase="cancelled"]');
  assert.match(await textOf(range.locator(".headline")), /^Undecided/);
  assert.ok((await bar(page)).includes("undecided"));
  assert.doesNotMatch(await textOf(range.locator(".pieces")), /encloses/);
});

test("a supplement proves its range again, whatever it claims", async (t) => {
  const { page, problems } = await opened();
  const family = { ...families.theta, text: `# ${hostile}\n${families.theta.text}` };
  const html = exported("html", family, "--value", "1/4");
  assert.match(html, /not checked here: <b>A-stable in part of the interval/);
  await page.goto(onDisk(t, html.replace("<b>A-stable in part of", "<b>A-stable in all of")));
  await shows(page, "not-a-stable");
  assert.deepEqual(await bar(page), ["not-a-stable", "a-stable"]);
  assert.equal(await page.getByText("A-stable in all of").isVisible(), false);
  await page.getByRole("slider").press("End");
  await shows(page, "a-stable");
  assert.deepEqual(
    await page.locator("peer-stability").evaluate(({ value, range }) => [value, range.to, window.injected]),
    ["2", "2", undefined],
  );
  assert.deepEqual(problems, []);
});

test("a snippet's fingerprint guards the whole family", async (t) => {
  const { page } = await opened();
  await page.goto(
    onDisk(t, hostPage(exported("embed", families.theta, "--no-integrity", "--value", "1"), "")),
  );
  await shows(page, "a-stable");
  // At the value 1 this is the same method as before.
  await page
    .locator("peer-stability")
    .evaluate((host) => (host.text = "G = [theta]\nB = [1]\nA = [2 - 2*theta]"));
  await page.locator("[data-changed]").waitFor();
  assert.equal(await page.locator(".stretches, [data-verdict], peer-stability[verdict]").count(), 0);
});
