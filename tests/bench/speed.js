// The comparison table: verdicts against PARI/GP, given weights against SymPy, and the search.
import { findExample } from "../../wasm/lib/examples/index.js";
import { findSympy } from "../../wasm/tools/setup.js";
import { equidistant, generatedMethods, methodsIn, seeded } from "./methods.js";
import { hasPari, isRational, timeNative, timePari, timeSympy, timeWasm } from "./sides.js";

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export const rounded = (x) => (x === undefined ? "–" : String(Number(x.toPrecision(3))));

const withoutWeights = ({ c, G }) => `c = [${c}]\nG = [${G.map(String).join(";")}]\n`;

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
    if (theirs) ratios.push({ stages: typed.method.G.length, ratio: ms / theirs.ms });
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
  const names = [
    "parallel-3",
    "singly-implicit-3",
    "parallel-4",
    "parallel-5",
    "singly-implicit-5",
    "singly-implicit-6",
    "parallel-7",
    "singly-implicit-7",
    "singly-implicit-8",
  ];
  const methods = [{ name: "equidistant, 7 stages", text: equidistant(seeded(1), 7, 0, 0.27, 0.45) }];
  for (const { name, text } of names.map(findExample).filter(Boolean)) {
    methods.push({
      name,
      text: withoutWeights((await timeWasm(text, { search: false })).report.typed.method),
    });
  }
  for (const method of methods) {
    const { report, ms, nativeMs } = await timeOurs(method, {}, native);
    const { certificate } = report.typed;
    row(
      "search",
      method.name,
      certificate ? `depth ${certificate.depth}` : "none",
      rounded(ms),
      rounded(nativeMs),
      "–",
      "–",
    );
  }
}

const sizes = [
  ["1", 1, 1],
  ["2 and 3", 2, 3],
  ["4 to 6", 4, 6],
  ["7 to 12", 7, 12],
  ["4 or more", 4, Infinity],
  ["all", 1, Infinity],
];

function summarise(measured) {
  console.log("\nThe verdict's time over PARI/GP's, for all methods with rational coefficients:\n");
  row("Stages", "Methods", "Geometric mean", "Largest");
  row(...Array(4).fill("---"));
  for (const [label, fewest, most] of sizes) {
    const ratios = measured
      .filter(({ stages }) => fewest <= stages && stages <= most)
      .map(({ ratio }) => ratio);
    const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
    row(label, ratios.length, rounded(mean), rounded(Math.max(...ratios)));
  }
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
  await searchRows(sides);
  if (ratios.length > 0) summarise(ratios);
}
