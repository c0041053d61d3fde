import type { Language } from "./script.js";

const library = `
demand[holds_, label_, claim_] :=
  If[TrueQ[holds], Print["ok: ", label, ": ", claim], Throw[Print["FAILED: ", label, ": ", claim]]];

(* A normal form: zero is recognised. *)
tidy[x_] := RootReduce[x];
bar[x_] := tidy[Conjugate[x]];
abs2[x_] := tidy[x*bar[x]];

sgn[x_] := With[{result = Block[{$MaxExtraPrecision = Infinity}, Sign[tidy[x]]]},
  If[IntegerQ[result], result, Throw[Print["FAILED: Mathematica could not decide a sign"]]]];

(* The rank of x0 if it is symmetric and positive semidefinite, else -1: symmetric elimination. *)
semidefiniteRank[x0_] := Module[{x = tidy[x0], rank = 0, pivot, row},
  If[Union[Flatten[tidy[x - Transpose[x]]]] =!= {0}, rank = -1];
  While[rank >= 0 && Length[x] > 0,
    pivot = x[[1, 1]]; row = Rest[First[x]]; x = Map[Rest, Rest[x]];
    Which[
      sgn[pivot] > 0, x = tidy[x - Outer[Times, row, tidy[row/pivot]]]; rank += 1,
      sgn[pivot] < 0 || Count[row, 0] < Length[row], rank = -1]];
  rank];

(* The coefficients c of det(tI - x), highest first, and y with xy = -Last[c] I (Faddeev-LeVerrier). *)
charPoly[x_] := Module[{n = Length[x], c = {1}, xy = 0*x, y},
  Do[y = xy + Last[c]*IdentityMatrix[n]; xy = tidy[x . y]; AppendTo[c, tidy[-Tr[xy]/k]], {k, n}];
  {c, y}];

(* Whether M(z) exists and has spectral radius below 1: the Schur-Cohn test. *)
isStableAt[g_, b_, a_, z_] := Module[{c, y, p},
  {c, y} = charPoly[IdentityMatrix[Length[g]] - z*g];
  If[Last[c] === 0, False,
    p = First[charPoly[tidy[-(y . (b + z*a))/Last[c]]]];
    While[Length[p] > 1 && sgn[1 - abs2[Last[p]]] > 0,
      p = tidy[Most[p - Last[p]*bar[Reverse[p]]]/(1 - abs2[Last[p]])]];
    Length[p] == 1]];

(* These four conditions imply A-stability. The test matrix spans Length[z] / Length[g] steps. *)
checkCertificate[label_, g_, b_, a_, z_, w_, rank_] :=
  Module[{s = Length[g], n = Length[z], steps, new, old, u, v, cross, test},
    steps = IdentityMatrix[n/s];
    new = Take[IdentityMatrix[n + s], n]; old = Take[IdentityMatrix[n + s], -n];
    u = KroneckerProduct[steps, g] . new + KroneckerProduct[steps, a] . old;
    v = new - KroneckerProduct[steps, b] . old;
    cross = Transpose[u] . z . v;
    test = cross + Transpose[cross] + Transpose[old] . w . old - Transpose[new] . w . new;
    demand[semidefiniteRank[z] == n, label, "Z is positive definite"];
    demand[semidefiniteRank[w] >= 0, label, "W is positive semidefinite"];
    demand[semidefiniteRank[test] == rank >= 0, label,
      "the test matrix is positive semidefinite, of rank " <> ToString[rank]];
    demand[isStableAt[g, b, a, -1], label, "M(-1) has spectral radius below 1"]];

checkPoint[label_, g_, b_, a_, x_, y_] :=
  demand[sgn[x] < 0 && Not[isStableAt[g, b, a, x + I*y]], label, "M(z) is unstable at a point with Re z < 0"];

(* A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG). *)
checkPole[label_, g_, x_, y_, radius_] := Module[{c = First[charPoly[g]], z = x + I*y, n, value, slope},
  While[Last[c] === 0, c = Most[c]];
  n = Length[c] - 1;
  value = tidy[Sum[c[[k + 1]]*z^k, {k, 0, n}]];
  slope = tidy[Sum[k*c[[k + 1]]*z^(k - 1), {k, 1, n}]];
  demand[n > 0 && sgn[radius] >= 0 > sgn[x + radius] && sgn[n^2*abs2[value] - radius^2*abs2[slope]] <= 0,
    label, "I - zG is singular at a point with Re z < 0"]];

checkDistance[typed_, restored_, bound_] :=
  demand[AllTrue[Flatten[typed - restored], sgn[# - bound] <= 0 <= sgn[# + bound] &], "restored",
    "no entry of G, B or A moved by more than " <> ToString[bound, InputForm]];`;

export const mathematica: Language = {
  howToRun:
    "Run it with `wolframscript -file FILE`. This translation of the SymPy script has not been tested in Mathematica.",
  comment: (line) => line && `(* ${line} *)`,
  library,
  sqrt: (radicand) => `Sqrt[${radicand}]`,
  number: (expression) => expression,
  list: (items) => `{${items.join(", ")}}`,
  matrix: (rows) => rows,
  define: (name, value) => `${name} = ${value};`,
  call: (name, args) => `${name}[${args.join(", ")}]`,
  conclude: (checks, conclusion) =>
    ["Catch[", ...checks.map((check) => `  ${check};`), `  Print["${conclusion}"]];`].join("\n"),
};
