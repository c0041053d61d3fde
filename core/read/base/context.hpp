// What every stage of one reading shares: the text, its notation, the notes so far, and the limits.
#pragma once

#include <initializer_list>

#include "../../exact/rational.hpp"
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
/// In units of roughly a nanosecond of native time. Counting steps keeps refusals the same on every machine.
constexpr double kMaxWork = 3e8;

enum class Notation { Plain, Matlab, Python, Julia, Maple, Mathematica, Fortran, C, Latex };

class Context {
 public:
  explicit Context(std::string_view text) : source(text) {}

  Source source;
  Notation notation = Notation::Plain;
  /// What the text looks like beyond its language, such as "console output".
  std::string_view layout;
  /// The index of the first row of a matrix.
  int indexBase = 1;
  /// Which Python libraries the text names: their `zeros` and `*` differ.
  bool usesNumpy = false;
  bool usesSympy = false;
  /// What is being worked on, for faults that arithmetic raises.
  Place here;
  std::vector<std::string> notes;
  std::vector<Place> skipped;
  /// The value of the statement "family = ...".
  std::optional<Place> family;
  /// The square-free radicands of the field that the roots so far generate.
  std::vector<Integer> radicands{Integer(1)};

  bool in(std::initializer_list<Notation> notations) const;
  std::string lineName(Place place) const;

  /// Says a choice to the user, once.
  void note(std::string text);

  [[noreturn]] void fail(std::string message) const;
  [[noreturn]] void refuse(std::string limit) const;

  /// Lists the line as one that plays no part.
  void skip(Place place) { skipped.push_back(place); }

  /// Statements here are equations, which hold in any order, and not commands.
  bool hasEquations() const { return notation == Notation::Latex; }
  bool isExhausted() const { return work_ > kMaxWork; }

  void spend(double work) {
    work_ += work;
    if (work_ > kMaxWork) refuseWork();
  }

 private:
  [[noreturn]] void refuseWork() const;

  double work_ = 0;
};

[[noreturn]] void failAt(Place place, std::string message);
[[noreturn]] void refuseNesting(Place place);

/// Text for a message: in quotes, and shortened if it is long.
std::string inQuotes(std::string_view text);

}  // namespace peerstab::reader
