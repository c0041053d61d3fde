#include "linear.hpp"

#include <array>
#include <stdexcept>

#include "residue_algebra.hpp"

namespace peerstab {
namespace {

/// Elimination on rows of coprime integers. Each pivot is rational.
class RowReduction {
 public:
  /// With `trackScale`, det(X) = scale() · det(rows) holds throughout.
  RowReduction(const Matrix& X, bool trackScale) : rows_(X.rows()), trackScale_(trackScale) {
    for (Index i = 0; i < X.rows(); ++i) {
      rows_[i].reserve(X.cols());
      for (Index j = 0; j < X.cols(); ++j) rows_[i].push_back(X(i, j));
      normalise(rows_[i]);
    }
    for (Index column = 0; column < X.cols(); ++column) {
      const size_t top = pivotColumns_.size();
      if (!raisePivot(top, column)) continue;
      for (size_t i = top + 1; i < rows_.size(); ++i) eliminate(rows_[i], rows_[top], column);
      pivotColumns_.push_back(column);
    }
  }

  void clearAbovePivots() {
    for (size_t k = pivotColumns_.size(); k-- > 0;) {
      for (size_t i = 0; i < k; ++i) eliminate(rows_[i], rows_[k], pivotColumns_[k]);
    }
  }

  const Number& operator()(Index i, Index j) const { return rows_[i][j]; }
  const std::vector<Index>& pivotColumns() const { return pivotColumns_; }
  const Number& scale() const { return scale_; }

 private:
  using Row = std::vector<Number>;

  void normalise(Row& row) {
    const Integer factor = clearDenominators(row);
    const Integer content = removeContent(row);
    if (trackScale_) scale_ *= fraction(content, factor);
  }

  /// Moves the shortest non-zero entry of the column to row `top`.
  bool raisePivot(size_t top, Index column) {
    std::optional<size_t> best;
    for (size_t i = top; i < rows_.size(); ++i) {
      if (rows_[i][column].isZero()) continue;
      if (!best || bitLength(rows_[i][column]) < bitLength(rows_[*best][column])) best = i;
    }
    if (!best) return false;
    if (*best != top) {
      std::swap(rows_[top], rows_[*best]);
      scale_ = -scale_;
    }
    if (Row& row = rows_[top]; !row[column].isRational()) {
      Number factor = row[column].inverse();
      clearDenominators({&factor, 1});
      for (Number& x : row) x *= factor;
      if (trackScale_) scale_ /= factor;
      normalise(row);
    }
    return true;
  }

  void eliminate(Row& row, const Row& pivotRow, Index column) {
    if (row[column].isZero()) return;
    if (row.size() > 8) checkpoint();
    std::array multipliers{pivotRow[column], -row[column]};
    removeContent(multipliers);
    const auto& [pivot, factor] = multipliers;
    for (size_t j = 0; j < row.size(); ++j) {
      if (!row[j].isZero()) row[j] *= pivot;
      row[j].addProduct(factor, pivotRow[j]);
    }
    const Integer content = removeContent(row);
    if (trackScale_) scale_ *= content / pivot;
  }

  std::vector<Row> rows_;
  std::vector<Index> pivotColumns_;
  bool trackScale_;
  Number scale_ = 1;
};

/// Whether one prime shows that the leading square of X is regular. A determinant that is not zero modulo a
/// prime is not zero, and its image costs the same for long entries as for short ones.
bool isSeenRegular(const Matrix& X) {
  const Index n = std::min(X.rows(), X.cols());
  Matrix square = X.topLeftCorner(n, n);
  if (n < 4 || !isRational(square)) return false;
  for (Index j = 0; j < n; ++j) clearDenominators({&square(0, j), static_cast<size_t>(n)});
  const auto image = [&](const PrimeField& field, const Residues& entries) {
    return Residues{residues::determinant(field, entries, n)};
  };
  return evaluateModuloOnePrime({square.data(), square.data() + n * n}, image)[0] != 0;
}

}  // namespace

Echelon integralEchelon(const Matrix& X) {
  RowReduction reduction(X, false);
  reduction.clearAbovePivots();
  Echelon result{zeros(std::ssize(reduction.pivotColumns()), X.cols()), reduction.pivotColumns()};
  for (Index i = 0; i < result.rows.rows(); ++i) {
    for (Index j = 0; j < X.cols(); ++j) result.rows(i, j) = reduction(i, j);
  }
  return result;
}

Echelon echelon(const Matrix& X) {
  Echelon result = integralEchelon(X);
  for (Index i = 0; i < result.rows.rows(); ++i) {
    const Number factor = result.rows(i, result.pivotColumns[i]).inverse();
    for (Index j = 0; j < X.cols(); ++j) result.rows(i, j) *= factor;
  }
  return result;
}

Index rank(const Matrix& X) {
  return isSeenRegular(X) ? std::min(X.rows(), X.cols()) : std::ssize(RowReduction(X, false).pivotColumns());
}

Number determinant(const Matrix& X) {
  if (X.rows() != X.cols()) throw std::invalid_argument("the determinant needs a square matrix");
  const RowReduction reduction(X, true);
  Number result = reduction.scale();
  for (Index i = 0; i < X.rows(); ++i) result *= reduction(i, i);
  return result;
}

Matrix nullSpace(const Matrix& X) {
  const Echelon reduced = echelon(X);
  const Index pivots = reduced.rows.rows();
  Matrix basis = zeros(X.cols(), X.cols() - pivots);
  for (Index column = 0, passed = 0; column < X.cols(); ++column) {
    if (passed < pivots && reduced.pivotColumns[passed] == column) {
      ++passed;
      continue;
    }
    basis(column, column - passed) = 1;
    for (Index i = 0; i < passed; ++i)
      basis(reduced.pivotColumns[i], column - passed) = -reduced.rows(i, column);
  }
  return basis;
}

std::optional<Matrix> solve(const Matrix& X, const Matrix& Y) {
  if (X.rows() != Y.rows()) throw std::invalid_argument("the two sides of a linear system differ in size");
  Matrix both(X.rows(), X.cols() + Y.cols());
  both.leftCols(X.cols()) = X;
  both.rightCols(Y.cols()) = Y;
  const Echelon reduced = echelon(both);
  Matrix result = zeros(X.cols(), Y.cols());
  for (Index i = 0; i < reduced.rows.rows(); ++i) {
    if (reduced.pivotColumns[i] >= X.cols()) return std::nullopt;
    result.row(reduced.pivotColumns[i]) = reduced.rows.row(i).tail(Y.cols());
  }
  return result;
}

std::optional<Matrix> tryInverse(const Matrix& X) {
  if (X.rows() != X.cols()) return std::nullopt;
  return solve(X, identity(X.rows()));
}

Matrix inverse(const Matrix& X) {
  std::optional<Matrix> result = tryInverse(X);
  if (!result) throw std::domain_error("the matrix is singular");
  return std::move(*result);
}

RootFreeCholesky rootFreeCholesky(Matrix Z) {
  const Index s = Z.rows();
  RootFreeCholesky result{Matrix(s, s), Vector(s)};
  for (Index i = 0; i < s; ++i) {
    result.pivots(i) = Z(i, i);
    result.U.row(i) = Z.row(i) / result.pivots(i);
    Z -= multiply(Z.col(i), result.U.row(i));
  }
  return result;
}

}  // namespace peerstab
