// What a file is, from its content.
import { decodeText } from "./file-text.js";
import { copyInstead, Refusal } from "./refusal.js";

export type DataFormat = "mat" | "octave" | "npy" | "zip" | "notebook";

const saveAsVersion7 = "Load it, and save it again with save('method.mat', '-v7')";

/* eslint-disable no-control-regex -- Signatures are bytes, one to a character. */
const binaryFormats: [RegExp, DataFormat][] = [
  [/^.{124}(\0\x01IM|\x01\0MI)|^MATLAB 5\.0 MAT-file,? (Platform|written)/s, "mat"],
  [/^\x93NUMPY/, "npy"],
  [/^PK(\x03\x04|\x05\x06)/, "zip"],
];

const refusedFormats: [RegExp, string][] = [
  [/^.{124}(\0\x02IM|\x02\0MI)/s, `it is a MAT-file of version 7.3. ${saveAsVersion7}`],
  [/^\x89HDF\r\n/, "it is an HDF5 file. Save its arrays as .npz, or as a MAT-file with the option -v7"],
  [/^Octave-1-[LB]/, `it is in Octave's binary format. ${saveAsVersion7}`],
  [/^%PDF-\d\.\d[ \t]*[\r\n%]/, `it is a PDF. ${copyInstead}`],
  [/^\{\\rtf\d/, `it is a Word document (RTF). ${copyInstead}`],
  [
    /^\xd0\xcf\x11\xe0/,
    `it is a Word or Excel file in an old format, or with a password. ${copyInstead}; a workbook can also be saved as .xlsx`,
  ],
  [/^\x1f\x8b\x08/, "it is packed with gzip. Unpack it first"],
];
/* eslint-enable no-control-regex */

// A method may begin with the comments "name:" and "type:" too, so what surrounds them counts.
const octaveWithHeader = /^[#%] Created by Octave.*\s+[#%] name: .*\r?\n[#%] type: /;
const octaveWithoutHeader =
  /^[#%] name: .*\r?\n[#%] type: (.*(matrix|struct|cell|string)\r?\n[#%] (rows|ndims|nnz|size|elements): |.*scalar\r?\n[-\d])/;

const isNotebook = (text: string) => /^\s*\{/.test(text) && /"(cell_type|nbformat)"\s*:/.test(text);

/** A page in which the coefficients stand as plain lines, as in a <peer-stability> element, is text like any other. */
function refuseWebPage(text: string): void {
  if (!/^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html)[\s>]/i.test(text.slice(0, 4096))) return;
  if (/<peer-stability[^<>]*>\s*<script type="application\/json">/.test(text)) {
    throw new Refusal(
      'it is a supplement in HTML. Open it in a browser, which checks it; each method\'s text is under "The input as typed"',
    );
  }
  const shown = text.replace(/<(script(?! type="text\/plain")|style)\b.*?(<\/\1>|$)/gis, "");
  const hasDefinition = /^[ \t]*[\p{L}\\][\p{L}\w.]*[ \t]*:?=(?!")[^<>\n]*$/mu.test(shown);
  if (!hasDefinition && !shown.includes("<peer-stability")) {
    throw new Refusal(`it is a web page in HTML. ${copyInstead}; from a code host, download the raw file`);
  }
}

/** A text file's text, or the format of a data file. Throws a Refusal for any other file. */
export function recognise(bytes: Uint8Array, name = ""): { text: string } | { format: DataFormat } {
  const head = String.fromCharCode(...bytes.subarray(0, 128));
  for (const [signature, format] of binaryFormats) if (signature.test(head)) return { format };
  for (const [signature, cause] of refusedFormats) if (signature.test(head)) throw new Refusal(cause);

  const text = decodeText(bytes);
  if (text.includes("\0")) {
    // Version 4 has no signature.
    if (/\.mat$/i.test(name)) throw new Refusal(`it is no MAT-file of versions 5 to 7. ${saveAsVersion7}`);
    throw new Refusal("it is not a text file");
  }
  if (octaveWithHeader.test(text) || octaveWithoutHeader.test(text)) return { format: "octave" };
  if (isNotebook(text)) return { format: "notebook" };
  refuseWebPage(text);
  return { text };
}
