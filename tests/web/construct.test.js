import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, download } from "./support/browser.js";
import { attributes, editorOf, settled, textOf, usePage, verdictOf } from "./support/page.js";

const openPage = usePage();

async function idle(view) {
  await view.locator('[data-state="idle"]').waitFor();
  await view.locator('[aria-busy="true"]').first().waitFor({ state: "detached" });
}

async function choose(view, kind) {
  await view.getByLabel("Kind of construction").selectOption(kind);
  await idle(view);
}

async function open(t, kind, options) {
  const opened = await openPage(t, options);
  await opened.page.getByRole("button", { name: "Construct" }).click();
  const view = opened.page.locator("#construct");
  await choose(view, kind);
  return { ...opened, view };
}

const field = (view, name) => view.locator(`[name="${name}"]`);
const outcomeOf = (view) => view.locator("[data-outcome]").first();
const button = (view, name) => view.getByRole("button", { name, exact: true });
const savedText = async (view) => (await download(button(view, "Save as text"))).text;

async function fill(view, name, text) {
  await field(view, name).fill(text);
  await idle(view);
}

test("every kind works from its first values", async (t) => {
  const { view, problems } = await open(t, "general");
  const kinds = await attributes(view.locator('optgroup:not([label="Design a new method"]) option'), "value");
  assert.ok(kinds.length >= 10);
  for (const kind of kinds) {
    await choose(view, kind);
    const expected = kind === "encode" ? "matrices" : "constructed";
    assert.equal(await outcomeOf(view).getAttribute("data-outcome"), expected, kind);
  }
  assert.deepEqual(problems, []);
});

test("the method, its region and its kernel follow the nodes, and one click verifies it", async (t) => {
  const { page, view } = await open(t, "general");
  const region = () => view.locator("peerstab-region-plot svg").first().innerHTML();
  const before = await region();
  await fill(view, "nodes", "-1, 0, 1/3, 1");
  assert.match(await textOf(outcomeOf(view)), /A-stable.*4 stages.*rank 4/);
  assert.equal(await view.locator('[data-part="method"] [data-name="G"] mtr').count(), 4);
  assert.match(await textOf(view.locator("peerstab-kernel")), /rank 4/i);
  assert.notEqual(await region(), before);

  await button(view, "Open in the verifier").click();
  await settled(page);
  assert.equal(await verdictOf(page), "a-stable");
  assert.match(await editorOf(page).innerText(), /c = \[-1, 0, 1\/3, 1\]/);
  assert.equal(await view.isVisible(), false);
});

test("bad and inadmissible parameters leave no method on show", async (t) => {
  const { view } = await open(t, "general");
  for (const [nodes, message] of [
    ["0, 1, 0", /Not admissible.*nodes 1 and 3/],
    ["0, <b>1</b>", /not understood.*in nodes/],
  ]) {
    await fill(view, "nodes", nodes);
    assert.match(await textOf(outcomeOf(view)), message);
    assert.equal(await view.locator('[data-part="method"], b').count(), 0);
    assert.equal(await button(view, "Open in the verifier").count(), 0);
  }
});

test("a family follows its slider by keyboard and its map by mouse", async (t) => {
  const { view } = await open(t, "singly-implicit-family");
  await view.getByRole("slider", { name: "η slider" }).press("ArrowLeft");
  await idle(view);
  assert.equal(await field(view, "eta").inputValue(), "49/20");
  assert.match(await savedText(view), /G = \[20\/49, 0, 0;/);

  const map = view.getByRole("img", { name: /admissible values/ });
  const paperPlace = await map.locator("circle").boundingBox();
  const { width, height } = await map.boundingBox();
  await map.click({ position: { x: 0.9 * width, y: 0.8 * height } });
  await idle(view);
  assert.match(await textOf(outcomeOf(view)), /Not admissible.*must/);
  await view.page().mouse.click(paperPlace.x + paperPlace.width / 2, paperPlace.y + paperPlace.height / 2);
  await idle(view);
  assert.match(await savedText(view), /G = \[20\/49, 0, 0;/);
});

test("q2 and d22 stand for each other", async (t) => {
  const { view } = await open(t, "parallel-family");
  assert.equal(await field(view, "q2").getAttribute("placeholder"), "17/4");
  await fill(view, "q2", "13/3");
  assert.equal(await field(view, "d22").inputValue(), "");
  assert.equal(await field(view, "d22").getAttribute("placeholder"), "1");
  await fill(view, "q2", "17/4");
  assert.match(await savedText(view), /G = diag\(2\/5, 20\/29, 5\/11\)/);
});

test("the slider of g0 crosses the ends of the A-stable range", async (t) => {
  const { view } = await open(t, "linear-family");
  assert.match(await textOf(view.locator("[data-range]")), /0\.547553\d+ to 1\.26075\d+/);
  await view.getByRole("slider").press("End");
  await idle(view);
  assert.match(await textOf(outcomeOf(view)), /^Not A-stable .* exceeds 1/);
  assert.match(await textOf(view.locator("[data-witness]")), /eigenvalue of modulus at least 1/);
  await view.getByRole("button", { name: "Go to the witness" }).waitFor();
  await view.locator("[data-range] button").click();
  await idle(view);
  assert.match(await savedText(view), /G = diag\(3\/5, 21\/25, 29\/25, 7\/5\)/);
});

test("the five steps show their matrices, and the one that fails is marked", async (t) => {
  const { view } = await open(t, "decode");
  await button(view, "The paper’s 4 stages").click();
  await idle(view);
  assert.match(await textOf(view.locator('[data-part="steps"]')), /Step 1.*Step 2.*Step 3.*Step 4.*Step 5/);
  assert.match(await view.locator('[data-name="LH"]').textContent(), /≈1\.8035/);
  assert.match(await textOf(outcomeOf(view)), /rank 6.*rounded/);

  await fill(view, "text", "Echeck = [0, 1, 0; 0, 0, 2; 0, 0, 0]");
  assert.match(await textOf(view.locator("[data-step][data-failed] h3")), /^Step 2.*fails/);
  await fill(view, "text", "Echeck = [0, 1; 0, 0]\nX = [1, ?]");
  assert.match(await textOf(outcomeOf(view)), /Line 2, column/);
});

test("the fields survive another kind and a reload", async (t) => {
  const { page, view } = await open(t, "general");
  await fill(view, "nodes", "1/4, 1");
  await choose(view, "decode");
  await page.reload();
  assert.equal(await view.getByLabel("Kind of construction").inputValue(), "decode");
  await choose(view, "general");
  assert.match(await savedText(view), /c = \[1\/4, 1\]/);
});

test("the designer shows progress, can be cancelled, and takes a seed and nodes", async (t) => {
  const { view, problems } = await open(t, "singly-implicit");
  assert.equal(await field(view, "stepRatio").inputValue(), "2");
  await field(view, "stages").selectOption("8");
  assert.equal(await field(view, "stepRatio").inputValue(), "1.2");
  await field(view, "effort").fill("1000");
  await button(view, "Search").click();
  await view.locator("progress[value]").waitFor();
  await button(view, "Cancel").click();
  await idle(view);
  assert.match(await textOf(outcomeOf(view)), /Cancelled/);

  await field(view, "stepRatio").fill("1.75");
  await field(view, "stages").selectOption("3");
  await field(view, "effort").fill("1");
  await field(view, "seed").fill("7");
  await field(view, "nodes").fill("0, 1/2, 1");
  await field(view, "nodes").press("Enter");
  await idle(view);
  assert.match(
    await textOf(view.locator('[data-part="figures"]')),
    /Step ratio \d.*Damping.*Node gap 0\.5.*--seed 7 --step-ratio 1\.75/,
  );
  assert.match(await savedText(view), /c = \[0, 1\/2, 1\]/);
  assert.equal(await view.locator("peerstab-kernel").count(), 1);
  await assertAccessible(view.page());

  await field(view, "stages").selectOption("4");
  await view.getByText("This result is for earlier settings").waitFor();
  await view.page().waitForFunction(() => getComputedStyle(document.querySelector(".parts")).opacity < 0.5);
  assert.equal(await view.locator('[inert] button:text("Open in the verifier")').count(), 1);
  await field(view, "stages").selectOption("3");
  await view.locator("[data-stale]").waitFor({ state: "detached" });
  assert.deepEqual(problems, []);
});

test("the designer comes first, and on a phone a family's verdict stays in sight of its sliders", async (t) => {
  const { page } = await openPage(t, { viewport: { width: 360, height: 640 }, hasTouch: true });
  await page.getByRole("button", { name: "Construct" }).click();
  const view = page.locator("#construct");
  assert.equal(await view.getByLabel("Kind of construction").inputValue(), "singly-implicit");
  await choose(view, "singly-implicit-family");
  await view.getByRole("slider", { name: "η slider" }).press("End");
  await idle(view);
  assert.match(await textOf(outcomeOf(view)), /Not admissible/);
  const [slider, verdict] = await Promise.all(
    [view.getByRole("slider").last(), outcomeOf(view)].map((part) => part.boundingBox()),
  );
  assert.ok(slider.y > 0 && slider.y + slider.height <= verdict.y && verdict.y + verdict.height <= 640);
});

for (const [device, options] of Object.entries({
  "a light desktop": {},
  "a dark phone": { colorScheme: "dark", viewport: { width: 360, height: 740 }, hasTouch: true },
})) {
  test(`it is accessible and fits on ${device}`, async (t) => {
    const { page, view } = await open(t, "general", options);
    for (const kind of ["singly-implicit-family", "linear-family", "decode"]) {
      await choose(view, kind);
      await assertAccessible(page);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), kind);
    }
  });
}
