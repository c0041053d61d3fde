/** Text for an element's content or a quoted attribute. A parser would turn a bare CR into LF. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"\r]/g, (character) => entities[character]);

const entities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\r": "&#13;",
};

/** JSON for a script element, which only a "<" can end or confuse. */
export const scriptJson = (value: unknown): string => JSON.stringify(value).replace(/</g, "\\u003c");

/** Attributes, each after a space. True is a bare name; false and undefined are left out. */
export function attributes(values: Record<string, string | boolean | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (typeof value === "string" ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`))
    .join("");
}
