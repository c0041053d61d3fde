#include "value.hpp"

#include <algorithm>
#include <cmath>

#include "../../exact/linear.hpp"

namespace peerstab::reader {
namespace {

/// High enough that the entries which the work allows fit in about 100 MB.
constexpr double kWorkPerEntry = 450;

/// To first order the error of X⁻¹ is X⁻¹ (error of X) X⁻¹. Each sum is estimated by its largest term.
std::vector<double> placesOfInverse(const Value& x, const Matrix& inverse) {
  const int n = x.rows;
  std::vector<double> places;
  std::vector<double> sizes;
  for (int k = 0; k < x.size(); ++k) {
    places.push_back(x.entries[k].place);
    sizes.push_back(magnitude(inverse(k / n, k % n)));
  }
  const auto product = [n](const std::vector<double>& left, const std::vector<double>& right) {
    std::vector<double> result(left.size(), kExact);
    for (int k = 0; k < n * n; ++k) {
      for (int j = 0; j < n; ++j) result[k] = std::max(result[k], left[k / n * n + j] + right[j * n + k % n]);
    }
    return result;
  };
  return product(product(sizes, places), sizes);
}

}  // namespace

bool Value::isZero() const {
  return std::all_of(entries.begin(), entries.end(), [](const Scalar& x) { return x.value.isZero(); });
}

Value single(Scalar x) {
  Value value;
  value.entries.push_back(std::move(x));
  return value;
}

Value blank(Context& context, int rows, int columns, int rank) {
  if (rows < 0 || columns < 0) context.fail("A size cannot be negative.");
  const bool flat = std::min(rows, columns) <= 1;
  if (std::max(rows, columns) > (flat ? kMaxStages * kMaxStages : kMaxSide)) {
    context.refuse("This matrix is too large: the limit is 64 stages, and 256 rows or columns for weights.");
  }
  context.spend(kWorkPerEntry * rows * columns);
  Value value;
  value.rows = rows;
  value.columns = columns;
  value.rank = rank;
  value.entries.resize(value.size());
  return value;
}

Value copyOf(Context& context, const Value& x) {
  double bits = 0;
  for (const Scalar& entry : x.entries) {
    bits += static_cast<double>(entry.value.roots().size() + 1) *
            static_cast<double>(bitLength(entry.value) + 400);
  }
  context.spend(bits * kWorkPerEntry / 400);
  return x;
}

Value scaledIdentity(Context& context, int n, const Scalar& factor) {
  Value value = blank(context, n, n);
  for (int k = 0; k < n; ++k) value(k, k) = multiply(context, factor, exactly(1));
  return value;
}

Value transposed(Context& context, const Value& x) {
  Value result = copyOf(context, x);
  if (x.rank == 0 || (x.rank == 1 && context.has(Trait::RowMajor))) return result;
  std::swap(result.rows, result.columns);
  result.rank = 2;
  for (int i = 0; i < x.rows; ++i) {
    for (int j = 0; j < x.columns; ++j) result(j, i) = x(i, j);
  }
  return result;
}

Value inverted(Context& context, const Value& x) {
  if (!x.isSquare()) context.fail("Only a square matrix has an inverse; this one is " + shapeName(x) + ".");
  Value result = copyOf(context, x);
  const Matrix X = numbersOf(x);
  // Row by row, a triangular or diagonal matrix has far fewer digits than a common denominator suggests.
  double height = 0;
  for (Index i = 0; i < X.rows(); ++i) height += heightOf(context, X.row(i)) / static_cast<double>(X.rows());
  context.spend(eliminationWork(context, X.rows(), height, isRational(X)) / (isDiagonal(X) ? 20 : 1));
  const std::optional<Matrix> inverse = tryInverse(X);
  if (!inverse) context.fail("This matrix is singular, so it has no inverse.");
  Scalar marks;
  for (const Scalar& entry : x.entries) {
    marks.approximated = marks.approximated || entry.approximated;
    marks.shortPlace = std::max(marks.shortPlace, entry.shortPlace);
  }
  const std::vector<double> places = placesOfInverse(x, *inverse);
  for (int k = 0; k < x.size(); ++k) {
    const Number& number = (*inverse)(k / x.rows, k % x.rows);
    checkSize(context, number);
    Scalar& entry = result.entries[k] = number.isZero() ? Scalar{} : marks;
    entry.value = number;
    if (!number.isZero()) entry.place = places[k];
    entry.approximated = entry.approximated && !entry.isExact();
  }
  if (!holdsParameter(x)) return result;
  const FunctionMatrix functions = peerstab::inverse(functionsOf(x));
  for (int k = 0; k < x.size(); ++k)
    setFunction(context, result.entries[k], functions[k / x.rows][k % x.rows]);
  return result;
}

Value resized(Context& context, const Value& value, int rows, int columns) {
  Value result = blank(context, rows, columns, std::max(value.rank, 1));
  result.kind = value.kind;
  result.mirrored = value.mirrored;
  if (rows > 1) result.rank = 2;
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) {
      if (i < value.rows && j < value.columns) {
        result(i, j) = value(i, j);
      } else {
        result(i, j).origin = Scalar::Origin::Blank;
      }
    }
  }
  return result;
}

Value flattened(Context& context, const Value& x, bool byColumns) {
  Value result = byColumns ? transposed(context, x) : copyOf(context, x);
  result.columns = x.size();
  result.rows = 1;
  result.rank = 1;
  return result;
}

Value reshaped(Context& context, const Value& x, int rows, int columns, bool byColumns) {
  Value result = blank(context, rows, columns);
  if (result.size() != x.size()) {
    context.fail(std::to_string(x.size()) + " entries do not fit the size " + shapeName(result) + ".");
  }
  result.kind = x.kind == Value::Kind::Identity ? Value::Kind::Matrix : x.kind;
  Value flat = flattened(context, x, byColumns);
  for (int k = 0; k < x.size(); ++k) {
    (byColumns ? result(k % rows, k / rows) : result.entries[k]) = std::move(flat.entries[k]);
  }
  return result;
}

const Scalar& scalarOf(Context& context, const Value& x, std::string_view what) {
  if (!x.isSingle() || x.kind == Value::Kind::Identity)
    context.fail(std::string(what) + " must be a single number.");
  return x.entries[0];
}

bool agree(const Value& x, const Value& y) {
  const bool sameShape = x.size() == y.size() && (x.rows == y.rows || (x.isVector() && y.isVector()));
  return sameShape && std::equal(x.entries.begin(), x.entries.end(), y.entries.begin(),
                                 [](const Scalar& a, const Scalar& b) { return agree(a, b); });
}

bool isExplicit(const Value& X) {
  for (int k = 0; k < X.size(); ++k) {
    if (k % X.columns >= k / X.columns && !X.entries[k].value.isZero()) return false;
  }
  return true;
}

bool hasDiagonal(const Value& X) {
  for (int k = 0; k < std::min(X.rows, X.columns); ++k) {
    if (!X(k, k).value.isZero()) return true;
  }
  return false;
}

bool holdsIntegers(const Value& value) {
  return value.size() > 0 &&
         std::all_of(value.entries.begin(), value.entries.end(), [](const Scalar& x) { return x.integer; });
}

std::string shapeName(const Value& x) { return std::to_string(x.rows) + " by " + std::to_string(x.columns); }

bool holdsParameter(const Value& x) {
  return std::any_of(x.entries.begin(), x.entries.end(), [](const Scalar& entry) { return entry.function; });
}

FunctionMatrix functionsOf(const Value& x) {
  FunctionMatrix functions(x.rows);
  for (int k = 0; k < x.size(); ++k) functions[k / x.columns].push_back(functionOf(x.entries[k]));
  return functions;
}

Matrix numbersOf(const Value& x) {
  Matrix X(x.rows, x.columns);
  for (int k = 0; k < x.size(); ++k) X(k / x.columns, k % x.columns) = x.entries[k].value;
  return X;
}

Matrix lastPlacesOf(const Value& x) {
  Matrix X(x.rows, x.columns);
  for (int k = 0; k < x.size(); ++k) X(k / x.columns, k % x.columns) = unitAt(x.entries[k].place);
  return X;
}

double heightOf(Context& context, const Matrix& X) {
  Integer common = 1;
  double excess = 0;
  for (Index k = 0; k < X.size(); ++k) {
    if (X(k).isZero()) continue;
    const Integer denominator = denominatorOf(X(k));
    const auto bits = static_cast<double>(bitLength(X(k)));
    context.spend(workFor(bits, 1) + bits * static_cast<double>(bitLength(common)) / 100);
    common = commonMultiple(common, denominator);
    excess = std::max(excess, bits - static_cast<double>(bitLength(denominator)));
  }
  return static_cast<double>(bitLength(common)) + excess + 1;
}

double eliminationWork(const Context& context, Index n, double height, bool rational) {
  const auto size = static_cast<double>(n);
  const double words = size * height / 64;
  const double degree = rational ? 1 : static_cast<double>(context.radicands.size());
  const double field = rational ? 1 : 10 * degree * degree;
  return field *
         (size * size * size * (100 + 10 * words + words * words) + size * size * workFor(size * height, 1));
}

}  // namespace peerstab::reader
