// What the Construct view remembers between visits.
import { recall, remember } from "../page/tab-storage.js";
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
  const { kind, values } = (recall(key) ?? {}) as Partial<Choices>;
  return { kind, values: values instanceof Object && Object.values(values).every(isValues) ? values : {} };
}

/** The view works without storage too. */
export const saveChoices = (choices: Choices): void => void remember(key, choices);
