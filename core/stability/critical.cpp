#include "critical.hpp"

#include <numeric>

#include "../exact/residue_algebra.hpp"
#include "poles.hpp"

namespace peerstab {
namespace {

/// The polynomial in λ that p is paired with in a subresultant.
enum class Partner {
  /// λ^n p(1/λ, conj z). It shares with p every root on the unit circle.
  Reflection,
  /// ∂p/∂λ. It shares with p every multiple root.
  Derivative
};

/// The subresultants of p(·, z) and a partner as polynomials along a ray, by interpolation modulo primes.
class Subresultants {
 public:
  Subresultants(const StabilityPolynomial& p, Complex<Integer> direction)
      : n_(p.degree()), width_(p.degreeInZ() + 1), direction_(std::move(direction)) {
    // For |t| = 1, Hadamard's inequality bounds each row of a Sylvester matrix, and Cauchy's estimate then
    // bounds the coefficients in t.
    const Integer length = abs(direction_.re) + abs(direction_.im);
    Integer squares = 0;
    for (int j = 0; j <= p.degree(); ++j) {
      Integer bound = 0;
      for (int k = p.degreeInZ(); k >= 0; --k) bound = bound * length + height(p[j][k]);
      squares += bound * bound;
      for (int k = 0; k <= p.degreeInZ(); ++k) inputs_.push_back(p[j][k]);
    }
    rowBits_ = (bitLength(squares) + 1) / 2;
    inputs_.insert(inputs_.end(), {direction_.re, direction_.im});
  }

  /// The resultant with the reflection on the imaginary axis. It is even in z, and z² = -y².
  Polynomial resultantInSquares() const {
    const auto image = [this](const PrimeField& field, const Residues& inputs) -> std::optional<Residues> {
      const Residue one = field.one();
      Residues inSquares =
          interpolated(field, inputs, {one, field.negative(one)}, Partner::Reflection, 0, true);
      for (size_t k = 1; k < inSquares.size(); k += 2) inSquares[k] = field.negative(inSquares[k]);
      return inSquares;
    };
    return Polynomial(evaluateModularly(inputs_, 2 * n_ * rowBits_, image));
  }

  /// The j-th principal subresultant coefficient at z = t · direction, for real t.
  Complex<Polynomial> coefficient(Partner partner, int j) const {
    const auto image = [&](const PrimeField& field, const Residues& inputs) -> std::optional<Residues> {
      const Residue i = field.imaginaryUnit();
      const Residue re = inputs[inputs.size() - 2];
      const Residue im = field.times(i, inputs.back());
      const Direction direction{field.plus(re, im), field.minus(re, im)};
      Residues parts = interpolated(field, inputs, direction, partner, j, false);
      const size_t count = parts.size();
      parts.resize(2 * count);
      // Conjugation swaps p and its reflection up to reversal, which keeps their resultant: it is real.
      if (partner == Partner::Reflection && j == 0) return parts;
      const Residues conjugate =
          interpolated(field, inputs, {direction.conjugate, direction.value}, partner, j, false);
      for (size_t k = 0; k < count; ++k) {
        parts[count + k] = field.times(i, field.minus(conjugate[k], parts[k]));
        parts[k] = field.plus(parts[k], conjugate[k]);
      }
      return parts;
    };
    const long derivativeBits = partner == Partner::Derivative ? bitLength(Integer(n_)) : 0;
    const std::vector<Number> parts =
        evaluateModularly(inputs_, 2 * (n_ - j) * (rowBits_ + derivativeBits) + 1, image);
    const auto middle = parts.begin() + std::ssize(parts) / 2;
    return {Polynomial({parts.begin(), middle}), Polynomial({middle, parts.end()})};
  }

 private:
  struct Direction {
    Residue value;
    Residue conjugate;
  };

  Residues interpolated(const PrimeField& field, const Residues& inputs, Direction direction, Partner partner,
                        size_t j, bool even) const {
    const size_t n = n_;
    std::vector<std::uint32_t> points((even ? 1 : 2) * (n - j) * (width_ - 1) + 1);
    std::iota(points.begin(), points.end(), 0);
    Residues p(n + 1);
    Residues q(partner == Partner::Reflection ? n + 1 : n);
    std::vector<residues::Fraction> values;
    values.reserve(points.size());
    for (const std::uint32_t point : points) {
      const Residue z = field.times(field.from(point), direction.value);
      const Residue conjugate = field.times(field.from(point), direction.conjugate);
      for (size_t k = 0; k <= n; ++k) {
        const std::span<const Residue> inZ(&inputs[k * width_], width_);
        p[k] = residues::evaluate(field, inZ, z);
        if (partner == Partner::Reflection) {
          q[n - k] = residues::evaluate(field, inZ, conjugate);
        } else if (k > 0) {
          q[k - 1] = field.times(field.from(k), p[k]);
        }
      }
      const bool quick = partner == Partner::Reflection && j == 0;
      if (!quick && n > 8) checkpoint();
      values.push_back(quick ? residues::resultant(field, p, q)
                             : residues::Fraction{residues::subresultant(field, p, q, j), field.one()});
    }
    return residues::Interpolation(field, std::move(points), even)(residues::quotients(field, values));
  }

  long n_;
  size_t width_;
  Complex<Integer> direction_;
  std::vector<Number> inputs_;
  long rowBits_ = 0;
};

/// Its real roots are where p and its partner share more roots than they do everywhere else.
Polynomial jumpsOfCommonFactor(const Subresultants& subresultants, Partner partner, int first, int last) {
  for (int j = first; j <= last; ++j) {
    const Complex<Polynomial> coefficient = subresultants.coefficient(partner, j);
    Polynomial zeros = gcd(coefficient.re, coefficient.im);
    if (!zeros.isZero()) return zeros;
  }
  return Polynomial({1});
}

/// For a vanishing resultant: p and its reflection have a common factor, whose roots can leave the circle
/// only where two of them meet.
Polynomial degenerateCriticalPolynomial(const Subresultants& subresultants, int n) {
  return jumpsOfCommonFactor(subresultants, Partner::Reflection, 1, n - 1) *
         jumpsOfCommonFactor(subresultants, Partner::Derivative, 0, n - 2);
}

/// A polynomial in y², not zero, that vanishes wherever q ≠ 0 vanishes together with q(-y).
Polynomial inSquares(const Polynomial& q) {
  std::vector<Number> even;
  std::vector<Number> odd;
  for (int k = 0; k <= q.degree(); ++k) (k % 2 == 0 ? even : odd).push_back(q[k]);
  return gcd(Polynomial(std::move(even)), Polynomial(std::move(odd)));
}

}  // namespace

Polynomial criticalPolynomial(const StabilityPolynomial& p, const Complex<Integer>& direction) {
  const Subresultants subresultants(p, direction);
  const Polynomial resultant = subresultants.coefficient(Partner::Reflection, 0).re;
  return polesOnRay(p, direction) *
         (resultant.isZero() ? degenerateCriticalPolynomial(subresultants, p.degree()) : resultant);
}

Polynomial criticalPolynomialOfAxis(const StabilityPolynomial& p) {
  // The method is real, so poles and critical points come in pairs ±y.
  const Complex<Integer> up{0, 1};
  const Subresultants subresultants(p, up);
  const Polynomial resultant = subresultants.resultantInSquares();
  return inSquares(polesOnRay(p, up)) *
         (resultant.isZero() ? inSquares(degenerateCriticalPolynomial(subresultants, p.degree()))
                             : resultant);
}

}  // namespace peerstab
