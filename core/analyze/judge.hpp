// The exact findings for one method: everything but the search for weights.
#pragma once

#include "../report/report.hpp"

namespace peerstab {

/// Possible proofs that came with a method. Each counts only if it passes its exact check.
struct Evidence {
  std::optional<GivenWeights> given;
  std::optional<Weights> storedCertificate;
  std::optional<Witness> storedWitness;
  Domain storedDomain = Domain::Whole;
  /// False for the weights of a report that knew only the whole test matrix, and judged them by that.
  bool mayRestrictGiven = true;
};

/// Reaching the time or memory limit leaves the findings so far, and names the limit.
Analysis judge(const Method& method, const Evidence& evidence, double seconds);

void addAngle(Analysis& analysis, double seconds);

/// For a method that was decided to be A-stable. A limit leaves it out.
void addSchurChain(Analysis& analysis, double seconds);

struct Limit {
  std::string text;
  bool isOfTime = false;
};

/// Runs `work` for at most `seconds`. Returns the limit that stopped it, if one did.
std::optional<Limit> runWithinLimits(double seconds, const std::function<void()>& work);

/// Reading gets its time even where the decisions get none.
inline double secondsToRead(double seconds) { return std::max(seconds, 10.0); }

/// Throws InputError unless `expected` is empty or the same.
void requireFingerprint(const std::string& found, const std::string& expected);

}  // namespace peerstab
