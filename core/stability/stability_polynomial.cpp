#include "stability_polynomial.hpp"

#include <algorithm>

#include "../exact/residue_algebra.hpp"

namespace peerstab {
namespace {

/// The pencil with each row made integral. Row i is stored as its factor d_i, then d_i times that row of G,
/// B and A. By Leibniz's formula, the coefficients of the determinant are below 2^bits.
struct IntegralPencil {
  std::vector<Number> rows;
  long bits = 0;

  IntegralPencil(const Matrix& G, const Matrix& B, const Matrix& A) {
    const size_t s = G.rows();
    rows.reserve(s * (3 * s + 1));
    for (Index i = 0; i < G.rows(); ++i) {
      rows.emplace_back(1);
      for (const Matrix* X : {&G, &B, &A}) {
        for (Index j = 0; j < G.cols(); ++j) rows.push_back((*X)(i, j));
      }
      const std::span<Number> row = std::span(rows).last(3 * s + 1);
      checkpoint();
      clearDenominators(row);
      Integer sum = 0;
      for (const Number& x : row) sum += height(x);
      bits += bitLength(sum);
    }
  }
};

/// The coefficient of λ^j z^k at index j(s+1) + k, by interpolation in z.
std::optional<Residues> pencilImage(const PrimeField& field, const Residues& rows, size_t s) {
  const size_t width = 3 * s + 1;
  for (size_t i = 0; i < s; ++i) {
    if (rows[i * width] == 0) return std::nullopt;
  }
  std::vector<std::uint32_t> points;
  std::vector<Residues> values(s + 1);
  // The left matrix is regular at z = 0, so it is singular at s points at most.
  for (std::uint32_t point = 0; points.size() <= s; ++point) {
    const Residue z = field.from(point);
    Residues L(s * s);
    Residues R(s * s);
    for (size_t i = 0; i < s; ++i) {
      const Residue* row = &rows[i * width];
      for (size_t j = 0; j < s; ++j) {
        L[i * s + j] = field.minus(i == j ? row[0] : 0, field.times(z, row[1 + j]));
        R[i * s + j] = field.plus(row[1 + s + j], field.times(z, row[1 + 2 * s + j]));
      }
    }
    const std::optional<Residues> inLambda =
        residues::pencilDeterminant(field, std::move(L), std::move(R), s);
    if (!inLambda) continue;
    points.push_back(point);
    for (size_t j = 0; j <= s; ++j) values[j].push_back((*inLambda)[j]);
  }
  const residues::Interpolation interpolate(field, std::move(points), false);
  Residues result;
  for (Residues& column : values) {
    const Residues inZ = interpolate(std::move(column));
    result.insert(result.end(), inZ.begin(), inZ.end());
  }
  return result;
}

/// The integers (dz)^k d^(degree-k) for k = 0..degree, where d is the denominator of z.
std::vector<Complex<Number>> homogeneousPowers(const Complex<Rational>& z, int degree) {
  const Integer d = commonMultiple(denominator(z.re), denominator(z.im));
  const Complex<Integer> base{numerator(z.re * d), numerator(z.im * d)};
  std::vector<Complex<Number>> powers;
  Complex<Integer> rising{1, 0};
  for (int k = 0; k <= degree; ++k, rising = rising * base) {
    const Integer falling = pow(d, degree - k);
    powers.push_back({rising.re * falling, rising.im * falling});
  }
  return powers;
}

Complex<Number> combination(const Polynomial& q, const std::vector<Complex<Number>>& powers) {
  Complex<Number> sum;
  for (int k = 0; k <= q.degree(); ++k) {
    sum.re.addProduct(q[k], powers[k].re);
    sum.im.addProduct(q[k], powers[k].im);
  }
  return sum;
}

}  // namespace

StabilityPolynomial::StabilityPolynomial(const Method& method) {
  // A matrix B that follows from the nodes has its denominators by columns.
  const IntegralPencil byRows(method.G, method.B, method.A);
  const IntegralPencil byColumns(method.G.transpose(), method.B.transpose(), method.A.transpose());
  const IntegralPencil& pencil = byColumns.bits < byRows.bits ? byColumns : byRows;
  const size_t s = method.stages();
  std::vector<Number> all = evaluateModularly(
      pencil.rows, pencil.bits,
      [s](const PrimeField& field, const Residues& rows) { return pencilImage(field, rows, s); });
  removeContent(all);
  for (size_t j = 0; j <= s; ++j) {
    Polynomial inZ({all.data() + j * (s + 1), all.data() + (j + 1) * (s + 1)});
    degreeInZ_ = std::max(degreeInZ_, inZ.degree());
    if (!coefficients_.empty() || !inZ.isZero()) coefficients_.push_back(std::move(inZ));
  }
}

StabilityPolynomial::StabilityPolynomial(std::vector<Polynomial> coefficients)
    : coefficients_(std::move(coefficients)) {
  for (const Polynomial& inZ : coefficients_) degreeInZ_ = std::max(degreeInZ_, inZ.degree());
}

Complex<Polynomial> StabilityPolynomial::at(const Complex<Rational>& z) const {
  const std::vector<Complex<Number>> powers = homogeneousPowers(z, degreeInZ_);
  std::vector<Number> re;
  std::vector<Number> im;
  for (const Polynomial& coefficient : coefficients_) {
    Complex<Number> value = combination(coefficient, powers);
    re.push_back(std::move(value.re));
    im.push_back(std::move(value.im));
  }
  return {Polynomial(std::move(re)), Polynomial(std::move(im))};
}

std::optional<RootLocation> StabilityPolynomial::locateEigenvalues(const Complex<Rational>& z) const {
  const Complex<Polynomial> p = at(z);
  if (std::max(p.re.degree(), p.im.degree()) < degree()) return std::nullopt;
  return locateRoots(p.re, p.im);
}

StabilityPolynomial StabilityPolynomial::withEigenvaluesOver(const Rational& radius) const {
  StabilityPolynomial result = *this;
  for (int j = 0; j <= degree(); ++j) {
    const Number factor = pow(numerator(radius), j) * pow(denominator(radius), degree() - j);
    result.coefficients_[j] = factor * coefficients_[j];
  }
  return result;
}

StabilityPolynomial StabilityPolynomial::withoutCommonFactor() const {
  StabilityPolynomial result = *this;
  removeCommonFactor(result.coefficients_);
  result.degreeInZ_ -= leading().degree() - result.leading().degree();
  return result;
}

Complex<Number> valueAt(const Polynomial& q, const Complex<Rational>& z) {
  const std::vector<Complex<Number>> powers = homogeneousPowers(z, std::max(0, q.degree()));
  const Complex<Number> sum = combination(q, powers);
  return {sum.re / powers[0].re, sum.im / powers[0].re};
}

}  // namespace peerstab
