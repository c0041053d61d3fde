// What restoring did, in plain sentences.
#pragma once

#include "conditions.hpp"

namespace peerstab::restoring {

/// A restored method, and how it came about.
struct Candidate {
  Method method;
  const Ansatz* ansatz = nullptr;
  Aims aims;
  /// It was moved to the stable side of a margin.
  bool widened = false;
};

/// With `inferredNodes`, the nodes of the input are not the user's.
std::vector<std::string> stepsOf(const Candidate& candidate, const Input& input, bool inferredNodes);

}  // namespace peerstab::restoring
