// Seeded values for property tests. The engine's raw output is the same on every platform.
#pragma once

#include <random>

#include "exact/matrix.hpp"

namespace peerstab::testing {

class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1U)); }

  Number rational(int size = 9) {
    const int numerator = between(-size, size);
    return ratio(numerator, between(1, size));
  }

  /// A number in the field of √2, √3 and √5.
  Number surd() {
    Number x = rational();
    for (const int radicand : {2, 3, 10}) {
      if (between(0, 1) == 1) x += rational() * Number::sqrt(radicand);
    }
    return x;
  }

  Matrix matrix(Index rows, Index columns, bool withRoots = false) {
    Matrix X(rows, columns);
    for (Index k = 0; k < X.size(); ++k) X(k) = withRoots ? surd() : rational();
    return X;
  }

  Matrix symmetric(Index n) {
    const Matrix X = matrix(n, n);
    return X + X.transpose();
  }

  Matrix positiveDefinite(Index n) { return congruence(identity(n), matrix(n, n)) + identity(n); }

  Vector distinctNodes(Index s) {
    Vector c(s);
    for (Index i = 0; i < s; ++i) c(i) = ratio(4 * (i - s) + between(1, 4), 2 * s) + 1;
    return c;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace peerstab::testing
