// From a data file to input text. This module and all that only it imports are loaded on demand.
import { definitionsText } from "./definitions.js";
import type { FileInput } from "./file-reader.js";
import { decodeText } from "./file-text.js";
import { readMat } from "./mat.js";
import { notebookInput } from "./notebook.js";
import { readNpy, readNpz } from "./npy.js";
import { readOctaveText } from "./octave-text.js";
import type { DataFormat } from "./recognise.js";
import { copyInstead, damaged, Refusal } from "./refusal.js";
import { comment } from "./safe-text.js";
import { openZip } from "./unpack.js";
import { workbookText } from "./xlsx.js";

async function zipText(bytes: Uint8Array): Promise<string> {
  const zip = await openZip(bytes);
  if (zip.names.includes("xl/workbook.xml")) return workbookText(zip);
  if (zip.names.some((name) => name.endsWith(".npy"))) return definitionsText(await readNpz(zip));
  if (zip.names.some((name) => name.startsWith("word/"))) {
    throw new Refusal(`it is a Word document. ${copyInstead}`);
  }
  if (zip.names.includes("content.xml") || zip.names.includes("xl/workbook.bin")) {
    throw new Refusal(
      `it is an OpenDocument or .xlsb file. ${copyInstead}; a workbook can also be saved as .xlsx`,
    );
  }
  throw new Refusal("it is a zip archive, but neither .npz nor .xlsx. Unpack it first");
}

async function plainText(format: Exclude<DataFormat, "notebook">, bytes: Uint8Array, fileName: string) {
  switch (format) {
    case "mat":
      return definitionsText(await readMat(bytes));
    case "octave":
      return definitionsText(readOctaveText(bytes));
    case "npy":
      return definitionsText([{ name: fileName.replace(/\.[^.]*$/, ""), value: readNpy(bytes) }]);
    case "zip":
      return zipText(bytes);
  }
}

/** Rejects with a Refusal. */
export async function convert(format: DataFormat, bytes: Uint8Array, fileName = "data"): Promise<FileInput> {
  const title = `From ${fileName}`;
  try {
    if (format === "notebook") return notebookInput(decodeText(bytes), title);
    return { text: `${comment(title)}\n${await plainText(format, bytes, fileName)}\n`, language: "plain" };
  } catch (failure) {
    // Reading past the end, a wrong checksum and bad XML or JSON all arrive here.
    throw failure instanceof Refusal ? failure : damaged();
  }
}
