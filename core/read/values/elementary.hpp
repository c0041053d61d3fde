// Roots, powers and the elementary functions: exact where the result lies in the exact field, else to 70
// digits.
#pragma once

#include "scalar.hpp"

namespace peerstab::reader {

/// Counts the roots of x against the limit on independent square roots.
void joinField(Context& context, const Number& x);

Scalar pi();
Scalar squareRoot(Context& context, const Scalar& x);

/// The real n-th root, which is negative for a negative x and an odd n.
Scalar realRoot(Context& context, const Scalar& x, int n);
Scalar raise(Context& context, const Scalar& x, const Scalar& exponent);

Scalar cosine(Context& context, const Scalar& x);
Scalar sine(Context& context, const Scalar& x);
Scalar arcTangent(Context& context, const Scalar& x);
Scalar arcCosine(Context& context, const Scalar& x);
Scalar exponentialOf(Context& context, const Scalar& x);
Scalar logarithm(Context& context, const Scalar& x);

}  // namespace peerstab::reader
