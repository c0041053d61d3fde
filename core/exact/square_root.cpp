// Taking the square factors out of a radicand.
#include <stdexcept>

#include "number.hpp"

namespace peerstab {
namespace {

constexpr unsigned trialLimit = 100000;

/// √n = outside · √inside with a square-free inside, for n > 0.
struct ReducedRoot {
  Integer outside = 1;
  Integer inside = 1;
};

ReducedRoot reduceRoot(Integer n) {
  ReducedRoot root;
  const auto takeIfSquare = [&] {
    const Integer candidate = sqrt(n);
    if (candidate * candidate != n) return false;
    root.outside *= candidate;
    return true;
  };
  if (takeIfSquare()) return root;
  for (unsigned p = 2; n >= 1ULL * p * p * p; p += p == 2 ? 1 : 2) {
    if (p > trialLimit) {
      if (takeIfSquare()) return root;
      throw LimitReached("a radicand exceeds the limit: it is too large for its square factors to be found");
    }
    if (p % 4096 == 1) checkpoint();
    bool odd = false;
    for (; integer_modulus(n, p) == 0; odd = !odd) {
      n /= p;
      if (odd) root.outside *= p;
    }
    if (odd) root.inside *= p;
  }
  // What is left has at most two prime factors: it is a square, or square-free.
  if (!takeIfSquare()) root.inside *= n;
  return root;
}

}  // namespace

Number Number::sqrt(const Rational& x) {
  if (x < 0) throw std::domain_error("the square root of a negative number");
  if (x.is_zero()) return {};
  const ReducedRoot top = reduceRoot(numerator(x));
  const ReducedRoot bottom = reduceRoot(denominator(x));
  return fromRoot({top.inside * bottom.inside, fraction(top.outside, bottom.outside * bottom.inside)});
}

}  // namespace peerstab
