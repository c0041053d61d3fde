// The order conditions as a checksum of digits: which of them hold as well as the entries are known.
#pragma once

#include "../method/conditions.hpp"
#include "../numeric/double_double.hpp"

namespace peerstab {

extern template residuals::Levels<DoubleDouble> Conditions::at(const std::vector<DoubleDouble>&, int) const;

/// A residual holds if it is no larger than what it changes by when the entries are shaken by their
/// uncertainties. Residuals below about 1e-28 are not seen.
class Checksum {
 public:
  using Point = std::vector<DoubleDouble>;
  using Table = std::vector<std::vector<double>>;

  /// With an uncertainty for each entry of `conditions`, which must outlive this.
  Checksum(const Conditions& conditions, std::vector<double> uncertainties);

  const Conditions& conditions() const { return conditions_; }
  const Point& typed() const { return typed_; }

  /// For the first `count` levels, or for those that are defined.
  Table residualsAt(const Point& x, int count) const;
  Table noiseAt(const Point& x, int count) const;

  struct Outcome {
    int held = 0;
    /// The next level fails; otherwise it is not defined, or not looked at.
    bool fails = false;
  };
  /// Looks at the first `most` levels.
  Outcome check(const Point& x, int most) const;
  Outcome check(int most) const { return check(typed_, most); }

 private:
  const Conditions& conditions_;
  std::vector<double> uncertainties_;
  Point typed_;
};

}  // namespace peerstab
