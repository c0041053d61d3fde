// The options of a check, and the role of each matrix in the text.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { notationKeys, notations } from "../../../wasm/src/files/notation.js";
import { asksForRange, type InputOptions } from "../../../wasm/src/input-options.js";
import type { CheckOptions, Family, Reading } from "../../../wasm/src/types/report.js";
import { fold } from "../views/index.js";
import { stepRatioOptionsView } from "./step-ratio-options.js";

/** `typing` says that more changes are likely to follow at once. */
export type SetOptions = (changes: InputOptions, typing?: boolean) => void;

const valueOf = (event: Event) => (event.target as HTMLInputElement).value.trim();

function notationView(chosen: CheckOptions["notation"], set: SetOptions): TemplateResult {
  const choose = (event: Event) => set({ notation: notationKeys.find((key) => key === valueOf(event)) });
  return html`<label title="The language of the text, where the text itself leaves that open">
    Notation
    <select name="notation" aria-label="Notation" @change=${choose}>
      <option value="" .selected=${live(!chosen)}>automatic</option>
      ${notationKeys.map(
        (key) =>
          html`<option value=${key} .selected=${live(key === chosen)}>${notations[key].label}</option>`,
      )}
    </select>
  </label>`;
}

export function optionsView(options: InputOptions, set: SetOptions): TemplateResult {
  // A range takes the digits as typed.
  const isForced = (name: string) => name === "literal" && asksForRange(options);
  const toggle = (name: "angle" | "algebraic" | "literal", label: string) =>
    html`<label>
      <input
        type="checkbox"
        name=${name}
        .checked=${live(options[name] === true || isForced(name))}
        ?disabled=${isForced(name)}
        @change=${() => set({ [name]: options[name] ? undefined : true })}
      />
      ${label}
    </label>`;
  return html`<div class="options" role="group" aria-label="Options">
    ${toggle("angle", "Prove the A(α) angle")} ${toggle("algebraic", "Search for algebraic stability")}
    ${stepRatioOptionsView(options, set)} ${toggle("literal", "Take the digits literally")}
    <label title="How far restoring a rounded method may move an entry, such as 1e-9">
      Rounding tolerance
      <input
        name="tolerance"
        size="8"
        placeholder="automatic"
        spellcheck="false"
        autocomplete="off"
        ?disabled=${options.literal || isForced("literal")}
        .value=${options.tolerance ?? ""}
        @input=${(event: Event) => set({ tolerance: valueOf(event) || undefined }, true)}
      />
    </label>
    <label title="For each exact decision, for a whole range, and for the search for weights">
      Time limit (seconds)
      <input
        name="timeLimit"
        type="number"
        min="0"
        step="any"
        placeholder="60"
        value=${options.timeLimit ?? ""}
        @input=${(event: Event) => set({ timeLimit: Number(valueOf(event)) || undefined }, true)}
      />
    </label>
    ${notationView(options.notation, set)}
  </div>`;
}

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
