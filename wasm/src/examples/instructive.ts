import { defineExamples } from "./example.js";

export const instructiveExamples = defineExamples("instructive", [
  {
    name: "depth-2",
    title: "A certificate that spans two steps",
    source: "The parallel 4-stage family of B. A. Schmitt, arXiv:1506.05738, section 5",
    body: `
# The search finds no weights for one step, but it does for two steps taken together.
c = [-1, -2/5, 2/5, 1]
g0 = 3/5
G = diag(g0 - 2/5, g0 - 4/25, g0 + 4/25, g0 + 2/5)`,
  },
  {
    name: "just-outside",
    title: "Just outside a family's A-stable range",
    source: "The parallel 4-stage family of B. A. Schmitt, arXiv:1506.05738, section 5",
    body: `
# The range ends near g0 = 1.260755. Try 1260754/1000000.
c = [-1, -2/5, 2/5, 1]
g0 = 1260756/1000000
G = diag(g0 - 2/5, g0 - 4/25, g0 + 4/25, g0 + 2/5)`,
  },
  {
    name: "not-zero-stable",
    title: "A-stable, but not zero-stable",
    source: "peerstab",
    body: `
# M(z) has the double eigenvalue 1/(1 - z/2), and B is similar to a Jordan block.
c = [0, 1]
G = diag(1/2, 1/2)`,
  },
]);
