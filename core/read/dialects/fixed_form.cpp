// Fixed-form Fortran: C or * in column 1 starts a comment, and a mark in column 6 continues a statement.
#include <algorithm>

#include "../syntax/lexer.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

enum class Card { Comment, Statement, Continuation, Other };

Card kindOfCard(std::string_view line) {
  const size_t first = skipBlanks(line, 0);
  if (first == line.size() || line[0] == '*' || (line[first] == '!' && first != 5)) return Card::Comment;
  if (lowerCase(line[0]) == 'c') {
    // In free form, this may be the line of the nodes.
    const size_t next = skipBlanks(line, wordAt(line, 0).size());
    const bool assigns = next < 4 && (charAt(line, next) == '(' ||
                                      (charAt(line, next) == '=' && charAt(line, next + 1) != '='));
    return assigns || lowerCase(wordAt(line, 0)) == "call" ? Card::Other : Card::Comment;
  }
  if (line[0] == '\t' || line[0] == '#') return Card::Statement;
  if (line.size() < 6 || line.substr(0, 5).find_first_not_of(" 0123456789") != std::string_view::npos)
    return Card::Other;
  if (line[5] != ' ' && line[5] != '0') return first == 5 ? Card::Continuation : Card::Other;
  return isLetter(charAt(line, skipBlanks(line, 6))) ? Card::Statement : Card::Other;
}

/// Where the statement ends: before a comment, or the sequence number in columns 73 to 80.
size_t usedColumns(std::string_view line) {
  size_t end = std::min(line.find('!', 6), line.size());
  while (end > 0 && isBlank(line[end - 1])) --end;
  const bool numbered = end == 80 && line[71] == ' ' && wordAt(line, 72).size() == 8 && isDigit(line[79]);
  return numbered ? 72 : end;
}

}  // namespace

std::optional<std::string> inFreeForm(std::string_view text, bool& continued) {
  std::string free;
  std::optional<size_t> statementEnd;
  const auto blankOut = [&](size_t from, size_t to) {
    std::fill_n(free.begin() + static_cast<long>(from), to - from, ' ');
  };
  for (size_t start = 0; start < text.size();) {
    const std::string_view line = text.substr(start, endOfLine(text, start) - start);
    const Card card = kindOfCard(line);
    if (card == Card::Other || (card == Card::Continuation && !statementEnd)) return std::nullopt;
    if (free.empty()) free = text;
    const size_t used = card == Card::Comment ? 0 : usedColumns(line);
    if (card == Card::Continuation) {
      // The & of a source that is meant for both forms goes too.
      blankOut(*statementEnd - (free[*statementEnd - 1] == '&' ? 1 : 0), start + 6);
      continued = true;
    }
    blankOut(start + used, start + line.size());
    if (used > 0) statementEnd = start + used;
    start += line.size() + 1;
  }
  return statementEnd ? std::optional(std::move(free)) : std::nullopt;
}

}  // namespace peerstab::reader
