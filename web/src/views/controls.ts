// Small controls that the views share.
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";

/** Harmless when the script is loaded twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/** Renders into its own children, so that it takes the styles of the page or shadow root around it. */
export class LightElement extends LitElement {
  protected override createRenderRoot() {
    return this;
  }
}

class Fold extends AsyncDirective {
  private open = false;

  render(summary: unknown, content: () => unknown): TemplateResult {
    const toggle = (event: Event) => {
      this.open = (event.target as HTMLDetailsElement).open;
      this.setValue(this.render(summary, content));
    };
    return html`<details @toggle=${toggle}>
      <summary>${summary}</summary>
      ${this.open ? content() : nothing}
    </details>`;
  }
}

/** A disclosure whose content costs nothing while it is closed. */
export const fold = directive(Fold);

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http and sandboxed frames have no clipboard API.
    let copied = false;
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
      copied = true;
    };
    document.addEventListener("copy", fill);
    document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

class CopyButton extends AsyncDirective {
  private outcome = "";

  /** Without `text` there is nothing to copy yet. */
  render(label: string, text?: () => string): TemplateResult {
    const show = (outcome: string) => {
      this.outcome = outcome;
      this.setValue(this.render(label, text));
    };
    const copy = async () =>
      text && show((await copyText(text())) ? "Copied" : "The browser refused to copy");
    return html`<span class="copy">
      <button type="button" ?disabled=${!text} @click=${copy} @blur=${() => queueMicrotask(() => show(""))}>
        ${label}
      </button>
      <span role="status">${this.outcome}</span>
    </span>`;
  }
}

export const copyButton = directive(CopyButton);

/** Laying out a very long text would hold up the page. */
export const abridged = (text: string, length: number) =>
  text.length > length ? `${text.slice(0, length)} … (copy for the rest)` : text;

/** Text to read or select, with a button that copies it. */
export const copyableText = (text: string, label = "Copy") =>
  html`<pre tabindex="0">${abridged(text, 20_000)}</pre>
    ${copyButton(label, () => text)}`;

export function saveFile(name: string, text: string, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** "1 stage", "3 stages". */
export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
