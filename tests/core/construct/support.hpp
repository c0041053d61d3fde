#pragma once

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "construct/decode.hpp"
#include "construct/inexact.hpp"
#include "decide/decide.hpp"
#include "method/order.hpp"

namespace peerstab::testing {

using construct::CompactForm;
using construct::Construction;
using construct::Derivation;

inline double distance(const Matrix& X, const Matrix& Y) { return toDouble(maxNorm(X - Y)); }

/// The message with which `work` refuses; empty if it does not.
inline std::string refusalOf(const std::function<void(Derivation&)>& work) {
  try {
    Derivation steps;
    work(steps);
  } catch (const construct::Inadmissible& refusal) {
    return refusal.what();
  }
  return "";
}

#define EXPECT_REFUSAL(call, words)                                          \
  do {                                                                       \
    const std::string message = refusalOf([&](Derivation& steps) { call; }); \
    EXPECT_NE(message.find(words), std::string::npos) << "got: " << message; \
  } while (false)

/// By the exact decision, which shares nothing with the weights.
inline void expectSound(const Method& method) {
  EXPECT_GE(orderOf(method), method.stages() - 1);
  EXPECT_TRUE(isAStable(method));
}

/// The input of the paper's singly implicit 3-stage method.
inline CompactForm compactSinglyImplicit3() {
  return {matrixOf("0, 3/2, -3/14*sqrt(91); 0, 0, 24/35*sqrt(35); 0, 0, 0"),
          diagonalMatrix(columnOf("0, 0, -174/175")), zeros(3, 3)};
}

/// As if printed with this many places.
inline CompactForm printed(const CompactForm& form, int places) {
  using construct::roundedToPlaces;
  return {roundedToPlaces(form.E, places), roundedToPlaces(form.X, places), roundedToPlaces(form.M12, places),
          toDouble(powerOfTen(3 - places))};
}

}  // namespace peerstab::testing
