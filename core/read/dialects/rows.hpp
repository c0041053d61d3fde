// One line of numbers without brackets, as a console prints it, a PDF holds it or a spreadsheet saves it.
#pragma once

#include <deque>

#include "../syntax/cells.hpp"

namespace peerstab::reader {

/// A comma, a semicolon, an empty quoted cell, or a piece of a tall bracket.
bool isPadding(const Token& token);

/// Whether the line holds numbers and nothing else. With `symbolic`, it may start with a constant's name.
bool isRow(Range line, bool symbolic = false);

/// A line such as ----+------.
bool isRule(Range line);

/// Whether the row separates its cells with something else, and has a comma between digits.
bool showsDecimalComma(Range row);

class RowSplitter {
 public:
  RowSplitter(Context& context, bool decimalCommas) : context_(context), decimalCommas_(decimalCommas) {}

  /// The cells stay valid as long as the splitter. `trailingTabs` end the line.
  Cells split(Range row, int trailingTabs = 0);

 private:
  Range cleaned(Range row);
  void addQuoted(Tokens& tokens, const Token& text);

  Context& context_;
  bool decimalCommas_;
  std::deque<Tokens> kept_;
};

}  // namespace peerstab::reader
