// The methods that an author keeps for one supplement or table. The collection lasts as long as the tab.
import { defaultTitle, type SupplementMethod } from "#peerstab/export/html/supplement";

export interface Collection {
  title: string;
  authors: string;
  doi: string;
  kept: SupplementMethod[];
}

const storageKey = "peerstab-supplement-1";

function stored(): Collection {
  const empty = { title: defaultTitle, authors: "", doi: "", kept: [] };
  try {
    return { ...empty, ...JSON.parse(sessionStorage.getItem(storageKey) ?? "{}") };
  } catch {
    return empty;
  }
}

export let collection = stored();

export function changeCollection(changes: Partial<Collection>): void {
  collection = { ...collection, ...changes };
  try {
    sessionStorage.setItem(storageKey, JSON.stringify(collection));
  } catch {
    // Without storage the collection lasts until the page is left.
  }
}

export const isKept = ({ fingerprint, name }: SupplementMethod["report"]) =>
  collection.kept.some(({ report }) => report.fingerprint === fingerprint && report.name === name);
