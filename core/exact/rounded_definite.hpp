// A shortcut for matrices of long numbers. Elimination multiplies their length by the size of the matrix,
// whereas a rounded copy, lowered by a bound on its error, proves definiteness just as well.
#pragma once

#include <functional>

#include "semidefinite.hpp"

namespace peerstab {

/// What classify(S) returns. For long numbers it asks for a guess at the kernel, by default none. If S is
/// semidefinite and those columns span its kernel, the pivots are left empty. A wrong guess costs only time.
std::variant<Semidefinite, Indefinite> classify(const Matrix& S, const std::function<Matrix()>& guessKernel);

}  // namespace peerstab
