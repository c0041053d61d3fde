#include "bernstein.hpp"

namespace peerstab {

Matrix toBernstein(int degree, const Rational& from, const Rational& to) {
  // Entry (i, k) is the k-th elementary symmetric function of i copies of `to` and degree - i of `from`, over
  // the binomial coefficient.
  const Integer scale = commonMultiple(denominator(from), denominator(to));
  const Integer a = numerator(from * scale);
  const Integer b = numerator(to * scale);
  std::vector<Integer> symmetric(degree + 1);
  const auto include = [&](const Integer& x) {
    for (int k = degree; k > 0; --k) symmetric[k] += x * symmetric[k - 1];
  };
  symmetric[0] = 1;
  std::vector<Integer> factorials{1};
  for (int k = 1; k <= degree; ++k) {
    include(a);
    factorials.emplace_back(k * factorials.back());
  }
  std::vector<Integer> weights;
  for (int k = 0; k <= degree; ++k)
    weights.emplace_back(pow(scale, degree - k) * factorials[k] * factorials[degree - k]);
  Matrix result = zeros(degree + 1, degree + 1);
  for (int i = 0; i <= degree; ++i) {
    checkpoint();
    for (int k = 0; k <= degree; ++k) result(i, k) = symmetric[k] * weights[k];
    for (int k = 1; k <= degree; ++k) symmetric[k] -= a * symmetric[k - 1];
    include(b);
  }
  return result;
}

}  // namespace peerstab
