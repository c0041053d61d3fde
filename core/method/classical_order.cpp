#include "classical_order.hpp"

#include <cmath>

namespace peerstab {
namespace {

template <class T>
using Column = std::vector<T>;

/// Tells whether a sum of terms has the value that an order condition asks for.
struct Exactly {
  using Scalar = Number;
  Rational slack;
  static Number from(const Number& x) { return x; }
  bool meets(const Column<Number>& terms, const Rational& wanted) const {
    Number sum;
    for (const Number& term : terms) sum += term;
    return abs(sum - Number(wanted)) <= Number(slack);
  }
};

struct Within {
  using Scalar = double;
  double tolerance;
  static double from(const Number& x) { return toDouble(x); }
  bool meets(const Column<double>& terms, const Rational& wanted) const {
    double rest = -toDouble(wanted);
    double size = 1;
    for (const double term : terms) {
      rest += term;
      size += std::abs(term);
    }
    return std::abs(rest) <= std::max(tolerance, 1e-13) * size;
  }
};

template <class T>
Column<T> entrywise(Column<T> x, const Column<T>& y) {
  for (size_t i = 0; i < x.size(); ++i) x[i] *= y[i];
  return x;
}

/// Each rooted tree t has the condition bᵀ g(t) = 1/γ(t). A tree arises once as u with one more branch v at
/// its root, where no branch of u comes after v; then g = g(u) ∘ A g(v).
template <class Test, class T = typename Test::Scalar>
int rungeKuttaOrder(const Method& method, const Test& test, int most) {
  struct Tree {
    int order;
    long long density;
    size_t lastBranch;
    Column<T> g;
    Column<T> Ag = {};
  };
  const Index s = method.stages() - 1;
  std::vector<Column<T>> rows(s + 1);
  for (Index k = 0; k < (s + 1) * s; ++k) rows[k / s].push_back(Test::from(method.G(k / s, k % s)));
  const auto holds = [&](const Tree& tree) {
    return test.meets(entrywise(tree.g, rows[s]), fraction(1, tree.density));
  };
  std::vector<Tree> trees{{1, 1, 0, Column<T>(s, T(1))}};
  if (!holds(trees[0])) return 0;
  for (int order = 2; order <= most; ++order) {
    const size_t known = trees.size();
    for (size_t v = 0; v < known; ++v) {
      checkpoint();
      for (Index i = std::ssize(trees[v].Ag); i < s; ++i) {
        T sum(0);
        for (Index j = 0; j < s; ++j) sum += rows[i][j] * trees[v].g[j];
        trees[v].Ag.push_back(std::move(sum));
      }
      for (size_t u = 0; u < known && trees[u].order + trees[v].order <= order; ++u) {
        if (trees[u].order + trees[v].order < order || trees[u].lastBranch > v) continue;
        trees.push_back({order, trees[u].density / trees[u].order * trees[v].density * order, v,
                         entrywise(trees[u].g, trees[v].Ag)});
        if (!holds(trees.back())) return order - 1;
      }
    }
  }
  return most;
}

/// The first row of the peer form is exact for t^q, with the new step at t = 0.
template <class Test, class T = typename Test::Scalar>
int multistepOrder(const Method& method, const Test& test, int most) {
  const Index k = method.stages();
  Column<T> powers(k, T(1));
  Column<T> slopes(k, T(0));
  for (int q = 0; q <= most; ++q) {
    Column<T> terms{q == 1 ? Test::from(method.G(0, 0)) : T(0)};
    for (Index j = 0; j < k; ++j) {
      terms.push_back(Test::from(method.B(0, j)) * powers[j]);
      terms.push_back(Test::from(method.A(0, j)) * slopes[j]);
      slopes[j] = T(q + 1) * powers[j];
      powers[j] *= T(-1 - static_cast<int>(j));
    }
    if (!test.meets(terms, q == 0 ? 1 : 0)) return q - 1;
  }
  return most;
}

template <class Test>
std::optional<int> orderBy(const Test& test, Family family, const Method& method, int most) {
  if (family == Family::RungeKutta) return rungeKuttaOrder(method, test, most);
  return family == Family::Multistep ? std::optional(multistepOrder(method, test, most)) : std::nullopt;
}

}  // namespace

std::optional<int> classicalOrder(Family family, const Method& method, int most, const Rational& slack) {
  return orderBy(Exactly{slack}, family, method, most);
}

std::optional<int> classicalOrderWithin(Family family, const Method& method, int most, double tolerance) {
  return orderBy(Within{tolerance}, family, method, most);
}

}  // namespace peerstab
