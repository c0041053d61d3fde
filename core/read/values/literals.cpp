#include "literals.hpp"

#include <algorithm>

namespace peerstab::reader {
namespace {

struct Line {
  Value value;
  Place place;
};

int usedLength(const Value& row) {
  int length = row.columns;
  while (length > 0 && row(0, length - 1).origin == Scalar::Origin::Blank) --length;
  return length;
}

bool growsBy(const std::vector<Line>& rows, int step) {
  const int count = static_cast<int>(rows.size());
  for (int i = 0; i < count; ++i) {
    if (rows[i].value.columns != (step > 0 ? i + 1 : count - i)) return false;
  }
  return true;
}

/// One list that an editor or a console has wrapped.
bool isWrapped(const std::vector<Line>& rows) {
  return std::all_of(rows.begin(), rows.end(), [](const Line& row) { return row.value.rows == 1; }) &&
         rows.back().value.columns < rows.front().value.columns;
}

[[noreturn]] void refuseRagged(const std::vector<Line>& rows) {
  size_t k = 1;
  while (rows[k].value.columns == rows[0].value.columns) ++k;
  const auto entries = [](int n) { return std::to_string(n) + (n == 1 ? " entry" : " entries"); };
  failAt(rows[k].place, "Row " + std::to_string(k + 1) + " has " + entries(rows[k].value.columns) +
                            ", but row 1 has " + entries(rows[0].value.columns) + ".");
}

/// Rows of unequal length. `padded`: the notation lets a row end early.
Value fromRagged(Context& context, const Node& list, std::vector<Line>& rows, bool padded, int width) {
  const int count = static_cast<int>(rows.size());
  const bool plainRows =
      std::all_of(rows.begin(), rows.end(), [](const Line& row) { return row.value.rows == 1; });
  const bool strict = !plainRows || (context.has(Trait::Concatenates) && list.text == "[");
  const bool upper = !padded && !strict && count > 2 - static_cast<int>(!list.wrapped) && growsBy(rows, -1);
  if (strict) refuseRagged(rows);
  if (padded) {
    for (const Line& row : rows) width = std::max(width, usedLength(row.value));
  } else if (growsBy(rows, 1) || upper) {
    width = count;
    context.note("The rows on " + context.lineName(list.place) + " were read as " +
                 (upper ? "an upper" : "a lower") + " triangle.");
  } else if (list.wrapped && isWrapped(rows)) {
    std::vector<Value> parts;
    parts.reserve(rows.size());
    for (Line& row : rows) parts.push_back(std::move(row.value));
    Value vector = joinedBlocks(context, std::move(parts), true);
    vector.rank = 1;
    vector.unwrapped = true;
    return vector;
  } else {
    refuseRagged(rows);
  }
  Value result = blank(context, count, width);
  if (upper) result.mirrored = list.place;
  for (int i = 0; i < count; ++i) {
    for (int j = 0; j < width; ++j) {
      const int from = upper ? j - i : j;
      if (from >= 0 && from < rows[i].value.columns) {
        result(i, j) = std::move(rows[i].value(0, from));
      } else {
        result(i, j).origin = Scalar::Origin::Blank;
      }
    }
  }
  return result;
}

/// In print a row may stop at its diagonal entry, or run on with empty cells; any other short row is a slip.
bool endsAtDiagonals(const std::vector<Line>& rows) {
  const int count = static_cast<int>(rows.size());
  for (int i = 0; i < count; ++i) {
    const Value& row = rows[i].value;
    const bool marksEnd = usedLength(row) < row.columns;
    if (usedLength(row) > count || (row.columns < count && row.columns != i + 1 && !marksEnd)) return false;
  }
  return true;
}

Value stacked(Context& context, const Node& list, std::vector<Line> rows, int width) {
  const bool even = std::all_of(rows.begin(), rows.end(),
                                [&](const Line& row) { return row.value.columns == rows[0].value.columns; });
  if (list.text == kGridOpen && (!even || usedLength(rows[0].value) < rows[0].value.columns) &&
      endsAtDiagonals(rows)) {
    return fromRagged(context, list, rows, true, static_cast<int>(rows.size()));
  }
  if (!even || width > rows[0].value.columns) {
    return fromRagged(context, list, rows,
                      context.has(Trait::AngleBrackets) ? list.text == "["
                                                        : context.has(Trait::PadsRows) && list.text == "{",
                      width);
  }
  std::vector<Value> blocks;
  blocks.reserve(rows.size());
  for (Line& row : rows) blocks.push_back(std::move(row.value));
  return joinedBlocks(context, std::move(blocks), false);
}

/// A * is carried as an empty cell of a value that is marked as mirrored, until its matrix is complete.
void mirror(Context& context, Value& matrix, const std::vector<const Node*>& rows) {
  for (int i = 0; i < static_cast<int>(rows.size()); ++i) {
    for (int j = 0; j < static_cast<int>(rows[i]->children.size()); ++j) {
      const Node& cell = rows[i]->children[j];
      if (cell.kind != Node::Kind::Mirror) continue;
      matrix.mirrored = cell.place;
      context.here = cell.place;
      if (context.has(Trait::OnlyMatrices) && !context.layout.empty()) {
        context.fail("MATLAB prints * for a number that format rat cannot show. Print with format long.");
      }
      const bool aligned =
          matrix.isSquare() && matrix.rows == static_cast<int>(rows.size()) && j < matrix.columns;
      if (!aligned || (i < static_cast<int>(rows[j]->children.size()) &&
                       rows[j]->children[i].kind == Node::Kind::Mirror)) {
        context.fail(
            "A * stands for the entry across the diagonal of a square matrix, and there is none here.");
      }
      matrix(i, j) = matrix(j, i);
    }
  }
}

}  // namespace

Value joinedBlocks(Context& context, std::vector<Value> blocks, bool sideBySide) {
  std::erase_if(blocks, [](const Value& block) { return block.size() == 0; });
  if (blocks.empty()) return blank(context, 0, 0);
  int length = 0;
  for (const Value& block : blocks) {
    if (block.kind == Value::Kind::Identity) context.fail("The size of I is unknown here. Write eye(n).");
    if (sideBySide ? block.rows != blocks[0].rows : block.columns != blocks[0].columns) {
      context.fail("Blocks of the sizes " + shapeName(blocks[0]) + " and " + shapeName(block) +
                   " do not fit together in these rows.");
    }
    length += sideBySide ? block.columns : block.rows;
  }
  Value result =
      sideBySide ? blank(context, blocks[0].rows, length) : blank(context, length, blocks[0].columns);
  int offset = 0;
  for (Value& block : blocks) {
    for (int k = 0; k < block.size(); ++k) {
      result(k / block.columns + (sideBySide ? 0 : offset), k % block.columns + (sideBySide ? offset : 0)) =
          std::move(block.entries[k]);
    }
    offset += sideBySide ? block.columns : block.rows;
    if (block.mirrored) result.mirrored = block.mirrored;
  }
  return result;
}

Value assembleList(Context& context, const Node& list, std::vector<std::vector<Value>> cells, int width) {
  context.here = list.place;
  if (cells.empty()) return blank(context, 0, 0);
  const bool oneRow = cells.size() == 1;
  const bool isGrid = list.text == kGridOpen || list.text == "⟨";
  const bool listsRows = context.has(Trait::ColumnLists) ? list.marked : !context.has(Trait::FlatLists);
  const bool nested =
      oneRow && listsRows && !isGrid && std::all_of(cells[0].begin(), cells[0].end(), [&](const Value& cell) {
        return cell.rank == 1 || (context.has(Trait::ColumnLists) && cell.rank == 2 && cell.columns == 1);
      });
  std::vector<Line> rows;
  std::vector<const Node*> rowNodes;
  for (size_t k = 0; k < (nested ? cells[0].size() : cells.size()); ++k) {
    const Node& node = nested ? list.children[0].children[k] : list.children[k];
    const bool written = nested && node.kind == Node::Kind::List && node.children.size() == 1;
    rowNodes.push_back(written ? &node.children[0] : &node);
    context.here = node.place;
    if (nested && cells[0][k].rank == 2) cells[0][k] = flattened(context, cells[0][k], false);
    rows.push_back(
        {nested ? std::move(cells[0][k]) : joinedBlocks(context, std::move(cells[k]), true), node.place});
  }
  context.here = list.place;
  const bool ofNumbers = oneRow && !nested && rows[0].value.rows == 1;
  Value result =
      ofNumbers ? std::move(rows[0].value) : stacked(context, list, std::move(rows), nested ? width : 0);
  if (!ofNumbers) mirror(context, result, rowNodes);
  for (const Node& cell : list.children[0].children) {
    if (ofNumbers && cell.kind == Node::Kind::Mirror) result.mirrored = cell.place;
  }
  if (ofNumbers && list.text != "⟨" && context.has(Trait::ColumnLists) && list.marked)
    return transposed(context, result);
  if (ofNumbers && list.text != "⟨" && !context.has(Trait::Concatenates)) result.rank = 1;
  if (context.has(Trait::ListsAndArrays) && !isGrid) result.kind = Value::Kind::List;
  return result;
}

}  // namespace peerstab::reader
