// Elements and slices, counted from the dialect's base.
#include <algorithm>

#include "evaluator.hpp"

namespace peerstab::reader {
namespace {

int positionOf(Context& context, const Scalar& index, int extent, int base) {
  const bool wraps = context.has(Trait::NegativeIndices);
  const int k = wholeNumber(context, index, "An index");
  if (k >= 0 || !wraps ? k < base : k < -extent) {
    context.fail("The index " + std::to_string(k) + " is out of range: indices count from " +
                 std::to_string(base) + " here.");
  }
  if (k - base >= kMaxStages * kMaxStages) context.refuse("This index is beyond the limit of 64 stages.");
  return k < 0 && wraps ? extent + k : k - base;
}

bool isOpen(const Node& end) { return end.kind == Node::Kind::Blank; }

bool takesAll(const Node& index) {
  return (index.kind == Node::Kind::Name && index.text == "All") ||
         (index.kind == Node::Kind::Range &&
          std::all_of(index.children.begin(), index.children.end(), isOpen));
}

}  // namespace

Value Evaluator::indexValue(const Node& node, int last) {
  const Temporarily inIndex(end_, std::optional(last));
  Value value = evaluate(node);
  context_.here = node.place;
  return value;
}

/// from:to:step, where a range is no value of its own.
std::vector<int> Evaluator::slice(const Node& range, int extent, int base) {
  const bool halfOpen = context_.has(Trait::HalfOpenSlices);
  const auto isGiven = [&](size_t k) { return k < range.children.size() && !isOpen(range.children[k]); };
  const auto number = [&](size_t k) {
    return scalarOf(context_, indexValue(range.children[k], extent - 1 + base), "An index");
  };
  const int step = isGiven(2) ? wholeNumber(context_, number(2), "A stride") : 1;
  if (step == 0 || (step < 0 && halfOpen) || (isGiven(2) && !context_.has(Trait::StrideLast)))
    failAt(range.place, "A slice with this stride is not evaluated. Assign the entries one by one.");
  const int first = isGiven(0) ? positionOf(context_, number(0), extent, base) : 0;
  int last = extent - 1;
  if (isGiven(1)) {
    last = halfOpen ? std::min(positionOf(context_, number(1), extent, base), extent) - 1
                    : std::min(wholeNumber(context_, number(1), "An index") - base, kMaxStages * kMaxStages);
  }
  std::vector<int> result;
  for (int k = first; step > 0 ? k <= last : k >= std::max(last, 0); k += step) result.push_back(k);
  return result;
}

/// `shape` is left as the value of the index, and as a column for a slice.
std::vector<int> Evaluator::positions(const Node& index, int extent, int base, Value& shape) {
  const bool slices = context_.has(Trait::StrideLast) && index.kind == Node::Kind::Range;
  if (slices || takesAll(index) ||
      (index.kind == Node::Kind::Range &&
       std::any_of(index.children.begin(), index.children.end(), isOpen))) {
    shape = blank(context_, 0, 1);
    return slice(index, extent, base);
  }
  shape = indexValue(index, extent - 1 + base);
  if (shape.rank > 0 && (context_.has(Trait::HalfOpenSlices) || (!shape.isVector() && shape.size() > 0)))
    context_.fail("Lists of indices are not evaluated. Assign the entries one by one.");
  std::vector<int> result;
  result.reserve(shape.entries.size());
  for (const Scalar& entry : shape.entries) result.push_back(positionOf(context_, entry, extent, base));
  return result;
}

Selection Evaluator::select(const Node& whole, std::span<const Node> indices, const Value& value,
                            const std::vector<int>& bases) {
  if (indices.empty() || indices.size() > 2) context_.fail("A matrix takes one or two indices.");
  const auto base = [&](size_t k) { return k < bases.size() ? bases[k] : context_.indexBase; };
  const bool pythonMatrix = context_.has(Trait::ListsAndArrays) && value.kind == Value::Kind::Matrix;
  const bool nested =
      value.rank == 2 && (!value.isVector() || (context_.has(Trait::RowMajor) && !pythonMatrix));
  const bool takesRows = nested && context_.has(Trait::IndexTakesRows) && !pythonMatrix;
  // Eigen's and Maple's X(k) depend on how X is stored, and X[k] differs between NumPy's and SymPy's
  // matrices.
  if ((indices.size() == 1 || (pythonMatrix && whole.wrapped)) && nested &&
      (pythonMatrix ? !context_.usesSympy : takesRows && !whole.marked))
    context_.fail("One index into this matrix is ambiguous. Give its row and its column.");
  Selection selection;
  Value first;
  Value second = blank(context_, 0, 0, takesRows ? 2 : 0);
  selection.linear = indices.size() == 1 && !takesRows;
  selection.rows = positions(indices[0], selection.linear ? value.size() : value.rows, base(0), first);
  if (indices.size() == 2) {
    selection.columns = positions(indices[1], value.columns, base(1), second);
  } else {
    for (int j = 0; j < (takesRows ? value.columns : 1); ++j) selection.columns.push_back(j);
  }
  selection.rank = (first.rank == 0 ? 0 : 1) + (second.rank == 0 ? 0 : 1);
  // A part of a vector lies as the vector does, and a part of a matrix as the index does.
  const bool followsVector = value.isVector() && !value.isSingle() && (!takesAll(indices[0]) || pythonMatrix);
  selection.byRow = selection.linear && (followsVector ? value.rows == 1 : first.rows == 1);
  context_.spend(10.0 * static_cast<double>(selection.rows.size() + selection.columns.size()));
  if (selection.linear && !value.isVector() && value.size() > 0) {
    // Kept here as places in row order.
    for (int& k : selection.rows) {
      if (k >= value.size()) context_.fail("This index is beyond the size " + shapeName(value) + ".");
      if (!context_.has(Trait::RowMajor)) k = k % value.rows * value.columns + k / value.rows;
    }
  }
  return selection;
}

Value Evaluator::indexed(const Node& whole, const Value& value, std::span<const Node> indices,
                         const std::vector<int>& bases) {
  // NumPy's c[:, None] makes a column of a vector, and c[None, :] a row.
  for (size_t k = 0; k < 2 && indices.size() == 2 && value.rank == 1; ++k) {
    if (indices[k].kind != Node::Kind::Name || !isAmong(lastPart(indices[k].text), "None newaxis")) continue;
    const Value part = indexed(whole, value, indices.subspan(1 - k, 1), bases);
    Value result = reshaped(context_, part, k == 1 ? part.size() : 1, k == 1 ? 1 : part.size(), false);
    result.kind = value.kind;
    return result;
  }
  const Selection selection = select(whole, indices, value, bases);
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
  if (context_.has(Trait::KeepsAxes) ||
      (context_.has(Trait::ListsAndArrays) && value.kind == Value::Kind::Matrix))
    return selection.byRow ? transposed(context_, result) : result;
  if (selection.rank == 2) return result;
  return context_.has(Trait::ColumnLists) ? reshaped(context_, result, result.size(), 1, false)
                                          : flattened(context_, result, false);
}

}  // namespace peerstab::reader
