// The matrices that belong to a set of nodes.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab {

bool areDistinct(const Vector& c);

/// c + offset, by component.
Vector shifted(const Vector& c, const Number& offset);

/// As columns, the samples of 1, t, .., t^(count-1) at the nodes, and those of their derivatives.
Matrix powers(const Vector& c, Index count);
Matrix powerSlopes(const Vector& c, Index count);

/// V = (c_i^(j-1)).
Matrix vandermonde(const Vector& c);

/// V^-1. Throws std::domain_error unless the nodes are distinct.
Matrix inverseVandermonde(const Vector& c);

/// Ẽ, with superdiagonal 1, 2, .., s-1: differentiation in the monomial basis.
Matrix nordsieckDifferentiation(Index s);

/// E = V Ẽ V^-1: differentiation of the polynomial through values at the distinct nodes c.
Matrix differentiation(const Vector& c);

/// Θ = exp(E): the same polynomial one step further on.
Matrix extrapolation(const Vector& c);

/// exp(E) for a nilpotent E.
Matrix exponential(const Matrix& E);

}  // namespace peerstab
