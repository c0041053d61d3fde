import { conclusions, type Language } from "./script.js";

const library = `
import sys
from sympy import Add, I, Matrix, Pow, S, diag, expand, eye, primefactors, sqrt, zeros

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

def finish(code, *line):
    print(*line)
    sys.exit(code)

def expect(holds, label, claim):
    if holds is not True:
        finish(1, "FAILED:", label + ":", claim)

def require(holds, label, claim):
    expect(holds, label, claim)
    print("ok:", label + ":", claim)

def areExact(numbers):
    """Whether each is a real sum of rational numbers and their square roots."""
    return all(t.is_real and (t * t).is_Rational for x in numbers for t in Add.make_args(expand(x)))

def matrices(label, names, tables):
    n = len(tables[0])
    expect(n > 0 and all(len(X) == n and all(len(row) == n and areExact(row) for row in X) for X in tables),
           label, names + " are square and of one size, with exact real entries")
    return [Matrix(X) for X in tables]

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

def hasPoleNear(G, z, radius):
    """A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG)."""
    c, _ = charPoly(G)
    n = max(k for k in range(len(c)) if c[k] != 0)
    value = expand(sum(c[k] * z**k for k in range(n + 1)))
    slope = expand(sum(k * c[k] * z**(k - 1) for k in range(1, n + 1)))
    return n > 0 and sgn(n**2 * abs2(value) - radius**2 * abs2(slope)) <= 0

# Each check either ends the script, or returns the fact that it has established.
def checkCertificate(label, method, Z, W, rank):
    """The four conditions at the end imply A-stability. The test matrix spans size(Z) / size(G) steps."""
    G, B, A = matrices(label, "G, B and A", method)
    Z, W = matrices(label, "Z and W", [Z, W])
    s, n = G.rows, Z.rows
    expect(n % s == 0, label, "the size of Z is a multiple of that of G")
    new, old = eye(n + s)[:n, :], eye(n + s)[s:, :]
    U = diag(*[G] * (n // s)) * new + diag(*[A] * (n // s)) * old
    V = new - diag(*[B] * (n // s)) * old
    cross = (U.T * (Z * V).expand()).expand()
    test = cross + cross.T + old.T * W * old - new.T * W * new
    require(semidefiniteRank(Z) == n, label, "Z is positive definite")
    require(semidefiniteRank(W) >= 0, label, "W is positive semidefinite")
    require(semidefiniteRank(test) == rank >= 0, label, f"the test matrix is positive semidefinite, of rank {rank}")
    require(isStableAt(G, B, A, -1), label, "M(-1) has spectral radius below 1")
    return ["stable", method]

def checkWitness(label, method, kind, x, y, radius):
    G, B, A = matrices(label, "G, B and A", method)
    expect(areExact([x, y, radius]) and sgn(radius) >= 0 > sgn(x + radius), label, "the witness lies in Re z < 0")
    if kind == "point":
        require(not isStableAt(G, B, A, x + I * y), label, "M(z) is unstable at a point with Re z < 0")
    else:
        expect(kind == "pole", label, "the witness is a point or a pole")
        require(hasPoleNear(G, x + I * y, radius), label, "I - zG is singular at a point with Re z < 0")
    return ["unstable", method]

def checkDistance(typed, restored, distance):
    both = matrices("restored", "the matrices of both methods", typed + restored)
    changes = [x for k in range(3) for x in both[k] - both[k + 3]]
    require(areExact([distance]) and all(sgn(x - distance) <= 0 <= sgn(x + distance) for x in changes),
            "restored", f"no entry of G, B or A moved by more than {distance}")
    return ["near", typed, restored, distance]

def conclude(verdict, remarks, typed, restored, distance, facts):
    """A verdict is confirmed only by the facts that it states, about these very matrices."""
    subject = restored if verdict == "a-stable-within-rounding" else typed
    stable, unstable = ["stable", subject] in facts, ["unstable", subject] in facts
    if verdict == "a-stable" and stable:
        finish(0, "${conclusions.stable}", *remarks)
    if verdict == "not-a-stable" and unstable:
        finish(0, "${conclusions.unstable}", *remarks)
    if verdict == "a-stable-within-rounding" and stable and ["near", typed, restored, distance] in facts:
        finish(0, f"${conclusions.restored("{distance}")}", *remarks)
    expect(verdict == "undecided" or not (stable or unstable), "verdict", "it follows from the checks")
    finish(3, "${conclusions.open}", *remarks)`;

export const sympy: Language = {
  howToRun:
    "Run it with Python 3 and SymPy. Exit code: 0 confirmed, 1 a check failed, 3 nothing confirms the verdict.",
  // In the first two lines, Python takes "coding:" for the choice of an encoding.
  comment: (line) => `# ${line.replace(/coding(?=[:=])/g, "$& ")}`.trimEnd(),
  library,
  sqrt: (radicand) => `sqrt(${radicand})`,
  // Python would divide 1/3 in floating point.
  number: (expression) => `S("${expression.replace("^", "**")}")`,
  list: (items) => `[${items.join(", ")}]`,
  define: (name, value) => `${name} = ${value}`,
  call: (name, args) => `${name}(${args.join(", ")})`,
  run: (call) => call,
};
