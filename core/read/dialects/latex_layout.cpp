#include "latex_layout.hpp"

#include <algorithm>

#include "grid.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kRelations = "= := ≈";
constexpr std::string_view kMarks = "& ⏎ ─ ␣ ¶";

/// A bracket without a partner must not pair up with one in another formula.
void closeOff(Tokens& tokens) {
  pairBrackets(tokens);
  for (Token& token : tokens) {
    if (token.span == 0 && token.opens()) token = badAt("This bracket is never closed.", token.place);
    if (token.span == 0 && token.closes()) token = badAt("This bracket closes nothing.", token.place);
  }
}

Range withoutMarks(Range tokens) {
  while (!tokens.empty() && tokens[0].isAny(kMarks)) tokens = tokens.subspan(1);
  while (!tokens.empty() && (tokens.back().isAny(kMarks) || tokens.back().isAny(", . ;")))
    tokens = tokens.first(tokens.size() - 1);
  return tokens;
}

struct Table {
  Grid rows;
  /// For each horizontal rule between rows, the number of rows above it.
  std::vector<size_t> rules;
};

Table tableOf(Range content) {
  Table table;
  for (const Range row : splitAt(content, kRowMark)) {
    if (at(row, 0).is(kRuleMark) && !table.rows.empty()) table.rules.push_back(table.rows.size());
    Cells& cells = table.rows.emplace_back();
    for (const Range cell : splitAt(row, kCellMark)) cells.push_back(withoutMarks(cell));
  }
  while (!table.rows.empty() && table.rows.back().size() == 1 && table.rows.back()[0].empty())
    table.rows.pop_back();
  std::erase_if(table.rules, [&](size_t above) { return above >= table.rows.size(); });
  return table;
}

Grid part(const Grid& grid, size_t top, size_t bottom, size_t left, size_t right) {
  Grid block;
  for (size_t i = top; i < bottom; ++i) {
    Cells& row = block.emplace_back();
    for (size_t j = left; j < std::min(right, grid[i].size()); ++j) row.push_back(grid[i][j]);
  }
  return block;
}

bool isLoneName(Range cell) {
  return at(cell, 0).isName() && (cell.size() == 1 || (cell.size() == 2 && cell[1].is("'")));
}

/// The number of stages if the table is a Butcher tableau, else 0.
size_t stagesOf(const Table& table, const std::vector<size_t>& bars) {
  if (bars != std::vector<size_t>{1} || table.rows.size() < 2) return 0;
  size_t stages = table.rows.size();
  while (stages > 1 && table.rows[stages - 1][0].empty()) --stages;
  if (!table.rules.empty()) stages = table.rules[0];
  // The weights may be labelled with their order. One stage and one such row could be a general linear
  // method.
  const Cells& top = table.rows[0];
  const auto isSameText = [](const Token& x, const Token& y) { return x.text == y.text; };
  const bool takesOrders =
      stages > 1 ||
      (top.size() == 2 && std::equal(top[0].begin(), top[0].end(), top[1].begin(), top[1].end(), isSameText));
  const bool labelled =
      std::all_of(table.rows.begin() + static_cast<long>(stages), table.rows.end(), [&](const Cells& row) {
        const Range label = unwrapped(row[0]);
        return label.empty() || label[0].isName() ||
               (takesOrders && label.size() == 1 && label[0].text.size() < 3);
      });
  return stages < table.rows.size() && labelled ? stages : 0;
}

/// Rows such as "c_1 & 0.5 & c_2 & 1", or a name followed by the rows of its matrix.
bool addNamedCells(Tokens& out, const Grid& rows) {
  std::vector<std::pair<Range, Grid>> definitions;
  bool continues = false;
  for (const Cells& row : rows) {
    const size_t start =
        std::find_if(row.begin(), row.end(), [](Range cell) { return !cell.empty(); }) - row.begin();
    if (start == row.size()) continue;
    const bool entry = isLoneName(row[start]) && row[start][0].text.find('_') != std::string_view::npos;
    if (continues && start > 0 && !entry) {
      definitions.back().second.emplace_back(row.begin() + 1, row.end());
      continue;
    }
    const size_t before = definitions.size();
    size_t j = start;
    // A heading such as "stage 1" may come before the first name.
    while (j < row.size() && !isLoneName(row[j])) ++j;
    while (j + 1 < row.size()) {
      size_t end = j + 1;
      while (end < row.size() && (end == j + 1 || !isLoneName(row[end]) || end + 1 >= usedCells(row))) ++end;
      definitions.push_back(
          {row[j], {Cells(row.begin() + static_cast<long>(j) + 1, row.begin() + static_cast<long>(end))}});
      j = end;
    }
    continues = definitions.size() == before + 1 && !entry;
  }
  for (auto& [name, grid] : definitions) {
    if (grid.size() == 1) grid[0].resize(usedCells(grid[0]));
    if (grid[0].empty() || (grid.size() == 1 && isLoneName(grid[0][0]) && grid[0].size() > 1)) continue;
    append(out, name);
    out.push_back(symbolAt("=", name[0].place));
    if (grid.size() == 1 && grid[0].size() == 1) {
      append(out, grid[0][0]);
    } else {
      appendGrid(out, grid, name[0].place);
    }
    out.push_back(newlineAt(name[0].place));
  }
  return !definitions.empty();
}

/// Drops the marks that lie inside a statement, and turns the others into line ends.
Tokens withLineEnds(Range formula) {
  Tokens out;
  bool related = false;
  for (size_t k = 0; k < formula.size();) {
    const size_t end = findSymbol(formula, kMarks, k);
    const Range piece = formula.subspan(k, end - k);
    const bool hard = at(formula, k - 1).is(kBreakMark);
    const bool open = !out.empty() && (out.back().isEquals() || out.back().isInfix());
    if (related && !open && at(formula, k - 1).isAny("& ␣") && isEquationNumber(withoutMarks(piece))) {
      k = end + 1;
      continue;
    }
    // "a &= 1 & b &= 2": the name b belongs to the relation after it.
    size_t next = end;
    while (!piece.empty() && at(formula, next).isAny("& ␣")) ++next;
    const bool starts = !piece.empty() && !piece[0].isEquals() && !piece[0].isInfix() &&
                        (hasSymbol(piece, kRelations) || (at(formula, next).isEquals() && piece[0].isName()));
    const bool newRow = at(formula, k - 1).is(kRowMark) && !piece.empty() && piece[0].isName() && !related;
    if (!out.empty() && (hard || ((starts || newRow) && !open) || (starts && !related))) {
      out.push_back(newlineAt(out.back().place));
      related = false;
    } else if (!piece.empty() && related && !open && piece[0].isNumber() && out.back().isNumber()) {
      out.push_back(symbolAt(",", piece[0].place));
    }
    append(out, piece);
    related = related || hasSymbol(piece, kRelations);
    k = end + 1;
  }
  // Inside brackets, a wide space separates the entries of a list.
  Tokens kept;
  for (size_t k = 0; k < out.size(); ++k) {
    const bool separates = out[k].is(kGapMark) && !kept.empty() && kept.back().endsOperand() &&
                           (at(out, k + 1).startsOperand() || at(out, k + 1).isSign());
    if (separates || !out[k].isAny(kMarks)) kept.push_back(separates ? symbolAt(",", out[k].place) : out[k]);
  }
  pairBrackets(kept);
  return kept;
}

}  // namespace

void LatexLayout::addEnvironment(Tokens& formula, Environment environment) {
  const auto& [name, place, bars, content] = environment;
  closeOff(environment.content);
  const bool tabular = name.starts_with("tabular") || name == "longtable";
  const bool matrix = name.find("atrix") != std::string_view::npos;
  if (name == "cases" || lowerCase(name).starts_with("vmatrix")) {
    return formula.push_back(badAt(name == "cases"
                                       ? "Branches are not evaluated. Give the values themselves."
                                       : "Vertical bars stand for a determinant or a norm. Write pmatrix.",
                                   place));
  }
  if ((!tabular && !matrix && name != "array") || hasSymbol(content, kRelations))
    return append(formula, content);
  for (Token& token : environment.content) {
    if (token.is(kBreakMark) && !tabular)
      token = badAt("A matrix cannot hold words. Give this entry.", token.place);
  }
  const Table table = tableOf(content);
  const Grid& rows = table.rows;
  const bool bracketed = matrix || (!formula.empty() && formula.back().opens());
  const bool numeric =
      std::any_of(content.begin(), content.end(), [](const Token& token) { return token.isNumber(); });
  const size_t wide = std::string_view::npos;
  if (const size_t stages = bracketed ? 0 : stagesOf(table, bars); stages > 0) {
    if (numeric)
      appendTableau(context_, tables_, part(rows, 0, stages, 0, wide),
                    part(rows, stages, rows.size(), 1, wide), place);
    return;
  }
  if (!numeric && rows.size() == 2 && std::all_of(rows.begin(), rows.end(), [](const Cells& row) {
        return row.size() == 2 && isLoneName(row[0]) && isLoneName(row[1]);
      })) {
    blockNames_ = {rows[0][0][0].text, rows[0][1][0].text, rows[1][0][0].text, rows[1][1][0].text};
  }
  const auto equals =
      std::find_if(formula.rbegin(), formula.rend(), [](const Token& token) { return token.isEquals(); });
  const bool named =
      equals != formula.rend() && equals + 1 != formula.rend() && equals[1].isName() && equals[1].text != "M";
  const bool unscaled = std::all_of(formula.rbegin(), equals,
                                    [](const Token& token) { return token.opens() || token.isAny(kMarks); });
  if (numeric && bars.size() == 1 && table.rules.size() == 1 && !named && unscaled) {
    if (blockNames_.empty()) blockNames_ = {"A", "U", "B", "V"};
    for (size_t k = 0; k < 4; ++k) {
      const size_t rule = table.rules[0];
      appendDefinition(tables_, blockNames_[k],
                       part(rows, k < 2 ? 0 : rule, k < 2 ? rule : rows.size(), k % 2 == 0 ? 0 : bars[0],
                            k % 2 == 0 ? bars[0] : wide),
                       place);
    }
    context_.note("The matrix on " + context_.lineName(place) + " was cut into four blocks along its rules.");
    return formula.push_back(symbolAt("?", place));
  }
  if (!bracketed && equals == formula.rend() && addNamedCells(tables_, rows)) return;
  appendGrid(formula, rows, place);
}

void LatexLayout::addStatement(Range statement) {
  const bool related = hasSymbol(statement, kRelations);
  const bool matrix =
      std::any_of(statement.begin(), statement.end(), [](const Token& token) { return token.is(kGridOpen); });
  const Place place = statement[0].place;
  const bool runsOn = adjoins_ && (statement[0].isInfix() || matrix);
  if (((awaitsValue_ || runsOn) && !related) ||
      (statement[0].isEquals() && !statements_.empty() && statements_[statements_.size() - 2].isName())) {
    statements_.pop_back();
  } else if (matrix && !related) {
    if (!mentioned_.empty()) unnamed_.emplace(mentioned_, place);
    append(statements_, Tokens{nameAt(context_.source.keep("matrix on " + context_.lineName(place)), place),
                               symbolAt("=", place)});
  }
  append(statements_, statement);
  statements_.push_back(newlineAt(statement.back().place));
  mentioned_ = statement.size() == 1 && isAmong(statement[0].text, "A B") ? statement[0].text : "";
  awaitsValue_ = statement.back().isEquals();
  adjoins_ = related && !statement.back().isAny(", . ;");
}

void LatexLayout::addFormula(Tokens formula) {
  closeOff(formula);
  const Tokens lines = withLineEnds(formula);
  for (const Range line : splitLines(lines)) {
    adjoins_ = adjoins_ && line.data() == lines.data();
    addStatement(line);
  }
  if (!tables_.empty()) awaitsValue_ = adjoins_ = false;
  std::erase_if(tables_, [](const Token& token) { return token.isAny(kMarks); });
  append(statements_, tables_);
  tables_.clear();
  blockNames_.clear();
}

void LatexLayout::addHeading(const Heading& heading, Place place) {
  Source& source = context_.source;
  context_.spend(3000);
  append(statements_,
         Tokens{symbolAt(kHeading, place), numberAt(source.keep(std::to_string(heading.level)), place),
                stringAt(source.keep(heading.title), place), newlineAt(place)});
  awaitsValue_ = adjoins_ = false;
  mentioned_ = {};
}

Tokens LatexLayout::statements() && {
  for (size_t k = 1; k < statements_.size(); ++k) {
    if (statements_[k].isEquals()) unnamed_.erase(statements_[k - 1].text);
  }
  // Without these two, the method would be completed in silence.
  if (!unnamed_.empty()) {
    const auto& [name, place] = *unnamed_.begin();
    const std::string letter(name);
    failAt(place, "This matrix has no name, and may be " + letter + ". Write \"" + letter +
                      " =\" or another name before it.");
  }
  pairBrackets(statements_);
  return std::move(statements_);
}

}  // namespace peerstab::reader
