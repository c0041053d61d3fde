// Exact numbers in the notation of reports.
#include <ostream>

#include "number.hpp"

namespace peerstab {
namespace {

/// An unsigned "3/4", "sqrt(5)" or "3/4*sqrt(5)".
std::optional<Number> parseTerm(std::string_view text) {
  if (text.empty() || text[0] == '-' || text[0] == '+') return std::nullopt;
  const size_t start = text.find("sqrt(");
  if (start == std::string_view::npos) {
    const std::optional<Rational> value = parseRational(text);
    return value ? std::optional<Number>(*value) : std::nullopt;
  }
  if (text.back() != ')' || (start > 0 && text[start - 1] != '*')) return std::nullopt;
  const std::optional<Rational> factor = start == 0 ? Rational(1) : parseRational(text.substr(0, start - 1));
  const std::optional<Rational> radicand = parseRational(text.substr(start + 5, text.size() - start - 6));
  if (!factor || !radicand || *radicand < 0) return std::nullopt;
  return Number(*factor) * Number::sqrt(*radicand);
}

}  // namespace

std::string toString(const Number& x) {
  std::string text = x.isRational() || !x.rationalPart().is_zero() ? toString(x.rationalPart()) : "";
  for (const Number::Root& root : x.roots()) {
    const bool negative = root.coefficient < 0;
    text += text.empty() ? (negative ? "-" : "") : (negative ? " - " : " + ");
    const Rational size = abs(root.coefficient);
    if (size != 1) text += toString(size) + "*";
    text += "sqrt(" + root.radicand.str() + ")";
  }
  return text;
}

std::optional<Number> parseNumber(std::string_view text) {
  Number sum;
  bool negative = text.starts_with('-');
  if (negative) text.remove_prefix(1);
  while (true) {
    const size_t end = text.find(' ');
    const std::optional<Number> term = parseTerm(text.substr(0, end));
    if (!term) return std::nullopt;
    sum += negative ? -*term : *term;
    if (end == std::string_view::npos) return sum;
    text.remove_prefix(end);
    negative = text.starts_with(" - ");
    if (!negative && !text.starts_with(" + ")) return std::nullopt;
    text.remove_prefix(3);
  }
}

std::ostream& operator<<(std::ostream& out, const Number& x) { return out << toString(x); }

}  // namespace peerstab
