#include "limits.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "rational.hpp"

namespace peerstab {
namespace {

thread_local const TimeLimit* innermostLimit = nullptr;

std::string secondsText(double seconds) {
  const bool whole = seconds == std::floor(seconds);
  return whole ? std::to_string(std::llround(seconds)) : toScientific(exactValue(seconds), 3);
}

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
    throw LimitReached("the time limit of " + secondsText(innermostLimit->seconds_) + " s was reached");
  }
}

}  // namespace peerstab
