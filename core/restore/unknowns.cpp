#include "unknowns.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "../text/decimal.hpp"
#include "recognise.hpp"

namespace peerstab::restoring {
namespace {

constexpr int largestRadicand = 70;

template <class Coefficients>
auto& matrixOfPart(Coefficients& x, Place::Part part) {
  if (part == Place::G) return x.G;
  return part == Place::B ? x.B : x.A;
}

Number largestChange(const Matrix& X, const Matrix& Y) {
  Number most;
  for (Index k = 0; k < X.size(); ++k) {
    if (X(k) != Y(k)) most = std::max(most, abs(X(k) - Y(k)));
  }
  return most;
}

/// Equal entries. `unit` is zero if they are exact.
struct Group {
  Unknown places;
  Number value;
  Rational unit;
  /// An entry of a B that was computed from the nodes: its digits say nothing.
  bool derived = false;
  /// How far it may move.
  Rational radius = 0;
};

Group entryOf(const Input& input, const Place& place, const Rational& tolerance, bool moveExact) {
  Group entry{{place}, entryAt(input.method, place), 0, place.part == Place::B && input.derivedB};
  if (entry.value.isZero()) return entry;
  const LastPlaces& last = input.lastPlaces;
  const Matrix& units = matrixOfPart(last, place.part);
  if (place.part == Place::Nodes) {
    if (last.c.size() > 0) entry.unit = approximate(last.c(place.row), 20);
  } else if (units.size() > 0) {
    entry.unit = approximate(units(place.row, place.column), 20);
  }
  if (entry.derived || (moveExact && entry.unit == 0)) entry.unit = tolerance / 10;
  return entry;
}

/// G, B and A by rows, then the nodes.
std::vector<Group> entriesOf(const Input& input, const Rational& tolerance, bool moveExact) {
  const Index s = input.method.stages();
  std::vector<Group> entries;
  for (const Place::Part part : {Place::G, Place::B, Place::A}) {
    for (Index k = 0; k < s * s; ++k)
      entries.push_back(entryOf(input, {part, k / s, k % s}, tolerance, moveExact));
  }
  for (Index i = 0; input.method.c && i < s; ++i) {
    entries.push_back(entryOf(input, {Place::Nodes, i, 0}, tolerance, moveExact));
  }
  return entries;
}

/// Zero if no entry is rounded.
Rational medianUnitOf(const Input& input, const Rational& tolerance, bool moveExact) {
  std::vector<Rational> units;
  for (const Group& entry : entriesOf(input, tolerance, moveExact)) {
    if (entry.unit != 0 && !entry.derived) units.push_back(entry.unit);
  }
  if (units.empty()) return 0;
  const auto median = units.begin() + std::ssize(units) / 2;
  std::nth_element(units.begin(), median, units.end());
  return *median;
}

/// Joins equal entries, and nearly equal ones on the diagonal of G or in two nearly equal rows.
class Ties {
 public:
  Ties(std::vector<Group> entries, Index stages, const Rational& radius)
      : groups_(std::move(entries)), groupOf_(groups_.size()), s_(stages), radius_(radius) {
    std::iota(groupOf_.begin(), groupOf_.end(), 0);
    joinEqualValues();
    for (Index i = 0; i < s_; ++i) {
      checkpoint();
      for (Index k = 0; k < i; ++k) {
        if (areClose(k * (s_ + 1), i * (s_ + 1))) join(k * (s_ + 1), i * (s_ + 1));
        for (Index part = 0; part < 3; ++part) joinRows((part * s_ + k) * s_, (part * s_ + i) * s_);
      }
    }
  }

  const std::vector<Group>& groups() const { return groups_; }

 private:
  bool areClose(Index a, Index b) const {
    const Group& x = groups_[groupOf_[a]];
    const Group& y = groups_[groupOf_[b]];
    if (x.derived || y.derived) return false;
    return x.value == y.value ||
           abs(x.value - y.value) <= std::min<Number>(radius_, std::max(x.radius, y.radius));
  }

  void joinEqualValues() {
    std::map<Number, Index> first;
    for (Index k = 0; k < 3 * s_ * s_; ++k) {
      if (groups_[k].unit != 0 && !groups_[k].derived)
        join(first.emplace(groups_[k].value, k).first->second, k);
    }
  }

  void joinRows(Index a, Index b) {
    for (Index j = 0; j < s_; ++j) {
      if (!areClose(a + j, b + j)) return;
    }
    for (Index j = 0; j < s_; ++j) join(a + j, b + j);
  }

  /// The more precise value survives, and an exact one above all.
  void join(Index a, Index b) {
    Index kept = groupOf_[a];
    Index dropped = groupOf_[b];
    if (groups_[dropped].unit < groups_[kept].unit) std::swap(kept, dropped);
    if (kept == dropped || groups_[dropped].unit == 0) return;
    for (const Place& place : std::exchange(groups_[dropped].places, {})) {
      groups_[kept].places.push_back(place);
      groupOf_[(place.part * s_ + place.row) * s_ + place.column] = kept;
    }
  }

  std::vector<Group> groups_;
  std::vector<Index> groupOf_;
  Index s_;
  Number radius_;
};

using Guesses = std::vector<std::optional<Guess>>;

/// A guess for every group, in the field of √radicand (1 for none). One of those that move must convince.
std::optional<Guesses> guessAll(const std::vector<Group>& groups, Guesses guesses, int radicand,
                                const Rational& radius, bool hasNodes) {
  bool convinced = false;
  bool missesB = false;
  const auto isInB = [&](std::size_t k) { return groups[k].places.front().part == Place::B; };
  for (std::size_t k = 0; k < groups.size(); ++k) {
    const Group& group = groups[k];
    std::optional<Guess>& guess = guesses[k];
    if (radicand > 1 && !group.derived && !(guess && guess->convincing) && !(missesB && isInB(k))) {
      if (auto surd = guessSurd({group.value, group.unit, std::min(radius, group.radius)}, radicand))
        guess = std::move(surd);
    }
    if (!guess && !(hasNodes && isInB(k))) return std::nullopt;
    missesB = missesB || !guess;
  }
  for (std::size_t k = 0; k < groups.size(); ++k) {
    std::optional<Guess>& guess = guesses[k];
    if (guess && missesB && isInB(k) && !guess->convincing) guess.reset();
    if (!guess || !guess->convincing || guess->value == groups[k].value) continue;
    convinced = convinced || radicand == 1 || !guess->value.isRational();
  }
  if (!convinced) return std::nullopt;
  return guesses;
}

std::optional<Guesses> guessAllInAnyField(const std::vector<Group>& groups, const Guesses& fractions,
                                          const Rational& radius, bool hasNodes) {
  for (int radicand = 1; radicand <= largestRadicand; ++radicand) {
    const auto hasSquare = [radicand](int p) { return radicand % (p * p) == 0; };
    if (hasSquare(2) || hasSquare(3) || hasSquare(5) || hasSquare(7)) continue;
    if (auto guesses = guessAll(groups, fractions, radicand, radius, hasNodes)) return guesses;
  }
  return std::nullopt;
}

std::string guessSentence(std::size_t count, const Number& move, const Group& group, const Number& guess) {
  const std::string digits = toShortDecimal(approximate(group.value, 64), 7);
  const std::string example = toString(guess) + (parseNumber(digits) == guess ? " for a decimal next to it."
                                                                              : " for about " + digits + ".");
  if (count == 1) return "One entry was moved " + byAtMost(move) + " to a simple number: " + example;
  return std::to_string(count) + " entries were moved " + byAtMost(move) + " to simple numbers, such as " +
         example;
}

Ansatz withGuesses(Ansatz ansatz, const std::vector<Group>& groups, const Guesses& guesses) {
  std::size_t moved = 0;
  Number move;
  std::optional<std::size_t> example;
  for (std::size_t k = 0; k < groups.size(); ++k) {
    const std::optional<Guess>& guess = guesses[k];
    if (!guess) ansatz.unknowns.push_back(groups[k].places);
    if (!guess || guess->value == groups[k].value) continue;
    assign(ansatz.start, groups[k].places, guess->value);
    moved += groups[k].places.size();
    move = std::max(move, abs(guess->value - groups[k].value));
    if (!example || !guess->value.isRational()) example = k;
  }
  if (example)
    ansatz.steps.push_back(guessSentence(moved, move, groups[*example], guesses[*example].value().value));
  return ansatz;
}

}  // namespace

const Number& entryAt(const Method& method, const Place& place) {
  if (place.part == Place::Nodes) return method.c.value()(place.row);
  return matrixOfPart(method, place.part)(place.row, place.column);
}

void assign(Method& method, const Unknown& unknown, const Number& value) {
  for (const Place& place : unknown) {
    if (place.part == Place::Nodes) {
      method.c.value()(place.row) = value;
    } else {
      matrixOfPart(method, place.part)(place.row, place.column) = value;
    }
  }
}

Number coefficientDistance(const Method& x, const Method& y) {
  return std::max({largestChange(x.G, y.G), largestChange(x.B, y.B), largestChange(x.A, y.A)});
}

Number farthestMove(const Method& x, const Method& y) {
  return std::max(x.c && y.c ? largestChange(*x.c, *y.c) : Number(), coefficientDistance(x, y));
}

std::optional<Input> withEvenPlaces(const Input& input) {
  const Rational usual = medianUnitOf(input, 0, false);
  if (coarsestLastPlace(input) <= 1000 * usual) return std::nullopt;
  Input even = input;
  const auto refine = [&](auto& units) {
    for (Index k = 0; k < units.size(); ++k) units(k) = std::min<Number>(units(k), usual);
  };
  refine(even.lastPlaces.c);
  for (Matrix* units : {&even.lastPlaces.G, &even.lastPlaces.B, &even.lastPlaces.A}) refine(*units);
  return even;
}

Precision precisionOf(const Input& input, const Rational& tolerance, bool moveExact) {
  const Rational median = medianUnitOf(input, tolerance, moveExact);
  return {tolerance, median.is_zero() ? tolerance : std::min(tolerance, Rational(median * 100000))};
}

Ansatzes ansatzesFor(const Input& input, const Precision& precision, const Leeway& leeway) {
  std::vector<Group> entries = entriesOf(input, precision.tolerance, leeway.isGiven());
  for (Group& entry : entries) {
    Place& place = entry.places.front();
    entry.radius = entryAt(leeway.radii(), place).rationalPart();
    if (entry.radius > 0 && entry.radius < precision.tolerance)
      place.share = toDouble(decimalBelow(entry.radius / precision.tolerance));
  }
  const Ties ties(std::move(entries), input.method.stages(), precision.reach / 2);
  Ansatz tied{input.method, {}, {}};
  std::vector<Group> groups;
  for (const Group& group : ties.groups()) {
    assign(tied.start, group.places, group.value);
    if (group.unit != 0 && !group.places.empty()) groups.push_back(group);
  }
  if (const Number move = farthestMove(tied.start, input.method); !move.isZero()) {
    tied.steps.push_back("Entries that nearly agree, on a diagonal or in two rows, were moved " +
                         byAtMost(move) + " to make them equal.");
  }

  Guesses plausible(groups.size());
  Guesses convincing(groups.size());
  Guesses integers(groups.size());
  for (std::size_t k = 0; k < groups.size(); ++k) {
    const Group& group = groups[k];
    if (group.derived) continue;
    checkpoint();
    const std::optional<Guess> guess =
        guessFraction({group.value, group.unit, std::min(precision.reach, group.radius)});
    plausible[k] = guess;
    if (!guess || !guess->convincing) continue;
    convincing[k] = guess;
    const bool isNear = abs(guess->value - group.value) <= Number(Rational(precision.reach / 10));
    if (isNear && denominatorOf(guess->value) == 1) integers[k] = guess;
  }

  Ansatzes result{std::nullopt, withGuesses(tied, groups, convincing), withGuesses(tied, groups, integers)};
  if (result.fractions->unknowns.size() == result.free.unknowns.size()) result.fractions.reset();
  if (const auto all = guessAllInAnyField(groups, plausible, precision.reach, input.method.c.has_value())) {
    result.simple = withGuesses(tied, groups, *all);
  }
  return result;
}

}  // namespace peerstab::restoring
