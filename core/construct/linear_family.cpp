#include "linear_family.hpp"

#include <cmath>
#include <map>

#include "../decide/decide.hpp"
#include "../method/nodes.hpp"
#include "../range/properties.hpp"
#include "../scan/scan.hpp"
#include "../search/search.hpp"
#include "inexact.hpp"

namespace peerstab::construct {
namespace {

/// g₀ is counted in ticks of 1e-8, from the value below which G has a negative entry and M(z) a pole on the
/// left.
constexpr long long ticksPerUnit = 100'000'000;
constexpr long long lastTick = 1'500'000 * ticksPerUnit;
constexpr double secondsToProve = 20;

class RangeSearch {
 public:
  RangeSearch(const Vector& c, const Number& g1, const Derivation& steps) : c_(c), g1_(g1), steps_(steps) {
    Number lowest = g1 * c(0);
    for (Index i = 1; i < c.size(); ++i) lowest = std::min(lowest, g1 * c(i));
    origin_ = floorOf(approximate(-lowest, preciseBits) * ticksPerUnit) - 1;
  }

  /// Nothing if the time runs out.
  std::optional<Partition> prove() const {
    steps_.report("Dividing the values of g0 by their verdict.");
    const Index s = c_.size();
    ParametricMethod family{constantFunctions(c_),
                            constantFunctions(diagonalMatrix(g1_ * c_)),
                            {},
                            constantFunctions(zeros(s, s))};
    for (Index i = 0; i < s; ++i) family.G[i][i] = family.G[i][i] + RationalFunction::variable();
    Sweep sweep(valueOf(0).rationalPart(), valueOf(lastTick).rationalPart());
    try {
      const TimeLimit limit(secondsToProve);
      family.B = matrixOfOrder(family, Number(1));
      const FamilyPolynomial p(family);
      sweep.run(*aStabilityOf(family, p));
    } catch (const LimitReached&) {
      return std::nullopt;
    }
    return sweep.partition();
  }

  std::vector<StableRange> run(const std::optional<Partition>& proof) const {
    const std::map<long long, bool> verdicts = proof ? verdictsBeside(proof->ends) : sampledVerdicts();
    std::vector<StableRange> ranges;
    for (auto before = verdicts.begin(), next = std::next(before); next != verdicts.end(); before = next++) {
      if (before->second == next->second) continue;
      if (next->second) {
        ranges.push_back({bisect(next->first, before->first), std::nullopt});
      } else {
        ranges.back().upper = bisect(before->first, next->first);
      }
    }
    for (StableRange& range : ranges) range.isProven = proof && covers(*proof, range);
    return ranges;
  }

 private:
  std::map<long long, bool> verdictsBeside(const std::vector<Rational>& ends) const {
    std::map<long long, bool> verdicts;
    for (const Rational& end : ends) {
      const auto below = static_cast<long long>(floorOf(end * ticksPerUnit) - origin_);
      for (long long tick = std::max(0LL, below - 1); tick <= std::min(below + 1, lastTick); ++tick)
        verdicts.emplace(tick, isStable(tick));
    }
    return verdicts;
  }

  bool covers(const Partition& proof, const StableRange& range) const {
    const Number upper = range.upper ? range.upper->stable : valueOf(lastTick);
    for (size_t k = 0; k < proof.inside.size(); ++k) {
      if (proof.inside[k] == Finding::Holds && proof.ends[k] <= range.lower.stable &&
          upper <= proof.ends[k + 1])
        return true;
    }
    return false;
  }

  std::map<long long, bool> sampledVerdicts() const {
    std::vector<long long> grid;
    for (long long k = 0; k < 128; ++k) grid.push_back(k * ticksPerUnit / 32);
    for (long long k = 4; k * ticksPerUnit < lastTick; k += (k + 3) / 4) grid.push_back(k * ticksPerUnit);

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

    return verdicts;
  }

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
  const RangeSearch search(c, g1, steps);
  const std::optional<Partition> proof = search.prove();
  std::vector<StableRange> ranges = search.run(proof);
  for (const StableRange& range : ranges) {
    steps.note("The A-stable range of g0 runs from " + bracketText(range.lower) +
               (range.upper ? " to " + bracketText(*range.upper) + "." : " to beyond 1e6."));
  }
  const bool areProven =
      std::all_of(ranges.begin(), ranges.end(), [](const StableRange& x) { return x.isProven; });
  if (ranges.empty()) {
    steps.note(proof ? "No g0 up to 1e6 is A-stable, but perhaps for a range shorter than 1e-8."
                     : "No sample of g0 is A-stable.");
  } else {
    steps.note(areProven ? "Every g0 between these ends is proven A-stable."
                         : "The verdicts at these ends are exact; between them g0 was sampled.");
  }
  return ranges;
}

FamilyMember linearFamilyMember(const Vector& c, const Number& g0, const Number& g1, double seconds,
                                Derivation& steps) {
  steps.begin("The member G = g0·I + g1·C");
  requireDistinct(c, steps);
  const Method method = linearFamily(c, g0, g1);
  steps.reach(c, method.G);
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
