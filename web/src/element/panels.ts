// The folded parts of an element's report, and what of them is printed.
import { html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import { repeat } from "lit/directives/repeat.js";

import type { Report } from "#peerstab/types/report";
import { plotsView } from "../plots/index.js";
import { reportSections } from "../views/index.js";
import { sharedClient } from "./engine.js";

interface Host extends ReactiveControllerHost {
  panels?: string | null;
  open?: string | null;
  printsAll: boolean;
}

const printEvents = ["beforeprint", "afterprint"];

const namesIn = (list: string) =>
  list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);

export class Panels implements ReactiveController {
  private readonly toggled = new Map<string, boolean>();
  private printing = false;

  private readonly onPrint = ({ type }: Event) => {
    this.printing = type === "beforeprint";
    this.host.requestUpdate();
  };

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  hostConnected(): void {
    for (const type of printEvents) addEventListener(type, this.onPrint);
  }

  hostDisconnected(): void {
    for (const type of printEvents) removeEventListener(type, this.onPrint);
  }

  forgetToggles(): void {
    this.toggled.clear();
  }

  view(report: Report) {
    const { panels, open, printsAll } = this.host;
    const all = [
      ...reportSections(report, sharedClient).map((section) => ({
        ...section,
        id: section.id === "certificate" ? "kernel" : section.id,
      })),
      { id: "plots", title: "Plots", body: plotsView(report, sharedClient) },
    ];
    const chosen = all.filter(({ id }) => panels == null || namesIn(panels).includes(id));
    const startsOpen = (id: string) => open != null && (!open || namesIn(open).includes(id));
    return repeat(
      chosen,
      ({ id }) => id,
      ({ id, title, body }) => {
        // On paper nothing can be opened, and a verdict must not stand without its method.
        const forPrint = this.printing && (printsAll || id === "method");
        const isOpen = forPrint || (this.toggled.get(id) ?? startsOpen(id));
        const onToggle = (event: Event) => {
          if (forPrint) return;
          this.toggled.set(id, (event.target as HTMLDetailsElement).open);
          this.host.requestUpdate();
        };
        // Printing does not wait for the engine, so what it needs is computed in advance.
        return html`<details class="panel" data-panel=${id} .open=${isOpen} @toggle=${onToggle}>
          <summary>${title}</summary>
          ${isOpen || printsAll ? body : nothing}
        </details>`;
      },
    );
  }
}
