#include "contraction.hpp"

#include <algorithm>

namespace peerstab::designer {
namespace {

double rowProduct(int n, const Row& x, const Row& y) {
  double sum = 0;
  for (int i = 0; i < n; ++i) sum += x[i] * y[i];
  return sum;
}

/// T B̂(σ) T⁻¹, from G in the Newton basis.
Square mapInNorm(const Candidate& candidate, const Square& G, const Square& T, double ratio) {
  const int n = candidate.stages - 1;
  const Square B = newtonB(candidate, G, ratio);
  Square X{};
  for (int i = 0; i < n; ++i) {
    for (int k = i; k < n; ++k) {
      for (int j = 0; j < n; ++j) X[i][j] += T[i][k] * B[k + 1][j + 1];
    }
  }
  for (int j = 0; j < n; ++j) {
    const double reciprocal = 1 / T[j][j];
    for (int i = 0; i < n; ++i) {
      X[i][j] *= reciprocal;
      for (int k = j + 1; k < n; ++k) X[i][k] -= X[i][j] * T[j][k];
    }
  }
  return X;
}

/// As rows, what the map makes of the axes.
Square imagesOfAxes(int n, const Stretch& stretch) {
  Square images{};
  for (int i = 0; i < n; ++i) {
    for (int j = 0; j < n; ++j) images[i][j] = rowProduct(n, stretch.map[j], stretch.axes[i]);
  }
  return images;
}

void turnRows(int n, Row& x, Row& y, double cosine, double sine) {
  for (int k = 0; k < n; ++k) {
    const double first = x[k];
    x[k] = cosine * first - sine * y[k];
    y[k] = sine * first + cosine * y[k];
  }
}

/// The one-sided Jacobi method: turns pairs of axes until their images are orthogonal.
void alignAxes(int n, Stretch& stretch) {
  constexpr int maxSweeps = 20;
  Square images = imagesOfAxes(n, stretch);
  bool turned = true;
  for (int sweep = 0; sweep < maxSweeps && turned; ++sweep) {
    turned = false;
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < i; ++j) {
        const double first = rowProduct(n, images[i], images[i]);
        const double second = rowProduct(n, images[j], images[j]);
        const double overlap = rowProduct(n, images[i], images[j]);
        if (!(std::abs(overlap) > 1e-13 * (first + second))) continue;
        const double cotangent = (second - first) / (2 * overlap);
        const double root = std::sqrt(1 + cotangent * cotangent);
        const double tangent = 1 / (cotangent < 0 ? cotangent - root : cotangent + root);
        const double cosine = 1 / std::sqrt(1 + tangent * tangent);
        turnRows(n, images[i], images[j], cosine, cosine * tangent);
        turnRows(n, stretch.axes[i], stretch.axes[j], cosine, cosine * tangent);
        turned = true;
      }
    }
  }
  for (int i = 0; i < n; ++i) stretch.factors[i] = std::sqrt(rowProduct(n, images[i], images[i]));
}

/// Makes TᵀT larger by the outer product of the row with itself.
void absorbRow(int n, Square& T, Row row) {
  for (int i = 0; i < n; ++i) {
    const double length = std::sqrt(T[i][i] * T[i][i] + row[i] * row[i]);
    turnRows(n, T[i], row, T[i][i] / length, -row[i] / length);
    row[i] = 0;
  }
}

Square unitSquare(int n) {
  Square unit{};
  for (int i = 0; i < n; ++i) unit[i][i] = 1;
  return unit;
}

}  // namespace

std::vector<double> Contraction::ratios() const {
  std::vector<double> list;
  list.reserve(stretches.size());
  for (const Stretch& stretch : stretches) list.push_back(stretch.ratio);
  return list;
}

double Contraction::factorAt(std::size_t ratio) const {
  double largest = 0;
  for (const double factor : stretches[ratio].factors) {
    if (std::isnan(factor)) return HUGE_VAL;
    largest = std::max(largest, factor);
  }
  return largest;
}

std::size_t Contraction::worstRatio() const {
  std::size_t worst = 0;
  for (std::size_t k = 1; k < stretches.size(); ++k) {
    if (factorAt(k) > factorAt(worst)) worst = k;
  }
  return worst;
}

std::vector<double> ratioGrid(double largest, int count) {
  std::vector<double> ratios;
  for (int k = count - 1; k >= 0; --k) {
    const double t = static_cast<double>(k) / (count - 1);
    ratios.push_back(largest - (largest - 1 / largest) * t * (1 + t) / 2);
  }
  return ratios;
}

Square firstNorm(const Candidate& candidate, const std::vector<double>& ratios) {
  const int n = candidate.stages - 1;
  const Square G = inNewtonBasis(candidate).G;
  const double weight = 1 / std::sqrt(static_cast<double>(ratios.size()));
  Square T = unitSquare(n);
  for (int step = 0; step < 2 * n; ++step) {
    Square next = unitSquare(n);
    for (const double ratio : ratios) {
      const Square B = newtonB(candidate, G, ratio);
      for (int i = 0; i < n; ++i) {
        Row row{};
        for (int k = i; k < n; ++k) {
          for (int j = 0; j < n; ++j) row[j] += weight * T[i][k] * B[k + 1][j + 1];
        }
        absorbRow(n, next, row);
      }
    }
    T = next;
  }
  return T;
}

int normFreedom(int stages) { return std::max(stages * (stages - 1) / 2 - 1, 0); }

Square changedNorm(const Contraction& from, std::span<const double> change, double factor) {
  Square T = from.T;
  std::size_t place = 0;
  for (int i = 0; i < from.size; ++i) {
    for (int k = std::max(i, 1); k < from.size; ++k) {
      const double entry = factor * change[place++];
      for (int j = k; j < from.size; ++j) T[i][j] += entry * from.T[k][j];
    }
  }
  return T;
}

Contraction contractionOf(const Candidate& candidate, const Square& T, const std::vector<double>& ratios,
                          const Contraction* near) {
  const int n = candidate.stages - 1;
  const Square G = inNewtonBasis(candidate).G;
  Contraction result{n, T, std::vector<Stretch>(ratios.size())};
  for (std::size_t k = 0; k < ratios.size(); ++k) {
    Stretch& stretch = result.stretches[k];
    stretch.ratio = ratios[k];
    stretch.map = mapInNorm(candidate, G, T, ratios[k]);
    stretch.axes = near ? near->stretches[k].axes : k > 0 ? result.stretches[k - 1].axes : unitSquare(n);
    alignAxes(n, stretch);
  }
  return result;
}

Contraction contractionNudged(const Candidate& candidate, const Square& T, const Contraction& base) {
  const int n = base.size;
  const Square G = inNewtonBasis(candidate).G;
  Contraction result = base;
  result.T = T;
  for (Stretch& stretch : result.stretches) {
    stretch.map = mapInNorm(candidate, G, T, stretch.ratio);
    const Square images = imagesOfAxes(n, stretch);
    for (int i = 0; i < n; ++i) {
      // A shear drives two singular values apart. It costs by the share of their gap that lies above the aim.
      for (int j = 0; j < i; ++j) {
        const double high = std::max(stretch.factors[i], stretch.factors[j]);
        const double low = std::min(stretch.factors[i], stretch.factors[j]);
        if (high <= aimedContraction) continue;
        const double share = low >= aimedContraction ? 1 : (high - aimedContraction) / (high - low);
        stretch.shear[i][j] = std::sqrt(2 * share) * rowProduct(n, images[i], images[j]) / (high + low);
      }
    }
    for (int i = 0; i < n; ++i) stretch.factors[i] = std::sqrt(rowProduct(n, images[i], images[i]));
  }
  return result;
}

}  // namespace peerstab::designer
