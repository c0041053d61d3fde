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

/// The verdicts at the brackets and at the samples between them are exact. The rest of the range is not
/// proven.
struct StableRange {
  Bracket lower;
  /// Nothing if the largest sample, about a million above the lower end, is still A-stable.
  std::optional<Bracket> upper;

  /// A simple fraction near the middle.
  Number member() const;
};

/// The A-stable ranges of g₀ that sampling finds, in increasing order. A very narrow one may be missed.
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
