// Methods whose stability is known, to 70 digits or exactly, and the same methods as they would be printed.
#pragma once

#include <map>

#include "../support/paper.hpp"
#include "exact/linear.hpp"
#include "exact/polynomial.hpp"
#include "method/families.hpp"
#include "method/input.hpp"
#include "method/nodes.hpp"
#include "method/principal.hpp"
#include "restore/precision.hpp"

namespace peerstab::testing {

/// Rounds in place and returns the last places. Values that six digits hold are printed short, and so are
/// exact.
template <class Entries>
Entries roundEntries(Entries& X, int digits) {
  Entries units = zeros(X.rows(), X.cols());
  for (Index k = 0; k < X.size(); ++k) {
    const Number value = onGrid(X(k), powerOfTen(-60));
    X(k) = value;
    if (value.isZero()) continue;
    const Rational leading = decimalBelow(abs(value.rationalPart()));
    if (onGrid(value, leading * powerOfTen(-5)) == value) continue;
    const Rational unit = leading * powerOfTen(1 - digits);
    X(k) = onGrid(value, unit);
    units(k) = unit;
  }
  return units;
}

/// With so many significant digits.
inline Input printed(const Method& method, int digits, bool deriveB = false) {
  Input input;
  Method& m = input.method = method;
  if (m.c) input.lastPlaces.c = roundEntries(*m.c, digits);
  input.lastPlaces.G = roundEntries(m.G, digits);
  input.lastPlaces.B = roundEntries(m.B, digits);
  input.lastPlaces.A = roundEntries(m.A, digits);
  input.derivedB = deriveB;
  if (deriveB) m = methodFromNodes(*m.c, m.G, m.A);
  return input;
}

inline Method withoutNodes(Method method) {
  method.c.reset();
  return method;
}

/// The zero of f near x, by the secant method.
template <class Function>
Number zeroNear(Number x, const Function& f) {
  Number before = x + ratio(1, 100000);
  Number valueBefore = f(before);
  while (x != before) {
    const Number value = f(x);
    const Number next = onGrid(x - value * (x - before) / (value - valueBefore), powerOfTen(-70));
    before = std::exchange(x, next);
    valueBefore = value;
  }
  return x;
}

/// The zeros of the n-th derivative of t^a (t - 1)^b, which lie in [0, 1].
inline Vector jacobiNodes(int a, int b, int n) {
  Polynomial p({1});
  for (int k = 0; k < a + b; ++k) p = p * Polynomial({k < a ? 0 : -1, 1});
  for (int k = 0; k < n; ++k) p = derivative(p);
  std::vector<Number> nodes;
  for (int k = 0; k <= 200; ++k) {
    const Number t = ratio(k, 200);
    if (p(t).isZero()) nodes.push_back(t);
    if (k < 200 && p(t).sign() * p(ratio(k + 1, 200)).sign() < 0) nodes.push_back(zeroNear(t, p));
  }
  return vectorOf(nodes);
}

/// Row i integrates the polynomial through values at the nodes from 0 to ends(i).
inline Matrix quadrature(const Vector& c, const Vector& ends) {
  Matrix integrals = powers(ends, c.size() + 1).rightCols(c.size());
  for (Index j = 0; j < c.size(); ++j) integrals.col(j) *= ratio(1, j + 1);
  return integrals * inverseVandermonde(c);
}

inline Vector weightsAt(const Vector& c) { return quadrature(c, columnOf("1")).transpose(); }
inline Method collocation(const Vector& c) { return fromRungeKutta(quadrature(c, c), weightsAt(c)); }
inline Method gauss(int s) { return collocation(jacobiNodes(s, s, s)); }
inline Method radau(int s) { return collocation(jacobiNodes(s - 1, s, s - 1)); }
inline Method lobattoA(int s) { return collocation(jacobiNodes(s - 1, s - 1, s - 2)); }

inline Method lobattoB(int s) {
  const Vector c = jacobiNodes(s - 1, s - 1, s - 2);
  const Vector b = weightsAt(c);
  const Matrix adjoint = quadrature(c, c);
  Matrix A(s, s);
  for (Index k = 0; k < A.size(); ++k) A(k % s, k / s) = b(k / s) * (1 - adjoint(k / s, k % s) / b(k % s));
  return fromRungeKutta(A, b);
}

inline Method lobattoC(int s) {
  const Vector c = jacobiNodes(s - 1, s - 1, s - 2);
  const Vector b = weightsAt(c);
  Matrix A = Matrix::Constant(s, s, b(0));
  const Matrix atZero = inverseVandermonde(c.tail(s - 1)).topRows(1);
  A.rightCols(s - 1) = quadrature(c.tail(s - 1), c) - b(0) * atZero.replicate(s, 1);
  return fromRungeKutta(A, b);
}

/// Of order 4, with γ = 1/2 + cos(π/18)/√3.
inline Method crouzeix() {
  const Number g = zeroNear(ratio(107, 100), Polynomial({-1, 12, -36, 24}));
  const Number outer = 1 / (6 * power(2 * g - 1, 2));
  Matrix A(3, 3);
  A << g, 0, 0, ratio(1, 2) - g, g, 0, 2 * g, 1 - 4 * g, g;
  return fromRungeKutta(A, vectorOf({outer, 1 - 2 * outer, outer}));
}

/// Of order 3 and L-stable, with γ = 0.4358665...
inline Method alexander() {
  const Number g = zeroNear(ratio(436, 1000), Polynomial({-1, 9, -18, 6}));
  const Vector b = vectorOf({(16 * g - 6 * g * g - 1) / 4, (6 * g * g - 20 * g + 5) / 4, g});
  Matrix A(3, 3);
  A << g, 0, 0, (1 - g) / 2, g, 0, b(0), b(1), g;
  return fromRungeKutta(A, b);
}

/// An explicit first stage without stiff accuracy: only a relation among the entries keeps R(∞) finite.
/// Its stability function is that of the two-stage method of order 3 with γ = (3 + √3)/6.
inline Method explicitFirstStage() {
  const Number g = (3 + Number::sqrt(3)) / 6;
  const Number first = approximate(Number::sqrt(101) / 23, 240);
  const Number second = approximate(Number::sqrt(103) / 37, 240);
  Matrix A(3, 3);
  A << 0, 0, 0, first, g, 0, second, first / 3, g;
  Matrix conditions = Matrix::Constant(3, 3, 1);
  conditions.row(1) = A.rowwise().sum().transpose();
  conditions.row(2) = nullSpace(A).transpose();
  return fromRungeKutta(A, inverse(conditions) * columnOf("1, 1/2, 0"));
}

/// A number between 1/10 and 1 that is not simple.
inline Number oddNumber(int k) { return approximate(Number::sqrt(1009 + 2 * k) / (40 + 7 * k), 240); }

/// The paper's parallel method with 4 stages, disturbed so that no entry is simple.
inline Method genericParallel() {
  Method method = parallel4().method;
  for (int i = 0; i < 4; ++i) method.G(i, i) += oddNumber(i) / 1000;
  for (int i = 0; i < 3; ++i) (*method.c)(i) += oddNumber(i + 4) / 1000;
  return methodFromNodes(*method.c, method.G);
}

inline Method genericSinglyImplicit(Index s, const Number& h, const Number& gamma) {
  Vector c(s);
  Matrix G = (gamma + oddNumber(0) / 10000) * identity(s);
  for (Index i = 0; i < s; ++i) {
    c(i) = 1 - (s - 1 - i) * (h + oddNumber(1) / 10000);
    for (Index j = 0; j < i; ++j) G(i, j) = h + oddNumber(static_cast<int>(i + s * j)) / 10000;
  }
  return methodFromNodes(c, G);
}

/// Of order 1, with a rank-one B and A ≠ 0. One entry is tuned so that λ(z) has order 2.
inline Method errorInhibiting() {
  const auto member = [](const Number& a) {
    const Vector c = columnOf("0, 1/2");
    const Number d = 1 + oddNumber(0) / 10;
    Method method{c, diagonalMatrix(vectorOf({oddNumber(1) + ratio(3, 20), 2 + oddNumber(2)})), Matrix(2, 2),
                  zeros(2, 2)};
    method.B << d, 1 - d, d, 1 - d;
    method.A.col(1) = vectorOf({a, oddNumber(9) / 3});
    method.A.col(0) = c - method.B * shifted(c, -1) - method.G.diagonal() - method.A.col(1);
    return method;
  };
  return member(zeroNear(ratio(-1, 10), [&](const Number& a) {
    return principalSeries(member(a), 3).value().lambda[2] - ratio(1, 2);
  }));
}

inline std::map<std::string, Method> stableCorpus() {
  std::map<std::string, Method> corpus{
      {"Crouzeix", crouzeix()},
      {"Alexander", alexander()},
      {"explicit first stage", explicitFirstStage()},
      {"BDF2", fromMultistep(columnOf("1, -4, 3"), columnOf("0, 0, 2"))},
      {"singly implicit 3", singlyImplicit3().method},
      {"parallel 3", parallel3().method},
      {"parallel 4", parallel4().method},
      {"generic parallel 4", genericParallel()},
      {"generic singly implicit 5", genericSinglyImplicit(5, ratio(2, 5), ratio(2, 3))},
      {"error inhibiting", errorInhibiting()}};
  for (int s = 2; s <= 5; ++s) {
    const std::string stages = std::to_string(s);
    corpus["Gauss " + stages] = gauss(s);
    corpus["Radau IIA " + stages] = radau(s);
    corpus["Lobatto IIIA " + std::to_string(s + 1)] = lobattoA(s + 1);
    corpus["Lobatto IIIB " + std::to_string(s + 1)] = lobattoB(s + 1);
    corpus["Lobatto IIIC " + std::to_string(s + 1)] = lobattoC(s + 1);
  }
  return corpus;
}

}  // namespace peerstab::testing
