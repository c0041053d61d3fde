#include "flags.hpp"

namespace peerstab {

bool isRaised(Flag flag, const Report& report) {
  // Rounding alone can push the eigenvalue 1 of B outwards or split a double one, so the restored method
  // counts.
  const Analysis& intended = report.restored ? report.restored->analysis : report.typed;
  const bool mayBeRounding = !report.restored && report.isWithinRounding(intended.violation);
  switch (flag) {
    case Flag::NotZeroStable:
      return (intended.zeroStable == false && !mayBeRounding) ||
             (report.verdict() == Verdict::AStable && report.typed.zeroStable == false);
    case Flag::Inconsistent:
      return (intended.order == -1 && !mayBeRounding) || !report.input.consistent;
    case Flag::Approximated:
      return report.input.approximated;
    case Flag::Inferred:
      return !report.input.reading.inferences.empty();
    case Flag::UnusedTable:
      return !report.input.reading.unusedTables.empty();
    case Flag::WeightsRejected:
      // Rounded weights are only a starting point.
      return report.typed.weights && report.typed.weights->rejection && !report.typed.weights->given.rounded;
    case Flag::NotConfirmed:
      return report.discrepancies && !report.discrepancies->empty();
  }
  return false;
}

std::vector<std::string> flagsOf(const Report& report) {
  constexpr std::pair<Flag, const char*> kCodes[] = {
      {Flag::NotZeroStable, "not-zero-stable"}, {Flag::Inconsistent, "inconsistent"},
      {Flag::Approximated, "approximated"},     {Flag::Inferred, "inferred"},
      {Flag::UnusedTable, "unused-table"},      {Flag::WeightsRejected, "weights-rejected"},
      {Flag::NotConfirmed, "not-confirmed"}};
  std::vector<std::string> codes;
  for (const auto& [flag, code] : kCodes) {
    if (isRaised(flag, report)) codes.emplace_back(code);
  }
  return codes;
}

}  // namespace peerstab
