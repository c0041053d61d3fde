#include "report.hpp"

namespace peerstab {

Verdict Report::verdict() const {
  if (typed.aStable == true) return Verdict::AStable;
  if (restored && restored->analysis.aStable == true) return Verdict::AStableWithinRounding;
  if (!typed.aStable) return Verdict::Undecided;
  // A violation that may be mere rounding is no verdict while the restored method is open.
  const bool mayBeRounding = !typed.violation || isWithinRounding(typed.violation);
  return restoredIsOpen() && mayBeRounding ? Verdict::Undecided : Verdict::NotAStable;
}

bool Report::restoredIsOpen() const { return restoringCutShort || (restored && !restored->analysis.aStable); }

bool Report::isWithinRounding(const std::optional<Violation>& violation) const {
  return tolerance && violation && violation->excess && *violation->excess > 0 &&
         *violation->excess <= *tolerance;
}

}  // namespace peerstab
