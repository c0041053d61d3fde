#include "wording.hpp"

#include <cctype>

#include "../text/decimal.hpp"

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
         " is exactly semidefinite" + (certificate.isRestricted() ? " on all steps" : "") + ", with rank " +
         std::to_string(certificate.factorisation().rank);
}

std::string stabilityText(const Analysis& analysis) {
  return analysis.lStable == true ? "A-stable and L-stable" : "A-stable";
}

bool failsOnceRestored(const Report& report) {
  return report.restored && report.restored->analysis.aStable == false;
}

bool mayFailOnlyAsTyped(const Report& report) {
  return report.isWithinRounding(report.typed.violation) || report.orderCheck.hasFewDigits;
}

std::string refutationText(const Report& report) {
  if (failsOnceRestored(report)) {
    return "The method is not A-stable, as typed or with its rounding undone: " +
           violationText(report.intended()) + ".";
  }
  if (!mayFailOnlyAsTyped(report)) return "The method is not A-stable: " + violationText(report.typed) + ".";
  return "As typed, the method is not A-stable: " + violationText(report.typed) + ".";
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

std::string monomialText(const std::string& variable, int degree) {
  if (degree < 2) return degree == 0 ? "1" : variable;
  const char* const superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = variable;
  for (const char digit : std::to_string(degree)) text += superscripts[digit - '0'];
  return text;
}

}  // namespace

std::string summaryOf(const Report& report) {
  const Verdict verdict = report.verdict();
  if (verdict == Verdict::AStable) {
    const bool gainsDamping = report.typed.lStable == false && report.intended().lStable == true;
    return (report.restored ? "As typed, the method is " : "The method is ") + stabilityText(report.typed) +
           ": " + proofText(report.typed) + "." +
           (gainsDamping ? " With its rounding undone, it is L-stable too." : "");
  }
  if (verdict == Verdict::NotAStable) return refutationText(report);
  if (verdict == Verdict::Undecided) return "Undecided: " + limitText(report) + ".";
  const RestoredAnalysis& restored = report.restored.value();
  return "The method is A-stable within rounding: an exact method at most " +
         toScientific(restored.distance, 2) + " from the numbers typed is " +
         stabilityText(restored.analysis) + ".";
}

std::string groundsOf(const Report& report) {
  const auto sentence = [](std::string clause) {
    clause[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(clause[0])));
    return clause + ".";
  };
  switch (report.verdict()) {
    case Verdict::AStable:
      return sentence((report.restored ? "for the digits as typed: " : "") + proofText(report.typed));
    case Verdict::NotAStable:
      if (failsOnceRestored(report))
        return sentence("with the rounding undone too, " + violationText(report.intended()));
      return sentence((mayFailOnlyAsTyped(report) ? "for the digits as typed, " : "") +
                      violationText(report.typed));
    case Verdict::Undecided:
      return sentence(limitText(report));
    case Verdict::AStableWithinRounding:
      break;
  }
  return "The proof is for an exact method at most " + toScientific(report.restored.value().distance, 2) +
         " from the numbers typed." + (report.typed.aStable == false ? " Taken literally, they fail." : "");
}

std::string nameOfEntry(const Typo& typo) {
  std::string text = typo.name;
  for (const Index index : typo.entry) text += (text == typo.name ? "(" : ",") + std::to_string(index);
  return text + ")";
}

std::string sentenceFor(const Typo& typo, const Report& report) {
  const std::string& typed = typo.correction.typed;
  const bool mendsOnlyNodes = report.input.statedNodes && !(typo.order > report.orderCheck.order);
  const std::string row = std::to_string(typo.entry[0]);
  return nameOfEntry(typo) + (typed.size() <= 60 ? " = " + typed : "") +
         " looks like a typo: " + typo.correction.suggestion +
         (mendsOnlyNodes ? " makes row " + row + " of A sum to its node."
                         : " gives order " + std::to_string(typo.order) + ".");
}

std::string sentenceFor(const Defect& defect, Family family) {
  const std::string by = " by " + toShortDecimal(exactValue(defect.size), 2) + ".";
  if (defect.row) {
    const std::string row = "Row " + std::to_string(*defect.row + 1);
    return defect.order == 0 ? row + " of B misses the sum 1" + by
                             : row + " misses the condition of degree " + std::to_string(defect.order) + by;
  }
  if (family == Family::RungeKutta) return "The weights b miss the sum 1" + by;
  if (family == Family::Multistep && defect.order == 0) return "The entries of alpha miss the sum 0" + by;
  return (defect.order == 0 ? "det(I - V) misses 0" : "The condition of order 1 fails") + by;
}

std::string reasonFor(const WeightsOutcome& outcome) {
  const std::string where = outcome.restricted ? " on the subspace of the steps" : "";
  if (!outcome.rejection) {
    return outcome.restricted ? "Z is positive definite, W is positive semidefinite, so is the test matrix" +
                                    where + ", and the side condition holds."
                              : "Z is positive definite, W and the test matrix are positive semidefinite, "
                                "and the side condition holds.";
  }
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
        return "The test matrix is not positive semidefinite" + where + ": for a vector x, xᵀ𝕄x / xᵀx is " +
               value + ".";
      case Rejection::Condition::SideCondition:
        break;
    }
    return "The test matrix is semidefinite, but the side condition fails: the spectral radius of M(-1) is "
           "not below 1.";
  }();
  return failure + " Weights that fail say nothing about the method.";
}

std::string explanationOf(const KernelVector& vector) {
  const int degree = vector.degree.value_or(0);
  switch (vector.origin) {
    case KernelVector::Origin::Order:
      return "The samples of " + monomialText("t", degree) + " at the nodes of all steps, which " +
             (degree == 0 ? "B1 = 1" : "order " + std::to_string(2 * degree)) + " forces into the kernel.";
    case KernelVector::Origin::Series:
      if (degree == 0)
        return "The solution for z = 0, with the eigenvalue 1, which is neither damped nor amplified.";
      return "The coefficient of " + monomialText("z", degree) +
             " in the principal eigenvector, forced into the kernel because |λ(iy)| equals 1 up to and "
             "including the term in " +
             monomialText("y", 2 * degree) + ".";
    case KernelVector::Origin::KernelOfG:
      return "It belongs to the kernel of G: its steps start from zero, and their slopes never enter the "
             "method.";
    case KernelVector::Origin::Unimodular:
      return "It belongs to an eigenvalue of B of modulus 1 that is not the simple principal one, so at z = "
             "0 it is neither damped nor amplified.";
    case KernelVector::Origin::Forgotten:
      return "It lies among the old values that the next step does not use, and W does not measure it.";
    case KernelVector::Origin::Infinity:
      return "It belongs to z = ∞: its steps solve the test equation there, and W measures no damping on "
             "them.";
    case KernelVector::Origin::Unexplained:
      break;
  }
  return "Nothing at z = 0 or z = ∞ accounts for it, so it may belong to these weights alone.";
}

}  // namespace peerstab
