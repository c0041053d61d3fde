// From a method that nearly meets its aims to one that meets them exactly.
#pragma once

#include "conditions.hpp"

namespace peerstab::restoring {

/// What is to be solved, and for what.
struct Problem {
  const std::vector<Unknown>& unknowns;
  const Aims& aims;
  const Precision& precision;
};

/// method + unit · step, on the grid.
Method moved(Method method, const std::vector<Unknown>& unknowns, const Eigen::VectorXd& step,
             const Rational& unit, const Rational& grid);

/// Solves for as few unknowns as possible, and leaves the others as they are. Nothing if one would move by
/// more than `slack`.
std::optional<Method> solveForFew(const Problem& problem, const Method& method, const Rational& slack);

/// Makes the least change of all unknowns by Newton's method, rounds them to short decimals, and solves for a
/// few. The result is within `slack` of that of the least change.
std::optional<Method> solveForAll(const Problem& problem, Method method, const Rational& slack);

/// solveForFew() where that moves little, else solveForAll().
std::optional<Method> solveNearby(const Problem& problem, const Method& method);

}  // namespace peerstab::restoring
