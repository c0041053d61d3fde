#include "forms.hpp"

#include <algorithm>

#include "assemble.hpp"

namespace peerstab::reader {
namespace {

/// Takes the tables out of their roles, in the size of the largest.
std::vector<Value> takeSquares(Context& context, Roles& roles, std::initializer_list<std::string> letters) {
  int s = 1;
  for (const std::string& letter : letters) s = std::max(s, extentOf(*roles.find(letter)).first);
  std::vector<Value> tables;
  for (const std::string& letter : letters) {
    const Named& named = *roles.find(letter);
    tables.push_back(fitted(context, named, s, s, "the method has " + std::to_string(s) + " stages"));
    tables.back().kind = Value::Kind::Matrix;
    roles.sources[named.binding] = letter;
  }
  return tables;
}

}  // namespace

void fromTriplet(Context& context, Roles& roles) {
  const std::vector<Value> tables = takeSquares(context, roles, {"A", "B", "K"});
  context.here = roles.find("A")->place();
  const Value inverse = inverted(context, tables[0]);
  roles.derive("B", *roles.find("B"), operate(context, Operation::MatrixProduct, inverse, tables[1]));
  roles.derive("G", *roles.find("K"), operate(context, Operation::MatrixProduct, inverse, tables[2]));
  roles.coefficients.erase("A");
  roles.coefficients.erase("K");
  roles.caveats.emplace_back(
      "A, B and K were read as A Yₙ = B Yₙ₋₁ + hK F(Yₙ). The method shown has A⁻¹K for G, and A⁻¹B for B.");
}

void fromRosenbrock(Context& context, Roles& roles) {
  const std::vector<Value> tables = takeSquares(context, roles, {"A", "Gamma"});
  const Named gamma = *roles.find("Gamma");
  if (!hasDiagonal(tables[1])) {
    throw Fault{"The diagonal of " + std::string(gamma.name) + " is missing. Give it with the other entries.",
                gamma.place(), Fault::Kind::Missing};
  }
  roles.derive("A", *roles.find("A"), operate(context, Operation::Add, tables[0], tables[1]));
  roles.coefficients.erase("Gamma");
  roles.family = Family::RungeKutta;
  roles.linearlyImplicit = true;
  roles.caveats.emplace_back(kRosenbrockCaveat);
}

}  // namespace peerstab::reader
