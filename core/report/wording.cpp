#include "wording.hpp"

#include "../text/decimal.hpp"
#include "flags.hpp"

namespace peerstab {
namespace {

std::string placeText(const Complex<Rational>& z) {
  if (z.im.is_zero()) return "z = " + toShortDecimal(z.re, 4);
  const std::string imaginary = toShortDecimal(abs(z.im), 4) + "i";
  return z.re.is_zero() ? "z = ±" + imaginary : "z = " + toShortDecimal(z.re, 4) + " ± " + imaginary;
}

std::string violationText(const Analysis& analysis) {
  if (!analysis.violation)
    return "the witness is " + placeText({analysis.witness.value().re, analysis.witness.value().im});
  const auto& [excess, place, everywhere] = *analysis.violation;
  if (!excess)
    return place ? "M(z) does not exist at the pole " + placeText(*place)
                 : "the spectral radius of M(z) grows without bound";
  if (excess->is_zero()) return "M(z) has an eigenvalue of modulus 1 for every z";
  if (everywhere)
    return "the spectral radius of M(z) exceeds 1 by about " + toShortDecimal(*excess, 2) + " for every z";
  return "the spectral radius of M(z) exceeds 1 by up to about " + toShortDecimal(*excess, 2) +
         (place ? ", near " + placeText(*place) : ", as z tends to infinity");
}

std::string proofText(const Analysis& analysis) {
  if (!analysis.certificate) return "decided in exact arithmetic";
  const Certificate& certificate = *analysis.certificate;
  const std::string depth = certificate.depth() > 1 ? " of depth " + std::to_string(certificate.depth()) : "";
  const bool replaced = analysis.weights && analysis.weights->rejection;
  return std::string(replaced ? "with other weights than those typed, " : "") + "its test matrix" + depth +
         " is exactly semidefinite, with rank " + std::to_string(certificate.factorisation().rank);
}

std::string stabilityText(const Analysis& analysis) {
  return analysis.lStable == true ? "A-stable and L-stable" : "A-stable";
}

std::string refutationText(const Report& report) {
  if (report.restored && report.restored->analysis.aStable == false) {
    return "The method is not A-stable, as typed or with its rounding undone: " +
           violationText(report.restored->analysis) + ".";
  }
  if (!report.isWithinRounding(report.typed.violation))
    return "The method is not A-stable: " + violationText(report.typed) + ".";
  return "As typed, the method is not A-stable: " + violationText(report.typed) + ".";
}

/// The tolerance is capped, so seven digits of a large entry may be rounded by more than it allows for.
std::optional<std::string> coarseDigitsText(const Report& report, const Analysis& intended) {
  const Rational place = coarsestLastPlace(report.input);
  if (report.verdict() != Verdict::NotAStable || !report.tolerance || place <= *report.tolerance)
    return std::nullopt;
  if (!intended.violation || !intended.violation->excess || *intended.violation->excess > 1000 * place)
    return std::nullopt;
  return "Some entries are given only to " + toScientific(place, 2) +
         ", which is coarser than the tolerance of " + toScientific(*report.tolerance, 2) +
         ". Their rounding may be all that is wrong: give more digits, or try a tolerance of " +
         toScientific(10 * place, 2) + ".";
}

std::string limitText(const Report& report) {
  if (!report.typed.limit.empty()) return report.typed.limit;
  if (report.restored) return report.restored->analysis.limit + " for the restored method";
  return "a limit was reached while the rounded coefficients were restored";
}

/// The value of the form at a vector of length 1. That of x itself only reflects how long its integers are.
std::string unitValueText(const Rejection& rejection) {
  if (rejection.value.isZero()) return "0";
  Rational length;
  for (Index i = 0; i < rejection.x.size(); ++i) {
    const Rational entry = approximate(rejection.x(i), 20);
    length += entry * entry;
  }
  return "about " + toShortDecimal(approximate(rejection.value, 20) / length, 2);
}

}  // namespace

std::string summaryOf(const Report& report) {
  const Verdict verdict = report.verdict();
  if (verdict == Verdict::AStable)
    return "The method is " + stabilityText(report.typed) + ": " + proofText(report.typed) + ".";
  if (verdict == Verdict::NotAStable) return refutationText(report);
  if (verdict == Verdict::Undecided) return "Undecided: " + limitText(report) + ".";
  const RestoredAnalysis& restored = report.restored.value();
  return "The method is A-stable within rounding: an exact method at most " +
         toScientific(restored.distance, 2) + " from the numbers typed is " +
         stabilityText(restored.analysis) + ".";
}

std::vector<std::string> warningsOf(const Report& report) {
  const Reading& reading = report.input.reading;
  std::vector<std::string> warnings = reading.caveats;
  for (const std::string& inference : reading.inferences) warnings.push_back("Inferred: " + inference);
  const Verdict verdict = report.verdict();
  // Rounding alone can push the eigenvalue 1 of B outwards or split a double one, so the restored method
  // counts.
  const Analysis& intended = report.restored ? report.restored->analysis : report.typed;
  if (auto text = coarseDigitsText(report, intended)) warnings.push_back(std::move(*text));
  if (intended.zeroStable == false && (report.restored || !report.isWithinRounding(intended.violation))) {
    warnings.push_back(std::string(report.restored ? "The restored method" : "The method") +
                       " is not zero-stable: the powers of B are unbounded, so it does not converge.");
  } else if (verdict == Verdict::AStable && report.typed.zeroStable == false) {
    warnings.emplace_back("As typed, the method is not zero-stable: the powers of B are unbounded.");
  }
  if (isRaised(Flag::Inconsistent, report)) {
    warnings.emplace_back(
        report.input.consistent
            ? "The rows of B do not sum to 1, so the method is not consistent as a peer method."
            : "The method is not consistent: it fails the conditions of order 1. Look for a typo, or a table "
              "in the wrong role.");
  }
  for (const std::string& name : reading.unusedTables)
    warnings.push_back(
        "The table " + name +
        " has the method's size, but took no part. If it belongs to the method, assign its role.");
  if (verdict == Verdict::AStable && intended.aStable == false) {
    warnings.emplace_back(
        "The restored method is not A-stable: the numbers typed may owe their stability to rounding.");
  }
  if (verdict == Verdict::NotAStable && report.isWithinRounding(intended.violation)) {
    warnings.emplace_back(
        "The violation is small enough to come from the rounding of the digits given: the method that was "
        "meant may be A-stable.");
  }
  // Rounding can also make a large violation, as when it gives M(z) a remote pole.
  if (verdict == Verdict::NotAStable && report.restoredIsOpen()) {
    warnings.emplace_back(
        "A limit was reached before a restored method could be judged. The verdict concerns only the "
        "numbers as typed.");
  }
  if (report.input.approximated) {
    warnings.emplace_back(
        "Some entries were evaluated to 40 digits. The verdict concerns those digits, not the values they "
        "stand for.");
  }
  if (isRaised(Flag::NotConfirmed, report)) {
    warnings.emplace_back(
        "The stored report makes claims that were not confirmed. The verdict here was computed afresh.");
  }
  return warnings;
}

std::string reasonFor(const WeightsOutcome& outcome) {
  if (!outcome.rejection)
    return "Z is positive definite, W and the test matrix are positive semidefinite, and the side condition "
           "holds.";
  const std::string value = unitValueText(*outcome.rejection);
  const std::string failure = [&]() -> std::string {
    switch (outcome.rejection->condition) {
      case Rejection::Condition::Size:
        return "The size of the weights is no multiple of the number of stages.";
      case Rejection::Condition::Symmetry:
        return outcome.given.rounded ? "The weights are rounded, and not exactly symmetric."
                                     : "The weights are not symmetric.";
      case Rejection::Condition::ZDefinite:
        return "Z is not positive definite: for a vector x, xᵀZx / xᵀx is " + value + ".";
      case Rejection::Condition::WSemidefinite:
        return "W is not positive semidefinite: for a vector x, xᵀWx / xᵀx is " + value + ".";
      case Rejection::Condition::TestMatrix:
        return "The test matrix is not positive semidefinite: for a vector x, xᵀ𝕄x / xᵀx is " + value + ".";
      case Rejection::Condition::SideCondition:
        break;
    }
    return "The test matrix is semidefinite, but the side condition fails: the spectral radius of M(-1) is "
           "not below 1.";
  }();
  return failure + " Weights that fail say nothing about the method.";
}

}  // namespace peerstab
