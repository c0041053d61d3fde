// What the editor highlights: the lines of the open method, and the excerpt that is checked.
import {
  type ChangeDesc,
  type EditorState,
  type Extension,
  RangeSetBuilder,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

import type { Lines } from "#peerstab/types/report";
import type { Span } from "./excerpt.js";

export const setMethodLines = StateEffect.define<Lines | undefined>();
export const setExcerpt = StateEffect.define<Span | undefined>();

const methodLine = Decoration.line({ class: "cm-method-line" });
const excerptMark = Decoration.mark({ class: "cm-excerpt" });

function decorate({ doc }: EditorState, [first, last]: Lines): DecorationSet {
  const lines = new RangeSetBuilder<Decoration>();
  for (let line = Math.max(1, first); line <= Math.min(last, doc.lines); line++) {
    lines.add(doc.line(line).from, doc.line(line).from, methodLine);
  }
  return lines.finish();
}

const methodLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lines, { effects, changes, state }) {
    const effect = effects.find((candidate) => candidate.is(setMethodLines));
    if (!effect) return lines.map(changes);
    return effect.value ? decorate(state, effect.value) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Nothing of the earlier text is left. */
export function isWholesale(changes: ChangeDesc): boolean {
  let kept = 0;
  changes.iterGaps((_from, _to, length) => (kept += length));
  return kept === 0;
}

/** It follows the edits, and takes in what is typed at its ends. */
export const excerptSpan = StateField.define<Span | undefined>({
  create: () => undefined,
  update(span, { effects, changes }) {
    const effect = effects.find((candidate) => candidate.is(setExcerpt));
    if (effect) return effect.value;
    if (!span || changes.empty) return span;
    const [from, to] = [changes.mapPos(span.from, -1), changes.mapPos(span.to, 1)];
    return from < to && !isWholesale(changes) ? { from, to } : undefined;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (span) =>
      Decoration.set(span ? excerptMark.range(span.from, span.to) : []),
    ),
});

export const highlights: Extension = [
  methodLines,
  excerptSpan,
  EditorView.theme({
    ".cm-method-line": {
      backgroundColor: "color-mix(in srgb, var(--accent) 9%, transparent)",
      boxShadow: "inset 3px 0 var(--accent)",
    },
    ".cm-excerpt": { backgroundColor: "color-mix(in srgb, var(--warn) 12%, transparent)" },
  }),
];
