// The library of the Maple script. It follows that of SymPy part by part, and has not been run.
import { codePointName } from "../spelling.js";
import { alsoConfirmed, conclusions, type Language } from "./language.js";
import type { Library } from "./parts.js";

const library: Library = {
  basics: `
with(LinearAlgebra):

finish := proc(line, remarks)
    printf("%s\\n", StringTools:-Join([line, op(remarks)], " "))
end proc:

expect := proc(holds, label, claim)
    if holds <> true then error "FAILED: %1: %2", label, claim end if
end proc:

demand := proc(holds, label, claim)
    expect(holds, label, claim);
    printf("ok: %s: %s\\n", label, claim)
end proc:

# For a question whose answer may be either.
observe := proc(holds, label, claim)
    expect(type(holds, truefalse), label, cat("Maple could not decide whether ", claim));
    if holds then printf("ok: %s: %s\\n", label, claim) else printf("ok: %s: it is false that %s\\n", label, claim) end if;
    holds
end proc:

# A normal form: zero is recognised.
tidy := x -> expand(radnormal(expand(x), 'rationalized')):
bar := x -> tidy(evalc(conjugate(x))):
abs2 := x -> tidy(x*bar(x)):
areZero := numbers -> andmap(x -> evalb(tidy(x) = 0), numbers):

sgn := proc(x) local y;
    y := tidy(x);
    if y = 0 then return 0 end if;
    Digits := 50 + 2*length(y);
    y := signum(y);
    if not member(y, {-1, 1}) then error "FAILED: Maple could not decide a sign" end if;
    y
end proc:

# Whether each is real, and made of rational numbers and roots.
areExact := numbers -> andmap(x -> evalb(type(x, radnum) and tidy(x - bar(x)) = 0), numbers):

# Matrix itself would fill a short row with zeros.
matrices := proc(label, which, tables) local n, X;
    n := nops(tables[1]);
    for X in tables do
        expect(evalb(n > 0 and type(X, list(list)) and nops(X) = n and {op(map(nops, X))} = {n}
                and areExact(map(op, X))),
            label, cat(which, " are square and of one size, with exact real entries"))
    end do;
    seq(Matrix(X), X in tables)
end proc:`,

  charPoly: `
# The coefficients c of det(tI - X), highest first, and Y with XY = -c[-1] I (Faddeev-LeVerrier).
charPoly := proc(X) local n, c, Y, XY, k;
    n := RowDimension(X); c := [1]; XY := Matrix(n, n);
    for k to n do
        Y := XY + c[-1]*IdentityMatrix(n);
        XY := map(tidy, X . Y);
        c := [op(c), tidy(-Trace(XY)/k)]
    end do;
    [c, Y]
end proc:`,

  schurCohn: `
derivative := proc(p) local k;
    [seq(tidy((nops(p) - k)*p[k]), k = 1 .. nops(p) - 1)]
end proc:

# Whether all roots lie in the open unit disc (Schur-Cohn), or the closed one (Miller). p0[1] is real, not 0.
rootsInDisc := proc(p0, closed) local p, g, k;
    p := p0;
    while nops(p) > 1 do
        p := [seq(tidy(p[k]/p[1]), k = 1 .. nops(p))];
        g := [seq(tidy(p[k] - p[-1]*bar(p[-k])), k = 1 .. nops(p) - 1)];
        if closed and areZero(g) then g := derivative(p) end if;
        if sgn(g[1]) <= 0 then return false end if;
        p := g
    end do;
    true
end proc:`,

  stableAt: `
# Whether X is regular, and the eigenvalues of X^-1 Y lie in the disc.
eigenvaluesInDisc := proc(X, Y, closed) local parts;
    parts := charPoly(X);
    if parts[1][-1] = 0 then return false end if;
    rootsInDisc(charPoly(map(tidy, tidy(-1/parts[1][-1])*(parts[2] . Y)))[1], closed)
end proc:

# Whether M(z) exists and has spectral radius below 1.
isStableAt := (G, B, A, z) -> eigenvaluesInDisc(IdentityMatrix(RowDimension(G)) - z*G, B + z*A, false):`,

  kernelBasis: `
# A basis of the vectors of length n that are orthogonal to all rows. Each row removes at most one.
kernelBasis := proc(rows, n) local K, row, products, k, i, j;
    K := convert(IdentityMatrix(n), listlist);
    for row in rows do
        products := [seq(tidy(add(row[j]*K[i][j], j = 1 .. n)), i = 1 .. nops(K))];
        k := 1;
        while k <= nops(K) and products[k] = 0 do k := k + 1 end do;
        if k <= nops(K) then
            K := [seq([seq(tidy(K[i][j] - K[k][j]*products[i]/products[k]), j = 1 .. n)], i = 1 .. nops(K))];
            K := subsop(k = NULL, K)
        end if
    end do;
    K
end proc:`,

  semidefiniteRank: `
# The rank of X if it is symmetric and positive semidefinite, else -1: symmetric elimination.
semidefiniteRank := proc(X0) local X, n, r, i, j, k, ratio;
    n := RowDimension(X0);
    X := Matrix(n, n, (a, b) -> tidy(X0[a, b]));
    for i to n do for j to n do
        if sgn(X[i, j] - X[j, i]) <> 0 then return -1 end if
    end do end do;
    r := 0;
    for k to n do
        if sgn(X[k, k]) < 0 then return -1 end if;
        if X[k, k] <> 0 then r := r + 1 end if;
        for i from k + 1 to n do
            if X[k, i] <> 0 then
                if X[k, k] = 0 then return -1 end if;
                ratio := tidy(X[k, i]/X[k, k]);
                for j from k + 1 to n do X[i, j] := tidy(X[i, j] - ratio*X[k, j]) end do
            end if
        end do
    end do;
    r
end proc:`,

  testMatrix: `
# Y stacks size(Z) / size(G) steps, so that VY = z UY. The test matrix has the form 2 Re (UY)* Z (VY) +
# |older Y|_W^2 - |newer Y|_W^2. If that is >= 0 on all steps, the three conditions here imply A-stability.
testMatrix := proc(label, GBA, Z0, W0) local G, B, A, Z, W, s, n, steps, newer, older, U, V, cross;
    G, B, A := matrices(label, "G, B and A", GBA);
    Z, W := matrices(label, "Z and W", [Z0, W0]);
    s := RowDimension(G); n := RowDimension(Z);
    expect(evalb(irem(n, s) = 0), label, "the size of Z is a multiple of that of G");
    demand(evalb(semidefiniteRank(Z) = n), label, "Z is positive definite");
    demand(evalb(semidefiniteRank(W) >= 0), label, "W is positive semidefinite");
    demand(isStableAt(G, B, A, -1), label, "M(-1) has spectral radius below 1");
    steps := IdentityMatrix(n/s);
    newer := Matrix([IdentityMatrix(n), Matrix(n, s)]);
    older := Matrix([Matrix(n, s), IdentityMatrix(n)]);
    U := KroneckerProduct(steps, G) . newer + KroneckerProduct(steps, A) . older;
    V := newer - KroneckerProduct(steps, B) . older;
    cross := Transpose(U) . Z . V;
    cross + Transpose(cross) + Transpose(older) . W . older - Transpose(newer) . W . newer, U, V
end proc:`,

  checkCertificate: `
checkCertificate := proc(label, GBA, Z, W, r) local T, U, V;
    T, U, V := testMatrix(label, GBA, Z, W);
    demand(evalb(r >= 0 and semidefiniteRank(T) = r), label,
        sprintf("the test matrix is positive semidefinite, of rank %d", r));
    [GBA, "A-stable"]
end proc:`,

  checkRestrictedCertificate: `
# All steps lie in the subspace {Y : VY is in the range of U}, where VY is orthogonal to the kernel of U^T.
checkRestrictedCertificate := proc(label, GBA, Z, W, r) local T, U, V, normals, x, rows, K;
    T, U, V := testMatrix(label, GBA, Z, W);
    normals := kernelBasis(convert(Transpose(U), listlist), RowDimension(U));
    rows := [seq(convert(Transpose(V) . Vector(x), list), x in normals)];
    K := Matrix(kernelBasis(rows, ColumnDimension(V)));
    demand(evalb(r >= 0 and semidefiniteRank(K . T . Transpose(K)) = r), label,
        sprintf("the test matrix is positive semidefinite where steps can lie, of rank %d there", r));
    [GBA, "A-stable"]
end proc:`,

  checkPoint: `
checkPoint := proc(label, GBA, x, y) local G, B, A;
    G, B, A := matrices(label, "G, B and A", GBA);
    expect(evalb(areExact([x, y]) and sgn(x) < 0), label, "the witness lies in Re z < 0");
    demand(evalb(not isStableAt(G, B, A, x + I*y)), label, "M(z) is unstable at a point with Re z < 0");
    [GBA, "not A-stable"]
end proc:`,

  checkPole: `
# A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG).
hasPoleNear := proc(G, z, r) local c, n, k, q0, q1;
    c := charPoly(G)[1]; n := nops(c) - 1;
    while c[n + 1] = 0 do n := n - 1 end do;
    q0 := tidy(add(c[k + 1]*z^k, k = 0 .. n));
    q1 := tidy(add(k*c[k + 1]*z^(k - 1), k = 1 .. n));
    evalb(n > 0 and sgn(n^2*abs2(q0) - r^2*abs2(q1)) <= 0)
end proc:

checkPole := proc(label, GBA, x, y, r) local G, B, A;
    G, B, A := matrices(label, "G, B and A", GBA);
    expect(evalb(areExact([x, y, r]) and sgn(r) >= 0 and sgn(x + r) < 0), label, "the witness lies in Re z < 0");
    demand(hasPoleNear(G, x + I*y, r), label, "I - zG is singular at a point with Re z < 0");
    [GBA, "not A-stable"]
end proc:`,

  checkDistance: `
checkDistance := proc(typed, restored, distance) local both, changes, k;
    both := [matrices("restored", "the matrices of both methods", [op(typed), op(restored)])];
    changes := [seq(op(map(op, convert(both[k] - both[k + 3], listlist))), k = 1 .. 3)];
    demand(evalb(areExact([distance])
            and andmap(x -> evalb(sgn(x - distance) <= 0 and sgn(x + distance) >= 0), changes)),
        "restored", sprintf("no entry of G, B or A moved by more than %a", distance));
    ["near", typed, restored, distance]
end proc:`,

  stabilityPolynomial: `
# Polynomials are in t. This is their normal form.
tidyPoly := f -> collect(expand(f), t, tidy):

# The coefficients of p(w, t) = det(w (I - tG) - B - tA) in w, highest first, up to the last that is not 0.
stabilityPolynomial := proc(G, B, A) local n, w, p, k;
    n := RowDimension(G);
    p := expand(Determinant(w*(IdentityMatrix(n) - t*G) - B - t*A));
    p := [seq(tidyPoly(coeff(p, w, n - k)), k = 0 .. n)];
    while p[-1] = 0 do p := p[1 .. -2] end do;
    p
end proc:`,

  schurChain: `
# For f0 without multiple roots: Descartes' rule of signs, with bisection.
hasPositiveRoot := proc(f0) local pieces, f, n, signs, k;
    pieces := [tidyPoly(f0)];
    while nops(pieces) > 0 do
        f := pieces[1]; pieces := subsop(1 = NULL, pieces); n := degree(f, t);
        signs := remove(x -> evalb(x = 0), [seq(sgn(coeff(f, t, k)), k = 0 .. n)]);
        if signs[1] <> signs[-1] or sgn(eval(f, t = 1)) = 0 then return true end if;
        if nops({op(signs)}) > 1 then
            pieces := [tidyPoly(add(coeff(f, t, k)*t^k*(t + 2)^(n - k), k = 0 .. n)),
                tidyPoly(eval(f, t = 2*t + 1)), op(pieces)]
        end if
    end do;
    false
end proc:

# Whether f(t) > 0 for all but finitely many t > 0.
isPositive := proc(f) local piece;
    if sgn(lcoeff(f, t)) <= 0 then return false end if;
    for piece in sqrfree(f, t)[2] do
        if type(piece[2], odd) and hasPositiveRoot(piece[1]) then return false end if
    end do;
    true
end proc:

# The real and the imaginary part of f(t direction).
alongRay := proc(f, direction) local g;
    g := expand(eval(f, t = t*direction));
    [tidyPoly(evalc(Re(g))), tidyPoly(evalc(Im(g)))]
end proc:

divideExactly := proc(f, divisor) local remainder, quotient;
    quotient := quo(f, divisor, t, 'remainder');
    expect(evalb(tidyPoly(remainder) = 0), "chain", "the division leaves no remainder");
    tidyPoly(quotient)
end proc:

# Whether all roots w of p(w, t direction) lie in the closed unit disc, for all but finitely many t > 0.
# This is rootsInDisc for all t at once. With f = a_n w^n + .. + a_0, and f* its reflection in the circle,
# g = (conj(a_n) f - a_0 f*) / w has the leading coefficient |a_n|^2 - |a_0|^2. To keep degrees low, g is
# divided by the leading coefficient of the last g but one, which is positive and leaves no remainder.
chainHolds := proc(p, direction) local f, g, divisors, n, a, b, c, d, k;
    f := map(alongRay, p, direction); divisors := [1, 1];
    while nops(f) > 1 do
        n := nops(f) - 1; a, b := op(f[1]); c, d := op(f[-1]);
        g := [seq([tidyPoly(a*f[k][1] + b*f[k][2] - c*f[-k][1] - d*f[-k][2]),
            tidyPoly(a*f[k][2] - b*f[k][1] + c*f[-k][2] - d*f[-k][1])], k = 1 .. n)];
        if {op(g)} = {[0, 0]} then
            f := [seq([tidyPoly((n + 1 - k)*f[k][1]), tidyPoly((n + 1 - k)*f[k][2])], k = 1 .. n)];
            divisors := [1, 1]
        else
            f := [seq(map(divideExactly, g[k], divisors[-2]), k = 1 .. n)];
            if not isPositive(f[1][1]) then return false end if;
            divisors := [op(divisors), f[1][1]]
        end if
    end do;
    true
end proc:`,

  checkBySchurChain: `
# The three conditions are necessary for A-stability, and by the maximum principle sufficient.
# The poles are 1/m for the eigenvalues m of G, and Re m >= 0 means that |1 - m| <= |1 + m|.
checkBySchurChain := proc(label, GBA) local G, B, A, E;
    G, B, A := matrices(label, "G, B and A", GBA);
    E := IdentityMatrix(RowDimension(G));
    if observe(isStableAt(G, B, A, -1), label, "M(-1) exists and has spectral radius below 1")
        and observe(eigenvaluesInDisc(E + G, E - G, true), label, "I - zG is regular wherever Re z < 0")
        and observe(chainHolds(stabilityPolynomial(G, B, A), I), label,
            "the spectral radius is at most 1 on the imaginary axis, by the Schur chain")
    then [GBA, "A-stable"] else [GBA, "not A-stable"] end if
end proc:`,

  orderFact: `
# holds(j) tells whether the conditions of order j hold. The order is -1 if even those for j = 0 fail.
orderFact := proc(label, GBA, which, holds, q) local fact, j;
    expect(evalb(q >= -1), label, sprintf("the method has %s %d", which, q));
    for j from 0 to q do expect(holds(j), label, sprintf("the method has %s %d", which, q)) end do;
    fact := [GBA, sprintf("%s at least %d", which, q)];
    if observe(evalb(not holds(q + 1)), label, sprintf("the conditions hold up to %s %d and no further", which, q))
    then [op(fact), sprintf("%s %d", which, q)] else fact end if
end proc:`,

  peerConditions: `
# Whether c^j = B (c-1)^j + j G c^(j-1) + j A (c-1)^(j-1), with powers taken by component.
isExactFor := proc(G, B, A, c, j) local raised;
    raised := (shift, k) -> Vector(map(x -> tidy((x - shift)^max(k, 0)), c));
    areZero(convert(raised(0, j) - B . raised(1, j) - j*(G . raised(0, j - 1) + A . raised(1, j - 1)), list))
end proc:`,

  checkOrder: `
checkOrder := proc(label, GBA, nodes, q) local G, B, A;
    G, B, A := matrices(label, "G, B and A", GBA);
    expect(evalb(nops(nodes) = RowDimension(G) and areExact(nodes)), label, "each stage has an exact real node");
    orderFact(label, GBA, "order", j -> isExactFor(G, B, A, nodes, j), q)
end proc:`,

  checkMultistepOrder: `
# The first row is the formula, and the others pass on the values at the nodes 0, -1, -2, ..
checkMultistepOrder := proc(label, GBA, q) local G, B, A, n, E, nodes, i, k;
    G, B, A := matrices(label, "G, B and A", GBA);
    n := RowDimension(G); E := IdentityMatrix(n); nodes := [seq(-k, k = 0 .. n - 1)];
    expect(areZero([seq(G[1, k], k = 2 .. n),
            seq(seq(op([G[i, k], A[i, k], B[i, k] - E[i - 1, k]]), k = 1 .. n), i = 2 .. n)]),
        label, "G, B and A are those of a multistep method");
    orderFact(label, GBA, "classical order", j -> isExactFor(G, B, A, nodes, j), q)
end proc:`,

  checkRungeKuttaOrder: `
# For each forest with so many vertices: its weights at the stages, and the product of its densities.
forests := proc(rows, size) local found, k, tree, u, rest; option remember;
    if size = 0 then return {[map(row -> 1, rows), 1]} end if;
    found := {};
    for k to size do for tree in forests(rows, k - 1) do
        u := convert(Matrix(rows) . Vector(tree[1]), list);
        found := found union
            {seq([zip((x, y) -> tidy(x*y), u, rest[1]), k*tree[2]*rest[2]], rest in forests(rows, size - k))}
    end do end do;
    found
end proc:

# G holds the Butcher tableau, with b as its last row. Each rooted tree gives one condition.
checkRungeKuttaOrder := proc(label, GBA, q) local G, B, A, n, E, holds, i, k;
    G, B, A := matrices(label, "G, B and A", GBA);
    n := RowDimension(G); E := IdentityMatrix(n);
    expect(areZero([seq(seq(op([G[i, n], A[i, k], B[i, k] - E[n, k]]), k = 1 .. n), i = 1 .. n)]),
        label, "G, B and A are those of a Runge-Kutta method");
    holds := proc(j) local forest, m;
        if j = 0 then return true end if;
        areZero([seq(j*forest[2]*add(G[n, m]*forest[1][m], m = 1 .. n) - 1, forest in forests(GBA[1], j - 1))])
    end proc;
    orderFact(label, GBA, "classical order", holds, q)
end proc:`,

  boundedPowers: `
# The powers of B are bounded if the roots of its minimal polynomial lie in the closed disc, and those on
# the circle are simple: then, and only then, the roots of the derivative lie in the open disc (Gauss-Lucas).
hasBoundedPowers := proc(B) local n, powersOfB, relations, i, j, k;
    n := RowDimension(B); powersOfB := [IdentityMatrix(n)]; relations := [];
    while nops(relations) = 0 do
        powersOfB := [map(tidy, B . powersOfB[1]), op(powersOfB)];
        relations := kernelBasis([seq(seq([seq(powersOfB[k][i, j], k = 1 .. nops(powersOfB))], j = 1 .. n), i = 1 .. n)],
            nops(powersOfB))
    end do;
    evalb(rootsInDisc(relations[1], true) and rootsInDisc(derivative(relations[1]), false))
end proc:`,

  checkZeroStability: `
checkZeroStability := proc(label, GBA) local G, B, A;
    G, B, A := matrices(label, "G, B and A", GBA);
    if observe(hasBoundedPowers(B), label, "the powers of B are bounded")
    then [GBA, "zero-stable"] else [GBA, "not zero-stable"] end if
end proc:`,

  checkInfinity: `
# All roots w of p tend to 0 if its leading coefficient has a higher degree in t than each other one.
checkInfinity := proc(label, GBA) local p;
    p := stabilityPolynomial(matrices(label, "G, B and A", GBA));
    if observe(andmap(f -> evalb(f = 0 or degree(f, t) < degree(p[1], t)), subsop(1 = NULL, p)),
        label, "the spectral radius tends to 0 at infinity")
    then [GBA, "damped at infinity"] else [GBA, "not L-stable"] end if
end proc:`,

  checkAngle: `
# For 0 <= x <= 1. Each term of Euler's series is less than half of the one before.
arctanBounds := proc(x) local total, term, k;
    total := 0; term := x/(1 + x^2);
    for k to 59 do total := total + term; term := term*2*k/(2*k + 1)*x^2/(1 + x^2) end do;
    total, total + 2*term
end proc:

# A lower and an upper bound of arctan(slope), in degrees.
angleBounds := proc(slope) local low, high, low45, high45;
    if slope > 1 then low, high := angleBounds(1/slope); return 90 - high, 90 - low end if;
    low, high := arctanBounds(slope); low45, high45 := arctanBounds(1);
    45*low/high45, 45*high/low45
end proc:

signChanges := proc(numbers) local signs, k;
    signs := remove(x -> evalb(x = 0), map(sgn, numbers));
    add(abs(signs[k] - signs[k - 1])/2, k = 2 .. nops(signs))
end proc:

# The argument principle for q(z) = det(I - zG), of degree n. Along the edge, q(z) conj(1 - z)^n = u + iv
# begins and ends real, and makes half a turn for each zero of q in the sector (a quarter for one on an edge).
# Sturm's sequence counts the half turns.
hasPoleInSector := proc(q, edge) local u, v, chain;
    u, v := op(alongRay(eval(q, t = t*edge)*(1 - t*conjugate(edge))^degree(q, t), 1));
    chain := [u];
    while v <> 0 do
        chain := [op(chain), tidyPoly(v*tidy(sgn(lcoeff(v, t))/lcoeff(v, t)))];
        v := tidyPoly(-rem(chain[-2], chain[-1], t))
    end do;
    evalb(signChanges(map(f -> coeff(f, t, 0), chain)) <> signChanges(map(f -> lcoeff(f, t), chain)))
end proc:

# Whether M(z) exists and has spectral radius below 1.
isStableBy := proc(p, z) local c, k;
    c := [seq(tidy(eval(p[k], t = z)), k = 1 .. nops(p))];
    evalb(c[1] <> 0 and rootsInDisc([seq(tidy(c[k]*bar(c[1])), k = 1 .. nops(c))], false))
end proc:

# A bound, in 0.0001 degrees, for the largest alpha such that M(z) is stable wherever |arg(-z)| < alpha.
# The maximum principle holds in a sector as it does in the half-plane, with any point x + iy of it for -1.
checkAngle := proc(label, GBA, side, bound, slope, x, y) local G, B, A, claim, low, high, p, edge, stable;
    G, B, A := matrices(label, "G, B and A", GBA);
    expect(evalb(member(side, {">=", "<="}) and type(bound, nonnegint) and type(slope, rational) and slope >= 0),
        label, "the bound and the slope are well formed");
    claim := sprintf("alpha %s %d.%04d degrees", side, iquo(bound, 10000), irem(bound, 10000));
    low, high := angleBounds(slope);
    expect(evalb((side = ">=" and 10000*low >= bound) or (side = "<=" and 10000*high <= bound)),
        label, sprintf("the slope %a is on the right side for %s", slope, claim));
    expect(evalb(areExact([x, y]) and sgn(x) < 0 and sgn(y) >= 0 and sgn(y + slope*x) <= 0),
        label, cat("the point lies in the sector for ", claim));
    p := stabilityPolynomial(G, B, A); edge := -denom(slope) + I*numer(slope);
    stable := evalb(isStableBy(p, x + I*y) and not hasPoleInSector(p[1], edge) and chainHolds(p, edge));
    demand(evalb(stable = evalb(side = ">=")), label,
        sprintf("%s, by the sector whose edge has the slope %a", claim, slope));
    [GBA, claim]
end proc:`,

  ratioMatrix: `
entriesOf := X -> map(op, convert(X, listlist)):

# B(sigma) = sum N[k+1] sigma^k / sum d[k+1] sigma^k, as N and d of one length, and the end of a claim about it.
# Stage i of step m approximates y(t_m + c_i h_m), where t_m = t_(m-1) + h_(m-1). So nodes c and order s-1 give
# c^j = B(sigma) ((c-1)/sigma)^j + j G c^(j-1) for j < s.
ratioMatrix := proc(label, GBA, origin, low, high) local G, B, A, s, c, raised, parts, Y, N, d, premise, j;
    G, B, A := matrices(label, "G, B and A", GBA);
    s := RowDimension(G);
    expect(evalb(type([low, high], list(rational)) and 0 < low and low <= high),
        label, "the step ratios form an interval of positive numbers");
    if origin[1] = "nodes" then
        c := origin[2]; premise := "from the nodes";
        expect(evalb(nops(c) = s and areExact(c) and areZero(entriesOf(A))),
            label, "each stage has an exact real node, and A = 0");
        raised := (shift, k) -> Matrix(map(x -> [tidy((x - shift)^max(k, 0))], c));
        parts := charPoly(Matrix([seq(raised(1, j), j = 0 .. s - 1)]));
        expect(evalb(parts[1][-1] <> 0), label, "the nodes are distinct");
        Y := map(tidy, tidy(-1/parts[1][-1])*parts[2]);
        N := [seq(map(tidy, (raised(0, j) - j*(G . raised(0, j - 1))) . Y[j + 1 .. j + 1, 1 .. s]), j = 0 .. s - 1)];
        d := [1]
    else
        N := subsop(1 = NULL, [matrices(label, "B and the coefficients of B(sigma)", [GBA[2], op(origin[2])])]);
        d := origin[3]; premise := "as listed"
    end if;
    while nops(N) < nops(d) do N := [op(N), Matrix(s, s)] end do;
    while nops(d) < nops(N) do d := [op(d), 0] end do;
    expect(evalb(nops(d) > 0 and areExact(d) and sgn(add(d[j], j = 1 .. nops(d))) <> 0
        and areZero(entriesOf(add(N[j] - d[j]*B, j = 1 .. nops(d))))), label, "B(1) = B");
    N, d, sprintf(" step ratios in [%a, %a] with B(sigma) %s", low, high, premise)
end proc:`,

  checkRatioNorm: `
# The Bernstein coefficients on [a, b] of sum f[k+1] sigma^k. The f[k] are numbers or matrices.
bernsteinOf := proc(f, a, b) local n, g, i, j, k;
    n := nops(f) - 1;
    g := [seq(add(binomial(k, j)*a^(k - j)*(b - a)^j*f[k + 1], k = j .. n), j = 0 .. n)];
    [seq(add(binomial(i, j)/binomial(n, j)*g[j + 1], j = 0 .. i), i = 0 .. n)]
end proc:

# On a piece, B(sigma) is a convex combination of the quotients X / x of the Bernstein coefficients. If they
# all fix the kernel of P and contract its seminorm, the products of B(sigma) are bounded, by a geometric series.
checkRatioNorm := proc(label, GBA, origin, low, high, P0, breaks) local N, d, ending, B, P, r, v, X, x, holds, i, k;
    N, d, ending := ratioMatrix(label, GBA, origin, low, high);
    B, P := matrices(label, "B and P", [GBA[2], P0]);
    r := semidefiniteRank(P);
    expect(evalb(r >= 0), label, "P is positive semidefinite");
    expect(evalb(nops(breaks) > 1 and areExact(breaks) and sgn(low - breaks[1]) >= 0 and sgn(breaks[-1] - high) >= 0
            and not member(-1, [seq(sgn(breaks[k] - breaks[k - 1]), k = 2 .. nops(breaks))])),
        label, sprintf("the pieces cover [%a, %a]", low, high));
    for v in kernelBasis(P0, nops(P0)) do for k to nops(d) do
        expect(areZero(convert(N[k] . Vector(v) - d[k]*Vector(v), list)), label, "B(sigma) fixes the kernel of P")
    end do end do;
    holds := true;
    for k from 2 to nops(breaks) do
        X := bernsteinOf(N, breaks[k - 1], breaks[k]); x := bernsteinOf(d, breaks[k - 1], breaks[k]);
        for i to nops(d) do
            holds := evalb(holds and sgn(x[i]) > 0 and semidefiniteRank(x[i]^2*P - Transpose(X[i]) . P . X[i]) = r)
        end do
    end do;
    demand(holds, label, sprintf("B(sigma) contracts the seminorm of P throughout [%a, %a]", low, high));
    [GBA, cat("zero-stable for all", ending)]
end proc:`,

  checkRatioSequence: `
checkRatioSequence := proc(label, GBA, origin, low, high, ratios) local N, d, ending, X, x, below, k;
    N, d, ending := ratioMatrix(label, GBA, origin, low, high);
    expect(evalb(areExact(ratios) and andmap(y -> evalb(sgn(y - low) >= 0 and sgn(high - y) >= 0), ratios)),
        label, sprintf("the sequence lies in [%a, %a]", low, high));
    X := IdentityMatrix(RowDimension(N[1]));
    for x in ratios do
        below := tidy(add(x^(k - 1)*d[k], k = 1 .. nops(d)));
        expect(evalb(below <> 0), label, sprintf("B(%a) exists", x));
        X := map(tidy, add(tidy(x^(k - 1)/below)*N[k], k = 1 .. nops(d)) . X)
    end do;
    demand(evalb(not hasBoundedPowers(X)), label,
        sprintf("the products of B(sigma) are unbounded if the ratios %a repeat", ratios));
    [GBA, cat("not zero-stable for some", ending)]
end proc:`,

  conclude: `
# The verdict and the claims are confirmed only by facts about these very matrices.
conclude := proc(verdict, claims, remarks, typed, restored, distance, facts)
    local subject, known, fact, follows, line, claim;
    if verdict = "undecided" then return finish("${conclusions.open}", remarks) end if;
    if verdict = "a-stable-within-rounding" then subject := restored else subject := typed end if;
    known := {};
    for fact in facts do
        if fact[1] = subject then known := known union {op(2 .. -1, fact)} end if
    end do;
    if member("A-stable", known) then
        known := known union {"alpha = 90 degrees"};
        if member("damped at infinity", known) then known := known union {"L-stable"} end if
    end if;
    if member("not A-stable", known) then known := known union {"not L-stable"} end if;
    if verdict = "a-stable" then
        follows := member("A-stable", known); line := "${conclusions.stable}"
    elif verdict = "not-a-stable" then
        follows := member("not A-stable", known); line := "${conclusions.unstable}"
    else
        follows := evalb(verdict = "a-stable-within-rounding" and member("A-stable", known)
            and member(["near", typed, restored, distance], facts));
        line := sprintf("${conclusions.restored("%a")}", distance)
    end if;
    expect(follows, "verdict", "it follows from the checks");
    for claim in claims do expect(member(claim, known), claim, "it follows from the checks") end do;
    if nops(claims) > 0 then line := cat(line, " ${alsoConfirmed} ", StringTools:-Join(claims, ", "), ".") end if;
    finish(line, remarks)
end proc:`,
};

export const maple: Language = {
  howToRun: "Run it with `maple -q FILE`. This translation of the SymPy script has not been tested in Maple.",
  // A backslash could join the next line to the comment.
  comment: (line) => `# ${line.replace(/\\/g, codePointName)}`.trimEnd(),
  library,
  sqrt: (radicand) => `sqrt(${radicand})`,
  number: (expression) => expression,
  list: (items) => `[${items.join(", ")}]`,
  define: (name, value) => `${name} := ${value}:`,
  call: (name, args) => `${name}(${args.join(", ")})`,
  // After an error Maple carries on with the next statement, and there is none.
  run: (call) => `${call}:`,
};
