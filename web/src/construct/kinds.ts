// What the Construct view offers: each kind with its explanation, its fields and their first values.
import type { ConstructKind } from "#peerstab/types/construct";
import type { DesignKind } from "#peerstab/types/design";

/** The text of each field, by its name in the request. An empty one is left out. */
export type Values = Record<string, string>;

export interface Field {
  name: string;
  label: string;
  hint?: string;
  /** For a text of several lines. */
  rows?: number;
  options?: string[];
  /** Setting this field empties that one, which then follows from it. */
  replaces?: string;
}

interface Form {
  title: string;
  summary: string;
  fields: Field[];
  /** The first is shown at the start. */
  presets: [title: string, values: Values][];
}

export interface PaperKind extends Form {
  name: ConstructKind;
  designer?: false;
  /** Gives the admissible values of two of the fields. */
  map?: "singly-implicit-map" | "parallel-map";
  /** The steps are what one comes for. */
  stepsFirst?: boolean;
}

export interface DesignerKind extends Form {
  name: DesignKind;
  designer: true;
  /** For 1, 2, .. stages, a step ratio that the search reaches. */
  usefulRatios: string[];
}

export type Kind = PaperKind | DesignerKind;

const nodes: Field = { name: "nodes", label: "Nodes c" };
const series: Field = { name: "q", label: "Coefficients of q", hint: "The constant term first." };
const tolerance: Field = {
  name: "tolerance",
  label: "Tolerance",
  hint: "Optional: how far rounded entries may be off.",
};
const textField = (label: string, hint?: string): Field => ({ name: "text", label, hint, rows: 11 });

const parallel3 = "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)";

const compact3 = `Echeck = [0, 3/2, -3/14*sqrt(91);
          0, 0, 24/35*sqrt(35);
          0, 0, 0]
X = diag(0, 0, -174/175)`;

const compact4 = `Echeck = [
  0, 1.828746674, -2.100327482, -0.0374802335;
  0, 0, 1.159613679, 0.0397218240;
  0, 0, 0, 1.105306335;
  0, 0, 0, 0]
M11 = [1.124278133, -0.2749000029;
       *, 0.3724460117]
Xdiagonal = [-0.845690710, -0.7361686650]`;

const nordsieck4 = `Gtilde = [4/5, 0, 0, -8/125;
          2/5, 4/5, 0, 0;
          0, 2/5, 4/5, 58/125;
          0, 0, 2/5, 4/5]`;

const families: Kind[] = [
  {
    name: "singly-implicit-family",
    title: "Singly implicit, 3 stages",
    summary: "Two parameters give Hcheck the threefold eigenvalue eta, so the diagonal of G is 1/eta.",
    map: "singly-implicit-map",
    fields: [
      { name: "eta", label: "eta" },
      { name: "e12", label: "e12" },
      { name: "sign", label: "Sign of e13", options: ["-1", "1"] },
      { name: "c1", label: "First node" },
      { name: "cs", label: "Last node" },
    ],
    presets: [["The paper’s method", { eta: "5/2", e12: "3/2", sign: "-1", c1: "-1", cs: "1" }]],
  },
  {
    name: "parallel-family",
    title: "Parallel, 3 stages",
    summary:
      "The parameters q1 and q2 fix the nodes and a diagonal G. The admissible ones hug a parabola, " +
      "so the map shows d22 = 6q1² − 12q2 − 1 in place of q2.",
    map: "parallel-map",
    fields: [
      { name: "q1", label: "q1" },
      { name: "d22", label: "d22", replaces: "q2" },
      { name: "q2", label: "or q2", replaces: "d22" },
    ],
    presets: [["The paper’s method", { q1: "3", d22: "2" }]],
  },
  {
    name: "linear-family",
    title: "Parallel, G = g₀I + g₁C",
    summary: "For any nodes, with C = diag(c). Exact verdicts bracket the A-stable range of g0.",
    fields: [nodes, { name: "g1", label: "g1" }, { name: "g0", label: "g0" }],
    presets: [["The paper’s method", { nodes: "-1, -2/5, 2/5, 1", g1: "2/5", g0: "4/5" }]],
  },
];

const theory: Kind[] = [
  {
    name: "general",
    title: "Any nodes: the existence theorem",
    summary:
      "Distinct nodes and a positive definite weight always give an A-stable method of order s − 1, " +
      "with a full G.",
    fields: [
      nodes,
      { name: "Wtilde", label: "Weight Wtilde", hint: "Such as 2, 1; 1, 3. The identity if empty.", rows: 3 },
    ],
    presets: [["Three nodes", { nodes: "0, 1/2, 1" }]],
  },
  {
    name: "parametrised",
    title: "Any nodes, with kernel and slack",
    summary:
      "In Nordsieck form, Wtilde = W0tilde − Ktilde − Ntilde, where Ktilde lies in the kernel of L_E " +
      "and P_E maps Ntilde to the slack M11tilde.",
    fields: [
      nodes,
      { name: "W0tilde", label: "Weight W0tilde", hint: "The identity if empty.", rows: 2 },
      {
        name: "kappa",
        label: "Kernel kappa",
        hint: "One factor for each basis matrix: half of s, rounded up.",
      },
      { name: "M11tilde", label: "Slack M11tilde", rows: 2 },
      { name: "M12tilde", label: "Slack M12tilde", rows: 2 },
    ],
    presets: [["An example", { nodes: "0, 1/2, 1", kappa: "1/10, -1", M11tilde: "diag(0, 0, 1)" }]],
  },
  {
    name: "decode",
    title: "The five-step algorithm",
    summary: "A diagonally implicit method, its nodes and its weights from Echeck and Wcheck = Ψ(I) − X.",
    stepsFirst: true,
    fields: [
      textField("Compact form", "In place of X, give its slack and its last diagonal entries."),
      tolerance,
    ],
    presets: [
      ["The paper’s 3 stages", { text: `${compact3}\nc1 = -1\ncs = 1` }],
      ["The paper’s 4 stages", { text: `${compact4}\nc1 = -0.889874593986289\ncs = 1` }],
    ],
  },
  {
    name: "transform",
    title: "The transformation with q(E)",
    summary: "This similarity keeps the nodes, the order and the stability region, and changes G.",
    fields: [textField("The method"), series],
    presets: [["An example", { text: parallel3, q: "1, 1/2" }]],
  },
  {
    name: "encode",
    title: "From a method to its Z-free form",
    summary: "The compact form in which Z is the identity: the input of the five-step algorithm.",
    fields: [textField("The method", "Without weights, they are searched for.")],
    presets: [["An example", { text: parallel3 }]],
  },
  {
    name: "z-free",
    title: "From a Z-free form to a method",
    summary: "A method with this compact form on any nodes. Its G is full in general.",
    fields: [textField("Compact form", "It may also hold the nodes c and the coefficients q."), tolerance],
    presets: [["An example", { text: `${compact3}\nc = [0, 1/2, 1]` }]],
  },
  {
    name: "recover",
    title: "Parallel, from the Nordsieck form",
    summary: "The rank-one and commutator conditions give the nodes at which Gtilde or Htilde is diagonal.",
    stepsFirst: true,
    fields: [textField("Nordsieck form"), tolerance],
    presets: [["The paper’s 4 stages", { text: nordsieck4 }]],
  },
];

function designer(name: DesignKind, title: string, shape: string, usefulRatios: string[]): DesignerKind {
  return {
    name,
    designer: true,
    usefulRatios,
    title: `Design a ${title} method`,
    summary:
      `A seeded search for an L-stable, zero-stable method of order s − 1 with ${shape}. ` +
      "The same request always gives the same method.",
    fields: [
      { name: "stages", label: "Stages s", options: [..."12345678"] },
      {
        name: "stepRatio",
        label: "Step ratio",
        hint: "The factor by which a step size may grow or shrink. Empty for constant steps.",
      },
      { name: "seed", label: "Seed" },
      { name: "effort", label: "Effort", hint: "Multiplies the number of candidates." },
      { name: "nodes", label: "Nodes c", hint: "Optional: fixed, one for each stage." },
    ],
    presets: [["The defaults", { stages: "4", stepRatio: usefulRatios[3], seed: "1", effort: "1" }]],
  };
}

const triangularRatios = ["2", "2", "2", "2", "2", "1.5", "1.3", "1.2"];
const parallelRatios = ["2", "2", "2", "2", "1.5", "1.3", "1.2", "1.15"];

/** The values after `changes`. A step ratio that was left as suggested follows the number of stages. */
export function withUsefulRatio({ usefulRatios }: DesignerKind, before: Values, changes: Values): Values {
  const suggested = ({ stages }: Values) => usefulRatios[Number(stages) - 1] ?? "";
  const values = { ...before, ...changes };
  const isChosen = "stepRatio" in changes || (before.stepRatio ?? suggested(before)) !== suggested(before);
  return isChosen ? values : { ...values, stepRatio: suggested(values) };
}

const named = (...names: ConstructKind[]) =>
  names.flatMap((name) => theory.filter((kind) => kind.name === name));

/** By what a person wants to do. */
export const kindGroups: Record<string, Kind[]> = {
  "Design a new method": [
    designer(
      "singly-implicit",
      "singly implicit",
      "a lower triangular G with a constant diagonal",
      triangularRatios,
    ),
    designer("diagonally-implicit", "diagonally implicit", "a lower triangular G", triangularRatios),
    designer("parallel", "parallel", "a diagonal G", parallelRatios),
  ],
  "Explore a family with sliders": families,
  "Get a method for your own nodes": named("general", "parametrised"),
  "Transform a method that you have": named("transform", "encode"),
  "Rebuild a method from its compact form": named("decode", "z-free", "recover"),
};

export const kinds = Object.values(kindGroups).flat();
