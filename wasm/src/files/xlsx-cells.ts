// The cells of a workbook: their stored values, whatever digits the spreadsheet shows.
import { expectIntact, Refusal } from "./refusal.js";
import { oneLine } from "./safe-text.js";
import { attribute, select, type XmlElement } from "./xml.js";

/** What the cells of all sheets refer to. */
export interface Workbook {
  strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  dateStyles: boolean[];
  /** Some libraries store 0 for every formula, and leave the computing to the next program. */
  awaitsComputing: boolean;
}

/** The ranges of the built-in number formats for dates and times. */
// prettier-ignore
const dateFormats = [[14, 22], [27, 36], [45, 47], [50, 58], [71, 81]];

/** Quoted and escaped characters, padding, colours and locales are no part of a date's pattern. */
const isDatePattern = (code: string) =>
  /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]/gi, ""));

export function dateStylesOf(styles: XmlElement | undefined): boolean[] {
  const idOf = (element: XmlElement) => Number(attribute(element, "numFmtId"));
  const custom = new Map(
    select(styles, "numFmts", "numFmt").map((format) => [
      idOf(format),
      isDatePattern(attribute(format, "formatCode") ?? ""),
    ]),
  );
  return select(styles, "cellXfs", "xf")
    .map(idOf)
    .map((id) => custom.get(id) ?? dateFormats.some(([first, last]) => id >= first && id <= last));
}

/** A string is plain, or consists of runs in different fonts. */
export function stringOf(item: XmlElement | undefined): string {
  const runText = (run: XmlElement) => {
    const text = select(run, "t")[0]?.text ?? "";
    // Without the mark, ten to the third would be 103.
    return attribute(select(run, "rPr", "vertAlign")[0], "val") === "superscript" ? `^(${text})` : text;
  };
  return item ? [item, ...select(item, "r")].map(runText).join("") : "";
}

/** `place` names the cell in a message. */
export function cellText(cell: XmlElement, workbook: Workbook, place: string): string {
  const type = attribute(cell, "t") ?? "n";
  const stored = select(cell, "v")[0]?.text.trim();
  if (type === "e")
    throw new Refusal(`${place} holds the error ${oneLine(stored ?? "")}. Mend it, or clear it`);
  const isComputed = stored === "0" ? !workbook.awaitsComputing : stored || (stored === "" && type === "str");
  if (!isComputed && select(cell, "f").length > 0) {
    throw new Refusal(
      `${place} holds a formula without its value. Open the file in a spreadsheet program, recalculate it, and save it`,
    );
  }
  if (type === "inlineStr") return stringOf(select(cell, "is")[0]);
  if (!stored) return "";
  if (type === "d" || (type === "n" && workbook.dateStyles[Number(attribute(cell, "s") ?? 0)])) {
    throw new Refusal(
      `${place} holds a date. The spreadsheet turned the entry into a date, as it does with 1/2 or 1.5. ` +
        "Format such cells as numbers and type them again, as in =1/2; clear a real date",
    );
  }
  if (type === "str") return stored;
  if (type === "b") return stored === "0" ? "FALSE" : "TRUE";
  const value = type === "s" ? workbook.strings[Number(stored)] : Number(stored);
  expectIntact(typeof value === "string" || Number.isFinite(value));
  return String(value);
}
