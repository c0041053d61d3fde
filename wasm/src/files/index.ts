// From the bytes of any file to input text, for the command line and the package.
import { fileReader } from "./file-reader.js";

export type { FileInput } from "./file-reader.js";
export { notationOfFile } from "./notation.js";

/** The input text of a text or data file, which is recognised by its content. Rejects with a PeerstabError. */
export const inputFromFile = fileReader(() => import("./convert.js"));
