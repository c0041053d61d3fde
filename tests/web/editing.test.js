// Getting text into the page and results out of it, and what happens when things go wrong.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { check, exportPaper, exportStatement, findExample } from "peerstab";

import { dist, download } from "./support/browser.js";
import {
  editorOf,
  openOptions,
  paste,
  settled,
  startPaste,
  textOf,
  usePage,
  verdictOf,
} from "./support/page.js";

const open = usePage();
const explicitEuler = "c = [1]\nG = [0]\nA = [1]";
const implicitEuler = "c = [1]\nG = [1]";

/**
 * Runs in the page, and keeps its workers within the test's reach. A check's messages of the kinds in
 * `withheld` never arrive, so that it lasts as long as a test needs on any machine.
 */
function trackWorkers() {
  window.workers = [];
  window.withheld = [];
  window.Worker = class extends Worker {
    constructor(...settings) {
      super(...settings);
      window.workers.push(this);
      this.addEventListener("message", (message) => {
        if (this.checking && window.withheld.includes(message.data.kind)) message.stopImmediatePropagation();
      });
    }

    postMessage(message) {
      this.checking = message.operation === "check";
      super.postMessage(message);
    }
  };
}

const withhold = (page, ...kinds) => page.evaluate((kinds) => (window.withheld = kinds), kinds);

test("the page opens with a verified example, and asks only for its own files", async (t) => {
  const { page, problems, requests, url } = await open(t);
  assert.equal(await verdictOf(page), "a-stable");
  assert.equal(await page.getByLabel("Example").inputValue(), "parallel-3");
  assert.deepEqual(
    requests.filter((request) => !request.startsWith(url)),
    [],
  );
  assert.deepEqual(problems, []);
});

test("the page works from a downloaded folder", async (t) => {
  const { page, problems } = await open(t, { url: pathToFileURL(join(dist, "index.html")).href });
  await paste(page, explicitEuler);
  assert.equal(await verdictOf(page), "not-a-stable");
  assert.deepEqual(problems, []);
});

test("typing changes the verdict, and the old one is gone before the next frame", async (t) => {
  const { page } = await open(t);
  await paste(page, "c = [1]\nA = [1/2]\nG = 1/2");
  await page.evaluate(() => {
    const look = () => (window.seen = document.querySelectorAll("[data-verdict]").length);
    const observer = new MutationObserver(() => (observer.disconnect(), requestAnimationFrame(look)));
    observer.observe(document.querySelector(".cm-content"), {
      subtree: true,
      characterData: true,
      childList: true,
    });
  });
  await page.keyboard.type("0");
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
  assert.equal(await page.evaluate(() => window.seen), 0);
});

test("an error is underlined in place, and its link selects it", async (t) => {
  const { page } = await open(t);
  await paste(page, "c = [0, 1]\nG = diag(1, /* 𝕄𝕄 */ typo)");
  assert.match(await textOf(page.locator("[data-error]")), /Line 2, column 22: .*typo/);
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "typo");
  assert.equal(await page.locator("[data-verdict], [data-section]").count(), 0);
  await page.getByRole("button", { name: "Line 2, column 22" }).click();
  await page.keyboard.type("1/2");
  await page.locator("[data-verdict]").waitFor();
  assert.equal(await page.locator(".cm-lintRange-error").count(), 0);
});

test("text and options survive a reload, and an example does not destroy them", async (t) => {
  const { page } = await open(t);
  await paste(page, explicitEuler);
  await openOptions(page);
  await page.getByLabel("literally").check();
  await page.reload();
  assert.equal(await verdictOf(page), "not-a-stable");
  assert.equal(await textOf(page.locator(".all-options")), "Options: literal digits");

  await page.getByLabel("Example").selectOption("parallel-4");
  await page.getByLabel("Example").selectOption("bdf-2");
  await page.reload();
  await page.getByRole("button", { name: "Back to my text" }).click();
  assert.equal(await editorOf(page).innerText(), explicitEuler);
});

test("the page works without storage, and says so", async (t) => {
  const prepare = () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new Error("denied");
      },
    });
  const { page, problems } = await open(t, { prepare });
  await paste(page, explicitEuler);
  assert.equal(await verdictOf(page), "not-a-stable");
  assert.match(await textOf(page.locator(".input [role=alert]")), /reload will lose it/);
  assert.deepEqual(problems, []);
});

test("a file is read in its own encoding, dropped or opened", async (t) => {
  const { page } = await open(t);
  const utf16 = [...Buffer.from(`\ufeff# Γ\r\n${explicitEuler}`, "utf16le")];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "method.txt"));
    return transfer;
  }, utf16);
  await editorOf(page).dispatchEvent("drop", { dataTransfer });
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
  assert.equal(await editorOf(page).innerText(), `# Γ\n${explicitEuler}`);

  const choose = async (buffer) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      page.getByText("Open file").click(),
    ]);
    await chooser.setFiles({ name: "method.m", mimeType: "text/plain", buffer });
  };
  await choose(Buffer.from(`% Müller\n${implicitEuler}`, "latin1"));
  await page.locator('[data-verdict="a-stable"]').waitFor();
  assert.match(await editorOf(page).innerText(), /^% Müller/);
});

test("skipped lines are listed as text", async (t) => {
  const { page } = await open(t);
  await paste(page, `disp('<img src x>')\n${implicitEuler}`);
  assert.equal(await textOf(page.locator(".skipped")), "Line 1 disp('<img src x>')");
  assert.equal(await page.locator("#verify .report img").count(), 0);
});

test("two roles can be swapped, by way of an error, and reset", async (t) => {
  const { page } = await open(t);
  await paste(page, "c = [1]\nG = [1/4]\nA = [3/4]");
  assert.equal(await verdictOf(page), "not-a-stable");
  await openOptions(page);
  await page.getByText("Reassign the role").click();
  await page.getByLabel("Role of G").selectOption("A");
  await page.getByLabel("Role of A").selectOption("G");
  await page.locator('[data-verdict="a-stable"]').waitFor();
  await page.getByRole("button", { name: "Reset the roles" }).click();
  await page.locator('[data-verdict="not-a-stable"]').waitFor();
  assert.equal(await page.getByLabel("Role of G").inputValue(), "G");
});

test("a name can be given its role when the text is not understood", async (t) => {
  const { page } = await open(t);
  await paste(page, "c = [1]\nimplicitPart = [1]");
  await openOptions(page);
  await page.getByText("Reassign the role").click();
  await page.getByLabel("A name in the text").fill("implicitPart");
  await page.getByRole("button", { name: "Assign" }).click();
  assert.equal(await verdictOf(page), "a-stable");
});

test("a long check can be cancelled or overtaken", async (t) => {
  const { page } = await open(t, { prepare: trackWorkers });
  await withhold(page, "event", "answer");
  await startPaste(page, explicitEuler);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Cancelled, without a verdict").waitFor();
  assert.equal(await page.locator("[data-verdict], [data-section]").count(), 0);
  await page.getByRole("button", { name: "Check again" }).click();
  await page.getByRole("button", { name: "Cancel" }).waitFor();
  await withhold(page);
  await paste(page, implicitEuler);
  assert.equal(await verdictOf(page), "a-stable");
});

test("the verdict comes before the certificate, and stands if the search is cancelled", async (t) => {
  const { page } = await open(t, { prepare: trackWorkers });
  await withhold(page, "answer");
  await startPaste(page, findExample("depth-2").text);
  await page.locator("[data-verdict]").waitFor();
  await page.locator(".activity span", { hasText: /\w/ }).waitFor();
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText("The verdict stands").waitFor();
  assert.equal(await verdictOf(page), "a-stable");
  assert.equal(await page.locator("[data-rank]").count(), 0);
  await withhold(page);
  await page.getByRole("button", { name: "Check again" }).click();
  assert.equal(await page.locator("[data-rank]").getAttribute("data-rank"), "10");
});

test("a check that runs out of time is undecided, and the next one works", async (t) => {
  const { page } = await open(t);
  await openOptions(page);
  await page.getByLabel("Time limit").fill("1e-9");
  await paste(page, findExample("depth-2").text);
  assert.equal(await verdictOf(page), "undecided");
  assert.match(await textOf(page.locator(".report")), /time limit .* was reached.* longer time limit/);
  await page.getByLabel("Time limit").fill("");
  await page.locator('[data-verdict="a-stable"]').waitFor();
});

test("neither a limit of size nor a crashed worker breaks the next check", async (t) => {
  const { page } = await open(t, { prepare: trackWorkers });
  await paste(page, "c = [1]\nG = [9^9^9^9]");
  assert.match(await textOf(page.locator("[data-error]")), /digits/);
  await withhold(page, "event", "answer");
  await startPaste(page, explicitEuler);
  await page.getByRole("button", { name: "Cancel" }).waitFor();
  await page.evaluate(() => {
    for (const worker of window.workers) worker.dispatchEvent(new ErrorEvent("error", { message: "crash" }));
  });
  assert.match(await textOf(page.locator('[data-error="internal"]')), /crash/);
  await withhold(page);
  await paste(page, implicitEuler);
  assert.equal(await verdictOf(page), "a-stable");
});

test("an empty editor is an invitation, not an error", async (t) => {
  const { page } = await open(t);
  await editorOf(page).press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await page.getByText("Is your method A-stable?").waitFor();
  assert.equal(await page.locator("[data-error], [data-verdict], [data-section]").count(), 0);
});

test("the exports are those of the current report, which can be pasted back", async (t) => {
  const { page } = await open(t, { permissions: ["clipboard-read", "clipboard-write"] });
  const { text } = findExample("parallel-4");
  await paste(page, text);
  const save = async (name) => {
    await page.getByText("Export", { exact: true }).click();
    return download(page.getByRole("button", { name }));
  };
  const expected = await check(text);
  await page.getByText("Export", { exact: true }).click();
  const paper = await download(page.locator(".menu button").first());
  assert.equal(paper.text, await exportPaper(expected));
  await page.getByRole("button", { name: "Copy statement" }).click();
  await page.getByText("Copied").waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), exportStatement(expected));
  const latex = await save("LaTeX in full");
  assert.deepEqual((await check(latex.text, { search: false })).typed.method, expected.typed.method);
  for (const [label, name] of Object.entries({
    SymPy: "recheck.py",
    Maple: "recheck.mpl",
    Mathematica: "recheck.wl",
  })) {
    const script = await save(label);
    assert.equal(script.name, name);
    assert.ok(script.text.includes("1299365"), `${name} holds the weights`);
  }
  const report = await save("JSON");
  assert.deepEqual(JSON.parse(report.text), expected);

  await paste(page, report.text);
  await settled(page);
  assert.match(await textOf(page.locator("[data-verdict]")), /Every claim .* was confirmed/);
});
