// Descartes' rule of signs on ever smaller intervals: coefficients that change sign never, or once, belong
// to a polynomial with no positive root, or with exactly one.
#include "positive_roots.hpp"

#include <algorithm>
#include <stdexcept>

namespace peerstab {
namespace {

using Coefficients = std::vector<Number>;

/// x ↦ (ax + b)/(cx + d), with no negative entry: it takes (0, ∞) to the interval under study.
struct Moebius {
  Integer a = 1, b = 0, c = 0, d = 1;

  Rational operator()(const Rational& x) const { return (a * x + b) / (c * x + d); }
  bool increasing() const { return a * d > b * c; }
};

std::optional<Rational> finiteRatio(const Integer& top, const Integer& bottom) {
  return bottom.is_zero() ? std::nullopt : std::optional(fraction(top, bottom));
}

/// The sign of a coefficient and an e with 2^(e-2) < |coefficient| < 2^(e+2).
struct Size {
  int sign = 0;
  long exponent = 0;
};

std::vector<Size> sizesOf(const Coefficients& p) {
  std::vector<Size> sizes;
  for (const Number& x : p) {
    const Rational near = approximate(x, 4);
    sizes.push_back({near.sign(), roughLogarithm(near)});
  }
  return sizes;
}

int signChanges(const std::vector<Size>& sizes) {
  int changes = 0;
  int last = sizes.front().sign;
  for (const Size& size : sizes) {
    if (size.sign == -last) std::tie(changes, last) = std::pair(changes + 1, size.sign);
  }
  return changes;
}

/// An e with every positive root below 2^e. From Kioustelidis' bound, 2 max |p_k/p_n|^(1/(n-k)) over the
/// coefficients whose sign is not that of p_n; there must be one.
long rootBoundExponent(const std::vector<Size>& sizes) {
  const long n = std::ssize(sizes) - 1;
  long most = std::numeric_limits<long>::min();
  for (long k = 0; k < n; ++k) {
    if (sizes[k].sign != -sizes[n].sign) continue;
    const long bits = sizes[k].exponent - sizes[n].exponent + 4;
    most = std::max(most, bits > 0 ? (bits + n - k - 1) / (n - k) : -(-bits / (n - k)));
  }
  return most + 1;
}

/// p(x + 1).
Coefficients shiftedByOne(Coefficients p) {
  for (size_t i = 0; i + 1 < p.size(); ++i) {
    if (p.size() > 24) checkpoint();
    for (size_t k = p.size() - 1; k-- > i;) p[k] += p[k + 1];
  }
  return p;
}

/// Divides by the largest power of x, and says whether 0 was a root.
bool removeZeroRoots(Coefficients& p) {
  const auto first = std::find_if(p.begin(), p.end(), [](const Number& x) { return !x.isZero(); });
  const bool found = first != p.begin();
  p.erase(p.begin(), first);
  return found;
}

class Isolation {
 public:
  /// Nothing if an interval's ends outgrow `bits`, as they do without end at a multiple root.
  static std::optional<std::vector<Gap>> run(const Polynomial& p, long bits) {
    Coefficients start = primitive(p).coefficients();
    removeZeroRoots(start);
    Isolation isolation;
    isolation.pending_.push_back({std::move(start), {}});
    while (!isolation.pending_.empty()) {
      Interval next = std::move(isolation.pending_.back());
      isolation.pending_.pop_back();
      if (bitLength(next.map.a + next.map.b + next.map.c + next.map.d) > bits) return std::nullopt;
      isolation.study(std::move(next));
    }
    return isolation.joinedGaps();
  }

 private:
  struct Interval {
    Coefficients p;
    Moebius map;
  };

  void addGap(const std::optional<Rational>& from, const std::optional<Rational>& to, const Moebius& map) {
    gaps_.push_back(map.increasing() ? Gap{from.value(), to} : Gap{to.value(), from});
  }

  void study(Interval interval) {
    checkpoint();
    const Moebius& map = interval.map;
    const std::vector<Size> sizes = sizesOf(interval.p);
    const int changes = signChanges(sizes);
    if (changes == 0) return addGap(finiteRatio(map.b, map.d), finiteRatio(map.a, map.c), map);
    const long low = -rootBoundExponent({sizes.rbegin(), sizes.rend()});
    const long high = rootBoundExponent(sizes);
    if (changes == 1) {
      addGap(finiteRatio(map.b, map.d), map(powerOfTwo(low)), map);
      return addGap(map(powerOfTwo(high)), finiteRatio(map.a, map.c), map);
    }
    // Splitting at the geometric mean finds roots at 1e-30 as quickly as those at 1.
    split(std::move(interval), (low + high) / 2);
  }

  void split(Interval interval, long exponent) {
    Coefficients& p = interval.p;
    Moebius& m = interval.map;
    const long n = std::ssize(p) - 1;
    for (long k = 0; k <= n; ++k) p[k] *= Integer(1) << (exponent > 0 ? exponent * k : -exponent * (n - k));
    (exponent > 0 ? m.a : m.b) <<= std::abs(exponent);
    (exponent > 0 ? m.c : m.d) <<= std::abs(exponent);

    // x ↦ x + 1 covers the part above 1, and x ↦ 1/(x + 1) the part below.
    Interval below{shiftedByOne({p.rbegin(), p.rend()}), {m.b, m.a + m.b, m.d, m.c + m.d}};
    Interval above{shiftedByOne(std::move(p)), {m.a, m.a + m.b, m.c, m.c + m.d}};
    removeZeroRoots(below.p);
    if (removeZeroRoots(above.p)) rationalRoots_.push_back(m(1));
    pending_.push_back(std::move(below));
    pending_.push_back(std::move(above));
  }

  /// Gaps that touch at a point that is no root lie in the same piece.
  std::vector<Gap> joinedGaps() {
    std::sort(gaps_.begin(), gaps_.end(), [](const Gap& x, const Gap& y) { return x.lower < y.lower; });
    std::vector<Gap> joined;
    for (const Gap& gap : gaps_) {
      const bool atRoot = std::count(rationalRoots_.begin(), rationalRoots_.end(), gap.lower) != 0;
      if (!joined.empty() && joined.back().upper == std::optional(gap.lower) && !atRoot) {
        joined.back().upper = gap.upper;
      } else {
        joined.push_back(gap);
      }
    }
    return joined;
  }

  std::vector<Interval> pending_;
  std::vector<Gap> gaps_;
  std::vector<Rational> rationalRoots_;
};

}  // namespace

std::vector<Gap> gapsBetweenPositiveRoots(const Polynomial& p) {
  if (p.isZero()) throw std::invalid_argument("the zero polynomial has no isolated roots");
  // Multiple roots off the positive axis do no harm, so the costly square-free part waits until it is needed.
  if (auto gaps = Isolation::run(p, 96)) return std::move(*gaps);
  Coefficients nonZeroRoots = p.coefficients();
  removeZeroRoots(nonZeroRoots);
  return Isolation::run(squareFreePart(Polynomial(std::move(nonZeroRoots))), std::numeric_limits<long>::max())
      .value();
}

}  // namespace peerstab
