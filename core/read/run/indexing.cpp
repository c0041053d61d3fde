// Elements and slices, counted from the notation's base.
#include <algorithm>

#include "evaluator.hpp"

namespace peerstab::reader {

std::vector<int> Evaluator::positions(const Node& index, int extent, int base, bool& single) {
  const bool python = context_.notation == Notation::Python;
  const bool wraps = python || context_.in({Notation::Maple, Notation::Mathematica});
  const auto valueOf = [&](const Node& node) {
    const std::optional<int> outer = std::exchange(end_, extent - 1 + base);
    struct Restore {
      std::optional<int>& end;
      std::optional<int> outer;
      ~Restore() { end = outer; }
    } restore{end_, outer};
    Value value = evaluate(node);
    context_.here = node.place;
    return value;
  };
  const auto position = [&](const Scalar& x) {
    const int k = wholeNumber(context_, x, "An index");
    if (k >= 0 || !wraps ? k < base : k < -extent) {
      context_.fail("The index " + std::to_string(k) + " is out of range: indices count from " +
                    std::to_string(base) + " here.");
    }
    if (k - base >= kMaxStages * kMaxStages) context_.refuse("This index is beyond the limit of 64 stages.");
    return k < 0 && wraps ? extent + k : k - base;
  };
  std::vector<int> result;
  const bool open =
      index.kind == Node::Kind::Range && index.children.size() == 2 &&
      (python || index.children[0].kind == Node::Kind::Blank || index.children[1].kind == Node::Kind::Blank);
  if (open || (index.kind == Node::Kind::Name && index.text == "All")) {
    const auto end = [&](size_t k, int otherwise) {
      if (!open || index.children[k].kind == Node::Kind::Blank) return otherwise;
      return position(scalarOf(context_, valueOf(index.children[k]), "An index")) +
             (k == 1 && !python ? 1 : 0);
    };
    for (int k = end(0, 0), stop = std::min(end(1, extent), python ? extent : kMaxSide); k < stop; ++k)
      result.push_back(k);
    single = false;
    return result;
  }
  const Value value = valueOf(index);
  single = value.rank == 0;
  if (python && !single) context_.fail("Lists of indices are not evaluated. Assign the entries one by one.");
  for (const Scalar& entry : value.entries) result.push_back(position(entry));
  return result;
}

Selection Evaluator::select(std::span<const Node> indices, const Value& value,
                            const std::vector<int>& bases) {
  if (indices.empty() || indices.size() > 2) context_.fail("A matrix takes one or two indices.");
  const auto base = [&](size_t k) { return k < bases.size() ? bases[k] : context_.indexBase; };
  Selection selection;
  bool oneRow = true;
  bool oneColumn = true;
  // With one index, these languages take a row of a matrix; the others count through all entries.
  const bool takesRows = value.rank == 2 && !value.isVector() &&
                         (context_.in({Notation::Mathematica, Notation::C, Notation::Maple}) ||
                          (context_.notation == Notation::Python && value.kind != Value::Kind::Matrix));
  selection.linear = indices.size() == 1 && !takesRows;
  selection.rows = positions(indices[0], selection.linear ? value.size() : value.rows, base(0), oneRow);
  if (indices.size() == 2) {
    selection.columns = positions(indices[1], value.columns, base(1), oneColumn);
  } else {
    oneColumn = !takesRows;
    for (int j = 0; j < (takesRows ? value.columns : 1); ++j) selection.columns.push_back(j);
  }
  selection.rank = (oneRow ? 0 : 1) + (oneColumn ? 0 : 1);
  context_.spend(10.0 * static_cast<double>(selection.rows.size() + selection.columns.size()));
  if (selection.linear && !value.isVector() && value.size() > 0) {
    // SymPy counts along the rows, MATLAB and Julia down the columns; kept here as places in row order.
    for (int& k : selection.rows) {
      if (k >= value.size()) context_.fail("This index is beyond the size " + shapeName(value) + ".");
      if (context_.notation != Notation::Python) k = k % value.rows * value.columns + k / value.rows;
    }
  }
  return selection;
}

Value Evaluator::indexed(const Value& value, std::span<const Node> indices, const std::vector<int>& bases) {
  // NumPy's c[:, None] makes a column of a vector, and c[None, :] a row.
  for (size_t k = 0; k < 2 && indices.size() == 2 && value.rank == 1; ++k) {
    if (indices[k].kind != Node::Kind::Name || !isAmong(lastPart(indices[k].text), "None newaxis")) continue;
    const Value part = indexed(value, indices.subspan(1 - k, 1), bases);
    Value result = reshaped(context_, part, k == 1 ? part.size() : 1, k == 1 ? 1 : part.size(), false);
    result.kind = value.kind;
    return result;
  }
  const Selection selection = select(indices, value, bases);
  Value result = blank(context_, static_cast<int>(selection.rows.size()),
                       static_cast<int>(selection.columns.size()), selection.rank == 0 ? 0 : 2);
  for (int k = 0; k < result.size(); ++k) {
    const int i = selection.rows[k / result.columns];
    const int j = selection.columns[k % result.columns];
    if (selection.linear ? i >= value.size() : i >= value.rows || j >= value.columns) {
      context_.fail("This index is beyond the size " + shapeName(value) + ".");
    }
    result.entries[k] =
        multiply(context_, selection.linear ? value.entries[i] : value(i, j), integerScalar(1));
  }
  if (selection.rank == 0) return result;
  result.kind = value.kind;
  const bool keepsAxes = context_.in({Notation::Plain, Notation::Matlab}) ||
                         (context_.notation == Notation::Python && value.kind == Value::Kind::Matrix);
  const bool wholeColumn =
      indices[0].kind == Node::Kind::Range && indices[0].children[0].kind == Node::Kind::Blank;
  if (keepsAxes)
    return selection.linear && value.rows == 1 && !wholeColumn ? transposed(context_, result) : result;
  if (selection.rank == 2) return result;
  return context_.notation == Notation::Julia ? reshaped(context_, result, result.size(), 1, false)
                                              : flattened(context_, result, false);
}

}  // namespace peerstab::reader
