// Finds the formulas in the prose of a LaTeX text.
#include <algorithm>

#include "../syntax/lexer.hpp"
#include "headings.hpp"
#include "latex_reader.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kFormulas =
    "equation align alignat gather multline eqnarray displaymath math flalign split aligned gathered "
    "IEEEeqnarray";

}  // namespace

Tokens LatexReader::run() && {
  size_t lineStart = 0;
  while (k_ < tex_.size()) {
    const Tex& token = tex_[k_];
    if (token.startsLine) lineStart = k_;
    context_.here = token.place;
    if (const std::optional<Heading> heading = headingAt(context_.source, tex_, k_)) {
      layout_.addHeading(*heading, token.place);
      k_ = heading->end;
    } else if (token.isAny(R"($ \[ \()")) {
      delimited();
    } else if (token.text == R"(\begin)") {
      textEnvironment();
    } else if (token.text == "=") {
      k_ = lineStart;
      bare();
    } else {
      prose();
      continue;
    }
    lineStart = k_;
  }
  return std::move(layout_).statements();
}

const Tex& LatexReader::ahead(size_t k) const {
  static const Tex end;
  return k_ + k < tex_.size() ? tex_[k_ + k] : end;
}

Place LatexReader::from(Place start) const {
  const Place last = tex_[k_ - 1].place;
  return {start.offset, std::max(start.length, last.offset + last.length - start.offset)};
}

std::string LatexReader::rawArgument(std::string_view open, std::string_view close) {
  if (!accept(open)) return k_ < tex_.size() ? std::string(tex_[k_++].text) : "";
  std::string text;
  for (int depth = 1; k_ < tex_.size();) {
    const Tex& token = tex_[k_++];
    depth += token.text == open ? 1 : token.text == close ? -1 : 0;
    if (depth == 0) break;
    text += token.text;
  }
  return text;
}

void LatexReader::skipOption() {
  if (ahead().text == "[" && !ahead().spaced) rawArgument("[", "]");
}

void LatexReader::prose() {
  const Tex& token = tex_[k_++];
  if (isLetter(token.character()) || token.isAny(", . ;")) layout_.addProse();
  if (token.text == R"(\end)") rawArgument();
  if (token.isCommand() && isLetter(token.text[1])) skipOption();
  if (isLetter(token.character()) && token.place.offset >= proseUntil_) {
    context_.skip(token.place);
    proseUntil_ = static_cast<int>(endOfLine(context_.source.text(), token.place.offset));
  }
}

void LatexReader::delimited() {
  const bool dollar = tex_[k_++].text == "$";
  const bool twice = dollar && !ahead().spaced && accept("$");
  Tokens formula;
  while (k_ < tex_.size() && !ahead().isAny(dollar ? "$" : R"(\] \))")) atom(formula);
  k_ = std::min(k_ + 1, tex_.size());
  if (twice) accept("$");
  const bool exponent = ahead().isAny("e E") && (ahead(1).isAny("+ - $") || isDigit(ahead(1).character()));
  if (!formula.empty() && formula.back().isNumber() && !ahead().spaced && !ahead().startsLine &&
      (exponent || isDigit(ahead().character()))) {
    formula.push_back(badAt("The number goes on after its formula. Put all of it inside.", ahead().place));
  }
  layout_.addFormula(std::move(formula));
}

void LatexReader::bare() {
  Tokens formula;
  int depth = 0;
  bare_ = true;
  related_ = false;
  do {
    const size_t before = formula.size();
    atom(formula);
    for (const Token& token : Range(formula).subspan(std::min(before, formula.size()))) {
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      related_ = related_ || token.isEquals();
    }
  } while (k_ < tex_.size() && !ahead().isAny(R"($ \[ \()") && !headingAt(context_.source, tex_, k_) &&
           (!related_ || !ahead().startsLine || depth > 0 || runsOn(formula)));
  bare_ = false;
  layout_.addFormula(std::move(formula));
}

bool LatexReader::runsOn(const Tokens& formula) const {
  const Token& last = at(formula, formula.size() - 1);
  const bool matrix =
      ahead().isAny(R"(\left \pmatrix)") || (ahead().text == R"(\begin)" && ahead(3).isAny("m r"));
  return last.isEquals() || last.isInfix() || last.is(kCellMark) ||
         ahead().isAny(R"(+ - = & ^ * / \cdot \times)") || (matrix && last.endsOperand());
}

void LatexReader::textEnvironment() {
  const size_t start = k_++;
  std::string name = rawArgument();
  if (name.ends_with('*')) name.pop_back();
  if (name == "comment") {
    while (k_ < tex_.size() && !(accept(R"(\end)") && rawArgument() == name))
      k_ += ahead().text == R"(\end)" ? 0 : 1;
  } else if (isAmong(name, kFormulas) || isAmong(name, "array tabular tabularx longtable") ||
             name.ends_with("atrix")) {
    k_ = start;
    Tokens formula;
    atom(formula);
    layout_.addFormula(std::move(formula));
  } else {
    skipOption();
  }
}

Tokens lexLatex(Context& context) { return LatexReader(context).run(); }

}  // namespace peerstab::reader
