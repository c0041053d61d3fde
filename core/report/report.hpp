// What peerstab knows about a method. wasm/src/types/report.ts describes the same as JSON.
#pragma once

#include "../decide/angle.hpp"
#include "../explain/classical.hpp"
#include "../explain/figures.hpp"
#include "../explain/order_check.hpp"
#include "../explain/violation.hpp"
#include "../method/input.hpp"
#include "../method/order.hpp"
#include "../search/search.hpp"
#include "../search/step_ratios.hpp"
#include "../stability/schur_chain.hpp"

namespace peerstab {

enum class Verdict { AStable, AStableWithinRounding, NotAStable, Undecided };

enum class CertificateSource { Given, Repaired, Search, Report };

struct WeightsOutcome {
  GivenWeights given;
  /// Nothing if they were accepted.
  std::optional<Rejection> rejection;
  /// The outcome concerns the test matrix on the subspace of the steps.
  bool restricted = false;
};

/// With neither proof, the question is open.
struct StepInterval : StepProofs {
  Rational from;
  Rational to;
};

struct StepFindings {
  StepMatrix B;
  /// Otherwise it follows from the nodes.
  bool isFromInput = false;
  StepRatios bounds;
  std::optional<StepInterval> interval;
};

/// The findings for one exact method. What is missing was not asked for, or was cut short by `limit`.
struct Analysis {
  Method method;
  std::optional<bool> aStable;
  std::optional<bool> zeroStable;
  std::optional<bool> lStable;
  std::optional<int> order;
  /// Of an A-stable method, where it was found within the limits.
  std::optional<Rational> radiusAtInfinity;
  /// Set if every pole on the left cancels: whether the method is A-stable without those.
  std::optional<bool> aStableWithoutPoles;
  std::vector<OrderDefect> orderDefects;
  /// Of a peer method.
  std::optional<Figures> figures;
  std::optional<WeightsOutcome> weights;
  /// It may be restricted.
  std::optional<Certificate> certificate;
  CertificateSource certificateSource = CertificateSource::Search;
  std::string certificateNote;
  /// The proof where there is no certificate.
  std::optional<std::vector<ChainStep>> schurChain;
  std::optional<StabilityFunction> stabilityFunction;
  std::optional<Witness> witness;
  std::optional<Violation> violation;
  std::optional<AngleBounds> angle;
  std::optional<StepFindings> stepRatios;
  std::string stepRatiosNote;
  std::optional<SearchResult> algebraicStability;
  std::string limit;
  /// A time limit cut the analysis or its search short.
  bool outOfTime = false;
};

struct RestoredAnalysis {
  Analysis analysis;
  /// An upper bound, of two digits, on the change of any entry of G, B and A.
  Rational distance;
  std::vector<std::string> steps;
  /// The order that is left, if it is lower than that of the digits. Without nodes, it is the order to which
  /// an eigenvalue of M(z) follows exp z.
  std::optional<int> lowerOrder = {};
};

struct Report {
  Input input;
  Analysis typed;
  std::optional<RestoredAnalysis> restored;
  OrderCheck orderCheck;
  /// A limit stopped the check of the order, so a typo may have gone unnoticed.
  bool orderCheckCutShort = false;
  std::optional<Rational> tolerance;
  bool toleranceGiven = false;
  /// It comes from a stored report, whose digits do not bear it out.
  bool toleranceIsClaimed = false;
  /// A limit stopped the restoring, so there may be a restored method that was not found.
  bool restoringCutShort = false;
  /// When a stored report was verified again: its claims that did not hold.
  std::optional<std::vector<std::string>> discrepancies;

  Verdict verdict() const;

  /// Rounding alone spoils the order and the eigenvalue 1 of B, so those are told of the restored method.
  const Analysis& intended() const { return restored ? restored->analysis : typed; }

  /// Whether a limit stopped the restoring, or the decision for the restored method.
  bool restoredIsOpen() const;

  /// Whether a violation is small enough to come from the rounding of the digits given.
  bool isWithinRounding(const std::optional<Violation>& violation) const;
};

}  // namespace peerstab
