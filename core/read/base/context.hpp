// What every stage of one reading shares: the text, its dialect, the notes so far, and the limits.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "dialect.hpp"
#include "given_name.hpp"
#include "source.hpp"

namespace peerstab::reader {

constexpr size_t kMaxBytes = 1 << 20;
constexpr size_t kMaxTokens = 400'000;
constexpr int kMaxStages = 64;
/// Weights of depth 4 for the most stages.
constexpr int kMaxSide = 4 * kMaxStages;
constexpr int kMaxDigits = 10'000;
constexpr int kMaxNesting = 200;
constexpr int kMaxIndependentRoots = 6;
/// A decimal with this many significant digits counts as rounded.
constexpr int kRoundedFrom = 7;
/// For one method and for a whole text, in units of roughly a nanosecond of native time. Counting steps keeps
/// refusals the same on every machine.
constexpr double kMaxWork = 3e8;
constexpr double kMaxTotalWork = 10 * kMaxWork;

/// The choices to tell the user, each with the offsets at which it was made.
class Notes {
 public:
  void add(std::string text, int offset);

  /// Those made in this stretch of the text, in their order.
  std::vector<std::string> within(Place stretch) const;

 private:
  std::map<std::string, std::pair<size_t, std::set<int>>> notes_;
};

class Context {
 public:
  explicit Context(std::string_view text) : source(text) {}

  Source source;
  const Dialect* dialect = &dialectOf(Notation::Plain);
  /// What the text looks like beyond its language, such as "console output".
  std::string_view layout;
  /// The index of the first row of a matrix.
  int indexBase = 1;
  /// Which Python libraries the text names: their `zeros` and `*` differ.
  bool usesNumpy = false;
  bool usesSympy = false;
  /// What is being worked on, for faults that arithmetic raises.
  Place here;
  Notes notes;
  std::set<int> skipped;
  std::vector<Place> comments;
  /// The square-free radicands of the field that the roots so far generate.
  std::vector<Integer> radicands{Integer(1)};
  /// The undefined names that count as what they seem to be, and the one that is put slightly off as a test.
  std::set<std::string_view> guesses;
  std::string_view perturbedGuess;
  /// Under the names that the tokens have.
  std::vector<GivenName> given;
  /// The offset at which each of those was first used.
  std::map<std::string_view, int> firstUses;

  const GivenName* findGiven(std::string_view name) const;

  bool has(Trait trait) const { return dialect->has(trait); }
  std::string lineName(Place place) const;

  /// Says a choice to the user, once.
  void note(std::string text);

  [[noreturn]] void fail(std::string message) const;
  [[noreturn]] void refuse(std::string limit) const;

  /// Lists the line as one that plays no part.
  void skip(Place place) { skipped.insert(place.offset); }

  bool isExhausted() const { return work_ > limit_; }
  bool isSpent() const { return work_ > kMaxTotalWork; }

  void spend(double work) {
    work_ += work;
    if (work_ > limit_) refuseWork();
  }

  /// Another method begins, with limits of its own on work and on square roots.
  void renewLimits();

  /// Runs a loop or a call, which may have nothing to do with the method, on a budget apart. Returns false if
  /// that ran out.
  bool tryOnTheSide(const std::function<void()>& work);

 private:
  [[noreturn]] void refuseWork() const;

  double work_ = 0;
  double limit_ = kMaxWork;
  double sideBudget_ = kMaxWork;
  bool onTheSide_ = false;
};

[[noreturn]] void failAt(Place place, std::string message);
[[noreturn]] void refuseNesting(Place place);

/// Runs `action`, and returns its fault if it has one. Only the limit on work is thrown on.
std::optional<Fault> attempt(Context& context, const std::function<void()>& action);

/// Text for a message: in quotes, and shortened if it is long.
std::string inQuotes(std::string_view text);

/// Gives a variable another value until the end of the block.
template <class T>
class Temporarily {
 public:
  Temporarily(T& variable, T value)
      : variable_(variable), former_(std::exchange(variable, std::move(value))) {}
  Temporarily(const Temporarily&) = delete;
  Temporarily& operator=(const Temporarily&) = delete;
  ~Temporarily() { variable_ = std::move(former_); }

 private:
  T& variable_;
  T former_;
};

}  // namespace peerstab::reader
