// The author's verdict, for a reader whose browser cannot run the check.
import type { Range } from "../../types/range.js";
import type { CheckOptions, Report } from "../../types/report.js";
import { remarksOn, verdictLine } from "../remarks.js";
import { escapeHtml } from "./escape.js";

const oneLine = (text: string) => escapeHtml(text.replace(/\s+/g, " "));

/** Lines of HTML. */
export const claimLines = (report: Report | Range, ...details: string[]): string[] => [
  `The stored claim, not checked here: <b>${oneLine(verdictLine(report))}</b>.`,
  ...[...remarksOn(report), ...details].map(oneLine),
];

/** A verdict on one member must not pass for one on its family. */
export const memberRemarks = ({ parameter, value }: CheckOptions): string[] =>
  parameter && value ? [`This is the method in which ${parameter} is ${value}.`] : [];

/** By its slot, the element tells the claim from the input. */
export const claimSlot = (lines: string[]): string => `<span slot="claim">${lines.join("<br>")}</span>`;
