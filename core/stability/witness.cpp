#include "witness.hpp"

#include "poles.hpp"

namespace peerstab {

bool holds(const Witness& witness, const StabilityPolynomial& p) {
  const Complex<Rational> z{witness.re, witness.im};
  if (witness.kind == Witness::Kind::Pole) {
    return witness.re + witness.radius < 0 && holdsARoot({z, witness.radius}, p.leading());
  }
  return witness.re < 0 && p.locateEigenvalues(z) != RootLocation::Inside;
}

}  // namespace peerstab
