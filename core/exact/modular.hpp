// Determinants and resultants are polynomials with integer coefficients in their inputs. So they can be
// computed modulo many word-sized primes and put together again. A proven bound on the result fixes the
// number of primes: nothing here is probabilistic.
#pragma once

#include <functional>

#include "number.hpp"
#include "prime_field.hpp"

namespace peerstab {

using Residues = std::vector<Residue>;

/// The image of one fixed polynomial map with integer coefficients, or nothing to pass over this prime.
using ModularMap = std::function<std::optional<Residues>(const PrimeField&, const Residues& inputs)>;

/// A bound on |x| for every choice of the signs of its square roots. x must have integer coefficients.
Integer height(const Number& x);

/// The map's exact value at inputs with integer coefficients. Each output must be below 2^bits in modulus
/// for every choice of the signs of the square roots in the inputs.
std::vector<Number> evaluateModularly(const std::vector<Number>& inputs, long bits, const ModularMap& map);

/// The map's image for the first prime that it accepts.
Residues evaluateModuloOnePrime(const std::vector<Number>& inputs, const ModularMap& map);

}  // namespace peerstab
