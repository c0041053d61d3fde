// What a script is to claim about variable step sizes. Like the rest of the plan, it can only make a script fail.
import { subjectOf } from "../../report/facts.js";
import { decimalParts } from "../../report/numbers.js";
import { ratiosOf } from "../../report/step-ratios.js";
import type { Analysis, Decimal, Exact, Report, StepProofs, StepRatios } from "../../types/report.js";
import type { Argument, Claim } from "./plan.js";

type Interval = [low: Exact, high: Exact];

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** As all three languages print it. */
function lowestTerms(numerator: bigint, denominator: bigint): Exact {
  const common = gcd(numerator, denominator);
  return common === denominator ? `${numerator / common}` : `${numerator / common}/${denominator / common}`;
}

function around1(r: Decimal): Interval {
  const { digits, exponent } = decimalParts(r);
  if (digits <= 0n || Math.abs(exponent) > 100)
    throw new TypeError(`${JSON.stringify(r)} is not a bound of step ratios.`);
  const [above, below] = [
    digits * 10n ** BigInt(Math.max(0, exponent)),
    10n ** BigInt(Math.max(0, -exponent)),
  ];
  return [lowestTerms(below, above), lowestTerms(above, below)];
}

function sourceOf({ source, B }: StepRatios, { method }: Analysis): { source: Argument; premise: string } {
  const name = "RatioSource";
  if (source === "nodes") {
    const list = [{ text: "nodes" }, { name: "Nodes", vector: method.c ?? [] }];
    return { source: { name, list }, premise: "from the nodes" };
  }
  const numerator = B.numerator.map((matrix, k) => ({ name: `Numerator${k}`, matrix }));
  const list = [
    { text: "listed" },
    { name: "Numerator", list: numerator },
    { name: "Denominator", vector: B.denominator },
  ];
  return { source: { name, list }, premise: "as listed" };
}

/** A claim without its proof gets no step, and so fails. */
export function stepRatioClaims(analysis: Analysis): Claim[] {
  const ratios = ratiosOf(analysis);
  if (!ratios) return [];
  const { source, premise } = sourceOf(ratios, analysis);

  function claim(stable: boolean, ends: Interval, { norm, sequence }: StepProofs, prefix = ""): Claim {
    const outcome = stable ? "zero-stable for all" : "not zero-stable for some";
    const statement = `${outcome} step ratios in [${ends.join(", ")}] with B(sigma) ${premise}`;
    const args = [source, ...ends.map((number) => ({ number }))];
    if (stable && norm) {
      args.push({ name: `${prefix}P`, matrix: norm.P }, { name: `${prefix}Breaks`, vector: norm.breaks });
      return { statement, step: { check: "checkRatioNorm", args } };
    }
    if (stable || !sequence) return { statement };
    args.push({ name: `${prefix}Sequence`, vector: sequence });
    return { statement, step: { check: "checkRatioSequence", args } };
  }

  const { proven, refuted, interval } = ratios;
  const claims: Claim[] = [];
  // A bound of 1 says what the claim "zero-stable" says.
  if (proven !== null && Number(proven) !== 1) claims.push(claim(true, around1(proven), ratios));
  if (refuted !== null) claims.push(claim(false, around1(refuted), ratios));
  if (interval && interval.zeroStable !== null)
    claims.push(claim(interval.zeroStable, [interval.from, interval.to], interval, "Interval"));
  return claims;
}

/** For the script's head and its last line. */
export function stepRatioRemarks(report: Report): string[] {
  const ratios = ratiosOf(subjectOf(report));
  if (!ratios || report.verdict === "undecided") return [];
  return [
    "The claims on step ratios sigma = h_m / h_(m-1) concern zero-stability only.",
    ...(ratios.source === "nodes"
      ? []
      : ["They are about the B(sigma) that this script lists: compare that with the source."]),
  ];
}

export function stepRatioOmissions(report: Report): string[] {
  const { typed, restored } = report;
  const [other, name] =
    subjectOf(report) === typed ? [restored, "restored method"] : [typed, "method as typed"];
  return other && ratiosOf(other) ? [`the step ratios of the ${name}`] : [];
}
