// The order conditions  c^j = B (c-1)^j + j G c^(j-1) + j A (c-1)^(j-1). All functions need the nodes.
#pragma once

#include "method.hpp"

namespace peerstab {

/// Left side minus right side of the condition of degree j, stage by stage.
Vector orderResidual(const Method& method, int degree);

/// As columns, the residuals of the degrees 0, .., count-1.
Matrix orderResiduals(const Method& method, int count);

/// The largest q ≤ 3s such that the conditions up to degree q hold; -1 when B1 is not 1.
int orderOf(const Method& method);

/// A row (counted from 0) that misses order s-1, with the first degree it misses and the residual there.
struct OrderDefect {
  Index row = 0;
  int degree = 0;
  Number residual;
};
std::vector<OrderDefect> orderDefects(const Method& method);

}  // namespace peerstab
