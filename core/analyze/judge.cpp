#include "judge.hpp"

#include "../exact/linear.hpp"
#include "../explain/infinity.hpp"
#include "../stability/poles.hpp"
#include "../text/input_error.hpp"

namespace peerstab {
namespace {

void checkWeights(Analysis& analysis, const Evidence& evidence) {
  if (evidence.given) {
    const Weights& weights = evidence.given->weights;
    auto outcome = verify(analysis.method, weights);
    const auto* rejection = std::get_if<Rejection>(&outcome);
    const bool restricts = evidence.mayRestrictGiven && rejection != nullptr &&
                           rejection->condition == Rejection::Condition::TestMatrix &&
                           stepSpace(analysis.method, depthOf(analysis.method, weights)).isProper();
    if (restricts) outcome = verify(analysis.method, weights, {}, Domain::Steps);
    analysis.weights = WeightsOutcome{*evidence.given, std::nullopt, restricts};
    if (auto* certificate = std::get_if<Certificate>(&outcome)) {
      analysis.certificate = std::move(*certificate);
      analysis.certificateSource = CertificateSource::Given;
      return;
    }
    analysis.weights->rejection = std::get<Rejection>(std::move(outcome));
  }
  if (evidence.storedCertificate) {
    auto outcome = verify(analysis.method, *evidence.storedCertificate, {}, evidence.storedDomain);
    if (auto* certificate = std::get_if<Certificate>(&outcome)) {
      analysis.certificate = std::move(*certificate);
      analysis.certificateSource = CertificateSource::Report;
    }
  }
}

void concludeFromCertificate(Analysis& analysis, const Certificate& certificate) {
  analysis.aStable = true;
  // The norm bound holds at z = 0 too.
  analysis.zeroStable = certificate.boundsNorm() || isZeroStable(analysis.method);
  analysis.lStable = vanishesAtInfinity(analysis.method);
  analysis.radiusAtInfinity = 0;
  // No Runge-Kutta method has a regular G.
  if (*analysis.lStable && rank(analysis.method.G) == analysis.method.stages()) return;
  const StabilityPolynomial p(analysis.method);
  analysis.radiusAtInfinity = radiusAtInfinity(p);
  analysis.stabilityFunction = stabilityFunctionOf(p);
}

void decideWithoutWeights(Analysis& analysis, const std::optional<Witness>& stored) {
  const StabilityPolynomial p(analysis.method);
  analysis.zeroStable = isZeroStable(analysis.method, p);
  const std::optional<Instability> instability =
      stored && holds(*stored, p) ? Instability{*stored, {}} : decide(p);
  analysis.aStable = !instability;
  analysis.lStable = !instability && vanishesAtInfinity(p);
  analysis.stabilityFunction = stabilityFunctionOf(p);
  if (!instability) {
    analysis.radiusAtInfinity = radiusAtInfinity(p);
    return;
  }
  analysis.witness = instability->witness;
  analysis.violation = largestViolation(p, *instability);
  if (!hasLeftPole(p)) return;
  const StabilityPolynomial reduced = p.withoutCommonFactor();
  if (!hasLeftPole(reduced)) analysis.aStableWithoutPoles = !decide(reduced);
}

void recordLimit(Analysis& analysis, const std::optional<Limit>& limit, const char* where) {
  if (!limit) return;
  analysis.limit = limit->text + where;
  analysis.outOfTime = limit->isOfTime;
}

}  // namespace

std::optional<Limit> runWithinLimits(double seconds, const std::function<void()>& work) {
  try {
    const TimeLimit limit(seconds);
    work();
    return std::nullopt;
  } catch (const TimeIsUp& limit) {
    return Limit{limit.what(), true};
  } catch (const LimitReached& limit) {
    return Limit{limit.what()};
  } catch (const std::bad_alloc&) {
    return Limit{"the memory limit was reached"};
  }
}

Analysis judge(const Method& method, const Evidence& evidence, double seconds) {
  Analysis analysis;
  analysis.method = method;
  const std::optional<Limit> limit = runWithinLimits(seconds, [&] {
    if (method.c) {
      const int order = orderOf(method);
      if (order < method.stages() - 1) analysis.orderDefects = orderDefects(method);
      analysis.order = order;
    }
    checkWeights(analysis, evidence);
    if (analysis.certificate) {
      concludeFromCertificate(analysis, *analysis.certificate);
    } else {
      decideWithoutWeights(analysis, evidence.storedWitness);
    }
  });
  recordLimit(analysis, limit, "");
  return analysis;
}

void addAngle(Analysis& analysis, double seconds) {
  if (analysis.aStable == true) analysis.angle = {AngleBounds::right, AngleBounds::right};
  if (analysis.aStable != false) return;
  const std::optional<Limit> limit = runWithinLimits(
      seconds, [&] { analysis.angle = stabilityAngle(StabilityPolynomial(analysis.method)); });
  recordLimit(analysis, limit, " in the search for the angle");
}

void addSchurChain(Analysis& analysis, double seconds) {
  const std::optional<Limit> limit = runWithinLimits(seconds, [&] {
    analysis.schurChain = schurChain(StabilityPolynomial(analysis.method));
    if (!analysis.schurChain) throw std::logic_error("the Schur chain contradicts the decision");
  });
  if (limit && limit->isOfTime) analysis.outOfTime = true;
}

void requireFingerprint(const std::string& found, const std::string& expected) {
  if (expected.empty() || found == expected) return;
  throw InputError("The text gives another method than it should: its fingerprint is " + found + ", not " +
                       expected + ". It may have been changed on its way here.",
                   1, 1, 0);
}

}  // namespace peerstab
