// One input for each kind of verdict and proof.
import { findExample } from "peerstab";

const example = (name) => findExample(name).text;

export const methods = {
  given: example("parallel-3"),
  searched: "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)",
  squareRoot: example("singly-implicit-3"),
  rounded: example("singly-implicit-4"),
  depthTwo: example("depth-2"),
  notZeroStable: example("not-zero-stable"),
  barelyUnstable: example("just-outside"),
  trapezoidal: "G = [1/2]\nB = [1]\nA = [1/2]\nZ = [1]\nW = [1]",
  explicitEuler: "G = [0]\nB = [1]\nA = [1]",
  bdf3: "family = multistep\nalpha = [-2/11, 9/11, -18/11, 1]\nbeta = [0, 0, 0, 6/11]",
  // M(z) vanishes wherever it exists, and its poles 1/(-1 ± i√2) are irrational.
  pole: "G = [-1, -2; 1, -1]\nB = [0, 0; 0, 0]",
  // These weights meet every condition but the one at z = -1, and M(z) has the eigenvalue 2.
  sideCondition: "G = diag(1, 0)\nB = [1, 0; -1, 2]\nZ = diag(1, 1)\nW = diag(1, 0)",
  threeRoots:
    "G = [(sqrt(5) + sqrt(7) - sqrt(13))/2]\nB = [1]\nZ = [1]\nW = [(sqrt(5) + sqrt(7) - sqrt(13))/2]",
  badInput: "c = [0, 1]\nG = [1/0, 0; 0, 1]",
};

export const hostileComment = '# </script> "quoted" \\input{x} \\end{document} *) """ MARKER\n';
