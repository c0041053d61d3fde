// From a text with an open name to the verdicts for a whole interval of it.
#pragma once

#include "../read/read.hpp"
#include "../report/range_report.hpp"

namespace peerstab {

struct RangeOptions {
  std::string parameter;
  /// from < to.
  Rational from;
  Rational to;
  ReadOptions reading = {};
  /// If not empty, a family with another fingerprint is an error.
  std::string fingerprint = {};
  double seconds = 60;
  /// Called now and then with what is proven so far, and the share of the interval that is settled.
  std::function<void(const RangeReport&, double)> onFindings = {};
};

/// Throws InputError for bad input. A limit leaves the rest of the interval open.
RangeReport analyzeRange(std::string_view text, const RangeOptions& options);

}  // namespace peerstab
