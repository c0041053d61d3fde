import type { SharedInput } from "../link.js";
import { attributes, escapeHtml } from "./escape.js";

export interface SnippetSettings {
  /** The address of peerstab.js. */
  script: string;
  /** Its hash, "sha384-..". Browsers cannot check it on a page that is opened from disk. */
  integrity?: string;
  editable?: boolean;
}

/** HTML that shows this input in a <peer-stability> element. */
export function embedSnippet({ text, options }: SharedInput, settings: SnippetSettings): string {
  const { script, integrity, editable } = settings;
  const { method, notation, angle, literal, algebraic, tolerance, search, roles = {} } = options;
  const element = attributes({
    editable,
    method: method || undefined,
    notation,
    angle,
    literal,
    algebraic,
    tolerance: tolerance || undefined,
    "no-search": search === false,
    roles: Object.keys(roles).length > 0 && JSON.stringify(roles),
  });
  // Character references mean the same whatever encoding the host page has.
  return `<script${attributes({ src: script, integrity, crossorigin: integrity && "anonymous", defer: true })}></script>
<peer-stability${element}>
${escapeHtml(text.trimEnd())}
</peer-stability>
`.replace(/[\u00a0-\u{10ffff}]/gu, (character) => `&#${character.codePointAt(0)};`);
}
