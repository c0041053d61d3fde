// Runs many SymPy scripts in one process, since starting SymPy takes longer than most of them.
import assert from "node:assert/strict";

import { findSympy } from "../../../wasm/tools/setup.js";
import { execute, needs } from "./command.js";

export const python = findSympy();
export const withSympy = needs("SymPy", python);

// As bytes, a script is subject to a comment that names an encoding, just as a file is.
const runner = `
import contextlib, io, json, sys, traceback
outcomes = []
for script in json.load(sys.stdin.buffer):
    output, status = io.StringIO(), 0
    with contextlib.redirect_stdout(output):
        try:
            exec(compile(script.encode(), "script", "exec"), {})
        except SystemExit as end:
            status = end.code
        except Exception:
            status = traceback.format_exc()
    outcomes.append({"status": status, "lines": output.getvalue().splitlines()})
json.dump(outcomes, sys.stdout)
`;

/** For each script its `lines`, the `last` of them, and its `status`: the exit code, or a traceback. */
export function runScripts(scripts) {
  const { status, stdout, stderr } = execute(python, ["-c", runner], { input: JSON.stringify(scripts) });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout).map((outcome) => ({ ...outcome, last: outcome.lines.at(-1) ?? "" }));
}
