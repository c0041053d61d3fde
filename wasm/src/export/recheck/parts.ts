// The parts of a script's library. Every language has each of them, and a script holds only those that it needs.

/** What each part calls, besides the basics. A part stands after those, and one named check.. defines that check. */
const dependencies = {
  basics: [],
  charPoly: [],
  schurCohn: [],
  stableAt: ["charPoly", "schurCohn"],
  kernelBasis: [],
  semidefiniteRank: [],
  testMatrix: ["stableAt", "semidefiniteRank"],
  checkCertificate: ["testMatrix"],
  checkRestrictedCertificate: ["testMatrix", "kernelBasis"],
  checkPoint: ["stableAt"],
  checkPole: ["charPoly"],
  checkDistance: [],
  stabilityPolynomial: [],
  schurChain: ["schurCohn", "stabilityPolynomial"],
  checkBySchurChain: ["schurChain", "stableAt"],
  orderFact: [],
  peerConditions: [],
  checkOrder: ["orderFact", "peerConditions"],
  checkMultistepOrder: ["orderFact", "peerConditions"],
  checkRungeKuttaOrder: ["orderFact"],
  boundedPowers: ["schurCohn", "kernelBasis"],
  checkZeroStability: ["boundedPowers"],
  checkInfinity: ["stabilityPolynomial"],
  checkAngle: ["schurChain"],
  ratioMatrix: ["charPoly"],
  checkRatioNorm: ["ratioMatrix", "semidefiniteRank", "kernelBasis"],
  checkRatioSequence: ["ratioMatrix", "boundedPowers"],
  conclude: [],
} as const;

export type Part = keyof typeof dependencies;
export type Check = Extract<Part, `check${string}`>;
export type Library = Record<Part, string>;

const withDependencies = (part: Part): Part[] => [part, ...dependencies[part].flatMap(withDependencies)];

/** In the order in which they are to be read. */
export function partsFor(checks: Check[]): Part[] {
  const needed = new Set<Part>(["basics", ...checks.flatMap(withDependencies), "conclude"]);
  return (Object.keys(dependencies) as Part[]).filter((part) => needed.has(part));
}
