// The one pipeline from text to report.
#pragma once

#include "step_ratios.hpp"

namespace peerstab {

struct AnalysisOptions {
  bool search = true;
  bool angle = false;
  /// The angle only beside the verdict "not A-stable", and only if it comes within seconds.
  bool angleIfUnstable = false;
  bool stepRatios = false;
  /// With `stepRatios`.
  std::optional<RatioInterval> stepRatioInterval;
  /// Judge only the numbers as typed.
  bool literal = false;
  /// Also search for weights that prove algebraic stability.
  bool algebraic = false;
  /// How far restoring may move an entry.
  std::optional<Rational> tolerance;
  /// If not empty, a method with another fingerprint is an error.
  std::string fingerprint;
  ReadOptions reading;
  /// For each exact decision.
  double seconds = 60;
  /// For all searches together.
  double searchSeconds = 60;
  /// Called with the findings so far, whenever slower work is about to follow new ones.
  std::function<void(const Report&)> onFindings;
  std::function<void(const std::string&)> onProgress;
};

/// `text` is a method in any notation, or a JSON report to verify again. Throws InputError for bad input.
Report analyze(std::string_view text, const AnalysisOptions& options = {});

/// `analyze` in two parts, for a text that is no stored report: the verdict, and the slower work that follows
/// it.
Report judgeText(std::string_view text, const AnalysisOptions& options);
Report followUp(Report verdict, std::string_view text, const AnalysisOptions& options);

/// `analyze` for a method that has been read.
Report analyze(Input input, const AnalysisOptions& options = {});

/// The methods of the text, read within the time that `options` allow for that.
std::vector<ListedMethod> listMethods(std::string_view text, const AnalysisOptions& options);

}  // namespace peerstab
