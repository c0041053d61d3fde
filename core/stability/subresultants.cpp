#include "subresultants.hpp"

#include <numeric>

#include "../exact/residue_algebra.hpp"

namespace peerstab {

Subresultants::Subresultants(const StabilityPolynomial& p, Complex<Integer> direction)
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

Polynomial Subresultants::resultantInSquares() const {
  const auto image = [this](const PrimeField& field, const Residues& inputs) -> std::optional<Residues> {
    const Residue one = field.one();
    Residues inSquares =
        interpolated(field, inputs, {one, field.negative(one)}, Partner::Reflection, 0, true);
    for (size_t k = 1; k < inSquares.size(); k += 2) inSquares[k] = field.negative(inSquares[k]);
    return inSquares;
  };
  return Polynomial(evaluateModularly(inputs_, 2 * n_ * rowBits_, image));
}

Complex<Polynomial> Subresultants::coefficient(Partner partner, int j) const {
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

Residues Subresultants::interpolated(const PrimeField& field, const Residues& inputs, Direction direction,
                                     Partner partner, size_t j, bool even) const {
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

Polynomial jumpsOfCommonFactor(const Subresultants& subresultants, Partner partner, int first, int last) {
  for (int j = first; j <= last; ++j) {
    const Complex<Polynomial> coefficient = subresultants.coefficient(partner, j);
    Polynomial zeros = gcd(coefficient.re, coefficient.im);
    if (!zeros.isZero()) return zeros;
  }
  return Polynomial({1});
}

}  // namespace peerstab
