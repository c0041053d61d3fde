// Work that cannot finish within a stated limit stops with LimitReached; it never ends in a guess.
#pragma once

#include <chrono>
#include <stdexcept>

namespace peerstab {

/// A limit on time or size was reached. The message names the limit.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class TimeIsUp : public LimitReached {
 public:
  using LimitReached::LimitReached;
};

/// While it lives, checkpoint() throws TimeIsUp once `seconds` have passed. Limits nest; the earliest one
/// counts.
class TimeLimit {
 public:
  explicit TimeLimit(double seconds);
  ~TimeLimit();
  TimeLimit(const TimeLimit&) = delete;
  TimeLimit& operator=(const TimeLimit&) = delete;

 private:
  friend void checkpoint();
  std::chrono::steady_clock::time_point deadline_;
  double seconds_;
  const TimeLimit* outer_;
};

/// Long loops call this. It reads the clock, so keep it out of the innermost ones.
void checkpoint();

}  // namespace peerstab
