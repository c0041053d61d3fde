// An Excel workbook as rows with tabs, which is what copying its sheets would give, but with all digits.
import { expectIntact, Refusal } from "./refusal.js";
import { comment, identifier, oneLine, quoted } from "./safe-text.js";
import { Allowance, type Zip } from "./unpack.js";
import { cellText, dateStylesOf, stringOf, type Workbook } from "./xlsx-cells.js";
import { attribute, rootOf, select, type XmlElement } from "./xml.js";

/** Parsed XML takes many times its size in memory. */
const maxMegabytes = 8;
const maxTextLength = 2 ** 20;

interface Cell {
  row: number;
  column: number;
  text: string;
}

function columnOf(address: string): number {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(address);
  expectIntact(letters);
  return [...letters[0]].reduce((column, letter) => 26 * column + parseInt(letter, 36) - 9, 0);
}

/** The cells that are not empty. A row or cell without an address follows the one before it. */
function cellsOf(sheet: XmlElement, sheetName: string, workbook: Workbook): Cell[] {
  const cells: Cell[] = [];
  let row = 0;
  for (const rowElement of select(sheet, "sheetData", "row")) {
    row = Number(attribute(rowElement, "r") ?? row + 1);
    let column = 0;
    for (const cell of select(rowElement, "c")) {
      const address = attribute(cell, "r");
      column = address ? columnOf(address) : column + 1;
      const place = oneLine(
        `${address ? `cell ${address}` : `row ${row}`} of the sheet ${quoted(sheetName)}`,
      );
      const text = oneLine(cellText(cell, workbook, place)).trim();
      if (text === "") continue;
      const last = cells.at(-1);
      expectIntact(!last || row > last.row || (row === last.row && column > last.column));
      cells.push({ row, column, text });
    }
  }
  return cells;
}

/** The rectangle that the cells span. Empty cells and rows keep their places, since they may stand for zeros. */
function sheetText(cells: Cell[], sheetName: string, room: number): string {
  const left = cells.reduce((least, { column }) => Math.min(least, column), Infinity);
  const width = cells.reduce((most, { column }) => Math.max(most, column), 0) - left + 1;
  const top = cells[0].row;
  const height = cells[cells.length - 1].row - top + 1;
  if (cells.reduce((length, { text }) => length + text.length, width * height) > room) {
    throw new Refusal("its cells give more text than the limit of 1 MB. Save the coefficients alone");
  }
  const grid = Array.from({ length: height }, () => new Array<string>(width).fill(""));
  for (const { row, column, text } of cells) {
    // A cell that began a comment would hide those beside it.
    grid[row - top][column - left] = /^([#%!]|\/[/*])/.test(text) ? `"${text.replaceAll('"', "'")}"` : text;
  }
  // Numbers without a label would continue the last block of the sheet before.
  const label = /^(\p{L}(?!\p{L}*\()|[#%])/u.test(cells[0].text) ? [] : [identifier(sheetName)];
  return ["", comment(`Sheet ${quoted(sheetName)}`), ...label, ...grid.map((row) => row.join("\t"))].join(
    "\n",
  );
}

export async function workbookText(zip: Zip): Promise<string> {
  const allowance = new Allowance(maxMegabytes);
  const read = async (path: string) => rootOf(await zip.read(path, allowance));
  const links = select(await read("xl/_rels/workbook.xml.rels"), "Relationship");
  const follow = (link: XmlElement) => {
    const target = attribute(link, "Target") ?? "";
    return read(target.startsWith("/") ? target.slice(1) : `xl/${target}`);
  };
  const part = (type: string) => {
    const link = links.find((link) => attribute(link, "Type")?.endsWith(`/${type}`));
    return link && follow(link);
  };

  const contents = await read("xl/workbook.xml");
  const workbook: Workbook = {
    strings: select(await part("sharedStrings"), "si").map(stringOf),
    dateStyles: dateStylesOf(await part("styles")),
    awaitsComputing: /^(1|true)$/.test(attribute(select(contents, "calcPr")[0], "fullCalcOnLoad") ?? ""),
  };
  let text = "";
  for (const sheet of select(contents, "sheets", "sheet")) {
    const name = attribute(sheet, "name") ?? "";
    const link = links.find((link) => attribute(link, "Id") === attribute(sheet, "id"));
    expectIntact(link);
    const cells = cellsOf(await follow(link), name, workbook);
    if (cells.length > 0) text += `${sheetText(cells, name, maxTextLength - text.length)}\n`;
  }
  if (text === "") throw new Refusal("its sheets are empty");
  return text.slice(0, -1);
}
