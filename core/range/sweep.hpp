// Divides an interval of the parameter by a property. The exact answer at one value comes with a stretch on
// which it provably stays the same, and what no stretch has covered is tried again.
#pragma once

#include <functional>
#include <map>

#include "../exact/rational.hpp"

namespace peerstab {

/// Undefined: a coefficient has a pole.
enum class Finding { Holds, Fails, Open, Undefined };

/// inside[k] is the finding strictly between ends[k] and ends[k + 1].
struct Partition {
  std::vector<Rational> ends;
  std::vector<Finding> atEnds;
  std::vector<Finding> inside;
};

/// How far a proof reaches in one direction.
struct Reach {
  Rational end;
  /// False only for the limit that was set, or for one of finitely many rational critical values.
  bool isIncluded = true;
};

/// A value of the parameter, and the ends of what is still open around it.
struct Sample {
  Rational at;
  std::array<Rational, 2> limits;
  /// An end that is not exact lies on the multiples of this power of ten.
  Rational unit;
};

using Stretch = std::array<Reach, 2>;

class Property {
 public:
  virtual ~Property() = default;
  virtual Finding findingAt(const Rational& t) = 0;
  /// For a sample whose finding is Holds or Fails.
  virtual Stretch stretchAround(const Sample& sample, Finding finding) = 0;
};

class Sweep {
 public:
  Sweep(const Rational& from, const Rational& to);

  /// If a limit stops it, what has been proven is kept. `onStep` is called whenever there is more.
  void run(Property& property, const std::function<void()>& onStep = {});

  Partition partition() const;

  /// The share of the length that has been dealt with.
  double fraction() const;

 private:
  using Limits = std::array<Rational, 2>;
  void study(Property& property, const Limits& limits);

  Rational length_;
  Rational unit_;
  std::vector<Limits> pending_;
  /// Every end so far, and the findings from those that begin a piece.
  std::map<Rational, Finding> points_;
  std::map<Rational, Finding> pieces_;
};

}  // namespace peerstab
