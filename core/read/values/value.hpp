// What an expression evaluates to, and the algebra of such values.
#pragma once

#include "../../exact/matrix.hpp"
#include "../base/operation.hpp"
#include "scalar.hpp"

namespace peerstab::reader {

struct Value {
  /// What * means. A Python List repeats, an Array multiplies by entries, and of Unsure nobody can tell.
  /// An Identity is a multiple of I whose size is still open.
  enum class Kind : unsigned char { Matrix, Array, List, Unsure, Identity };

  int rows = 1;
  int columns = 1;
  /// 0 for a number, 1 for a vector that is neither row nor column (kept as a row), 2 for a matrix.
  int rank = 0;
  Kind kind = Kind::Matrix;
  /// A * stood for some entry; holds where.
  std::optional<Place> mirrored;
  /// Lines of unequal length were joined into this vector.
  bool unwrapped = false;
  /// Setting one entry sets others: the rows of Python's [row] * n are one list, and Maple's shapes hold.
  bool tiesEntries = false;
  /// Row by row.
  std::vector<Scalar> entries;

  Scalar& operator()(int i, int j) { return entries[i * columns + j]; }
  const Scalar& operator()(int i, int j) const { return entries[i * columns + j]; }
  int size() const { return rows * columns; }
  bool isSingle() const { return size() == 1; }
  bool isVector() const { return rows == 1 || columns == 1; }
  bool isSquare() const { return rows == columns; }
  bool isZero() const;
};

Value single(Scalar x);

/// Zeros, within the limits.
Value blank(Context& context, int rows, int columns, int rank = 2);
Value copyOf(Context& context, const Value& x);
Value scaledIdentity(Context& context, int n, const Scalar& factor);
Value transposed(Context& context, const Value& x);
Value inverted(Context& context, const Value& x);

/// `value` with empty cells added, or its last rows and columns cut off.
Value resized(Context& context, const Value& value, int rows, int columns);

/// The entries in row order or column order, as a vector.
Value flattened(Context& context, const Value& x, bool byColumns);
Value reshaped(Context& context, const Value& x, int rows, int columns, bool byColumns);

/// Applies one of the operations of a Chain node.
Value operate(Context& context, Operation operation, const Value& x, const Value& y);

const Scalar& scalarOf(Context& context, const Value& x, std::string_view what);
bool agree(const Value& x, const Value& y);

/// Whether it is zero on and above its diagonal; whether it is not zero on it.
bool isExplicit(const Value& X);
bool hasDiagonal(const Value& X);

/// Whether all its entries have an integer type.
bool holdsIntegers(const Value& value);

/// "2 by 3".
std::string shapeName(const Value& x);

bool holdsParameter(const Value& x);
FunctionMatrix functionsOf(const Value& x);

Matrix numbersOf(const Value& x);
Matrix lastPlacesOf(const Value& x);

/// The bits that fraction-free arithmetic starts from; refuses what is beyond every limit.
double heightOf(Context& context, const Matrix& X);

/// The work of an elimination on n by n entries of this height.
double eliminationWork(const Context& context, Index n, double height, bool rational);

}  // namespace peerstab::reader
