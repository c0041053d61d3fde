// The parallel methods of order s-1 with G = g₀I + g₁·diag(c). Their B has the eigenvalues 1 - j·g₁, j < s.
#pragma once

#include "construction.hpp"

namespace peerstab::construct {

Method linearFamily(const Vector& c, const Number& g0, const Number& g1);

/// Two values of g₀, 1e-8 apart, with opposite exact verdicts.
struct Bracket {
  Number stable;
  Number unstable;
};

struct StableRange {
  Bracket lower;
  /// Nothing if the largest g₀ tried, about a million, is still A-stable.
  std::optional<Bracket> upper;
  /// Every g₀ between the stable ends, or up to that million, is A-stable. Otherwise only samples are.
  bool isProven = false;

  /// A simple fraction near the middle.
  Number member() const;
};

/// The A-stable ranges of g₀, in increasing order. If the proof takes too long, g₀ is sampled, and a very
/// narrow range may be missed.
std::vector<StableRange> stableRanges(const Vector& c, const Number& g1, Derivation& steps);

struct FamilyMember {
  /// A-stable by the exact decision.
  Method method;
  /// Close to the ends of the range the search may find no weights.
  std::optional<Certificate> certificate;
};

/// Refuses a member that is not A-stable. The search for weights stops after `seconds`.
FamilyMember linearFamilyMember(const Vector& c, const Number& g0, const Number& g1, double seconds,
                                Derivation& steps);

}  // namespace peerstab::construct
