// On an interval, a polynomial lies in the convex hull of its Bernstein coefficients.
#pragma once

#include "matrix.hpp"

namespace peerstab {

/// A positive multiple, with integer entries, of the matrix that takes the coefficients of a polynomial of
/// this degree to its Bernstein coefficients between `from` and `to`. The first and last are the values
/// there.
Matrix toBernstein(int degree, const Rational& from, const Rational& to);

}  // namespace peerstab
