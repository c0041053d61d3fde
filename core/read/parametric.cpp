#include "parametric.hpp"

#include <algorithm>

namespace peerstab {
namespace {

/// The text runs with a number for the parameter, and each result carries its function along.
Input readAt(std::string_view text, ReadOptions& options, const std::string& name, const Rational& value) {
  options.given.push_back({name, value, true});
  Input input = readInput(text, options);
  options.given.pop_back();
  for (Coefficient& coefficient : input.coefficients) {
    if (coefficient.functions.empty()) coefficient.functions = constantFunctions(coefficient.value);
  }
  return input;
}

}  // namespace

ParametricInput readParametric(std::string_view text, ReadOptions options, const std::string& name) {
  const Rational first = fraction(7919, 10007);
  const Rational second = fraction(-4099, 9973);
  ParametricInput result{readAt(text, options, name, first), {}};
  const std::vector<Coefficient>& coefficients = result.member.coefficients;
  const int line = result.member.reading.firstLine;
  result.family = parametricMethodOf(result.member);

  // A second value shows any use of the parameter that the functions have missed.
  const Input other = readAt(text, options, name, second);
  const auto isSame = [](const Coefficient& x, const Coefficient& y) {
    return x.name == y.name && x.functions == y.functions;
  };
  if (!std::equal(coefficients.begin(), coefficients.end(), other.coefficients.begin(),
                  other.coefficients.end(), isSame) ||
      result.family.at(first) != result.member.method || result.family.at(second) != other.method) {
    throw InputError("The coefficients could not be followed as functions of " + name +
                         ". Write them with + - * / and whole powers.",
                     line, 1, 0);
  }
  if (result.member.method == other.method) {
    throw InputError("The coefficients do not depend on " + name +
                         ". A parameter is a name that the text uses, and does not define.",
                     line, 1, 0);
  }
  return result;
}

}  // namespace peerstab
