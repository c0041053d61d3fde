// What the page remembers between visits.
import type { InputOptions } from "#peerstab/input-options";
import { noParameter } from "./parameter.js";
import { recall, remember } from "./tab-storage.js";

export interface Draft {
  text: string;
  options: InputOptions;
  /** The user wrote or changed the text, so it may exist nowhere else. */
  edited: boolean;
  /** The tolerance that the page offered for these digits, if the user took it. */
  offeredTolerance?: string;
}

export interface Drafts {
  shown: Draft;
  /** The user's own text, while an example, a file or a link has taken its place. */
  own?: Draft;
}

const key = "peerstab.drafts.1";

export function isDraft<Kind extends Draft>(value: Partial<Kind> | undefined): value is Kind {
  return typeof value?.text === "string" && typeof value.options === "object" && value.options !== null;
}

export function loadDrafts(): Drafts | undefined {
  const { shown, own } = (recall(key) ?? {}) as Partial<Drafts>;
  return isDraft(shown) ? { shown, own: isDraft(own) ? own : undefined } : undefined;
}

/** False if the browser forbids storage or has no room. */
export const saveDrafts = (drafts: Drafts): boolean => remember(key, drafts);

/** Shows `next`, and sets aside what the user wrote. */
export function replaceShown({ shown, own }: Drafts, next: Draft): Drafts {
  const keep = shown.edited && shown.text.trim() !== "" ? shown : own;
  return { shown: next, own: keep?.text === next.text ? undefined : keep };
}

/** These belong to the text they were chosen for. A coarse tolerance could forgive the next method too much. */
export function withoutChoicesForText({ text, options, edited, offeredTolerance }: Draft): Draft {
  const tolerance = options.tolerance === offeredTolerance ? undefined : options.tolerance;
  const dropped = { roles: undefined, method: undefined, notation: undefined, ...noParameter };
  return { text, options: { ...options, ...dropped, tolerance }, edited };
}
