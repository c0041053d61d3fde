// The comparison table: verdicts against PARI/GP, given weights against SymPy, and the search.
import { examples, findExample } from "../../wasm/lib/examples/index.js";
import { findSympy } from "../../wasm/tools/setup.js";
import { generatedMethods, methodsIn, searchedMethods } from "./methods.js";
import { hasPari, isRational, timeNative, timePari, timeSympy, timeWasm } from "./sides.js";

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export const rounded = (x) => (x === undefined ? "–" : String(Number(x.toPrecision(3))));

function disagree(name, what) {
  console.log(`DISAGREEMENT on ${name}: ${what}`);
  process.exitCode = 1;
}

async function timeOurs({ name, text }, options, native) {
  const ours = await timeWasm(text, options);
  const nativeRun = native && timeNative(native, text, options);
  if (nativeRun && nativeRun.report.verdict !== ours.report.verdict) disagree(name, "the native build");
  return { ...ours, nativeMs: nativeRun?.ms };
}

async function verdictRows(methods, { native, pariScript }) {
  const ratios = [];
  for (const method of methods) {
    const { report, ms, nativeMs } = await timeOurs(method, { search: false }, native);
    const { typed } = report;
    const theirs = pariScript && isRational(typed.method) ? timePari(pariScript, typed.method) : undefined;
    if (theirs && theirs.aStable !== typed.aStable) disagree(method.name, "PARI/GP");
    if (pariScript && isRational(typed.method) && !theirs) disagree(method.name, "PARI/GP gave no answer");
    if (theirs)
      ratios.push({
        name: method.name,
        stages: typed.method.G.length,
        ms,
        theirs: theirs.ms,
        flags: report.flags,
      });
    row(
      "verdict",
      method.name,
      report.verdict,
      ...[ms, nativeMs, theirs?.ms, theirs && ms / theirs.ms].map(rounded),
    );
  }
  return ratios;
}

async function weightRows({ native, python }) {
  for (const example of ["parallel-3", "parallel-4", "singly-implicit-3"].map(findExample)) {
    const { report, ms, nativeMs } = await timeOurs(example, {}, native);
    const { rank } = report.typed.certificate;
    const theirs = python && timeSympy(python, report.typed);
    const finished = theirs && "rank" in theirs;
    if (finished && theirs.rank !== rank) disagree(example.name, "SymPy");
    const [over, under] = theirs && !finished ? ["> ", "< "] : ["", ""];
    row(
      "weights",
      example.name,
      `rank ${rank}`,
      rounded(ms),
      rounded(nativeMs),
      over + rounded(theirs?.ms),
      under + rounded(theirs && ms / theirs.ms),
    );
  }
}

async function searchRows({ native }) {
  const times = [];
  for (const method of await searchedMethods(examples)) {
    const { report, ms, nativeMs } = await timeOurs(method, {}, native);
    const depths = [report.typed, report.restored].flatMap((part) => part?.certificate?.depth ?? []);
    const answer = depths.length > 0 ? `depth ${depths.join(" and ")}` : "none";
    row("search", method.name, answer, rounded(ms), rounded(nativeMs), "–", "–");
    times.push({ name: method.name, ms });
  }
  return times;
}

const between = (fewest, most) => (x) => fewest <= x.stages && x.stages <= most;
const isConsistent = ({ flags }) => !flags.includes("inconsistent");
const groups = {
  "1 stage": between(1, 1),
  "2 and 3 stages": between(2, 3),
  "4 to 6 stages": between(4, 6),
  "7 to 12 stages": between(7, 12),
  "4 or more": (x) => x.stages >= 4,
  "4 or more, consistent": (x) => x.stages >= 4 && isConsistent(x),
  "4 or more, not consistent": (x) => x.stages >= 4 && !isConsistent(x),
  all: () => true,
};

function summarise(measured) {
  console.log("\nThe verdict's time over PARI/GP's, for all methods with rational coefficients:\n");
  row("Methods", "Count", "Geometric mean", "Largest");
  row(...Array(4).fill("---"));
  for (const [label, belongs] of Object.entries(groups)) {
    const ratios = measured.filter(belongs).map(({ ms, theirs }) => ms / theirs);
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    row(label, ratios.length, rounded(mean), rounded(Math.max(...ratios)));
  }
}

/** PARI/GP finds no weights, so its time for one hard verdict serves as the unit. */
function summariseSearches(times, verdicts) {
  const slowest = times.reduce((a, b) => (a.ms > b.ms ? a : b));
  const unit = verdicts.find(({ name }) => name.includes("parallel-8-unstable"));
  console.log(
    `\nThe slowest search, ${slowest.name}, takes ${rounded(slowest.ms / unit.theirs)} times PARI/GP's time for ${unit.name}.`,
  );
}

export async function speed({ folders, native, pariScript }) {
  const sides = { native, pariScript: hasPari(pariScript) ? pariScript : undefined, python: findSympy() };
  if (!sides.pariScript) console.log(`Skipped: PARI/GP, which needs gp and the script ${pariScript}.`);
  if (!sides.python) console.log("Skipped: SymPy, which is not installed.");
  const methods = [...generatedMethods(), ...folders.flatMap(methodsIn)];
  // Lets the JavaScript engine finish optimising the module before anything is timed.
  for (const { text } of methods.slice(8, 16)) await timeWasm(text, { search: false });

  row("Work", "Method", "Answer", "WebAssembly, ms", "Native, ms", "Baseline, ms", "Ratio");
  row(...Array(7).fill("---"));
  const ratios = await verdictRows(methods, sides);
  await weightRows(sides);
  const searches = await searchRows(sides);
  if (ratios.length === 0) return;
  summarise(ratios);
  summariseSearches(searches, ratios);
}
