// The paper's two families of 3-stage methods, with two parameters each.
#pragma once

#include "decode.hpp"

namespace peerstab::construct {

/// The singly implicit method with G₁₁ = 1/η and the entry ě₁₂ in Ě. The conditions for a threefold
/// eigenvalue fix ě₂₃, κ and ě₁₃ up to `sign`, which is 1 or -1. The paper's method has η = 5/2, ě₁₂ = 3/2
/// and the sign -1.
Construction singlyImplicitFamily(const Number& eta, const Number& e12, int sign, const DecodeOptions& nodes,
                                  Derivation& steps);

/// The parallel method with q(z) = 1 + q₁z + q₂z². Its nodes are shifted so that the middle one is 1, and
/// that one comes last. The paper's method has q₁ = 3 and q₂ = 17/4.
Construction parallelFamily(const Number& q1, const Number& q2, Derivation& steps);

/// The q₂ with d₂₂ = 6q₁² - 12q₂ - 1. The admissible parameters hug a parabola, which d₂₂ straightens.
Number q2For(const Number& q1, const Number& d22);

/// Which parameters on a grid are admissible, decided exactly.
struct ParameterMap {
  struct Axis {
    std::string name;
    std::vector<Number> values;
  };
  Axis x;
  Axis y;
  std::vector<std::string> conditions;
  /// By y, then x: 0 where all conditions hold, else the number of the first that fails, from 1.
  std::vector<std::vector<int>> cells;
};

/// Over η and ě₁₂. Where the middle node happens to meet a given end node, the construction still refuses.
ParameterMap singlyImplicitMap();

/// Over q₁ and d₂₂.
ParameterMap parallelMap();

}  // namespace peerstab::construct
