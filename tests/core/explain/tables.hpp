// Methods of known order as input text, and what the order conditions say about a text.
#pragma once

#include "../restore/corpus.hpp"
#include "explain/order_check.hpp"
#include "read/read.hpp"
#include "text/written_number.hpp"

namespace peerstab::testing {

inline OrderCheck orderCheckOf(const std::string& text,
                               const std::optional<Rational>& tolerance = std::nullopt) {
  const Input input = readInput(text);
  OrderCheck check;
  checkOrder(input, Leeway(input, tolerance), check);
  return check;
}

/// With so many significant digits, or exactly for 0. Values that four digits hold are printed short.
inline std::string definition(const std::string& name, const Matrix& X, int digits = 0) {
  std::string text = name + " = [";
  for (Index k = 0; k < X.size(); ++k) {
    Number x = X(k / X.cols(), k % X.cols());
    if (digits > 0) x = onGrid(x, powerOfTen(-60));
    text += k == 0 ? "" : k % X.cols() == 0 && X.cols() > 1 ? ";\n" : ", ";
    const bool isExact = digits == 0 || denominatorOf(x * 1000) == 1;
    text += isExact ? toString(x)
                    : toFixed(x.rationalPart(), decimalBelow(abs(x.rationalPart())) * powerOfTen(1 - digits));
  }
  return text + "]\n";
}

inline std::string rungeKuttaText(const Method& method, int digits = 0) {
  const Index s = method.stages() - 1;
  return definition("A", method.G.topLeftCorner(s, s), digits) +
         definition("b", method.G.row(s).head(s).transpose(), digits);
}

inline std::string peerText(const Method& method, int digits = 0) {
  return (method.c ? definition("c", *method.c, digits) : "") + definition("G", method.G, digits) +
         definition("B", method.B, digits) + (isZero(method.A) ? "" : definition("A", method.A, digits));
}

/// The best fractions with denominators of about 13 digits.
inline Matrix asLongFractions(Matrix X) {
  for (Index k = 0; k < X.size(); ++k) {
    const Rational x = approximate(X(k), 200);
    X(k) = simplestBetween(x - powerOfTen(-26), x + powerOfTen(-26));
  }
  return X;
}

constexpr const char* sdirk4 =
    "A = [1/4, 0, 0, 0, 0; 1/2, 1/4, 0, 0, 0; 17/50, -1/25, 1/4, 0, 0; 371/1360, -137/2720, 15/544, 1/4, 0;\n"
    "25/24, -49/48, 125/16, -85/12, 1/4]\nb = [25/24, -49/48, 125/16, -85/12, 1/4]\n";

inline std::string replaced(std::string text, const std::string& old, const std::string& by) {
  return text.replace(text.find(old), old.size(), by);
}

}  // namespace peerstab::testing
