// The order conditions of every family, for any scalar. Each function gives the residuals of its first
// `count` levels, or of fewer where the later ones are not defined.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "../exact/matrix.hpp"

namespace peerstab::residuals {

template <class T>
using Column = std::vector<T>;
template <class T>
using Rows = std::vector<Column<T>>;
template <class T>
using Levels = std::vector<Column<T>>;

template <class T>
T dot(const Column<T>& x, const Column<T>& y) {
  const T zero(0);
  T sum(0);
  for (size_t j = 0; j < x.size(); ++j) {
    if (!(x[j] == zero)) sum += x[j] * y[j];
  }
  return sum;
}

template <class T>
Column<T> times(const Rows<T>& X, const Column<T>& y) {
  Column<T> product;
  product.reserve(X.size());
  for (const Column<T>& row : X) product.push_back(dot(row, y));
  return product;
}

template <class T>
Column<T> entrywise(Column<T> x, const Column<T>& y) {
  for (size_t i = 0; i < x.size(); ++i) x[i] = x[i] * y[i];
  return x;
}

template <class T>
double sizeOf(const T& x) {
  return std::abs(toDouble(x));
}

/// X⁻¹Y; nothing if X is singular, or nearly so.
template <class T>
std::optional<Rows<T>> solved(Rows<T> X, Rows<T> Y) {
  for (size_t k = 0; k < X.size(); ++k) {
    size_t best = k;
    for (size_t i = k; i < X.size(); ++i) best = sizeOf(X[i][k]) > sizeOf(X[best][k]) ? i : best;
    if (!(sizeOf(X[best][k]) > 1e-6)) return std::nullopt;
    std::swap(X[k], X[best]);
    std::swap(Y[k], Y[best]);
    const T inverse = T(1) / X[k][k];
    for (Column<T>* row : {&X[k], &Y[k]}) {
      for (T& x : *row) x = x * inverse;
    }
    for (size_t i = 0; i < X.size(); ++i) {
      const T factor = X[i][k];
      if (i == k || factor == T(0)) continue;
      for (size_t j = k; j < X.size(); ++j) X[i][j] -= factor * X[k][j];
      for (size_t j = 0; j < Y[i].size(); ++j) Y[i][j] -= factor * Y[k][j];
    }
  }
  return Y;
}

/// The same in exact numbers, where this elimination would spend its time on reducing fractions.
std::optional<Rows<Number>> solved(const Rows<Number>& X, const Rows<Number>& Y);

/// Level q has, for each stage, c^q - B (c-1)^q - q G c^(q-1) - q A (c-1)^(q-1).
template <class T>
Levels<T> ofPeer(const Column<T>& c, const Rows<T>& G, const Rows<T>& B, const Rows<T>& A, int count) {
  Column<T> before = c;
  for (T& x : before) x -= T(1);
  Column<T> powers(c.size(), T(1));
  Column<T> oldPowers = powers;
  Column<T> slopes(c.size(), T(0));
  Levels<T> levels;
  for (int q = 0; q < count; ++q) {
    Column<T>& level = levels.emplace_back(times(B, oldPowers));
    for (size_t i = 0; i < c.size(); ++i) {
      level[i] = powers[i] - level[i] - T(q) * slopes[i];
      if (q + 1 < count) slopes[i] = dot(G[i], powers) + (A.empty() ? T(0) : dot(A[i], oldPowers));
    }
    powers = entrywise(std::move(powers), c);
    oldPowers = entrywise(std::move(oldPowers), before);
  }
  return levels;
}

/// Without nodes, degree 1 fixes them up to a shift and leaves one equation: the step has length 1.
template <class T>
Levels<T> ofPeerWithoutNodes(const Rows<T>& G, const Rows<T>& B, const Rows<T>& A, int count) {
  const size_t s = G.size();
  const Column<T> ones(s, T(1));
  Rows<T> bordered(s, ones);
  Rows<T> sums;
  for (size_t i = 0; i < s && count > 1; ++i) {
    for (size_t j = 0; j + 1 < s; ++j) bordered[i][j] = T(i == j ? 1 : 0) - B[i][j];
    sums.push_back({dot(G[i], ones) + (A.empty() ? T(0) : dot(A[i], ones))});
  }
  const std::optional<Rows<T>> offsets = count > 1 ? solved(bordered, sums) : std::nullopt;
  if (!offsets) return ofPeer(ones, G, B, A, std::min(count, 1));
  Column<T> c = ones;
  for (size_t i = 0; i + 1 < s; ++i) c[i] += (*offsets)[i][0];
  Levels<T> levels = ofPeer(c, G, B, A, count);
  levels[1] = {T(1) - offsets->back()[0]};
  return levels;
}

/// Level p-1 has bᵀ g(t) - 1/γ(t) for each rooted tree t with p vertices. A tree arises once as u with one
/// more branch v at its root, where no branch of u comes after v; then g = g(u) ∘ A g(v).
template <class T>
Levels<T> ofRungeKutta(const Rows<T>& A, const Column<T>& b, int count) {
  struct Tree {
    int order;
    int density;
    size_t lastBranch;
    Column<T> g;
    Column<T> Ag = {};
  };
  std::vector<Tree> trees{{1, 1, 0, Column<T>(b.size(), T(1))}};
  Levels<T> levels{{dot(b, trees[0].g) - T(1)}};
  for (int order = 2; order <= count; ++order) {
    Column<T>& level = levels.emplace_back();
    const size_t known = trees.size();
    for (size_t v = 0; v < known; ++v) {
      if (v % 16 == 15) checkpoint();
      if (trees[v].Ag.empty()) trees[v].Ag = times(A, trees[v].g);
      for (size_t u = 0; u < known && trees[u].order + trees[v].order <= order; ++u) {
        if (trees[u].order + trees[v].order < order || trees[u].lastBranch > v) continue;
        const int density = trees[u].density / trees[u].order * trees[v].density * order;
        trees.push_back({order, density, v, entrywise(trees[u].g, trees[v].Ag)});
        level.push_back(dot(b, trees.back().g) - T(1) / T(density));
      }
    }
  }
  levels.resize(count);
  return levels;
}

/// Level q-1 has q A c^(q-1) - c^q for each stage, and q bᵀ c^(q-1) - 1, with c = A1.
template <class T>
Levels<T> ofStages(const Rows<T>& A, const Column<T>& b, int count) {
  Column<T> powers(b.size(), T(1));
  const Column<T> c = times(A, powers);
  Levels<T> levels;
  for (int q = 1; q <= count; ++q) {
    Column<T>& level = levels.emplace_back(times(A, powers));
    const T last = T(q) * dot(b, powers) - T(1);
    powers = entrywise(std::move(powers), c);
    for (size_t i = 0; i < c.size(); ++i) level[i] = T(q) * level[i] - powers[i];
    level.push_back(last);
  }
  return levels;
}

/// Level q has Σ α_j t_j^q - q Σ β_j t_j^(q-1), with the times t_j about the middle of the steps.
template <class T>
Levels<T> ofMultistep(const Column<T>& alpha, const Column<T>& beta, int count) {
  Column<T> t;
  const int middle = static_cast<int>(alpha.size() - 1) / 2;
  for (int j = 0; j < std::ssize(alpha); ++j) t.push_back(T(j - middle));
  Column<T> powers(t.size(), T(1));
  T slope(0);
  Levels<T> levels;
  for (int q = 0; q < count; ++q) {
    levels.push_back({dot(alpha, powers) - T(q) * slope});
    slope = dot(beta, powers);
    powers = entrywise(std::move(powers), t);
  }
  return levels;
}

/// The determinant of a matrix of power series of one length; nothing if its constant term lacks more than
/// one in rank.
template <class T>
std::optional<Column<T>> seriesDeterminant(std::vector<Rows<T>> X) {
  const size_t length = X[0][0].size();
  const auto product = [&](const Column<T>& x, const Column<T>& y) {
    Column<T> result(length, T(0));
    for (size_t n = 0; n < length; ++n) {
      for (size_t m = 0; m <= n; ++m) result[n] += x[m] * y[n - m];
    }
    return result;
  };
  Column<T> determinant(length, T(0));
  determinant[0] = T(1);
  for (size_t k = 0; k + 1 < X.size(); ++k) {
    std::pair best{k, k};
    for (size_t i = k; i < X.size(); ++i) {
      for (size_t j = k; j < X.size(); ++j) {
        if (sizeOf(X[i][j][0]) > sizeOf(X[best.first][best.second][0])) best = {i, j};
      }
    }
    std::swap(X[k], X[best.first]);
    for (Rows<T>& row : X) std::swap(row[k], row[best.second]);
    const Column<T>& pivot = X[k][k];
    if (!(sizeOf(pivot[0]) > 1e-6)) return std::nullopt;
    determinant = product(determinant, pivot);
    if ((best.first != k) != (best.second != k))
      determinant = entrywise(determinant, Column<T>(length, T(-1)));
    for (size_t i = k + 1; i < X.size(); ++i) {
      Column<T> factor = X[i][k];
      for (size_t n = 0; n < length; ++n) {
        for (size_t m = 0; m < n; ++m) factor[n] -= factor[m] * pivot[n - m];
        factor[n] = factor[n] / pivot[0];
      }
      for (size_t j = k + 1; j < X.size(); ++j) {
        const Column<T> change = product(factor, X[k][j]);
        for (size_t n = 0; n < length; ++n) X[i][j][n] -= change[n];
      }
    }
  }
  return product(determinant, X.back().back());
}

/// Level q has the coefficient of z^q in det(exp(z) I - V - z B (I - zA)⁻¹ U): an eigenvalue follows exp z.
template <class T>
Levels<T> ofGeneralLinear(const Rows<T>& A, const Rows<T>& U, const Rows<T>& B, const Rows<T>& V, int count) {
  if (count == 0) return {};
  std::vector<Rows<T>> X(V.size(), Rows<T>(V.size()));
  for (size_t j = 0; j < V.size(); ++j) {
    Column<T> stages;
    for (const Column<T>& row : U) stages.push_back(row[j]);
    T ofExponential(1);
    for (int n = 0; n < count; ++n) {
      if (n > 1) stages = times(A, stages);
      for (size_t i = 0; i < V.size(); ++i)
        X[i][j].push_back((i == j ? ofExponential : T(0)) - (n == 0 ? V[i][j] : dot(B[i], stages)));
      ofExponential = ofExponential / T(n + 1);
    }
  }
  Levels<T> levels;
  for (const T& coefficient : seriesDeterminant(std::move(X)).value_or(Column<T>()))
    levels.push_back({coefficient});
  return levels;
}

}  // namespace peerstab::residuals
