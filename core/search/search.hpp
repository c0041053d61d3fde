// Finding weights. Floating point proposes them; only verify() turns them into a certificate.
#pragma once

#include <functional>

#include "../verify/certificate.hpp"

namespace peerstab {

struct SearchOptions {
  int maxDepth = 3;
  double seconds = 60;
  /// Look only for weights that prove algebraic stability.
  bool algebraic = false;
  /// With Domain::Steps, a restricted certificate is looked for where there is no other.
  Domain domain = Domain::Whole;
  /// Rounded weights to repair before anything else is tried; they need not be quite symmetric.
  std::optional<Weights> start;
  /// Called with a short sentence whenever the search moves on.
  std::function<void(const std::string&)> progress;
};

struct SearchResult {
  /// Of the smallest depth that could be certified.
  std::optional<Certificate> certificate;
  /// The certificate came from `start`.
  bool repaired = false;
  /// Without a certificate: why, in one sentence.
  std::string failure;
  /// The failure is that of the time limit.
  bool outOfTime = false;
};

/// Running out of time or memory is a failure in the result, not an exception.
SearchResult findWeights(const Method& method, const SearchOptions& options = {});

}  // namespace peerstab
