import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { fixture } from "../wasm/support/data-files.js";
import { dist, startServer } from "./support/browser.js";
import { editorOf, settled, usePage, verdictOf } from "./support/page.js";

const open = usePage();

const choose = (page, name, buffer = fixture(name)) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/octet-stream", buffer });

async function drop(page, name) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...fixture(name)]],
  );
  await editorOf(page).dispatchEvent("drop", { dataTransfer });
}

async function assertShown(page, name) {
  await editorOf(page).getByText(`From ${name}`).waitFor();
  await settled(page);
  assert.match(await editorOf(page).innerText(), /-0\.125,?\s1\.125/);
  assert.equal(await verdictOf(page), "a-stable");
}

test("data files are shown as text, under a policy, and their script is loaded once and late", async (t) => {
  const policy =
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; style-src 'self' 'unsafe-inline'; img-src data:";
  const body = readFileSync(join(dist, "index.html"));
  const server = await startServer({
    "/index.html": { body, headers: { "content-security-policy": policy } },
  });
  t.after(server.close);
  const { page, problems, requests } = await open(t, { url: server.url });
  const loads = () => requests.filter((request) => request.endsWith("data-files.js")).length;

  await choose(page, "euler.txt", Buffer.from("# Euler's own\nG = 1\nB = 1"));
  await editorOf(page).getByText("Euler's own").waitFor();
  assert.equal(loads(), 0);
  for (const name of ["method.mat", "method.npz", "method.xlsx"]) {
    await drop(page, name);
    await assertShown(page, name);
  }
  assert.equal(loads(), 1);
  assert.deepEqual(problems, []);
});

test("a page on disk opens data files too, and a refused file leaves the text", async (t) => {
  const { page, problems } = await open(t, { url: pathToFileURL(join(dist, "index.html")).href });
  await choose(page, "method.xlsx");
  await assertShown(page, "method.xlsx");
  await choose(page, "date.xlsx");
  await page.getByRole("alert").getByText("turned the entry into a date").waitFor();
  await choose(page, "paper.pdf", Buffer.from("%PDF-1.7\n"));
  await page.getByRole("alert").getByText("Cannot read paper.pdf: it is a PDF").waitFor();
  await assertShown(page, "method.xlsx");
  assert.deepEqual(problems, []);
});

test("a script that failed to load is tried again", async (t) => {
  const { page } = await open(t);
  await page.route("**/data-files.js", (route) => route.abort(), { times: 1 });
  await choose(page, "method.mat");
  await page.getByRole("alert").getByText("data-files.js could not be loaded").waitFor();
  await choose(page, "method.mat");
  await assertShown(page, "method.mat");
});

test("neither the element nor the page's own script holds the converters", () => {
  const scripts = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"));
  const holders = scripts.filter((name) => readFileSync(join(dist, name), "utf8").includes("fortran_order"));
  assert.deepEqual(holders, ["data-files.js"]);
});
