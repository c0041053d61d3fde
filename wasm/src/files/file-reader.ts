// Passes text files on, and loads the converters only for a data file.
import { errorReport, messageOf, PeerstabError } from "../errors.js";
import { type DataFormat, recognise } from "./recognise.js";

export interface FileInput {
  text: string;
  /** The language of a converted text, where it is known. The file's extension then says nothing about it. */
  language?: "plain" | "python" | "julia" | "matlab";
}

export interface Converters {
  convert(format: DataFormat, bytes: Uint8Array, fileName?: string): Promise<FileInput>;
}

/** The page has its own way to load a script, since it may be opened from disk. */
export function fileReader(loadConverters: () => Promise<Converters>) {
  return async (bytes: Uint8Array, name?: string): Promise<FileInput> => {
    try {
      const content = recognise(bytes, name);
      if ("text" in content) return content;
      return await (await loadConverters()).convert(content.format, bytes, name?.split(/[/\\]/).at(-1));
    } catch (failure) {
      const message = `Cannot read ${name ?? "the file"}: ${messageOf(failure)}.`;
      throw new PeerstabError(errorReport("input", message));
    }
  };
}
