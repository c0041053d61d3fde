// The designer's results in words.
#pragma once

#include "design.hpp"

namespace peerstab {

/// With three significant digits.
std::string figureText(double figure);

/// As a decimal where that is exact and short, and otherwise as a fraction.
std::string stepRatioText(const Rational& ratio);

/// The command line that makes this request.
std::string designCommand(const DesignRequest& request);

/// The method and its weights as input text, under comments with the command and the figures.
std::string designText(const DesignRequest& request, const Design& design);

}  // namespace peerstab
