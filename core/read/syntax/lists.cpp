// Matrices and vectors that are written out, in whatever brackets.
#include "cells.hpp"
#include "parser.hpp"

namespace peerstab::reader {
namespace {

Node parseCell(Context& context, Range cell, Place place, int depth) {
  if (cell.empty()) return makeNode(Node::Kind::Blank, "", place);
  if (cell.size() == 1 && cell[0].is("*")) return makeNode(Node::Kind::Mirror, "*", cell[0].place);
  // Julia prints a structural zero as a dot.
  if (cell.size() == 1 && cell[0].is("·")) return makeNode(Node::Kind::Number, "0", cell[0].place);
  return parsePart(context, cell, depth, !context.has(Trait::Concatenates));
}

Layout gridLayout(Range content) {
  Layout layout;
  for (const Range row : splitAt(content, ";")) layout.rows.push_back(splitAt(row, ","));
  return layout;
}

bool hasAdjacentNumbers(Range content) {
  for (size_t k = 0; k < content.size(); k = after(content, k)) {
    const size_t next = at(content, k + 1).isNewline() ? k + 2 : k + 1;
    if (content[k].isNumber() && at(content, next).isNumber()) return true;
  }
  return false;
}

/// Maple's <a, b> stacks and <a | b> joins; with semicolons, commas join.
Node parseAngles(Context& context, Range tokens, int depth) {
  const Range content = inside(tokens, 0);
  Node list = makeNode(Node::Kind::List, "⟨", placeOf(tokens));
  const auto addRow = [&](Node& to, const Cells& cells) {
    Node& row = to.children.emplace_back(makeNode(Node::Kind::Row, "", list.place));
    for (const Range cell : cells) row.children.push_back(parsePart(context, cell, depth));
  };
  if (hasSymbol(content, ";")) {
    for (const Range row : splitAt(content, ";")) addRow(list, splitAt(row, ","));
    return list;
  }
  Node columns = makeNode(Node::Kind::Row, "", list.place);
  for (const Range part : splitAt(content, "|")) {
    Node& column = columns.children.emplace_back(makeNode(Node::Kind::List, "⟨", list.place));
    for (const Range cell : splitAt(part, ",")) addRow(column, {cell});
  }
  list.children.push_back(std::move(columns));
  return list;
}

/// Maple prints a matrix as the set {(1, 1) = a, (1, 2) = b, ...}; any other set has no order.
Node parseEntries(Context& context, Range tokens, int depth) {
  Node list = makeNode(Node::Kind::List, "⟨", placeOf(tokens));
  for (const Range entry : splitAt(inside(tokens, 0), ",")) {
    const size_t equals = findSymbol(entry, "=");
    if (equals == entry.size())
      failAt(list.place, "In Maple, braces make a set, which has no order. Write square brackets.");
    Node& row = list.children.emplace_back(makeNode(Node::Kind::Row, "", list.place));
    const Range indices =
        entry[0].is("(") && after(entry, 0) == equals ? inside(entry, 0) : entry.first(equals);
    for (const Range index : splitAt(indices, ",")) row.children.push_back(parsePart(context, index, depth));
    if (row.children.size() == 1) row.children.push_back(makeNode(Node::Kind::Number, "1", list.place));
    row.children.push_back(parsePart(context, entry.subspan(equals + 1), depth));
  }
  return makeCall("{entries}", std::move(list));
}

/// `word` is where the first "for" or "if" stands within the brackets.
Node parseComprehension(Context& context, Range tokens, size_t word, int depth) {
  const Range content = inside(tokens, 0);
  const bool simple = tokens[0].is("[") && content[word].text == "for" && at(content, word + 1).isName() &&
                      (at(content, word + 2).text == "in" || at(content, word + 2).is("="));
  if (!simple)
    failAt(content[word].place,
           "Loops and branches of this kind are not evaluated. Give the values themselves.");
  Node node = makeNode(Node::Kind::Comprehension, content[word + 1].text, placeOf(tokens));
  node.children.push_back(parsePart(context, content.first(word), depth, true));
  node.children.push_back(parsePart(context, content.subspan(word + 3), depth));
  return node;
}

}  // namespace

Node parseList(Context& context, Range tokens, bool nested, int depth) {
  const Token& open = tokens[0];
  if (open.is("{") && context.has(Trait::AngleBrackets)) return parseEntries(context, tokens, depth);
  if (open.is("⟨")) return parseAngles(context, tokens, depth);
  Range content = inside(tokens, 0);
  bool real = false;
  if (context.has(Trait::ImplicitTypes) && hasSymbol(content, "::")) {
    real = content[0].isWord("real double");
    content = content.subspan(findSymbol(content, "::") + 1);
  }
  for (size_t k = 0; k < content.size(); k = after(content, k)) {
    if (content[k].isName() && isAmong(content[k].text, "for if"))
      return parseComprehension(context, tokens, k, depth);
  }
  const bool spacedOut = context.has(Trait::Informal) && hasAdjacentNumbers(content);
  const bool groups = open.is("(") || (open.is("{") && context.has(Trait::Informal)) ||
                      (context.has(Trait::Equations) && !open.is(kGridOpen));
  if (groups && !spacedOut && !hasSymbol(content, ", ;") && !trimmed(content).empty()) {
    return parsePart(context, content, depth);
  }
  Layout layout;
  if (open.is(kGridOpen)) {
    layout = gridLayout(content);
  } else if (!open.is("[") && !spacedOut && !hasSymbol(content, ";")) {
    layout = {{splitAt(content, ",")}, true, false};
    if (layout.rows[0].back().empty()) layout.rows[0].pop_back();
  } else if ((context.has(Trait::ImplicitTypes) || context.has(Trait::AngleBrackets)) &&
             !hasSymbol(content, ", ;") && !hasAdjacentNumbers(content) && !trimmed(content).empty()) {
    layout.rows = {{trimmed(content)}};
  } else {
    layout = layOut(context, content, nested);
  }
  Node list = makeNode(Node::Kind::List, open.text, placeOf(tokens));
  list.marked = layout.hasCommas;
  list.wrapped = layout.onlyLineEnds;
  for (const Cells& cells : layout.rows) {
    if (cells.empty()) continue;
    const Place place =
        cells[0].empty() ? list.place : Place{cells[0][0].place.offset, placeOf(cells[0]).length};
    Node& row = list.children.emplace_back(makeNode(Node::Kind::Row, "", place));
    row.children.reserve(cells.size());
    for (const Range cell : cells) row.children.push_back(parseCell(context, cell, place, depth));
  }
  if (real) return makeCall("dble", std::move(list));
  return list;
}

}  // namespace peerstab::reader
