#include "project.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>

#include "../exact/linear.hpp"
#include "../method/nodes.hpp"

namespace peerstab::restoring {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// Without a method, `mayRetry` says whether a start nearer to the solution could help.
struct Solution {
  std::optional<Method> method;
  bool mayRetry = false;
  /// The equations are more than any one row can be solved for.
  bool exceedsRows = false;
};

/// B is solved for first and G last, since G is what a designer chooses. The nodes enter nonlinearly.
Eigen::VectorXd pivotPreference(const std::vector<Unknown>& unknowns) {
  constexpr double byPart[] = {1e-8, 1, 1e-4, 0};
  Eigen::VectorXd preference(unknowns.size());
  for (Index u = 0; u < preference.size(); ++u) preference(u) = byPart[unknowns[u].front().part];
  return preference;
}

Vector stacked(const Matrix& orderPart, const std::vector<Property>& properties, const Matrix& table) {
  std::vector<Number> entries;
  for (Index i = 0; i < orderPart.rows(); ++i) {
    for (Index j = 0; j < orderPart.cols(); ++j) entries.push_back(orderPart(i, j));
  }
  for (const Property& property : properties) {
    for (const Equation& equation : property) entries.push_back(residualOf(equation, table));
  }
  return vectorOf(entries);
}

/// One exact Newton step. It solves the conditions if they are affine in the pivots.
std::optional<Method> solveAffine(const Problem& problem, Method method, const Linearisation& at,
                                  const std::vector<Index>& pivots) {
  const std::vector<Property> properties = propertiesOf(problem.aims, method.stages());
  const Vector residuals = stacked(at.order().residuals(), properties, at.table());
  Matrix changes(residuals.size(), std::ssize(pivots));
  for (Index k = 0; k < changes.cols(); ++k) {
    const Unknown& unknown = problem.unknowns[pivots[k]];
    Matrix tableChange;
    if (!properties.empty()) {
      Method probe = method;
      assign(probe, unknown, valueOf(method, unknown) + 1);
      tableChange = characteristicTable(probe) - at.table();
    }
    changes.col(k) = stacked(at.order().change(unknown), properties, tableChange);
  }
  const std::optional<Matrix> step = solve(changes, -residuals);
  if (!step) return std::nullopt;
  for (Index k = 0; k < changes.cols(); ++k) {
    const Unknown& unknown = problem.unknowns[pivots[k]];
    assign(method, unknown, valueOf(method, unknown) + (*step)(k, 0));
  }
  return method;
}

/// Sets of unknowns in which p is affine, each as a vector of zeros and ones: those of one row, or of the
/// same few rows where these are tied. Changing them is an update of rank one.
std::vector<Eigen::VectorXd> affineSets(const std::vector<Unknown>& unknowns) {
  std::map<std::set<Index>, Eigen::VectorXd> byRows;
  for (Index u = 0; u < std::ssize(unknowns); ++u) {
    std::set<Index> rows;
    std::set<Index> columns;
    for (const Place& place : unknowns[u]) {
      rows.insert(place.row);
      columns.insert(3 * place.column + place.part);
    }
    if (unknowns[u].front().part == Place::Nodes || rows.size() * columns.size() != unknowns[u].size())
      continue;
    byRows.try_emplace(rows, Eigen::VectorXd::Zero(std::ssize(unknowns))).first->second(u) = 1;
  }
  std::vector<Eigen::VectorXd> sets;
  sets.reserve(byRows.size());
  for (const auto& entry : byRows) sets.push_back(entry.second);
  return sets;
}

/// For order s - 1 there is a formula for B. Nothing if its result is not within reach of the unknowns.
std::optional<Method> rebuiltFromNodes(const Problem& problem, const Method& method) {
  const Index s = method.stages();
  if (!method.c || problem.aims.order != s - 1 || !areDistinct(*method.c)) return std::nullopt;
  const auto isInB = [](const Unknown& unknown) { return unknown.front().part == Place::B; };
  if (2 * std::count_if(problem.unknowns.begin(), problem.unknowns.end(), isInB) <= s * s)
    return std::nullopt;
  const Method rebuilt = methodFromNodes(*method.c, method.G, method.A);
  Method result = method;
  for (const Unknown& unknown : problem.unknowns) {
    if (isInB(unknown)) assign(result, unknown, valueOf(rebuilt, unknown));
  }
  if (result.B != rebuilt.B || result.A != rebuilt.A) return std::nullopt;
  return result;
}

std::optional<Method> solveOrderConditions(const Problem& problem, const Method& method) {
  if (problem.aims.order < 0) return method;
  if (std::optional<Method> rebuilt = rebuiltFromNodes(problem, method)) return rebuilt;
  const Aims linear{problem.aims.order, problem.aims.order, std::nullopt, false};
  Linearisation at(method, problem.unknowns, linear);
  if (at.isExact()) return method;
  const std::vector<Index> pivots = choosePivots(at.linearised(1), pivotPreference(problem.unknowns));
  return solveAffine({problem.unknowns, linear, problem.precision}, method, at, pivots);
}

/// Solves for the row that has to move least. The order conditions hold already, and stay so.
Solution solveProperties(const Problem& problem, const Method& method, const Rational& slack) {
  if (propertiesOf(problem.aims, method.stages()).empty()) return {method};
  Linearisation at(method, problem.unknowns, problem.aims);
  if (at.isExact()) return {method};
  std::vector<Affine> functions = at.linearised(slack);
  double largest = 0;
  for (const Affine& f : functions) largest = std::max(largest, std::abs(f.value));
  if (!(largest > 0 && largest < unlimited)) return {};

  double leastMove = unlimited;
  Eigen::VectorXd bestSet;
  for (const Eigen::VectorXd& set : affineSets(problem.unknowns)) {
    std::vector<Affine> restricted;
    restricted.reserve(functions.size());
    for (const Affine& f : functions) restricted.push_back({f.value / largest, f.gradient.cwiseProduct(set)});
    LeastChange change(set.size(), 1e-10);
    if (!change.impose(restricted, std::min(leastMove * 0.999, 1e7))) continue;
    leastMove = change.size();
    bestSet = set;
  }
  if (leastMove == unlimited) return {std::nullopt, false, true};
  if (leastMove * largest > 1) return {std::nullopt, true};
  return {solveAffine(problem, method, at, choosePivots(functions, bestSet))};
}

Solution solveExactly(const Problem& problem, const Method& start, const Rational& slack) {
  const std::optional<Method> ordered = solveOrderConditions(problem, start);
  if (!ordered) return {};
  if (farthestMove(*ordered, start) > slack) return {std::nullopt, true};
  Solution solution = solveProperties(problem, *ordered, slack);
  if (solution.method && farthestMove(*solution.method, start) > slack) return {std::nullopt, true};
  return solution;
}

}  // namespace

Method moved(Method method, const std::vector<Unknown>& unknowns, const Eigen::VectorXd& step,
             const Rational& unit, const Rational& grid) {
  for (Index u = 0; u < step.size(); ++u) {
    const Place& place = unknowns[u].front();
    const Number change = Rational(exactValue(step(u) * place.mobility()) * unit);
    const Rational ownGrid = grid * powerOfTen(std::lround(std::log10(place.share)));
    assign(method, unknowns[u], onGrid(valueOf(method, unknowns[u]) + change, ownGrid));
  }
  return method;
}

std::optional<Method> solveForFew(const Problem& problem, const Method& method, const Rational& slack) {
  return solveExactly(problem, method, slack).method;
}

std::optional<Method> solveNearby(const Problem& problem, const Method& method) {
  const Precision& precision = problem.precision;
  Solution few = solveExactly(problem, method, precision.reach / 4);
  // With many digits the gradients are right already, and would give the same answer nearer to the solution.
  if (few.method || (few.exceedsRows && toDouble(precision.reach) < 1e-11)) return std::move(few.method);
  return solveForAll(problem, method, precision.reach / 10);
}

std::optional<Method> solveForAll(const Problem& problem, Method method, const Rational& slack) {
  const Rational& tolerance = problem.precision.tolerance;
  const Rational unit = decimalBelow(slack);
  const Index count = std::ssize(problem.unknowns);
  for (int iteration = 0; iteration < 6; ++iteration) {
    LeastChange change(count, problem.precision.gradientError());
    if (!change.impose(Linearisation(method, problem.unknowns, problem.aims).linearised(tolerance), 1)) {
      return std::nullopt;
    }
    method = moved(method, problem.unknowns, change.step(), tolerance, unit * powerOfTen(-10));
    // The next step would be about the square of this one.
    const Rational size = exactValue(change.size()) * tolerance;
    if (size * size < unit * powerOfTen(-10) && size < unit * 1000) break;
  }

  for (const int digits : {2, 4, 8}) {
    const Method start =
        moved(method, problem.unknowns, Eigen::VectorXd::Zero(count), 0, unit * powerOfTen(-digits));
    Solution solution = solveExactly(problem, start, slack);
    if (!solution.mayRetry) return std::move(solution.method);
  }
  return std::nullopt;
}

}  // namespace peerstab::restoring
