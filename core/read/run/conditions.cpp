#include "conditions.hpp"

#include <algorithm>

#include "declarations.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kComparisons = "== != ~= /= < > <= >=";

std::string spelled(const Context& context, Range tokens) {
  std::string text;
  for (const Token& token : tokens) text += originalText(context, token);
  return text;
}

/// The parts between these symbols or this word, outside brackets.
std::vector<Range> operandsOf(Range tokens, std::string_view symbols, std::string_view word) {
  std::vector<Range> parts;
  size_t start = 0;
  for (size_t k = 0; k < tokens.size(); k = after(tokens, k)) {
    if (!tokens[k].isAny(symbols) && !(tokens[k].isName() && tokens[k].text == word)) continue;
    parts.push_back(tokens.subspan(start, k - start));
    start = k + 1;
  }
  parts.push_back(tokens.subspan(start));
  return parts;
}

std::optional<bool> negated(std::optional<bool> truth) { return truth ? std::optional(!*truth) : truth; }

bool isCallOf(Range tokens, std::string_view functions) {
  return at(tokens, 0).isWord(functions) && at(tokens, 1).is("(") && after(tokens, 1) == tokens.size();
}

/// The program rounds, so it may tell two numbers apart that are equal here, unless it holds them exactly.
std::optional<int> orderOf(const Scalar& x, const Scalar& y) {
  const Number difference = x.value - y.value;
  const auto isWhole = [](const Scalar& z) {
    return z.value.isRational() && denominatorOf(z.value) == 1 && !z.inexact;
  };
  if (isWhole(x) && isWhole(y)) return difference.sign();
  if (difference.isZero()) return x.inexact || y.inexact ? std::nullopt : std::optional(0);
  const bool close = magnitude(difference) < std::max({magnitude(x.value), magnitude(y.value), 0.0}) - 6;
  return close ? std::nullopt : std::optional(difference.sign());
}

}  // namespace

std::string Decision::title() const {
  if (labelTokens.empty()) return subject;
  return labelTokens.back().isNumber()   ? subject + " = " + label
         : labelTokens.back().isString() ? label
                                         : std::string(labelTokens.back().text);
}

std::optional<Scalar> Conditions::numberOf(Range tokens) {
  const Binding* name = tokens.size() == 1 && tokens[0].isName() ? store_.find(tokens[0].text) : nullptr;
  if (tokens.size() == 1 && name == nullptr && tokens[0].isWord("true false"))
    return integerScalar(tokens[0].isWord("true") ? 1 : 0);
  // Most conditions are about what is unknown, and a fault costs more than this look.
  if (tokens.empty() || tokens[0].isString() ||
      (tokens.size() == 1 && tokens[0].isName() && (name == nullptr || !name->value)))
    return std::nullopt;
  const Binding result = evaluated(context_, store_, tokens, tokens[0].place);
  const bool isKnown = result.value && result.value->isSingle() && !result.value->entries[0].function;
  return isKnown ? std::optional(result.value->entries[0]) : std::nullopt;
}

std::optional<std::string_view> Conditions::textOf(Range tokens) {
  if (tokens.size() != 1) return std::nullopt;
  if (tokens[0].isString()) return context_.source.keep(originalText(context_, tokens[0]));
  const Binding* binding = tokens[0].isName() ? store_.find(tokens[0].text) : nullptr;
  return binding != nullptr ? binding->text : std::nullopt;
}

/// A string, a number, a symbol such as :radau, or a constant from elsewhere such as Scheme::RADAU.
bool Conditions::isLabel(Range tokens) {
  if (tokens.empty() || tokens.size() > 5) return false;
  const Token& last = tokens.back();
  if (!last.isName())
    return (last.isString() || last.isNumber()) &&
           (tokens.size() == 1 || (tokens.size() == 2 && tokens[0].is("-")));
  if (tokens.size() == 2) return tokens[0].is(":");
  return last.text.size() > 1 && last.text[0] != lowerCase(last.text[0]) &&
         store_.find(last.text) == nullptr && std::all_of(tokens.begin(), tokens.end(), [](const Token& t) {
           return t.isName() || t.isAny(":: .");
         });
}

std::optional<bool> Conditions::decide(Range subject, Range label) {
  Decision question{spelled(context_, subject), spelled(context_, label), true, subject, label};
  context_.spend(500 + 50.0 * static_cast<double>(decisions_.size()));
  for (const Decision& decision : decisions_) {
    if (decision.subject != question.subject || (!decision.equal && decision.label != question.label))
      continue;
    // The truth of a name is no value of it.
    if (decision.label.empty() != question.label.empty()) return std::nullopt;
    decided = true;
    return decision.equal && decision.label == question.label;
  }
  open.push_back(std::move(question));
  return std::nullopt;
}

std::optional<bool> Conditions::equal(Range left, Range right) {
  left = unwrapped(left);
  right = unwrapped(right);
  if (const auto x = textOf(left), y = textOf(right); x && y) return *x == *y;
  if (isLabel(left) && !isLabel(right)) std::swap(left, right);
  const std::optional<Scalar> x = numberOf(left);
  const bool names = !left.empty() && !hasSymbol(left, "+ - * / ^ **");
  if (!x) return isLabel(right) && names && !textOf(left) ? decide(left, right) : std::nullopt;
  const std::optional<Scalar> y = numberOf(right);
  const std::optional<int> order = y ? orderOf(*x, *y) : std::nullopt;
  return order ? std::optional(*order == 0) : std::nullopt;
}

std::optional<bool> Conditions::matches(Range subject, Range labels) {
  labels = trimmed(labels);
  // In MATLAB, a label [1 2] is one vector.
  if (at(labels, 0).is("[") && context_.has(Trait::KeepsAxes)) return std::nullopt;
  if (at(labels, 0).opens() && after(labels, 0) == labels.size()) labels = inside(labels, 0);
  std::optional<bool> result = false;
  for (const Range label : splitAt(labels, ", |")) {
    const std::optional<bool> same = label.empty() ? false : equal(subject, label);
    if (same == true) return true;
    if (!same) result.reset();
  }
  return result;
}

std::optional<bool> Conditions::joined(const std::vector<Range>& parts, bool any) {
  std::optional<bool> result = !any;
  for (const Range part : parts) {
    const std::optional<bool> truth = truthOf(part);
    if (truth == any) return any;
    if (!truth) result.reset();
  }
  return result;
}

std::optional<bool> Conditions::comparison(Range tokens, size_t k) {
  const Range left = trimmed(tokens.first(k));
  const Range right = trimmed(tokens.subspan(k + 1));
  const Token& symbol = tokens[k];
  // The languages disagree on a < b < c.
  if (hasSymbol(right, kComparisons)) return std::nullopt;
  if (symbol.isAny("== = != ~= /=")) {
    const bool strings =
        context_.has(Trait::Pointers) && isCallOf(left, "strcmp") && spelled(context_, right) == "0";
    const std::optional<bool> same = strings ? negated(truthOf(left)) : equal(left, right);
    return symbol.isAny("== =") ? same : negated(same);
  }
  const std::optional<Scalar> x = numberOf(left);
  const std::optional<Scalar> y = x ? numberOf(right) : std::nullopt;
  const std::optional<int> order = y ? orderOf(*x, *y) : std::nullopt;
  if (!order) return std::nullopt;
  return *order == 0 ? symbol.text.size() == 2 : (*order < 0) == (symbol.text[0] == '<');
}

std::optional<bool> Conditions::truthOf(Range tokens) {
  tokens = unwrapped(tokens);
  context_.spend(300 + 20.0 * static_cast<double>(tokens.size()));
  if (tokens.empty() || hasSymbol(tokens, "? ;") || mentions(tokens, "if lambda eqv neqv xor"))
    return std::nullopt;
  const bool bars = context_.has(Trait::KeepsAxes);
  for (const auto& [symbols, word, any] : {std::tuple{"||", "or", true},
                                           {"&&", "and", false},
                                           {bars ? "|" : "", "", true},
                                           {bars ? "&" : "", "", false}}) {
    if (const std::vector<Range> parts = operandsOf(tokens, symbols, word); parts.size() > 1)
      return joined(parts, any);
  }
  const size_t k = findSymbol(tokens, context_.has(Trait::EchoesAssignments) ? "= <= >=" : kComparisons);
  if (tokens[0].isAny("! ~ ¬") || tokens[0].text == "not") {
    // The word takes a whole comparison, and the sign only one operand.
    const Range rest = tokens.subspan(1);
    const bool isOne =
        rest.size() == 1 || (!rest.empty() && after(rest, rest[0].isName() ? 1 : 0) == rest.size());
    if (tokens[0].is("~") && !bars) return std::nullopt;
    return isOne || !tokens[0].isAny("! ~") ? negated(truthOf(rest)) : std::nullopt;
  }
  if (k < tokens.size()) return comparison(tokens, k);
  if (const std::vector<Range> sides = operandsOf(tokens, "", "in");
      sides.size() == 2 && at(sides[1], 0).opens() && !mentions(tokens, "not"))
    return matches(sides[0], sides[1]);
  if (const std::vector<Range> sides =
          isCallOf(tokens, "strcmp isequal") ? splitAt(inside(tokens, 1), ",") : std::vector<Range>();
      sides.size() == 2)
    return context_.has(Trait::Pointers) ? negated(equal(sides[0], sides[1])) : equal(sides[0], sides[1]);
  if (const std::vector<Range> sides =
          isCallOf(tokens, "strcmpi") ? splitAt(inside(tokens, 1), ",") : std::vector<Range>();
      sides.size() == 2 && !textOf(sides[0]))
    return equal(sides[0], sides[1]);
  if (const std::optional<Scalar> x = numberOf(tokens)) {
    const std::optional<int> order = orderOf(*x, Scalar());
    return order ? std::optional(*order != 0) : std::nullopt;
  }
  return tokens.size() == 1 && tokens[0].isName() && !textOf(tokens) ? decide(tokens, {}) : std::nullopt;
}

}  // namespace peerstab::reader
