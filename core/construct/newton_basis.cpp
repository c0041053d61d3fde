#include "newton_basis.hpp"

namespace peerstab::construct {

VandermondeFactors vandermondeFactors(const Vector& c) {
  const Index s = c.size();
  VandermondeFactors f{zeros(s, s), identity(s), zeros(s, s), identity(s)};
  for (Index i = 0; i < s; ++i) {
    f.L(i, 0) = 1;
    for (Index j = 0; j < i; ++j) {
      f.L(i, j + 1) = f.L(i, j) * (c(i) - c(j));
      f.inverseL(i, j) = f.inverseL(i - 1, j) / (c(j) - c(i));
    }
    f.inverseL(i, i) = f.L(i, i).inverse();
  }
  // Complete and elementary symmetric functions of the first nodes.
  for (Index j = 1; j < s; ++j) {
    for (Index i = 0; i < j; ++i) {
      f.U(i, j) = (i > 0 ? f.U(i - 1, j - 1) : Number()) + c(i) * f.U(i, j - 1);
      f.inverseU(i, j) = (i > 0 ? f.inverseU(i - 1, j - 1) : Number()) - c(j - 1) * f.inverseU(i, j - 1);
    }
  }
  return f;
}

}  // namespace peerstab::construct
