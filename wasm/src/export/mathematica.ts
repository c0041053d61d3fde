import { conclusions, type Language } from "./script.js";
import { codePointName } from "./spelling.js";

const library = `
finish[line_, remarks_] := Throw[Print[StringRiffle[Prepend[remarks, line], " "]]];

expect[holds_, label_, claim_] := If[Not[TrueQ[holds]], finish["FAILED: " <> label <> ": " <> claim, {}]];

demand[holds_, label_, claim_] := (expect[holds, label, claim]; Print["ok: ", label, ": ", claim]);

(* A normal form: zero is recognised. *)
tidy[x_] := RootReduce[x];
bar[x_] := tidy[Conjugate[x]];
abs2[x_] := tidy[x*bar[x]];

sgn[x_] := With[{result = Block[{$MaxExtraPrecision = Infinity}, Sign[tidy[x]]]},
  If[IntegerQ[result], result, finish["FAILED: Mathematica could not decide a sign", {}]]];

areExact[numbers_] := AllTrue[numbers, NumericQ[#] && Precision[#] === Infinity && tidy[Im[#]] === 0 &];

matrices[label_, names_, tables_] := With[{n = Length[First[tables]]},
  expect[n > 0 && Dimensions[tables] === {Length[tables], n, n} && areExact[Flatten[tables, 2]],
    label, names <> " are square and of one size, with exact real entries"];
  tables];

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

(* A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG). *)
hasPoleNear[g_, z_, radius_] := Module[{c = First[charPoly[g]], n, value, slope},
  While[Last[c] === 0, c = Most[c]];
  n = Length[c] - 1;
  value = tidy[Sum[c[[k + 1]]*z^k, {k, 0, n}]];
  slope = tidy[Sum[k*c[[k + 1]]*z^(k - 1), {k, 1, n}]];
  n > 0 && sgn[n^2*abs2[value] - radius^2*abs2[slope]] <= 0];

(* Each check either ends the script, or returns the fact that it has established. *)
(* The four conditions at the end imply A-stability. The test matrix spans Length[z] / Length[g] steps. *)
checkCertificate[label_, method : {_, _, _}, z_, w_, rank_] :=
  Module[{g, b, a, s, n, steps, new, old, u, v, cross, test},
    {g, b, a} = matrices[label, "G, B and A", method];
    matrices[label, "Z and W", {z, w}];
    s = Length[g]; n = Length[z];
    expect[Mod[n, s] == 0, label, "the size of Z is a multiple of that of G"];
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
    demand[isStableAt[g, b, a, -1], label, "M(-1) has spectral radius below 1"];
    {"stable", method}];

checkWitness[label_, method : {_, _, _}, kind_, x_, y_, radius_] := Module[{g, b, a},
  {g, b, a} = matrices[label, "G, B and A", method];
  expect[areExact[{x, y, radius}] && sgn[radius] >= 0 > sgn[x + radius], label, "the witness lies in Re z < 0"];
  If[kind === "point",
    demand[Not[isStableAt[g, b, a, x + I*y]], label, "M(z) is unstable at a point with Re z < 0"],
    expect[kind === "pole", label, "the witness is a point or a pole"];
    demand[hasPoleNear[g, x + I*y, radius], label, "I - zG is singular at a point with Re z < 0"]];
  {"unstable", method}];

checkDistance[typed_, restored_, distance_] := (
  matrices["restored", "the matrices of both methods", Join[typed, restored]];
  demand[areExact[{distance}] && AllTrue[Flatten[typed - restored], sgn[# - distance] <= 0 <= sgn[# + distance] &],
    "restored", "no entry of G, B or A moved by more than " <> ToString[distance, InputForm]];
  {"near", typed, restored, distance});

(* A verdict is confirmed only by the facts that it states, about these very matrices. *)
conclude[verdict_, remarks_, typed_, restored_, distance_, facts_] := Module[{subject, stable, unstable},
  subject = If[verdict === "a-stable-within-rounding", restored, typed];
  stable = MemberQ[facts, Verbatim[{"stable", subject}]];
  unstable = MemberQ[facts, Verbatim[{"unstable", subject}]];
  If[verdict === "a-stable" && stable, finish["${conclusions.stable}", remarks]];
  If[verdict === "not-a-stable" && unstable, finish["${conclusions.unstable}", remarks]];
  If[verdict === "a-stable-within-rounding" && stable && MemberQ[facts, Verbatim[{"near", typed, restored, distance}]],
    finish["${conclusions.restored('" <> ToString[distance, InputForm] <> "')}", remarks]];
  expect[verdict === "undecided" || Not[stable || unstable], "verdict", "it follows from the checks"];
  finish["${conclusions.open}", remarks]];`;

export const mathematica: Language = {
  howToRun:
    "Run it with `wolframscript -file FILE`. This translation of the SymPy script has not been tested in Mathematica.",
  // Comments nest, and a backslash can spell their marks.
  comment: (line) =>
    line && `(* ${line.replace(/\\/g, codePointName).replace(/\((?=\*)|\*(?=\))/g, "$& ")} *)`,
  library,
  sqrt: (radicand) => `Sqrt[${radicand}]`,
  number: (expression) => expression,
  list: (items) => `{${items.join(", ")}}`,
  define: (name, value) => `${name} = ${value};`,
  call: (name, args) => `${name}[${args.join(", ")}]`,
  run: (call) => `Catch[${call}];`,
};
