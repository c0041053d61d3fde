// The user's text, folded to one byte a character so that the lexers need not know Unicode.
#pragma once

#include <algorithm>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "../../text/input_error.hpp"

namespace peerstab::reader {

/// A stretch of the folded text.
struct Place {
  int offset = 0;
  int length = 1;

  int end() const { return offset + length; }
  bool holds(int other) const { return other >= offset && other < end(); }
};

/// The least stretch that holds both.
inline Place spanning(Place x, Place y) {
  const int offset = std::min(x.offset, y.offset);
  return {offset, std::max(x.end(), y.end()) - offset};
}

/// Bad input. Most faults wait until a coefficient depends on them; a limit stops the reading at once.
struct Fault {
  /// Missing: the names of the text do not make up a method.
  enum class Kind { Input, UnknownName, UnknownFunction, Missing, Limit };
  std::string message;
  Place place;
  Kind kind = Kind::Input;
  /// The name or function that is unknown.
  std::string_view unknown = {};
  /// It is used without indices or arguments, so it could be a parameter.
  bool isOpenName = false;
};

/// What the characters without an ASCII equivalent fold to.
namespace folded {
constexpr char kLetter = '\x01';
constexpr char kSymbol = '\x02';
constexpr char kRoot = '\x03';
constexpr char kTimes = '\x04';
constexpr char kDot = '\x05';
/// A piece of a tall bracket.
constexpr char kGlyph = '\x06';
constexpr char kAccent = '\x07';
constexpr char kAbout = '\x08';
constexpr char kSuperscript = '\x0e';
constexpr char kFraction = '\x0f';
constexpr char kRule = '\x10';
}  // namespace folded

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isAsciiLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool isLetter(char c) { return isAsciiLetter(c) || c == folded::kLetter; }
inline bool isBlank(char c) { return c == ' ' || c == '\t'; }
inline char lowerCase(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
std::string lowerCase(std::string_view text);

/// Whether `word` is one of the words in `list`, which single spaces separate.
bool isAmong(std::string_view word, std::string_view list);

class Source {
 public:
  explicit Source(std::string_view utf8);

  /// Every line end is '\n'.
  std::string_view text() const { return text_; }
  char32_t codePoint(int offset) const { return points_[offset]; }

  /// Counted from 1.
  int lineOf(int offset) const;
  int indentOf(int offset) const;

  /// The original characters, in UTF-8.
  std::string quote(Place place) const;

  /// The name that these characters spell: "gamma21" for γ₂₁, "Zhat" for Ẑ.
  std::string spell(Place place) const;

  /// Counted from 1, in code points.
  int columnOf(int offset) const;

  InputError errorFor(const Fault& fault) const;

  /// A view that lives as long as the source.
  std::string_view keep(std::string text) { return kept_.emplace_back(std::move(text)); }

 private:
  std::string text_;
  std::u32string points_;
  std::vector<int> lineStarts_{0};
  /// Where characters without width were left out; they still count as columns.
  std::vector<int> dropped_;
  std::deque<std::string> kept_;
};

}  // namespace peerstab::reader
