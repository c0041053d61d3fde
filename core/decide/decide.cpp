#include "decide.hpp"

#include "../exact/linear.hpp"
#include "../scan/proposals.hpp"
#include "../stability/poles.hpp"

namespace peerstab {
namespace {

/// A pole is known to exist, so enough digits find it.
Witness leftPoleWitness(const StabilityPolynomial& p) {
  for (long bits = 96;; bits *= 2) {
    checkpoint();
    for (const Witness& proposal : proposePoleWitnesses(p, bits)) {
      if (holds(proposal, p)) return proposal;
    }
  }
}

/// An eigenvalue is outside the disc at iy, so by continuity it is outside just left of there.
Witness witnessBeside(const StabilityPolynomial& p, const Rational& y) {
  for (long digits = 1;; digits += digits / 4 + 1) {
    checkpoint();
    Witness witness{Witness::Kind::Point, -powerOfTen(-digits), y, 0};
    if (holds(witness, p)) return witness;
  }
}

/// `characteristic` is that of B, up to a factor and a power of the variable.
bool hasBoundedPowers(const Matrix& B, const Polynomial& characteristic) {
  // Without the usual simple eigenvalue 1, the test on the others mostly ends in its fast path.
  const bool hasOne = characteristic(1).isZero();
  const RootLocation others =
      locateRoots(hasOne ? divide(characteristic, Polynomial({-1, 1})).quotient : characteristic);
  if (others != RootLocation::OnCircle) return others == RootLocation::Inside;
  // All roots are in the closed disc, so the reversed polynomial shares just those on the circle.
  const Polynomial onCircle = gcd(characteristic, reversed(characteristic));
  const Polynomial distinct = squareFreePart(onCircle);
  return distinct.degree() == onCircle.degree() || B.rows() - rank(distinct.at(B)) == onCircle.degree();
}

}  // namespace

std::optional<Instability> decide(const StabilityPolynomial& p, Shortcut shortcut) {
  if (hasLeftPole(p)) return Instability{leftPoleWitness(p), {}};
  if (const Witness minusOne{Witness::Kind::Point, -1, 0, 0}; holds(minusOne, p))
    return Instability{minusOne, {}};
  if (shortcut == Shortcut::Allowed) {
    const std::optional<Witness> proposal = proposePointWitness(p);
    if (proposal && holds(*proposal, p)) return Instability{*proposal, {}};
  }
  std::vector<UnstableStretch> stretches = unstableStretchesOfAxis(p);
  if (stretches.empty()) return std::nullopt;
  Witness witness = witnessBeside(p, stretches.front().y);
  return Instability{std::move(witness), std::move(stretches)};
}

std::optional<Witness> findInstability(const Method& method) {
  const std::optional<Instability> instability = decide(StabilityPolynomial(method));
  return instability ? std::optional(instability->witness) : std::nullopt;
}

bool isZeroStable(const Method& method) {
  return hasBoundedPowers(method.B, characteristicPolynomial(method.B));
}

bool isZeroStable(const Method& method, const StabilityPolynomial& p) {
  return hasBoundedPowers(method.B, p.at({0, 0}).re);
}

bool isUnstableSequence(const StepMatrix& B, const std::vector<Rational>& ratios) {
  Matrix product = identity(B.size());
  for (const Rational& ratio : ratios) {
    const std::optional<Matrix> step = B(ratio);
    if (ratio <= 0 || !step) return false;
    product = multiply(*step, product);
  }
  return !hasBoundedPowers(product, characteristicPolynomial(product));
}

bool vanishesAtInfinity(const Method& method) {
  if (isZero(method.A) && rank(method.G) == method.stages()) return true;
  return vanishesAtInfinity(StabilityPolynomial(method));
}

bool vanishesAtInfinity(const StabilityPolynomial& p) {
  // The eigenvalues tend to 0 exactly when their symmetric functions p[k] / p.leading() do.
  for (int k = 0; k < p.degree(); ++k) {
    if (p[k].degree() >= p.leading().degree()) return false;
  }
  return true;
}

}  // namespace peerstab
