// Rows of numbers under a label: console output, text from a PDF, and spreadsheets.
#include <algorithm>
#include <set>

#include "../base/vocabulary.hpp"
#include "../syntax/lexer.hpp"
#include "../syntax/statements.hpp"
#include "grid.hpp"
#include "layers.hpp"
#include "rows.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kLetters = "G H B A c b Z W U V";

/// The start of a line that names a value.
struct Label {
  /// The left side of the definition.
  Tokens left;
  Range rest;
  bool hasEquals = false;
  /// It is a sentence or a title, not a name.
  bool free = false;
};

bool isEmptyRow(Range line) {
  return std::all_of(line.begin(), line.end(), [](const Token& t) { return isPadding(t) || t.is("|"); });
}
bool startsColumns(Range line) { return line[0].isWord("column columns") && at(line, 1).isNumber(); }

bool isSize(Range tokens) {
  return tokens.size() == 3 && tokens[0].isNumber() && tokens[1].is("×") && tokens[2].isNumber() &&
         tokens[0].text.size() < 3 && tokens[2].text.size() < 3;
}

/// Julia's "3×3 Matrix{Float64}:", MATLAB's "3×3 single matrix" and Octave's "Diagonal Matrix".
bool describesType(Range line) {
  if (line.size() > 3 && isSize(line.first(3)) && line.back().isWord("matrix vector array double"))
    return true;
  if (line.size() == 2 && line[0].text == "Diagonal" && line[1].text == "Matrix") return true;
  return line[0].isNumber() && line.back().is(":") && (at(line, 1).is("×") || at(line, 2).isWord("element"));
}

/// The common factor "1.0e+03 *" that MATLAB prints.
bool isFactor(Range line) {
  return line.size() == 2 && line[0].isNumber() && line[1].is("*") &&
         line[0].text.find('e') != std::string_view::npos;
}

void refuseAlteration(Range words) {
  if (!altersValues(words)) return;
  failAt(placeOf(words),
         "These words may change the numbers below them. Give the final values, and remove the words.");
}

bool startsLiteral(Range tokens) {
  return at(tokens, 0).isAny("[ {") || (at(tokens, 0).isWord("array matrix diag") && at(tokens, 1).is("("));
}

bool isCall(Range line) {
  const size_t open = findSymbol(line, "(");
  return open < line.size() && !line[open].spaced;
}

class BlockReader {
 public:
  BlockReader(Context& context, Range tokens, bool console)
      : context_(context),
        tokens_(tokens),
        lines_(splitLines(tokens)),
        strict_(console || context.has(Trait::Informal)) {}

  /// Whether every line is a statement already.
  bool hasNothingToDo() const {
    return std::all_of(lines_.begin(), lines_.end(),
                       [](Range line) { return at(line, 1).isEquals() && startsLiteral(line.subspan(2)); });
  }

  Tokens run() {
    const bool decimalCommas = std::any_of(lines_.begin(), lines_.end(), [&](Range line) {
      const std::optional<Label> label = isRow(line) ? std::nullopt : labelOf(line);
      return label ? !label->hasEquals && isRow(label->rest) && showsDecimalComma(line)
                   : isRow(line) && showsDecimalComma(line);
    });
    splitter_.emplace(context_, decimalCommas);
    out_.reserve(tokens_.size());
    while (k_ < lines_.size()) {
      context_.here = lines_[k_][0].place;
      if (!tableau() && !sideBySide() && !block() && !unlabelledTableau()) copyLine();
    }
    if (decimalCommas && found_) context_.note("Commas between digits were read as decimal commas.");
    if (found_ && context_.layout.empty() && context_.has(Trait::Informal)) context_.layout = "labelled rows";
    pairBrackets(out_);
    return std::move(out_);
  }

 private:
  Cells cellsOf(Range row) {
    const size_t end = row.empty() ? tokens_.size() : row.data() + row.size() - tokens_.data();
    return splitter_->split(row, at(tokens_, end).isNewline() ? at(tokens_, end).tabs : 0);
  }

  void copyLine() {
    const Range line = lines_[k_++];
    if (strict_ && isRow(line) && !line[0].isName() && cellsOf(line).size() > 1 &&
        usedCells(cellsOf(line)) > 1) {
      failAt(placeOf(line),
             "These numbers have no name. Put a line such as \"G =\" before the rows of a matrix, or remove "
             "them.");
    }
    if (isEmptyRow(line) || (line[0].is("|") && isRule(line))) return;
    if (line[0].isName() && at(line, 1).isEquals()) constants_.insert(line[0].text);
    append(out_, line);
    out_.push_back(newlineAt(line.back().place));
  }

  /// The one name in a label such as "Matrix G" or "c (nodes)".
  static const Token* nameAmong(Range words) {
    const Token* name = nullptr;
    for (size_t k = 0; k < words.size(); k = after(words, k)) {
      const bool remark = words[k].is("(") && words[k].spaced &&
                          std::none_of(&words[k], &words[k] + (after(words, k) - k), [](const Token& t) {
                            return t.isWord("transposed transpose inverse scaled times t") || t.isInfix();
                          });
      if (remark ||
          words[k].isWord(
              "matrix vector nodes coefficient coefficients weight weights of the implicit explicit part"))
        continue;
      const bool word =
          words.size() > 1 && isProse(words.subspan(k, 1)) && !words[k].isWord("zhat what ztilde wtilde");
      if (name != nullptr || !words[k].isName() || word) return nullptr;
      name = &words[k];
    }
    return name;
  }

  std::optional<Label> labelOf(Range line) {
    if (isAmong(line[0].text, "if elseif elif while case switch return") && line.size() > 1 &&
        !line[1].isEquals())
      return std::nullopt;
    if (const size_t equals = findSymbol(line, "= :="); equals < line.size()) {
      size_t start = 0;
      while (start < equals && isPadding(line[start])) ++start;
      if (start == equals || hasSymbol(line.subspan(equals + 1), kAssignments)) return std::nullopt;
      return Label{{line.begin() + static_cast<long>(start), line.begin() + static_cast<long>(equals)},
                   line.subspan(equals + 1),
                   true};
    }
    while (!line.empty() && (isPadding(line[0]) || line[0].is("|"))) line = line.subspan(1);
    if (line.empty() || (!line[0].isName() && !line[0].isString()) || hasSymbol(line, kAssignments))
      return std::nullopt;
    size_t end = 1;
    const bool brief = !isProse(line.first(1)) || line[0].isWord("nodes zhat what ztilde wtilde");
    while (end < line.size() && !line[end].isAny(", ; : |") && line[end].tabs == 0 && !line[end].is(kGlyph) &&
           !(brief && end == 1 && line[1].spaced && (isRow(line.subspan(1)) || line[1].is("[")))) {
      end = after(line, end);
    }
    Label label{{line.begin(), line.begin() + static_cast<long>(end)},
                line.subspan(end + (at(line, end).is(":") ? 1 : 0))};
    const Range words = line.first(end);
    const bool transposed = (end == 2 && words[1].is("'")) || (end == 3 && words[1].is("^"));
    if (line[0].isString() && end == 1) {
      const Tokens inner = lex(context_, line[0].text, line[0].place.offset + 1);
      const Token* name = nameAmong(Range(inner).first(findSymbol(inner, "= :")));
      label.left = {nameAt(name != nullptr ? name->text : line[0].text, line[0].place)};
      label.free = name == nullptr;
    } else if (const Token* name = nameAmong(words)) {
      label.left = {*name};
    } else if (end > 1 && !transposed) {
      std::string text = context_.source.quote(placeOf(words));
      std::replace(text.begin(), text.end(), '.', ' ');
      label.left = {nameAt(context_.source.keep(std::move(text)), placeOf(words))};
      label.free = true;
    }
    return label;
  }

  bool continuesBlock(size_t k) const {
    return k < lines_.size() &&
           (isRow(lines_[k]) ||
            (lines_[k][0].isName() && constants_.contains(lines_[k][0].text) && isRow(lines_[k], true)));
  }

  size_t nextFilled(size_t k) const {
    while (k < lines_.size() && (isEmptyRow(lines_[k]) || describesType(lines_[k]) || isRule(lines_[k]))) ++k;
    return k;
  }

  bool isGlyph(Range line, std::u32string_view shapes) const {
    const size_t k = findSymbol(line, kGlyph);
    return k < line.size() &&
           shapes.find(context_.source.codePoint(line[k].place.offset)) != std::u32string_view::npos;
  }
  bool isTop(Range line) const { return isGlyph(line, U"⎛⎡┌\uF8EB\uF8EE"); }

  /// Whether what follows "=" on the label's line is the first row of a block, and not an expression.
  bool startsRows(const Label& label, size_t next) {
    const Range rest = label.rest;
    if (hasSymbol(rest, kGlyph)) return true;
    if (!isRow(rest) || rest[0].is("[") || !strict_) return false;
    if (isPadding(rest[0])) return true;
    if (hasSymbol(rest, ";") || rest.back().isInfix() || rest.back().is(",")) return false;
    const Cells cells = splitAtSpaces(rest);
    // A factor before a list, as in 1/8 [4, 0; 2, 3].
    if (cells.size() == 2 && cells[1][0].opens() && hasSymbol(inside(cells[1], 0), ", ;") && !rest[0].is("("))
      return false;
    const bool numbers = std::all_of(cells.begin(), cells.end(), [](Range cell) {
      return !cell.empty() && !cell[0].isName() && !cell[0].isAny("( √");
    });
    const bool adjacent =
        std::any_of(cells.begin() + 1, cells.end(), [](Range cell) { return at(cell, 0).isNumber(); });
    const bool coefficient =
        label.left.back().isName() && isAmong(label.left.back().text, "c b alpha beta G B A H Z W");
    const bool followed = next < lines_.size() && isRow(lines_[next]) && !lines_[next][0].isName() &&
                          !(lines_[next][0].isInfix() && at(lines_[next], 1).spaced);
    const bool plainNumbers = std::none_of(
        rest.begin(), rest.end(), [](const Token& token) { return token.isName() || token.is("√"); });
    return (numbers && adjacent) || (coefficient && (followed || (plainNumbers && cells.size() > 1)));
  }

  /// Whether one line of words stands between the name of a coefficient and its rows.
  bool hasCaption(const Label& label) {
    const size_t next = nextFilled(k_ + 1);
    if (!strict_ || label.left.size() != 1 || !isAmong(label.left[0].text, kLetters) || next == lines_.size())
      return false;
    const Range line = lines_[next];
    if (isRow(line) || startsColumns(line) || !isProse(line) || !continuesBlock(nextFilled(next + 1)))
      return false;
    const std::optional<Label> caption = labelOf(line);
    return caption && caption->free && !isRow(caption->rest);
  }

  bool block() {
    // In print, the name stands beside the middle row.
    size_t at = k_;
    if (lines_[k_][0].is(kGlyph) && isTop(lines_[k_])) {
      while (at < lines_.size() && at < k_ + kMaxSide && lines_[at][0].is(kGlyph)) ++at;
      if (at == lines_.size() || (at > k_ + 1 && isTop(lines_[at]))) return false;
    }
    std::optional<Label> label = isRow(lines_[at]) ? std::nullopt : labelOf(lines_[at]);
    // In a program, a line that ends in an operator goes on.
    if (!label || (!strict_ && lines_[at].back().isInfix())) return false;
    // There a call is a statement, whatever follows it: it may change its arguments.
    if (!strict_ && label->free && isCall(lines_[at])) return false;
    if (!label->hasEquals && label->left[0].isWord("family") && !isEmptyRow(label->rest))
      return define(*label, withoutPadding(label->rest), at + 1);
    // MATLAB's Live Editor prints "G = 3×3" above the rows.
    if (label->hasEquals && isSize(label->rest) && continuesBlock(at + 1)) label->rest = {};
    const bool alone = isEmptyRow(label->rest);
    if (alone && !label->hasEquals && continuesBlock(nextFilled(at + 1)) &&
        isAmong(lines_[at][0].text, kLetters))
      refuseAlteration(lines_[at]);
    if (alone && at == k_ && hasCaption(*label)) {
      k_ = at = nextFilled(at + 1);
      refuseAlteration(lines_[at]);
      context_.skip(lines_[at][0].place);
      context_.note("The rows below " + context_.lineName(lines_[at][0].place) + " were read as " +
                    std::string(label->left[0].text) + ".");
    }
    const size_t next = nextFilled(at + 1);
    if (!label->hasEquals && strict_ && at == k_ && startsLiteral(label->rest))
      return define(*label, label->rest, at + 1);
    const bool rowsFollow = continuesBlock(next) || (next < lines_.size() && startsColumns(lines_[next]));
    if (alone && next < lines_.size() && startsLiteral(lines_[next]) &&
        !(rowsFollow && continuesBlock(next + 1)))
      return define(*label, lines_[next], next + 1);
    if (alone              ? !rowsFollow
        : label->hasEquals ? !startsRows(*label, next)
                           : !strict_ || !isRow(label->rest)) {
      if (alone && strict_ && !label->free && label->left.size() == 1 && next < lines_.size() &&
          lines_[next][0].isNumber() && !hasSymbol(lines_[next], "|")) {
        return define(*label, Tokens{badAt("This row holds more than numbers.", placeOf(lines_[next]))},
                      at + 1);
      }
      return false;
    }
    if (label->free && !alone && !rowsFollow) return false;
    rows(*label, at);
    return true;
  }

  /// A row of labels, each above the first column of its block.
  bool sideBySide() {
    const Range line = lines_[k_];
    const auto isLabel = [](const Token& token) { return token.isName() && isAmong(token.text, kLetters); };
    const auto isSeparated = [&](const Token& token) {
      return isPadding(token) ||
             (isLabel(token) && (&token == line.data() || token.tabs > 0 || isPadding((&token)[-1])));
    };
    if (!strict_ || std::count_if(line.begin(), line.end(), isLabel) < 2 ||
        !std::all_of(line.begin(), line.end(), isSeparated) || !continuesBlock(k_ + 1)) {
      return false;
    }
    const Cells labels = cellsOf(line);
    std::vector<size_t> starts;
    for (size_t j = 0; j < labels.size(); ++j) {
      if (!labels[j].empty()) starts.push_back(j);
    }
    std::vector<Grid> grids(starts.size());
    for (++k_; continuesBlock(k_); ++k_) {
      const Cells cells = cellsOf(lines_[k_]);
      for (size_t n = 0; n < starts.size() && starts[n] < cells.size(); ++n) {
        const size_t end = n + 1 < starts.size() ? std::min(starts[n + 1], cells.size()) : cells.size();
        Cells row(cells.begin() + static_cast<long>(n == 0 ? 0 : starts[n]),
                  cells.begin() + static_cast<long>(end));
        if (usedCells(row) > 0) grids[n].push_back(std::move(row));
      }
    }
    for (size_t n = 0; n < starts.size(); ++n) {
      const Token& label = labels[starts[n]][0];
      if (grids[n].empty()) failAt(label.place, "There are no numbers below this label.");
      tidy(grids[n]);
      appendDefinition(out_, label.text, grids[n], label.place);
    }
    found_ = true;
    return true;
  }

  static Range withoutPadding(Range tokens) {
    while (!tokens.empty() && isPadding(tokens[0])) tokens = tokens.subspan(1);
    while (!tokens.empty() && isPadding(tokens.back())) tokens = tokens.first(tokens.size() - 1);
    return tokens;
  }

  bool define(const Label& label, Range value, size_t next) {
    append(out_, label.left);
    out_.push_back(symbolAt("=", label.left.back().place));
    append(out_, value);
    out_.push_back(newlineAt(label.left.back().place));
    k_ = next;
    return true;
  }

  void rows(const Label& label, size_t at) {
    found_ = true;
    std::vector<Grid> parts(1);
    Tokens value;
    const auto add = [&](Range row) {
      if (!isEmptyRow(row)) parts.back().push_back(cellsOf(row));
    };
    for (; k_ < at; ++k_) add(lines_[k_]);
    Range first = label.rest;
    if (const size_t glyph = findSymbol(first, kGlyph); glyph > 0 && glyph < first.size()) {
      append(value, first.first(glyph));
      if (!value.back().isInfix()) value.push_back(symbolAt("*", first[glyph].place));
      first = first.subspan(glyph);
    }
    add(first);
    bool closed = false;
    for (k_ = nextFilled(at + 1); k_ < lines_.size(); k_ = nextFilled(k_ + 1)) {
      const Range line = lines_[k_];
      if (isFactor(line) && parts[0].empty() && value.empty()) {
        append(value, line);
      } else if (startsColumns(line)) {
        if (!parts.back().empty()) parts.emplace_back();
      } else if (continuesBlock(k_) && !(closed && isTop(line))) {
        add(line);
        closed = closed || line[0].is(kGlyph);
      } else {
        break;
      }
    }
    std::erase_if(parts, [](const Grid& grid) { return grid.empty(); });
    const Place place = label.left.back().place;
    for (Grid& grid : parts) {
      if (removeHeadings(grid)) {
        context_.note("The first row and column of the table on " + context_.lineName(place) +
                      " were read as the numbers of its columns and rows.");
      }
      tidy(grid);
    }
    const bool sparse = parts.size() == 1 && isSparse(parts[0]);
    const bool called = sparse || parts.size() != 1;
    if (parts.size() == 1 && value.empty() && isTableau(label, parts[0])) return;
    if (parts.size() == 1 && parts[0].size() == 1 && parts[0][0].size() == 1 && value.empty()) {
      constants_.insert(label.left.back().text);
      define(label, parts[0][0][0], k_);
      return;
    }
    if (called) append(value, Tokens{nameAt(sparse ? "{entries}" : "horzcat", place), symbolAt("(", place)});
    for (const Grid& grid : parts) {
      if (&grid != parts.data()) value.push_back(symbolAt(",", place));
      appendGrid(value, grid, place);
    }
    if (called) value.push_back(symbolAt(")", place));
    define(label, value, k_);
  }

  /// A spreadsheet has no bars: the label tells, and the weights start one cell in.
  bool isTableau(const Label& label, const Grid& grid) {
    const std::string title = lowerCase(label.left.back().text);
    const bool named =
        title.find("butcher") != std::string::npos || title.find("tableau") != std::string::npos;
    return (named || (label.free && hasButcherShape(grid))) && addTableau(grid, label.left.back().place);
  }

  /// s rows of s + 1 cells, and below them rows whose first cell is empty.
  static bool hasButcherShape(const Grid& grid) {
    const auto isStage = [](const Cells& row) { return !row.empty() && !row[0].empty(); };
    const size_t s = std::find_if_not(grid.begin(), grid.end(), isStage) - grid.begin();
    return s > 0 && s < grid.size() &&
           std::all_of(grid.begin() + static_cast<long>(s), grid.end(),
                       [&](const Cells& row) { return !isStage(row) && usedCells(row) == s + 1; });
  }

  bool unlabelledTableau() {
    if (!strict_ || k_ < notGridBefore_) return false;
    Grid grid;
    size_t k = k_;
    for (; k < lines_.size() && isRow(lines_[k]); k = nextFilled(k + 1)) grid.push_back(cellsOf(lines_[k]));
    notGridBefore_ = k;
    if (!hasButcherShape(grid) || !addTableau(grid, lines_[k_][0].place)) return false;
    k_ = k;
    return true;
  }

  bool addTableau(Grid grid, Place place) {
    Grid weights;
    while (grid.size() > 1 && grid.back().size() > 1 && grid.back()[0].empty()) {
      weights.emplace(weights.begin(), grid.back().begin() + 1, grid.back().end());
      grid.pop_back();
    }
    if (weights.empty() ||
        std::any_of(grid.begin(), grid.end(), [](const Cells& row) { return row.empty(); }))
      return false;
    appendTableau(context_, out_, grid, weights, place);
    return true;
  }

  bool tableau() {
    const auto hasBar = [](Range line) {
      const size_t bar = findSymbol(line, "|");
      return bar < line.size() && !hasSymbol(line.subspan(bar + 1), "|") && !hasSymbol(line, kAssignments) &&
             !isProse(line);
    };
    if (!strict_ || k_ < notTableauBefore_) return false;
    Grid stages;
    Grid weights;
    bool ruled = false;
    size_t k = k_;
    for (; k < lines_.size(); ++k) {
      const Range line = lines_[k];
      if (isRule(line)) {
        if (stages.empty()) break;
        ruled = true;
      } else if (hasBar(line)) {
        const size_t bar = findSymbol(line, "|");
        Cells cells = cellsOf(line.subspan(bar + 1));
        while (!cells.empty() && cells[0].empty()) cells.erase(cells.begin());
        const bool weight =
            ruled || ((bar == 0 || line[0].text == "b") && !stages.empty() && !stages[0][0].empty());
        if (!weight) cells.insert(cells.begin(), bar == 0 ? Range() : cellsOf(line.first(bar)).back());
        (weight ? weights : stages).push_back(std::move(cells));
      } else if (ruled && weights.empty() && isRow(line)) {
        weights.push_back(cellsOf(line));
        tidy(weights);
      } else {
        break;
      }
    }
    notTableauBefore_ = k;
    if (stages.empty() || weights.empty()) return false;
    appendTableau(context_, out_, stages, weights, lines_[k_][0].place);
    k_ = k;
    return true;
  }

  Context& context_;
  Range tokens_;
  std::vector<Range> lines_;
  /// Numbers that belong to nothing are an error.
  bool strict_;
  size_t k_ = 0;
  size_t notTableauBefore_ = 0;
  size_t notGridBefore_ = 0;
  bool found_ = false;
  std::optional<RowSplitter> splitter_;
  std::set<std::string_view> constants_;
  Tokens out_;
};

}  // namespace

void readBlocks(Context& context, Tokens& tokens, bool console) {
  if (BlockReader reader(context, tokens, console); !reader.hasNothingToDo()) tokens = reader.run();
}

}  // namespace peerstab::reader
