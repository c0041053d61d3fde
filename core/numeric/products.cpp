#include "products.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

namespace peerstab {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;

using TwoDoubles = double __attribute__((vector_size(16)));

/// The sums of such a tile and their factors just fit into the registers of a processor.
constexpr Index tileRows = 4;
constexpr Index tileColumns = 2;
/// So many columns stay in the cache while the others pass by.
constexpr Index panel = 12 * tileRows;
/// A triangular matrix is taken in blocks, between which the work is a product.
constexpr Index blockWidth = 3 * tileRows;

TwoDoubles twoAt(const double* place) {
  TwoDoubles two;
  std::memcpy(&two, place, sizeof(two));
  return two;
}

struct TileRow {
  TwoDoubles left{};
  TwoDoubles right{};

  void add(TwoDoubles x, TwoDoubles y0, TwoDoubles y1) {
    left += x * y0;
    right += x * y1;
  }
};

/// The inner products of the columns from i and from j on. At an edge, the last column is taken again.
void fillTile(MatrixXd& result, const DoubleColumns& X, const DoubleColumns& Y, Index i, Index j) {
  const auto column = [](const DoubleColumns& M, Index k) {
    return M.data() + std::min(k, M.cols() - 1) * M.outerStride();
  };
  const std::array x{column(X, i), column(X, i + 1), column(X, i + 2), column(X, i + 3)};
  const std::array y{column(Y, j), column(Y, j + 1)};
  const Index even = X.rows() / 2 * 2;
  TileRow first, second, third, fourth;
  for (Index k = 0; k < even; k += 2) {
    const TwoDoubles y0 = twoAt(y[0] + k), y1 = twoAt(y[1] + k);
    first.add(twoAt(x[0] + k), y0, y1);
    second.add(twoAt(x[1] + k), y0, y1);
    third.add(twoAt(x[2] + k), y0, y1);
    fourth.add(twoAt(x[3] + k), y0, y1);
  }
  const std::array rows{first, second, third, fourth};
  for (Index a = 0; a < std::min(tileRows, X.cols() - i); ++a) {
    for (Index b = 0; b < std::min(tileColumns, Y.cols() - j); ++b) {
      const TwoDoubles sum = b == 0 ? rows[a].left : rows[a].right;
      result(i + a, j + b) = sum[0] + sum[1] + (even < X.rows() ? x[a][even] * y[b][even] : 0);
    }
  }
}

MatrixXd tiles(const DoubleColumns& X, const DoubleColumns& Y, bool onlyLower) {
  MatrixXd result(X.cols(), Y.cols());
  for (Index first = 0; first < X.cols(); first += panel) {
    const Index end = std::min(first + panel, X.cols());
    for (Index j = 0; j < Y.cols(); j += tileColumns) {
      for (Index i = onlyLower ? std::max(first, j) : first; i < end; i += tileRows)
        fillTile(result, X, Y, i, j);
    }
  }
  return result;
}

}  // namespace

double innerProduct(const double* x, const double* y, Index n) {
  TwoDoubles first{}, second{};
  Index k = 0;
  for (; k + 4 <= n; k += 4) {
    first += twoAt(x + k) * twoAt(y + k);
    second += twoAt(x + k + 2) * twoAt(y + k + 2);
  }
  double sum = (first[0] + first[1]) + (second[0] + second[1]);
  for (; k < n; ++k) sum += x[k] * y[k];
  return sum;
}

void addMultiple(double* sum, double factor, const double* x, Index n) {
  for (Index k = 0; k + 2 <= n; k += 2) {
    const TwoDoubles two = twoAt(sum + k) + factor * twoAt(x + k);
    std::memcpy(sum + k, &two, sizeof(two));
  }
  if (n % 2 == 1) sum[n - 1] += factor * x[n - 1];
}

void addMultiple(DoubleDouble* sum, DoubleDouble factor, const DoubleDouble* x, Index n) {
  const auto both = [](const DoubleDouble& a, const DoubleDouble& b) {
    return SumOfTwo(TwoDoubles{a.high(), b.high()}, TwoDoubles{a.low(), b.low()});
  };
  for (Index k = 0; k + 2 <= n; k += 2) {
    const auto two = both(sum[k], sum[k + 1]) + both(x[k], x[k + 1]) * both(factor, factor);
    sum[k] = {two.high()[0], two.low()[0]};
    sum[k + 1] = {two.high()[1], two.low()[1]};
  }
  if (n % 2 == 1) sum[n - 1] += x[n - 1] * factor;
}

MatrixXd innerProducts(const DoubleColumns& X, const DoubleColumns& Y) { return tiles(X, Y, false); }

MatrixXd symmetricInnerProducts(const DoubleColumns& X, const DoubleColumns& Y) {
  MatrixXd result = tiles(X, Y, true);
  for (Index j = 0; j < result.cols(); ++j) {
    for (Index i = 0; i < j; ++i) result(i, j) = result(j, i);
  }
  return result;
}

MatrixXd fastProduct(const DoubleColumns& X, const DoubleColumns& Y) {
  return innerProducts(MatrixXd(X.transpose()), Y);
}

std::optional<MatrixXd> upperCholesky(MatrixXd S) {
  const Index n = S.cols();
  for (Index first = 0; first < n; first += blockWidth) {
    const Index count = std::min(blockWidth, n - first);
    S.block(first, first, count, n - first) -=
        innerProducts(S.block(0, first, first, count), S.topRightCorner(first, n - first));
    for (Index i = first; i < first + count; ++i) {
      for (Index j = i; j < n; ++j) {
        const double rest = S(i, j) - innerProduct(&S(first, i), &S(first, j), i - first);
        if (j == i && !(rest > 0)) return std::nullopt;
        S(i, j) = j == i ? std::sqrt(rest) : rest / S(i, i);
      }
      S.col(i).tail(n - 1 - i).setZero();
    }
  }
  return S;
}

void divideByUpper(Eigen::Ref<MatrixXd> X, const MatrixXd& U) {
  // The columns that are finished, as rows.
  MatrixXd solved(X.cols(), X.rows());
  for (Index first = 0; first < X.cols(); first += blockWidth) {
    const Index count = std::min(blockWidth, X.cols() - first);
    X.middleCols(first, count) -= innerProducts(solved.topRows(first), U.block(0, first, first, count));
    for (Index j = first; j < first + count; ++j) {
      for (Index k = first; k < j; ++k) addMultiple(X.col(j).data(), -U(k, j), X.col(k).data(), X.rows());
      X.col(j) /= U(j, j);
      solved.row(j) = X.col(j).transpose();
    }
  }
}

}  // namespace peerstab
