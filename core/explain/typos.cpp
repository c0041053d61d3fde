#include "typos.hpp"

#include <tuple>

namespace peerstab {
namespace {

using Point = Checksum::Point;
using Table = Checksum::Table;

/// The search takes about the square of the number of entries.
constexpr size_t kMostEntries = 1200;
constexpr size_t kMostTypos = 3;
constexpr double kLeastOdds = 1e4;
/// One equation alone names an entry only if so many of its digits come out as typed, but for one slip.
constexpr double kTellingDigits = 1e5;

/// The entries that one place of the text spells, each with its ratio to the first.
using Suspect = std::vector<std::pair<size_t, Number>>;

std::vector<Suspect> suspectsOf(const std::vector<Conditions::Entry>& entries) {
  std::vector<Suspect> suspects;
  std::map<std::pair<int, int>, size_t> byPlace;
  for (size_t k = 0; k < entries.size(); ++k) {
    const Written& written = entries[k].written();
    const size_t index =
        written.line == 0 || entries[k].value().isZero()
            ? suspects.size()
            : byPlace.try_emplace({written.line, written.column}, suspects.size()).first->second;
    if (index == suspects.size()) {
      suspects.push_back({{k, 1}});
    } else {
      suspects[index].emplace_back(k, entries[k].value() / entries[suspects[index][0].first].value());
    }
  }
  return suspects;
}

Rational toRational(const DoubleDouble& x) {
  return exactValue(toDouble(x)) + exactValue(toDouble(x - toDouble(x)));
}

struct Suspicion {
  Typo typo;
  int held = 0;
  /// How many more entries equal the suggestion than equal what was typed: a constant diagonal, say.
  long gainedTwins = 0;
  bool wasZero = false;
  /// Of two changes that do the same, the one that leaves the method alone is the likelier.
  bool isStatedNode = false;

  auto merit() const { return std::tuple(held, typo.correction.isSlip, !wasZero, isStatedNode, gainedTwins); }
};

class Trial {
 public:
  Trial(const Checksum& checksum, const Checksum& fine, const Suspect& suspect)
      : checksum_(checksum),
        fine_(fine),
        conditions_(checksum.conditions()),
        suspect_(suspect),
        entry_(conditions_.entries()[suspect[0].first]),
        value_(checksum.typed()[suspect[0].first]) {
    for (const auto& [k, ratio] : suspect) ratios_.push_back(toDoubleDouble(ratio));
  }

  /// Whether one of the levels that hold, whose noise this is, depends on the entry.
  bool isPinned(const Table& noise) const {
    const Point probe = pointAt(value_ + 0.37);
    for (int count = 1; count <= std::ssize(noise); ++count) {
      if (!fits(checksum_.residualsAt(probe, count), noise, count, 100)) return true;
    }
    return false;
  }

  /// Solves for the entry with one level more each time, from the first that fails, as long as all hold.
  int solve(const Table& typedNoise) {
    int held = static_cast<int>(typedNoise.size()) - 1;
    for (Table noise = typedNoise; std::ssize(noise) > held;
         noise = checksum_.noiseAt(pointAt(value_), held + 1)) {
      const std::optional<DoubleDouble> value = leastSquares(noise);
      // The noise about a wrong entry may be far from the true one, so this test only saves time.
      if (!value || !fits(checksum_.residualsAt(pointAt(*value), held + 1), noise, held + 1, 1000) ||
          checksum_.check(pointAt(*value), held + 1).held <= held) {
        break;
      }
      value_ = *value;
      ++held;
    }
    return held;
  }

  /// Nothing if chance could explain that so many `equations` more hold.
  std::optional<Suspicion> describe(int held, size_t equations, bool isExact) const {
    const double uncertainty = uncertaintyAt(fine_, held);
    if (!(uncertainty > 0 && std::isfinite(uncertainty))) return std::nullopt;
    const Rational solved = toRational(value_);
    const Rational radius = exactValue(uncertainty);
    const Rational simplest = simplestBetween(solved - radius, solved + radius);
    const std::optional<Number> value = isExact ? exactValueNear(simplest, held) : solved;
    if (!value) return std::nullopt;
    Correction correction = correctionOf(entry_, *value, isExact ? 0 : radius);

    const double change = std::abs(toDouble(value_ - checksum_.typed()[suspect_[0].first]));
    const bool isSimple = std::max(abs(numerator(simplest)), denominator(simplest)) < 1000;
    const bool isTelling = correction.isSlip && !isSimple && change > kTellingDigits * uncertainty;
    // Each equation beyond the one solved holds by chance about as often as the change is within the noise.
    const double odds = equations == 1 ? 1
                                       : std::pow(change / uncertaintyAt(checksum_, held),
                                                  static_cast<double>(equations) - 1);
    const bool hasSecond = equations > 1 || (!entry_.value().isZero() && completesPattern(uncertainty));
    if (!(odds > kLeastOdds) && !isTelling && !(correction.isSlip && hasSecond)) return std::nullopt;

    const bool isGross = correction.isSlip && (isTelling || change > std::max(1e-12, 5 * uncertainty));
    const long gainedTwins = twinsOf(correction.value, uncertainty) - twinsOf(entry_.value(), uncertainty);
    Typo typo{entry_.of->name,
              {entry_.row + 1},
              entry_.written(),

              std::move(correction),
              conditions_.orderWith(held),
              isGross};
    if (std::isupper(typo.name[0]) != 0) typo.entry.push_back(entry_.column + 1);
    const bool isStatedNode = conditions_.isNodeLevel(1) && typo.name == "c";
    return Suspicion{std::move(typo), held, gainedTwins, entry_.value().isZero(), isStatedNode};
  }

 private:
  Point pointAt(const DoubleDouble& value) const {
    Point x = checksum_.typed();
    for (size_t k = 0; k < suspect_.size(); ++k) x[suspect_[k].first] = ratios_[k] * value;
    return x;
  }

  static bool fits(const Table& residuals, const Table& noise, int count, double factor) {
    if (std::ssize(residuals) < count) return false;
    for (int l = 0; l < count; ++l) {
      for (size_t i = 0; i < noise[l].size(); ++i) {
        if (!(std::abs(residuals[l][i]) <= factor * noise[l][i])) return false;
      }
    }
    return true;
  }

  /// The sums of slope · residual and of slope², in units of the noise.
  std::pair<double, double> normalEquation(const DoubleDouble& value, const Table& noise) const {
    const int count = static_cast<int>(noise.size());
    const double step = 1e-13 * (1 + std::abs(toDouble(value)));
    const std::vector<Point> here = conditions_.at(pointAt(value), count);
    const std::vector<Point> beside = conditions_.at(pointAt(value + step), count);
    std::pair sums{0.0, 0.0};
    for (size_t l = 0; l < std::min(here.size(), beside.size()); ++l) {
      for (size_t i = 0; i < here[l].size(); ++i) {
        const double change = toDouble(beside[l][i] - here[l][i]) / step;
        const double slope = std::abs(change) < 1e-15 ? 0 : change / noise[l][i];
        sums.first += slope * toDouble(here[l][i]) / noise[l][i];
        sums.second += slope * slope;
      }
    }
    return sums;
  }

  std::optional<DoubleDouble> leastSquares(const Table& noise) const {
    DoubleDouble value = value_;
    double before = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < 16; ++iteration) {
      const auto [gradient, curvature] = normalEquation(value, noise);
      const double step = gradient / curvature;
      if (!std::isfinite(step)) return std::nullopt;
      value -= step;
      // It ends below the noise, or once the steps no longer shrink.
      if (std::abs(step) * std::sqrt(curvature) < 0.01 || std::abs(step) > 0.9 * before) break;
      before = iteration < 3 ? before : std::abs(step);
    }
    return value;
  }

  double uncertaintyAt(const Checksum& scale, int held) const {
    const Table noise = scale.noiseAt(pointAt(value_), held);
    size_t equations = 0;
    for (const std::vector<double>& level : noise) equations += level.size();
    // The errors of the equations are those of the same few entries, so they do not average out.
    return std::sqrt(static_cast<double>(equations) / normalEquation(value_, noise).second);
  }

  std::vector<Number> exactPointAt(const Number& value) const {
    std::vector<Number> x = conditions_.values();
    for (const auto& [k, ratio] : suspect_) x[k] = ratio * value;
    return x;
  }

  bool holdsExactly(const Number& value, int held) const {
    return conditions_.holdExactly(exactPointAt(value), held) == held;
  }

  /// The simplest fraction, or else the root of the first condition that fails, taken as linear.
  std::optional<Number> exactValueNear(const Rational& simplest, int held) const {
    if (holdsExactly(simplest, held)) return simplest;
    const auto here = conditions_.at(exactPointAt(entry_.value()), held);
    const auto beside = conditions_.at(exactPointAt(entry_.value() + 1), held);
    for (size_t l = 0; l < std::min(here.size(), beside.size()); ++l) {
      for (size_t i = 0; i < here[l].size(); ++i) {
        if (here[l][i] == beside[l][i]) continue;
        const Number root = entry_.value() - here[l][i] / (beside[l][i] - here[l][i]);
        return holdsExactly(root, held) ? std::optional(root) : std::nullopt;
      }
    }
    return std::nullopt;
  }

  /// Whether the value makes the diagonal constant, or the last row of a Runge-Kutta table equal to b. That
  /// is one more equation.
  bool completesPattern(double uncertainty) const {
    const Coefficient& X = *entry_.of;
    const Coefficient* b = conditions_.coefficient("b");
    const Index s = X.value.rows();
    if ((X.name != "A" && X.name != "G") || suspect_.size() > 1) return false;
    const auto isValue = [&](const Number& x) {
      return std::abs(toDouble(toDoubleDouble(x) - value_)) <= uncertainty;
    };
    Index onDiagonal = 0;
    Index inLastRow = 0;
    // An explicit first stage does not count.
    const Index first = X.value(0, 0).isZero() ? 1 : 0;
    for (Index k = 0; k < s; ++k) {
      onDiagonal += k >= first && k != entry_.row && isValue(X.value(k, k)) ? 1 : 0;
      if (b != nullptr)
        inLastRow += (k == entry_.column ? isValue(b->value(k)) : X.value(s - 1, k) == b->value(k)) ? 1 : 0;
    }
    return (entry_.row == entry_.column && entry_.row >= first && onDiagonal > 0 &&
            onDiagonal == s - first - 1) ||
           (entry_.row == s - 1 && s > 1 && inLastRow == s);
  }

  long twinsOf(const Number& value, double uncertainty) const {
    const Point& x = checksum_.typed();
    const double size = std::abs(toDouble(value));
    long twins = 0;
    for (size_t k = 0; k < x.size() && size > 0; ++k) {
      const bool isTwin = std::abs(std::abs(toDouble(x[k])) - size) <= uncertainty + 1e-15 * size;
      twins += isTwin && k != suspect_[0].first ? 1 : 0;
    }
    return twins;
  }

  const Checksum& checksum_;
  const Checksum& fine_;
  const Conditions& conditions_;
  const Suspect& suspect_;
  const Conditions::Entry& entry_;
  Point ratios_;
  DoubleDouble value_;
};

/// A wrong entry spoils one equation in each level that goes by rows, and may spoil all in any other.
size_t equationsBetween(const Checksum& checksum, int first, int end) {
  const Table levels = checksum.residualsAt(checksum.typed(), std::min(end, first + 4));
  size_t equations = 0;
  for (int l = first; l < std::ssize(levels); ++l)
    equations += checksum.conditions().isByRows(l) ? 1 : levels[l].size();
  return equations;
}

}  // namespace

std::vector<Typo> findTypos(const Checksum& checksum, const Checksum& fine, bool isExact) {
  const Conditions& conditions = checksum.conditions();
  if (conditions.entries().size() > kMostEntries) return {};
  const auto [held, fails] = checksum.check(conditions.levels());
  if (!fails) return {};
  const Table noise = checksum.noiseAt(checksum.typed(), held + 1);
  const Table ofHeld(noise.begin(), noise.begin() + held);

  std::vector<Suspicion> findings;
  for (const Suspect& suspect : suspectsOf(conditions.entries())) {
    Trial trial(checksum, fine, suspect);
    const int reached = trial.isPinned(ofHeld) ? held : trial.solve(noise);
    if (reached == held || (!findings.empty() && reached < findings.back().held)) continue;
    const size_t equations = equationsBetween(checksum, held, reached);
    if (std::optional<Suspicion> finding = trial.describe(reached, equations, isExact))
      findings.push_back(std::move(*finding));
  }

  // Only those that no evidence tells from the best are worth a look.
  std::vector<Typo> typos;
  for (std::optional<std::pair<int, bool>> first; !findings.empty() && typos.size() < kMostTypos;) {
    const auto best =
        std::max_element(findings.begin(), findings.end(),
                         [](const Suspicion& x, const Suspicion& y) { return x.merit() < y.merit(); });
    if (!first) first = {best->held, best->typo.correction.isSlip};
    if (*first != std::pair(best->held, best->typo.correction.isSlip)) break;
    typos.push_back(std::move(best->typo));
    findings.erase(best);
  }
  return typos;
}

}  // namespace peerstab
