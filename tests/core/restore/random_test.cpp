// Seeded methods that theory makes A-stable or not, printed with 8 to 20 digits.
#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "corpus.hpp"
#include "decide/decide.hpp"
#include "method/maps.hpp"
#include "restored.hpp"

namespace peerstab::testing {
namespace {

/// Between -size and size, and not simple.
Number noise(Random& random, const Number& size) {
  const long long high = random.between(-999999999, 999999999);
  return size * ratio(high * 1000000000 + random.between(0, 999999999), 1000000000000000003);
}

/// The paper's construction for any number of stages. Its 1 - |λ(iy)|² vanishes up to y^(2s), far beyond its
/// order.
Method constructedPeer(Random& random, Index s) {
  Vector c = Vector::Constant(s, 1);
  for (Index i = 0; i + 1 < s; ++i) c(i) = ratio(i + 1, s) + noise(random, ratio(1, 20));
  const Matrix E = differentiation(c);
  const Matrix W = identity(s) + random.positiveDefinite(s) * ratio(1, 500);
  return methodFromNodes(c, inverse(E + inverse(phi(E, W)) * W));
}

/// A singly diagonally implicit method whose stability function has order s. Whether that is A-stable depends
/// on γ alone.
Method sdirk(Random& random, Index s, const Number& gamma) {
  Matrix A = gamma * identity(s);
  for (Index i = 1; i < s; ++i) {
    for (Index j = 0; j < i; ++j) A(i, j) = (j + 1 == i ? ratio(1, 2) : 0) + noise(random, ratio(1, 8));
  }
  Matrix conditions(s, s);
  Vector values(s);
  Vector x = Vector::Constant(s, 1);
  for (Index k = 0; k < s; ++k) {
    conditions.row(k) = x.transpose();
    values(k) = k == 0 ? Number(1) : values(k - 1) / (k + 1);
    x = A * x;
  }
  return fromRungeKutta(A, inverse(conditions) * values);
}

/// The two-step methods of order 2. They are A-stable for b > 0 and c > 0, and not for b < 0.
Method twoStep(const Number& b, const Number& c) {
  return fromMultistep(vectorOf({2 * (c - 1), -4 * c, 2 * (c + 1)}),
                       vectorOf({1 + b - c, 2 * (1 - b), 1 + b + c}));
}

/// The same method in another basis, where B1 = 1 no longer holds.
Method inAnotherBasis(Random& random, const Method& method) {
  Matrix T = identity(method.stages());
  for (Number& entry : T.reshaped()) entry += noise(random, ratio(1, 5));
  const Matrix back = inverse(T);
  return {std::nullopt, T * method.G * back, T * method.B * back, T * method.A * back};
}

bool comesBackStable(Random& random, const Method& method, bool deriveB = false) {
  return isAStable(restored(printed(method, random.between(8, 20), deriveB)));
}

TEST(RandomRestore, PeerMethodsOfHighContactComeBackStableInEveryForm) {
  Random random(21);
  for (int trial = 0; trial < 18; ++trial) {
    SCOPED_TRACE("trial " + std::to_string(trial));
    const Method method = constructedPeer(random, 2 + trial % 3);
    EXPECT_TRUE(comesBackStable(random, method));
    EXPECT_TRUE(comesBackStable(random, method, true));
    EXPECT_TRUE(comesBackStable(random, withoutNodes(method)));
    EXPECT_TRUE(comesBackStable(random, inAnotherBasis(random, method)));

    Method growing = withoutNodes(method);
    growing.B *= ratio(1001, 1000);
    EXPECT_FALSE(comesBackStable(random, growing));
  }
}

TEST(RandomRestore, RungeKuttaMethodsKeepTheVerdictOfTheirDiagonal) {
  // In hundredths, a γ inside and one outside the range of A-stability for 2 to 6 stages.
  constexpr int inside[] = {30, 50, 50, 30, 40};
  constexpr int outside[] = {22, 30, 36, 22, 25};
  Random random(22);
  for (int trial = 0; trial < 30; ++trial) {
    SCOPED_TRACE("trial " + std::to_string(trial));
    const int k = trial % 5;
    const Number shift = noise(random, ratio(1, 100));
    EXPECT_TRUE(comesBackStable(random, sdirk(random, k + 2, ratio(inside[k], 100) + shift)));
    EXPECT_FALSE(comesBackStable(random, sdirk(random, k + 2, ratio(outside[k], 100) + shift)));
  }
}

TEST(RandomRestore, TwoStepMethodsKeepTheirVerdict) {
  Random random(23);
  for (int trial = 0; trial < 30; ++trial) {
    SCOPED_TRACE("trial " + std::to_string(trial));
    const Number b = ratio(1, 2) + noise(random, ratio(2, 5));
    const Number c = ratio(1, 2) + noise(random, ratio(2, 5));
    EXPECT_TRUE(comesBackStable(random, twoStep(b, c)));
    EXPECT_FALSE(comesBackStable(random, twoStep(-b / 100, c)));
  }
}

}  // namespace
}  // namespace peerstab::testing
