// The matrices that belong to a set of nodes.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab {

bool areDistinct(const Vector& c);

/// V = (c_i^(j-1)).
Matrix vandermonde(const Vector& c);

/// Ẽ, with superdiagonal 1, 2, .., s-1: differentiation in the monomial basis.
Matrix nordsieckDifferentiation(Index s);

/// E = V Ẽ V^-1: differentiation of the polynomial through values at the distinct nodes c.
Matrix differentiation(const Vector& c);

/// Θ = exp(E): the same polynomial one step further on.
Matrix extrapolation(const Vector& c);

/// exp(E) for a nilpotent E.
Matrix exponential(const Matrix& E);

}  // namespace peerstab
