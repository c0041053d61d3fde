// What floating point can tell at little cost. It spares most methods the exact work on p(λ, z).
//
// A quantity is clear if it is much larger than what it changes by when the entries are shaken by their
// uncertainty. "Not clear" only sends a method the slower way.
#pragma once

#include <array>
#include <functional>

#include "../method/input.hpp"

namespace peerstab::restoring {

class Screen {
 public:
  /// With `moveExact`, every entry is uncertain by the tolerance.
  Screen(const Input& input, const Rational& tolerance, bool moveExact);

  /// The order conditions clearly fail beyond this degree. At most `limit`.
  int largestOrder(int limit) const;

  /// The spectral radius of M(z) is clearly above 1.
  bool isUnstableAt(std::complex<double> z) const;

  bool hasRegularG() const;
  bool lacksEigenvalueOne() const;

  /// With B1 = 1 and an eigenvalue that follows exp z up to this power: the next coefficient of
  /// 1 - |λ(iy)|² is clear, and the other eigenvalues of B are clearly inside the circle.
  bool isClearAtZero(int principalOrder) const;

  /// G is regular, and M(∞) is zero or has a spectral radius that is clearly neither 0 nor 1.
  bool isClearAtInfinity() const;

  struct Sample {
    Eigen::VectorXd c;
    Eigen::MatrixXcd G;
    Eigen::MatrixXcd B;
    Eigen::MatrixXcd A;
  };

 private:
  using Quantity = std::function<double(const Sample&)>;
  bool isClear(const Quantity& quantity) const;
  bool isClearlyAbove(double bound, const Quantity& quantity) const;

  Sample typed_;
  std::array<Sample, 2> shaken_;
};

}  // namespace peerstab::restoring
