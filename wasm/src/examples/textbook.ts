import { defineExamples } from "./example.js";

export const textbookExamples = defineExamples("textbook", [
  {
    name: "implicit-euler",
    title: "Implicit Euler method",
    source: "E. Hairer and G. Wanner, Solving Ordinary Differential Equations II",
    body: `
c = [1]
G = [1]
Z = [1]
W = [1]`,
  },
  {
    name: "trapezoidal",
    title: "Trapezoidal rule",
    source: "E. Hairer and G. Wanner, Solving Ordinary Differential Equations II",
    body: `
# A-stable, but not L-stable. The test matrix vanishes.
c = [1]
G = [1/2]
B = [1]
A = [1/2]
Z = [1]
W = [1]`,
  },
  {
    name: "bdf-2",
    title: "Backward differentiation formula, 2 steps",
    source: "E. Hairer and G. Wanner, Solving Ordinary Differential Equations II",
    body: `
# The oldest step comes first.
family = multistep
alpha = [1/2, -2, 3/2]
beta = [0, 0, 1]`,
  },
  {
    name: "bdf-3",
    title: "Backward differentiation formula, 3 steps",
    source: "E. Hairer and G. Wanner, Solving Ordinary Differential Equations II",
    body: `
# Not A-stable: its angle is about 86.03 degrees. The oldest step comes first.
family = multistep
alpha = [-1/3, 3/2, -3, 11/6]
beta = [0, 0, 0, 1]`,
  },
  {
    name: "radau-iia-2",
    title: "Radau IIA method, 2 stages",
    source: "E. Hairer and G. Wanner, Solving Ordinary Differential Equations II",
    body: `
family = runge-kutta
A = [5/12, -1/12;
     3/4, 1/4]
b = [3/4, 1/4]`,
  },
  {
    name: "gauss-2",
    title: "Gauss method, 2 stages",
    source: "E. Hairer and G. Wanner, Solving Ordinary Differential Equations II",
    body: `
family = runge-kutta
A = [1/4, 1/4 - sqrt(3)/6;
     1/4 + sqrt(3)/6, 1/4]
b = [1/2, 1/2]`,
  },
]);
