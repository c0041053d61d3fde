// Marks of a page's layout that would pass for arithmetic: equation numbers, the dashes of a list, and
// the spaces between groups of digits.
#include <algorithm>

#include "../syntax/cells.hpp"
#include "../syntax/statements.hpp"
#include "layers.hpp"
#include "rows.hpp"

namespace peerstab::reader {
namespace {

Range withoutEquationNumber(Context& context, Range line) {
  if (line.size() < 3 || !isEquationNumber(line.last(3))) return line;
  const Token& open = line[line.size() - 3];
  const Range rest = line.first(line.size() - 3);
  if (!rest.empty()) {
    const Token& last = rest.back();
    const bool ends = last.isNumber() || last.closes() || last.isAny(", . ; '") || last.is(kGlyph);
    const bool cell = open.tabs > 0 && !hasSymbol(rest, kAssignments);
    if (!open.spaced || !ends || cell) return line;
  }
  context.note("Numbers such as (3.2) at the end of a line were taken to number the equations.");
  return rest;
}

/// Markdown's **G**, `G` or $G$ above a table.
Range withoutEmphasis(Range line) {
  const auto isMark = [](const Token& token) { return token.isAny("* ** ` $ :"); };
  Range name = line;
  while (name.size() > 1 && isMark(name[0])) name = name.subspan(1);
  while (name.size() > 1 && isMark(name.back())) name = name.first(name.size() - 1);
  return line.size() > 2 && isMark(line[0]) &&
                 std::all_of(name.begin(), name.end(), [](const Token& t) { return t.isName(); })
             ? name
             : line;
}

/// How many dashes start the line, as in YAML's "- - 0.5". A printed minus sign is not one.
size_t dashesOf(const Context& context, Range line) {
  size_t k = 0;
  while (k + 1 < line.size() && line[k].is("-") && line[k + 1].spaced &&
         context.source.codePoint(line[k].place.offset) == U'-') {
    ++k;
  }
  return k;
}

/// Writes the list under the label "name:" on the first line as a definition. Returns the lines it took.
size_t appendDashedList(Context& context, Tokens& out, std::span<const Range> lines) {
  if (!lines[0][0].isName() || !lines[0].back().is(":")) return 0;
  size_t end = 1;
  while (end < lines.size() && dashesOf(context, lines[end]) > 0 && isRow(lines[end])) ++end;
  const bool items = std::all_of(lines.begin() + 1, lines.begin() + static_cast<long>(end), [&](Range line) {
    return splitAtSpaces(line.subspan(dashesOf(context, line))).size() == 1;
  });
  if (end == 1 || !items) return 0;
  const Place place = lines[0].back().place;
  append(out, lines[0]);
  out.push_back(symbolAt("[", place));
  out.back().spaced = true;
  for (size_t k = 1; k < end; ++k) {
    const size_t dashes = dashesOf(context, lines[k]);
    if (k > 1) out.push_back(symbolAt(dashes > 1 ? ";" : ",", lines[k][0].place));
    append(out, lines[k].subspan(dashes));
  }
  out.push_back(symbolAt("]", out.back().place));
  out.push_back(newlineAt(place));
  context.note("Dashes under a label were read as the marks of a list, not as minus signs.");
  return end;
}

/// A table's row such as "g11 0.5 b11 0.25".
bool listsEntries(Range line) {
  for (size_t k = 0; k < line.size(); ++k) {
    if (!line[k].isName()) continue;
    const Token& value = at(line, isPadding(at(line, k + 1)) ? k + 2 : k + 1);
    if (!isDigit(line[k].text.back()) || at(line, k - 1).isInfix() || !(value.isNumber() || value.isSign()))
      return false;
  }
  return line[0].isName() && !hasSymbol(line, kAssignments) && !hasSymbol(line, "( [ {");
}

/// How many digits the token at k could add to the decimal before it; 0 if it cannot be a group of them.
size_t groupLength(Range tokens, size_t k) {
  const Token& token = at(tokens, k);
  const Token& last = at(tokens, k - 1);
  if (!token.isNumber() || !last.isNumber() || token.tabs > 0 ||
      token.place.offset != last.place.offset + last.place.length + 1 ||
      token.text.find('.') != std::string_view::npos ||
      last.text.find_first_not_of("0123456789.") != std::string_view::npos)
    return 0;
  return std::min(token.text.find_first_not_of("0123456789"), token.text.size());
}

/// The full groups of three or five digits after the decimal at k, and whether a shorter one may follow.
std::pair<size_t, bool> digitGroupsAfter(Range tokens, size_t k) {
  const size_t point = tokens[k].isNumber() ? tokens[k].text.find('.') : std::string_view::npos;
  const size_t width = point == std::string_view::npos ? 0 : tokens[k].text.size() - point - 1;
  if (width != 3 && width != 5) return {0, false};
  size_t full = 0;
  while (groupLength(tokens, k + full + 1) == width) ++full;
  const size_t rest = groupLength(tokens, k + full + 1);
  return {full, rest > 0 && rest < width};
}

/// Print sets long decimals as 0.435 866 521. Two groups, or one such as 012, show that this text does.
void joinDigitGroups(Context& context, Tokens& tokens) {
  bool grouped = false;
  for (size_t k = 0; k < tokens.size() && !grouped; ++k) {
    const size_t full = digitGroupsAfter(tokens, k).first;
    grouped = full > 1 || (full == 1 && tokens[k + 1].text[0] == '0');
  }
  if (!grouped) return;
  Tokens out;
  for (size_t k = 0; k < tokens.size(); ++k) {
    out.push_back(tokens[k]);
    const auto [full, tail] = digitGroupsAfter(tokens, k);
    if (full == 0 && !tail) continue;
    const size_t last = k + full + (tail ? 1 : 0);
    if (tail && !at(tokens, at(tokens, k - 1).isSign() ? k - 2 : k - 1).isEquals()) {
      failAt(tokens[last].place,
             "This is ambiguous: it may be an entry, or the last digits of the number before it. Remove the "
             "spaces inside the numbers.");
    }
    std::string digits;
    for (size_t group = k; group <= last; ++group) digits += tokens[group].text;
    out.back().text = context.source.keep(std::move(digits));
    out.back().place.length = tokens[last].place.offset + tokens[last].place.length - tokens[k].place.offset;
    k = last;
  }
  context.note("Groups of digits, as in 0.123 456 789, were read as one number.");
  pairBrackets(out);
  tokens = std::move(out);
}

}  // namespace

bool isEquationNumber(Range tokens) {
  if (tokens.size() != 3 || !tokens[0].is("(") || !tokens[1].isNumber() || !tokens[2].is(")")) return false;
  const std::string_view text = tokens[1].text;
  const size_t point = std::min(text.find('.'), text.size());
  return text[0] > '0' && point <= 3 && text.size() - point <= 3 &&
         text.find_first_not_of("0123456789.") == std::string_view::npos;
}

void removePageMarks(Context& context, Tokens& tokens) {
  joinDigitGroups(context, tokens);
  const std::vector<Range> lines = splitLines(tokens);
  Tokens out;
  out.reserve(tokens.size());
  for (size_t k = 0; k < lines.size();) {
    if (const size_t taken = appendDashedList(context, out, std::span(lines).subspan(k)); taken > 0) {
      k += taken;
      continue;
    }
    const Range whole = lines[k++];
    const Range line = withoutEmphasis(withoutEquationNumber(context, whole));
    if (line.empty()) continue;
    const bool pairs = listsEntries(line);
    for (const Token& token : line) {
      if (pairs && token.isName() && &token != line.data()) out.push_back(newlineAt(token.place));
      out.push_back(token);
    }
    // The line end holds the tabs of empty last cells.
    out.push_back(at(tokens, whole.data() + whole.size() - tokens.data()));
  }
  pairBrackets(out);
  tokens = std::move(out);
}

}  // namespace peerstab::reader
