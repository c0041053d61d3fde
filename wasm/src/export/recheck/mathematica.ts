// The library of the Mathematica script. It follows that of SymPy part by part, and has not been run.
import { codePointName } from "../spelling.js";
import { alsoConfirmed, conclusions, type Language } from "./language.js";
import type { Library } from "./parts.js";

const library: Library = {
  basics: `
finish[line_, remarks_] := Throw[Print[StringRiffle[Prepend[remarks, line], " "]]];

expect[holds_, label_, claim_] := If[Not[TrueQ[holds]], finish["FAILED: " <> label <> ": " <> claim, {}]];

demand[holds_, label_, claim_] := (expect[holds, label, claim]; Print["ok: ", label, ": ", claim]);

(* For a question whose answer may be either. *)
observe[holds_, label_, claim_] := (
  expect[BooleanQ[holds], label, "Mathematica could not decide whether " <> claim];
  Print["ok: ", label, ": ", If[holds, "", "it is false that "], claim];
  holds);

(* A normal form: zero is recognised. *)
tidy[x_] := RootReduce[x];
bar[x_] := tidy[Conjugate[x]];
abs2[x_] := tidy[x*bar[x]];
areZero[numbers_] := AllTrue[Flatten[numbers], tidy[#] === 0 &];

sgn[x_] := With[{result = Block[{$MaxExtraPrecision = Infinity}, Sign[tidy[x]]]},
  If[IntegerQ[result], result, finish["FAILED: Mathematica could not decide a sign", {}]]];

areExact[numbers_] := AllTrue[numbers, NumericQ[#] && Precision[#] === Infinity && tidy[Im[#]] === 0 &];

matrices[label_, names_, tables_] := With[{n = Length[First[tables]]},
  expect[n > 0 && Dimensions[tables] === {Length[tables], n, n} && areExact[Flatten[tables, 2]],
    label, names <> " are square and of one size, with exact real entries"];
  tables];`,

  charPoly: `
(* The coefficients c of det(tI - x), highest first, and y with xy = -Last[c] I (Faddeev-LeVerrier). *)
charPoly[x_] := Module[{n = Length[x], c = {1}, xy = 0*x, y},
  Do[y = xy + Last[c]*IdentityMatrix[n]; xy = tidy[x . y]; AppendTo[c, tidy[-Tr[xy]/k]], {k, n}];
  {c, y}];`,

  schurCohn: `
derivative[p_] := Most[p*Range[Length[p] - 1, 0, -1]];

(* Whether all roots lie in the open unit disc (Schur-Cohn), or the closed one (Miller). First[p0] is real, not 0. *)
rootsInDisc[p0_, closed_] := Module[{p = p0, g, inside = True},
  While[inside && Length[p] > 1,
    p = tidy[p/First[p]];
    g = tidy[Most[p - Last[p]*bar[Reverse[p]]]];
    If[closed && areZero[g], g = derivative[p]];
    inside = sgn[First[g]] > 0;
    p = g];
  inside];`,

  stableAt: `
(* Whether x is regular, and the eigenvalues of x^-1 y lie in the disc. *)
eigenvaluesInDisc[x_, y_, closed_] := Module[{c, adjugate},
  {c, adjugate} = charPoly[x];
  Last[c] =!= 0 && rootsInDisc[First[charPoly[tidy[-(adjugate . y)/Last[c]]]], closed]];

(* Whether M(z) exists and has spectral radius below 1. *)
isStableAt[g_, b_, a_, z_] := eigenvaluesInDisc[IdentityMatrix[Length[g]] - z*g, b + z*a, False];`,

  kernelBasis: `
(* A basis of the vectors of length n that are orthogonal to all rows. Each row removes at most one. *)
kernelBasis[rows_, n_] := Module[{basis = IdentityMatrix[n], products, k},
  Do[
    products = Map[tidy[# . row] &, basis];
    k = LengthWhile[products, # === 0 &] + 1;
    If[k <= Length[basis], basis = Delete[tidy[basis - Outer[Times, products/products[[k]], basis[[k]]]], k]],
    {row, rows}];
  basis];`,

  semidefiniteRank: `
(* The rank of x0 if it is symmetric and positive semidefinite, else -1: symmetric elimination. *)
semidefiniteRank[x0_] := Module[{x = tidy[x0], rank = 0, pivot, row},
  If[Union[Flatten[tidy[x - Transpose[x]]]] =!= {0}, rank = -1];
  While[rank >= 0 && Length[x] > 0,
    pivot = x[[1, 1]]; row = Rest[First[x]]; x = Map[Rest, Rest[x]];
    Which[
      sgn[pivot] > 0, x = tidy[x - Outer[Times, row, tidy[row/pivot]]]; rank += 1,
      sgn[pivot] < 0 || Count[row, 0] < Length[row], rank = -1]];
  rank];`,

  testMatrix: `
(* Y stacks Length[z] / Length[g] steps, so that VY is a multiple of UY. The test matrix has the form *)
(* 2 Re conj(UY) Z (VY) + |old Y|_W^2 - |new Y|_W^2. If that is >= 0 on all steps, the three conditions here *)
(* imply A-stability. *)
testMatrix[label_, method : {_, _, _}, z_, w_] := Module[{g, b, a, s, n, steps, new, old, u, v, cross},
  {g, b, a} = matrices[label, "G, B and A", method];
  matrices[label, "Z and W", {z, w}];
  s = Length[g]; n = Length[z];
  expect[Mod[n, s] == 0, label, "the size of Z is a multiple of that of G"];
  demand[semidefiniteRank[z] == n, label, "Z is positive definite"];
  demand[semidefiniteRank[w] >= 0, label, "W is positive semidefinite"];
  demand[isStableAt[g, b, a, -1], label, "M(-1) has spectral radius below 1"];
  steps = IdentityMatrix[n/s];
  new = Take[IdentityMatrix[n + s], n]; old = Take[IdentityMatrix[n + s], -n];
  u = KroneckerProduct[steps, g] . new + KroneckerProduct[steps, a] . old;
  v = new - KroneckerProduct[steps, b] . old;
  cross = Transpose[u] . z . v;
  {cross + Transpose[cross] + Transpose[old] . w . old - Transpose[new] . w . new, u, v}];`,

  checkCertificate: `
checkCertificate[label_, method : {_, _, _}, z_, w_, rank_] := (
  demand[semidefiniteRank[First[testMatrix[label, method, z, w]]] == rank >= 0, label,
    "the test matrix is positive semidefinite, of rank " <> ToString[rank]];
  {method, "A-stable"});`,

  checkRestrictedCertificate: `
(* All steps lie in the subspace {Y : VY is in the range of U}, where VY is orthogonal to the kernel of U^T. *)
checkRestrictedCertificate[label_, method : {_, _, _}, z_, w_, rank_] := Module[{test, u, v, basis},
  {test, u, v} = testMatrix[label, method, z, w];
  basis = kernelBasis[Map[# . v &, kernelBasis[Transpose[u], Length[u]]], Length[test]];
  demand[semidefiniteRank[basis . test . Transpose[basis]] == rank >= 0, label,
    "the test matrix is positive semidefinite where steps can lie, of rank " <> ToString[rank] <> " there"];
  {method, "A-stable"}];`,

  checkPoint: `
checkPoint[label_, method : {_, _, _}, x_, y_] := Module[{g, b, a},
  {g, b, a} = matrices[label, "G, B and A", method];
  expect[areExact[{x, y}] && sgn[x] < 0, label, "the witness lies in Re z < 0"];
  demand[Not[isStableAt[g, b, a, x + I*y]], label, "M(z) is unstable at a point with Re z < 0"];
  {method, "not A-stable"}];`,

  checkPole: `
(* A polynomial q of degree n > 0 has a zero within n |q(z) / q'(z)| of any z. Here q(z) = det(I - zG). *)
hasPoleNear[g_, z_, radius_] := Module[{c = First[charPoly[g]], n, value, slope},
  While[Last[c] === 0, c = Most[c]];
  n = Length[c] - 1;
  value = tidy[Sum[c[[k + 1]]*z^k, {k, 0, n}]];
  slope = tidy[Sum[k*c[[k + 1]]*z^(k - 1), {k, 1, n}]];
  n > 0 && sgn[n^2*abs2[value] - radius^2*abs2[slope]] <= 0];

checkPole[label_, method : {_, _, _}, x_, y_, radius_] := With[{g = First[matrices[label, "G, B and A", method]]},
  expect[areExact[{x, y, radius}] && sgn[radius] >= 0 > sgn[x + radius], label, "the witness lies in Re z < 0"];
  demand[hasPoleNear[g, x + I*y, radius], label, "I - zG is singular at a point with Re z < 0"];
  {method, "not A-stable"}];`,

  checkDistance: `
checkDistance[typed_, restored_, distance_] := (
  matrices["restored", "the matrices of both methods", Join[typed, restored]];
  demand[areExact[{distance}] && AllTrue[Flatten[typed - restored], sgn[# - distance] <= 0 <= sgn[# + distance] &],
    "restored", "no entry of G, B or A moved by more than " <> ToString[distance, InputForm]];
  {"near", typed, restored, distance});`,

  stabilityPolynomial: `
(* Polynomials are in t. This is their normal form. *)
Clear[t];
tidyPoly[f_] := Collect[Expand[f], t, tidy];
leading[f_] := If[f === 0, 0, Last[CoefficientList[f, t]]];

(* The coefficients of p(w, t) = det(w (I - tG) - B - tA) in w, highest first, up to the last that is not 0. *)
stabilityPolynomial[g_, b_, a_] := Module[{w, p},
  p = Expand[Together[Det[w*(IdentityMatrix[Length[g]] - t*g) - b - t*a]]];
  expect[PolynomialQ[p, {w, t}], "determinant", "Mathematica has found it as a polynomial"];
  p = Map[tidyPoly, Reverse[CoefficientList[p, w]]];
  While[Last[p] === 0, p = Most[p]];
  p];`,

  schurChain: `
(* Whether f(t) > 0 for all but finitely many t > 0. Resolve decides that exactly. *)
isPositive[f_] := With[{result = f =!= 0 && Resolve[ForAll[t, t > 0, f >= 0], Reals]},
  expect[BooleanQ[result], "chain", "Mathematica has decided the sign of a polynomial"];
  result];

(* The real and the imaginary part of f(t direction). *)
alongRay[f_, direction_] := With[{c = CoefficientList[Expand[f /. t -> t*direction], t]},
  Map[tidyPoly[Total[tidy[#]*t^Range[0, Length[c] - 1]]] &, {Re[c], Im[c]}]];

divideExactly[f_, divisor_] := With[{quotient = tidyPoly[PolynomialQuotient[f, divisor, t]]},
  expect[tidyPoly[quotient*divisor - f] === 0, "chain", "the division leaves no remainder"];
  quotient];

(* Whether all roots w of p(w, t direction) lie in the closed unit disc, for all but finitely many t > 0. *)
(* This is rootsInDisc for all t at once. With f = a_n w^n + .. + a_0, and r its reflection in the circle, *)
(* g = (conj(a_n) f - a_0 r) / w has the leading coefficient |a_n|^2 - |a_0|^2. To keep degrees low, g is *)
(* divided by the leading coefficient of the last g but one, which is positive and leaves no remainder. *)
chainHolds[p_, direction_] := Module[{f, g, a, b, c, d, divisors = {1, 1}, holds = True},
  f = Map[alongRay[#, direction] &, p];
  While[holds && Length[f] > 1,
    {a, b} = First[f]; {c, d} = Last[f];
    g = Map[tidyPoly, Most[f . {{a, -b}, {b, a}} - Reverse[f] . {{c, d}, {d, -c}}], {2}];
    If[Union[Flatten[g]] === {0},
      f = Map[tidyPoly, derivative[f], {2}]; divisors = {1, 1},
      f = Map[divideExactly[#, divisors[[-2]]] &, g, {2}];
      holds = isPositive[f[[1, 1]]];
      AppendTo[divisors, f[[1, 1]]]]];
  holds];`,

  checkBySchurChain: `
(* The three conditions are necessary for A-stability, and by the maximum principle sufficient. *)
(* The poles are 1/m for the eigenvalues m of G, and Re m >= 0 means that |1 - m| <= |1 + m|. *)
checkBySchurChain[label_, method : {_, _, _}] := Module[{g, b, a, unit, stable},
  {g, b, a} = matrices[label, "G, B and A", method];
  unit = IdentityMatrix[Length[g]];
  stable = observe[isStableAt[g, b, a, -1], label, "M(-1) exists and has spectral radius below 1"] &&
    observe[eigenvaluesInDisc[unit + g, unit - g, True], label, "I - zG is regular wherever Re z < 0"] &&
    observe[chainHolds[stabilityPolynomial[g, b, a], I], label,
      "the spectral radius is at most 1 on the imaginary axis, by the Schur chain"];
  {method, If[stable, "A-stable", "not A-stable"]}];`,

  orderFact: `
(* holds[j] tells whether the conditions of order j hold. The order is -1 if even those for j = 0 fail. *)
orderFact[label_, method_, name_, holds_, order_] := With[{claim = name <> " " <> ToString[order]},
  expect[order >= -1 && AllTrue[Range[0, order], holds], label, "the method has " <> claim];
  Join[{method, name <> " at least " <> ToString[order]},
    If[observe[Not[holds[order + 1]], label, "the conditions hold up to " <> claim <> " and no further"], {claim}, {}]]];`,

  peerConditions: `
raised[c_, k_] := If[k > 0, c^k, ConstantArray[1, Length[c]]];

(* Whether c^j = B (c-1)^j + j G c^(j-1) + j A (c-1)^(j-1), with powers taken by component. *)
isExactFor[g_, b_, a_, c_, j_] :=
  areZero[raised[c, j] - b . raised[c - 1, j] - j*(g . raised[c, j - 1] + a . raised[c - 1, j - 1])];`,

  checkOrder: `
checkOrder[label_, method : {_, _, _}, nodes_, order_] := Module[{g, b, a},
  {g, b, a} = matrices[label, "G, B and A", method];
  expect[Dimensions[nodes] === {Length[g]} && areExact[nodes], label, "each stage has an exact real node"];
  orderFact[label, method, "order", isExactFor[g, b, a, nodes, #] &, order]];`,

  checkMultistepOrder: `
(* The first row is the formula, and the others pass on the values at the nodes 0, -1, -2, .. *)
checkMultistepOrder[label_, method : {_, _, _}, order_] := Module[{g, b, a, n},
  {g, b, a} = matrices[label, "G, B and A", method];
  n = Length[g];
  expect[areZero[{Rest[Flatten[g]], Rest[a], Rest[b] - Most[IdentityMatrix[n]]}],
    label, "G, B and A are those of a multistep method"];
  orderFact[label, method, "classical order", isExactFor[g, b, a, 1 - Range[n], #] &, order]];`,

  checkRungeKuttaOrder: `
(* For each forest with so many vertices: its weights at the stages, and the product of its densities. *)
forests[g_, size_] := forests[g, size] = If[size == 0, {{ConstantArray[1, Length[g]], 1}},
  Union[Flatten[Table[{tidy[(g . First[tree])*First[rest]], k*Last[tree]*Last[rest]},
    {k, size}, {tree, forests[g, k - 1]}, {rest, forests[g, size - k]}], 2]]];

treeConditionsHold[g_, j_] :=
  j == 0 || areZero[Table[j*Last[forest]*(Last[g] . First[forest]) - 1, {forest, forests[g, j - 1]}]];

(* G holds the Butcher tableau, with b as its last row. Each rooted tree gives one condition. *)
checkRungeKuttaOrder[label_, method : {_, _, _}, order_] := Module[{g, b, a, n},
  {g, b, a} = matrices[label, "G, B and A", method];
  n = Length[g];
  expect[areZero[{a, Map[Last, g], b - ConstantArray[UnitVector[n, n], n]}],
    label, "G, B and A are those of a Runge-Kutta method"];
  orderFact[label, method, "classical order", treeConditionsHold[g, #] &, order]];`,

  boundedPowers: `
(* The powers of B are bounded if the roots of its minimal polynomial lie in the closed disc, and those on *)
(* the circle are simple: then, and only then, the roots of the derivative lie in the open disc (Gauss-Lucas). *)
hasBoundedPowers[b_] := Module[{powers = {IdentityMatrix[Length[b]]}, relations = {}},
  While[relations === {},
    PrependTo[powers, tidy[b . First[powers]]];
    relations = kernelBasis[Transpose[Map[Flatten, powers]], Length[powers]]];
  rootsInDisc[First[relations], True] && rootsInDisc[derivative[First[relations]], False]];`,

  checkZeroStability: `
checkZeroStability[label_, method : {_, _, _}] := With[{bounded = hasBoundedPowers[matrices[label, "G, B and A", method][[2]]]},
  {method, If[observe[bounded, label, "the powers of B are bounded"], "zero-stable", "not zero-stable"]}];`,

  checkInfinity: `
(* All roots w of p tend to 0 if its leading coefficient has a higher degree in t than each other one. *)
checkInfinity[label_, method : {_, _, _}] := Module[{p, damped},
  p = Apply[stabilityPolynomial, matrices[label, "G, B and A", method]];
  damped = AllTrue[Rest[p], Exponent[#, t] < Exponent[First[p], t] &];
  observe[damped, label, "the spectral radius tends to 0 at infinity"];
  {method, If[damped, "damped at infinity", "not L-stable"]}];`,

  checkAngle: `
(* For 0 <= x <= 1. Each term of Euler's series is less than half of the one before. *)
arctanBounds[x_] := Module[{total = 0, term = x/(1 + x^2)},
  Do[total += term; term *= 2*k/(2*k + 1)*x^2/(1 + x^2), {k, 59}];
  {total, total + 2*term}];

(* A lower and an upper bound of arctan(slope), in degrees. *)
angleBounds[slope_] :=
  If[slope > 1, 90 - Reverse[angleBounds[1/slope]], 45*arctanBounds[slope]/Reverse[arctanBounds[1]]];

signChanges[numbers_] := Length[Split[DeleteCases[Map[sgn, numbers], 0]]] - 1;

(* The argument principle for q(z) = det(I - zG), of degree n. Along the edge, q(z) conj(1 - z)^n = u + iv *)
(* begins and ends real, and makes half a turn for each zero of q in the sector (a quarter for one on an edge). *)
(* Sturm's sequence counts the half turns. *)
hasPoleInSector[q_, edge_] := Module[{u, v, sturm},
  {u, v} = alongRay[(q /. t -> t*edge)*(1 - t*Conjugate[edge])^Exponent[q, t], 1];
  sturm = {u};
  While[v =!= 0,
    AppendTo[sturm, tidyPoly[v*sgn[leading[v]]/leading[v]]];
    v = tidyPoly[-PolynomialRemainder[sturm[[-2]], sturm[[-1]], t]]];
  signChanges[sturm /. t -> 0] != signChanges[Map[leading, sturm]]];

(* Whether M(z) exists and has spectral radius below 1. *)
isStableBy[p_, z_] := With[{c = tidy[p /. t -> z]}, First[c] =!= 0 && rootsInDisc[tidy[c*bar[First[c]]], False]];

(* A bound, in 0.0001 degrees, for the largest alpha such that M(z) is stable wherever |arg(-z)| < alpha. *)
(* The maximum principle holds in a sector as it does in the half-plane, with any point x + iy of it for -1. *)
checkAngle[label_, method : {_, _, _}, side : (">=" | "<="), bound_Integer, slope : (_Integer | _Rational), x_, y_] :=
  Module[{g, b, a, claim, low, high, p, edge, stable},
    {g, b, a} = matrices[label, "G, B and A", method];
    expect[bound >= 0 && slope >= 0, label, "the bound and the slope are well formed"];
    claim = "alpha " <> side <> " " <> ToString[Quotient[bound, 10000]] <> "." <>
      IntegerString[Mod[bound, 10000], 10, 4] <> " degrees";
    {low, high} = angleBounds[slope];
    expect[If[side === ">=", 10000*low >= bound, 10000*high <= bound],
      label, "the slope " <> ToString[slope, InputForm] <> " is on the right side for " <> claim];
    expect[areExact[{x, y}] && sgn[x] < 0 <= sgn[y] && sgn[y + slope*x] <= 0,
      label, "the point lies in the sector for " <> claim];
    p = stabilityPolynomial[g, b, a]; edge = -Denominator[slope] + I*Numerator[slope];
    stable = isStableBy[p, x + I*y] && Not[hasPoleInSector[First[p], edge]] && chainHolds[p, edge];
    demand[stable === (side === ">="), label,
      claim <> ", by the sector whose edge has the slope " <> ToString[slope, InputForm]];
    {method, claim}];`,

  ratioMatrix: `
intervalText[low_, high_] := "[" <> ToString[low, InputForm] <> ", " <> ToString[high, InputForm] <> "]";

(* B(sigma) = sum n[[k+1]] sigma^k / sum d[[k+1]] sigma^k, as n and d of one length, and the end of a claim about it. *)
(* Stage i of step m approximates y(t_m + c_i h_m), where t_m = t_(m-1) + h_(m-1). So nodes c and order s-1 give *)
(* c^j = B(sigma) ((c-1)/sigma)^j + j G c^(j-1) for j < s. *)
ratioMatrix[label_, method_, source_, low_, high_] := Module[{g, b, a, s, c, power, p, y, n, d, premise},
  {g, b, a} = matrices[label, "G, B and A", method];
  s = Length[g];
  expect[MatchQ[{low, high}, {(_Integer | _Rational) ..}] && 0 < low <= high,
    label, "the step ratios form an interval of positive numbers"];
  If[First[source] === "nodes",
    c = source[[2]]; premise = "from the nodes";
    expect[Dimensions[c] === {s} && areExact[c] && areZero[a], label, "each stage has an exact real node, and A = 0"];
    power = Function[{shift, k}, If[k > 0, (c - shift)^k, ConstantArray[1, s]]];
    {p, y} = charPoly[Transpose[Table[power[1, j], {j, 0, s - 1}]]];
    expect[Last[p] =!= 0, label, "the nodes are distinct"];
    n = Table[tidy[Outer[Times, tidy[power[0, j] - j*(g . power[0, j - 1])], tidy[-y[[j + 1]]/Last[p]]]], {j, 0, s - 1}];
    d = {1},
    n = Rest[matrices[label, "B and the coefficients of B(sigma)", Prepend[source[[2]], b]]];
    d = source[[3]]; premise = "as listed"];
  While[Length[n] < Length[d], AppendTo[n, 0*b]];
  d = PadRight[d, Length[n]];
  expect[VectorQ[d] && areExact[d] && sgn[Total[d]] != 0 && areZero[Total[n] - Total[d]*b], label, "B(1) = B"];
  {n, d, " step ratios in " <> intervalText[low, high] <> " with B(sigma) " <> premise}];`,

  checkRatioNorm: `
(* The Bernstein coefficients on [a, b] of sum f[[k+1]] sigma^k. The f[[k]] are numbers or matrices. *)
bernstein[f_, a_, b_] := Module[{n = Length[f] - 1, g},
  g = Table[If[j > 0, (b - a)^j, 1]*Sum[Binomial[k, j]*If[k > j, a^(k - j), 1]*f[[k + 1]], {k, j, n}], {j, 0, n}];
  Table[tidy[Sum[Binomial[i, j]/Binomial[n, j]*g[[j + 1]], {j, 0, i}]], {i, 0, n}]];

(* On a piece, B(sigma) is a convex combination of the quotients X / x of the Bernstein coefficients. If they *)
(* all fix the kernel of P and contract its seminorm, the products of B(sigma) are bounded, by a geometric series. *)
checkRatioNorm[label_, method : {_, _, _}, source_List, low_, high_, p_, breaks_List] := Module[{n, d, where, rank, contracts},
  {n, d, where} = ratioMatrix[label, method, source, low, high];
  matrices[label, "B and P", {method[[2]], p}];
  rank = semidefiniteRank[p];
  expect[rank >= 0, label, "P is positive semidefinite"];
  expect[Length[breaks] > 1 && VectorQ[breaks] && areExact[breaks] &&
      AllTrue[Join[{low - First[breaks], Last[breaks] - high}, Differences[breaks]], sgn[#] >= 0 &],
    label, "the pieces cover " <> intervalText[low, high]];
  expect[areZero[Table[n[[k]] . v - d[[k]]*v, {v, kernelBasis[p, Length[p]]}, {k, Length[d]}]],
    label, "B(sigma) fixes the kernel of P"];
  contracts = sgn[#2] > 0 && semidefiniteRank[#2^2*p - Transpose[#1] . p . #1] == rank &;
  demand[Apply[And, Flatten[Table[MapThread[contracts, Map[bernstein[#, breaks[[m]], breaks[[m + 1]]] &, {n, d}]],
      {m, Length[breaks] - 1}]]],
    label, "B(sigma) contracts the seminorm of P throughout " <> intervalText[low, high]];
  {method, "zero-stable for all" <> where}];`,

  checkRatioSequence: `
checkRatioSequence[label_, method : {_, _, _}, source_List, low_, high_, ratios_List] := Module[{n, d, where, product, powers},
  {n, d, where} = ratioMatrix[label, method, source, low, high];
  expect[VectorQ[ratios] && areExact[ratios] && AllTrue[ratios, sgn[# - low] >= 0 && sgn[high - #] >= 0 &],
    label, "the sequence lies in " <> intervalText[low, high]];
  product = IdentityMatrix[Length[First[n]]];
  Do[
    powers = x^Range[0, Length[d] - 1];
    expect[sgn[powers . d] != 0, label, "B(" <> ToString[x, InputForm] <> ") exists"];
    product = tidy[(powers . n) . product/(powers . d)],
    {x, ratios}];
  demand[Not[hasBoundedPowers[product]], label,
    "the products of B(sigma) are unbounded if the ratios " <> ToString[ratios, InputForm] <> " repeat"];
  {method, "not zero-stable for some" <> where}];`,

  conclude: `
(* The verdict and the claims are confirmed only by facts about these very matrices. *)
conclude[verdict_, claims_, remarks_, typed_, restored_, distance_, facts_] := Module[{subject, known, follows, line},
  If[verdict === "undecided", finish["${conclusions.open}", remarks]];
  subject = If[verdict === "a-stable-within-rounding", restored, typed];
  known = Flatten[Map[Rest, Select[facts, ListQ[#] && First[#] === subject &]]];
  If[MemberQ[known, "A-stable"],
    AppendTo[known, "alpha = 90 degrees"];
    If[MemberQ[known, "damped at infinity"], AppendTo[known, "L-stable"]]];
  If[MemberQ[known, "not A-stable"], AppendTo[known, "not L-stable"]];
  {follows, line} = Which[
    verdict === "a-stable", {MemberQ[known, "A-stable"], "${conclusions.stable}"},
    verdict === "not-a-stable", {MemberQ[known, "not A-stable"], "${conclusions.unstable}"},
    True, {verdict === "a-stable-within-rounding" && MemberQ[known, "A-stable"] &&
        MemberQ[facts, Verbatim[{"near", typed, restored, distance}]],
      "${conclusions.restored('" <> ToString[distance, InputForm] <> "')}"}];
  expect[follows, "verdict", "it follows from the checks"];
  Do[expect[MemberQ[known, claim], claim, "it follows from the checks"], {claim, claims}];
  finish[line <> If[claims === {}, "", " ${alsoConfirmed} " <> StringRiffle[claims, ", "] <> "."], remarks]];`,
};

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
