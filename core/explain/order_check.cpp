#include "order_check.hpp"

#include <functional>

namespace peerstab {
namespace {

using Entry = Conditions::Entry;
using Uncertainty = std::function<double(const Entry&)>;

/// Above this order, conditions that fail may do so by less than the tolerance.
constexpr int kLastCoarseOrder = 6;

Checksum checksumOf(const Conditions& conditions, const Uncertainty& uncertaintyOf) {
  std::vector<double> uncertainties;
  for (const Entry& entry : conditions.entries())
    uncertainties.push_back(entry.value().isZero() ? 0 : uncertaintyOf(entry));
  return {conditions, std::move(uncertainties)};
}

/// By how much a long fraction that counts as exact would miss a number that it stood for.
double errorOfFraction(const Entry& entry) {
  if (!entry.value().isRational() || !entry.written().unit.is_zero()) return 0;
  const Integer q = denominatorOf(entry.value());
  return q > kLongDenominator ? toDouble(fraction(1, q * q)) : 0;
}

class OrderChecker {
 public:
  OrderChecker(const Input& input, const Leeway& leeway, OrderCheck& check)
      : input_(input), leeway_(leeway), conditions_(input), check_(check) {}

  void run() {
    check_.hasFewDigits = looksRounded();
    countsShort_ = check_.hasFewDigits || leeway_.isGiven();
    isExact_ = !leeway_.tolerance() && !countsShort_;
    addOrderAndTypos();
    if (check_.order && check_.typos.empty() && !findsTypoAmongLongFractions()) addDefects();
  }

 private:
  void addOrderAndTypos() {
    const Checksum::Outcome outcome = outcomeOf(conditions_);
    if (outcome.held == 0 && !outcome.fails) return;
    check_.order = conditions_.orderWith(outcome.held);
    check_.isInconsistent = outcome.fails && *check_.order < 1;
    if (input_.family == Family::RungeKutta && !input_.linearlyImplicit)
      check_.stageOrder =
          std::min(outcomeOf(Conditions(input_, Conditions::Kind::StageOrder)).held, *check_.order);
    if (!settlesWithNodes()) addTypos(conditions_);
  }

  /// A typo hides that long fractions stand in for irrational numbers, so the reader has taken them as exact.
  bool findsTypoAmongLongFractions() {
    const std::vector<Entry>& entries = conditions_.entries();
    if (std::none_of(entries.begin(), entries.end(), [](const Entry& x) { return errorOfFraction(x) > 0; }))
      return false;
    OrderCheck rounded;
    rounded.hasFewDigits = check_.hasFewDigits;
    OrderChecker other(input_, leeway_, rounded);
    other.countsShort_ = countsShort_;
    other.countsLong_ = true;
    other.addOrderAndTypos();
    if (rounded.typos.empty() || !rounded.typos[0].correction.isSlip) return false;
    check_ = std::move(rounded);
    return true;
  }

  /// Ample for an entry that was rounded correctly.
  double fine(const Entry& entry) const {
    const Written& written = entry.written();
    const double given = leeway_.isGiven() ? toDouble(leeway_.tolerance().value()) / 10 : 0;
    const double units = !written.isShort ? 10 : countsShort_ ? 5 : 0;
    return std::max({given, units * toDouble(written.unit), countsLong_ ? 300 * errorOfFraction(entry) : 0});
  }

  /// As far as restoring may move it.
  double loose(const Entry& entry) const {
    const Written& written = entry.written();
    return std::max(fine(entry),
                    toDouble(leeway_.radiusOf(entry.value(), written.isShort ? Rational() : written.unit)));
  }

  /// Tables are often printed with more digits than the doubles they were computed in.
  double widest(const Entry& entry) const {
    return loose(entry) == 0 ? 0 : std::max(loose(entry), 1e-14 * std::abs(toDouble(entry.value())));
  }

  Checksum with(const Conditions& conditions, double (OrderChecker::*scale)(const Entry&) const) const {
    return checksumOf(conditions, [&](const Entry& entry) { return (this->*scale)(entry); });
  }

  Checksum::Outcome outcomeOf(const Conditions& conditions) const {
    Checksum::Outcome outcome = with(conditions, &OrderChecker::widest).check(conditions.levels());
    if (isExact_) {
      // The exact order of a peer method is found elsewhere.
      const bool isReported = input_.family == Family::RungeKutta || input_.family == Family::Multistep;
      const int asked =
          isReported ? (outcome.fails ? outcome.held : conditions.levels()) : std::min(outcome.held, 2);
      const int held = conditions.holdExactly(conditions.values(), asked);
      return held < asked ? Checksum::Outcome{held, true}
             : isReported ? Checksum::Outcome{held, outcome.fails}
                          : outcome;
    }
    if (conditions.orderWith(outcome.held) <= kLastCoarseOrder) return outcome;
    const auto narrow = [&](const Entry& entry) {
      return std::max(fine(entry), std::min(widest(entry), 1e-9));
    };
    const int sure = checksumOf(conditions, narrow).check(outcome.held).held;
    while (outcome.held > sure && conditions.orderWith(outcome.held) > kLastCoarseOrder)
      outcome = {outcome.held - 1, true};
    return outcome;
  }

  /// Short decimals are meant exactly if they meet conditions so, and no more if they count as rounded.
  bool looksRounded() {
    if (leeway_.isGiven() || coarsestShortPlace(input_).is_zero()) return false;
    const auto heldIf = [&](bool countsShort) {
      countsShort_ = countsShort;
      return with(conditions_, &OrderChecker::widest).check(conditions_.levels()).held;
    };
    const int held = heldIf(false);
    return heldIf(true) > held || (conditions_.orderWith(held) < 2 && !leeway_.tolerance());
  }

  /// Nodes that are typed, and that the rows sum to, vouch for the table. Others may be meant otherwise.
  bool settlesWithNodes() {
    if (!input_.statedNodes || input_.linearlyImplicit) return false;
    const Conditions conditions(input_, Conditions::Kind::OrderAndNodes);
    addTypos(conditions);
    const bool areTyped = conditions.entries().back().written().line > 0;
    return !check_.typos.empty() || (areTyped && with(conditions, &OrderChecker::widest).check(2).held == 2);
  }

  void addTypos(const Conditions& conditions) {
    const Checksum ofLastDigits = with(conditions, &OrderChecker::fine);
    check_.typos = findTypos(with(conditions, &OrderChecker::widest), ofLastDigits, isExact_);
    if (!check_.typos.empty() || isExact_) return;
    // Within the tolerance an entry may just be less accurate than the others, so it takes a slip there.
    check_.typos = findTypos(ofLastDigits, ofLastDigits, false);
    std::erase_if(check_.typos,
                  [&](const Typo& typo) { return !typo.isGrossSlip || typo.order < check_.order; });
  }

  /// A peer method with nodes is expected to have order s-1, and any other method order 1.
  void addDefects() {
    const bool hasNodes = input_.family == Family::Peer && input_.method.c;
    if (!hasNodes && !check_.isInconsistent) return;
    if (hasNodes && check_.isInconsistent && !input_.derivedB)
      check_.fitsOtherNodes = outcomeOf(Conditions(input_, Conditions::Kind::OrderWithoutNodes)).held > 1;
    const int count = hasNodes                        ? std::max(2, static_cast<int>(input_.method.stages()))
                      : conditions_.orderWith(1) == 1 ? 1
                                                      : 2 + *check_.order;
    const Checksum checksum = with(conditions_, &OrderChecker::widest);
    const Checksum::Table residuals = checksum.residualsAt(checksum.typed(), count);
    const Checksum::Table noise = checksum.noiseAt(checksum.typed(), count);
    std::vector<Defect>& defects = check_.defects;
    for (int l = 0; l < std::ssize(noise); ++l) {
      for (Index i = 0; i < std::ssize(noise[l]); ++i) {
        const Defect defect{conditions_.isByRows(l) ? std::optional(i) : std::nullopt,
                            conditions_.orderWith(l + 1), std::abs(residuals[l][i])};
        const auto isOfRow = [&](const Defect& other) { return other.row == defect.row; };
        if (!(defect.size > noise[l][i]) || !std::isfinite(defect.size) ||
            std::any_of(defects.begin(), defects.end(), isOfRow))
          continue;
        const auto isSmaller = [&](const Defect& other) { return other.size < defect.size; };
        defects.insert(std::find_if(defects.begin(), defects.end(), isSmaller), defect);
      }
    }
  }

  const Input& input_;
  const Leeway& leeway_;
  Conditions conditions_;
  OrderCheck& check_;
  /// Whether short decimals, and long fractions, count as rounded.
  bool countsShort_ = false;
  bool countsLong_ = false;
  bool isExact_ = false;
};

}  // namespace

void checkOrder(const Input& input, const Leeway& leeway, OrderCheck& check) {
  OrderChecker(input, leeway, check).run();
}

int orderWithin(const Input& input, int most, double uncertainty) {
  const Conditions conditions(input);
  const auto ofEntry = [&](const Entry& entry) {
    return uncertainty * (1 + std::abs(toDouble(entry.value())));
  };
  return conditions.orderWith(checksumOf(conditions, ofEntry).check(most - conditions.orderWith(0)).held);
}

}  // namespace peerstab
