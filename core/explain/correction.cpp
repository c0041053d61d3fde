#include "correction.hpp"

#include "../text/written_number.hpp"

namespace peerstab {
namespace {

using Entry = Conditions::Entry;

constexpr int kMostPlaces = 80;

/// The entry is `factor` times `number`.
struct Spelling {
  std::optional<WrittenNumber> number;
  Number factor = 1;
  bool isInText = false;
};

bool isValueOfText(const Number& x, const Written& written) {
  return std::abs(toDouble(x) - written.valueOfText) <= 1e-12 * std::abs(written.valueOfText);
}

Spelling spellingOf(const Entry& entry) {
  std::optional<WrittenNumber> number = WrittenNumber::parse(entry.written().text);
  if (number && isValueOfText(number->value(), entry.written()))
    return {number, number->value().is_zero() ? 1 : entry.value() / number->value(), true};
  number = WrittenNumber::parse(digitsOf(entry.value(), entry.written()));
  return {number && entry.value() == number->value() ? number : std::nullopt};
}

std::optional<WrittenNumber> nearestSlip(const Spelling& spelling, const Number& value, Number radius) {
  if (!spelling.number) return std::nullopt;
  std::optional<WrittenNumber> nearest;
  for (WrittenNumber& slip : spelling.number->slips()) {
    const Number distance = abs(spelling.factor * slip.value() - value);
    if (distance > radius || (nearest && distance == radius)) continue;
    radius = distance;
    nearest = std::move(slip);
  }
  return nearest;
}

/// A fraction if it takes less than half of the sure digits, else those digits.
Rational roundedValue(const Rational& value, const Rational& radius) {
  Rational simplest = simplestNear(value, radius);
  if (pow(denominator(simplest), 4) * radius < 1) return simplest;
  return parseRational(toFixed(value, decimalBelow(radius / 3))).value();
}

/// With the places of `unit`, or as many more as it takes; a fraction if no decimal is equal to it.
std::string decimalText(const Number& value, Rational unit) {
  for (int places = 0; value.isRational() && places < kMostPlaces; ++places, unit /= 10) {
    if (denominator(Rational(value.rationalPart() / unit)) == 1) return toFixed(value.rationalPart(), unit);
  }
  return toString(value);
}

/// A sum of roots can stand for a whole expression, in the languages that divide integers exactly.
Correction ofRoots(const Entry& entry, const Number& value) {
  const Number error = value - entry.value();
  const bool sharesPart = !entry.value().isZero() && (error.isRational() || error.rationalPart().is_zero());
  Correction correction{value, toString(entry.value()), toString(value), "", sharesPart};
  const std::string& text = entry.written().text;
  const bool isWhole =
      std::count(text.begin(), text.end(), '(') == std::count(text.begin(), text.end(), ')') &&
      text.find(')') > text.find('(');
  if (text.find("sqrt(") != std::string::npos && text.find_first_of(".\\") == std::string::npos && isWhole &&
      isValueOfText(entry.value(), entry.written())) {
    correction.replacement = correction.suggestion;
    std::erase(correction.replacement, ' ');
  }
  return correction;
}

}  // namespace

Correction correctionOf(const Entry& entry, const Number& value, const Rational& radius) {
  if (!value.isRational()) return ofRoots(entry, value);
  const Spelling spelling = spellingOf(entry);
  const std::optional<WrittenNumber> slip = nearestSlip(spelling, value, radius);
  Correction correction{value, "", "", "", slip.has_value()};
  if (radius > 0)
    correction.value = slip ? spelling.factor * slip->value() : roundedValue(value.rationalPart(), radius);

  const bool isDecimal = spelling.number && spelling.number->isDecimal();
  const Rational& unit = entry.written().unit;
  correction.typed = isDecimal ? decimalText(entry.value(), unit > 0 ? unit : 1) : toString(entry.value());
  correction.suggestion = isDecimal || (radius > 0 && !slip)
                              ? decimalText(correction.value, slip && unit > 0 ? unit : 1)
                              : toString(correction.value);
  if (!spelling.isInText) return correction;
  // A slip may hit a fraction that is not in lowest terms.
  const std::optional<WrittenNumber> edited =
      slip && isDecimal
          ? slip
          : spelling.number.value().rewritten(
                spelling.factor == 1 ? correction.suggestion : toString(correction.value / spelling.factor));
  if (edited) correction.replacement = edited->text();
  return correction;
}

}  // namespace peerstab
