// What the Construct view remembers between visits.
import type { Values } from "./kinds.js";

export interface Choices {
  kind?: string;
  /** By kind, for those whose fields were changed. */
  values: Record<string, Values | undefined>;
}

const key = "peerstab.construct.1";

const isValues = (values: unknown) =>
  values instanceof Object && Object.values(values).every((value) => typeof value === "string");

export function loadChoices(): Choices {
  try {
    const { kind, values } = JSON.parse(localStorage.getItem(key) ?? "{}");
    return { kind, values: Object.values(values).every(isValues) ? values : {} };
  } catch {
    return { values: {} };
  }
}

export function saveChoices(choices: Choices): void {
  try {
    localStorage.setItem(key, JSON.stringify(choices));
  } catch {
    // The view works without storage.
  }
}
