// A number as someone wrote it, and the edits of its digits. Whatever stands around them is kept, so an edit
// of RCONST(1.0)/RCONST(4.0) or of \frac{1}{4} stays in its notation.
#pragma once

#include "../method/input.hpp"

namespace peerstab {

class WrittenNumber {
 public:
  /// Nothing unless the text holds one literal, or a quotient of two, with at most a minus before them.
  static std::optional<WrittenNumber> parse(std::string text);

  const std::string& text() const { return text_; }
  const Rational& value() const { return value_; }

  /// One literal, with a point or an exponent.
  bool isDecimal() const;

  /// What one slip of the hand makes of it: a digit changed, added or lost, two swapped, or the other sign.
  std::vector<WrittenNumber> slips() const;

  /// The same notation for `number`, which is a decimal or a fraction; nothing if it has no such form.
  std::optional<WrittenNumber> rewritten(const std::string& number) const;

 private:
  struct Span {
    size_t start = 0;
    size_t length = 0;
  };

  std::string withOtherSign(std::string text) const;

  std::string text_;
  Rational value_;
  std::vector<Span> literals_;
  /// Empty for a positive number.
  Span minus_;
};

/// x, rounded to a multiple of the power of ten `unit`, with all its places.
std::string toFixed(const Rational& x, const Rational& unit);

/// "0.2500000" or "1/4"; for an entry that was computed from rounded ones, "1/3 ± 1e-9".
std::string digitsOf(const Number& value, const Written& written);

}  // namespace peerstab
