#include "linear_family.hpp"

#include <cmath>
#include <map>

#include "../decide/decide.hpp"
#include "../method/nodes.hpp"
#include "../scan/scan.hpp"
#include "../search/search.hpp"
#include "inexact.hpp"

namespace peerstab::construct {
namespace {

/// g₀ is counted in ticks of 1e-8, from the value below which G has a negative entry and M(z) a pole on the
/// left.
constexpr long long ticksPerUnit = 100'000'000;

class RangeSearch {
 public:
  RangeSearch(const Vector& c, const Number& g1, const Derivation& steps) : c_(c), g1_(g1), steps_(steps) {
    Number lowest = g1 * c(0);
    for (Index i = 1; i < c.size(); ++i) lowest = std::min(lowest, g1 * c(i));
    origin_ = floorOf(approximate(-lowest, preciseBits) * ticksPerUnit) - 1;
  }

  std::vector<StableRange> run() {
    std::vector<long long> grid;
    for (long long k = 0; k < 128; ++k) grid.push_back(k * ticksPerUnit / 32);
    for (long long k = 4; k < 1'500'000; k += (k + 3) / 4) grid.push_back(k * ticksPerUnit);

    steps_.report("Sampling g0.");
    std::map<long long, bool> verdicts;
    std::vector<double> excesses;
    for (const long long tick : grid) {
      verdicts[tick] = isStable(tick);
      excesses.push_back(excess(tick));
    }
    // A range narrower than the grid shows as a dip in the spectral radius.
    for (size_t k = 1; k + 1 < grid.size(); ++k) {
      const bool dips = excesses[k] < excesses[k - 1] && excesses[k] <= excesses[k + 1];
      if (!dips || verdicts[grid[k - 1]] || verdicts[grid[k]] || verdicts[grid[k + 1]]) continue;
      const long long tick = bottomOfDip(grid[k - 1], grid[k + 1]);
      verdicts[tick] = isStable(tick);
    }

    std::vector<StableRange> ranges;
    for (auto before = verdicts.begin(), next = std::next(before); next != verdicts.end(); before = next++) {
      if (before->second == next->second) continue;
      if (next->second) {
        ranges.push_back({bisect(next->first, before->first), std::nullopt});
      } else {
        ranges.back().upper = bisect(before->first, next->first);
      }
    }
    return ranges;
  }

 private:
  Number valueOf(long long tick) const { return fraction(origin_ + tick, ticksPerUnit); }
  Method memberAt(long long tick) const { return linearFamily(c_, valueOf(tick), g1_); }

  bool isStable(long long tick) const {
    checkpoint();
    return isAStable(memberAt(tick));
  }

  double excess(long long tick) const {
    return Scan(StabilityPolynomial(memberAt(tick))).peakAlong({0, 1}).radius - 1;
  }

  long long bottomOfDip(long long low, long long high) const {
    while (high - low > 2) {
      const long long third = (high - low) / 3;
      if (excess(low + third) < excess(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  Bracket bisect(long long stable, long long unstable) const {
    steps_.report("Bracketing the end near g0 = " + decimalText(valueOf(stable), 3) + ".");
    while (std::abs(stable - unstable) > 1) {
      const long long middle = (stable + unstable) / 2;
      (isStable(middle) ? stable : unstable) = middle;
    }
    return {valueOf(stable), valueOf(unstable)};
  }

  const Vector& c_;
  const Number& g1_;
  const Derivation& steps_;
  Integer origin_;
};

std::string bracketText(const Bracket& bracket) {
  return decimalText(bracket.stable, 20) + " (A-stable; " + decimalText(bracket.unstable, 20) + " is not)";
}

}  // namespace

Method linearFamily(const Vector& c, const Number& g0, const Number& g1) {
  return methodFromNodes(c, diagonalMatrix(shifted(g1 * c, g0)));
}

Number StableRange::member() const {
  const Number width = upper ? upper->stable - lower.stable : Number(2);
  return simplestNear(lower.stable + width / 2, width.rationalPart() / 4);
}

std::vector<StableRange> stableRanges(const Vector& c, const Number& g1, Derivation& steps) {
  steps.begin("The A-stable range of g0");
  requireDistinct(c, steps);
  const Index last = c.size() - 1;
  if (abs(1 - last * g1) > 1) {
    steps.refuse("g1 must lie between 0 and " + toString(ratio(2, last)) +
                 ", or B has the eigenvalue 1 - (s-1)·g1 outside the unit disc for every g0");
  }
  std::vector<StableRange> ranges = RangeSearch(c, g1, steps).run();
  for (const StableRange& range : ranges) {
    steps.note(
        "The A-stable range of g0 runs from " + bracketText(range.lower) +
        (range.upper ? " to " + bracketText(*range.upper) + "." : " to beyond the largest sample, 1e6."));
  }
  steps.note(ranges.empty() ? "No sample of g0 is A-stable."
                            : "The verdicts at these ends are exact; between them g0 was sampled.");
  return ranges;
}

FamilyMember linearFamilyMember(const Vector& c, const Number& g0, const Number& g1, double seconds,
                                Derivation& steps) {
  steps.begin("The member G = g0·I + g1·C");
  requireDistinct(c, steps);
  const Method method = linearFamily(c, g0, g1);
  steps.show("g0", g0);
  steps.show("g1", g1);
  if (!isAStable(method)) steps.refuse("the method with g0 = " + briefText(g0) + " is not A-stable");
  SearchOptions options;
  options.seconds = seconds;
  options.progress = steps.progress;
  const SearchResult result = findWeights(method, options);
  if (result.certificate) return {method, certify(method, result.certificate->weights(), steps).certificate};
  steps.note("No weights were found, so A-stability rests on the exact decision alone.");
  return {method, std::nullopt};
}

}  // namespace peerstab::construct
