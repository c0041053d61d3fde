// Link, snippet and supplement, as an author makes them on the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { check } from "peerstab";

import { methods } from "../wasm/support/methods.js";
import { library } from "../wasm/support/several.js";
import { assertAccessible, dist, download, launchChromium, newPage, startServer } from "./support/browser.js";
import { elementSource, hostile, hostPage, onDisk, verdicts } from "./support/element.js";
import { editorOf, paste, settled } from "./support/page.js";

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const site = pathToFileURL(join(dist, "index.html")).href;
const storedLink = readFileSync(new URL("../wasm/compatibility/link-1.txt", import.meta.url), "utf8").trim();
const commented = `# ${hostile}\n${methods.bdf3}`;

async function pageWith(t, text) {
  const { page } = await newPage(t, browser, { offline: true });
  await page.goto(site);
  await paste(page, text);
  return page;
}

async function openDialog(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  return page.getByRole("dialog");
}

const verdictOn = async (page) => (
  await settled(page),
  page.locator("#verify [data-verdict]").getAttribute("data-verdict")
);

test("a link brings another reader to the same text, and keeps their own", async (t) => {
  const author = await pageWith(t, commented);
  const dialog = await openDialog(author, "Link");
  const link = await dialog.locator("pre").innerText();
  await assertAccessible(author);
  assert.match(await dialog.innerText(), /only on your computer/);
  await dialog.getByLabel("Address of the page").fill("https://example.org/a/");
  assert.equal(await dialog.locator("pre").innerText(), link.replace(site, "https://example.org/a/"));
  assert.doesNotMatch(await dialog.innerText(), /only on your computer/);

  const reader = await pageWith(t, methods.trapezoidal);
  await reader.goto("about:blank");
  await reader.goto(link);
  await editorOf(reader).getByText("multistep").waitFor();
  assert.equal(await editorOf(reader).innerText(), commented);
  assert.equal(await verdictOn(reader), "not-a-stable");
  await reader.getByRole("button", { name: "Back to my text" }).click();
  assert.equal(await editorOf(reader).innerText(), methods.trapezoidal);
});

test("the stored link of format 1 opens with its options", async (t) => {
  const { page } = await newPage(t, browser);
  await page.goto(site + storedLink);
  await page
    .locator('[data-verdict="not-a-stable"]')
    .getByText(/86\.03/)
    .first()
    .waitFor();
});

test("a damaged or oversized link gets a message, and no other method's verdict", async (t) => {
  const { page } = await newPage(t, browser);
  await page.goto(site + storedLink.slice(0, -9));
  await page.getByRole("alert").getByText("This link is damaged").waitFor();
  assert.equal(await page.locator(".cm-placeholder").count(), 1);
  assert.equal(await page.locator("[data-verdict]").count(), 0);

  await page.evaluate(() => (location.hash = `#m1=${"A".repeat(200_001)}`));
  await page.getByRole("alert").getByText("This link is too large").waitFor();
  assert.equal(await page.locator("[data-verdict]").count(), 0);
});

test("the page links to the sample supplement", async (t) => {
  const { page } = await newPage(t, browser, { javaScriptEnabled: false });
  await page.goto(site);
  await page.getByRole("link", { name: "sample supplement" }).click();
  assert.match(await page.getByRole("heading", { level: 1 }).innerText(), /four peer methods/);
});

test("the snippet works as pasted, and its hash refuses a changed script", async (t) => {
  const headers = { "access-control-allow-origin": "*" };
  const scripts = await startServer({
    "/peerstab.js": { body: elementSource, headers },
    "/changed.js": { body: `${elementSource} `, headers },
  });
  t.after(() => scripts.close());
  const author = await pageWith(t, commented);
  const dialog = await openDialog(author, "Embed");
  assert.equal(
    (await download(dialog.getByRole("button", { name: "Download peerstab.js" }))).text,
    elementSource,
  );
  await assertAccessible(author);
  const beside = await dialog.locator("pre").innerText();
  await dialog.getByLabel("Address of the script").fill(`${scripts.url}peerstab.js`);
  const remote = await dialog.locator("pre").innerText();
  await dialog.getByLabel("Address of the script").fill("peerstab.js");
  await dialog.getByLabel("opened from disk").check();
  const forDisk = await dialog.locator("pre").innerText();

  const hosts = await startServer({
    "/beside.html": hostPage(beside, ""),
    "/remote.html": hostPage(remote, ""),
    "/changed.html": hostPage(remote.replace("peerstab.js", "changed.js"), ""),
  });
  t.after(() => hosts.close());
  const { page, problems } = await newPage(t, browser);
  for (const url of [
    `${hosts.url}beside.html`,
    `${hosts.url}remote.html`,
    onDisk(t, hostPage(forDisk, "")),
  ]) {
    await page.goto(url);
    assert.deepEqual(await verdicts(page), ["not-a-stable"]);
    const host = page.locator("peer-stability");
    assert.equal((await host.evaluate(({ lastChild }) => lastChild.data)).trim(), commented);
    assert.equal(await host.getAttribute("fingerprint"), (await check(commented)).fingerprint);
  }
  await page.goto(`${hosts.url}changed.html`);
  assert.equal(await page.evaluate(() => customElements.get("peer-stability")), undefined);
  assert.match(problems.join(), /integrity/);
  assert.match(
    await page.locator("peer-stability").innerText(),
    /^# The stored claim, not checked here: not A-stable, α in \[86\.03.*\.\n#/,
  );
});

test("the page, opened from disk, collects two methods into a supplement", async (t) => {
  const author = await pageWith(t, methods.searched);
  const dialog = await openDialog(author, "Supplement");
  await dialog.getByLabel("Title").fill(hostile);
  await dialog.getByLabel("The method on the page").fill("First");
  await dialog.getByRole("button", { name: "Keep" }).click();
  await author.keyboard.press("Escape");
  await author.reload();
  await paste(author, `# Second\n${methods.bdf3}`);
  await openDialog(author, "Supplement");
  await assertAccessible(author);
  await dialog.getByLabel("DOI").fill("tomorrow");
  await dialog.getByRole("button", { name: "Download with 2 methods" }).click();
  await dialog.getByText("Give a DOI such as").waitFor();
  await dialog.getByLabel("DOI").fill("10.1000/182");
  const file = await download(dialog.getByRole("button", { name: "Download with 2 methods" }));
  assert.match(file.text, />doi:10\.1000\/182</);
  await author.keyboard.press("Escape");
  await openDialog(author, "Compare");
  assert.match(
    await dialog.locator("pre").innerText(),
    /\{First\} & 3 & 2 & A-stable .* 1\.25.*\n\{Second\} & 3 & 3 & not A-stable & 86\.03/,
  );

  const { page, problems } = await newPage(t, browser, { offline: true });
  await page.goto(onDisk(t, file.text, {}));
  assert.deepEqual(await verdicts(page, 2), ["a-stable", "not-a-stable"]);
  assert.deepEqual(await page.locator("h1, section > h2").allTextContents(), [hostile, "First", "Second"]);
  assert.deepEqual(problems, []);
});

test("all methods of a file go into a supplement, and into a table, in one step each", async (t) => {
  const author = await pageWith(t, library);
  const dialog = await openDialog(author, "Supplement");
  const file = await download(dialog.getByRole("button", { name: "Download with all 4 methods" }));
  assert.match(await dialog.getByRole("alert").innerText(), /left out: broken/);
  await author.keyboard.press("Escape");
  await openDialog(author, "Compare");
  const table = await download(dialog.getByRole("button", { name: "Download with 3 methods" }));
  assert.match(table.text, /\{heun\} & 2 & 2 & not A-stable & 0/);
  await assertAccessible(author);

  const { page } = await newPage(t, browser, { offline: true });
  await page.goto(onDisk(t, file.text, {}));
  assert.deepEqual(await verdicts(page, 2), ["a-stable", "not-a-stable"]);
  assert.deepEqual(await page.locator("section > h2").allTextContents(), ["trapezoid", "heun", "mistyped"]);
  assert.deepEqual(await page.locator("section > details > pre").allTextContents(), [library]);
});
