// The two-dimensional part of LaTeX: which cells of a formula are statements, and which make a matrix.
#pragma once

#include <map>

#include "../base/token.hpp"
#include "headings.hpp"

namespace peerstab::reader {

/// Marks in the tokens of a formula, until its layout is resolved.
constexpr std::string_view kCellMark = "&";
constexpr std::string_view kRowMark = "⏎";
constexpr std::string_view kRuleMark = "─";
/// A wide space; and words or a relation other than =, which always end a statement.
constexpr std::string_view kGapMark = "␣";
constexpr std::string_view kBreakMark = "¶";

struct Environment {
  std::string_view name;
  Place place;
  /// For each vertical rule between columns, the number of columns before it.
  std::vector<size_t> bars;
  Tokens content;
};

class LatexLayout {
 public:
  explicit LatexLayout(Context& context) : context_(context) {}

  /// Adds the environment to the formula so far.
  void addEnvironment(Tokens& formula, Environment environment);

  /// Adds the statements of a whole formula.
  void addFormula(Tokens formula);

  void addHeading(const Heading& heading, Place place);

  /// Words stand between the last formula and the next.
  void addProse() { adjoins_ = false; }

  Tokens statements() &&;

 private:
  void addStatement(Range statement);

  Context& context_;
  Tokens statements_;
  /// A or B, if the last formula was only that; and the matrices without a name that followed such a one.
  std::string_view mentioned_;
  std::map<std::string_view, Place> unnamed_;
  /// Definitions from a table inside the current formula.
  Tokens tables_;
  /// The names of the four blocks, where the formula showed them as symbols.
  std::vector<std::string_view> blockNames_;
  /// The last statement ended with its equals sign.
  bool awaitsValue_ = false;
  bool adjoins_ = false;
};

}  // namespace peerstab::reader
