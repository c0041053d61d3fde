import assert from "node:assert/strict";
import { after, before, test } from "node:test";

import { methods } from "../wasm/support/methods.js";
import { download, launchChromium, newPage } from "./support/browser.js";
import { drawn, element, hostPage, onDisk } from "./support/element.js";

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

async function plotsOf(t, text, options) {
  const { page, problems } = await newPage(t, browser, options);
  t.after(() => assert.deepEqual(problems, []));
  await page.goto(onDisk(t, hostPage(element(text, 'panels="plots" open'))));
  return page;
}

/** The window that the region's description names, as its centre and width. */
async function windowOf(page) {
  const label = await (await drawn(page, "region")).locator("svg").getAttribute("aria-label");
  const [left, right, bottom, top] = label.match(/-?\d[\d.e+-]*\d|\d/g).map(Number);
  return { re: (left + right) / 2, im: (bottom + top) / 2, width: right - left };
}

const assertNear = (actual, expected, within = 0.02) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);

async function surfaceOf(page) {
  const { x, y, width, height } = await page.locator("[data-surface]").boundingBox();
  return { x: x + width / 2, y: y + height / 2, width };
}

test("the shading of the explicit Euler method is the disc about -1", async (t) => {
  const page = await plotsOf(t, methods.explicitEuler);
  const view = await windowOf(page);
  const { x, y, width } = await surfaceOf(page);
  const fillAt = (re, im) =>
    page.locator("peerstab-region-plot").evaluate(
      (plot, point) =>
        plot.shadowRoot
          .elementsFromPoint(...point)
          .find((node) => node.matches("[fill-rule]"))
          .getAttribute("fill"),
      [x + ((re - view.re) * width) / view.width, y - ((im - view.im) * width) / view.width],
    );
  const fills = [];
  for (const radius of [0.1, 0.3, 0.5, 0.7, 0.97, 1.03])
    fills.push(await fillAt(-1 - 0.6 * radius, 0.8 * radius));
  assert.equal(new Set(fills).size, 6);
  assert.equal(await fillAt(0.03, 0), fills[5]);
  assert.equal(await fillAt(-0.03, 0), fills[4]);
});

test("BDF3 gets its pole, its witness and the wedge of 86.03°", async (t) => {
  const page = await plotsOf(t, methods.bdf3);
  const plot = await drawn(page, "region");
  await plot.getByText(/α ≥ 86\.03/).waitFor();
  const [x0, y0, x1, y1] = (await plot.locator(".wedge").getAttribute("d")).match(/[\d.]+/g).map(Number);
  assertNear((Math.atan2(y0 - y1, x0 - x1) * 180) / Math.PI, 86.03);
  assert.equal(await plot.locator(".poles path").count(), 1);

  await plot.getByRole("button", { name: "Go to the witness" }).click();
  const { re, im } = await page.locator("peer-stability").evaluate((host) => host.report.typed.witness);
  const value = (fraction) =>
    fraction
      .split("/")
      .map(Number)
      .reduce((top, bottom) => top / bottom);
  const view = await windowOf(page);
  assertNear(view.re, value(re), 0.002);
  assertNear(view.im, value(im), 0.002);
  // The locus reaches Re z = -1/12, and the view must be close but wide enough to show it.
  assert.ok(view.width > 0.15 && view.width < 1, `${view.width} wide`);
});

test("pan and zoom by mouse and keyboard", async (t) => {
  const page = await plotsOf(t, methods.given);
  const home = await windowOf(page);
  const { x, y, width } = await surfaceOf(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + width / 4, y, { steps: 3 });
  await page.mouse.up();
  assertNear((await windowOf(page)).re, home.re - home.width / 4, home.width / 100);
  await page.keyboard.press("0");
  assert.deepEqual(await windowOf(page), home);

  for (const key of ["+", "ArrowUp", "ArrowRight"]) await page.keyboard.press(key);
  const moved = await windowOf(page);
  assertNear(moved.width, home.width / 2);
  assertNear(moved.re, home.re + home.width / 20);
  assertNear(moved.im, home.im + home.width / 20);
});

test("the wheel zooms only a plot that has the focus", async (t) => {
  const page = await plotsOf(t, methods.given);
  const home = await windowOf(page);
  const turnWheel = () => page.locator("[data-surface]").dispatchEvent("wheel", { deltaY: -500 });
  await turnWheel();
  assert.deepEqual(await windowOf(page), home);
  await page.locator("[data-surface]").click();
  await turnWheel();
  assertNear((await windowOf(page)).width, home.width / 2);
});

test("two fingers zoom", async (t) => {
  const page = await plotsOf(t, methods.given, { hasTouch: true });
  const home = await windowOf(page);
  const { x, y } = await surfaceOf(page);
  const session = await page.context().newCDPSession(page);
  const touch = (type, gap) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: gap ? [-gap, gap].map((dx, id) => ({ x: x + dx, y, id })) : [],
    });
  await touch("touchStart", 40);
  for (const gap of [80, 120, 160]) await touch("touchMove", gap);
  await touch("touchEnd");
  assertNear((await windowOf(page)).width, home.width / 4, home.width / 50);
});

for (const exponent of [12, 30]) {
  test(`a violation of 1e-${exponent} stands well clear of the zero line`, async (t) => {
    // The spectral radius tends to (1 + δ/2) / (1 - δ/2) ≈ 1 + δ.
    const delta = `1/10^${exponent}`;
    const page = await plotsOf(t, `G = [1/2 - ${delta}/4]\nB = [1]\nA = [1/2 + ${delta}/4]`);
    const plot = await drawn(page, "axis");
    assert.match(await plot.locator("svg").getAttribute("aria-label"), new RegExp(`is 1.00e-${exponent} `));
    const zero = Number(/,([\d.]+)/.exec(await plot.locator(".zero").getAttribute("d"))[1]);
    assert.ok(zero - Number(await plot.locator(".peak circle").getAttribute("cy")) > 14);
  });
}

test("values beyond the scale are not passed off as a maximum", async (t) => {
  // ρ = |1 + iy - 2y²| grows without bound.
  const page = await plotsOf(t, "family = runge-kutta\nA = [0, 0; 2, 0]\nb = [0, 1]");
  const plot = await drawn(page, "axis");
  assert.match(await plot.locator("svg").getAttribute("aria-label"), /cut off/);
  assert.equal(await plot.locator(".peak circle").count(), 0);
});

test("the numerical radius of a certificate is 1, and an undefined range says why", async (t) => {
  const plot = await drawn(await plotsOf(t, methods.given), "range");
  assert.match(await plot.locator("svg").getAttribute("aria-label"), /radius is 1\.000000\./);
  const other = await plotsOf(t, methods.trapezoidal);
  assert.match(await other.locator("[data-no-plot]").innerText(), /only for methods with A = 0/);
});

test("rounded digits can be drawn as typed or as restored", async (t) => {
  const page = await plotsOf(t, methods.rounded);
  const description = async () => (await drawn(page, "axis")).locator("svg").getAttribute("aria-label");
  assert.match(await description(), /No sample is above 0/);
  await page.getByLabel("The digits as typed").check();
  assert.match(await description(), /highest value shown is [\d.]+e-(8|9|10) /);
});

test("each plot is labelled an illustration, and downloads as a file that needs nothing else", async (t) => {
  const page = await plotsOf(t, methods.given, { viewport: { width: 360, height: 700 } });
  for (const kind of ["region", "axis", "range"]) {
    const plot = await drawn(page, kind);
    assert.match(await plot.locator("figcaption").innerText(), /^Illustration, not a proof/);
    const { name, text } = await download(plot.getByRole("button", { name: "Download SVG" }));
    assert.match(name, /\.svg$/);
    assert.doesNotMatch(text, /var\(|<!--|NaN|undefined|data-surface/);
    const width = await page.evaluate(async (svg) => {
      const image = new Image();
      image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
      await image.decode();
      return image.naturalWidth;
    }, text);
    assert.ok(width >= 420, `${kind} is ${width} wide`);
  }
});
