// Nothing is lost between tabs, views and links, or where workers are refused.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { writeLink } from "../../wasm/lib/export/link.js";
import { methods } from "../wasm/support/methods.js";
import { dist, startServer } from "./support/browser.js";
import { editorOf, openOptions, paste, settled, textOf, usePage, verdictOf } from "./support/page.js";

const open = usePage();
const shows = (page, text) =>
  editorOf(page)
    .filter({ hasText: text.split("\n")[0] })
    .waitFor();
const goTo = (page, name) => page.getByRole("navigation").getByRole("button", { name }).click();
const isAt = (page, name) => page.locator('nav [aria-current="page"]', { hasText: name }).waitFor();

test("two tabs keep their own texts, and a later visit finds both", async (t) => {
  const { page: first, url } = await open(t);
  const another = async () => {
    const page = await first.context().newPage();
    await page.goto(url);
    await settled(page);
    return page;
  };
  const second = await another();
  await paste(first, methods.explicitEuler);
  await paste(second, methods.trapezoidal);
  for (const [page, text] of [
    [first, methods.explicitEuler],
    [second, methods.trapezoidal],
  ]) {
    await page.reload();
    assert.equal(await editorOf(page).innerText(), text);
    await page.close();
  }

  const later = await another();
  assert.equal(await editorOf(later).innerText(), methods.trapezoidal);
  const earlier = later.locator('optgroup[label="Your earlier texts"] option');
  await later.getByLabel("Example").selectOption(await earlier.getAttribute("value"));
  await shows(later, methods.explicitEuler);
  assert.match(await earlier.textContent(), /G = \[1\/2\]/);
  await openOptions(later);
  await later.getByRole("button", { name: "Forget the earlier ones" }).click();
  await later.reload();
  await shows(later, methods.explicitEuler);
  assert.equal(await earlier.count(), 0);
});

test("Back, Forward and a reload keep to the views and to links", async (t) => {
  const { page, url, problems } = await open(t);
  await paste(page, methods.trapezoidal);
  await goTo(page, "Construct");
  await goTo(page, "How it works");
  await page.goBack();
  await isAt(page, "Construct");
  await page.reload();
  await page.getByLabel("Kind of construction").waitFor();
  await page.goBack();
  await shows(page, methods.trapezoidal);
  assert.equal(await verdictOf(page), "a-stable");

  const link = url + (await writeLink({ text: methods.bdf3, options: {} }));
  await page.goto(link);
  await shows(page, methods.bdf3);
  await goTo(page, "How it works");
  await goTo(page, "Verify");
  assert.equal(page.url(), link);
  for (let steps = 0; steps < 3; steps++) await page.goBack();
  await shows(page, methods.trapezoidal);
  assert.equal(await verdictOf(page), "a-stable");
  await page.goForward();
  await shows(page, methods.bdf3);
  assert.equal(await verdictOf(page), "not-a-stable");
  assert.deepEqual(problems, []);
});

test("with workers refused, the page still proves and constructs, and says why it waits", async (t) => {
  const headers = { "content-security-policy": "worker-src 'none'" };
  const server = await startServer({
    "/index.html": { body: readFileSync(join(dist, "index.html")), headers },
  });
  t.after(() => server.close());
  const { page } = await open(t, { url: server.url });
  await paste(page, methods.searched);
  assert.equal(await page.locator("[data-rank]").getAttribute("data-rank"), "3");
  assert.match(await textOf(page.locator(".input [role=alert]")), /refuses workers/);
  await goTo(page, "Construct");
  await page.getByLabel("Kind of construction").selectOption("general");
  await page.locator('[data-outcome="constructed"]').waitFor();
});
