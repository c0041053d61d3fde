#include "../decide/decide.hpp"
#include "../exact/interpolation.hpp"
#include "../exact/linear.hpp"
#include "properties.hpp"
#include "stretch.hpp"

namespace peerstab {
namespace {

Polynomial valueAtOne(const InParameter& f) {
  Polynomial sum;
  for (const Polynomial& coefficient : f) sum = sum + coefficient;
  return sum;
}

/// Divides by λ - 1 as long as that leaves no remainder.
InParameter withoutOnes(InParameter f) {
  while (valueAtOne(f).isZero()) {
    for (size_t k = f.size() - 1; k > 1; --k) f[k - 1] = f[k - 1] + f[k];
    f.erase(f.begin());
  }
  return f;
}

/// Where the minimal polynomial of B has a lower degree than elsewhere: the last Gram determinant of the
/// powers of B that is not identically zero.
Polynomial dropsOfMinimalDegree(const MatrixFunction& B) {
  const Index s = B.size();
  for (int count = static_cast<int>(s);; --count) {
    const InParameter gram = interpolate(0, B.degree() * count * (count - 1), [&](int t) {
      const Matrix N = B.numeratorAt(t);
      Matrix columns = zeros(s * s, count);
      Matrix power = identity(s);
      for (int k = 0; k < count; ++k, power = multiply(power, N)) columns.col(k) = power.reshaped();
      return std::vector{determinant(multiply(columns.transpose(), columns))};
    });
    if (!gram[0].isZero()) return gram[0];
  }
}

class ZeroStability : public Property {
 public:
  ZeroStability(const ParametricMethod& family, const InParameter& characteristic, const InParameter& others)
      : family_(family),
        undefined_(family.denominator()),
        others_(others),
        critical_(others_.crossings() * valueAtOne(others) *
                  (others_.isDegenerate() || characteristic.size() > others.size() + 1
                       ? dropsOfMinimalDegree(overOneDenominator(family.B))
                       : Polynomial({1}))) {}

  Finding findingAt(const Rational& t) override {
    const std::optional<Method> method = family_.at(t);
    return !method ? Finding::Undefined : isZeroStable(*method) ? Finding::Holds : Finding::Fails;
  }

  Stretch stretchAround(const Sample& sample, Finding /*finding*/) override {
    Stretch stretch = stretchBetween(critical_, sample);
    if (others_.locationAt(sample.at) == RootLocation::Outside)
      stretch = either(stretch, others_.stretchNotInside(sample), sample);
    return both(stretch, stretchBetween(undefined_, sample), sample);
  }

 private:
  const ParametricMethod& family_;
  RootSet undefined_;
  /// The eigenvalues of B but for those that are 1 for all t.
  CircleWatch others_;
  RootSet critical_;
};

}  // namespace

std::unique_ptr<Property> zeroStabilityOf(const ParametricMethod& family, const FamilyPolynomial& p) {
  const InParameter characteristic = p.at(0);
  return std::make_unique<ZeroStability>(family, characteristic, withoutOnes(characteristic));
}

}  // namespace peerstab
