#pragma once

#include <cmath>

#include "../exact/number.hpp"

namespace peerstab {

/// The unevaluated sum of two doubles: about 31 digits at a tenth of the cost of cpp_bin_float.
class DoubleDouble {
 public:
  DoubleDouble(double value = 0) : high_(value) {}
  explicit operator double() const { return high_; }

  friend DoubleDouble operator+(const DoubleDouble& x, const DoubleDouble& y) {
    const double sum = x.high_ + y.high_;
    const double fromY = sum - x.high_;
    return normalised(sum, (x.high_ - (sum - fromY)) + (y.high_ - fromY) + (x.low_ + y.low_));
  }
  friend DoubleDouble operator*(const DoubleDouble& x, const DoubleDouble& y) {
    const double rounded = x.high_ * y.high_;
    return normalised(rounded,
                      productError(x.high_, y.high_, rounded) + (x.high_ * y.low_ + x.low_ * y.high_));
  }
  friend DoubleDouble operator/(const DoubleDouble& x, const DoubleDouble& y) {
    const double first = x.high_ / y.high_;
    return normalised(first, (x + y * -first).high_ / y.high_);
  }
  friend DoubleDouble operator-(const DoubleDouble& x) { return {-x.high_, -x.low_}; }
  friend DoubleDouble operator-(const DoubleDouble& x, const DoubleDouble& y) { return x + -y; }
  friend bool operator==(const DoubleDouble&, const DoubleDouble&) = default;
  DoubleDouble& operator+=(const DoubleDouble& other) { return *this = *this + other; }
  DoubleDouble& operator-=(const DoubleDouble& other) { return *this = *this - other; }

 private:
  DoubleDouble(double high, double low) : high_(high), low_(low) {}

  static DoubleDouble normalised(double large, double small) {
    const double sum = large + small;
    return {sum, small - (sum - large)};
  }

  /// x·y - rounded, exactly.
  static double productError(double x, double y, double rounded) {
#if defined(FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA)
    return std::fma(x, y, -rounded);
#else
    // Dekker's splitting, since WebAssembly has no fused multiply-add.
    const auto upperHalf = [](double value) {
      const double spread = value * 134217729.0;
      return spread - (spread - value);
    };
    const double xUpper = upperHalf(x);
    const double yUpper = upperHalf(y);
    const double xLower = x - xUpper;
    const double yLower = y - yUpper;
    return ((xUpper * yUpper - rounded) + xUpper * yLower + xLower * yUpper) + xLower * yLower;
#endif
  }

  double high_;
  double low_ = 0;
};

DoubleDouble toDoubleDouble(const Number& x);

inline double toDouble(const DoubleDouble& x) { return static_cast<double>(x); }

}  // namespace peerstab
