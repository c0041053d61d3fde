import { isRange } from "../../report/stretches.js";
import type { Range } from "../../types/range.js";
import type { Report } from "../../types/report.js";
import type { SharedInput } from "../link.js";
import { fingerprintOf } from "../remarks.js";
import { claimLines, claimSlot, memberRemarks } from "./claim.js";
import { attributes, escapeHtml } from "./escape.js";

export interface SnippetSettings {
  /** The address of peerstab.js. */
  script: string;
  /** Its hash, "sha384-..". Browsers cannot check it on a page that is opened from disk. */
  integrity?: string;
  editable?: boolean;
  /** The report or range of this input. It gives the fingerprint, and the claim for a reader without the script. */
  report?: Report | Range;
}

/** Markdown leaves alone what is inside a <pre>. This keeps a page from drawing that as a box of code. */
const wrapperStyle = "padding:0;border:0;background:none;white-space:pre-wrap";

const reference = (character: string) => `&#${character.codePointAt(0)};`;

/** A snippet may also be read as plain text, and then "G(4,2) = .. looks like a typo" must define nothing. */
const claimAsComment = (report: Report | Range, options: SharedInput["options"]) =>
  claimSlot(
    claimLines(report, ...(isRange(report) ? [report.summary] : memberRemarks(options))).map(
      (line) => `# ${line.replace(/=/g, reference)}`,
    ),
  );

/**
 * Pandoc expands tabs even in a <pre>. Read as plain text, a line with a reference for a tab could be lost
 * unnoticed, so such a text is written on one line, in which no definition can be found at all.
 */
function content(text: string): string {
  const html = escapeHtml(text.trimEnd());
  return html.includes("\t") ? `\n${html}`.replace(/[\t\n=\\]/g, reference) : html;
}

/** The attributes that ask a <peer-stability> element for the same as these options. */
export function inputAttributes(options: SharedInput["options"]) {
  const { method, notation, angle, literal, algebraic, tolerance, search, roles = {} } = options;
  const { parameter, from, to, value } = options;
  return {
    method: method || undefined,
    notation,
    ...{ parameter, from, to, value },
    angle,
    "step-ratios": options.stepRatios,
    "step-ratio-interval": options.stepRatioInterval?.join(","),
    literal,
    algebraic,
    tolerance: tolerance || undefined,
    "no-search": search === false,
    roles: Object.keys(roles).length > 0 && JSON.stringify(roles),
  };
}

/** Then the claim states it, so the reader's check should too. */
const hasAngle = (report?: Report | Range) => Boolean(report && !isRange(report) && report.typed.angle);

/** HTML that shows this input in a <peer-stability> element. */
export function embedSnippet({ text, options }: SharedInput, settings: SnippetSettings): string {
  const { script, integrity, editable, report } = settings;
  const element = attributes({
    editable,
    ...inputAttributes({ ...options, angle: options.angle || hasAngle(report) }),
    fingerprint: report ? fingerprintOf(report) : options.fingerprint,
  });
  // The blank line ends a Markdown block of other HTML, which would otherwise end within the text.
  const snippet = `<script${attributes({ src: script, integrity, crossorigin: integrity && "anonymous", defer: true })}></script>

<pre style="${wrapperStyle}"><peer-stability${element}>${report ? claimAsComment(report, options) : ""}
${content(text)}
</peer-stability></pre>
`;
  // Character references mean the same whatever encoding the host page has.
  return snippet.replace(/[\u00a0-\u{10ffff}]/gu, reference);
}
