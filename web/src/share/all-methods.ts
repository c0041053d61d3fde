// The reports on all methods of the text on the page.
import { html, nothing } from "lit";

import { isErrorReport, orThrow } from "#peerstab/errors";
import type { SupplementMethod } from "#peerstab/export/html/supplement";
import type { CheckAllEvent, CheckOptions } from "#peerstab/types/report";
import type { Shared } from "./form.js";

export interface AllMethods {
  methods: SupplementMethod[];
  /** The names of those that could not be read or checked. */
  leftOut: string[];
}

export async function checkAllMethods(
  { client, input: { text, options }, methods: count }: Shared,
  more: CheckOptions,
  signal: AbortSignal,
  onProgress: (words: string) => void,
): Promise<AllMethods> {
  const tell = (checked: number) => onProgress(`${checked} of ${count} methods are checked.`);
  const onEvent = (event: CheckAllEvent) => event.kind === "result" && tell(event.index + 1);
  tell(0);
  const asked = { ...options, ...more, method: undefined };
  const { reports } = orThrow(await client.checkAll(text, asked, { signal, onEvent, urgent: true }));
  return {
    methods: reports.flatMap((report) =>
      isErrorReport(report)
        ? []
        : [{ name: report.name, text, options: { ...options, method: report.name }, report }],
    ),
    leftOut: reports.flatMap((report) => (isErrorReport(report) ? [report.name] : [])),
  };
}

export const leftOutView = (names: string[]) =>
  names.length > 0
    ? html`<p class="callout warning" role="alert">
        These got no verdict, and are left out: ${names.join(", ")}.
      </p>`
    : nothing;
