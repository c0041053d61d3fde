// Exact numbers taken apart and rounded for display. Nothing here decides anything.
import type { Decimal, Exact, ExactMatrix } from "../../../wasm/src/types/report.js";

export * from "../../../wasm/src/estimate.js";

/** The same number as a decimal, if one of at most `maxPlaces` places equals it. */
export function terminating(value: Exact, maxPlaces = 24): Decimal | undefined {
  const [, sign, numerator, denominator = "1"] = /^(-?)(\d{1,40})(?:\/(\d{1,40}))?$/.exec(value) ?? [];
  if (!numerator) return undefined;
  const scaled = BigInt(numerator) * 10n ** BigInt(maxPlaces);
  if (scaled % BigInt(denominator) !== 0n) return undefined;
  const digits = (scaled / BigInt(denominator)).toString().padStart(maxPlaces + 1, "0");
  return `${sign}${digits.slice(0, -maxPlaces)}.${digits.slice(-maxPlaces)}`.replace(/\.?0*$/, "");
}

/** An assignment that peerstab, MATLAB and Julia all read. */
export function assignment(name: string, rows: ExactMatrix): string {
  const indent = " ".repeat(name.length + 4);
  return `${name} = [${rows.map((row) => row.join(", ")).join(`;\n${indent}`)}]`;
}
