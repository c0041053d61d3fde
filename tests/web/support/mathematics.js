// How the report on the example singly-implicit-4 is set. For Playwright and Puppeteer alike.
import assert from "node:assert/strict";

export function withoutMathsFont() {
  for (const font of ["text", "math"])
    document.documentElement.style.setProperty(`--peerstab-${font}-font`, "serif");
}

function measure() {
  const boxOf = (node, start = 0, end = node.length) => {
    const range = new Range();
    range.setStart(node, start);
    range.setEnd(node, end);
    return range.getBoundingClientRect();
  };
  const textIn = (element) =>
    [...element.childNodes].find((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
  const sentence = document.querySelector("[data-verdict] .summary");
  const { lineHeight, fontSize } = getComputedStyle(sentence);
  const exponent = sentence.querySelector("sup");
  const [raised, base] = [exponent, exponent.parentNode.previousElementSibling].map((part) =>
    boxOf(textIn(part)),
  );
  const points = [...document.querySelectorAll('[data-name="B"] mtr > mtd:first-of-type > mn')].map(
    (number) => {
      const text = textIn(number);
      return boxOf(text, text.data.indexOf("."), text.data.indexOf(".") + 1).left;
    },
  );
  const lines = sentence.offsetHeight / parseFloat(lineHeight);
  const middle = ({ top, bottom }) => (top + bottom) / 2;
  return {
    rise: (middle(base) - middle(raised)) / parseFloat(fontSize),
    spread: Math.abs(lines - Math.round(lines)),
    points,
  };
}

export async function assertWellSet(page) {
  const { rise, spread, points } = await page.evaluate(measure);
  assert.ok(rise > 0.15 && rise < 0.5, `the exponent rises by ${rise} em`);
  assert.ok(spread < 0.08, `its line grows by ${spread}`);
  assert.equal(points.length, 4);
  assert.ok(Math.max(...points) - Math.min(...points) < 1, `the points are at ${points}`);
}
