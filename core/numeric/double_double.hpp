#pragma once

#include <cmath>

#include "../exact/number.hpp"

namespace peerstab {

/// The unevaluated sum of two doubles: about 31 digits at a tenth of the cost of cpp_bin_float. `Part` is
/// double, or a vector of doubles that holds several such numbers.
template <class Part>
class SumOfTwo {
 public:
  SumOfTwo(Part value = {}) : high_(value) {}
  SumOfTwo(Part high, Part low) : high_(high), low_(low) {}
  explicit operator Part() const { return high_; }
  Part high() const { return high_; }
  Part low() const { return low_; }

  friend SumOfTwo operator+(const SumOfTwo& x, const SumOfTwo& y) {
    const Part sum = x.high_ + y.high_;
    const Part fromY = sum - x.high_;
    return normalised(sum, (x.high_ - (sum - fromY)) + (y.high_ - fromY) + (x.low_ + y.low_));
  }
  friend SumOfTwo operator*(const SumOfTwo& x, const SumOfTwo& y) {
    const Part rounded = x.high_ * y.high_;
    return normalised(rounded,
                      productError(x.high_, y.high_, rounded) + (x.high_ * y.low_ + x.low_ * y.high_));
  }
  friend SumOfTwo operator/(const SumOfTwo& x, const SumOfTwo& y) {
    const Part first = x.high_ / y.high_;
    return normalised(first, (x + y * -first).high_ / y.high_);
  }
  friend SumOfTwo operator-(const SumOfTwo& x) { return {-x.high_, -x.low_}; }
  friend SumOfTwo operator-(const SumOfTwo& x, const SumOfTwo& y) { return x + -y; }
  friend bool operator==(const SumOfTwo&, const SumOfTwo&) = default;
  SumOfTwo& operator+=(const SumOfTwo& other) { return *this = *this + other; }
  SumOfTwo& operator-=(const SumOfTwo& other) { return *this = *this - other; }

 private:
  static SumOfTwo normalised(Part large, Part small) {
    const Part sum = large + small;
    return {sum, small - (sum - large)};
  }

  /// x·y - rounded, exactly. By Dekker's splitting, since WebAssembly has no fused multiply-add.
  static Part productError(Part x, Part y, Part rounded) {
    const auto upperHalf = [](Part value) {
      const Part spread = value * 134217729.0;
      return spread - (spread - value);
    };
    const Part xUpper = upperHalf(x);
    const Part yUpper = upperHalf(y);
    const Part xLower = x - xUpper;
    const Part yLower = y - yUpper;
    return ((xUpper * yUpper - rounded) + xUpper * yLower + xLower * yUpper) + xLower * yLower;
  }

  Part high_;
  Part low_{};
};

using DoubleDouble = SumOfTwo<double>;

/// x · 2^shift.
DoubleDouble toDoubleDouble(const Number& x, long shift = 0);

inline double toDouble(const DoubleDouble& x) { return static_cast<double>(x); }

}  // namespace peerstab
