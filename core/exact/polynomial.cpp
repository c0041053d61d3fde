#include "polynomial.hpp"

#include <algorithm>
#include <stdexcept>

#include "residue_algebra.hpp"

namespace peerstab {
namespace {

/// At least the degree of gcd(p, q): a common factor survives modulo a prime that keeps their degrees.
size_t gcdDegreeModuloAPrime(const Polynomial& p, const Polynomial& q) {
  std::vector<Number> both = p.coefficients();
  both.insert(both.end(), q.coefficients().begin(), q.coefficients().end());
  const auto degreeOfGcd = [&](const PrimeField& field, const Residues& images) -> std::optional<Residues> {
    const auto middle = images.begin() + p.degree() + 1;
    if (middle[-1] == 0 || images.back() == 0) return std::nullopt;
    return Residues{
        static_cast<Residue>(residues::gcdDegree(field, {images.begin(), middle}, {middle, images.end()}))};
  };
  return evaluateModuloOnePrime(both, degreeOfGcd).front();
}

/// A multiple with coprime integer coefficients and a rational leading one, which keeps Euclid's numbers
/// short.
Polynomial normalised(const Polynomial& p) {
  return p.isZero() || p.leading().isRational() ? primitive(p) : primitive(p.leading().inverse() * p);
}

/// The gcd from its images modulo primes, where Euclid's remainders would grow long. Nothing rests on the
/// primes: a common divisor is the greatest if its degree is `degree`, which is an upper bound.
std::optional<Polynomial> modularGcd(const Polynomial& p, const Polynomial& q, size_t degree) {
  std::vector<Number> both = p.coefficients();
  both.insert(both.end(), q.coefficients().begin(), q.coefficients().end());
  Integer sum = 0;
  for (const Number& x : p.coefficients()) sum += height(x);
  // This power of 2 clears the halves in algebraic integers such as (1 + √5)/2.
  constexpr unsigned halves = 10;
  const auto image = [&](const PrimeField& field, const Residues& images) -> std::optional<Residues> {
    const auto middle = images.begin() + p.degree() + 1;
    if (middle[-1] == 0 || images.back() == 0) return std::nullopt;
    Residues divisor = residues::gcd(field, {images.begin(), middle}, {middle, images.end()});
    if (divisor.size() > degree + 1) return std::nullopt;
    const Residue leading = field.times(middle[-1], field.from(1U << halves));
    const Residue factor = field.times(leading, field.inverse(divisor.back()));
    for (Residue& x : divisor) x = field.times(x, factor);
    divisor.resize(degree + 1);
    return divisor;
  };
  // Mignotte's bound.
  const long bits = bitLength(sum) + static_cast<long>(degree + halves) + 1;
  const Polynomial candidate = normalised(Polynomial(evaluateModularly(both, bits, image)));
  const bool divides = candidate.degree() == static_cast<int>(degree) &&
                       divide(p, candidate).remainder.isZero() && divide(q, candidate).remainder.isZero();
  return divides ? std::optional(candidate) : std::nullopt;
}

/// The remainder of p by q up to a constant factor, without fractions.
Polynomial pseudoRemainder(const Polynomial& p, const Polynomial& q) {
  std::vector<Number> rest = p.coefficients();
  for (; std::ssize(rest) > q.degree(); rest.pop_back()) {
    checkpoint();
    const Number factor = -rest.back();
    if (factor.isZero()) continue;
    for (Number& x : rest) x *= q.leading();
    for (int k = 0; k < q.degree(); ++k) rest[rest.size() - 1 - q.degree() + k].addProduct(factor, q[k]);
  }
  return Polynomial(std::move(rest));
}

}  // namespace

Polynomial::Polynomial(std::vector<Number> coefficients) : coefficients_(std::move(coefficients)) {
  while (!coefficients_.empty() && coefficients_.back().isZero()) coefficients_.pop_back();
}

const Number& Polynomial::operator[](int k) const {
  static const Number zero;
  return k < 0 || k > degree() ? zero : coefficients_[k];
}

Number Polynomial::operator()(const Number& x) const {
  Number sum;
  for (int k = degree(); k >= 0; --k) sum = sum * x + coefficients_[k];
  return sum;
}

Matrix Polynomial::at(const Matrix& X) const {
  Matrix sum = zeros(X.rows(), X.rows());
  for (int k = degree(); k >= 0; --k) {
    sum = multiply(sum, X);
    for (Index i = 0; i < X.rows(); ++i) sum(i, i) += coefficients_[k];
  }
  return sum;
}

Polynomial operator+(const Polynomial& p, const Polynomial& q) {
  std::vector<Number> sum;
  for (int k = 0; k <= std::max(p.degree(), q.degree()); ++k) sum.push_back(p[k] + q[k]);
  return Polynomial(std::move(sum));
}

Polynomial operator-(const Polynomial& p, const Polynomial& q) { return p + Number(-1) * q; }

Polynomial operator*(const Polynomial& p, const Polynomial& q) {
  std::vector<Number> product(p.coefficients().size() + q.coefficients().size());
  for (int j = 0; j <= p.degree(); ++j) {
    if (q.degree() > 16) checkpoint();
    for (int k = 0; k <= q.degree(); ++k) product[j + k].addProduct(p[j], q[k]);
  }
  return Polynomial(std::move(product));
}

Polynomial operator*(const Number& factor, const Polynomial& p) {
  std::vector<Number> product = p.coefficients();
  for (Number& x : product) x *= factor;
  return Polynomial(std::move(product));
}

Polynomial derivative(const Polynomial& p) {
  std::vector<Number> result;
  for (int k = 1; k <= p.degree(); ++k) result.push_back(k * p[k]);
  return Polynomial(std::move(result));
}

Polynomial reversed(const Polynomial& p) {
  return Polynomial({p.coefficients().rbegin(), p.coefficients().rend()});
}

Polynomial primitive(const Polynomial& p) {
  std::vector<Number> result = p.coefficients();
  clearDenominators(result);
  removeContent(result);
  return Polynomial(std::move(result));
}

Division divide(const Polynomial& p, const Polynomial& divisor) {
  const Number inverse = divisor.leading().inverse();
  std::vector<Number> rest = p.coefficients();
  std::vector<Number> quotient(std::max(0, p.degree() - divisor.degree() + 1));
  for (size_t k = quotient.size(); k-- > 0; rest.pop_back()) {
    if (divisor.degree() > 8) checkpoint();
    quotient[k] = rest.back() * inverse;
    const Number factor = -quotient[k];
    for (int j = 0; j < divisor.degree(); ++j) rest[k + j].addProduct(factor, divisor[j]);
  }
  return {Polynomial(std::move(quotient)), Polynomial(std::move(rest))};
}

Polynomial gcd(const Polynomial& p, const Polynomial& q) {
  if (q.isZero()) return p;
  if (p.isZero()) return q;
  Polynomial a = primitive(p);
  Polynomial b = primitive(q);
  const size_t degree = gcdDegreeModuloAPrime(a, b);
  if (degree == 0) return Polynomial({1});
  const bool takesManySteps = std::min(a.degree(), b.degree()) > static_cast<int>(degree) + 4;
  if (auto divisor = takesManySteps ? modularGcd(a, b, degree) : std::nullopt) return std::move(*divisor);
  for (b = normalised(b); !b.isZero();) a = std::exchange(b, normalised(pseudoRemainder(a, b)));
  return a;
}

void removeCommonFactor(std::vector<Polynomial>& polynomials) {
  Polynomial common = polynomials.back();
  for (size_t k = 0; k + 1 < polynomials.size() && common.degree() > 0; ++k)
    common = gcd(common, polynomials[k]);
  std::vector<Number> all;
  for (Polynomial& p : polynomials) {
    if (common.degree() > 0) p = divide(p, normalised(common)).quotient;
    all.insert(all.end(), p.coefficients().begin(), p.coefficients().end());
  }
  clearDenominators(all);
  removeContent(all);
  auto next = all.begin();
  for (Polynomial& p : polynomials) {
    const auto first = std::exchange(next, next + p.degree() + 1);
    p = Polynomial({first, next});
  }
}

Polynomial squareFreePart(const Polynomial& p) {
  if (p.degree() < 2) return p;
  const Polynomial repeated = gcd(p, derivative(p));
  return repeated.degree() == 0 ? p : primitive(divide(p, repeated).quotient);
}

Polynomial characteristicPolynomial(const Matrix& X) {
  if (X.rows() != X.cols())
    throw std::invalid_argument("the characteristic polynomial needs a square matrix");
  // Row i of xI - X, times its denominator d_i, is stored as d_i followed by the row of d_i X.
  const size_t n = X.rows();
  std::vector<Number> rows;
  long bits = 0;
  for (Index i = 0; i < X.rows(); ++i) {
    rows.emplace_back(1);
    for (Index j = 0; j < X.cols(); ++j) rows.push_back(X(i, j));
    const std::span<Number> row = std::span(rows).last(n + 1);
    clearDenominators(row);
    Integer sum = 0;
    for (const Number& x : row) sum += height(x);
    bits += bitLength(sum);
  }
  const Polynomial multiple(
      evaluateModularly(rows, bits + 1, [n](const PrimeField& field, const Residues& images) {
        Residues L(n * n);
        Residues R(n * n);
        for (size_t i = 0; i < n; ++i) {
          L[i * n + i] = images[i * (n + 1)];
          std::copy_n(&images[i * (n + 1) + 1], n, &R[i * n]);
        }
        return residues::pencilDeterminant(field, std::move(L), std::move(R), n);
      }));
  return multiple.leading().inverse() * multiple;
}

}  // namespace peerstab
