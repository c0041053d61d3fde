// What `peerstab construct` offers: each kind with its flags and its line of help.
import type { ConstructKind, ConstructParameters } from "../types/construct.js";
import type { DesignKind } from "../types/design.js";

export interface KindHelp<Flag extends string = string> {
  flags: Flag[];
  summary: string;
}

const compactForm = ["Echeck", "X", "M11", "Xdiagonal", "M12", "tolerance"] as const;
const designFlags = ["stages", "seed", "nodes", "effort", "step-ratio"];

export const designKinds: Record<DesignKind, KindHelp> = {
  parallel: { flags: designFlags, summary: "a diagonal G" },
  "singly-implicit": { flags: designFlags, summary: "a lower triangular G with a constant diagonal" },
  "diagonally-implicit": { flags: designFlags, summary: "a lower triangular G" },
};

export const constructKinds: { [Kind in ConstructKind]: KindHelp<ConstructParameters[Kind]> } = {
  general: {
    flags: ["nodes", "stages", "Wtilde", "What"],
    summary: "a method for any nodes and any definite weight, by default Wtilde = I",
  },
  parametrised: {
    // prettier-ignore
    flags: ["nodes", "stages", "W0tilde", "kappa", "Ktilde", "Ntilde", "M11tilde", "M12tilde",
            "W0hat", "Khat", "Nhat", "M11hat", "M12hat"],
    summary: "the same with a kernel term K and the slack N and M12",
  },
  transform: { flags: ["q"], summary: "the method in FILE after the similarity with q(E)" },
  encode: { flags: [], summary: "the Z-free form of the method in FILE, as input for decode and z-free" },
  "z-free": { flags: [...compactForm, "nodes", "q"], summary: "a method with this Z-free form on any nodes" },
  decode: {
    flags: [...compactForm, "c1", "cs", "eigenvalues"],
    summary: "the five-step algorithm: a diagonally implicit method with Wcheck = Psi(I) - X",
  },
  "singly-implicit-family": {
    flags: ["eta", "e12", "sign", "c1", "cs"],
    summary: "the singly implicit 3-stage family; the paper's member by default",
  },
  "singly-implicit-map": { flags: [], summary: "its admissible parameters" },
  "parallel-family": {
    flags: ["q1", "q2", "d22"],
    summary: "the parallel 3-stage family; the paper's member by default",
  },
  "parallel-map": { flags: [], summary: "its admissible parameters" },
  "linear-family": {
    flags: ["nodes", "g0", "g1"],
    summary: "G = g0 I + g1 diag(c); without g0, the A-stable range and a member of it",
  },
  "linear-range": { flags: ["nodes", "g1"], summary: "that range alone" },
  recover: {
    flags: ["Gtilde", "Htilde", "Ztilde", "Wtilde", "tolerance"],
    summary: "a parallel method, nodes included, from its Nordsieck form",
  },
  "parallel-conditions": {
    flags: ["Gtilde", "Htilde", "nodes", "tolerance"],
    summary: "the rank-one and commutator conditions, and the nodes they give",
  },
  kernel: { flags: ["nodes", "stages"], summary: "a basis of the kernel of L_E" },
  preimage: {
    flags: ["M11", "nodes", "stages", "Echeck", "Xdiagonal"],
    summary: "a symmetric X with P_E(X) = M11",
  },
  vandermonde: { flags: ["nodes", "stages"], summary: "the LU factors of V and their inverses" },
  sylvester: { flags: ["H"], summary: "Sylvester's test for real eigenvalues" },
  triangular: { flags: ["H", "tolerance"], summary: "the triangular canonical form H = UH LH UH^-1" },
};
