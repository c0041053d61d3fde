// What the order conditions say about the numbers typed: their order, and what is wrong with them.
#pragma once

#include "../method/leeway.hpp"
#include "typos.hpp"

namespace peerstab {

/// A condition that fails by more than the digits explain.
struct Defect {
  /// Counted from 0; nothing for a condition on the whole method.
  std::optional<Index> row;
  int order = 0;
  double size = 0;
};

struct OrderCheck {
  /// What holds within the digits; exactly, if they are exact. Nothing where B follows from the nodes.
  std::optional<int> order;
  /// Of a Runge-Kutta method.
  std::optional<int> stageOrder;
  bool isInconsistent = false;
  /// It is a peer method that other nodes would make consistent.
  bool fitsOtherNodes = false;
  /// Short decimals were taken as exact, and nothing shows that they are.
  bool hasFewDigits = false;
  std::vector<Typo> typos;
  /// The largest first.
  std::vector<Defect> defects;
};

/// Fills `check` as it goes, so a limit leaves what was found so far.
void checkOrder(const Input& input, const Leeway& leeway, OrderCheck& check);

/// The order up to `most`, if every entry but zeros is uncertain by `uncertainty`.
int orderWithin(const Input& input, int most, double uncertainty);

}  // namespace peerstab
