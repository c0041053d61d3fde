// The tokens that every notation is turned into.
#pragma once

#include <span>

#include "context.hpp"

namespace peerstab::reader {

struct Token {
  /// A Bad token holds the message to give if it turns out to matter.
  enum class Kind : unsigned char { Number, Name, String, Symbol, Newline, Bad };

  Kind kind = Kind::Symbol;
  /// White space comes before it, with so many tabs.
  bool spaced = false;
  unsigned char tabs = 0;
  /// From a bracket to its partner: positive forwards, negative backwards, zero without one.
  int span = 0;
  Place place;
  std::string_view text;

  bool is(std::string_view symbol) const { return kind == Kind::Symbol && text == symbol; }
  bool isAny(std::string_view symbols) const { return kind == Kind::Symbol && isAmong(text, symbols); }
  /// Whether it is one of these lower-case words, in any case.
  bool isWord(std::string_view words) const;
  bool isNumber() const { return kind == Kind::Number; }
  bool isName() const { return kind == Kind::Name; }
  bool isString() const { return kind == Kind::String; }
  bool isNewline() const { return kind == Kind::Newline; }
  bool isSign() const { return is("-") || is("+"); }
  bool isEquals() const { return is("=") || is(":=") || is("≈"); }
  bool opens() const;
  bool closes() const;
  bool endsOperand() const;
  bool startsOperand() const;
  /// An operator that needs something on its right.
  bool isInfix() const;
};

using Tokens = std::vector<Token>;
using Range = std::span<const Token>;

/// Symbols that only the layers write. A grid holds cells between "," and rows between ";" whatever the
/// notation; a statement that starts with the echo mark is output that a console printed.
constexpr std::string_view kGridOpen = "⟦";
constexpr std::string_view kGridClose = "⟧";
constexpr std::string_view kEcho = "↳";
constexpr std::string_view kGlyph = "⎢";
/// The text of a number that a spreadsheet has turned into a date.
constexpr std::string_view kDate = "0date";
/// Starts the line of a heading. Its level follows as a number, and its title as a string.
constexpr std::string_view kHeading = "§";

Token symbolAt(std::string_view text, Place place);
Token nameAt(std::string_view text, Place place);
Token numberAt(std::string_view text, Place place);
Token stringAt(std::string_view text, Place place);
Token newlineAt(Place place);
Token badAt(std::string_view message, Place place);

void append(Tokens& tokens, Range more);

/// Sets every token's span.
void pairBrackets(Tokens& tokens);

/// The token at k, or a line end beyond either end of the range.
const Token& at(Range range, size_t k);

/// The index after the token at k, or after the whole group that it opens.
inline size_t after(Range range, size_t k) {
  return std::min(range.size(), k + 1 + static_cast<size_t>(std::max(range[k].span, 0)));
}

/// The tokens between the bracket at k and its partner.
Range inside(Range range, size_t k);

/// The first of these symbols outside brackets, or range.size().
size_t findSymbol(Range range, std::string_view symbols, size_t from = 0);
inline bool hasSymbol(Range range, std::string_view symbols) {
  return findSymbol(range, symbols) < range.size();
}

/// The first name, inside brackets too, or range.size().
size_t findName(Range range, size_t from = 0);

/// The parts between the symbols outside brackets, without line ends at their edges.
std::vector<Range> splitAt(Range range, std::string_view symbols);

/// The lines, without their ends. Line ends in brackets do not count.
std::vector<Range> splitLines(Range range);

/// Whether it has words that are unlikely to name a number.
bool isProse(Range range);

/// Whether its words say that numbers are not meant as they stand, as "divided by 8" or "by columns" do.
bool altersValues(Range range);

/// The original characters of a string, without its quotes; the text of any other token.
std::string originalText(const Context& context, const Token& token);

bool isFieldMark(const Token& token);

/// The name at k with its fields, such as "m.G" for m->G; moves k past it.
std::string qualifiedName(Range tokens, size_t& k);

/// Whether any of the tokens is one of these lower-case words.
bool mentions(Range tokens, std::string_view words);

/// Without brackets around the whole.
Range unwrapped(Range range);

Range trimmed(Range range);
Place placeOf(Range range);

}  // namespace peerstab::reader
