// The element's input, attributes, events and styles.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, before, test } from "node:test";

import { check } from "peerstab";

import { methods } from "../wasm/support/methods.js";
import { assertAccessible, launchChromium, newPage, startServer } from "./support/browser.js";
import { drawn, element, hostPage, onDisk, scriptTag, verdicts } from "./support/element.js";

let browser, server;
before(async () => {
  browser = await launchChromium();
  server = await startServer({
    "/stable.txt": methods.given,
    "/unstable.txt": methods.bdf3,
    "/empty.txt": "",
    "/empty.html": hostPage(""),
  });
});
after(() => Promise.all([browser.close(), server.close()]));

async function show(t, body, options) {
  const { page } = await newPage(t, browser, options);
  await page.goto(`${server.url}empty.html`);
  await page.evaluate((html) => {
    window.heard = [];
    for (const type of ["peerstab-report", "peerstab-error"]) {
      document.addEventListener(type, ({ detail }) => window.heard.push(detail));
    }
    document.querySelector("main").insertAdjacentHTML("beforeend", html);
  }, body);
  return page;
}

/** Runs `change` on the element, and gives the detail of the event that follows. */
async function afterChange(page, change, argument) {
  const count = await page.evaluate(() => window.heard.length);
  await page.locator("peer-stability").evaluate(change, argument);
  return (await page.waitForFunction((count) => window.heard[count], count)).jsonValue();
}

const panels = (scope) =>
  scope
    .locator("[data-panel]")
    .evaluateAll((all) => all.map((panel) => panel.dataset.panel + (panel.open ? "*" : "")));

test("one event brings the final report, certificate included", async (t) => {
  const page = await show(t, element(methods.searched, 'verdict="not-a-stable"'));
  await verdicts(page);
  const heard = await page.evaluate(() => window.heard);
  assert.deepEqual(
    heard.map(({ verdict, typed }) => [verdict, typed.certificate.rank]),
    [["a-stable", 3]],
  );
  assert.deepEqual(await page.locator("peer-stability").evaluate((host) => host.report), heard[0]);
  assert.equal(await page.locator("peer-stability").getAttribute("verdict"), "a-stable");
});

test("it follows its content, src and text, and never keeps an old verdict", async (t) => {
  const page = await show(t, element(methods.given));
  await verdicts(page);
  const verdictAfter = async (change, argument) => (await afterChange(page, change, argument)).verdict;
  assert.equal(await verdictAfter((host, text) => (host.textContent = text), methods.bdf3), "not-a-stable");
  assert.equal(await verdictAfter((host) => host.setAttribute("src", "stable.txt")), "a-stable");
  assert.equal(await verdictAfter((host) => (host.src = "unstable.txt")), "not-a-stable");

  const missing = await afterChange(page, (host) => (host.src = "missing.txt"));
  assert.match(missing.message, /Cannot read "missing.txt".*404/);
  assert.equal(await page.locator("[data-verdict], [verdict]").count(), 0);
  assert.equal((await afterChange(page, (host) => (host.src = "empty.txt"))).kind, "input");

  assert.equal(
    await verdictAfter((host, text) => (host.text = text), methods.rounded),
    "a-stable-within-rounding",
  );
  assert.equal(await verdictAfter((host) => host.toggleAttribute("literal")), "not-a-stable");
  const moved = async (host, text) => {
    host.remove();
    host.text = text;
    await host.updateComplete;
    document.body.append(host);
  };
  assert.equal(await verdictAfter(moved, methods.trapezoidal), "a-stable");
});

test("the attribute flags lists those of the report, and is missing for a clean method", async (t) => {
  const page = await show(t, element(methods.given, 'flags="stale"'));
  await verdicts(page);
  assert.equal(await page.locator("peer-stability[flags]").count(), 0);
  const { flags } = await afterChange(page, (host) => (host.textContent = "G = [exp(1)]\nB = [2]"));
  assert.ok(flags.length > 1);
  assert.equal(
    await page.locator('peer-stability[flags~="approximated"]').getAttribute("flags"),
    flags.join(" "),
  );
  await afterChange(page, (host, text) => (host.textContent = text), methods.badInput);
  assert.equal(await page.locator("peer-stability[flags]").count(), 0);
});

test("a method that does not match the fingerprint gets an error, and never a verdict", async (t) => {
  const { fingerprint } = await check(methods.given);
  const claim = '<span slot="claim">A-stable</span>';
  const page = await show(t, element(claim + methods.searched, `fingerprint="${fingerprint}"`));
  assert.deepEqual(await verdicts(page), ["a-stable"]);
  await page.locator("peer-stability").evaluate((host) => {
    window.shown = [];
    new MutationObserver(() => window.shown.push(host.getAttribute("verdict"))).observe(host, {
      attributeFilter: ["verdict"],
    });
  });
  for (const change of [
    (host) => (host.lastChild.data = host.lastChild.data.replace("2/5", "3/5")),
    (host) => host.lastChild.remove(),
    (host) => (host.src = "unstable.txt"),
    (host) => (host.text = "G = [1]\nB = [1]"),
  ]) {
    assert.equal((await afterChange(page, change)).kind, "input");
    assert.match(
      await page.locator("[data-changed]").innerText(),
      /not read as the method that its author checked/,
    );
    assert.equal(await page.locator('[data-verdict], [slot="claim"]:visible').count(), 0);
  }
  assert.deepEqual(await page.evaluate(() => window.shown), [null]);
  assert.equal((await afterChange(page, (host) => host.removeAttribute("fingerprint"))).verdict, "a-stable");
});

test("src from disk says what to do instead", async (t) => {
  const { page } = await newPage(t, browser);
  await page.goto(onDisk(t, hostPage(element("", 'src="peerstab.js"'))));
  assert.match((await verdicts(page))[0], /opened from disk.*element's text/);
});

test("a text that is still arriving is not judged", async (t) => {
  // Without its last line this is the implicit Euler method, scaled, which is A-stable.
  const [start, end] = hostPage(
    element("G = [1/4]\nB = [1]\n|A = [3/4]"),
    `<script src="${server.url}peerstab.js"></script>`,
  ).split("|");
  let response;
  const slow = createServer((_, answer) => {
    response ??= answer.writeHead(200, { "content-type": "text/html; charset=utf-8" });
    answer.write(start);
  }).listen(0, "127.0.0.1");
  t.after(() => slow.close().closeAllConnections());
  await once(slow, "listening");
  const { page } = await newPage(t, browser);
  await page.addInitScript(
    () =>
      (window.Worker = new Proxy(Worker, {
        construct: (worker, args) => ((window.startedWhile = document.readyState), new worker(...args)),
      })),
  );
  await page.goto(`http://127.0.0.1:${slow.address().port}/`, { waitUntil: "commit" });
  await page.getByText("Checking…").waitFor();
  response.end(end);
  assert.deepEqual(await verdicts(page), ["not-a-stable"]);
  assert.notEqual(await page.evaluate(() => window.startedWhile), "loading");
});

test("a stored report cannot widen its own tolerance", async (t) => {
  const report = await check("G = [0.49995]\nB = [1]\nA = [0.50005]", { tolerance: "1e-4", search: false });
  const text = JSON.stringify(report);
  const page = await show(t, element(text) + element(text, 'tolerance="1e-4"'));
  assert.deepEqual(await verdicts(page, 2), ["not-a-stable", "a-stable-within-rounding"]);
});

test("line breaks in markup count, and other markup is refused", async (t) => {
  const page = await show(
    t,
    element("<p>G = [1/4]</p><p>B = [1] # and<br>A = [3/4]</p>") +
      element('<script type="text/plain">G = [1/4]\nB = [1] # a<b\nA = [3/4]</script>') +
      element("G = [10<sup>-1</sup>]\nB = [1]") +
      element("G = [1/4]\nB = [1] # a<p\nA = [3/4] # c>d") +
      element(`\n    ${methods.badInput.replace("\n", "\n    ")}`),
  );
  const shown = await verdicts(page, 5);
  assert.deepEqual(shown.slice(0, 2), ["not-a-stable", "not-a-stable"]);
  assert.match(shown[2], /markup <sup>/);
  assert.match(shown[3], /markup <p>/);
  assert.match(shown[4], /Line 2, column/);
  assert.equal(await page.locator('[data-error="input"]').count(), 3);
});

test("attributes choose the panels, and those that start open", async (t) => {
  const lists = ["", 'panels="kernel plots" open="kernel"', 'panels=""'];
  const page = await show(t, lists.map((list) => element(methods.given, list)).join(""));
  await verdicts(page, 3);
  const [first, second, third] = await page.locator("peer-stability").all();
  assert.deepEqual(await panels(first), ["method", "kernel", "figures", "plots"]);
  assert.deepEqual(await panels(second), ["kernel*", "plots"]);
  assert.deepEqual(await panels(third), []);
  assert.equal(await page.locator("textarea, peerstab-plots").count(), 0);
  await first.getByText("Plots").press("Enter");
  await drawn(first, "region");
});

test("a reader's edit is judged, marked as theirs, and can be undone", async (t) => {
  const { fingerprint } = await check(methods.trapezoidal);
  const page = await show(t, element(methods.trapezoidal, `editable fingerprint="${fingerprint}"`));
  await verdicts(page);
  await page.getByRole("textbox").fill(methods.explicitEuler);
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
  assert.match(await page.locator("[data-edited]").innerText(), /not about the author's method/);
  await page.getByRole("button", { name: "Restore it" }).click();
  await page.locator('[data-verdict="a-stable"]').waitFor();
  assert.equal(await page.getByRole("textbox").inputValue(), methods.trapezoidal);
});

test("styles stay on their side of the element, but for custom properties", async (t) => {
  const page = await show(t, `<p class="note verdict">Outside</p>${element(methods.given, 'open="method"')}`);
  await verdicts(page);
  const styles = (locator) =>
    locator.evaluate((node) => {
      const style = getComputedStyle(node);
      return Object.fromEntries(
        [...style]
          .filter((name) => !/width|size$|origin|height$/.test(name) || name === "font-size")
          .map((name) => [name, style.getPropertyValue(name)]),
      );
    });
  const inside = page.locator(".summary");
  const plain = await styles(inside);
  await page.addStyleTag({
    content: `html { font-size: 40px } * { --ink: red; color: red !important; font: italic bold 30px/3 cursive !important;
      letter-spacing: 4px; text-transform: uppercase; text-align: right; white-space: pre; direction: rtl; text-indent: 2em }`,
  });
  assert.deepEqual(await styles(inside), plain);
  assert.equal((await styles(page.getByText("Outside")))["border-left-style"], "none");
  assert.equal(
    await page.evaluate(() => document.styleSheets.length + document.adoptedStyleSheets.length),
    1,
  );

  await page.addStyleTag({ content: "main { --peerstab-ink: rgb(1, 2, 3); --peerstab-font-size: 20px }" });
  const themed = await styles(inside);
  assert.deepEqual([themed.color, themed["font-size"]], ["rgb(1, 2, 3)", "20px"]);
});

test("in print it shows the verdict, the method and the open panels, without controls", async (t) => {
  const page = await show(t, element(methods.given, 'editable open="plots"'));
  await drawn(page, "range");
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("button:not(.term):visible, textarea:visible").count(), 0);
  assert.deepEqual(await page.locator("summary:visible").allInnerTexts(), ["Plots"]);
  for (const shown of ["[data-verdict]", ".printed-input", "peerstab-region-plot svg"]) {
    assert.ok(await page.locator(shown).isVisible(), shown);
  }

  await page.locator("peer-stability").evaluate((host) => {
    addEventListener(
      "beforeprint",
      () => (window.printed = host.shadowRoot.querySelector("[open]").innerText),
    );
  });
  await page.pdf();
  assert.match(await page.evaluate(() => window.printed), /parallel peer method with 3 stages/);
  assert.deepEqual(await panels(page), ["method", "kernel", "figures", "plots*"]);
});

for (const [colorScheme, width] of [
  ["light", 1000],
  ["dark", 360],
]) {
  test(`axe finds nothing, and nothing overflows: ${colorScheme}, ${width} pixels`, async (t) => {
    const { page } = await newPage(t, browser, { colorScheme, viewport: { width, height: 800 } });
    const body =
      element(methods.rounded, "open editable") +
      element(methods.bdf3, 'open="witness"') +
      element(methods.badInput);
    await page.goto(onDisk(t, hostPage(body, `<meta name="color-scheme" content="light dark">${scriptTag}`)));
    await verdicts(page, 3);
    await drawn(page, "range");
    await assertAccessible(page, ["serious", "critical"]);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
  });
}
