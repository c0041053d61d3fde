// Elements by their local names: writers choose the prefixes freely.
import { decodeText } from "./file-text.js";
import { parseXml, XmlElement } from "./libraries.js";
import { expectIntact } from "./refusal.js";

export type { XmlElement };

const localName = (name: string) => name.slice(name.indexOf(":") + 1);

export function rootOf(bytes: Uint8Array): XmlElement {
  const { root } = parseXml(decodeText(bytes));
  expectIntact(root);
  return root;
}

/** All elements at this path of names below `parent`. */
export function select(parent: XmlElement | undefined, ...[name, ...rest]: string[]): XmlElement[] {
  const found = (parent?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && localName(child.name) === name,
  );
  return rest.length === 0 ? found : found.flatMap((child) => select(child, ...rest));
}

export function attribute(element: XmlElement | undefined, name: string): string | undefined {
  return Object.entries(element?.attributes ?? {}).find(([key]) => localName(key) === name)?.[1];
}
