// Files that are dropped on the page or opened from it.
import { fileReader } from "#peerstab/files/file-reader";
import { notationOfFile } from "#peerstab/files/notation";
import type { Notation } from "#peerstab/types/report";
import { loadConverters } from "./load-converters.js";

const inputFromFile = fileReader(loadConverters);

/** Far above the reader's own limit, which gives the precise refusal; this one protects the editor. */
const largestFile = 16 * 2 ** 20;

/** Throws an Error with a message for the user. */
export async function readFile(files: File[]): Promise<{ text: string; notation?: Notation }> {
  if (files.length !== 1) throw new Error("Open one file at a time.");
  const [file] = files;
  if (file.size > largestFile) throw new Error(`${file.name} is too large: a method's text may have 1 MB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. Is it a folder?`);
  });
  const { text, language } = await inputFromFile(new Uint8Array(bytes), file.name);
  return { text, notation: notationOfFile(file.name, language) };
}

export function acceptDroppedFiles(open: (files: File[]) => void): void {
  const highlight = (on: boolean) => document.body.classList.toggle("dropping", on);
  // Capturing keeps the editor from inserting the file itself, in the wrong encoding.
  const onFiles = (type: "dragover" | "drop", handle: (files: File[]) => void) =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        highlight(type === "dragover");
        handle([...event.dataTransfer.files]);
      },
      { capture: true },
    );
  onFiles("dragover", () => {});
  onFiles("drop", open);
  addEventListener("dragleave", (event) => event.relatedTarget || highlight(false));
}
