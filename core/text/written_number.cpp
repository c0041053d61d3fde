#include "written_number.hpp"

#include <algorithm>

namespace peerstab {
namespace {

constexpr size_t kLongestText = 200;
constexpr std::string_view kMinusSign = "−";

bool isNumeral(char c) { return c >= '0' && c <= '9'; }
bool isNamePart(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }

/// The end of the literal that starts here: digits, a point, and an exponent of at most three digits.
size_t endOfLiteral(const std::string& text, size_t start) {
  const size_t mark = std::min(text.find_first_not_of("0123456789.", start), text.size());
  if (text.find_first_of("eEdDqQ", mark) != mark) return mark;
  const size_t digits = text.find_first_of("+-", mark) == mark + 1 ? mark + 2 : mark + 1;
  const size_t end = std::min(text.find_first_not_of("0123456789", digits), text.size());
  return end > digits && end <= digits + 3 ? end : mark;
}

std::optional<Rational> valueOfLiteral(std::string literal) {
  std::replace_if(literal.begin(), literal.end(), isNamePart, 'e');
  return parseRational(literal);
}

/// The digits in the manner of `literal`, whose point or exponent may be what gives it its type.
std::string inTheMannerOf(const std::string& literal, const std::string& digits) {
  const size_t mark = literal.find_first_of("eEdDqQ");
  const bool needsPoint =
      literal.find('.') != std::string::npos && digits.find_first_of(".e") == std::string::npos;
  std::string result = digits + (needsPoint ? ".0" : "");
  if (mark == std::string::npos || literal[mark] == 'e' || literal[mark] == 'E') return result;
  if (result.find('e') == std::string::npos) result += "e0";
  std::replace(result.begin(), result.end(), 'e', literal[mark]);
  return result;
}

}  // namespace

std::optional<WrittenNumber> WrittenNumber::parse(std::string text) {
  if (text.size() > kLongestText) return std::nullopt;
  WrittenNumber number;
  for (size_t k = 0; k < text.size();) {
    const size_t minus = text[k] == '-'                                        ? 1
                         : text.compare(k, kMinusSign.size(), kMinusSign) == 0 ? kMinusSign.size()
                                                                               : 0;
    if (minus > 0) {
      if (number.minus_.length > 0 || !number.literals_.empty()) return std::nullopt;
      number.minus_ = {k, minus};
      k += minus;
    } else if (isNumeral(text[k]) || (text[k] == '.' && isNumeral(text[k + 1]))) {
      number.literals_.push_back({k, endOfLiteral(text, k) - k});
      k += number.literals_.back().length;
    } else if (isNamePart(text[k])) {
      while (isNamePart(text[k]) || isNumeral(text[k])) ++k;
    } else if (text[k] == '*' || text[k] == '^' || text[k] == '+') {
      return std::nullopt;
    } else {
      ++k;
    }
  }
  if (number.literals_.empty() || number.literals_.size() > 2) return std::nullopt;
  number.value_ = number.minus_.length > 0 ? -1 : 1;
  for (const Span& span : number.literals_) {
    const std::optional<Rational> part = valueOfLiteral(text.substr(span.start, span.length));
    const bool divides = &span != number.literals_.data();
    if (!part || (divides && part->is_zero())) return std::nullopt;
    number.value_ = divides ? number.value_ / *part : number.value_ * *part;
  }
  number.text_ = std::move(text);
  return number;
}

bool WrittenNumber::isDecimal() const {
  return literals_.size() == 1 &&
         text_.find_first_not_of("0123456789", literals_[0].start) < literals_[0].start + literals_[0].length;
}

std::string WrittenNumber::withOtherSign(std::string text) const {
  return minus_.length > 0 ? text.erase(minus_.start, minus_.length) : "-" + text;
}

std::vector<WrittenNumber> WrittenNumber::slips() const {
  std::vector<WrittenNumber> all;
  const auto add = [&](std::string text) {
    std::optional<WrittenNumber> slip = parse(std::move(text));
    if (!slip || slip->literals_.size() != literals_.size() || slip->value_ == value_) return;
    const auto looksOctal = [&](const Span& x) {
      return slip->text_[x.start] == '0' && isNumeral(slip->text_[x.start + 1]);
    };
    if (std::none_of(slip->literals_.begin(), slip->literals_.end(), looksOctal))
      all.push_back(std::move(*slip));
  };
  const auto edit = [&](size_t k, size_t length, const std::string& by) {
    add(std::string(text_).replace(k, length, by));
  };
  add(withOtherSign(text_));
  for (const auto& [start, length] : literals_) {
    for (size_t k = start; k <= start + length; ++k) {
      const bool atDigit = k < start + length && isNumeral(text_[k]);
      for (char digit = '0'; digit <= '9'; ++digit) {
        if (atDigit) edit(k, 1, {digit});
        edit(k, 0, {digit});
      }
      if (atDigit) edit(k, 1, "");
      if (k + 1 < start + length) edit(k, 2, {text_[k + 1], text_[k]});
    }
  }
  return all;
}

std::optional<WrittenNumber> WrittenNumber::rewritten(const std::string& number) const {
  const std::optional<WrittenNumber> wanted = parse(number);
  if (!wanted) return std::nullopt;
  const auto part = [&](size_t k, const Span& like) {
    const bool isGiven = k < wanted->literals_.size();
    return inTheMannerOf(
        text_.substr(like.start, like.length),
        isGiven ? number.substr(wanted->literals_[k].start, wanted->literals_[k].length) : "1");
  };
  std::string text = text_;
  const Span& first = literals_.front();
  if (literals_.size() == 2) text.replace(literals_[1].start, literals_[1].length, part(1, literals_[1]));
  const bool addsDivision = wanted->literals_.size() > literals_.size();
  // After a type suffix, or inside a macro that pastes one on, a division would not be the same number.
  if (addsDivision && first.start + first.length < text_.size()) return std::nullopt;
  text.replace(first.start, first.length, part(0, first) + (addsDivision ? "/" + part(1, first) : ""));
  if ((minus_.length > 0) != (wanted->minus_.length > 0)) text = withOtherSign(std::move(text));
  std::optional<WrittenNumber> result = parse(std::move(text));
  return result && result->value_ == wanted->value_ ? result : std::nullopt;
}

std::string toFixed(const Rational& x, const Rational& unit) {
  const long places = -decimalExponent(unit);
  std::string text = floorOf(abs(x) / unit + fraction(1, 2)).str();
  if (places <= 0 || places > std::ssize(text) + 6) {
    if (places != 0) text += "e" + std::to_string(-places);
  } else {
    text.insert(0, std::max(0L, places + 1 - static_cast<long>(text.size())), '0');
    text.insert(text.size() - places, ".");
  }
  return x < 0 ? "-" + text : text;
}

std::string digitsOf(const Number& value, const Written& written) {
  if (written.unit.is_zero()) return toString(value);
  const Number units = value / Number(written.unit);
  const bool isDecimal = units.isRational() && denominatorOf(units) == 1 && written.unit < fraction(1, 10);
  if (isDecimal && (written.isShort || abs(units) >= 1'000'000))
    return toFixed(value.rationalPart(), written.unit);
  return toString(value) + (written.isShort ? "" : " ± " + toScientific(written.unit, 1));
}

}  // namespace peerstab
