// Roots of polynomials in floating point. Coefficients run from the constant term upwards.
#pragma once

#include <complex>
#include <vector>

#include "../exact/complex.hpp"
#include "../exact/polynomial.hpp"
#include "double_double.hpp"

namespace peerstab {

using ComplexDouble = std::complex<double>;

/// All roots, by Aberth's iteration. It starts from `roots` if that has the right size, as it has after a
/// call for a nearby polynomial. Leading coefficients that are zero lower the degree.
void findRoots(std::span<const ComplexDouble> coefficients, std::vector<ComplexDouble>& roots);

/// The roots of an exact polynomial, to double precision where they are well conditioned.
std::vector<ComplexDouble> approximateRoots(const Polynomial& p);

/// The roots of p.re + i·p.im: to about 30 digits where they are well conditioned, and else to few.
std::vector<Complex<DoubleDouble>> polishedRoots(const Complex<Polynomial>& p);

/// The roots of p.re + i·p.im, computed with `bits` binary places.
std::vector<Complex<Rational>> preciseRoots(const Complex<Polynomial>& p, long bits);

/// The entries times one power of two that brings the largest near 1.
std::vector<double> normalisedDoubles(std::span<const Number> entries);

}  // namespace peerstab
