// Runs the designer for each shipped method and rewrites wasm/src/examples/designed.ts. It prints the figures
// for the table in docs/designer.md. Run `npm run build` before and after.
import { writeFile } from "node:fs/promises";

import { design } from "peerstab";

// Chosen among the seeds 1 to 20 for their figures, simple fractions and a short certificate. The fixed nodes
// are those of the seed 2 at the effort 3, rounded to fifths.
const requests = [
  { kind: "singly-implicit", stages: 5, seed: 18 },
  { kind: "singly-implicit", stages: 6, seed: 10 },
  { kind: "singly-implicit", stages: 7, seed: 17 },
  { kind: "singly-implicit", stages: 8, seed: 2, nodes: "-2, -8/5, -6/5, -3/5, 0, 4/5, 2, 1" },
  { kind: "parallel", stages: 5, seed: 1 },
  { kind: "parallel", stages: 6, seed: 5 },
  { kind: "parallel", stages: 7, seed: 6 },
  { kind: "parallel", stages: 8, seed: 7 },
  // Chosen among the seeds 1 to 3. The fixed nodes are those of a search for the ratio 1.2.
  { kind: "singly-implicit", stages: 4, stepRatio: "3", seed: 2 },
  { kind: "singly-implicit", stages: 5, stepRatio: "3", seed: 2 },
  { kind: "singly-implicit", stages: 6, stepRatio: "2", seed: 2 },
  { kind: "singly-implicit", stages: 7, stepRatio: "1.5", seed: 1, effort: 0.5 },
  {
    kind: "singly-implicit",
    stages: 8,
    stepRatio: "1.3",
    seed: 2,
    effort: 0.2,
    nodes: "-2, -7/4, -5/4, -3/4, 0, 1/2, 7/4, 1",
  },
  { kind: "parallel", stages: 4, stepRatio: "3", seed: 1 },
  { kind: "parallel", stages: 5, stepRatio: "2", seed: 1 },
  { kind: "parallel", stages: 6, stepRatio: "1.5", seed: 2, effort: 0.5 },
  { kind: "parallel", stages: 7, stepRatio: "1.3", seed: 1, effort: 0.5 },
  { kind: "parallel", stages: 8, stepRatio: "1.2", seed: 1, effort: 0.5 },
];

const kindTitles = { parallel: "Parallel", "singly-implicit": "Singly implicit" };

const gcd = (x, y) => (y === 0n ? x : gcd(y, x % y));
const denominatorsIn = (text) => [...text.matchAll(/\/(\d+)/g)].map(([, digits]) => BigInt(digits));
const commonDenominator = (text) => denominatorsIn(text).reduce((x, y) => (x / gcd(x, y)) * y, 1n);
const shortest = (texts) => texts.reduce((best, text) => (text.length < best.length ? text : best));

/** The long fractions of a certificate share most of their denominator. Naming it once nearly halves the text. */
function withNamedDenominator(weights) {
  const over = (den) => (fraction, top, bottom) => {
    const shared = gcd(den, BigInt(bottom));
    const rest = BigInt(bottom) / shared;
    return shortest([fraction, `${BigInt(top) * (den / shared)}${rest === 1n ? "" : `/${rest}`}/den`]);
  };
  const choices = new Set([commonDenominator(weights), ...denominatorsIn(weights)]);
  const texts = [...choices].map((den) => `den = ${den}\n${weights.replace(/(\d+)\/(\d+)/g, over(den))}`);
  return shortest([weights, ...texts]);
}

let entries = "";
for (const request of requests) {
  const { text, command, stepRatio, figures, certificate, method } = await design(request);
  const name = `${request.kind}-${request.stages}${request.stepRatio ? "-variable" : ""}`;
  const purpose = request.stepRatio ? `, for step ratios up to ${request.stepRatio}` : "";
  const [, head, weights] = /^[^\n]*(.*\n)(Z = .*)\n$/s.exec(text);
  entries += `  {
    name: "${name}",
    title: "${kindTitles[request.kind]} peer method, ${request.stages} stages${purpose}",
    source: ${JSON.stringify(command)},
    body: \`${head}${withNamedDenominator(weights)}\`,
  },
`;
  const { damping, errorConstant, stageError, largestCoefficient, nodeGap } = figures;
  const numbers = [damping, errorConstant, stageError, largestCoefficient, nodeGap].map((x) =>
    Number(x.toPrecision(3)),
  );
  const shape = [commonDenominator(method.G.join()), certificate.depth, method.c.join(", ")];
  const cells = [request.seed, stepRatio, ...numbers, ...shape];
  console.log(`| \`${name}\` | ${cells.join(" | ")} |`);
}

await writeFile(
  new URL("../src/examples/designed.ts", import.meta.url),
  `// Written by wasm/tools/design-examples.js.
import { defineExamples } from "./example.js";

export const designedExamples = defineExamples("designed", [
${entries}]);
`,
);
