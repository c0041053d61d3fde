// Where a construction leaves the exact field: square roots, and the rationals that stand in for them.
#pragma once

#include <string>

#include "../exact/matrix.hpp"

namespace peerstab::construct {

/// Multiprecision values are rationals with this many binary digits, of which 40 decimal ones are shown.
inline constexpr long preciseBits = 200;
inline constexpr int preciseDigits = 40;

/// √x for x ≥ 0, if it is a sum of square roots whose radicands can be factored.
std::optional<Number> rootInField(const Number& x);

/// √x for x ≥ 0, to `preciseBits` binary digits.
Number preciseRoot(const Number& x);

/// Whether text with these entries can be read back, which needs every radicand factored.
bool isReadable(const Matrix& X);

/// Each entry as a rational, unchanged or to `preciseBits` binary digits.
Matrix rationalValues(const Matrix& X);

/// Each entry as the nearest multiple of 10^-places.
Matrix roundedToPlaces(const Matrix& X, int places);

/// The fraction with the smallest denominator within `distance` of x.
Number simplestNear(const Number& x, const Rational& distance);

/// "0.0125" or "-3.8e-16", with at most `digits` significant digits.
std::string decimalText(const Number& x, int digits);

/// For messages: exact where that is short, else "about 1.234".
std::string briefText(const Number& x);
std::string briefText(const Vector& x);

}  // namespace peerstab::construct
