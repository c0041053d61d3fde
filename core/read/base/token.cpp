#include "token.hpp"

#include <algorithm>
#include <array>

#include "vocabulary.hpp"

namespace peerstab::reader {
namespace {

/// Which pair of brackets a symbol belongs to: positive if it opens, negative if it closes, else zero.
int bracketKind(const Token& token) {
  if (token.kind != Token::Kind::Symbol) return 0;
  if (token.text.size() == 1) {
    constexpr std::string_view kPairs = "()[]{}";
    const size_t k = kPairs.find(token.text[0]);
    return k == std::string_view::npos ? 0 : static_cast<int>(k / 2 + 1) * (k % 2 == 0 ? 1 : -1);
  }
  if (token.text == kGridOpen || token.text == kGridClose) return token.text == kGridOpen ? 4 : -4;
  return token.text == "⟨" ? 5 : token.text == "⟩" ? -5 : 0;
}

Token tokenAt(Token::Kind kind, std::string_view text, Place place) {
  Token token;
  token.kind = kind;
  token.text = text;
  token.place = place;
  return token;
}

}  // namespace

bool Token::isWord(std::string_view words) const {
  return isName() && text.size() < 22 && isAmong(lowerCase(text), words);
}

bool Token::opens() const { return bracketKind(*this) > 0; }
bool Token::closes() const { return bracketKind(*this) < 0; }

bool Token::endsOperand() const {
  return isNumber() || isName() || isString() || closes() || is("'") || is(".'");
}

bool Token::startsOperand() const { return isNumber() || isName() || isString() || opens() || is("√"); }

bool Token::isInfix() const { return isAny("+ - * / ^ ** // .* ./ .^ \\ @ × · √ .+ .-"); }

Token symbolAt(std::string_view text, Place place) { return tokenAt(Token::Kind::Symbol, text, place); }
Token nameAt(std::string_view text, Place place) { return tokenAt(Token::Kind::Name, text, place); }
Token numberAt(std::string_view text, Place place) { return tokenAt(Token::Kind::Number, text, place); }
Token stringAt(std::string_view text, Place place) { return tokenAt(Token::Kind::String, text, place); }
Token newlineAt(Place place) { return tokenAt(Token::Kind::Newline, "\n", place); }
Token badAt(std::string_view message, Place place) { return tokenAt(Token::Kind::Bad, message, place); }

void append(Tokens& tokens, Range more) { tokens.insert(tokens.end(), more.begin(), more.end()); }

void pairBrackets(Tokens& tokens) {
  std::vector<int> open;
  std::array<int, 6> openOfKind{};
  for (int k = 0; k < static_cast<int>(tokens.size()); ++k) {
    tokens[k].span = 0;
    const int kind = bracketKind(tokens[k]);
    if (kind > 0) {
      if (open.size() == kMaxNesting) refuseNesting(tokens[k].place);
      open.push_back(k);
      ++openOfKind[kind];
    } else if (kind < 0 && openOfKind[-kind] > 0) {
      const auto partner =
          std::find_if(open.rbegin(), open.rend(), [&](int j) { return bracketKind(tokens[j]) == -kind; });
      for (auto j = open.rbegin(); j <= partner; ++j) --openOfKind[bracketKind(tokens[*j])];
      tokens[*partner].span = k - *partner;
      tokens[k].span = *partner - k;
      open.erase(partner.base() - 1, open.end());
    }
  }
}

const Token& at(Range range, size_t k) {
  static const Token end = newlineAt({});
  return k < range.size() ? range[k] : end;
}

Range inside(Range range, size_t k) {
  const size_t end = after(range, k);
  return range.subspan(k + 1, end >= k + 2 ? end - k - 2 : 0);
}

size_t findSymbol(Range range, std::string_view symbols, size_t from) {
  size_t k = from;
  while (k < range.size() && !range[k].isAny(symbols)) k = after(range, k);
  return std::min(k, range.size());
}

size_t findName(Range range, size_t from) {
  size_t k = from;
  while (k < range.size() && !range[k].isName()) ++k;
  return std::min(k, range.size());
}

std::vector<Range> splitAt(Range range, std::string_view symbols) {
  std::vector<Range> parts;
  for (size_t start = 0; start <= range.size();) {
    const size_t end = findSymbol(range, symbols, start);
    parts.push_back(trimmed(range.subspan(start, end - start)));
    start = end + 1;
  }
  return parts;
}

std::vector<Range> splitLines(Range range) {
  std::vector<Range> lines;
  for (size_t start = 0; start < range.size();) {
    size_t end = start;
    while (end < range.size() && !range[end].isNewline()) end = after(range, end);
    if (end > start) lines.push_back(range.subspan(start, end - start));
    start = end + 1;
  }
  return lines;
}

bool isProse(Range range) {
  const auto isWord = [&](size_t k) {
    const Token& token = at(range, k);
    return token.isName() && token.text.size() > 1 && !isFunction(token.text) &&
           std::all_of(token.text.begin(), token.text.end(),
                       [](char c) { return !isDigit(c) && c != '_'; }) &&
           !token.isWord("pi gamma alpha beta theta lambda mu eta delta sigma kappa nan inf");
  };
  for (size_t k = 0; k < range.size(); ++k) {
    if (isWord(k) && (range[k].text.size() > 3 || isWord(k + 1))) return true;
  }
  return false;
}

bool altersValues(Range range) {
  return mentions(
      range,
      "transpose transposed inverse inverted scaled times multiplied divided units columns columnwise");
}

std::string originalText(const Context& context, const Token& token) {
  return token.isString() ? context.source.quote({token.place.offset + 1, token.place.length - 2})
                          : std::string(token.text);
}

bool isFieldMark(const Token& token) { return token.isAny(". -> %"); }

std::string qualifiedName(Range tokens, size_t& k) {
  std::string name(tokens[k++].text);
  for (;;) {
    const bool keyed = at(tokens, k).is("[") && tokens[k].span == 2 && at(tokens, k + 1).isString();
    if (!keyed && !(isFieldMark(at(tokens, k)) && at(tokens, k + 1).isName())) return name;
    name += '.';
    name += tokens[k + 1].text;
    k += keyed ? 3 : 2;
  }
}

bool mentions(Range tokens, std::string_view words) {
  return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return token.isWord(words); });
}

Range unwrapped(Range range) {
  range = trimmed(range);
  while (at(range, 0).is("(") && range[0].span + 1U == range.size()) range = trimmed(inside(range, 0));
  return range;
}

Range trimmed(Range range) {
  while (!range.empty() && range.front().isNewline()) range = range.subspan(1);
  while (!range.empty() && range.back().isNewline()) range = range.first(range.size() - 1);
  return range;
}

Place placeOf(Range range) {
  if (range.empty()) return {};
  const Place first = range.front().place;
  const Place last = range.back().place;
  return {first.offset, std::max(first.length, last.offset + last.length - first.offset)};
}

}  // namespace peerstab::reader
