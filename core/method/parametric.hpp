// A method whose coefficients are rational functions of one parameter.
#pragma once

#include "input.hpp"

namespace peerstab {

struct ParametricMethod {
  /// One column; empty without nodes.
  FunctionMatrix c;
  FunctionMatrix G;
  FunctionMatrix B;
  FunctionMatrix A;

  /// The least common one.
  Polynomial denominator() const;
  /// Nothing where a coefficient has a pole.
  std::optional<Method> at(const Number& t) const;
};

/// The B that gives order s-1 after a step that was shorter by the factor `ratio`. The nodes must be
/// distinct.
FunctionMatrix matrixOfOrder(const ParametricMethod& method, const RationalFunction& ratio);

/// The peer form, from the `functions` of the input's coefficients.
ParametricMethod parametricMethodOf(const Input& input);

}  // namespace peerstab
