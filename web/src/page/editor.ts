// The text box: CodeMirror, with errors, typos and skipped lines marked in place.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { diagnosticCount, setDiagnostics } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";

import { lineBreak } from "#peerstab/errors";
import { examples } from "#peerstab/examples/index";
import type { Lines } from "#peerstab/types/report";
import type { CheckState } from "../engine/check-session.js";
import type { Place } from "../views/cautions.js";
import { diagnosticsOf, spanOf } from "./diagnostics.js";
import type { Span } from "./excerpt.js";
import { excerptSpan, highlights, isWholesale, setExcerpt, setMethodLines } from "./highlights.js";

export interface Edit {
  text: string;
  pasted: boolean;
  /** Nothing of the earlier text is left. */
  wholesale: boolean;
}

/** Only a reading aid, for what the notations have in common. */
const language = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^(#(?!\s*define)|%).*/)) return "comment";
    if (stream.match(/^\p{L}\w*(?=\s*:?=)/u)) return "keyword";
    if (!stream.eatWhile(/\w/)) stream.next();
    return null;
  },
});

const highlighting = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)" },
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "bold" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", background: "var(--paper)", color: "var(--ink)" },
  "&.cm-focused": { outline: "2px solid var(--accent)" },
  ".cm-scroller": { fontFamily: "var(--code-font)", lineHeight: "1.55" },
  ".cm-content": { caretColor: "var(--ink)", padding: "0.6em 0" },
  ".cm-gutters": { background: "var(--panel)", color: "var(--muted)", border: "none" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-tooltip": { background: "var(--panel)", border: "1px solid var(--rule)", maxWidth: "32em" },
  ".cm-lintRange-error": {
    backgroundImage: "none",
    backgroundColor: "color-mix(in srgb, var(--bad) 15%, transparent)",
    textDecoration: "underline wavy var(--bad)",
    textDecorationSkipInk: "none",
  },
  ".cm-lintRange-warning": {
    backgroundImage: "none",
    backgroundColor: "color-mix(in srgb, var(--warn) 18%, transparent)",
    textDecoration: "underline wavy var(--warn)",
    textDecorationSkipInk: "none",
  },
  ".cm-lintRange-hint": { backgroundImage: "none", textDecoration: "underline dotted var(--muted)" },
});

/** Marks a change that the page made, not the user. */
const loaded = Annotation.define<boolean>();

/** The editor must count lines as the engine does, or a correction would land in the wrong one. */
const withPlainLineBreaks = (text: string) => text.replace(lineBreak, "\n");

/** Going to a method scrolls the editor alone: on a phone, the page would leave the report behind. */
const scrollWithinEditor = EditorView.scrollHandler.of((view, { head }, { y }) => {
  if (y === "start") view.scrollDOM.scrollTop = view.lineBlockAt(head).top - view.defaultLineHeight;
  return y === "start";
});

/** Lines pasted into an example are another method, and must not be mixed with it. */
const pasteOverExample = EditorView.domEventHandlers({
  paste({ clipboardData }, view) {
    const { doc, selection } = view.state;
    const isExample = examples.some(({ text }) => text.length === doc.length && text === doc.toString());
    if (isExample && selection.main.empty && clipboardData?.getData("text/plain").trim().includes("\n"))
      view.dispatch({ selection: { anchor: 0, head: doc.length } });
  },
});

export class Editor {
  private readonly view: EditorView;
  /** What the marks were last drawn for. */
  private marked: unknown[] = [];

  constructor(text: string, onEdit: (edit: Edit) => void, onSelect: () => void) {
    const reportSelection = EditorView.updateListener.of(({ selectionSet }) => selectionSet && onSelect());
    const reportEdits = EditorView.updateListener.of(({ docChanged, transactions, changes, state }) => {
      if (!docChanged || transactions.some((change) => change.annotation(loaded))) return;
      const pasted = transactions.some((change) => change.isUserEvent("input.paste"));
      onEdit({ text: state.doc.toString(), pasted, wholesale: isWholesale(changes) });
    });
    this.view = new EditorView({
      doc: withPlainLineBreaks(text),
      extensions: [
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder("Paste a method here, or drop a file.\n\nc = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)"),
        EditorView.clipboardInputFilter.of(withPlainLineBreaks),
        EditorView.contentAttributes.of({ "aria-label": "The method's coefficients", tabindex: "0" }),
        language,
        syntaxHighlighting(highlighting),
        theme,
        highlights,
        scrollWithinEditor,
        pasteOverExample,
        reportEdits,
        reportSelection,
      ],
    });
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  /** With the editor's own line breaks, in which its spans count. */
  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Nothing unless a part of the text, but not all of it, is selected. */
  get selection(): Span | undefined {
    const { doc, selection } = this.view.state;
    const { from, to } = selection.main;
    return from < to && to - from < doc.length ? { from, to } : undefined;
  }

  get excerpt(): Span | undefined {
    return this.view.state.field(excerptSpan);
  }

  /** The highlight takes the place of the selection. */
  setExcerpt(span: Span | undefined): void {
    this.view.dispatch({ effects: setExcerpt.of(span), selection: span && { anchor: span.to } });
  }

  get hasFocus(): boolean {
    return this.view.hasFocus;
  }

  focus(): void {
    this.view.focus();
  }

  scrollToLine(line: number): void {
    const { doc } = this.view.state;
    const { from } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    this.view.dispatch({ effects: EditorView.scrollIntoView(from, { y: "start" }) });
  }

  /** Undo brings the earlier text back. */
  setText(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: withPlainLineBreaks(text) },
      selection: { anchor: 0 },
      annotations: [loaded.of(true), isolateHistory.of("full")],
      scrollIntoView: true,
    });
  }

  /** `methodLines` are those of the open method, in a text that has several. */
  mark({ report, error }: Partial<CheckState>, methodLines?: Lines): void {
    const subject = [report, error, methodLines];
    if (subject.every((part, k) => part === this.marked[k])) return;
    if (methodLines !== this.marked[2]) this.view.dispatch({ effects: setMethodLines.of(methodLines) });
    this.marked = subject;
    const { state } = this.view;
    const marks = diagnosticsOf(state.doc, { report, error });
    if (marks.length > 0 || diagnosticCount(state) > 0) this.view.dispatch(setDiagnostics(state, marks));
  }

  locate(place: Place): void {
    const { from, to } = spanOf(this.view.state.doc, place);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  textAt(place: Place): string {
    const { from, to } = spanOf(this.view.state.doc, place);
    return this.view.state.sliceDoc(from, to);
  }

  /** An edit like the user's own, and one step for undo. The focus comes here, where undo works. */
  replace(place: Place, insert: string): void {
    const span = spanOf(this.view.state.doc, place);
    this.view.dispatch({
      changes: { ...span, insert },
      selection: { anchor: span.from + insert.length },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    this.view.focus();
  }
}
