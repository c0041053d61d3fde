#include "cautions.hpp"

#include <algorithm>

#include "wording.hpp"

namespace peerstab {
namespace {

using Cautions = std::vector<Caution>;

bool hasFewDigits(const Report& report) {
  // Rounded coefficients would not have weights that hold exactly.
  const bool hasExactWeights = report.typed.weights && !report.typed.weights->rejection;
  return report.orderCheck.hasFewDigits && !(hasExactWeights && report.input.derivedB);
}

/// The tolerance is capped, so seven digits of a large entry may be rounded by more than it allows for.
bool isCoarserThanTolerance(const Report& report) {
  const Rational place = coarsestLastPlace(report.input);
  const std::optional<Violation>& violation = report.intended().violation;
  return report.verdict() == Verdict::NotAStable && report.tolerance && place > *report.tolerance &&
         violation && violation->excess && *violation->excess <= 1000 * place;
}

void addOfOrder(const Report& report, Cautions& all) {
  const OrderCheck& check = report.orderCheck;

  if (!check.typos.empty())
    all.push_back({"probable-typo", "probable typo in " + nameOfEntry(check.typos[0]),
                   sentenceFor(check.typos[0], report)});
  if (!check.isInconsistent) return;
  if (check.fitsOtherNodes) {
    return all.push_back(
        {"inconsistent", "not consistent with its nodes",
         "The method misses order 1 with the nodes given, but has it with others. Check the nodes; "
         "they play no part in the verdict."});
  }
  all.push_back({"inconsistent", "not consistent",
                 std::string("The method is not consistent, so it does not converge: it misses order 1") +
                     (report.tolerance ? " by more than its digits explain." : ".") +
                     (check.typos.empty() ? " Look for a typo, or a table in the wrong role." : "")});
}

void addOfZeroStability(const Report& report, Cautions& all) {
  const Analysis& intended = report.intended();
  const auto add = [&](std::string text) {
    all.push_back({"not-zero-stable", "not zero-stable", std::move(text)});
  };
  // Rounding alone can push the eigenvalue 1 of B outwards, or split a double one.
  if (intended.zeroStable == false && (report.restored || !report.isWithinRounding(intended.violation))) {
    add(std::string(report.restored ? "The restored method" : "The method") +
        " is not zero-stable: the powers of B are unbounded, so it does not converge.");
  } else if (report.verdict() == Verdict::AStable && report.typed.zeroStable == false) {
    add("As typed, the method is not zero-stable: the powers of B are unbounded.");
  }
}

void addOfProofs(const Report& report, Cautions& all) {
  const std::optional<WeightsOutcome>& weights = report.typed.weights;
  const auto wasSearched = [](const Analysis& x) {
    return x.certificate && x.certificateSource == CertificateSource::Search;
  };
  // Rounded weights are only a starting point, and fail only if the search had to do without them.
  if (weights && weights->rejection && (!weights->given.rounded || wasSearched(report.intended()))) {
    all.push_back({"weights-rejected", "given weights rejected",
                   "The weights given fail the exact check. The verdict does not rest on them."});
  }
  if (const std::optional<bool> without = report.intended().aStableWithoutPoles;
      without && report.verdict() == Verdict::NotAStable) {
    all.push_back(
        {"removable-pole", *without ? "only by a pole that cancels" : "its pole cancels",
         std::string("The pole cancels, as that of an unused stage does: no eigenvalue of M(z) has it. ") +
             (*without ? "Without it, the method is A-stable."
                       : "Without it, the method is not A-stable either.")});
  }
}

void addOfDigits(const Report& report, Cautions& all) {
  const Verdict verdict = report.verdict();
  const std::string tolerance = toScientific(suggestedTolerance(report).value_or(0), 2);
  const auto addOpen = [&](std::string text) {
    all.push_back({"rounding-matters", "rounding may decide", std::move(text)});
  };
  if (hasFewDigits(report)) {
    all.push_back(
        {"few-digits", "few digits taken as exact",
         "Decimals of 4 to 6 digits were taken as exact, but they look rounded. If they are, give more "
         "digits, or a tolerance of " +
             tolerance + "."});
  } else if (isCoarserThanTolerance(report)) {
    addOpen("Some entries are given only to " + toScientific(coarsestLastPlace(report.input), 2) +
            ", which is coarser than the tolerance of " + toScientific(report.tolerance.value(), 2) +
            ". Their rounding may be all that is wrong: give more digits, or try a tolerance of " +
            tolerance + ".");
  }
  if (verdict == Verdict::AStable && report.intended().aStable == false)
    addOpen("The restored method is not A-stable: the numbers typed may owe their stability to rounding.");
  if (verdict == Verdict::NotAStable && report.isWithinRounding(report.intended().violation)) {
    addOpen(
        "The violation is small enough to come from the rounding of the digits given: the method that was "
        "meant may be A-stable.");
  }
  if (report.input.approximated) {
    all.push_back(
        {"approximated", "some values cut to 40 digits",
         "Some entries were evaluated to 40 digits. The verdict concerns those digits, not the values they "
         "stand for."});
  }
}

void addOfRestoring(const Report& report, Cautions& all) {
  // Rounding can also make a large violation, as when it gives M(z) a remote pole.
  if (report.verdict() == Verdict::NotAStable && report.restoredIsOpen()) {
    all.push_back(
        {"cut-short", "not restored within the limits",
         "A limit was reached before a restored method could be judged. The verdict concerns only the "
         "numbers as typed."});
  }
  if (!report.restored) return;
  if (const std::optional<int> lower = report.restored->lowerOrder) {
    const std::string order = *lower < 1 ? "is not consistent" : "has only order " + std::to_string(*lower);
    all.push_back(
        {"order-lost", "order lost in restoring",
         "The digits have order " + std::to_string(report.orderCheck.order.value()) +
             ", but the restored method " + order +
             " exactly. It is a neighbour of the method that was meant: give exact coefficients for a "
             "verdict on that."});
  }
  if (report.toleranceIsClaimed) {
    all.push_back(
        {"claimed-tolerance", "tolerance as the report claims",
         "The tolerance is the report's own claim: it records no digits that would justify a move of " +
             toScientific(report.restored->distance, 2) + ". Compare that with the digits of the source."});
  }
}

}  // namespace

std::vector<Caution> cautionsOf(const Reading& reading) {
  Cautions all;
  for (const std::string& name : reading.unusedTables) {
    all.push_back(
        {"unused-table", "unused table",
         "The table " + name +
             " has the method's size, but took no part. If it belongs to the method, assign its role."});
  }
  for (const std::string& inference : reading.inferences)
    all.push_back({"inferred", "partly inferred", "Inferred: " + inference});
  return all;
}

std::vector<Caution> cautionsOf(const Report& report) {
  Cautions all;
  if (report.discrepancies && !report.discrepancies->empty()) {
    all.push_back(
        {"not-confirmed", "stored report not confirmed",
         "The stored report makes claims that were not confirmed. The verdict here was computed afresh."});
  }
  addOfOrder(report, all);
  addOfZeroStability(report, all);
  addOfProofs(report, all);
  addOfDigits(report, all);
  addOfRestoring(report, all);
  if (report.orderCheckCutShort && report.verdict() != Verdict::Undecided)
    all.push_back({"cut-short", "order not checked",
                   "A limit was reached while the order conditions were checked for typos."});
  for (Caution& caution : cautionsOf(report.input.reading)) all.push_back(std::move(caution));
  return all;
}

json::value cautionsJson(const std::vector<Caution>& cautions) {
  json::array result;
  for (const Caution& caution : cautions)
    result.push_back(json::object{{"flag", caution.flag}, {"title", caution.title}, {"text", caution.text}});
  return result;
}

std::vector<std::string> flagsOf(const Report& report) { return flagsOf(cautionsOf(report)); }

std::vector<std::string> flagsOf(const std::vector<Caution>& cautions) {
  std::vector<std::string> flags;
  for (const Caution& caution : cautions) {
    if (std::find(flags.begin(), flags.end(), caution.flag) == flags.end()) flags.push_back(caution.flag);
  }
  return flags;
}

std::vector<std::string> warningsOf(const Report& report) {
  std::vector<std::string> texts;
  for (const Caution& caution : cautionsOf(report)) texts.push_back(caution.text);
  return texts;
}

std::optional<Rational> suggestedTolerance(const Report& report) {
  if (hasFewDigits(report)) return 10 * coarsestShortPlace(report.input);
  return isCoarserThanTolerance(report) ? std::optional<Rational>(10 * coarsestLastPlace(report.input))
                                        : std::nullopt;
}

}  // namespace peerstab
