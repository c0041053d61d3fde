// The files with which a verdict can be checked elsewhere.
import { scriptExports } from "#peerstab/export/index";
import type { Range } from "#peerstab/types/range";
import type { Report } from "#peerstab/types/report";

export interface Download<Subject> {
  label: string;
  purpose: string;
  file: string;
  write(subject: Subject): string | Promise<string>;
}

const jsonOf = (subject: Report | Range) => `${JSON.stringify(subject, null, 2)}\n`;

export const rangeJson: Download<Range> = {
  label: "Range as JSON",
  purpose: "all pieces and their ends",
  file: "range.json",
  write: jsonOf,
};

export const reportJson: Download<Report> = {
  label: "JSON report",
  purpose: "peerstab verifies it again",
  file: "report.json",
  write: jsonOf,
};

export const scripts: Download<Report>[] = Object.values(scriptExports).map(
  ({ label, extension, write }) => ({
    label: `${label} script`,
    purpose: "an independent re-check",
    file: `recheck.${extension}`,
    write,
  }),
);
