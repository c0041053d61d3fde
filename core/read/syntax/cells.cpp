#include "cells.hpp"

#include "../base/vocabulary.hpp"

namespace peerstab::reader {
namespace {

bool isLoneMark(const Token& token) { return token.is("*") || token.is("·"); }

/// Whether the token at k is a sign that belongs to what follows it, as in `1 -2`.
bool isLeadingSign(Range row, size_t k) { return row[k].isSign() && row[k].spaced && !at(row, k + 1).spaced; }

bool startsEntry(Range row, size_t start, size_t k) {
  if (!row[k].spaced || k == start) return false;
  if (k == start + 1 && isLoneMark(row[start])) return true;
  if (!row[k - 1].endsOperand()) return false;
  if (row[k].is("(") && row[k - 1].isName() && isFunction(row[k - 1].text)) return false;
  // A mark is an entry of its own where it cannot be a product.
  if (isLoneMark(row[k])) return at(row, k + 1).isNewline() || isLoneMark(row[k + 1]);
  return row[k].startsOperand() || isLeadingSign(row, k);
}

Cells splitRow(Context& context, Range row, bool& hasCommas) {
  Cells cells = splitAt(row, ",");
  if (cells.size() == 1) return splitAtSpaces(row);
  hasCommas = true;
  if (cells.back().empty()) cells.pop_back();
  if (context.has(Trait::Concatenates)) {
    Cells finer;
    for (const Range cell : cells) {
      for (const Range part : cell.empty() ? Cells{cell} : splitAtSpaces(cell)) finer.push_back(part);
    }
    return finer;
  }
  for (const Range cell : context.has(Trait::Informal) ? cells : Cells{}) {
    for (size_t k = 1; k < cell.size(); k = after(cell, k)) {
      if (cell[k - 1].endsOperand() && isLeadingSign(cell, k)) {
        context.note("On " + context.lineName(cell[k].place) + ", commas separate the entries, so " +
                     inQuotes(context.source.quote(placeOf(cell))) + " was read as one entry.");
      }
    }
  }
  return cells;
}

}  // namespace

Cells splitAtSpaces(Range row) {
  Cells cells;
  size_t start = 0;
  for (size_t k = 0; k < row.size(); k = after(row, k)) {
    const bool breaks = row[k].isNewline() && k > start && row[k - 1].endsOperand();
    if (breaks || startsEntry(row, start, k)) {
      cells.push_back(trimmed(row.subspan(start, k - start)));
      start = breaks ? k + 1 : k;
    }
  }
  if (start < row.size()) cells.push_back(trimmed(row.subspan(start)));
  return cells;
}

Layout layOut(Context& context, Range content, bool nested) {
  const bool semicolons = hasSymbol(content, ";");
  const bool commas = hasSymbol(content, ",");
  const bool rowsByLine = context.has(Trait::LinesAreRows);
  const auto endsRow = [&](size_t k) {
    if (content[k].is(";")) return true;
    if (!content[k].isNewline() || (nested && !semicolons) || (commas && !semicolons && !rowsByLine))
      return false;
    const Token& last = at(content, k - 1);
    const Token& next = at(content, k + 1);
    if (last.is(",")) return !semicolons && !context.has(Trait::ColumnLists) && !next.isAny("[ { (");
    if (last.isInfix() && !(isLoneMark(last) && (last.spaced || at(content, k - 2).is(",")))) return false;
    return !next.isAny(", / ^") && !(commas && next.isSign() && at(content, k + 2).spaced);
  };
  Layout layout;
  size_t start = 0;
  for (size_t k = 0; k <= content.size(); k = k < content.size() ? after(content, k) : k + 1) {
    if (k < content.size() && !endsRow(k)) continue;
    const Range row = trimmed(content.subspan(start, k - start));
    if (!row.empty()) layout.rows.push_back(splitRow(context, row, layout.hasCommas));
    start = k + 1;
  }
  layout.onlyLineEnds = !semicolons && layout.rows.size() > 1;
  return layout;
}

}  // namespace peerstab::reader
