// Data files for the tests: those of tests/wasm/data-files, and small ones made on the spot.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from "@zip.js/zip.js";

export const fixture = (name) => readFileSync(new URL(`../data-files/${name}`, import.meta.url));

export async function zipOf(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, content] of Object.entries(files)) {
    await writer.add(name, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  }
  return Buffer.from(await writer.close());
}

export function npyOf(shape, entries) {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape},), }\n`;
  const start = Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, "latin1");
  return Buffer.concat([start, Buffer.from(Float64Array.from(entries).buffer)]);
}

/** The parts of a big-endian MAT-file. */
export const mat = {
  words: (...words) => Buffer.from(Uint32Array.from(words).buffer).swap32(),
  element: (tag, data) => Buffer.concat([mat.words(tag, data.length), data, Buffer.alloc(-data.length & 7)]),
  array(kind, shape, name, ...parts) {
    const head = [mat.element(6, mat.words(kind, 0)), mat.element(5, mat.words(...shape))];
    return mat.element(14, Buffer.concat([...head, mat.element(1, Buffer.from(name)), ...parts]));
  },
  doubles: (name, shape, entries) =>
    mat.array(6, shape, name, mat.element(9, Buffer.from(Float64Array.from(entries).buffer).swap64())),
  compressed(element) {
    const packed = deflateSync(element);
    return Buffer.concat([mat.words(15, packed.length), packed]);
  },
  file: (...elements) => Buffer.concat([Buffer.from(`${"MATLAB".padEnd(124)}\x01\0MI`), ...elements]),
};

/** A workbook with these rows of XML. Its styles are 1 for a date, 2 for a custom date and 3 for a custom number. */
export const workbookOf = (rows, settings = "") =>
  zipOf({
    "xl/workbook.xml": `<workbook><sheets><sheet name="One" r:id="a"/></sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="/xl/one.xml"/>
      <Relationship Id="b" Type="x/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-407]d/\\ mmm"/>
      <numFmt numFmtId="165" formatCode='[Red]0.0E+00" days"'/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`,
    "xl/one.xml": `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
  });

/** Each cell is its code, or { markdown }. */
export function notebookOf(language, ...sources) {
  const cells = sources.map((source) => ({
    cell_type: source.markdown ? "markdown" : "code",
    source: (source.markdown ?? source).split(/(?<=\n)/),
    outputs: [{ text: "A = 1" }],
  }));
  return Buffer.from(JSON.stringify({ cells, metadata: { kernelspec: { language } }, nbformat: 4 }));
}
