#pragma once

#include <gtest/gtest.h>

#include "restore/restore.hpp"
#include "restore/unknowns.hpp"

namespace peerstab::testing {

/// The method that the verdict would be about, after checking what restore() promises.
inline Method restored(const Input& input, const std::optional<Rational>& userTolerance = std::nullopt) {
  const std::optional<Restoration> result = restore(input, userTolerance);
  if (!result) return input.method;
  EXPECT_FALSE(result->steps.empty());
  const Number distance = restoring::farthestMove(result->method, input.method);
  EXPECT_GT(distance, 0);
  EXPECT_LE(distance, Number(userTolerance ? *userTolerance : defaultTolerance(input).value()));
  for (const auto part : {&Method::G, &Method::B, &Method::A}) {
    for (Index k = 0; k < input.method.G.size(); ++k) {
      EXPECT_TRUE(!(input.method.*part)(k).isZero() || (result->method.*part)(k).isZero());
    }
  }
  return result->method;
}

}  // namespace peerstab::testing
