import type { Converters } from "#peerstab/files/file-reader";

/** What dist/data-files.js defines. */
declare const peerstabDataFiles: Converters | undefined;

const loaded = () => (typeof peerstabDataFiles === "undefined" ? undefined : peerstabDataFiles);

/** A page opened from disk may not import a module, but may run a script. */
export async function loadConverters(): Promise<Converters> {
  if (!loaded()) {
    const tag = document.createElement("script");
    tag.src = "data-files.js";
    await new Promise((resolve) => {
      tag.onload = tag.onerror = resolve;
      document.head.append(tag);
    });
    tag.remove();
  }
  const converters = loaded();
  if (!converters) throw new Error("data-files.js could not be loaded. It belongs beside this page");
  return converters;
}
