// The page as a user handles it.
import { after, before } from "node:test";

import { launchChromium, newPage, startServer } from "./browser.js";

export const editorOf = (page) => page.getByRole("textbox", { name: "The method's coefficients" });

/** Waits until nothing more is to come for the current text. */
export async function settled(page) {
  await page.locator('#verify [data-phase="done"]').waitFor();
  await page.locator("#verify peerstab-kernel [aria-busy]").first().waitFor({ state: "detached" });
}

/** Replaces the text as the clipboard would, without waiting for the check. */
export async function startPaste(page, text) {
  await editorOf(page).press("ControlOrMeta+a");
  await editorOf(page).evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export async function paste(page, text) {
  await startPaste(page, text);
  await settled(page);
}

export const openOptions = (page) => page.locator(".all-options").evaluate((fold) => (fold.open = true));

export const verdictOf = (page) => page.locator("#verify [data-verdict]").getAttribute("data-verdict");
export const textOf = async (locator) => (await locator.innerText()).replace(/\s+/g, " ").trim();
export const attributes = (locator, name) =>
  locator.evaluateAll((elements, name) => elements.map((element) => element.getAttribute(name)), name);

/** By how many pixels the page is wider than its window. */
export const overflowOf = (page) =>
  page.evaluate(() => Math.max(0, document.body.scrollWidth - document.documentElement.clientWidth));

/** One browser and server for a test file. Gives a function that opens the page for a test. */
export function usePage() {
  let browser, server;
  before(async () => ([browser, server] = await Promise.all([launchChromium(), startServer()])));
  after(() => Promise.all([browser?.close(), server?.close()]));
  return async (t, { url = server.url, prepare, ...options } = {}) => {
    const opened = await newPage(t, browser, options);
    if (prepare) await opened.page.addInitScript(prepare);
    await opened.page.goto(url);
    await settled(opened.page);
    return { ...opened, url };
  };
}
