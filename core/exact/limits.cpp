#include "limits.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "rational.hpp"

namespace peerstab {
namespace {

thread_local const TimeLimit* innermostLimit = nullptr;

std::string secondsText(double seconds) {
  if (seconds > 0 && seconds < 0.001) return toScientific(exactValue(seconds), 3);
  const long long thousandths = std::llround(1000 * seconds);
  std::string places = std::to_string(1000 + thousandths % 1000).substr(1);
  places.erase(places.find_last_not_of('0') + 1);
  return std::to_string(thousandths / 1000) + (places.empty() ? "" : "." + places);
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
    throw TimeIsUp("the time limit of " + secondsText(innermostLimit->seconds_) + " s was reached");
  }
}

}  // namespace peerstab
