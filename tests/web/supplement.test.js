// The exported file, opened from disk with no network.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";

import { check, exportScript, version } from "peerstab";

import { folderWith, peerstab } from "../wasm/support/command.js";
import { methods } from "../wasm/support/methods.js";
import { assertAccessible, dist, download, launchChromium, newPage } from "./support/browser.js";
import { drawn, hostile, onDisk, verdicts } from "./support/element.js";

let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

const sample = pathToFileURL(join(dist, "supplement.html")).href;

function exported(t, files, ...flags) {
  const { status, stdout, stderr } = peerstab(["export", "html", ...Object.keys(files), ...flags], {
    cwd: folderWith(t, files),
  });
  assert.equal(status, 0, stderr);
  return stdout;
}

async function openOffline(t, url, options) {
  const opened = await newPage(t, browser, { offline: true, ...options });
  await opened.page.goto(url);
  return opened;
}

const summaryRows = async (page) =>
  (await page.locator("peer-stability-summary tbody tr").allInnerTexts()).map((row) =>
    row.split("\t").slice(1).join(" | "),
  );

const reportsOn = (page) =>
  page.locator("peer-stability").evaluateAll((all) => all.map((host) => host.report));

test("the sample verifies the paper's four methods from their stored certificates, without a search", async (t) => {
  const { page, problems, requests } = await newPage(t, browser, { offline: true });
  await page.addInitScript(() => {
    window.calls = [];
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply(post, worker, [message]) {
        if (message.operation === "check") window.calls.push(message.inputs[1].search);
        post.call(worker, message);
      },
    });
  });
  await page.goto(sample);
  assert.deepEqual(await verdicts(page, 4), ["a-stable", "a-stable", "a-stable", "a-stable-within-rounding"]);
  assert.deepEqual(await page.evaluate(() => window.calls), Array(4).fill(false));
  const reports = await reportsOn(page);
  const certificates = reports.map(({ typed, restored }) => typed.certificate ?? restored.certificate);
  assert.deepEqual(
    certificates.map(({ rank }) => rank),
    [3, 6, 3, 6],
  );
  assert.equal(certificates[3].source, "report");
  assert.deepEqual(
    reports.flatMap(({ discrepancies }) => discrepancies),
    [],
  );

  assert.deepEqual((await summaryRows(page)).slice(2), [
    "3 | 2 | A-stable | 90° | yes | yes",
    "4 | 3* | A-stable within rounding | 90°* | yes* | yes",
  ]);

  const last = page.locator("peer-stability").last();
  for (const panel of ["kernel", "plots"]) await last.locator(`[data-panel="${panel}"] > summary`).click();
  await drawn(last, "range");
  assert.deepEqual(requests, [sample]);
  assert.deepEqual(problems, []);
  await assertAccessible(page, ["serious", "critical"]);
});

test("a referee gets the version, the DOI, each method's files, and the proof in print", async (t) => {
  const files = { "exact.txt": methods.searched, "rounded.txt": methods.rounded };
  const { page } = await openOffline(
    t,
    onDisk(t, exported(t, files, "--doi", "https://doi.org/10.1000/a%3Cb"), {}),
  );
  await verdicts(page, 2);
  assert.equal(
    await page.locator(".origin").innerText(),
    `Supplement to doi:10.1000/a<b. Made with peerstab ${version}.`,
  );
  assert.equal(await page.locator(".origin a").getAttribute("href"), "https://doi.org/10.1000/a%3Cb");
  const [exact, rounded] = await page.locator("peer-stability").all();
  const report = await check(methods.searched);
  const saved = (name) => download(exact.getByRole("button", { name }));
  assert.deepEqual(JSON.parse((await saved("JSON report")).text), report);
  assert.deepEqual(await saved("SymPy"), {
    name: `recheck-${report.fingerprint}.py`,
    text: exportScript(report, "sympy"),
  });

  // A browser does not wait before it prints, so all of this must be there while it is still folded.
  const plots = page.locator('figure[aria-busy="false"] svg');
  await plots.nth(5).waitFor({ state: "attached" });
  assert.equal(await page.locator("[data-pivot]:visible").count(), 0);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  for (const [selector, count] of Object.entries({
    '[data-name="Z"]': 1,
    "[data-pivot]": 6,
    "[data-origin]": 3,
    "figure svg": 3,
  }))
    assert.equal(await exact.locator(selector).filter({ visible: true }).count(), count, selector);
  const printed = await rounded.locator(".frame").innerText();
  assert.match(printed, /too long to print/);
  assert.doesNotMatch(printed, /stored report|Notation|weights given fail/i);
});

test("without WebAssembly it blames the browser, and still hands out the proof", async (t) => {
  const { page } = await newPage(t, browser, { offline: true });
  await page.addInitScript(() => delete window.WebAssembly && delete window.Worker);
  await page.goto(sample);
  const [first] = await verdicts(page, 4);
  assert.match(first, /^This browser could not run the check\s+That says nothing about the method/);
  assert.match((await summaryRows(page))[0], /A-stable.* this browser could not/);
  const { text } = await download(page.getByRole("button", { name: "JSON report" }).first());
  assert.deepEqual((await check(text)).discrepancies, []);
  await assertAccessible(page, ["serious", "critical"]);
});

test("without JavaScript the coefficients and weights are readable, and the verdict is only a claim", async (t) => {
  const { page } = await openOffline(t, sample, { javaScriptEnabled: false });
  const first = await page.locator("section").first().innerText();
  for (const text of ["20/29", "37/29", "841/80", "The stored claim, not checked here", "Fingerprint"])
    assert.ok(first.includes(text), text);
  assert.match(await page.locator("section").last().innerText(), /0\.5544770574/);
  assert.equal(await page.locator("[data-verdict]").count(), 0);
  assert.match((await summaryRows(page))[0], /no: a stored claim$/);

  await page.goto(onDisk(t, exported(t, { "bdf3.txt": methods.bdf3 }), {}));
  const text = await page.locator("section").innerText();
  assert.match(text, /linear multistep method\s+alpha =\s+-2\/11\s+9\/11/);
  assert.match(text, /stored witness: the point with Re z = -/);
});

test("flags and caveats are the same when the file is opened, and stand first without JavaScript", async (t) => {
  const files = {
    "typo.txt": methods.rounded.replace("0.2616450399", "0.2617450399"),
    "few-digits.txt": "A = [0.2929, 0; 0.7071, 0.2929]\nb = [0.7071, 0.2929]",
    "approximated.txt": "G = [exp(-1) + 1]\nB = [1]",
    "caveat.txt": `# Only in a comment:\n# G = [1]\n# B = [1]`,
    "clean.txt": methods.rounded,
  };
  const expected = [];
  for (const text of Object.values(files)) expected.push(await check(text));
  assert.deepEqual(
    expected.map(({ flags, reading }) => flags.length + reading.caveats.length > 0),
    [true, true, true, true, false],
  );
  const url = onDisk(t, exported(t, files), {});
  const { page } = await openOffline(t, url);
  await verdicts(page, expected.length);
  const gist = ({ verdict, flags, fingerprint, reading }) => [verdict, flags, fingerprint, reading.caveats];
  assert.deepEqual((await reportsOn(page)).map(gist), expected.map(gist));
  assert.equal(await page.locator('[slot="claim"]:visible').count(), 0);

  const { page: plain } = await openOffline(t, url, { javaScriptEnabled: false });
  for (const [k, { cautions, reading }] of expected.entries()) {
    const [first, ...rest] = (await plain.locator("peer-stability").nth(k).innerText()).split("\n");
    for (const { title } of cautions) assert.ok(first.toLowerCase().includes(title.toLowerCase()), first);
    for (const caveat of reading.caveats) assert.equal(rest[cautions.length], caveat);
  }
});

test("a report that was exchanged for another method's gets no verdict", async (t) => {
  const other = JSON.stringify(await check(methods.given));
  const honest = exported(t, { "a.txt": methods.bdf3 });
  const changed = honest.replace(/(?<=<script type="application\/json">).*?(?=<\/script>)/, () => other);
  const { page } = await openOffline(t, onDisk(t, changed, {}));
  assert.match((await verdicts(page))[0], /fingerprint/);
  assert.match((await summaryRows(page))[0], /^(– \| )+no verdict$/);
  assert.equal(await page.getByRole("button", { name: "JSON report" }).count(), 0);
  assert.equal(await page.locator('[data-verdict], [slot="claim"]:visible').count(), 0);
});

test("every kind of proof survives the export, and users' text stays text", async (t) => {
  const files = {
    "searched.txt": `# ${hostile}\r\n${methods.searched}`,
    "bdf3.txt": `\n${methods.bdf3}`,
    "pole.txt": methods.pole,
    "jordan.txt": methods.notZeroStable,
    "coarse.txt": "G = [0.49995]\nB = [1]\nA = [0.50005]",
  };
  const title = `${hostile}\nsecond line`;
  const flags = [
    "--title",
    title,
    "--author",
    hostile,
    "--author",
    "B",
    "--name",
    hostile,
    "--angle",
    "--tolerance",
    "1e-4",
  ];
  const { page, problems } = await openOffline(t, onDisk(t, exported(t, files, ...flags), {}));
  const expected = [];
  for (const text of Object.values(files))
    expected.push((await check(text, { tolerance: "1e-4", search: false })).verdict);
  assert.deepEqual(await verdicts(page, 5), expected);
  assert.equal(new Set(expected).size, 3);

  const reports = await reportsOn(page);
  assert.deepEqual(
    reports.flatMap(({ discrepancies }) => discrepancies),
    [],
  );
  assert.equal(reports[0].typed.certificate.source, "report");
  assert.match(reports[1].typed.angle.lower, /^86\.03/);
  assert.equal(await page.locator("h1").textContent(), title);
  assert.equal(await page.locator(".authors").textContent(), `${hostile}, B`);
  assert.deepEqual((await page.locator("section > h2").allTextContents()).slice(0, 2), [hostile, "bdf3.txt"]);
  assert.deepEqual(await page.locator("section > details > pre").allTextContents(), Object.values(files));
  assert.equal(await page.evaluate(() => window.injected), undefined);
  assert.deepEqual(problems, []);
});

test("a forged verdict and a corrupted certificate are exposed", async (t) => {
  const honest = exported(t, { "a.txt": methods.bdf3, "b.txt": methods.searched });
  const forged = honest.replace(/(?<=<script type="application\/json">).*?(?=<\/script>)/g, (json) => {
    const report = JSON.parse(json);
    if (report.typed.certificate) report.typed.certificate.W[0][0] = "-1";
    Object.assign(report.typed, { aStable: true, witness: null });
    return JSON.stringify({ ...report, verdict: "a-stable", summary: "Forged" });
  });
  const { page } = await openOffline(
    t,
    onDisk(t, forged.replace(">not A-stable</td>", ">A-stable</td>"), {}),
  );
  assert.deepEqual(await verdicts(page, 2), ["not-a-stable", "a-stable"]);
  assert.match((await summaryRows(page))[0], /\| not A-stable.* \| not confirmed$/);
  const warnings = async (k) =>
    (await page.locator("peer-stability").nth(k).locator("[data-warning]").allInnerTexts()).join();
  assert.match(await warnings(0), /does not hold/);
  assert.match(await warnings(1), /certificate fails the exact check/);
  assert.equal((await reportsOn(page))[1].typed.certificate, null);
  assert.equal(await page.locator("peer-stability .frame").getByText("Forged").count(), 0);
});

test("one bad file stops the export, with its place", (t) => {
  const cwd = folderWith(t, { "good.txt": methods.given, "bad.txt": methods.badInput });
  const { status, stdout, stderr } = peerstab(["export", "html", "good.txt", "bad.txt"], { cwd });
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /^bad\.txt:2:/);
});
