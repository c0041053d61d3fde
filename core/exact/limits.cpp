#include "limits.hpp"

#include <algorithm>
#include <string>

#include "rational.hpp"

namespace peerstab {
namespace {

thread_local const TimeLimit* innermostLimit = nullptr;

}  // namespace

TimeLimit::TimeLimit(double seconds) : seconds_(std::clamp(seconds, 0.0, 1e9)), outer_(innermostLimit) {
  using Clock = std::chrono::steady_clock;
  deadline_ =
      Clock::now() + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds_));
  if (outer_ != nullptr && outer_->deadline_ < deadline_) {
    deadline_ = outer_->deadline_;
    seconds_ = outer_->seconds_;
  }
  innermostLimit = this;
}

TimeLimit::~TimeLimit() { innermostLimit = outer_; }

void checkpoint() {
  if (innermostLimit != nullptr && std::chrono::steady_clock::now() >= innermostLimit->deadline_) {
    throw TimeIsUp("the time limit of " + toDecimal(exactValue(innermostLimit->seconds_), 6, -3, 9) +
                   " s was reached");
  }
}

}  // namespace peerstab
