#include "analyze.hpp"

#include <chrono>
#include <cmath>

#include "../method/principal.hpp"
#include "../restore/restore.hpp"
#include "../text/fingerprint.hpp"
#include "../verify/distance.hpp"
#include "judge.hpp"
#include "stored.hpp"

namespace peerstab {
namespace {

constexpr double kSecondsForUnaskedAngle = 5;

void addRestored(Report& report, const AnalysisOptions& options) {
  std::optional<Restoration> restoration;
  report.restoringCutShort = runWithinLimits(options.seconds, [&] {
                               restoration = restore(report.input, options.tolerance);
                             }).has_value();
  if (!restoration) return;
  // The restorer is not trusted: the distance that the report claims is measured here.
  const std::optional<Rational> distance = distanceBetween(report.typed.method, restoration->method);
  if (!distance || !Leeway(report.input, options.tolerance).allows(restoration->method)) return;
  report.restored = {judge(restoration->method, {}, options.seconds), *distance,
                     std::move(restoration->steps)};
}

Report judgeInput(Input input, const AnalysisOptions& options) {
  Report report;
  report.input = std::move(input);
  report.tolerance = options.tolerance ? options.tolerance : defaultTolerance(report.input);
  report.toleranceGiven = options.tolerance.has_value();
  report.typed = judge(report.input.method, {report.input.weights, {}, {}}, options.seconds);
  if (report.tolerance && !options.literal) addRestored(report, options);
  return report;
}

/// The order to which the eigenvalue of M(z) through 1 follows exp z, up to `most`.
std::optional<int> principalOrderOf(const Method& method, int most) {
  const std::optional<PrincipalSeries> series = principalSeries(method, most + 1);
  if (!series) return std::nullopt;
  Number term = 1;
  for (int k = 1; k <= most; ++k) {
    term /= k;
    if (series->lambda[k] != term) return k - 1;
  }
  return most;
}

/// Without nodes, restoring aims only at the order that stability depends on: the even one, of M(z).
std::optional<int> lowerOrderOf(const Analysis& restored, int orderOfDigits) {
  if (!restored.method.c && restored.aStable != true) return std::nullopt;
  const int aim = restored.method.c ? orderOfDigits : orderOfDigits / 2 * 2;
  const std::optional<int> order =
      restored.method.c ? restored.order : principalOrderOf(restored.method, aim);
  return order && *order < aim ? order : std::nullopt;
}

void addOrderCheck(Report& report, const AnalysisOptions& options) {
  const bool isGiven = report.toleranceGiven || report.toleranceIsClaimed;
  report.orderCheckCutShort =
      runWithinLimits(options.seconds, [&] {
        checkOrder(report.input, Leeway(report.input, isGiven ? report.tolerance : std::nullopt),
                   report.orderCheck);
        if (report.restored && report.orderCheck.order > 0)
          report.restored->lowerOrder = lowerOrderOf(report.restored->analysis, *report.orderCheck.order);
      }).has_value();
}

void addFigures(Analysis& analysis, const Report& report, const AnalysisOptions& options) {
  if (report.input.family != Family::Peer || !analysis.limit.empty()) return;
  const int order = std::max(analysis.order.value_or(0), report.orderCheck.order.value_or(0));
  // They take milliseconds, and are not worth a wait where the numbers are huge.
  runWithinLimits(std::min(options.seconds, 2.0), [&] {
    analysis.figures = estimateFigures(analysis.method, order, analysis.order == order);
  });
}

/// The slower work that follows the verdict: angles and certificates. None of it changes the verdict.
class FollowUp {
 public:
  FollowUp(Report& report, const AnalysisOptions& options) : report_(report), options_(options) {}

  void run() {
    std::vector<Analysis*> analyses{&report_.typed};
    if (report_.restored) analyses.push_back(&report_.restored->analysis);
    for (Analysis* analysis : analyses) {
      if (!analysis->angle) addAngleIfWanted(*analysis);
    }
    for (Analysis* analysis : analyses) {
      if (!options_.stepRatios) continue;
      announce("Bounding the step ratios.");
      addStepRatios(*analysis, report_, options_.stepRatioInterval, options_.seconds);
    }
    searchStart_ = std::chrono::steady_clock::now();
    for (Analysis* analysis : analyses) {
      if (analysis->aStable == true && !analysis->certificate) addCertificate(*analysis);
    }
    for (Analysis* analysis : analyses) {
      if (analysis->aStable == true && !analysis->certificate) addChain(*analysis);
    }
    for (Analysis* analysis : analyses) {
      if (options_.algebraic) addAlgebraicStability(*analysis);
    }
  }

 private:
  void announce(const std::string& message) const {
    if (options_.onFindings) options_.onFindings(report_);
    if (options_.onProgress) options_.onProgress(message);
  }

  void addAngleIfWanted(Analysis& analysis) const {
    if (!options_.angle && !(options_.angleIfUnstable && report_.verdict() == Verdict::NotAStable)) return;
    if (analysis.aStable == false) announce("Bracketing the A(α) angle.");
    if (options_.angle) return addAngle(analysis, options_.seconds);
    // Nobody asked for it, so a limit that is reached here is no reason for a flag.
    Analysis attempt = analysis;
    addAngle(attempt, std::min(options_.seconds, kSecondsForUnaskedAngle));
    analysis.angle = std::move(attempt.angle);
  }

  SearchOptions searchOptions() const {
    SearchOptions search;
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - searchStart_;
    // Whole tenths, since the limit appears in a message.
    search.seconds = std::max(0.0, options_.searchSeconds - std::floor(10 * spent.count()) / 10);
    search.progress = options_.onProgress;
    return search;
  }

  void addCertificate(Analysis& analysis) {
    if (!options_.search) {
      analysis.certificateNote =
          report_.discrepancies ? "No valid weights came with the method, and none were searched for here."
                                : "The search for weights was switched off.";
      return;
    }
    if (analysis.zeroStable == false) {
      analysis.certificateNote =
          "The search looks for a norm in which no step grows, and without zero-stability there is none.";
      return;
    }
    announce("Looking for weights.");
    SearchOptions search = searchOptions();
    search.domain = Domain::Steps;
    if (report_.input.weights && report_.input.weights->rounded)
      search.start = report_.input.weights->weights;
    SearchResult result = findWeights(analysis.method, search);
    analysis.certificate = std::move(result.certificate);
    analysis.certificateSource = result.repaired ? CertificateSource::Repaired : CertificateSource::Search;
    analysis.certificateNote = std::move(result.failure);
    analysis.outOfTime = analysis.outOfTime || result.outOfTime;
  }

  /// It costs more than the verdict, so who asks for the verdict alone gets only a short one.
  void addChain(Analysis& analysis) {
    const bool isShort = analysis.stabilityFunction || analysis.method.stages() < 4;
    if (!isShort && !options_.search && !report_.discrepancies) return;
    if (!isShort) announce("Forming the Schur chain.");
    addSchurChain(analysis, options_.seconds);
  }

  void addAlgebraicStability(Analysis& analysis) {
    if (analysis.aStable == false) {
      analysis.algebraicStability = {std::nullopt, false,
                                     "The method is not A-stable, so it is not algebraically stable."};
    } else if (analysis.certificate && analysis.certificate->provesAlgebraicStability()) {
      analysis.algebraicStability = {analysis.certificate, false, ""};
    } else if (analysis.aStable == true) {
      announce("Looking for weights that prove algebraic stability.");
      SearchOptions search = searchOptions();
      search.algebraic = true;
      analysis.algebraicStability = findWeights(analysis.method, search);
    }
  }

  Report& report_;
  const AnalysisOptions& options_;
  std::chrono::steady_clock::time_point searchStart_;
};

void addChecksAndFigures(Report& report, const AnalysisOptions& options) {
  addOrderCheck(report, options);
  addFigures(report.typed, report, options);
  if (report.restored) addFigures(report.restored->analysis, report, options);
}

Report verdictOn(Input input, const AnalysisOptions& options) {
  if (!options.fingerprint.empty()) requireFingerprint(fingerprintOf(input.method), options.fingerprint);
  Report report = judgeInput(std::move(input), options);
  addChecksAndFigures(report, options);
  return report;
}

}  // namespace

Report analyze(std::string_view text, const AnalysisOptions& options) {
  if (!isStoredReport(text)) return followUp(judgeText(text, options), text, options);
  Report report = verifyStoredReport(text, options);
  requireFingerprint(fingerprintOf(report.typed.method), options.fingerprint);
  addChecksAndFigures(report, options);
  FollowUp(report, options).run();
  compareLaterFindings(text, report);
  return report;
}

Report judgeText(std::string_view text, const AnalysisOptions& options) {
  std::optional<TimeLimit> limit(secondsToRead(options.seconds));
  Input input = readInput(text, options.reading);
  limit.reset();
  return verdictOn(std::move(input), options);
}

Report followUp(Report verdict, std::string_view text, const AnalysisOptions& options) {
  if (options.stepRatios) {
    const TimeLimit limit(secondsToRead(options.seconds));
    addStepMatrix(verdict.input, text, options.reading);
  }
  FollowUp(verdict, options).run();
  return verdict;
}

Report analyze(Input input, const AnalysisOptions& options) {
  Report report = verdictOn(std::move(input), options);
  FollowUp(report, options).run();
  return report;
}

std::vector<ListedMethod> listMethods(std::string_view text, const AnalysisOptions& options) {
  const TimeLimit limit(secondsToRead(options.seconds));
  std::vector<ListedMethod> methods = readInputs(text, options.reading);
  for (ListedMethod& method : methods) {
    if (Input* input = std::get_if<Input>(&method.reading); input && options.stepRatios)
      addStepMatrix(*input, text, options.reading);
  }
  return methods;
}

}  // namespace peerstab
