#include "residue_algebra.hpp"

#include <algorithm>

namespace peerstab::residues {
namespace {

/// row -= factor · other, over `count` entries.
void subtractMultiple(const PrimeField& field, Residue* row, Residue factor, const Residue* other,
                      size_t count) {
  for (size_t j = 0; j < count; ++j) row[j] = field.minus(row[j], field.times(factor, other[j]));
}

/// The first row from `top` on with a non-zero entry in the column; n if there is none.
size_t pivotRow(const Residues& X, size_t n, size_t top, size_t column) {
  while (top < n && X[top * n + column] == 0) ++top;
  return top;
}

void swapRows(Residues& X, size_t n, size_t i, size_t k) {
  std::swap_ranges(X.data() + i * n, X.data() + (i + 1) * n, X.data() + k * n);
}

void reduceToHessenberg(const PrimeField& field, Residues& X, size_t n) {
  for (size_t k = 1; k + 1 < n; ++k) {
    const size_t pivot = pivotRow(X, n, k, k - 1);
    if (pivot == n) continue;
    if (pivot != k) {
      swapRows(X, n, pivot, k);
      for (size_t i = 0; i < n; ++i) std::swap(X[i * n + pivot], X[i * n + k]);
    }
    const Residue inverse = field.inverse(X[k * n + k - 1]);
    for (size_t i = k + 1; i < n; ++i) {
      const Residue factor = field.times(X[i * n + k - 1], inverse);
      if (factor == 0) continue;
      subtractMultiple(field, &X[i * n + k - 1], factor, &X[k * n + k - 1], n - k + 1);
      for (size_t j = 0; j < n; ++j)
        X[j * n + k] = field.plus(X[j * n + k], field.times(factor, X[j * n + i]));
    }
  }
}

/// factor · det(λI - X) for an upper Hessenberg X. Row k of `minors` is that of the leading k by k block.
Residues hessenbergPolynomial(const PrimeField& field, const Residues& X, size_t n, Residue factor) {
  Residues minors((n + 1) * (n + 1));
  minors[0] = factor;
  for (size_t k = 1; k <= n; ++k) {
    Residue* minor = &minors[k * (n + 1)];
    std::copy_n(minor - (n + 1), k, minor + 1);
    Residue subdiagonals = field.one();
    for (size_t i = k; i-- > 0;) {
      subtractMultiple(field, minor, field.times(subdiagonals, X[i * n + k - 1]), &minors[i * (n + 1)],
                       i + 1);
      if (i > 0) subdiagonals = field.times(subdiagonals, X[i * n + i - 1]);
    }
  }
  return {minors.data() + n * (n + 1), minors.data() + minors.size()};
}

}  // namespace

Residue determinant(const PrimeField& field, Residues X, size_t n) {
  Residue result = field.one();
  for (size_t k = 0; k < n; ++k) {
    const size_t pivot = pivotRow(X, n, k, k);
    if (pivot == n) return 0;
    if (pivot != k) {
      swapRows(X, n, pivot, k);
      result = field.negative(result);
    }
    result = field.times(result, X[k * n + k]);
    const Residue inverse = field.inverse(X[k * n + k]);
    for (size_t i = k + 1; i < n; ++i) {
      if (X[i * n + k] == 0) continue;
      subtractMultiple(field, &X[i * n + k], field.times(X[i * n + k], inverse), &X[k * n + k], n - k);
    }
  }
  return result;
}

std::optional<Residues> pencilDeterminant(const PrimeField& field, Residues L, Residues R, size_t n) {
  // Gauss-Jordan elimination turns R into L^-1 R.
  Residue leading = field.one();
  for (size_t k = 0; k < n; ++k) {
    const size_t pivot = pivotRow(L, n, k, k);
    if (pivot == n) return std::nullopt;
    if (pivot != k) {
      swapRows(L, n, pivot, k);
      swapRows(R, n, pivot, k);
      leading = field.negative(leading);
    }
    leading = field.times(leading, L[k * n + k]);
    const Residue inverse = field.inverse(L[k * n + k]);
    for (size_t j = k; j < n; ++j) L[k * n + j] = field.times(L[k * n + j], inverse);
    for (size_t j = 0; j < n; ++j) R[k * n + j] = field.times(R[k * n + j], inverse);
    for (size_t i = 0; i < n; ++i) {
      const Residue factor = L[i * n + k];
      if (i == k || factor == 0) continue;
      subtractMultiple(field, &L[i * n + k], factor, &L[k * n + k], n - k);
      subtractMultiple(field, &R[i * n], factor, &R[k * n], n);
    }
  }
  reduceToHessenberg(field, R, n);
  return hessenbergPolynomial(field, R, n, leading);
}

Residue evaluate(const PrimeField& field, std::span<const Residue> p, Residue x) {
  Residue sum = 0;
  for (size_t k = p.size(); k-- > 0;) sum = field.plus(field.times(sum, x), p[k]);
  return sum;
}

size_t gcdDegree(const PrimeField& field, Residues p, Residues q) {
  return gcd(field, std::move(p), std::move(q)).size() - 1;
}

Residues gcd(const PrimeField& field, Residues p, Residues q) {
  while (true) {
    while (!q.empty() && q.back() == 0) q.pop_back();
    if (q.empty()) return p;
    const Residue inverse = field.inverse(q.back());
    for (; p.size() >= q.size(); p.pop_back()) {
      subtractMultiple(field, &p[p.size() - q.size()], field.times(p.back(), inverse), q.data(), q.size());
    }
    std::swap(p, q);
  }
}

Residue subresultant(const PrimeField& field, const Residues& p, const Residues& q, size_t j) {
  const size_t rowsOfP = q.size() - 1 - j;
  const size_t n = rowsOfP + p.size() - 1 - j;
  Residues sylvester(n * n);
  for (size_t i = 0; i < n; ++i) {
    const Residues& source = i < rowsOfP ? p : q;
    const size_t shift = i < rowsOfP ? i : i - rowsOfP;
    std::copy_n(source.rbegin(), std::min(source.size(), n - shift), &sylvester[i * n + shift]);
  }
  return determinant(field, std::move(sylvester), n);
}

Fraction resultant(const PrimeField& field, const Residues& p, const Residues& q) {
  // For degree n and δ = f_0 g_n - f_n g_0:  Res(f, g) = -δ^(2-n) Res(g_n f - f_n g, (f_0 g - g_0 f)/x).
  thread_local Residues f;
  thread_local Residues g;
  f = p;
  g = q;
  Fraction result{field.one(), field.one()};
  Residue deltas = field.one();
  for (size_t n = p.size() - 1; n > 0; --n) {
    const Residue f0 = f[0], fn = f[n], g0 = g[0], gn = g[n];
    const Residue delta = field.cross(f0, gn, fn, g0);
    result.numerator = field.negative(result.numerator);
    if (n == 1) return {field.times(result.numerator, delta), result.denominator};
    if (delta == 0) return {subresultant(field, p, q, 0), field.one()};
    if (n > 2) {
      deltas = field.times(deltas, delta);
      result.denominator = field.times(result.denominator, deltas);
    }
    for (size_t k = 0; k < n; ++k) {
      f[k] = field.cross(gn, f[k], fn, g[k]);
      g[k] = field.cross(f0, g[k + 1], g0, f[k + 1]);
    }
  }
  return result;
}

Residues quotients(const PrimeField& field, const std::vector<Fraction>& fractions) {
  Residues result(fractions.size());
  Residue product = field.one();
  for (size_t k = 0; k < fractions.size(); ++k) {
    result[k] = field.times(product, fractions[k].numerator);
    product = field.times(product, fractions[k].denominator);
  }
  Residue inverse = field.inverse(product);
  for (size_t k = fractions.size(); k-- > 0;) {
    result[k] = field.times(result[k], inverse);
    inverse = field.times(inverse, fractions[k].denominator);
  }
  return result;
}

Interpolation::Interpolation(const PrimeField& field, std::vector<std::uint32_t> points, bool squared)
    : field_(field), points_(std::move(points)), squared_(squared) {
  std::vector<Fraction> reciprocals{{0, field.one()}};
  for (std::uint32_t k = 1; k <= (squared ? 2 : 1) * points_.back(); ++k) {
    reciprocals.push_back({field.one(), field.from(k)});
  }
  inverses_ = quotients(field, reciprocals);
}

// Newton's divided differences, then Horner's scheme to multiply them out.
Residues Interpolation::operator()(Residues values) const {
  const PrimeField field = field_;
  const size_t n = values.size();
  for (size_t level = 1; level < n; ++level) {
    for (size_t k = n - 1; k >= level; --k) {
      Residue inverse = inverses_[points_[k] - points_[k - level]];
      if (squared_) inverse = field.times(inverse, inverses_[points_[k] + points_[k - level]]);
      values[k] = field.times(field.minus(values[k], values[k - 1]), inverse);
    }
  }
  for (size_t k = n - 1; k-- > 0;) {
    const Residue x = field.from(points_[k]);
    subtractMultiple(field, &values[k], squared_ ? field.times(x, x) : x, &values[k + 1], n - 1 - k);
  }
  return values;
}

}  // namespace peerstab::residues
