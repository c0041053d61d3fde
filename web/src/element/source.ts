// Where an element's input comes from: its content or its `src`.
import { errorReport, messageOf, PeerstabError } from "#peerstab/errors";
import { decodeText } from "#peerstab/files/file-text";
import type { Report } from "#peerstab/types/report";

export const dataScriptOf = (host: Element): Element | null =>
  host.querySelector(':scope > script:is([type="text/plain"], [type="application/json"])');

/** The author's verdict, for a reader whose browser cannot run the check. It is no part of the input. */
const isStoredClaim = (node: Element) => node.slot === "claim";

const lineBreaking = new Set(["br", "p", "div", "pre"]);
const transparent = new Set(["code", "span"]);

/** Editors wrap lines in markup. Other markup could change the numbers, or is a "<" that swallowed text. */
function plainText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || isStoredClaim(node)) return "";
  const name = node.localName;
  const isOrdinary = node.getAttributeNames().every((attribute) => /^[a-z][\w:-]*$/.test(attribute));
  if (!isOrdinary || !(lineBreaking.has(name) || transparent.has(name))) {
    const message = `The element's text holds the markup <${name}>. Write "<" as "&lt;", or put the text in <script type="text/plain">.`;
    throw new PeerstabError(errorReport("input", message));
  }
  const inner = Array.from(node.childNodes, plainText).join("");
  return lineBreaking.has(name) ? `${inner && "\n"}${inner}\n` : inner;
}

function withoutIndentation(text: string): string {
  const lines = text.trimEnd().split("\n");
  while (lines.length > 1 && !lines[0].trim()) lines.shift();
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent)).join("\n");
}

export function contentOf(host: Element): string {
  return withoutIndentation(
    dataScriptOf(host)?.textContent ?? Array.from(host.childNodes, plainText).join(""),
  );
}

export async function fetchText(src: string, signal: AbortSignal): Promise<string> {
  try {
    const url = new URL(src, document.baseURI);
    const response = await fetch(url, { signal }).catch(() => {
      throw new Error(
        url.protocol === "file:"
          ? "a page opened from disk may not read other files. Put the method in the element's text"
          : "the request failed, or was not allowed by this page's policy or by the other server",
      );
    });
    if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
    return decodeText(new Uint8Array(await response.arrayBuffer()));
  } catch (failure) {
    throw new Error(`Cannot read "${src}": ${messageOf(failure)}.`);
  }
}

/** Unchecked: what it claims is for the engine to confirm. */
export function storedReportIn(text: string): Report | undefined {
  try {
    const stored = JSON.parse(text);
    return stored?.format && stored.typed ? stored : undefined;
  } catch {
    return undefined;
  }
}
