#include "inexact.hpp"

#include <set>

namespace peerstab::construct {
namespace {

constexpr size_t longestBriefNumber = 24;

/// A radicand that cannot be factored is no reason to stop, but a time limit is.
template <class Work>
bool staysInField(const Work& work) {
  try {
    work();
    return true;
  } catch (const LimitReached&) {
    checkpoint();
    return false;
  }
}

}  // namespace

std::optional<Number> rootInField(const Number& x) {
  std::optional<Number> root;
  staysInField([&] { root = exactSqrt(x); });
  return root;
}

Number preciseRoot(const Number& x) {
  const Rational near = approximate(x, preciseBits + 2);
  const long shift = preciseBits + std::max(0L, -roughLogarithm(near));
  return Rational(sqrt(scaled(near, 2 * shift))) * powerOfTwo(-shift);
}

bool isReadable(const Matrix& X) {
  std::set<Integer> radicands;
  for (Index k = 0; k < X.size(); ++k) {
    for (const Number::Root& root : X(k).roots()) radicands.insert(root.radicand);
  }
  return staysInField([&] {
    for (const Integer& radicand : radicands) Number::sqrt(Rational(radicand));
  });
}

Matrix rationalValues(const Matrix& X) {
  Matrix result = X;
  for (Index k = 0; k < X.size(); ++k) result(k) = approximate(X(k), preciseBits);
  return result;
}

Matrix roundedToPlaces(const Matrix& X, int places) {
  const Rational grid = powerOfTen(-places);
  Matrix result = X;
  for (Number& entry : result.reshaped()) entry = onGrid(entry, grid);
  return result;
}

Number simplestNear(const Number& x, const Rational& distance) {
  return peerstab::simplestNear(approximate(x, preciseBits), distance);
}

std::string decimalText(const Number& x, int digits) {
  return toDecimal(approximate(x, preciseBits), digits, -4, digits - 1);
}

std::string briefText(const Number& x) {
  const std::string exact = toString(x);
  return exact.size() <= longestBriefNumber ? exact : "about " + decimalText(x, 6);
}

std::string briefText(const Vector& x) {
  std::string text = "(";
  for (Index i = 0; i < x.size(); ++i) text += (i > 0 ? ", " : "") + briefText(x(i));
  return text + ")";
}

}  // namespace peerstab::construct
