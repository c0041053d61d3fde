// The reader under test: the library, or the binary that PEERSTAB_NATIVE names.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

import { execute } from "./batch.js";

async function reportOn(folder, text, notation) {
  const native = process.env.PEERSTAB_NATIVE;
  if (native) {
    const file = join(folder, "input.txt");
    writeFileSync(file, text);
    const flags = ["--no-search", "--literal", ...(notation ? ["--notation", notation] : [])];
    const { stdout, stderr, signal } = execute(folder, resolve(native), ["check", file, ...flags]);
    if (signal || !stdout) return { error: { kind: "internal", message: signal ?? stderr } };
    return JSON.parse(stdout);
  }
  const { check, PeerstabError } = await import("../../wasm/lib/index.js");
  try {
    // Only the reading matters, so the verdict gets no time.
    return await check(text, { search: false, literal: true, timeLimit: 1e-6, notation });
  } catch (error) {
    if (error instanceof PeerstabError) return { error };
    throw error;
  }
}

/** The quotient of integers that may be too long for a double. */
function quotient(top, bottom) {
  const leading = (digits) => Number(`0.${digits}`);
  return (leading(top) / leading(bottom)) * 10 ** (top.length - bottom.length);
}

/** The value of an exact string such as "1/2 - 3/7*sqrt(65)". */
function valueOf(exact) {
  let sum = 0;
  for (const term of exact.replaceAll(" ", "").split(/(?=[+-])/)) {
    const match = /^([+-]?)(?:(\d+)(?:\/(\d+))?)?\*?(?:sqrt\((\d+)\))?$/.exec(term);
    if (!match) throw new Error(`The report holds a number of unknown form: ${exact}`);
    const [, sign, top = "1", bottom = "1", radicand = "1"] = match;
    sum += (sign === "-" ? -1 : 1) * quotient(top, bottom) * Math.sqrt(Number(radicand));
  }
  return sum;
}

/** The entries of G and B by rows, or else the error. */
export async function read(folder, text, notation) {
  const { error, typed } = await reportOn(folder, text, notation);
  if (error) return { error };
  return { G: typed.method.G.flat().map(valueOf), B: typed.method.B.flat().map(valueOf) };
}
