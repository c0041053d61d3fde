// The functions that make a vector or a matrix.
#include <algorithm>

#include "call.hpp"
#include "literals.hpp"

namespace peerstab::reader {

Value Call::array() {
  allow("dtype copy order");
  if (count() != 1) fail("takes one argument");
  Value x = take(0);
  if (x.rank > 0 && context_.has(Trait::ListsAndArrays))
    x.kind = isAmong(name_, "list tolist tuple") ? Value::Kind::List : Value::Kind::Array;
  return typed(std::move(x));
}

Value Call::matrix() {
  allow("datatype dtype shape storage order");
  const bool isVector = name_.ends_with("vector");
  if (const auto shape = arguments_.words.find("shape");
      shape != arguments_.words.end() && shape->second != "rectangular" && !isVector) {
    const std::string word = shape->second;
    arguments_.words.erase(shape);
    return shaped(word);
  }
  const bool sized = value(0).rank == 0 && (count() > 1 || context_.has(Trait::AngleBrackets));
  Value x = sized ? sizedMatrix(isVector) : take(0);
  if (!sized && count() > 1) fail("takes one list");
  if (x.rank == 1 && (context_.has(Trait::ListsAndArrays) && lastPart(fullName_) != "matrix"))
    x = reshaped(context_, x, x.size(), 1, false);
  // Maple joins the vectors in Matrix([u, v]) as columns.
  if (isVector && context_.has(Trait::AngleBrackets) && lastPart(fullName_) != "vector") {
    x = name_ == "rowvector" ? reshaped(context_, x, 1, x.size(), false)
                             : reshaped(context_, x, x.size(), 1, false);
  }
  x.kind = Value::Kind::Matrix;
  x.tiesEntries = false;
  if (context_.has(Trait::ListsAndArrays) && lastPart(fullName_) == "matrix" &&
      arrayKind() != Value::Kind::Matrix)
    return typed(x.rank == 1 ? reshaped(context_, x, 1, x.size(), false) : x);
  for (Scalar& entry : x.entries) entry.integer = false;
  return x;
}

Value Call::shaped(const std::string& shape) {
  const std::string problem =
      "is evaluated with the option shape only if its entries have that shape already";
  if (arguments_.words.contains("shape") || count() == 0 || arguments_.values.back().rank == 0 ||
      (shape != "diagonal" && shape != "symmetric" && shape != "triangular lower")) {
    fail("is not evaluated with the option shape here");
  }
  Value& content = arguments_.values.back();
  if (shape == "diagonal" && content.rank == 2 && content.columns == 1) {
    Value square = blank(context_, content.rows, content.rows);
    for (int k = 0; k < content.rows; ++k) square(k, k) = content.entries[k];
    content = std::move(square);
  }
  Value x = matrix();
  if (!x.isSquare()) fail(problem);
  for (int i = 0; i < x.rows; ++i) {
    for (int j = 0; j < i; ++j) {
      const bool fits = shape == "symmetric"
                            ? agree(x(i, j), x(j, i))
                            : x(j, i).value == 0 && (shape != "diagonal" || x(i, j).value == 0);
      if (!fits) fail(problem);
    }
  }
  x.tiesEntries = true;
  return x;
}

Value Call::sizedMatrix(bool isVector) {
  const size_t sizes = !isVector && count() > 1 && value(1).rank == 0 ? 2 : 1;
  Value x = blank(context_, whole(0), isVector ? 1 : whole(sizes - 1));
  if (count() == sizes) return x;
  const Value& content = value(sizes);
  if (content.rank == 1 && content.size() == x.size())
    return reshaped(context_, content, x.rows, x.columns, false);
  if (content.rank == 0 && content.isZero()) return x;
  if (context_.has(Trait::AngleBrackets) && content.rank == 2 && content.rows <= x.rows &&
      content.columns <= x.columns) {
    return resized(context_, content, x.rows, x.columns);
  }
  if (content.rows != x.rows || content.columns != x.columns) {
    fail("is given the size " + shapeName(x) + ", but its rows make " + shapeName(content));
  }
  return take(sizes);
}

Value Call::filled() {
  allow("dtype datatype");
  Scalar fill = exactly(name_.starts_with("one") ? 1 : 0);
  // Julia's one(T) and zero(T).
  if (count() == 0 && arguments_.words.size() == 1 && isAmong(name_, "one zero")) return single(fill);
  if (name_ == "one" || (name_ == "zero" && context_.has(Trait::TypeParameters))) {
    if (value(0).rank > 0) fail("is evaluated only for a type or a number");
    return single(fill);
  }
  fill.integer = name_.ends_with("_like") && holdsIntegers(value(0));
  if (isAmong(name_, "full fill constantarray")) {
    const size_t k = name_ == "full" ? 1 : 0;
    fill = scalarOf(context_, value(k), "The value to fill with");
    arguments_.values.erase(arguments_.values.begin() + static_cast<long>(k));
  }
  std::vector<int> sizes = name_.ends_with("_like") ? sizesOf(value(0)) : sizeList(0);
  const bool line = sizes.size() == 1 &&
                    (name_.ends_with("_like") || name_ == "zerovector" || arrayKind() == Value::Kind::Array ||
                     (context_.has(Trait::ColumnLists) || context_.has(Trait::SquareCalls)));
  if (sizes.empty() || sizes.size() > 2) fail("needs one or two sizes");
  Value x = line ? blank(context_, 1, sizes[0], 1) : blank(context_, sizes.front(), sizes.back());
  if (line && context_.has(Trait::ColumnLists)) x = transposed(context_, x);
  for (Scalar& entry : x.entries) entry = multiply(context_, fill, integerScalar(1));
  x.kind = name_.ends_with("_like") ? kindLike(value(0)) : arrayKind();
  return typed(std::move(x));
}

Value Call::identityMatrix() {
  allow("dtype datatype k");
  const std::vector<int> sizes = sizeList(0);
  if (sizes.empty() || sizes.size() > 2 || sizes.front() != sizes.back()) fail("needs one size");
  Value x = blank(context_, sizes[0], sizes[0]);
  const int shift = arguments_.named.contains("k") ? wholeOf(arguments_.named["k"]) : 0;
  for (int k = 0; k < x.size(); ++k) x.entries[k] = exactly(k % x.columns - k / x.columns == shift ? 1 : 0);
  x.kind = arrayKind();
  return typed(std::move(x));
}

Value Call::diagonal() {
  allow("k");
  // diag(v, k) shifts the diagonal in MATLAB and NumPy; diag(a, b) lists it.
  const bool shifted = count() == 2 && (value(0).rank > 0 || context_.has(Trait::OnlyMatrices)) &&
                       value(1).rank == 0 &&
                       !(context_.has(Trait::ListsAndArrays) && arrayKind() == Value::Kind::Matrix);
  const int shift = shifted ? whole(1) : arguments_.named.contains("k") ? wholeOf(arguments_.named["k"]) : 0;
  if (shifted) arguments_.values.pop_back();
  if (count() == 1 && !value(0).isVector()) return diagonalOf(value(0), shift);
  if (count() > 1 && std::any_of(arguments_.values.begin(), arguments_.values.end(),
                                 [](const Value& x) { return !x.isSingle(); })) {
    fail("takes numbers or one vector");
  }
  Value entries = count() == 1 ? take(0) : joinedBlocks(context_, std::move(arguments_.values), true);
  Value x = blank(context_, entries.size() + std::abs(shift), entries.size() + std::abs(shift));
  const bool integers =
      std::all_of(entries.entries.begin(), entries.entries.end(), [](const Scalar& e) { return e.integer; });
  for (Scalar& entry : x.entries) entry.integer = integers;
  for (int k = 0; k < entries.size(); ++k)
    x(k + std::max(-shift, 0), k + std::max(shift, 0)) = std::move(entries.entries[k]);
  x.kind = arrayKind();
  return x;
}

Value Call::diagonalOf(const Value& x, int shift) {
  if (shift != 0 || !x.isSquare() || name_ != "diag" ||
      (context_.has(Trait::ListsAndArrays) && arrayKind() != Value::Kind::Array)) {
    fail("takes numbers or one vector here");
  }
  Value result = blank(context_, x.rows, 1);
  for (int k = 0; k < x.rows; ++k) result.entries[k] = x(k, k);
  result.kind = x.kind;
  return context_.has(Trait::ListsAndArrays) ? flattened(context_, result, false) : result;
}

Value Call::spaced() {
  if (count() != 3 || whole(2) < 2) fail("takes two ends and at least two points");
  Value x = blank(context_, 1, whole(2), context_.has(Trait::OnlyMatrices) ? 2 : 1);
  const Value step =
      operate(context_, Operation::Divide, operate(context_, Operation::Subtract, value(1), value(0)),
              single(exactly(std::max(x.size() - 1, 1))));
  for (int k = 0; k < x.size(); ++k) {
    x.entries[k] = scalarOf(context_,
                            operate(context_, Operation::Add, value(0),
                                    operate(context_, Operation::Multiply, single(exactly(k)), step)),
                            "An end point");
  }
  x.kind = arrayKind();
  return x;
}

Value Call::steps() {
  allow("dtype");
  if (count() > 3) fail("takes at most three arguments");
  const bool inclusive = lastPart(fullName_) == "Range";
  if (!inclusive && context_.has(Trait::Concatenates)) fail("is not evaluated here");
  const auto number = [&](size_t k) { return scalarOf(context_, value(k), "An end of a range"); };
  const Scalar first = count() > 1 ? number(0) : integerScalar(inclusive ? 1 : 0);
  const Scalar step = count() == 3 ? number(2) : integerScalar(1);
  const Scalar span = add(context_, number(count() > 1 ? 1 : 0), negate(first));
  const Scalar extent = exactly(constant(context_, span, "a range").value);
  const Rational ratio = approximate(divide(context_, extent, constant(context_, step, "a range")).value, 64);
  const Integer length = inclusive ? floorOf(ratio) + 1 : -floorOf(-ratio);
  Value x = blank(context_, 1, wholeNumber(context_, exactly(length), "The length of a range"), 1);
  for (int k = 0; k < x.size(); ++k)
    x.entries[k] = add(context_, first, multiply(context_, integerScalar(k), step));
  x.kind = name_ == "range" && !inclusive ? Value::Kind::List : arrayKind();
  return typed(std::move(x));
}

Value Call::fromEntries() {
  const Value& list = only();
  if (list.columns != 3) fail("needs one or two indices for each entry");
  Value x = blank(context_, 0, 0);
  for (int k = 0; k < list.rows; ++k) {
    const int i = wholeNumber(context_, list(k, 0), "An index");
    const int j = wholeNumber(context_, list(k, 1), "An index");
    if (i < 1 || j < 1) fail("counts from 1");
    if (i > x.rows || j > x.columns) x = resized(context_, x, std::max(i, x.rows), std::max(j, x.columns));
    x(i - 1, j - 1) = list(k, 2);
  }
  return x;
}

Value Call::vandermonde() {
  allow("increasing");
  const Value& c = only();
  const auto increasing = arguments_.words.find("increasing");
  if (arguments_.named.contains("increasing")) fail("takes True or False for increasing");
  const bool rising = increasing != arguments_.words.end() && increasing->second == "true";
  Value x = blank(context_, c.size(), c.size());
  for (int k = 0; k < x.size(); ++k) {
    x.entries[k] =
        integerPower(context_, c.entries[k / x.rows], rising ? k % x.rows : x.rows - 1 - k % x.rows);
  }
  x.kind = arrayKind();
  return x;
}

}  // namespace peerstab::reader
