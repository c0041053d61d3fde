// The operators on values, with the meaning that the notation gives them.
#include "elementary.hpp"
#include "value.hpp"

namespace peerstab::reader {
namespace {

using ValueKind = Value::Kind;

[[noreturn]] void sizesDiffer(Context& context, const Value& x, const Value& y) {
  context.fail("The sizes " + shapeName(x) + " and " + shapeName(y) + " do not fit together.");
}

Scalar onScalars(Context& context, Operation operation, const Scalar& x, const Scalar& y) {
  switch (operation) {
    case Operation::Add:
      return add(context, x, y);
    case Operation::Subtract:
      return add(context, x, negate(y));
    case Operation::EntryProduct:
      return multiply(context, x, y);
    case Operation::EntryQuotient:
      return divide(context, x, y);
    case Operation::Remainder:
      return remainder(context, x, y);
    case Operation::FloorDivide:
      if (Scalar quotient = divide(context, x, y);
          denominatorOf(quotient.value) == 1 && quotient.value.isRational()) {
        return quotient;
      }
      context.fail("In Python, // drops the remainder. Write / for the fraction.");
    default:
      return raise(context, x, y);
  }
}

ValueKind commonKind(const Value& x, const Value& y) {
  if (x.rank == 0 && y.rank == 0) return x.kind == ValueKind::Identity ? x.kind : y.kind;
  // With an np.matrix on either side, the result is one.
  if (x.kind == ValueKind::Array && y.kind == ValueKind::Matrix && y.rank == 2) return y.kind;
  if (x.rank == 0 || y.kind == ValueKind::Array)
    return x.kind == ValueKind::Matrix && x.rank > 0 ? x.kind : y.kind;
  return x.kind == ValueKind::List && y.rank > 0 ? y.kind : x.kind;
}

Value byEntries(Context& context, Operation operation, const Value& x, const Value& y) {
  if (context.has(Trait::ThreadsRows) && x.rank + y.rank == 3) {
    // Mathematica pairs a vector's entries with the rows of a matrix.
    const auto upright = [&](const Value& v) {
      return v.rank == 1 ? reshaped(context, v, v.size(), 1, false) : v;
    };
    return byEntries(context, operation, upright(x), upright(y));
  }
  const auto fits = [](int m, int n) { return m == n || m == 1 || n == 1; };
  if (!fits(x.rows, y.rows) || !fits(x.columns, y.columns)) sizesDiffer(context, x, y);
  Value result = blank(context, x.rows == 1 ? y.rows : x.rows, x.columns == 1 ? y.columns : x.columns,
                       std::max(x.rank, y.rank));
  result.kind = commonKind(x, y);
  result.mirrored = x.mirrored ? x.mirrored : y.mirrored;
  result.unwrapped = x.unwrapped || y.unwrapped;
  for (int i = 0; i < result.rows; ++i) {
    for (int j = 0; j < result.columns; ++j) {
      const Scalar& a = x(i % x.rows, j % x.columns);
      const Scalar& b = y(i % y.rows, j % y.columns);
      Scalar& entry = result(i, j) = onScalars(context, operation, a, b);
      if (entry.integer && result.kind == ValueKind::Array && bitLength(entry.value) > 63)
        context.fail("This overflows NumPy's integers. Write the numbers with a decimal point.");
      const bool blank = a.origin == Scalar::Origin::Blank || b.origin == Scalar::Origin::Blank;
      if (blank && entry.value.isZero()) entry.origin = Scalar::Origin::Blank;
    }
  }
  return result;
}

Value matrixProduct(Context& context, const Value& x, const Value& y) {
  if (y.rank == 1 && y.size() == x.columns && !y.isSingle()) {
    const Value product = matrixProduct(context, x, reshaped(context, y, y.size(), 1, false));
    return product.isSingle() ? single(product.entries[0]) : flattened(context, product, false);
  }
  if (x.columns != y.rows) sizesDiffer(context, x, y);
  Value result = blank(context, x.rows, y.columns, x.rank == 1 ? 1 : 2);
  result.kind = commonKind(x, y);
  for (Scalar& entry : result.entries) entry.integer = holdsIntegers(x) && holdsIntegers(y);
  context.spend(10.0 * result.size() * x.columns);
  for (int i = 0; i < x.rows; ++i) {
    for (int k = 0; k < x.columns; ++k) {
      for (int j = 0; j < y.columns && !x(i, k).value.isZero(); ++j) {
        if (!y(k, j).value.isZero())
          result(i, j) = add(context, result(i, j), multiply(context, x(i, k), y(k, j)));
      }
    }
  }
  return result;
}

Value onLists(Context& context, Operation operation, const Value& x, const Value& y) {
  const bool both = x.kind == y.kind;
  if (operation != (both ? Operation::Add : Operation::Multiply) ||
      (both && (x.rank != y.rank || (x.rank == 2 && x.columns != y.columns)))) {
    context.fail("Python does no arithmetic on lists. Make this one an array or a Matrix.");
  }
  const Value& list = x.kind == ValueKind::List ? x : y;
  const int count =
      both ? 1 : wholeNumber(context, (&list == &x ? y : x).entries[0], "The factor of a Python list");
  if (count < 1 || count > kMaxSide) context.fail("The factor of a Python list is out of range.");
  const int size = both ? x.size() + y.size() : count * list.size();
  Value result = list.rank == 1 ? blank(context, 1, size, 1)
                                : blank(context, size / std::max(list.columns, 1), list.columns);
  result.kind = ValueKind::List;
  result.tiesEntries = list.rank == 2 && !both;
  for (int k = 0; k < size; ++k) {
    const Scalar& entry = both && k >= x.size() ? y.entries[k - x.size()] : list.entries[k % list.size()];
    result.entries[k] = multiply(context, entry, integerScalar(1));
  }
  return result;
}

Value sumOf(Context& context, Operation operation, const Value& x, const Value& y) {
  if ((x.rank == 0) == (y.rank == 0)) {
    if (x.rank == 0 && x.kind != y.kind) context.fail("A number cannot be added to a multiple of I.");
    return byEntries(context, operation, x, y);
  }
  const Value& number = x.rank == 0 ? x : y;
  const Value& matrix = x.rank == 0 ? y : x;
  const int sign = context.here.offset + context.here.length - 2;
  if (context.has(Trait::Informal) && !matrix.isVector() && context.here.length > 2 &&
      context.source.text().substr(sign, 2) == "-1" && context.source.codePoint(sign) != U'-') {
    context.fail("This −1 may be an exponent that lost its raised position. Write ^-1 for the inverse.");
  }
  // Maple adds a number to the diagonal; in print it could mean either.
  if (number.kind == ValueKind::Identity || (context.has(Trait::AddsToDiagonal) && !matrix.isVector())) {
    if (!matrix.isSquare()) context.fail("I can only be added to a square matrix.");
    const Value sized = scaledIdentity(context, matrix.rows, number.entries[0]);
    return byEntries(context, operation, x.rank == 0 ? sized : x, x.rank == 0 ? y : sized);
  }
  if (context.has(Trait::Equations) && !matrix.isVector()) {
    context.fail("It is ambiguous to add a number to a matrix. Write it as a multiple of I.");
  }
  return byEntries(context, operation, x, y);
}

Value matrixPower(Context& context, const Value& x, const Value& y) {
  const int exponent = wholeNumber(context, scalarOf(context, y, "An exponent"), "The exponent of a matrix");
  if (!x.isSquare()) context.fail("Only a square matrix has powers. Write .^ for the powers of its entries.");
  Value square = exponent < 0 ? inverted(context, x) : copyOf(context, x);
  if (std::abs(exponent) == 1) return square;
  Value result = scaledIdentity(context, x.rows, exactly(1));
  for (Scalar& entry : result.entries) entry.integer = holdsIntegers(x);
  for (int count = std::abs(exponent); count > 0; count /= 2) {
    if (count % 2 == 1) result = matrixProduct(context, result, square);
    if (count > 1) square = matrixProduct(context, square, square);
  }
  return result;
}

bool actsOnEntries(Context& context, const Value& x, const Value& y) {
  if (context.has(Trait::EntrywiseStar)) return true;
  const auto has = [&](ValueKind kind) {
    return (x.rank > 0 && x.kind == kind) || (y.rank > 0 && y.kind == kind);
  };
  if (has(ValueKind::Unsure) ||
      (has(ValueKind::Array) && has(ValueKind::Matrix) && context.has(Trait::ListsAndArrays))) {
    context.fail(
        "It is ambiguous whether this acts on entries, as in NumPy, or on matrices, as in SymPy. Write @ for "
        "a matrix product.");
  }
  return has(ValueKind::Array);
}

}  // namespace

Value operate(Context& context, Operation operation, const Value& x, const Value& y) {
  const bool numbers = x.rank == 0 && y.rank == 0;
  if (numbers && x.kind != ValueKind::Identity && y.kind != ValueKind::Identity) {
    return single(operation == Operation::LeftDivide
                      ? divide(context, y.entries[0], x.entries[0])
                      : onScalars(context, elementwise(operation), x.entries[0], y.entries[0]));
  }
  const auto isList = [](const Value& v, const Value& other) {
    return v.kind == ValueKind::List && (other.rank == 0 || other.kind == ValueKind::List);
  };
  if (isList(x, y) || isList(y, x)) return onLists(context, operation, x, y);
  switch (operation) {
    case Operation::Add:
    case Operation::Subtract:
      return sumOf(context, operation, x, y);
    case Operation::Multiply:
      if (x.isSingle() || y.isSingle() || actsOnEntries(context, x, y))
        return byEntries(context, Operation::EntryProduct, x, y);
      return matrixProduct(context, x, y);
    case Operation::MatrixProduct:
      return x.rank == 0 || y.rank == 0 ? byEntries(context, Operation::EntryProduct, x, y)
                                        : matrixProduct(context, x, y);
    case Operation::Divide:
      if (y.isSingle() || actsOnEntries(context, x, y))
        return byEntries(context, Operation::EntryQuotient, x, y);
      if (context.has(Trait::ListsAndArrays))
        context.fail(
            "NumPy divides by the entries of a matrix, and SymPy by the matrix. Write its inverse, or use "
            "arrays.");
      return operate(context, Operation::MatrixProduct, x, inverted(context, y));
    case Operation::LeftDivide:
      return operate(context, Operation::MatrixProduct, inverted(context, x), y);
    case Operation::Power:
      return (x.isSingle() && y.isSingle()) || actsOnEntries(context, x, y)
                 ? byEntries(context, Operation::EntryPower, x, y)
                 : matrixPower(context, x, y);
    default:
      return byEntries(context, operation, x, y);
  }
}

}  // namespace peerstab::reader
