#include "step_ratios.hpp"

#include <algorithm>

#include "../decide/decide.hpp"
#include "../exact/linear.hpp"
#include "../method/nodes.hpp"
#include "../read/parametric.hpp"
#include "judge.hpp"

namespace peerstab {
namespace {

constexpr size_t kMostStoredRatios = 200;

bool dependsOnParameter(const FunctionMatrix& X) {
  return std::any_of(X.begin(), X.end(), [](const std::vector<RationalFunction>& row) {
    return std::any_of(row.begin(), row.end(), [](const RationalFunction& f) { return f.degree() > 0; });
  });
}

/// Why the nodes give no B(σ).
std::string missingFor(const Analysis& analysis, const Report& report) {
  const Method& method = analysis.method;
  if (report.input.family == Family::RungeKutta || (method.stages() == 1 && method.B(0, 0) == 1))
    return "A one-step method is zero-stable on every grid, so its step ratios need no bound.";
  const std::string remedy = " Write the coefficients in the step ratio sigma.";
  const std::string start = "It is unknown how B depends on the step ratio";
  if (report.input.family != Family::Peer) return start + "." + remedy;
  if (!isZero(method.A)) return start + ": with A ≠ 0, the order conditions leave that open." + remedy;
  if (!method.c) return start + ". Give the nodes c, or write the coefficients in the step ratio sigma.";
  if (!areDistinct(*method.c)) return start + ": the nodes are not distinct." + remedy;
  if (&analysis == &report.typed && report.restored && stepMatrixFromNodes(report.restored->analysis.method))
    return "The digits as typed miss order s-1, so only the restored method has a B(σ).";
  return start + ": the method does not have order s-1, from which it would follow." + remedy;
}

/// Why the B(σ) of an input in σ cannot be used; "" if it can.
std::string objectionTo(const Analysis& analysis, const Report& report) {
  const Input& input = report.input;
  if (!input.stepMatrix) return input.stepMatrixFault;
  if (&analysis != &report.typed) return "Only the method as typed is written in the step ratio.";
  const Matrix& B = analysis.method.B;
  if (report.tolerance && rank(B - identity(B.rows())) == B.rows())
    return "Rounding has moved the eigenvalue 1 of B, and would decide the bounds. Give exact coefficients.";
  return "";
}

bool liesIn(const std::vector<Rational>& ratios, const Rational& from, const Rational& to) {
  return std::all_of(ratios.begin(), ratios.end(), [&](const Rational& x) { return from <= x && x <= to; });
}

bool covers(const StepNorm& norm, const Rational& from, const Rational& to) {
  return !norm.breaks.empty() && norm.breaks.front() <= from && to <= norm.breaks.back();
}

StepInterval answerFor(const RatioInterval& interval, const StepFindings& known) {
  const auto& [from, to] = interval;
  StepInterval answer{{}, from, to};
  if (known.bounds.norm && covers(*known.bounds.norm, from, to)) {
    answer.norm = known.bounds.norm;
  } else {
    answer.sequence = findUnstableSequence(known.B, from, to);
    if (answer.sequence.empty()) answer.norm = findStepNorm(known.B, from, to);
  }
  return answer;
}

Rational rationalFrom(const json::value& value) {
  const std::optional<Rational> x = value.is_string() ? parseRational(value.get_string()) : std::nullopt;
  if (!x || *x <= 0) throw InputError("a step ratio is not a positive fraction");
  return *x;
}

std::vector<Rational> ratiosFrom(const json::value& list) {
  if (!list.is_array() || list.get_array().size() > kMostStoredRatios)
    throw InputError("a list of step ratios is none, or too long");
  std::vector<Rational> ratios;
  for (const json::value& ratio : list.get_array()) ratios.push_back(rationalFrom(ratio));
  return ratios;
}

StepMatrix stepMatrixFrom(const json::value& stored, Index size) {
  const json::value& numerator = member(stored, "numerator");
  const Vector denominator = vectorFrom(member(stored, "denominator"));
  if (!numerator.is_array() || numerator.get_array().empty() ||
      std::max<size_t>(numerator.get_array().size(), denominator.size()) > kMostStoredRatios)
    throw InputError("B(σ) has no list of matrices, or too high a degree");
  StepMatrix B{{}, Polynomial({denominator.begin(), denominator.end()})};
  for (const json::value& coefficient : numerator.get_array()) {
    const Matrix& N = B.numerator.emplace_back(matrixFrom(coefficient));
    if (N.rows() != size || N.cols() != size) throw InputError("B(σ) does not have the size of B");
  }
  return B;
}

/// Those of the stored proofs that hold for this interval.
StepProofs provenIn(const json::value& stored, const StepMatrix& B, const RatioInterval& ofNorm,
                    const RatioInterval& ofSequence) {
  StepProofs proofs;
  if (const json::value* claim = optionalMember(stored, "norm")) {
    StepNorm norm{matrixFrom(member(*claim, "P")), ratiosFrom(member(*claim, "breaks"))};
    if (covers(norm, ofNorm[0], ofNorm[1]) && provesBounded(norm, B)) proofs.norm = std::move(norm);
  }
  if (const json::value* claim = optionalMember(stored, "sequence")) {
    std::vector<Rational> sequence = ratiosFrom(*claim);
    if (liesIn(sequence, ofSequence[0], ofSequence[1]) && isUnstableSequence(B, sequence))
      proofs.sequence = std::move(sequence);
  }
  return proofs;
}

StepRatios storedBounds(const json::value& stored, const StepMatrix& B,
                        std::vector<std::string>& complaints) {
  const auto bound = [&](std::string_view key) {
    const json::value* claim = optionalMember(stored, key);
    if (claim != nullptr && rationalFrom(*claim) < 1)
      throw InputError("a bound on the step ratios is below 1");
    return claim != nullptr ? std::optional(rationalFrom(*claim)) : std::nullopt;
  };
  const auto around = [](const std::optional<Rational>& r) {
    return RatioInterval{1 / r.value_or(1), r.value_or(1)};
  };
  StepRatios bounds{{}, bound("proven"), bound("refuted")};
  static_cast<StepProofs&>(bounds) = provenIn(stored, B, around(bounds.proven), around(bounds.refuted));
  if (bounds.proven && !bounds.norm && (*bounds.proven != 1 || isUnstableSequence(B, {1}))) {
    complaints.emplace_back("the stored norm does not prove zero-stability for the step ratios claimed");
    bounds.proven.reset();
  }
  if (bounds.refuted && bounds.sequence.empty()) {
    complaints.emplace_back("the stored sequence does not refute the step ratios claimed");
    bounds.refuted.reset();
  }
  if (!bounds.proven) bounds.norm.reset();
  if (!bounds.refuted) bounds.sequence.clear();
  return bounds;
}

}  // namespace

void addStepMatrix(Input& input, std::string_view text, ReadOptions options) {
  if (input.reading.stepRatio.empty()) return;
  options.method = input.reading.name;
  try {
    const auto [member, family] = readParametric(text, options, input.reading.stepRatio);
    if (!member.reading.stepRatio.empty()) {
      input.stepMatrixFault = "The coefficients depend on more than one step ratio.";
    } else if (member.derivedB && (!isZero(member.method.A) || dependsOnParameter(family.c))) {
      input.stepMatrixFault =
          "B(σ) follows from the nodes only if those are fixed and A = 0. Give B in σ too.";
    } else {
      input.stepMatrix = overOneDenominator(
          member.derivedB ? matrixOfOrder(family, RationalFunction::variable()) : family.B);
    }
  } catch (const InputError& error) {
    input.stepMatrixFault =
        "B(σ) could not be read. Line " + std::to_string(error.line()) + ": " + error.what();
  }
}

void addStepRatios(Analysis& analysis, const Report& report, const std::optional<RatioInterval>& interval,
                   double seconds) {
  const std::optional<Limit> limit = runWithinLimits(seconds, [&] {
    std::optional<StepFindings>& findings = analysis.stepRatios;
    if (!findings) {
      const bool isInSigma = !report.input.reading.stepRatio.empty();
      if (isInSigma) analysis.stepRatiosNote = objectionTo(analysis, report);
      if (!analysis.stepRatiosNote.empty()) return;
      const std::optional<StepMatrix> B =
          isInSigma ? report.input.stepMatrix : stepMatrixFromNodes(analysis.method);
      if (!B) analysis.stepRatiosNote = missingFor(analysis, report);
      if (B) findings = {*B, isInSigma, boundStepRatios(*B), std::nullopt};
    }
    if (findings && interval) findings->interval = answerFor(*interval, *findings);
  });
  if (!limit) return;
  analysis.stepRatiosNote = "The step ratios were not settled, since " + limit->text + ".";
  analysis.outOfTime = analysis.outOfTime || limit->isOfTime;
}

std::vector<std::string> adoptStoredStepRatios(Analysis& analysis, const json::value& stored) {
  const bool isInSigma = member(stored, "source") == "input";
  const StepMatrix B = stepMatrixFrom(member(stored, "B"), analysis.method.stages());
  const std::optional<StepMatrix> ofNodes = isInSigma ? std::nullopt : stepMatrixFromNodes(analysis.method);
  if (B(1) != analysis.method.B || (!isInSigma && !(ofNodes && ofNodes->numerator == B.numerator &&
                                                    ofNodes->denominator == B.denominator)))
    return {"the stored B(σ) is not that of the method"};
  std::vector<std::string> complaints;
  StepFindings findings{B, isInSigma, storedBounds(stored, B, complaints), std::nullopt};
  if (const json::value* claim = optionalMember(stored, "interval")) {
    const RatioInterval ends{rationalFrom(member(*claim, "from")), rationalFrom(member(*claim, "to"))};
    if (ends[0] > ends[1]) throw InputError("the interval of step ratios is empty");
    findings.interval = {provenIn(*claim, B, ends, ends), ends[0], ends[1]};
    const json::value* answer = optionalMember(*claim, "zeroStable");
    if (answer != nullptr &&
        (*answer == true ? !findings.interval->norm : findings.interval->sequence.empty()))
      complaints.emplace_back("the stored answer for an interval of step ratios has no valid proof");
  }
  analysis.stepRatios = std::move(findings);
  if (isInSigma)
    analysis.stepRatiosNote = "B(σ) is the stored report's own claim. Compare it with the source.";
  return complaints;
}

}  // namespace peerstab
