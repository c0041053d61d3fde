#include "lexer.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace peerstab::reader {
namespace {

bool continuesName(char c) { return isLetter(c) || isDigit(c) || c == '_' || c == folded::kAccent; }

/// Digits, also where Maple or Mathematica broke the line inside them.
size_t skipDigits(std::string_view text, size_t k) {
  for (;; ++k) {
    if (charAt(text, k) == '\\' && k > 0 && isDigit(text[k - 1]) && charAt(text, k + 1) == '\n' &&
        isDigit(charAt(text, k + 2))) {
      k += 2;
    }
    if (!isDigit(charAt(text, k))) return k;
  }
}

size_t skipExponent(std::string_view text, size_t mark, size_t markLength) {
  size_t k = mark + markLength;
  if (charAt(text, k) == '+' || charAt(text, k) == '-') ++k;
  return isDigit(charAt(text, k)) ? skipDigits(text, k) : mark;
}

/// Groups such as the _000 of 1_000. Fortran's kinds _4, _8 and _16 are shorter.
size_t skipGroupedDigits(const Dialect& dialect, std::string_view text, size_t k) {
  for (k = skipDigits(text, k); charAt(text, k) == '_' && !dialect.has(Trait::KindSuffixes);) {
    const size_t end = skipDigits(text, k + 1);
    if (end - k <= (dialect.has(Trait::DigitGroups) ? 1U : 3U)) break;
    k = end;
  }
  return k;
}

/// The length of Fortran's .eq. or .and. at k, and the symbol that it stands for.
std::pair<size_t, std::string_view> dottedWordAt(std::string_view text, size_t k) {
  constexpr std::pair<std::string_view, std::string_view> kWords[] = {
      {"eq", "=="},  {"ne", "!="}, {"lt", "<"},  {"le", "<="},  {"gt", ">"},   {"ge", ">="},
      {"and", "&&"}, {"or", "||"}, {"not", "¬"}, {"true", "1"}, {"false", "0"}};
  const std::string word = charAt(text, k) == '.' ? lowerCase(wordAt(text, k + 1)) : "";
  for (const auto& [spelling, symbol] : kWords) {
    if (word == spelling && charAt(text, k + 1 + word.size()) == '.') return {word.size() + 2, symbol};
  }
  return {0, {}};
}

/// The length of a cell such as 1/2/2026, 2026-01-02, 01-Feb or 1.2.26 at k; 0 if there is none.
size_t dateLengthAt(std::string_view text, size_t k) {
  if (k > 0 && std::string_view(",;\t\n |\"").find(text[k - 1]) == std::string_view::npos) return 0;
  std::string shape;
  size_t end = k;
  for (; end < k + 12 && std::string_view(",;\t\n |\"").find(charAt(text, end)) == std::string_view::npos;
       ++end) {
    const bool month = isAmong(lowerCase(text.substr(end, 3)),
                               "jan feb mar apr may jun jul aug sep oct nov dec mrz mai okt dez");
    shape += month ? 'M' : isDigit(text[end]) ? '0' : text[end];
    end += month ? 2 : 0;
  }
  for (const std::string_view two : {"/00/", "-00-", ".00."}) {
    if (const size_t at = shape.find(two); at != std::string::npos) shape.erase(at + 1, 1);
  }
  if (shape.size() > 2 && shape.starts_with("00") && shape[2] != '0') shape.erase(0, 1);
  return isAmong(shape,
                 "0/0/0000 0/0/00 0.0.0000 0.0.00 0000-0-00 0000/0/0 0000/0/00 0-0-0000 0-M 0.M M-00 0-M-00 "
                 "0-M-0000")
             ? end - k
             : 0;
}

class Lexer {
 public:
  Lexer(Context& context, std::string_view text, int start) : context_(context), text_(text), start_(start) {}

  Tokens run() {
    tokens_.reserve(text_.size() / 3 + 8);
    while (offset_ < text_.size()) step();
    pairBrackets(tokens_);
    return std::move(tokens_);
  }

 private:
  char ahead(size_t k) const { return charAt(text_, offset_ + k); }
  Range line() const { return Range(tokens_).subspan(lineStart_); }
  const Token& before(size_t k) const { return at(line(), line().size() - k); }
  Place place(size_t length) const { return {start_ + static_cast<int>(offset_), static_cast<int>(length)}; }

  void push(Token token, size_t length) {
    if (tokens_.size() == kMaxTokens) {
      throw Fault{"The text exceeds the limit of 400,000 numbers, names and symbols.", token.place,
                  Fault::Kind::Limit};
    }
    token.spaced = spaced_;
    token.tabs = tabs_;
    tokens_.push_back(token);
    spaced_ = false;
    tabs_ = 0;
    offset_ += length;
  }
  void symbol(std::string_view text, size_t length) { push(symbolAt(text, place(length)), length); }

  void step() {
    const char c = ahead(0);
    if (isBlank(c)) {
      spaced_ = true;
      if (c == '\t' && tabs_ < 255) ++tabs_;
      ++offset_;
    } else if (c == '\n') {
      if (!line().empty()) push(newlineAt(place(1)), 0);
      ++offset_;
      lineStart_ = tokens_.size();
      spaced_ = true;
      tabs_ = 0;
      assigns_ = false;
    } else if (const size_t date = context_.has(Trait::Informal) && !assigns_ && depth_ == 0
                                       ? dateLengthAt(text_, offset_)
                                       : 0;
               date > 0) {
      push(numberAt(kDate, place(date)), date);
    } else if (const auto [length, meaning] =
                   dottedWordAt(text_, context_.has(Trait::ImplicitTypes) ? offset_ : text_.size());
               length > 0) {
      push(isDigit(meaning[0]) ? numberAt(meaning, place(length)) : symbolAt(meaning, place(length)), length);
    } else if (isDigit(c) || (c == '.' && isDigit(ahead(1)))) {
      number();
    } else if (isLetter(c) || c == '_' || (c == folded::kAccent && isLetter(ahead(1)))) {
      name();
    } else if (!comment() && !continuation() && !string() && !special()) {
      punctuation();
    }
  }

  bool comment() {
    context_.here = place(2);
    const size_t end = skipComment(context_, text_, offset_, line(), depth_);
    if (end == offset_) return false;
    if (start_ == 0) context_.comments.push_back(place(std::min(end, text_.size()) - offset_));
    offset_ = end;
    spaced_ = true;
    return true;
  }

  bool continuation() {
    const bool dots = text_.substr(offset_, 3) == "...";
    if (!dots && ahead(0) != '&' && ahead(0) != '\\') return false;
    if (line().empty() || (dots && depth_ == 0 && !assigns_)) return false;
    const char next = charAt(text_, skipBlanks(text_, offset_ + (dots ? 3 : 1)));
    const bool remark =
        next == '%' || next == '!' || next == '#' || (dots && spaced_ && isLetter(next) && depth_ > 0);
    if (next != '\n' && !remark) return false;
    const bool ampersand = ahead(0) == '&';
    if (dots) symbol("…", 3);
    do {
      offset_ = skipBlanks(text_, endOfLine(text_, offset_) + 1);
    } while (offset_ < text_.size() &&
             ((ampersand && (ahead(0) == '!' || ahead(0) == '\n')) || ahead(0) == '%'));
    if (ampersand && ahead(0) == '&') ++offset_;
    spaced_ = true;
    return true;
  }

  /// A decimal as print has it: 2.5e − 01, or 0.4358665215… with the digits that count as rounded.
  bool printedNumber(std::string_view digits) {
    const size_t point = digits.find('.');
    if (point == std::string_view::npos || digits.find_first_not_of("0123456789.") != std::string_view::npos)
      return false;
    const size_t end = offset_ + digits.size();
    const size_t sign = skipBlanks(text_, end + 1);
    const size_t power = skipBlanks(text_, sign + 1);
    if (lowerCase(charAt(text_, end)) == 'e' && (charAt(text_, sign) == '-' || charAt(text_, sign) == '+') &&
        isDigit(charAt(text_, power))) {
      const size_t length = skipDigits(text_, power) - offset_;
      const std::string joined = std::string(digits) + 'e' + text_[sign] +
                                 std::string(text_.substr(power, offset_ + length - power));
      push(numberAt(context_.source.keep(joined), place(length)), length);
      return true;
    }
    const bool ellipsis = charAt(text_, end) == folded::kSymbol &&
                          context_.source.codePoint(start_ + static_cast<int>(end)) == U'…';
    // In brackets, MATLAB's dots at the end of a line continue the row.
    const char next = charAt(text_, skipBlanks(text_, end + 3));
    const bool dots = text_.substr(end, 3) == "..." && (depth_ == 0 || (next != '\n' && next != '%'));
    if ((!ellipsis && !dots) || !countsAsRounded(digits)) return false;
    const size_t length = digits.size() + (dots ? 3 : 1);
    push(numberAt(digits, place(length)), length);
    return true;
  }

  void number() {
    const size_t length = skipNumber(*context_.dialect, text_, offset_) - offset_;
    const std::string_view digits = text_.substr(offset_, length);
    if (digits == "10" && before(2).isNumber() && before(1).isName() && before(1).text == "x") {
      tokens_.back().kind = Token::Kind::Symbol;
      tokens_.back().text = "×";
    }
    const bool scales = before(1).isAny("× ·") && before(2).isNumber() && digits.starts_with("10");
    if (scales && length == 3 && digits != "100") {
      push(badAt("This may be a power of ten whose exponent lost its raised position. Write 10^n.", place(3)),
           3);
      return;
    }
    if (context_.has(Trait::Informal) && printedNumber(digits)) return;
    push(numberAt(digits, place(length)), length);
    if (scales && length == 2 && (ahead(0) == '-' || ahead(0) == '+') && isDigit(ahead(1))) {
      symbol("^", 0);
      context_.note("A factor such as × 10−3, whose exponent is not raised, was read as a power of ten.");
    }
  }

  void name() {
    size_t length = 1;
    bool ascii = ahead(0) > ' ';
    for (; continuesName(ahead(length)); ++length) ascii = ascii && ahead(length) > ' ';
    std::string_view spelling = text_.substr(offset_, length);
    if (!ascii) spelling = context_.source.keep(context_.source.spell(place(length)));
    // The g_{2,1} of a text that is not otherwise LaTeX.
    if (spelling.back() == '_' && ahead(length) == '{') {
      std::string joined(spelling);
      size_t end = length + 1;
      for (; isDigit(ahead(end)) || ahead(end) == ','; ++end) joined += ahead(end) == ',' ? '_' : ahead(end);
      if (ahead(end) == '}') {
        spelling = context_.source.keep(joined);
        length = end + 1;
      }
    }
    if (context_.has(Trait::IgnoresCase)) {
      spelling = firstSpellings_.try_emplace(lowerCase(spelling), spelling).first->second;
    }
    push(nameAt(spelling, place(length)), length);
  }

  bool string() {
    const char quote = ahead(0);
    if (quote != '"' && quote != '\'') return false;
    // Python's u"text" is just a string.
    if (!spaced_ && context_.has(Trait::Imports) && before(1).isWord("u r")) tokens_.pop_back();
    if (quote == '\'' && !spaced_ && before(1).endsOperand()) return false;
    size_t length = 1;
    while (ahead(length) != quote && ahead(length) != '\n')
      length += ahead(length) == '\\' && ahead(length + 1) == quote ? 2 : 1;
    context_.spend(static_cast<double>(length));
    if (ahead(length) != quote) return false;
    Token token = symbolAt(text_.substr(offset_ + 1, length - 1), place(length + 1));
    token.kind = Token::Kind::String;
    push(token, length + 1);
    return true;
  }

  void superscript() {
    constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    symbol("^", 0);
    std::string digits;
    size_t length = 0;
    for (; ahead(length) == folded::kSuperscript; ++length) {
      const size_t k = kRaised.find(context_.source.codePoint(place(0).offset + static_cast<int>(length)));
      if (k < 10) {
        digits += static_cast<char>('0' + k);
      } else {
        symbol(k == 10 ? "-" : "+", 0);
      }
    }
    push(
        digits.empty() ? symbolAt("^", place(length)) : numberAt(context_.source.keep(digits), place(length)),
        length);
  }

  void vulgarFraction() {
    constexpr std::u32string_view kSigns = U"¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    constexpr std::string_view kDigits = "141234132315253545165618385878";
    if (!spaced_ && before(1).isNumber()) {
      push(badAt("This may be a mixed number or a product. Write + or * before the fraction.", place(1)), 1);
      return;
    }
    const size_t k = 2 * kSigns.find(context_.source.codePoint(place(0).offset));
    symbol("(", 0);
    push(numberAt(kDigits.substr(k, 1), place(1)), 0);
    symbol("/", 0);
    push(numberAt(kDigits.substr(k + 1, 1), place(1)), 0);
    symbol(")", 1);
  }

  bool special() {
    switch (ahead(0)) {
      case folded::kRoot:
        symbol("√", 1);
        break;
      case folded::kTimes:
        symbol("×", 1);
        break;
      case folded::kDot:
        symbol("·", 1);
        break;
      case folded::kAbout:
        symbol("≈", 1);
        break;
      case folded::kGlyph:
        symbol(kGlyph, 1);
        break;
      case folded::kRule:
        symbol("─", 1);
        break;
      case folded::kSuperscript:
        superscript();
        break;
      case folded::kFraction:
        vulgarFraction();
        break;
      case folded::kSymbol:
      case folded::kAccent:
        symbol("?", 1);
        break;
      default:
        return false;
    }
    return true;
  }

  /// Fortran's (/ /) and Mathematica's <| |> and \[Gamma] have plain equivalents.
  bool digraph() {
    const std::string_view pair = text_.substr(offset_, 2);
    if (pair == "(/" && ahead(2) != ')' && ahead(2) != '*' && ahead(2) != '/') {
      ++openConstructors_;
      bracket("[", 2);
    } else if (pair == "/)" && openConstructors_ > 0) {
      --openConstructors_;
      bracket("]", 2);
    } else if (pair == "<|" || pair == "|>") {
      bracket(pair == "<|" ? "{" : "}", 2);
    } else if (const std::string_view word = pair == "\\[" ? wordAt(text_, offset_ + 2) : "";
               !word.empty() && ahead(word.size() + 2) == ']') {
      const std::string spelling =
          word.starts_with("Capital") ? std::string(word.substr(7)) : lowerCase(word);
      const std::string_view suffix = wordAt(text_, offset_ + word.size() + 3);
      const size_t length = word.size() + 3 + suffix.size();
      push(nameAt(context_.source.keep(spelling.empty() ? "_" : spelling + std::string(suffix)),
                  place(length)),
           length);
    } else {
      return false;
    }
    return true;
  }

  void bracket(std::string_view text, size_t length) {
    symbol(text, length);
    depth_ = std::max(0, depth_ + (tokens_.back().opens() ? 1 : -1));
  }

  void punctuation() {
    if (std::string_view("()[]{}").find(ahead(0)) != std::string_view::npos && ahead(1) != '/') {
      return bracket(text_.substr(offset_, 1), 1);
    }
    if (digraph()) return;
    if (context_.has(Trait::AngleBrackets) && ahead(1) != '=' &&
        (ahead(0) == '<' || (ahead(0) == '>' && angles_ > 0))) {
      angles_ += ahead(0) == '<' ? 1 : -1;
      return bracket(ahead(0) == '<' ? "⟨" : "⟩", 1);
    }
    constexpr std::string_view kLong =
        "... .*= ./= .+= .-= .^= **= //= := :: :- == != ~= <= >= += -= *= /= ^= @= %= .= .* ./ .^ .' .+ .- "
        "** // -> => << && || /.";
    size_t length = std::string_view(".*/:=!~<>+-^@%&|").find(ahead(0)) == std::string_view::npos ? 1 : 3;
    while (length > 1 && (offset_ + length > text_.size() || isBlank(ahead(length - 1)) ||
                          isBlank(ahead(1)) || !isAmong(text_.substr(offset_, length), kLong))) {
      --length;
    }
    const std::string_view text = text_.substr(offset_, length);
    if ((text == "/." && isDigit(ahead(2))) || (text == ":-" && !isLetter(ahead(2)))) length = 1;
    symbol(text.substr(0, length), length);
    if (tokens_.back().opens() || tokens_.back().closes())
      depth_ = std::max(0, depth_ + (tokens_.back().opens() ? 1 : -1));
    assigns_ = assigns_ || tokens_.back().isEquals();
  }

  Context& context_;
  std::string_view text_;
  int start_;
  size_t offset_ = 0;
  Tokens tokens_;
  size_t lineStart_ = 0;
  bool spaced_ = true;
  unsigned char tabs_ = 0;
  bool assigns_ = false;
  int depth_ = 0;
  int angles_ = 0;
  int openConstructors_ = 0;
  std::map<std::string, std::string_view> firstSpellings_;
};

}  // namespace

size_t skipBlanks(std::string_view text, size_t offset) {
  while (offset < text.size() && isBlank(text[offset])) ++offset;
  return offset;
}

bool countsAsRounded(std::string_view decimal) {
  decimal.remove_prefix(std::min(decimal.find_first_not_of("0."), decimal.size()));
  return std::count_if(decimal.begin(), decimal.end(), isDigit) >= kRoundedFrom;
}

size_t endOfLine(std::string_view text, size_t offset) {
  return std::min(text.find('\n', offset), text.size());
}

std::string_view wordAt(std::string_view text, size_t offset) {
  size_t end = offset;
  while (continuesName(charAt(text, end))) ++end;
  return end == offset ? std::string_view() : text.substr(offset, end - offset);
}

size_t skipNumber(const Dialect& dialect, std::string_view text, size_t offset) {
  size_t k = skipGroupedDigits(dialect, text, offset);
  if (charAt(text, k) == '.' && dottedWordAt(text, k).first == 0) {
    // In 1./x and 2.^x the point belongs to the operator, wherever there is such an operator.
    const char next = charAt(text, k + 1);
    const bool dotted = next == '/' || next == '^' ||
                        (next == '*' && charAt(text, k + 2) != '*' && charAt(text, k + 2) != '^');
    const bool hasDotted = dialect.has(Trait::DottedOperators);
    if (!(dotted && hasDotted && charAt(text, k + 2) != ')') &&
        (next != '.' || text.substr(k, 4) == "....")) {
      k = skipGroupedDigits(dialect, text, k + 1);
    }
  }
  if (charAt(text, k) == '`') {
    while (charAt(text, k) == '`' || charAt(text, k) == '.' || isDigit(charAt(text, k))) ++k;
  }
  const char mark = lowerCase(charAt(text, k));
  if (mark == '*' && charAt(text, k + 1) == '^') return skipExponent(text, k, 2);
  if (mark == 'e' || mark == 'd' || mark == 'q' || (mark == 'f' && dialect.has(Trait::FloatExponents))) {
    k = skipExponent(text, k, 1);
  }
  const std::string_view suffix = wordAt(text, k);
  const bool typed = dialect.has(Trait::TypeSuffixes)
                         ? isAmong(suffix, "f F l L q Q u U UL LL ULL")
                         : isAmong(suffix, "f L") && dialect.has(Trait::Informal) &&
                               text.substr(offset, k - offset).find('.') != std::string_view::npos;
  return typed || suffix.starts_with('_') ? k + suffix.size() : k;
}

Tokens lex(Context& context, std::string_view text, int start) { return Lexer(context, text, start).run(); }

}  // namespace peerstab::reader
