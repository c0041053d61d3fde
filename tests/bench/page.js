// `node tests/bench/page.js [RUNS]`, after a build: how fast the page feels, in Chromium on loopback.
import { findExample } from "../../wasm/lib/examples/index.js";
import { launchChromium, startServer } from "../web/support/browser.js";
import { editorOf, paste, settled } from "../web/support/page.js";

const runs = Number(process.argv[2] ?? 5);

/** Runs in the page. A time counts up to the first frame that shows the result. */
function observe() {
  const whenShown = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  window.firstVerdict = whenShown("[data-verdict]");
  const timePaste = () => {
    const start = performance.now();
    window.pasteToRank = whenShown(".sections:not([inert]) [data-rank]").then((end) => end - start);
  };
  addEventListener("paste", timePaste, { capture: true });
  window.longTasks = [];
  const record = (list) => window.longTasks.push(...list.getEntries().map(({ duration }) => duration));
  new PerformanceObserver(record).observe({ type: "longtask" });
}

async function open(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } });
  await page.addInitScript(observe);
  await page.goto(url);
  return page;
}

const idle = (page) => page.waitForTimeout(500);

async function firstVerdict(url) {
  // A new browser has nothing cached; the pause lets it finish starting.
  const browser = await launchChromium();
  try {
    await idle(await browser.newPage());
    return await (await open(browser, url)).evaluate(() => window.firstVerdict);
  } finally {
    await browser.close();
  }
}

async function pasteToRank(page, text) {
  await paste(page, "c = [1]\nG = [0]");
  await idle(page);
  await paste(page, text);
  return page.evaluate(() => window.pasteToRank);
}

/** Types and deletes a line at two speeds: checks are cancelled, fail, and are drawn again in full. */
async function longestTaskWhileTyping(page, text) {
  await paste(page, text);
  await idle(page);
  await editorOf(page).press("ControlOrMeta+End");
  await page.evaluate(() => (window.longTasks = []));
  const line = "\nk = 1";
  for (const delay of [60, 400]) {
    await page.keyboard.type(line, { delay });
    for (let i = 0; i < line.length; i++) await page.keyboard.press("Backspace", { delay });
    await settled(page);
    await idle(page);
  }
  return Math.max(0, ...(await page.evaluate(() => window.longTasks)));
}

async function print(name, measure) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await measure());
  times.sort((a, b) => a - b);
  // The browser reports only tasks of 50 ms or more.
  const cell = (time) => (time === 0 ? "< 50" : time.toFixed(0));
  console.log(`| ${name} | ${cell(times[Math.floor(runs / 2)])} | ${cell(times.at(-1))} |`);
}

const server = await startServer();
console.log(`| Page, ${runs} runs | Median (ms) | Worst (ms) |\n| --- | ---: | ---: |`);
await print("Opening to the first verdict", () => firstVerdict(server.url));

const browser = await launchChromium();
try {
  const page = await open(browser, server.url);
  await settled(page);
  for (const name of ["singly-implicit-3", "parallel-3", "parallel-4"]) {
    await print(`Paste to kernel view, ${name}`, () => pasteToRank(page, findExample(name).text));
  }
  for (const name of ["parallel-4", "depth-2", "singly-implicit-8"]) {
    await print(`Longest task while typing, ${name}`, () =>
      longestTaskWhileTyping(page, findExample(name).text),
    );
  }
} finally {
  await Promise.all([browser.close(), server.close()]);
}
