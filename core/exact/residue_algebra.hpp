// Matrices and polynomials modulo a prime. Matrices are square and stored by rows; polynomials list their
// coefficients from the constant term upwards.
#pragma once

#include "modular.hpp"

namespace peerstab::residues {

Residue determinant(const PrimeField& field, Residues X, size_t n);

/// det(λL - R), or nothing if L is singular.
std::optional<Residues> pencilDeterminant(const PrimeField& field, Residues L, Residues R, size_t n);

Residue evaluate(const PrimeField& field, std::span<const Residue> p, Residue x);

/// The degree of the greatest common divisor of two polynomials that are not zero.
size_t gcdDegree(const PrimeField& field, Residues p, Residues q);

/// That divisor itself, up to a constant factor.
Residues gcd(const PrimeField& field, Residues p, Residues q);

/// The j-th principal subresultant coefficient, for the formal degrees; j = 0 gives the resultant.
Residue subresultant(const PrimeField& field, const Residues& p, const Residues& q, size_t j);

/// subresultant(p, q, 0) for equal formal degrees, in quadratic time, as a fraction.
struct Fraction {
  Residue numerator;
  Residue denominator;
};
Fraction resultant(const PrimeField& field, const Residues& p, const Residues& q);

/// The fractions' values, with one inversion for all of them.
Residues quotients(const PrimeField& field, const std::vector<Fraction>& fractions);

/// Interpolation at increasing small integers x, or at their squares.
class Interpolation {
 public:
  Interpolation(const PrimeField& field, std::vector<std::uint32_t> points, bool squared);
  Residues operator()(Residues values) const;

 private:
  const PrimeField& field_;
  std::vector<std::uint32_t> points_;
  bool squared_;
  Residues inverses_;
};

}  // namespace peerstab::residues
