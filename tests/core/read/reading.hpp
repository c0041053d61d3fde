#pragma once

#include <gtest/gtest.h>

#include <fstream>

#include "../support/paper.hpp"
#include "read/read.hpp"

namespace peerstab::testing {

inline std::string contentsOf(const std::string& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

/// In the notation of matrixOf.
inline std::string textOf(const Matrix& X) {
  std::string text;
  for (Index k = 0; k < X.size(); ++k) {
    text += (k == 0 ? "" : k % X.cols() == 0 ? "; " : ", ") + toString(X(k / X.cols(), k % X.cols()));
  }
  return text;
}

inline std::string textOf(const Method& method) {
  return "G " + textOf(method.G) + " | B " + textOf(method.B) + " | A " + textOf(method.A);
}

/// "line:column message", or "read as ..." if the text is not refused.
inline std::string refusalOf(const std::string& text, const ReadOptions& options = {}) {
  try {
    return "read as " + textOf(readInput(text, options).method);
  } catch (const InputError& error) {
    return std::to_string(error.line()) + ":" + std::to_string(error.column()) + " " + error.what();
  }
}

inline ::testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << '"' << part << "\" is not in: " << text.substr(0, 400);
}

inline std::string replacedAll(std::string text, const std::string& from, const std::string& to) {
  for (size_t k = text.find(from); k != std::string::npos; k = text.find(from, k + to.size()))
    text.replace(k, from.size(), to);
  return text;
}

/// The method that most samples, and the examples in docs/input.md, spell out.
inline const std::string kTwoStages = "G 3/4, 0; 1/8, 1/2 | B 3/8, 5/8; -1/4, 5/4 | A 0, 0; 0, 0";
/// Radau IIA with two stages, in peer form.
inline const std::string kRadau =
    "G 5/12, -1/12, 0; 3/4, 1/4, 0; 3/4, 1/4, 0 | B 0, 0, 1; 0, 0, 1; 0, 0, 1 | A 0, 0, 0; 0, 0, 0; 0, 0, 0";
inline const std::string kBdf2 = "G 2/3, 0; 0, 0 | B 4/3, -1/3; 1, 0 | A 0, 0; 0, 0";

}  // namespace peerstab::testing
