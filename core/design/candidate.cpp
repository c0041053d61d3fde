#include "candidate.hpp"

namespace peerstab::designer {
namespace {

/// u(c_i) - Σ G_ik u'(c_k) for u(t) = Π (t - c_j + 1), where j runs over all nodes but `skipped`.
Row stageDefects(const Candidate& candidate, int skipped) {
  const auto& [s, c, G] = candidate;
  Row slopes{};
  Row defects{};
  for (int i = 0; i < s; ++i) {
    double value = 1;
    for (int j = 0; j < s; ++j) {
      if (j == skipped) continue;
      const double factor = c[i] - c[j] + 1;
      slopes[i] = slopes[i] * factor + value;
      value *= factor;
    }
    for (int k = 0; k <= i; ++k) value -= G[i][k] * slopes[k];
    defects[i] = value;
  }
  return defects;
}

/// N_ij is the Newton polynomial (t - c_1) .. (t - c_j) at the node c_i.
Square newtonValues(int s, const Row& c) {
  Square N{};
  for (int i = 0; i < s; ++i) {
    N[i][0] = 1;
    for (int j = 0; j < i; ++j) N[i][j + 1] = N[i][j] * (c[i] - c[j]);
  }
  return N;
}

/// Turns G from the coordinates `Newton` into `Entries`.
void leaveNewtonBasis(Candidate& candidate, bool diagonal) {
  auto& [s, c, G] = candidate;
  const Square N = newtonValues(s, c);
  Square entries{};
  for (int i = 0; i < s; ++i) {
    if (diagonal) {
      for (int k = 0; k <= i; ++k) entries[i][i] += N[i][k] * G[k][k];
      continue;
    }
    // Row i of  entries · N = N · G.
    entries[i][i] = G[i][i];
    for (int j = i - 1; j >= 0; --j) {
      double sum = N[i][j] * G[j][j];
      for (int k = j + 1; k <= i; ++k) sum += N[i][k] * G[k][j] - entries[i][k] * N[k][j];
      entries[i][j] = sum / N[j][j];
    }
  }
  G = entries;
}

}  // namespace

int Problem::parameterCount() const {
  const int diagonal = kind == DesignKind::SinglyImplicit ? 1 : stages;
  return stages + diagonal + (kind == DesignKind::Parallel ? 0 : stages * (stages - 1) / 2);
}

std::optional<int> Problem::placeOf(int row, int column) const {
  if (row == column) return stages + (kind == DesignKind::SinglyImplicit ? 0 : row);
  if (row < column || kind == DesignKind::Parallel) return std::nullopt;
  return parameterCount() - stages * (stages - 1) / 2 + row * (row - 1) / 2 + column;
}

std::vector<int> Problem::freePlaces() const {
  std::vector<int> places;
  for (int place = nodes ? stages : 0; place < parameterCount(); ++place) {
    if (place != stages - 1) places.push_back(place);
  }
  return places;
}

Candidate Problem::candidateOf(const Parameters& x, Coordinates coordinates) const {
  Candidate candidate{.stages = stages};
  for (int i = 0; i < stages; ++i) {
    candidate.c[i] = x[i];
    for (int j = 0; j <= i; ++j) {
      if (const auto place = placeOf(i, j)) candidate.G[i][j] = x[*place];
    }
  }
  if (coordinates == Coordinates::Newton) leaveNewtonBasis(candidate, kind == DesignKind::Parallel);
  return candidate;
}

Parameters Problem::entriesOf(const Candidate& candidate) const {
  Parameters x(parameterCount());
  for (int i = 0; i < stages; ++i) {
    x[i] = candidate.c[i];
    for (int j = 0; j <= i; ++j) {
      if (const auto place = placeOf(i, j)) x[*place] = candidate.G[i][j];
    }
  }
  return x;
}

Square matrixB(const Candidate& candidate) {
  // Column j makes the method exact for the Lagrange polynomial of the previous step's node j.
  const int s = candidate.stages;
  Square B{};
  for (int j = 0; j < s; ++j) {
    double atOwnNode = 1;
    for (int k = 0; k < s; ++k) {
      if (k != j) atOwnNode *= candidate.c[j] - candidate.c[k];
    }
    const Row column = stageDefects(candidate, j);
    for (int i = 0; i < s; ++i) B[i][j] = column[i] / atOwnNode;
  }
  return B;
}

Pencil inNewtonBasis(const Candidate& candidate) {
  const auto& [s, c, G] = candidate;
  const Square N = newtonValues(s, c);
  Pencil pencil;
  for (int i = 0; i < s; ++i) {
    for (int j = 0; j <= i; ++j) {
      double sum = 0;
      for (int k = j; k <= i; ++k) sum += G[i][k] * N[k][j];
      for (int k = j; k < i; ++k) sum -= N[i][k] * pencil.G[k][j];
      pencil.G[i][j] = sum / N[i][i];
    }
  }
  pencil.B = newtonB(candidate, pencil.G, 1);
  return pencil;
}

Square newtonB(const Candidate& candidate, const Square& G, double ratio) {
  // Column j is u - Gu' for the j-th Newton polynomial one step on, u(t) = Π (σt + 1 - c_k).
  const int s = candidate.stages;
  const Row& c = candidate.c;
  Square B{};
  Row u{1};
  Row slope{};
  for (int j = 0; j < s; ++j) {
    for (int i = 0; i < s; ++i) {
      B[i][j] = u[i];
      for (int k = 0; k <= i; ++k) B[i][j] -= G[i][k] * slope[k];
    }
    for (int i = s - 1; i >= 0; --i) {
      const double factor = ratio * c[i] + 1 - c[j];
      slope[i] = factor * slope[i] + (i > 0 ? ratio * slope[i - 1] : 0) + ratio * u[i];
      u[i] = factor * u[i] + (i > 0 ? ratio * u[i - 1] : 0);
    }
  }
  return B;
}

Row stageErrors(const Candidate& candidate) {
  double factorial = 1;
  for (int k = 2; k <= candidate.stages; ++k) factorial *= k;
  Row errors = stageDefects(candidate, -1);
  for (double& error : errors) error /= factorial;
  return errors;
}

}  // namespace peerstab::designer
