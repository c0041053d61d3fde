import { conclusions, type Language } from "./script.js";
import { codePointName } from "./spelling.js";

const library = `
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

# A normal form: zero is recognised.
tidy := x -> expand(radnormal(expand(x), 'rationalized')):
bar := x -> tidy(evalc(conjugate(x))):
abs2 := x -> tidy(x*bar(x)):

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
end proc:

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
end proc:

# The coefficients c of det(tI - X), highest first, and Y with XY = -c[-1] I (Faddeev-LeVerrier).
charPoly := proc(X) local n, c, Y, XY, k;
    n := RowDimension(X); c := [1]; XY := Matrix(n, n);
    for k to n do
        Y := XY + c[-1]*IdentityMatrix(n);
        XY := map(tidy, X . Y);
        c := [op(c), tidy(-Trace(XY)/k)]
    end do;
    [c, Y]
end proc:

# Whether M(z) exists and has spectral radius below 1: the Schur-Cohn test.
isStableAt := proc(G, B, A, z) local parts, p, margin, k;
    parts := charPoly(IdentityMatrix(RowDimension(G)) - z*G);
    if parts[1][-1] = 0 then return false end if;
    p := charPoly(map(tidy, tidy(-1/parts[1][-1])*(parts[2] . (B + z*A))))[1];
    while nops(p) > 1 do
        margin := 1 - abs2(p[-1]);
        if sgn(margin) <= 0 then return false end if;
        p := [seq(tidy((p[k] - p[-1]*bar(p[-k]))/margin), k = 1 .. nops(p) - 1)]
    end do;
    true
end proc:

# A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG).
hasPoleNear := proc(G, z, r) local c, n, k, q0, q1;
    c := charPoly(G)[1]; n := nops(c) - 1;
    while c[n + 1] = 0 do n := n - 1 end do;
    q0 := tidy(add(c[k + 1]*z^k, k = 0 .. n));
    q1 := tidy(add(k*c[k + 1]*z^(k - 1), k = 1 .. n));
    evalb(n > 0 and sgn(n^2*abs2(q0) - r^2*abs2(q1)) <= 0)
end proc:

# Each check either ends the script, or returns the fact that it has established.
# The four conditions at the end imply A-stability. The test matrix spans size(Z) / size(G) steps.
checkCertificate := proc(label, GBA, Z0, W0, r) local G, B, A, Z, W, s, n, steps, newer, older, U, V, cross, T;
    G, B, A := matrices(label, "G, B and A", GBA);
    Z, W := matrices(label, "Z and W", [Z0, W0]);
    s := RowDimension(G); n := RowDimension(Z);
    expect(evalb(irem(n, s) = 0), label, "the size of Z is a multiple of that of G");
    steps := IdentityMatrix(n/s);
    newer := Matrix([IdentityMatrix(n), Matrix(n, s)]);
    older := Matrix([Matrix(n, s), IdentityMatrix(n)]);
    U := KroneckerProduct(steps, G) . newer + KroneckerProduct(steps, A) . older;
    V := newer - KroneckerProduct(steps, B) . older;
    cross := Transpose(U) . Z . V;
    T := cross + Transpose(cross) + Transpose(older) . W . older - Transpose(newer) . W . newer;
    demand(evalb(semidefiniteRank(Z) = n), label, "Z is positive definite");
    demand(evalb(semidefiniteRank(W) >= 0), label, "W is positive semidefinite");
    demand(evalb(r >= 0 and semidefiniteRank(T) = r), label,
        sprintf("the test matrix is positive semidefinite, of rank %d", r));
    demand(isStableAt(G, B, A, -1), label, "M(-1) has spectral radius below 1");
    ["stable", GBA]
end proc:

checkWitness := proc(label, GBA, kind, x, y, r) local G, B, A;
    G, B, A := matrices(label, "G, B and A", GBA);
    expect(evalb(areExact([x, y, r]) and sgn(r) >= 0 and sgn(x + r) < 0), label, "the witness lies in Re z < 0");
    if kind = "point" then
        demand(evalb(not isStableAt(G, B, A, x + I*y)), label, "M(z) is unstable at a point with Re z < 0")
    else
        expect(evalb(kind = "pole"), label, "the witness is a point or a pole");
        demand(hasPoleNear(G, x + I*y, r), label, "I - zG is singular at a point with Re z < 0")
    end if;
    ["unstable", GBA]
end proc:

checkDistance := proc(typed, restored, distance) local both, changes, k;
    both := [matrices("restored", "the matrices of both methods", [op(typed), op(restored)])];
    changes := [seq(op(map(op, convert(both[k] - both[k + 3], listlist))), k = 1 .. 3)];
    demand(evalb(areExact([distance])
            and andmap(x -> evalb(sgn(x - distance) <= 0 and sgn(x + distance) >= 0), changes)),
        "restored", sprintf("no entry of G, B or A moved by more than %a", distance));
    ["near", typed, restored, distance]
end proc:

# A verdict is confirmed only by the facts that it states, about these very matrices.
conclude := proc(verdict, remarks, typed, restored, distance, facts) local subject, stable, unstable;
    if verdict = "a-stable-within-rounding" then subject := restored else subject := typed end if;
    stable := member(["stable", subject], facts); unstable := member(["unstable", subject], facts);
    if verdict = "a-stable" and stable then
        finish("${conclusions.stable}", remarks)
    elif verdict = "not-a-stable" and unstable then
        finish("${conclusions.unstable}", remarks)
    elif verdict = "a-stable-within-rounding" and stable and member(["near", typed, restored, distance], facts) then
        finish(sprintf("${conclusions.restored("%a")}", distance), remarks)
    else
        expect(evalb(verdict = "undecided" or not (stable or unstable)), "verdict", "it follows from the checks");
        finish("${conclusions.open}", remarks)
    end if
end proc:`;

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
