#include "parametric.hpp"

namespace peerstab {
namespace {

FunctionMatrix functionsNamed(const Input& input, std::string_view name) {
  for (const Coefficient& coefficient : input.coefficients) {
    if (coefficient.name == name) return coefficient.functions;
  }
  return {};
}

void placeBlock(FunctionMatrix& X, size_t top, size_t left, const FunctionMatrix& block) {
  for (size_t i = 0; i < block.size(); ++i)
    std::copy(block[i].begin(), block[i].end(), X[top + i].begin() + static_cast<long>(left));
}

/// As powers() and powerSlopes() give them.
std::pair<FunctionMatrix, FunctionMatrix> powersAndSlopes(const std::vector<RationalFunction>& nodes) {
  FunctionMatrix powers(nodes.size(), {Number(1)});
  FunctionMatrix slopes(nodes.size(), {Number(0)});
  for (size_t i = 0; i < nodes.size(); ++i) {
    for (size_t j = 1; j < nodes.size(); ++j) {
      slopes[i].push_back(Number(j) * powers[i].back());
      powers[i].push_back(nodes[i] * powers[i].back());
    }
  }
  return {powers, slopes};
}

}  // namespace

Polynomial ParametricMethod::denominator() const {
  Polynomial common({1});
  for (const FunctionMatrix* X : {&c, &G, &B, &A}) {
    for (const std::vector<RationalFunction>& row : *X) common = withDenominators(common, row);
  }
  return common;
}

std::optional<Method> ParametricMethod::at(const Number& t) const {
  try {
    return Method{c.empty() ? std::nullopt : std::optional<Vector>(valuesAt(c, t)), valuesAt(G, t),
                  valuesAt(B, t), valuesAt(A, t)};
  } catch (const std::domain_error&) {
    return std::nullopt;
  }
}

FunctionMatrix matrixOfOrder(const ParametricMethod& method, const RationalFunction& ratio) {
  std::vector<RationalFunction> nodes;
  std::vector<RationalFunction> before;
  for (const std::vector<RationalFunction>& node : method.c) {
    nodes.push_back(node[0]);
    before.push_back((node[0] - Number(1)) / ratio);
  }
  auto [image, slopes] = powersAndSlopes(nodes);
  const auto [oldPowers, oldSlopes] = powersAndSlopes(before);
  for (const FunctionMatrix& term : {product(method.G, slopes), product(method.A, oldSlopes)}) {
    for (size_t i = 0; i < nodes.size(); ++i) {
      for (size_t j = 0; j < nodes.size(); ++j) image[i][j] = image[i][j] - term[i][j];
    }
  }
  return product(image, inverse(oldPowers));
}

ParametricMethod parametricMethodOf(const Input& input) {
  const auto named = [&](std::string_view name) { return functionsNamed(input, name); };
  // What does not depend on the parameter is already in place.
  const Method& fixed = input.method;
  ParametricMethod method{
      {}, constantFunctions(fixed.G), constantFunctions(fixed.B), constantFunctions(fixed.A)};
  const size_t s = stagesOf(input);
  if (input.family == Family::Peer) {
    method.c = named("c");
    method.G = named("G").empty() ? inverse(named("H")) : named("G");
    placeBlock(method.A, 0, 0, named("A"));
    method.B = input.derivedB ? matrixOfOrder(method, Number(1)) : named("B");
  } else if (input.family == Family::Multistep) {
    const FunctionMatrix alpha = named("alpha");
    const FunctionMatrix beta = named("beta");
    method.G[0][0] = beta[s][0] / alpha[s][0];
    for (size_t j = 0; j < s; ++j) {
      method.B[0][j] = -alpha[s - 1 - j][0] / alpha[s][0];
      method.A[0][j] = beta[s - 1 - j][0] / alpha[s][0];
    }
  } else {
    const FunctionMatrix b = named("b");
    for (size_t j = 0; j < b.size(); ++j) method.G[s][j] = b[j][0];
    placeBlock(method.G, 0, 0, named("A"));
    placeBlock(method.G, s, 0, named("B"));
    placeBlock(method.B, 0, s, named("U"));
    placeBlock(method.B, s, s, named("V"));
  }
  return method;
}

}  // namespace peerstab
