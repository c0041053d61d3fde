// The role of each matrix in the text, for a source that uses the letters differently.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import type { CheckOptions, Family, Reading } from "#peerstab/types/report";
import { fold } from "../views/index.js";
import { type SetOptions, valueOf } from "./options.js";

const peerRoles = {
  G: "implicit coefficients",
  H: "inverse of G",
  B: "previous stages",
  A: "previous derivatives",
  K: "derivatives in A Yₙ = B Yₙ₋₁ + hK F",
  c: "nodes",
  Z: "weight",
  W: "weight",
  Zhat: "transformed weight",
  What: "transformed weight",
  Ztilde: "Nordsieck weight",
  Wtilde: "Nordsieck weight",
};

const rolesByFamily: Record<Family, Record<string, string>> = {
  peer: peerRoles,
  "runge-kutta": { A: "stage coefficients", b: "output weights", c: "nodes" },
  "general-linear": {
    A: "derivatives to stages",
    U: "inputs to stages",
    B: "derivatives to outputs",
    V: "inputs to outputs",
    c: "nodes",
  },
  multistep: { alpha: "coefficients of y", beta: "coefficients of f" },
};

function roleChoices(family: Family, chosen: string): TemplateResult {
  const own = rolesByFamily[family];
  const all = Object.values(rolesByFamily).flatMap(Object.keys);
  const others = [...new Set([...all, chosen])].filter((role) => role && !Object.hasOwn(own, role));
  const option = (role: string, label: string) =>
    html`<option value=${role} .selected=${live(role === chosen)}>${label}</option>`;
  return html`${Object.entries(own).map(([role, meaning]) => option(role, `${role}: ${meaning}`))}
    ${option("", "not used")}
    <optgroup label="In other families">${others.map((role) => option(role, role))}</optgroup>`;
}

/**
 * `reading` is the last one that succeeded: swapping two roles passes through an error, and the way
 * back must stay open. Text that was never read has no list, so a name can be typed too.
 */
export function rolesView(reading: Reading | undefined, options: CheckOptions, set: SetOptions) {
  const assigned = options.roles ?? {};
  const family = reading?.family ?? "peer";
  const found = (reading?.roles ?? []).slice(0, 40).map(({ name, role }): [string, string] => [name, role]);
  const roles = new Map([...found, ...Object.entries(assigned)]);
  const assign = (name: string, role: string) => set({ roles: { ...assigned, [name]: role } });
  const add = (event: SubmitEvent) => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    assign(String(form.get("name")).trim(), String(form.get("role")));
  };
  const row = ([name, role]: [string, string]) =>
    html`<label>
      <code>${name}</code> is
      <select aria-label="Role of ${name}" @change=${(event: Event) => assign(name, valueOf(event))}>
        ${roleChoices(family, role)}
      </select>
    </label>`;
  const changed = Object.keys(assigned).length;
  const content = () =>
    html`<div class="roles">${[...roles].map(row)}</div>
      ${
        reading
          ? nothing
          : html`<form class="actions" @submit=${add}>
              <input name="name" size="6" required placeholder="Name" aria-label="A name in the text" />
              <select name="role" aria-label="Its role">
                ${roleChoices(family, "G")}
              </select>
              <button>Assign</button>
            </form>`
      }`;
  return html`${fold("Reassign the role of a matrix", content)}
  ${
    changed
      ? html`<p class="note" data-reassigned>
          You reassigned ${Object.keys(assigned).join(", ")}.
          <button type="button" class="link" @click=${() => set({ roles: undefined })}>
            Reset the roles
          </button>
        </p>`
      : nothing
  }`;
}
