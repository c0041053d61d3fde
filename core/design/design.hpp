// The designer: a numerical search for new methods. Only what passes the exact checks is returned.
#pragma once

#include <cstdint>
#include <functional>
#include <string>

#include "../verify/certificate.hpp"
#include "kind.hpp"

namespace peerstab {

struct DesignProgress {
  enum class Phase { Search, Round, Certify };
  Phase phase = Phase::Search;
  std::string message;
  /// From 0 to 1; it never falls.
  double fraction = 0;
};

struct DesignRequest {
  DesignKind kind = DesignKind::Parallel;
  /// From 1 to 8.
  int stages = 0;
  std::uint32_t seed = 1;
  /// One for each stage. Without them the search chooses nodes in [-2, 2] with c_s = 1.
  std::optional<Vector> nodes = std::nullopt;
  /// Multiplies the number of candidates that the search tries; from 0.1 to 1000.
  double effort = 1;
  /// R, above 1 and at most 10: the method must also be zero-stable for all step ratios in [1/R, R].
  std::optional<Rational> stepRatio = std::nullopt;
};

struct DesignFigures {
  /// The largest modulus of the eigenvalues of B other than 1.
  double damping = 0;
  /// |C| in λ(z) = exp(z) + C·z^s + .., for the eigenvalue λ of M(z) through 1.
  double errorConstant = 0;
  /// The largest modulus of a stage's residual in the order condition of degree s, over s!.
  double stageError = 0;
  /// The largest modulus of an entry of G and B.
  double largestCoefficient = 0;
  /// The smallest distance between two nodes; nothing for one stage.
  std::optional<double> nodeGap;
};

struct Design {
  /// Proven L-stable, zero-stable and of order s-1.
  Method method;
  /// Nothing if no weights were found; A-stability then rests on the exact decision.
  std::optional<Certificate> certificate;
  /// r: the method is proven zero-stable for every sequence of step ratios in [1/r, r]. From 1 to 10, and at
  /// least the ratio of the request.
  Rational stepRatio = 1;
  DesignFigures figures;
  /// The aims that the method misses, in plain sentences.
  std::vector<std::string> notes;
  long long evaluations = 0;
};

/// The same request gives the same method. Throws InputError for a request outside the stated ranges, and
/// LimitReached, saying how close the search came, if it finds nothing. To cancel, throw from `progress`
/// or set a TimeLimit.
Design designMethod(const DesignRequest& request,
                    const std::function<void(const DesignProgress&)>& progress = {});

}  // namespace peerstab
