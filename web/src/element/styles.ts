import { css } from "lit";

/** The host page's rules reach the host and pass on by inheritance, so the reset is one level further in. */
export const elementStyles = css`
  :host {
    display: block;
  }
  :host([hidden]) {
    display: none;
  }
  .frame {
    all: initial;
    display: flow-root;
    box-sizing: border-box;
    padding: 0.6em;
    border: 1px solid var(--rule);
    border-radius: 4px;
    background: var(--paper);
    color: var(--ink);
    color-scheme: inherit;
    direction: ltr;
    font: var(--peerstab-font-size, 16px) / 1.5 var(--text-font);
    visibility: inherit;
  }
  .verdict .headline {
    font-size: 1.2em;
  }
  .downloads {
    margin: 0 0 0.5em;
  }
  .panel {
    margin-inline: 0.5em;
  }
  .panel > summary {
    width: auto;
    font-size: 0.85em;
    break-after: avoid;
  }
  .panel + .panel {
    border-top: 1px solid var(--rule);
  }
  textarea {
    display: block;
    width: 100%;
    margin-bottom: 0.8em;
    padding: 0.6em 0.8em;
    border: 1px solid var(--muted);
    border-radius: 4px;
    background: var(--paper);
    color: var(--ink);
    font: 0.8em/1.5 var(--code-font);
    resize: vertical;
  }
  ::slotted([slot="claim"]) {
    display: block;
    margin: 0.5em;
  }
  .printed-input {
    display: none;
  }
  @media print {
    .frame {
      padding: 0;
      border: 0;
      background: none;
      color-scheme: light;
    }
    .panel > summary {
      list-style: none;
      color: var(--ink);
      font: bold 1em var(--text-font);
    }
    textarea {
      display: none;
    }
    .printed-input {
      display: block;
    }
  }
`;
