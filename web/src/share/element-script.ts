import type { ElementScript } from "#peerstab/export/html/supplement";

/** The hash of dist/peerstab.js, which the build puts in. */
declare const PEERSTAB_INTEGRITY: string;

export const integrity = PEERSTAB_INTEGRITY;

/** A page opened from disk may not fetch, but may run a script, and this one then only gives its own text. */
function loadSource(): Promise<string | undefined> {
  const tag: HTMLScriptElement & { peerstabSource?: string } = document.createElement("script");
  tag.toggleAttribute("data-source-only");
  tag.src = "peerstab.js";
  return new Promise((resolve) => {
    tag.onload = tag.onerror = () => {
      tag.remove();
      resolve(tag.peerstabSource);
    };
    document.head.append(tag);
  });
}

/** A supplement's policy names the hash, so it would not run any other script. */
async function matchesHash(source: string): Promise<boolean> {
  // Plain http has no digests.
  if (!crypto.subtle) return true;
  const digest = await crypto.subtle.digest("SHA-384", new TextEncoder().encode(source));
  return integrity === `sha384-${btoa(String.fromCharCode(...new Uint8Array(digest)))}`;
}

export async function loadElementScript(): Promise<ElementScript> {
  const source = await loadSource();
  if (!source) throw new Error("The file peerstab.js could not be loaded. It belongs beside this page.");
  if (!(await matchesHash(source))) {
    throw new Error("The file peerstab.js is from another version than this page. Reload the page.");
  }
  return { source, integrity };
}
