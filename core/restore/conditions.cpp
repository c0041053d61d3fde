#include "conditions.hpp"

#include <algorithm>
#include <cmath>

#include "../method/nodes.hpp"

namespace peerstab::restoring {
namespace {

/// The share of the tolerance that meeting the conditions may use; the rest is kept for exactness.
constexpr double usableShare = 0.9;

/// Column j holds the coefficients of the Chebyshev polynomial T_j.
Matrix chebyshevCoefficients(Index count) {
  Matrix T = identity(count);
  for (Index j = 2; j < count; ++j) {
    T.col(j) = -T.col(j - 2);
    T.col(j).tail(count - 1) += Number(2) * T.col(j - 1).head(count - 1);
  }
  return T;
}

/// The derivative of p(exp z, z) / exp((s-1)z) of this order at z = 0; the divisor keeps the weights small.
Property followsExponential(int power, Index s) {
  Equation equation;
  for (Index j = 0; j <= s; ++j) {
    Integer falling = 1;
    for (int k = 0; k <= power && k <= s; ++k) {
      const Integer weight = falling * pow(Integer(j - s + 1), power - k);
      if (!weight.is_zero()) equation.push_back({j, k, weight});
      falling *= power - k;
    }
  }
  return {equation};
}

/// The coefficients of λ^j z^k vanish for j < count.
Property termsVanish(Index k, Index count) {
  Property property;
  for (Index j = 0; j < count; ++j) property.push_back({{j, k, 1}});
  return property;
}

}  // namespace

OrderConditions::OrderConditions(const Method& method, int count) {
  const Index s = method.stages();
  const Vector c = method.c.value_or(zeros(s, 1));
  Vector times(2 * s);
  times << c, shifted(c, -1);
  const Rational quarter = fraction(1, 4);
  const Number first = onGrid(*std::min_element(times.begin(), times.end()), quarter);
  const Number last = onGrid(*std::max_element(times.begin(), times.end()), quarter);
  const Number stretch = 2 / (last - first);

  const Matrix X = powers(stretch * shifted(times, -(first + last) / 2), count);
  const Matrix D = stretch * nordsieckDifferentiation(count);
  const Matrix T = chebyshevCoefficients(count);
  const Matrix DT = D * T;
  const Matrix values = X * T;
  const Matrix slopes = X * DT;
  factors_.resize(3 * s, count);
  factors_.topRows(s) = slopes.topRows(s);
  factors_.middleRows(s, s) = values.bottomRows(s);
  factors_.bottomRows(s) = slopes.bottomRows(s);
  Matrix coefficients(s, 3 * s);
  coefficients << method.G, method.B, method.A;
  residuals_ = values.topRows(s) - multiply(coefficients, factors_);

  const Eigen::MatrixXd K = toDoubles(coefficients);
  const Eigen::MatrixXd slope = toDoubles(slopes);
  const Eigen::MatrixXd curvature = toDoubles(X).lazyProduct(toDoubles(D * DT));
  for (int degree = 0; degree < count; ++degree) {
    Eigen::MatrixXd& derivatives = byNodes_.emplace_back(s, s);
    for (Index m = 0; m < s; ++m) {
      derivatives.col(m) = -K.col(m) * curvature(m, degree) - K.col(s + m) * slope(s + m, degree) -
                           K.col(2 * s + m) * curvature(s + m, degree);
      derivatives(m, m) += slope(m, degree);
    }
  }
}

Matrix OrderConditions::change(const Unknown& unknown) const {
  const Index s = residuals_.rows();
  Matrix result = zeros(s, residuals_.cols());
  for (const Place& place : unknown) result.row(place.row) -= factors_.row(place.part * s + place.column);
  return result;
}

std::vector<Affine> OrderConditions::linearised(int degree, const std::vector<Unknown>& unknowns,
                                                const Rational& unit) const {
  const Index s = residuals_.rows();
  const Eigen::VectorXd factors = toDoubles(factors_.col(degree));
  std::vector<Affine> rows;
  for (Index i = 0; i < s; ++i) {
    rows.push_back({inUnits(residuals_(i, degree), unit), Eigen::VectorXd::Zero(std::ssize(unknowns))});
  }
  for (Index u = 0; u < std::ssize(unknowns); ++u) {
    for (const Place& place : unknowns[u]) {
      if (place.part == Place::Nodes) {
        for (Index i = 0; i < s; ++i) rows[i].gradient(u) += byNodes_[degree](i, place.row);
      } else {
        rows[place.row].gradient(u) -= factors(place.part * s + place.column);
      }
    }
    for (Affine& row : rows) row.gradient(u) *= unknowns[u].front().mobility();
  }
  normalise(rows);
  return rows;
}

Number residualOf(const Equation& equation, const Matrix& table) {
  Number sum;
  for (const Term& term : equation) sum.addProduct(term.weight, table(term.j, term.k));
  return sum;
}

bool holdExactly(const std::vector<Property>& properties, const Matrix& table) {
  for (const Property& property : properties) {
    for (const Equation& equation : property) {
      if (!residualOf(equation, table).isZero()) return false;
    }
  }
  return true;
}

std::vector<Property> propertiesOf(const Aims& aims, Index stages) {
  std::vector<Property> properties;
  if (!aims.degreeInZ) return properties;
  for (Index k = stages; k > *aims.degreeInZ; --k) properties.push_back(termsVanish(k, stages + 1));
  for (int power = aims.order + 1; power <= aims.principalOrder; ++power) {
    properties.push_back(followsExponential(power, stages));
  }
  if (aims.damping) properties.push_back(termsVanish(*aims.degreeInZ, stages));
  return properties;
}

Linearisation::Linearisation(const Method& method, const std::vector<Unknown>& unknowns, const Aims& aims)
    : method_(method),
      unknowns_(unknowns),
      aims_(aims),
      order_(method, aims.order + 1),
      table_(aims.degreeInZ ? characteristicTable(method) : Matrix()) {}

const Sensitivity& Linearisation::sensitivity() {
  return sensitivity_ ? *sensitivity_ : sensitivity_.emplace(method_, unknowns_);
}

bool Linearisation::isExact() const {
  return isZero(order_.residuals()) && holdExactly(propertiesOf(aims_, method_.stages()), table_);
}

std::vector<Affine> Linearisation::linearised(const Property& property, const Rational& unit) {
  std::vector<Affine> functions;
  for (const Equation& equation : property) {
    Eigen::MatrixXd weights = Eigen::MatrixXd::Zero(table_.rows(), table_.cols());
    for (const Term& term : equation) weights(term.j, term.k) = toDouble(term.weight);
    functions.push_back({inUnits(residualOf(equation, table_), unit), sensitivity().gradient(weights)});
  }
  normalise(functions);
  return functions;
}

std::vector<Affine> Linearisation::linearised(const Rational& unit) {
  std::vector<Affine> all;
  const auto append = [&](const std::vector<Affine>& more) {
    all.insert(all.end(), more.begin(), more.end());
  };
  for (int degree = 0; degree <= aims_.order; ++degree) append(order_.linearised(degree, unknowns_, unit));
  for (const Property& property : propertiesOf(aims_, method_.stages())) append(linearised(property, unit));
  return all;
}

AimFinder::AimFinder(const Ansatz& ansatz, const Precision& precision, int largestOrder)
    : ansatz_(ansatz),
      precision_(precision),
      change_(std::ssize(ansatz.unknowns), precision.gradientError()) {
  // Few methods pass degree s, so the costlier degrees come in a second batch.
  for (const int last : {std::min(largestOrder, static_cast<int>(ansatz.start.stages())), largestOrder}) {
    if (last <= aims_.order) return;
    const OrderConditions conditions(ansatz.start, last + 1);
    for (int degree = aims_.order + 1; degree <= last; ++degree) {
      if (!change_.impose(conditions.linearised(degree, ansatz.unknowns, precision.tolerance), usableShare))
        return;
      aims_.order = aims_.principalOrder = degree;
    }
  }
}

bool AimFinder::addProperties(int largestPower) {
  const int s = static_cast<int>(ansatz_.start.stages());
  Linearisation at(ansatz_.start, ansatz_.unknowns, {-1, -1, s, false});
  bool needsWork = false;
  const auto holds = [&](const Property& property) {
    const std::vector<Affine> functions = at.linearised(property, precision_.tolerance);
    if (!change_.impose(functions, usableShare)) return false;
    for (const Affine& f : functions) needsWork = needsWork || f.gradient.norm() > 0;
    return true;
  };

  int degree = s;
  while (degree > 0 && holds(termsVanish(degree, s + 1))) --degree;
  aims_.degreeInZ = degree;
  while (aims_.principalOrder < largestPower && holds(followsExponential(aims_.principalOrder + 1, s))) {
    ++aims_.principalOrder;
  }
  aims_.damping = degree > 0 && holds(termsVanish(degree, s));
  return needsWork;
}

}  // namespace peerstab::restoring
