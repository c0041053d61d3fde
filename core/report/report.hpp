// What peerstab knows about a method. wasm/src/types/report.ts describes the same as JSON.
#pragma once

#include "../decide/angle.hpp"
#include "../explain/violation.hpp"
#include "../method/input.hpp"
#include "../method/order.hpp"
#include "../search/search.hpp"

namespace peerstab {

enum class Verdict { AStable, AStableWithinRounding, NotAStable, Undecided };

enum class CertificateSource { Given, Repaired, Search, Report };

struct WeightsOutcome {
  GivenWeights given;
  /// Nothing if they were accepted.
  std::optional<Rejection> rejection;
};

/// The findings for one exact method. What is missing was not asked for, or was cut short by `limit`.
struct Analysis {
  Method method;
  std::optional<bool> aStable;
  std::optional<bool> zeroStable;
  std::optional<bool> lStable;
  std::optional<int> order;
  /// Of a Runge-Kutta or multistep method.
  std::optional<int> classicalOrder;
  std::vector<OrderDefect> orderDefects;
  std::optional<WeightsOutcome> weights;
  std::optional<Certificate> certificate;
  CertificateSource certificateSource = CertificateSource::Search;
  std::string certificateNote;
  std::optional<Witness> witness;
  std::optional<Violation> violation;
  std::optional<AngleBounds> angle;
  std::optional<SearchResult> algebraicStability;
  std::string limit;
};

struct RestoredAnalysis {
  Analysis analysis;
  /// An upper bound, of two digits, on the change of any entry of G, B and A.
  Rational distance;
  std::vector<std::string> steps;
};

struct Report {
  Input input;
  Analysis typed;
  std::optional<RestoredAnalysis> restored;
  std::optional<Rational> tolerance;
  /// A limit stopped the restoring, so there may be a restored method that was not found.
  bool restoringCutShort = false;
  /// When a stored report was verified again: its claims that did not hold.
  std::optional<std::vector<std::string>> discrepancies;

  Verdict verdict() const;

  /// Whether a limit stopped the restoring, or the decision for the restored method.
  bool restoredIsOpen() const;

  /// Whether a violation is small enough to come from the rounding of the digits given.
  bool isWithinRounding(const std::optional<Violation>& violation) const;
};

}  // namespace peerstab
