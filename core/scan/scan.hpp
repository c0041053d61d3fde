// The spectral radius of M(z) in floating point: it proposes witnesses and feeds illustrations.
#pragma once

#include "../numeric/roots.hpp"
#include "../stability/stability_polynomial.hpp"

namespace peerstab {

/// p(λ, z) in double precision. Successive calls are fastest at nearby points.
class Scan {
 public:
  explicit Scan(const StabilityPolynomial& p);

  /// The eigenvalues of M(z), without those that are zero for all z. At a pole some are missing.
  const std::vector<ComplexDouble>& eigenvalues(ComplexDouble z);

  /// The spectral radius; infinite at a pole.
  double radius(ComplexDouble z);

  /// The points z at which λ is an eigenvalue; for |λ| = 1 they trace the root locus.
  std::vector<ComplexDouble> locus(ComplexDouble lambda) const;

  struct Peak {
    double t = 0;
    double radius = 0;
  };
  /// The largest spectral radius found at t · direction, for t from 1e-4 to 1e6 and near the poles.
  Peak peakAlong(ComplexDouble direction);

  const std::vector<ComplexDouble>& poles() const { return poles_; }

 private:
  size_t width_;
  /// The coefficient of λ^j z^k is at j · width_ + k.
  std::vector<double> coefficients_;
  std::vector<ComplexDouble> poles_;
  std::vector<ComplexDouble> inLambda_;
  std::vector<ComplexDouble> roots_;
};

/// The spectral radius of M(z) minus 1, computed with `bits` binary places; nothing at a pole.
std::optional<Rational> preciseExcess(const StabilityPolynomial& p, const Complex<Rational>& z, long bits);

/// The same in about 30 digits, but only for a simple largest eigenvalue. Nothing if it overflows, too.
std::optional<Rational> quickExcess(const StabilityPolynomial& p, const Complex<Rational>& z);

}  // namespace peerstab
