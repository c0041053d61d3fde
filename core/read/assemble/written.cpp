#include "written.hpp"

#include <algorithm>

#include "../../method/conditions.hpp"
#include "evidence.hpp"

namespace peerstab::reader {
namespace {

constexpr int kLongestSpelling = 200;
/// Longer fractions are not worth the test.
constexpr long kMostDenominatorBits = 1000;
constexpr int kMostFractionLevels = 5;

bool isPadded(const Number& value, const Rational& unit) {
  return !unit.is_zero() && value.isRational() &&
         denominator(Rational(value.rationalPart() / unit / 1000)) == 1;
}

/// 1.000000 among 16-digit entries is 1, and tells nothing of their rounding.
std::optional<long> placeOfPadded(const peerstab::Conditions& conditions) {
  Rational padded;
  Rational others;
  for (const peerstab::Conditions::Entry& entry : conditions.entries()) {
    const Written& written = entry.written();
    Rational& coarsest = isPadded(entry.value(), written.unit) ? padded : others;
    if (!written.isShort) coarsest = std::max(coarsest, written.unit);
  }
  return !others.is_zero() && padded > others ? std::optional(decimalExponent(others)) : std::nullopt;
}

/// The largest residual of the first levels, as long as those are tiny.
Number tinyResidualOf(const peerstab::Conditions& conditions) {
  const Number tiny = powerOfTen(-10);
  Number largest;
  for (const std::vector<Number>& level : conditions.at(conditions.values(), kMostFractionLevels)) {
    const Number size = maxNorm(vectorOf(level));
    if (size > tiny) break;
    largest = std::max(largest, size);
  }
  return largest;
}

/// The best fraction p/q for a number misses it by about 1/q². Long fractions count as rounded if order
/// conditions fail by about that much: not by far more, and not by far less.
void addFractions(Context& context, const Input& input, const peerstab::Conditions& conditions,
                  Rounding& rounding) {
  std::vector<Integer> denominators;
  for (const peerstab::Conditions::Entry& entry : conditions.entries()) {
    if (!entry.value().isRational() || !entry.written().unit.is_zero()) continue;
    const Integer q = denominatorOf(entry.value());
    if (bitLength(q) > kMostDenominatorBits) return;
    if (q > kLongDenominator) denominators.push_back(q);
  }
  if (denominators.empty() || apparentOrder(input) < (input.family == Family::RungeKutta ? 2 : 0)) return;
  context.spend(4 * workFor(400, static_cast<double>(conditions.entries().size())));
  const Rational residual = approximate(tinyResidualOf(conditions), 20);
  std::erase_if(denominators, [&](const Integer& q) { return residual * q * q * 100'000 < 1; });
  if (denominators.empty()) return;
  const Integer q = *std::min_element(denominators.begin(), denominators.end());
  if (residual * q * q > 1000) return;
  rounding.leastDenominator = q;
  rounding.ofFractions = decimalExponent(std::max(fraction(10, q * q), Rational(residual / 10)));
  context.note(
      "The long fractions miss the order conditions by about as much as fractions of their length miss any "
      "number, so they count as rounded.");
}

}  // namespace

Coefficient coefficientOf(const Context& context, std::string name, const Value& value) {
  Coefficient coefficient{std::move(name), numbersOf(value)};
  if (holdsParameter(value)) coefficient.functions = functionsOf(value);
  const Source& source = context.source;
  for (const Scalar& entry : value.entries) {
    const bool isShort = entry.isExact() && entry.shortPlace != kExact;
    Written& written =
        coefficient.written.emplace_back(Written{unitAt(isShort ? entry.shortPlace : entry.place), isShort});
    const Place place = entry.spelled;
    if (place.length == 0 || place.length > kLongestSpelling || place.end() > std::ssize(source.text()))
      continue;
    const int line = source.lineOf(place.offset);
    const int column = source.columnOf(place.offset);
    if (source.lineOf(place.end() - 1) != line ||
        source.columnOf(place.end() - 1) != column + place.length - 1)
      continue;
    written = {written.unit, isShort, line, column, place.length, source.quote(place), entry.spelledValue};
  }
  return coefficient;
}

void Rounding::applyTo(Scalar& entry) const {
  if (ofPadded && isPadded(entry.value, unitAt(entry.place)))
    entry.place = std::min(entry.place, static_cast<double>(*ofPadded));
  if (ofFractions && entry.isExact() && !entry.function && entry.value.isRational() &&
      denominatorOf(entry.value) >= leastDenominator)
    entry.place = static_cast<double>(*ofFractions);
}

Rounding roundingOf(Context& context, const Input& input) {
  const peerstab::Conditions conditions(input);
  Rounding rounding{placeOfPadded(conditions), std::nullopt, 0};
  addFractions(context, input, conditions, rounding);
  return rounding;
}

}  // namespace peerstab::reader
