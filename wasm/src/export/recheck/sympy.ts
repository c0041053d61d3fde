// The library of the SymPy script, for SymPy 1.11 and later. Those of the other languages follow it part by part.
import { alsoConfirmed, conclusions, type Language } from "./language.js";
import type { Library } from "./parts.js";

const library: Library = {
  basics: `
import sys
from sympy import Add, I, Matrix, Poly, Pow, S, diag, expand, eye, ones, primefactors, sqrt, zeros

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

def observe(holds, label, claim):
    """For a question whose answer may be either."""
    print("ok:", label + ":", claim if holds else "it is false that " + claim)
    return holds

def areExact(numbers):
    """Whether each is a real sum of rational numbers and their square roots."""
    return all(t.is_real and (t * t).is_Rational for x in numbers for t in Add.make_args(expand(x)))

def matrices(label, names, tables):
    n = len(tables[0])
    expect(n > 0 and all(len(X) == n and all(len(row) == n and areExact(row) for row in X) for X in tables),
           label, names + " are square and of one size, with exact real entries")
    return [Matrix(X).expand() for X in tables]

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
    return expand(x * bar(x))`,

  charPoly: `
def charPoly(X):
    """The coefficients c of det(tI - X), highest first, and Y with XY = -c[-1] I (Faddeev-LeVerrier)."""
    c, XY = [S.One], zeros(X.rows)
    for k in range(1, X.rows + 1):
        Y = XY + c[-1] * eye(X.rows)
        XY = (X * Y).expand()
        c.append(expand(-XY.trace() / k))
    return c, Y`,

  schurCohn: `
def derivative(p):
    return [expand((len(p) - 1 - k) * x) for k, x in enumerate(p[:-1])]

def rootsInDisc(p, closed):
    """Whether all roots lie in the open unit disc (Schur-Cohn), or the closed one (Miller). p[0] is real, not 0."""
    while len(p) > 1:
        scale = inverse(p[0])
        p = [expand(x * scale) for x in p]
        g = [expand(x - p[-1] * bar(y)) for x, y in zip(p[:-1], reversed(p))]
        if closed and all(x == 0 for x in g):
            g = derivative(p)
        if sgn(g[0]) <= 0:
            return False
        p = g
    return True`,

  stableAt: `
def eigenvaluesInDisc(X, Y, closed):
    """Whether X is regular, and the eigenvalues of X^-1 Y lie in the disc."""
    c, adjugate = charPoly(X.expand())
    if c[-1] == 0:
        return False
    scale = expand(-bar(c[-1]) * inverse(abs2(c[-1])))
    return rootsInDisc(charPoly(((adjugate * Y.expand()).expand() * scale).expand())[0], closed)

def isStableAt(G, B, A, z):
    """Whether M(z) exists and has spectral radius below 1."""
    return eigenvaluesInDisc(eye(G.rows) - z * G, B + z * A, closed=False)`,

  kernelBasis: `
def kernelBasis(X):
    """Its columns are a basis of the kernel of X. Each row of X removes at most one."""
    K = eye(X.cols)
    for i in range(X.rows):
        row = (X[i, :] * K).expand()
        k = next((k for k in range(row.cols) if row[k] != 0), None)
        if k is not None:
            K = (K - K[:, k] * (row * inverse(row[k])).expand()).expand()
            K.col_del(k)
    return K`,

  semidefiniteRank: `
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
    return rank`,

  testMatrix: `
def testMatrix(label, method, Z, W):
    """Y stacks size(Z) / size(G) steps, so that VY = z UY. The test matrix has the form 2 Re (UY)* Z (VY) +
    |old Y|_W^2 - |new Y|_W^2. If that is >= 0 on all steps, the three conditions here imply A-stability."""
    G, B, A = matrices(label, "G, B and A", method)
    Z, W = matrices(label, "Z and W", [Z, W])
    s, n = G.rows, Z.rows
    expect(n % s == 0, label, "the size of Z is a multiple of that of G")
    require(semidefiniteRank(Z) == n, label, "Z is positive definite")
    require(semidefiniteRank(W) >= 0, label, "W is positive semidefinite")
    require(isStableAt(G, B, A, -1), label, "M(-1) has spectral radius below 1")
    new, old = eye(n + s)[:n, :], eye(n + s)[s:, :]
    U = diag(*[G] * (n // s)) * new + diag(*[A] * (n // s)) * old
    V = new - diag(*[B] * (n // s)) * old
    cross = (U.T * (Z * V).expand()).expand()
    return cross + cross.T + old.T * W * old - new.T * W * new, U, V`,

  checkCertificate: `
def checkCertificate(label, method, Z, W, rank):
    test, _, _ = testMatrix(label, method, Z, W)
    require(semidefiniteRank(test) == rank >= 0, label, f"the test matrix is positive semidefinite, of rank {rank}")
    return [method, "A-stable"]`,

  checkRestrictedCertificate: `
def checkRestrictedCertificate(label, method, Z, W, rank):
    """All steps lie in the subspace {Y : VY is in the range of U}, where VY is orthogonal to the kernel of U^T."""
    test, U, V = testMatrix(label, method, Z, W)
    basis = kernelBasis(kernelBasis(U.T).T * V)
    require(semidefiniteRank(basis.T * (test * basis).expand()) == rank >= 0, label,
            f"the test matrix is positive semidefinite where steps can lie, of rank {rank} there")
    return [method, "A-stable"]`,

  checkPoint: `
def checkPoint(label, method, x, y):
    G, B, A = matrices(label, "G, B and A", method)
    expect(areExact([x, y]) and sgn(x) < 0, label, "the witness lies in Re z < 0")
    require(not isStableAt(G, B, A, x + I * y), label, "M(z) is unstable at a point with Re z < 0")
    return [method, "not A-stable"]`,

  checkPole: `
def hasPoleNear(G, z, radius):
    """A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG)."""
    c, _ = charPoly(G)
    n = max(k for k in range(len(c)) if c[k] != 0)
    value = expand(sum(c[k] * z**k for k in range(n + 1)))
    slope = expand(sum(k * c[k] * z**(k - 1) for k in range(1, n + 1)))
    return n > 0 and sgn(n**2 * abs2(value) - radius**2 * abs2(slope)) <= 0

def checkPole(label, method, x, y, radius):
    G, _, _ = matrices(label, "G, B and A", method)
    expect(areExact([x, y, radius]) and sgn(radius) >= 0 > sgn(x + radius), label, "the witness lies in Re z < 0")
    require(hasPoleNear(G, x + I * y, radius), label, "I - zG is singular at a point with Re z < 0")
    return [method, "not A-stable"]`,

  checkDistance: `
def checkDistance(typed, restored, distance):
    both = matrices("restored", "the matrices of both methods", typed + restored)
    changes = [x for k in range(3) for x in both[k] - both[k + 3]]
    require(areExact([distance]) and all(sgn(x - distance) <= 0 <= sgn(x + distance) for x in changes),
            "restored", f"no entry of G, B or A moved by more than {distance}")
    return ["near", typed, restored, distance]`,

  stabilityPolynomial: `
from sympy import ilcm, parallel_poly_from_expr, symbols

def stabilityPolynomial(G, B, A):
    """A constant multiple of p(w, z) = det(w (I - zG) - B - zA), by Bareiss's elimination. No pivot is zero."""
    w, z = symbols("w z")
    n, scale = G.rows, ilcm(*[x.as_numer_denom()[1] for x in [*G, *B, *A]])
    entries, _ = parallel_poly_from_expr(list(scale * (w * (eye(n) - z * G) - B - z * A)), w, z, extension=True)
    X, previous = [entries[k * n:(k + 1) * n] for k in range(n)], 1
    while len(X) > 1:
        (pivot, *top), *rows = X
        X = [[(pivot * x - row[0] * y).exquo(previous, auto=False) for x, y in zip(row[1:], top)] for row in rows]
        previous = pivot
    return X[0][0].primitive()[1]`,

  schurChain: `
t = Poly(symbols("t"))

def hasPositiveRoot(f):
    """For f without multiple roots: Descartes' rule of signs, with bisection."""
    pieces = [f]
    while pieces:
        f = pieces.pop()
        signs = [sgn(x) for x in f.coeffs()]
        if signs[0] != signs[-1] or sgn(f.eval(1)) == 0:
            return True
        if len(set(signs)) > 1:
            pieces += [f.transform(t, t + 2), f.compose(2 * t + 1)]
    return False

def isPositive(f):
    """Whether f(t) > 0 for all but finitely many t > 0. To save time, powers of t go, and t^2 may become t."""
    if sgn(f.LC()) <= 0:
        return False
    _, factors = f.terms_gcd()[1].deflate()[1].sqf_list()
    return not any(multiplicity % 2 == 1 and hasPositiveRoot(factor) for factor, multiplicity in factors)

def alongRay(p, k, direction):
    """The real and the imaginary part of the coefficient of w^k in p(w, t direction), for a Gaussian integer."""
    terms = [(j, c, expand(direction**j).as_real_imag()) for (i, j), c in p.as_dict(native=True).items() if i == k]
    return [Poly.from_dict({(j,): c * int(power[part]) for j, c, power in terms}, t.gen, domain=p.domain)
            for part in (0, 1)]

def chainHolds(p, direction):
    """Whether all roots w of p(w, t direction) lie in the closed unit disc, for all but finitely many t > 0.
    This is rootsInDisc for all t at once. With f = a_n w^n + .. + a_0, and f* its reflection in the circle,
    g = (conj(a_n) f - a_0 f*) / w has the leading coefficient |a_n|^2 - |a_0|^2. To keep degrees low, g is
    divided by the leading coefficient of the last g but one, which is positive and leaves no remainder."""
    powers = [i for i, _ in p.monoms()]
    f, divisors = [alongRay(p, k, direction) for k in range(max(powers), min(powers) - 1, -1)], [1, 1]
    while len(f) > 1:
        (a, b), (c, d) = f[0], f[-1]
        g = [[a**2 + b**2 - c**2 - d**2, 0 * a]]
        g += [[a * x + b * y - c * u - d * v, a * y - b * x + c * v - d * u]
              for (x, y), (u, v) in zip(f[1:-1], reversed(f[:-1]))]
        if all(x.is_zero and y.is_zero for x, y in g):
            f, divisors = [[(len(f) - 1 - k) * x for x in f[k]] for k in range(len(f) - 1)], [1, 1]
            continue
        f = [[x.exquo(divisors[-2], auto=False) for x in pair] for pair in g]
        if not isPositive(f[0][0]):
            return False
        divisors.append(f[0][0])
    return True`,

  checkBySchurChain: `
def checkBySchurChain(label, method):
    """The three conditions are necessary for A-stability, and by the maximum principle sufficient.
    The poles are 1/m for the eigenvalues m of G, and Re m >= 0 means that |1 - m| <= |1 + m|."""
    G, B, A = matrices(label, "G, B and A", method)
    stable = (observe(isStableAt(G, B, A, -1), label, "M(-1) exists and has spectral radius below 1")
              and observe(eigenvaluesInDisc(eye(G.rows) + G, eye(G.rows) - G, closed=True), label,
                          "I - zG is regular wherever Re z < 0")
              and observe(chainHolds(stabilityPolynomial(G, B, A), I), label,
                          "the spectral radius is at most 1 on the imaginary axis, by the Schur chain"))
    return [method, "A-stable" if stable else "not A-stable"]`,

  orderFact: `
def orderFact(label, method, name, holds, order):
    """holds(j) tells whether the conditions of order j hold. The order is -1 if even those for j = 0 fail."""
    expect(order >= -1 and all(holds(j) for j in range(order + 1)), label, f"the method has {name} {order}")
    exact = observe(not holds(order + 1), label, f"the conditions hold up to {name} {order} and no further")
    return [method, f"{name} at least {order}"] + ([f"{name} {order}"] if exact else [])`,

  peerConditions: `
def isExactFor(G, B, A, c, j):
    """Whether c^j = B (c-1)^j + j G c^(j-1) + j A (c-1)^(j-1), with powers taken by component."""
    power = lambda shift, k: Matrix([expand((x - shift)**max(k, 0)) for x in c])
    residual = power(0, j) - B * power(1, j) - j * (G * power(0, j - 1) + A * power(1, j - 1))
    return all(x == 0 for x in residual.expand())`,

  checkOrder: `
def checkOrder(label, method, nodes, order):
    G, B, A = matrices(label, "G, B and A", method)
    expect(len(nodes) == G.rows and areExact(nodes), label, "each stage has an exact real node")
    return orderFact(label, method, "order", lambda j: isExactFor(G, B, A, nodes, j), order)`,

  checkMultistepOrder: `
def checkMultistepOrder(label, method, order):
    """The first row is the formula, and the others pass on the values at the nodes 0, -1, -2, .."""
    G, B, A = matrices(label, "G, B and A", method)
    n = G.rows
    expect(all(x == 0 for x in list(G)[1:] + list(A)[n:]) and list(B)[n:] == list(eye(n))[:-n],
           label, "G, B and A are those of a multistep method")
    return orderFact(label, method, "classical order", lambda j: isExactFor(G, B, A, range(0, -n, -1), j), order)`,

  checkRungeKuttaOrder: `
from functools import lru_cache

def checkRungeKuttaOrder(label, method, order):
    """G holds the Butcher tableau, with b as its last row. Each rooted tree gives one condition."""
    G, B, A = matrices(label, "G, B and A", method)
    n = G.rows
    expect(A == zeros(n) and G[:, -1] == zeros(n, 1) and B == ones(n, 1) * eye(n)[-1, :],
           label, "G, B and A are those of a Runge-Kutta method")

    @lru_cache(maxsize=None)
    def forests(size):
        """For each forest with so many vertices: its weights at the stages, and the product of its densities."""
        if size == 0:
            return {(ones(n, 1).as_immutable(), 1)}
        trees = [(k, (G * u).expand(), k * density) for k in range(1, size + 1) for u, density in forests(k - 1)]
        return {(u.multiply_elementwise(v).expand().as_immutable(), first * rest)
                for k, u, first in trees for v, rest in forests(size - k)}

    holds = lambda j: j == 0 or all(expand(j * density * G[-1, :].dot(u)) == 1 for u, density in forests(j - 1))
    return orderFact(label, method, "classical order", holds, order)`,

  boundedPowers: `
def hasBoundedPowers(B):
    """The powers of B are bounded if the roots of its minimal polynomial lie in the closed disc, and those on
    the circle are simple: then, and only then, the roots of the derivative lie in the open disc (Gauss-Lucas)."""
    powers, relations = [eye(B.rows)], zeros(1, 0)
    while relations.cols == 0:
        powers.insert(0, (B * powers[0]).expand())
        relations = kernelBasis(Matrix([list(X) for X in powers]).T)
    minimal = list(relations)
    return rootsInDisc(minimal, closed=True) and rootsInDisc(derivative(minimal), closed=False)`,

  checkZeroStability: `
def checkZeroStability(label, method):
    bounded = hasBoundedPowers(matrices(label, "G, B and A", method)[1])
    return [method, "zero-stable" if observe(bounded, label, "the powers of B are bounded") else "not zero-stable"]`,

  checkInfinity: `
def checkInfinity(label, method):
    """All roots w of p tend to 0 if its leading coefficient has a higher degree in z than each other one."""
    G, B, A = matrices(label, "G, B and A", method)
    p = stabilityPolynomial(G, B, A)
    damped = all(i == G.rows for i, j in p.monoms() if j == p.degree(1))
    observe(damped, label, "the spectral radius tends to 0 at infinity")
    return [method, "damped at infinity" if damped else "not L-stable"]`,

  checkAngle: `
def arctanBounds(x):
    """For 0 <= x <= 1. Each term of Euler's series is less than half of the one before."""
    total, term = 0, x / (1 + x * x)
    for k in range(1, 60):
        total, term = total + term, term * 2 * k / (2 * k + 1) * x * x / (1 + x * x)
    return total, total + 2 * term

def angleBounds(slope):
    """A lower and an upper bound of arctan(slope), in degrees."""
    if slope > 1:
        low, high = angleBounds(1 / slope)
        return 90 - high, 90 - low
    (low, high), (low45, high45) = arctanBounds(slope), arctanBounds(S.One)
    return 45 * low / high45, 45 * high / low45

def signChanges(numbers):
    signs = [sgn(x) for x in numbers if sgn(x) != 0]
    return sum(x != y for x, y in zip(signs, signs[1:]))

def hasPoleInSector(p, edge):
    """The argument principle for q(z) = det(I - zG), of degree n. Along the edge, q(z) conj(1 - z)^n = u + iv
    begins and ends real, and makes half a turn for each zero of q in the sector (a quarter for one on an edge).
    Sturm's sequence counts the half turns."""
    (u, v), (x, y) = alongRay(p, p.degree(0), edge), edge.as_real_imag()
    for _ in range(max(u.degree(), v.degree())):
        u, v = u * (1 - t * x) - v * t * y, v * (1 - t * x) + u * t * y
    sturm = [u]
    while not v.is_zero:
        sturm.append(v.monic() * sgn(v.LC()))
        v = -sturm[-2].rem(sturm[-1])
    return signChanges([f.eval(0) for f in sturm]) != signChanges([f.LC() for f in sturm])

def isStableBy(p, z):
    """Whether M(z) exists and has spectral radius below 1."""
    c = [expand(sum(x * z**j for (i, j), x in p.terms() if i == k)) for k in range(p.degree(0), -1, -1)]
    return c[0] != 0 and rootsInDisc([expand(x * bar(c[0])) for x in c], closed=False)

def checkAngle(label, method, relation, bound, slope, x, y):
    """A bound, in 0.0001 degrees, for the largest alpha such that M(z) is stable wherever |arg(-z)| < alpha.
    The maximum principle holds in a sector as it does in the half-plane, with any point x + iy of it for -1."""
    G, B, A = matrices(label, "G, B and A", method)
    expect(relation in (">=", "<=") and bound >= 0 and slope.is_Rational and sgn(slope) >= 0,
           label, "the bound and the slope are well formed")
    claim, (low, high) = f"alpha {relation} {bound // 10000}.{bound % 10000:04d} degrees", angleBounds(slope)
    expect(sgn(10000 * low - bound) >= 0 if relation == ">=" else sgn(10000 * high - bound) <= 0,
           label, f"the slope {slope} is on the right side for {claim}")
    expect(areExact([x, y]) and sgn(x) < 0 <= sgn(y) and sgn(y + slope * x) <= 0, label, f"the point lies in the sector for {claim}")
    p, edge = stabilityPolynomial(G, B, A), -slope.q + I * slope.p
    stable = isStableBy(p, x + I * y) and not hasPoleInSector(p, edge) and chainHolds(p, edge)
    require(stable == (relation == ">="), label, f"{claim}, by the sector whose edge has the slope {slope}")
    return [method, claim]`,

  ratioMatrix: `
def ratioMatrix(label, method, source, low, high):
    """B(sigma) = sum N[k] sigma^k / sum d[k] sigma^k, as N and d of one length, and the end of a claim about it.
    Stage i of step m approximates y(t_m + c_i h_m), where t_m = t_(m-1) + h_(m-1). So nodes c and order s-1 give
    c^j = B(sigma) ((c-1)/sigma)^j + j G c^(j-1) for j < s."""
    G, B, A = matrices(label, "G, B and A", method)
    s = G.rows
    expect(low.is_Rational and high.is_Rational and sgn(low) > 0 <= sgn(high - low),
           label, "the step ratios form an interval of positive numbers")
    if source[0] == "nodes":
        c, premise = source[1], "from the nodes"
        expect(len(c) == s and areExact(c) and A == zeros(s), label, "each stage has an exact real node, and A = 0")
        power = lambda shift, k: Matrix([expand((x - shift)**max(k, 0)) for x in c])
        p, Y = charPoly(Matrix.hstack(*[power(1, j) for j in range(s)]))
        expect(p[-1] != 0, label, "the nodes are distinct")
        Y = (-inverse(p[-1]) * Y).expand()
        N, d = [((power(0, j) - j * G * power(0, j - 1)).expand() * Y[j, :]).expand() for j in range(s)], [S.One]
    else:
        N, d = matrices(label, "B and the coefficients of B(sigma)", [method[1], *source[1]])[1:], source[2]
        premise = "as listed"
    N, d = N + [zeros(s)] * (len(d) - len(N)), d + [S.Zero] * (len(N) - len(d))
    expect(areExact(d) and sgn(sum(d, S.Zero)) != 0 and (sum(N, zeros(s)) - sum(d) * B).expand() == zeros(s),
           label, "B(1) = B")
    return N, d, f" step ratios in [{low}, {high}] with B(sigma) {premise}"`,

  checkRatioNorm: `
from sympy import binomial

def bernstein(f, a, b):
    """The Bernstein coefficients on [a, b] of sum f[k] sigma^k. The f[k] are numbers or matrices."""
    n, zero = len(f) - 1, 0 * f[0]
    g = [sum((binomial(k, j) * a**(k - j) * (b - a)**j * f[k] for k in range(j, n + 1)), zero) for j in range(n + 1)]
    return [expand(sum((binomial(i, j) / binomial(n, j) * g[j] for j in range(i + 1)), zero)) for i in range(n + 1)]

def checkRatioNorm(label, method, source, low, high, P, breaks):
    """On a piece, B(sigma) is a convex combination of the quotients X / x of the Bernstein coefficients. If they
    all fix the kernel of P and contract its seminorm, the products of B(sigma) are bounded, by a geometric series."""
    N, d, where = ratioMatrix(label, method, source, low, high)
    _, P = matrices(label, "B and P", [method[1], P])
    rank, K, pieces = semidefiniteRank(P), kernelBasis(P), list(zip(breaks, breaks[1:]))
    expect(rank >= 0, label, "P is positive semidefinite")
    expect(len(pieces) > 0 and areExact(breaks) and sgn(low - breaks[0]) >= 0 <= sgn(breaks[-1] - high)
           and all(sgn(b - a) >= 0 for a, b in pieces), label, f"the pieces cover [{low}, {high}]")
    expect(all(y == 0 for X, x in zip(N, d) for y in (X * K - x * K).expand()), label, "B(sigma) fixes the kernel of P")
    require(all(sgn(x) > 0 and semidefiniteRank(x * x * P - X.T * (P * X).expand()) == rank
                for a, b in pieces for X, x in zip(bernstein(N, a, b), bernstein(d, a, b))),
            label, f"B(sigma) contracts the seminorm of P throughout [{low}, {high}]")
    return [method, "zero-stable for all" + where]`,

  checkRatioSequence: `
def checkRatioSequence(label, method, source, low, high, ratios):
    N, d, where = ratioMatrix(label, method, source, low, high)
    expect(areExact(ratios) and all(sgn(x - low) >= 0 <= sgn(high - x) for x in ratios),
           label, f"the sequence lies in [{low}, {high}]")
    product = eye(N[0].rows)
    for x in ratios:
        above, below = [expand(sum((x**k * y for k, y in enumerate(f)), 0 * f[0])) for f in (N, d)]
        expect(below != 0, label, f"B({x}) exists")
        product = ((above * inverse(below)).expand() * product).expand()
    require(not hasBoundedPowers(product), label, f"the products of B(sigma) are unbounded if the ratios {ratios} repeat")
    return [method, "not zero-stable for some" + where]`,

  conclude: `
def conclude(verdict, claims, remarks, typed, restored, distance, facts):
    """The verdict and the claims are confirmed only by facts about these very matrices."""
    if verdict == "undecided":
        finish(3, "${conclusions.open}", *remarks)
    subject = restored if verdict == "a-stable-within-rounding" else typed
    known = [statement for fact in facts if fact[0] == subject for statement in fact[1:]]
    if "A-stable" in known:
        known += ["alpha = 90 degrees"] + (["L-stable"] if "damped at infinity" in known else [])
    if "not A-stable" in known:
        known += ["not L-stable"]
    if verdict == "a-stable":
        follows, line = "A-stable" in known, "${conclusions.stable}"
    elif verdict == "not-a-stable":
        follows, line = "not A-stable" in known, "${conclusions.unstable}"
    else:
        near = ["near", typed, restored, distance] in facts
        follows = verdict == "a-stable-within-rounding" and "A-stable" in known and near
        line = f"${conclusions.restored("{distance}")}"
    expect(follows, "verdict", "it follows from the checks")
    for claim in claims:
        expect(claim in known, claim, "it follows from the checks")
    finish(0, line + (" ${alsoConfirmed} " + ", ".join(claims) + "." if claims else ""), *remarks)`,
};

export const sympy: Language = {
  howToRun:
    "Run it with Python 3 and SymPy. Exit code: 0 confirmed, 1 a check failed, 3 there is no verdict.",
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
