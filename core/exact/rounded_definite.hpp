// A shortcut for matrices of long numbers. Elimination multiplies their length by the size of the matrix,
// whereas a rounded copy, lowered by a bound on its error, proves definiteness just as well.
#pragma once

#include "semidefinite.hpp"

namespace peerstab {

/// Whether the numbers are long enough for the shortcut to pay.
bool isWorthRounding(const Matrix& S);

/// What classify(S) returns. Where S is semidefinite, has long numbers, and the columns of `kernelGuess` span
/// its kernel, the shortcut is taken and the pivots are left empty. A wrong guess costs only time.
std::variant<Semidefinite, Indefinite> classify(const Matrix& S, const Matrix& kernelGuess);

}  // namespace peerstab
