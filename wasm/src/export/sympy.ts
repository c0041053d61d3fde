import type { Language } from "./script.js";

const library = `
import sys
from sympy import I, Matrix, Pow, S, diag, expand, eye, primefactors, sqrt, zeros

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

def require(holds, label, claim):
    print("ok:" if holds else "FAILED:", label + ":", claim)
    if not holds:
        sys.exit(1)

# Expanded, a sum of square roots has only one form, so == decides equality.
def split(x):
    """(a, b, p) with x = a + b sqrt(p), where the prime p occurs in neither a nor b."""
    p = max(max(primefactors(root.base)) for root in x.atoms(Pow))
    a = x.xreplace({root: 0 for root in x.atoms(Pow) if root.base % p == 0})
    return S(a), expand((x - a) / sqrt(p)), p

def sgn(x):
    x = expand(x)
    if x.is_Rational:
        return (x.p > 0) - (x.p < 0)
    a, b, p = split(x)
    return sgn(a) if sgn(a * a - p * b * b) > 0 else sgn(b)

def inverse(x):
    if x.is_Rational:
        return 1 / x
    a, b, p = split(x)
    return expand((a - b * sqrt(p)) * inverse(expand(a * a - p * b * b)))

def bar(x):
    return x.xreplace({I: -I})

def abs2(x):
    return expand(x * bar(x))

def semidefiniteRank(X):
    """The rank of X if it is symmetric and positive semidefinite, else -1: symmetric elimination."""
    X, rank = X.expand(), 0
    if X != X.T:
        return -1
    while X.rows:
        pivot, row, X = X[0, 0], X[:1, 1:], X[1:, 1:]
        if sgn(pivot) < 0 or (pivot == 0 and any(x != 0 for x in row)):
            return -1
        if pivot != 0:
            X, rank = (X - row.T * (row * inverse(pivot)).expand()).expand(), rank + 1
    return rank

def charPoly(X):
    """The coefficients c of det(tI - X), highest first, and Y with XY = -c[-1] I (Faddeev-LeVerrier)."""
    c, XY = [S.One], zeros(X.rows)
    for k in range(1, X.rows + 1):
        Y = XY + c[-1] * eye(X.rows)
        XY = (X * Y).expand()
        c.append(expand(-XY.trace() / k))
    return c, Y

def isStableAt(G, B, A, z):
    """Whether M(z) exists and has spectral radius below 1: the Schur-Cohn test."""
    c, Y = charPoly((eye(G.rows) - z * G).expand())
    if c[-1] == 0:
        return False
    scale = expand(-bar(c[-1]) * inverse(abs2(c[-1])))
    p, _ = charPoly(((Y * (B + z * A).expand()).expand() * scale).expand())
    while len(p) > 1:
        margin = 1 - abs2(p[-1])
        if sgn(margin) <= 0:
            return False
        scale = inverse(margin)
        p = [expand(expand(x - p[-1] * bar(y)) * scale) for x, y in zip(p[:-1], reversed(p))]
    return True

def checkCertificate(label, G, B, A, Z, W, rank):
    """These four conditions imply A-stability. The test matrix spans size(Z) / size(G) steps."""
    s, n = G.rows, Z.rows
    new, old = eye(n + s)[:n, :], eye(n + s)[s:, :]
    U = diag(*[G] * (n // s)) * new + diag(*[A] * (n // s)) * old
    V = new - diag(*[B] * (n // s)) * old
    cross = (U.T * (Z * V).expand()).expand()
    test = cross + cross.T + old.T * W * old - new.T * W * new
    require(semidefiniteRank(Z) == n, label, "Z is positive definite")
    require(semidefiniteRank(W) >= 0, label, "W is positive semidefinite")
    require(semidefiniteRank(test) == rank >= 0, label, f"the test matrix is positive semidefinite, of rank {rank}")
    require(isStableAt(G, B, A, -1), label, "M(-1) has spectral radius below 1")

def checkPoint(label, G, B, A, x, y):
    require(sgn(x) < 0 and not isStableAt(G, B, A, x + I * y), label,
            "M(z) is unstable at a point with Re z < 0")

def checkPole(label, G, x, y, radius):
    """A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG)."""
    c, _ = charPoly(G)
    n, z = max(k for k in range(len(c)) if c[k] != 0), x + I * y
    value = expand(sum(c[k] * z**k for k in range(n + 1)))
    slope = expand(sum(k * c[k] * z**(k - 1) for k in range(1, n + 1)))
    require(n > 0 and sgn(radius) >= 0 > sgn(x + radius) and sgn(n**2 * abs2(value) - radius**2 * abs2(slope)) <= 0,
            label, "I - zG is singular at a point with Re z < 0")

def checkDistance(typed, restored, bound):
    changes = [x for X, Y in zip(typed, restored) for x in X - Y]
    require(all(sgn(x - bound) <= 0 <= sgn(x + bound) for x in changes), "restored",
            f"no entry of G, B or A moved by more than {bound}")`;

export const sympy: Language = {
  howToRun:
    "Run it with Python 3 and SymPy. Exit code: 0 confirmed, 1 a check failed, 3 nothing confirms the verdict.",
  comment: (line) => `# ${line}`.trimEnd(),
  library,
  sqrt: (radicand) => `sqrt(${radicand})`,
  // Python would divide 1/3 in floating point.
  number: (expression) => `S("${expression.replace("^", "**")}")`,
  list: (items) => `[${items.join(", ")}]`,
  matrix: (rows) => `Matrix(${rows})`,
  define: (name, value) => `${name} = ${value}`,
  call: (name, args) => `${name}(${args.join(", ")})`,
  conclude: (checks, conclusion, confirmed) =>
    [...checks, `print("${conclusion}")`, `sys.exit(${confirmed ? 0 : 3})`].join("\n"),
};
