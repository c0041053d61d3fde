#include "rows.hpp"

#include <algorithm>

#include "../base/vocabulary.hpp"
#include "../syntax/statements.hpp"

namespace peerstab::reader {
namespace {

bool isQuotedNumber(const Token& token) {
  if (!token.isString() || token.text.empty()) return false;
  if (token.text.find("sqrt") != std::string_view::npos || token.text == "*") return true;
  return token.text.find_first_not_of("0123456789+-*/^.,() eE") == std::string_view::npos &&
         token.text.find_first_of("0123456789") != std::string_view::npos;
}

bool hasCommaInDigits(Range row, size_t k) {
  return row[k].isNumber() && at(row, k + 1).is(",") && at(row, k + 2).isNumber() && !row[k + 1].spaced &&
         !row[k + 2].spaced;
}

bool isQuotedWithComma(const Token& token) {
  return isQuotedNumber(token) && std::count(token.text.begin(), token.text.end(), ',') == 1 &&
         token.text.find_first_of("*/^() ") == std::string_view::npos;
}

bool isMarkdown(Range line) { return line.size() > 1 && line[0].is("|") && line.back().is("|"); }

bool isBracketed(Range line) {
  if (!line[0].is("[") || after(line, 0) != line.size()) return false;
  const Range content = inside(line, 0);
  return !hasSymbol(content, "[ { ;") &&
         std::none_of(content.begin(), content.end(), [](const Token& token) { return token.isNewline(); });
}

/// A table holds no differences of decimals: 0.25 − 0.375 and 0.25-0.375 are two entries.
void addCell(Context& context, Cells& cells, Range cell) {
  const auto isDecimal = [](const Token& token) {
    return token.isNumber() && token.text.find('.') != std::string_view::npos;
  };
  bool runTogether = cell.size() > 2;
  for (size_t k = 0; k < cell.size(); ++k)
    runTogether = runTogether && ((cell.size() - k) % 2 == 1 ? isDecimal(cell[k]) : cell[k].is("-"));
  if (!runTogether) return cells.push_back(cell);
  context.note("In a row, a minus sign between two decimals was taken to start a new entry.");
  if (cell.size() % 2 == 1) cells.push_back(cell.first(1));
  for (size_t k = cell.size() % 2; k < cell.size(); k += 2) cells.push_back(cell.subspan(k, 2));
}

}  // namespace

bool isPadding(const Token& token) {
  return token.isAny(", ;") || token.is(kGlyph) || (token.isString() && token.text.empty());
}

bool isRule(Range line) {
  return (line.size() > 2 || line[0].is("─")) &&
         std::all_of(line.begin(), line.end(), [](const Token& token) {
           return token.isAny("- + | ─ = == -= += : :-") ||
                  (token.isName() && token.text.find_first_not_of('_') == std::string_view::npos);
         });
}

bool isRow(Range line, bool symbolic) {
  if (line.empty()) return false;
  if (isBracketed(line)) return !isProse(line);
  const auto first = std::find_if(line.begin(), line.end(),
                                  [](const Token& token) { return !isPadding(token) && !token.is("|"); });
  if (first == line.end()) return false;
  const bool starts =
      first->isNumber() || first->isAny("- + ( √ * ·") || isQuotedNumber(*first) ||
      (first->isName() && (symbolic || line[0].is(kGlyph) || isElementary(lowerCase(first->text))));
  if (!starts || hasSymbol(line, kAssignments) || isProse(line) ||
      (hasSymbol(line, "|") && !isMarkdown(line)))
    return false;
  return symbolic || line[0].is(kGlyph) || std::any_of(first, line.end(), [](const Token& token) {
           return token.isNumber() || isQuotedNumber(token);
         });
}

bool showsDecimalComma(Range row) {
  bool comma = false;
  bool otherSeparator = false;
  for (size_t k = 0; k < row.size(); k = after(row, k)) {
    if (isQuotedWithComma(row[k])) return true;
    comma = comma || hasCommaInDigits(row, k);
    const bool apart = row[k].spaced && at(row, k - 1).isNumber() &&
                       (row[k].isNumber() || (row[k].isSign() && !at(row, k + 1).spaced));
    otherSeparator =
        otherSeparator || apart || row[k].isAny("; |") || (k > 0 && row[k].tabs > 0 && !row[k - 1].is(","));
  }
  return comma && otherSeparator;
}

void RowSplitter::addQuoted(Tokens& tokens, const Token& text) {
  Token token = text;
  if (token.text[0] == '-' || token.text[0] == '+') {
    token.kind = Token::Kind::Symbol;
    token.text = text.text.substr(0, 1);
    tokens.push_back(token);
    token = numberAt(text.text.substr(1), text.place);
  }
  token.kind = Token::Kind::Number;
  const size_t mark = token.text.find_first_of("eE");
  const std::string_view exponent = mark == std::string_view::npos ? "0" : token.text.substr(mark + 1);
  const bool wellFormed =
      token.text.substr(0, mark).find_first_not_of("0123456789,.") == std::string_view::npos &&
      !exponent.empty() && isDigit(exponent.back()) &&
      exponent.find_first_not_of("0123456789", 1) == std::string_view::npos;
  tokens.push_back(wellFormed ? token : badAt("This is not a number.", text.place));
}

Range RowSplitter::cleaned(Range row) {
  if (isBracketed(row)) row = inside(row, 0);
  const bool markdown = isMarkdown(row);
  if (markdown) row = row.subspan(1, row.size() - 2);
  Tokens& tokens = kept_.emplace_back();
  tokens.reserve(row.size());
  for (size_t k = 0; k < row.size(); ++k) {
    Token token = row[k];
    if (token.is(kGlyph) && at(row, k - 1).endsOperand() && at(row, k + 1).isInfix()) {
      tokens.push_back(
          badAt("It is ambiguous whether this acts on the whole matrix. Write a factor before it.",
                row[k + 1].place));
    }
    if (token.is(kGlyph) || (token.isString() && token.text.empty())) continue;
    if (markdown && token.is("|")) token.text = ";";
    if (decimalCommas_ && (token.isNumber() || isQuotedNumber(token)) &&
        token.text.find('.') != std::string_view::npos) {
      failAt(token.place,
             "This table has both decimal commas and points, so either may separate thousands. Use one "
             "decimal mark, and no other.");
    }
    if (isQuotedWithComma(token)) {
      addQuoted(tokens, token);
      continue;
    }
    if (decimalCommas_ && hasCommaInDigits(row, k)) {
      k += 2;
      token.place = placeOf(row.subspan(k - 2, 3));
      token.text = context_.source.text().substr(token.place.offset, token.place.length);
    }
    tokens.push_back(token);
  }
  pairBrackets(tokens);
  return tokens;
}

Cells RowSplitter::split(Range row, int trailingTabs) {
  if (row.empty()) return {};
  context_.spend(1000 + 100.0 * static_cast<double>(row.size()));
  row = cleaned(row);
  Cells cells;
  if (hasSymbol(row, "; ,")) {
    cells = splitAt(row, "; ,");
  } else {
    size_t start = 0;
    for (size_t k = 0; k < row.size(); k = after(row, k)) {
      for (int tab = 0; tab < row[k].tabs; ++tab) {
        context_.spend(300);
        cells.push_back(row.subspan(start, k - start));
        start = k;
      }
    }
    cells.push_back(row.subspan(start));
    cells.resize(cells.size() + trailingTabs);
  }
  context_.spend(300.0 * trailingTabs);
  Cells finer;
  for (const Range cell : cells) {
    for (const Range part : cell.empty() ? Cells{cell} : splitAtSpaces(cell)) addCell(context_, finer, part);
  }
  for (Range& cell : finer) {
    if (cell.size() != 3 || !cell[0].is("(") || !cell[1].isNumber() || !cell[2].is(")")) continue;
    cell = kept_.emplace_back(
        1, badAt("A spreadsheet may show a negative number in brackets. Write its sign, and no brackets.",
                 placeOf(cell)));
  }
  return finer;
}

}  // namespace peerstab::reader
