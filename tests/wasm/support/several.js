// Texts with more than one method.

/** The lines of the four methods begin at 1, 6, 11 and 16. */
export const library = `def trapezoid():
    A = [[0, 0], [1/2, 1/2]]
    b = [1/2, 1/2]
    return A, b

def heun():
    A = [[0, 0], [1, 0]]
    b = [1/2, 1/2]
    return A, b

def broken():
    A = [[1/2, 0], [1/4, unknown]]
    b = [1/2, 1/2]
    return A, b

def mistyped():
    A = [[5/12, -1/12], [3/4, 1/4]]
    b = [3/4, 1/8]
    return A, b
`;

export const libraryNames = ["trapezoid", "heun", "broken", "mistyped"];

/** Only the first two, which are both read. */
export const pair = library.slice(0, library.indexOf("def broken"));

export const withEmbedded = "A = [0, 0; 1/2, 1/2]\nb = [1/2, 1/2]\nbhat = [1, 0]\n";

/** MATLAB puts 1/4 below the diagonal of G. Plain text takes the same for a diagonal matrix. */
export const bareScript = "G = eye(2)/2 + diag([1/4], -1);\nB = [0 1; 0 1];\n";

/** θ-methods; the first half is not A-stable. `padding` is put into each function. */
export const thetaMethods = (count, padding = "") =>
  Array.from(
    { length: count },
    (_, k) => `def theta_${k}():\n${padding}    A = [[${k}/${count}]]\n    b = [1]\n    return A, b\n`,
  ).join("\n");
