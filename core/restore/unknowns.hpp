// Which entries of a method may move, and which of them move together.
#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "../method/leeway.hpp"
#include "precision.hpp"

namespace peerstab::restoring {

struct Place {
  enum Part { G, B, A, Nodes };
  Part part = G;
  Index row = 0;
  Index column = 0;
  /// The share of the tolerance by which the entry may move; a power of ten.
  double share = 1;

  /// The unit of its steps, which makes its part in a least change proportional to its share.
  double mobility() const { return std::sqrt(share); }
};

const Number& entryAt(const Method& method, const Place& place);

/// Entries that are equal and stay so.
using Unknown = std::vector<Place>;

void assign(Method& method, const Unknown& unknown, const Number& value);
inline const Number& valueOf(const Method& method, const Unknown& unknown) {
  return entryAt(method, unknown.front());
}

/// The largest change of an entry of G, B and A.
Number coefficientDistance(const Method& x, const Method& y);

/// The largest change of an entry, nodes included.
Number farthestMove(const Method& x, const Method& y);

/// A starting point, and the entries that are left to move from there.
struct Ansatz {
  Method start;
  std::vector<Unknown> unknowns;
  /// How the start differs from the input, in plain sentences.
  std::vector<std::string> steps;
};

struct Ansatzes {
  /// Every entry is a simple number, except perhaps in a B that the nodes determine.
  std::optional<Ansatz> simple;
  /// Each convincing fraction is fixed; nothing if that is no more than `free` fixes.
  std::optional<Ansatz> fractions;
  /// Only zeros, integers and exact entries are fixed.
  Ansatz free;
};

/// The input with no last place coarser than that of most entries; nothing if none is far coarser.
std::optional<Input> withEvenPlaces(const Input& input);

/// With `moveExact`, entries that count as exact are taken as rounded too.
Precision precisionOf(const Input& input, const Rational& tolerance, bool moveExact);
Ansatzes ansatzesFor(const Input& input, const Precision& precision, const Leeway& leeway);

}  // namespace peerstab::restoring
