// The functions that measure, multiply or rearrange the vectors and matrices that they are given.
#include <algorithm>

#include "call.hpp"
#include "literals.hpp"

namespace peerstab::reader {

Value Call::transpose() {
  if (name_ == "adjoint" && !context_.has(Trait::ColumnLists))
    fail("may mean the adjugate, and is not evaluated");
  return transposed(context_, only());
}

Value Call::product() {
  Value x = take(0);
  if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
  if (name_ == "outer") {
    Value outer = operate(context_, Operation::EntryProduct, reshaped(context_, x, x.size(), 1, false),
                          flattened(context_, value(1), false));
    if (arrayKind() == Value::Kind::Array) outer.kind = Value::Kind::Array;
    return outer;
  }
  if (count() != 2) fail("takes two arguments");
  if (name_ == "dot" && !context_.has(Trait::ListsAndArrays) && x.isVector() && value(1).isVector()) {
    return operate(context_, Operation::MatrixProduct, flattened(context_, x, false),
                   flattened(context_, value(1), false));
  }
  if (!isAmong(name_, "solve linearsolve")) return operate(context_, Operation::MatrixProduct, x, value(1));
  Value solution = operate(context_, Operation::LeftDivide, x, value(1));
  // NumPy's solution has the type of the right-hand side.
  if (arrayKind() == Value::Kind::Array) solution.kind = kindLike(value(1));
  return solution;
}

Value Call::reshape() {
  allow("order shape source");
  if (arguments_.named.contains("source"))
    arguments_.values.insert(arguments_.values.begin(), arguments_.named["source"]);
  bool byColumns = !context_.has(Trait::RowMajor);
  if (const auto order = arguments_.named.find("order"); order != arguments_.named.end()) {
    byColumns = order->second.size() == 0 || order->second.entries[0].value == 1;
  }
  for (const auto& [key, word] : arguments_.words) byColumns = word == "f" || (byColumns && word != "c");
  if (arguments_.named.contains("shape")) arguments_.values.push_back(arguments_.named["shape"]);
  std::vector<int> sizes = sizeList(1);
  if (sizes.size() == 1 || isAmong(name_, "flatten ravel vec"))
    return flattened(context_, value(0), byColumns);
  if (sizes.size() != 2) fail("needs two sizes");
  for (const int k : {0, 1}) {
    if (sizes[k] == -1 && sizes[1 - k] > 0) sizes[k] = value(0).size() / sizes[1 - k];
  }
  Value x = reshaped(context_, value(0), sizes[0], sizes[1], byColumns);
  if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
  return x;
}

Value Call::triangle() {
  allow("k");
  Value x = take(0);
  const int shift = count() > 1                      ? whole(1)
                    : arguments_.named.contains("k") ? wholeOf(arguments_.named["k"])
                                                     : 0;
  if (x.rank < 2 && context_.has(Trait::ListsAndArrays)) fail("needs a matrix");
  if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
  const bool lower = name_ == "tril" || name_.starts_with("lower");
  for (int k = 0; k < x.size(); ++k) {
    const int above = k % x.columns - k / x.columns;
    if (lower ? above > shift : above < shift) x.entries[k] = {Number(), kExact, x.entries[k].integer};
  }
  return x;
}

Value Call::size() {
  const std::vector<int> sizes = sizesOf(value(0));
  if (name_ == "size" && count() == 2) {
    const int axis = whole(1) - context_.dialect->indexBase;
    if (axis < 0 || axis >= std::ssize(sizes)) fail("is evaluated only for the axes that the value has");
    return single(integerScalar(sizes[axis]));
  }
  if (count() != 1) fail("takes one argument");
  if (name_ == "shape" ||
      (name_ == "size" && !(context_.has(Trait::ImplicitTypes) || context_.has(Trait::ListsAndArrays)))) {
    Value x = blank(context_, 1, static_cast<int>(sizes.size()), 1);
    for (int k = 0; k < x.size(); ++k) x.entries[k] = integerScalar(sizes[k]);
    return x;
  }
  const bool all = isAmong(name_, "numel size") || context_.has(Trait::ColumnLists);
  return single(integerScalar(all                             ? value(0).size()
                              : context_.has(Trait::RowMajor) ? sizes[0]
                                                              : std::max(sizes.front(), sizes.back())));
}

Value Call::sum() {
  const bool ofRows = count() == 2 && whole(1) == 2 && !context_.has(Trait::RowMajor);
  if (!ofRows && (count() != 1 || !value(0).isVector()))
    fail("is evaluated only for a vector, or as sum(X, 2)");
  const Value x = ofRows ? take(0) : flattened(context_, value(0), false);
  Value result = blank(context_, x.rows, 1, ofRows ? 2 : 0);
  for (Scalar& entry : result.entries) entry.integer = holdsIntegers(x);
  for (int k = 0; k < x.size(); ++k)
    result(k / x.columns, 0) = add(context_, result(k / x.columns, 0), x.entries[k]);
  return result;
}

Value Call::flip() {
  Value x = copyOf(context_, only());
  if (name_ == "flipud") std::reverse(x.entries.begin(), x.entries.end());
  for (int i = 0; i < x.rows && x.rank == 2; ++i)
    std::reverse(x.entries.begin() + i * x.columns, x.entries.begin() + (i + 1) * x.columns);
  if (name_ == "fliplr" && x.rank == 1) std::reverse(x.entries.begin(), x.entries.end());
  if (name_ == "flipud" && x.rank == 1 && !context_.has(Trait::ListsAndArrays))
    fail("needs a column or a matrix");
  return x;
}

Value Call::repeat() {
  const std::vector<int> counts = sizeList(1);
  if (counts.size() != 2 || std::min(counts[0], counts[1]) < 1 || std::max(counts[0], counts[1]) > kMaxSide)
    fail("needs two counts");
  Value x = blank(context_, value(0).rows * counts[0], value(0).columns * counts[1]);
  for (int k = 0; k < x.size(); ++k) {
    x.entries[k] =
        multiply(context_, value(0)(k / x.columns % value(0).rows, k % x.columns % value(0).columns),
                 integerScalar(1));
  }
  x.kind = kindLike(value(0));
  return x;
}

Value Call::stack() {
  if (only().rank != 2 || value(0).kind != Value::Kind::List) fail("is evaluated only for a list of vectors");
  Value x = name_ == "column_stack" ? transposed(context_, value(0)) : take(0);
  x.kind = Value::Kind::Array;
  return typed(std::move(x));
}

Value Call::concatenate() {
  return joinedBlocks(context_, std::move(arguments_.values), isAmong(name_, "hcat horzcat"));
}

}  // namespace peerstab::reader
