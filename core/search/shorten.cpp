#include "shorten.hpp"

namespace peerstab::search {
namespace {

long printedBits(const Weights& weights) {
  long bits = 0;
  const auto add = [&](const Rational& x) {
    bits += bitLength(numerator(x)) + bitLength(denominator(x)) - 1;
  };
  for (const Matrix* S : {&weights.Z, &weights.W}) {
    for (const Number& x : S->reshaped()) {
      add(x.rationalPart());
      for (const Number::Root& root : x.roots()) add(root.coefficient);
    }
  }
  return bits;
}

}  // namespace

Weights shortestMultiple(const Weights& weights) {
  const Index n = weights.Z.rows();
  const Matrix both = primitive(Vector(beside(weights.Z, weights.W).reshaped())).reshaped(n, 2 * n);
  const Weights integers{both.leftCols(n), both.rightCols(n)};
  return printedBits(integers) <= printedBits(weights) ? integers : weights;
}

}  // namespace peerstab::search
