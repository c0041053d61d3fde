#include "characteristic.hpp"

#include <utility>

namespace peerstab::designer {
namespace {

using ComplexSquare = std::array<std::array<Complex, maxStages>, maxStages>;
using ComplexCoefficients = std::array<Complex, maxStages + 1>;

/// A similarity by elimination with pivoting. The entries below the subdiagonal are left as rubbish.
void reduceToHessenberg(int s, ComplexSquare& X) {
  for (int m = 1; m + 1 < s; ++m) {
    int pivot = m;
    for (int i = m + 1; i < s; ++i) {
      if (squaredModulus(X[i][m - 1]) > squaredModulus(X[pivot][m - 1])) pivot = i;
    }
    std::swap(X[m], X[pivot]);
    for (int i = 0; i < s; ++i) std::swap(X[i][m], X[i][pivot]);
    const Complex reciprocal = Complex{1, 0} / X[m][m - 1];
    for (int i = m + 1; i < s; ++i) {
      const Complex factor = X[i][m - 1] * reciprocal;
      for (int j = m; j < s; ++j) X[i][j] = X[i][j] - factor * X[m][j];
      for (int j = 0; j < s; ++j) X[j][m] = X[j][m] + factor * X[j][i];
    }
  }
}

/// The coefficients of det(I - tX), by expanding each leading minor along its last column.
ComplexCoefficients reversedCharacteristic(int s, ComplexSquare X) {
  reduceToHessenberg(s, X);
  std::array<ComplexCoefficients, maxStages + 1> minors{};
  minors[0][0] = {1, 0};
  for (int n = 0; n < s; ++n) {
    minors[n + 1] = minors[n];
    Complex subdiagonal{1, 0};
    for (int i = n; i >= 0; --i) {
      const Complex factor = X[i][n] * subdiagonal;
      for (int k = 0; k <= i; ++k) {
        Complex& target = minors[n + 1][k + n - i + 1];
        target = target - factor * minors[i][k];
      }
      if (i > 0) subdiagonal = subdiagonal * X[i][i - 1];
    }
  }
  return minors[s];
}

/// The n-th roots of unity, for n up to maxStages + 1.
const ComplexCoefficients& rootsOfUnity(int n) {
  static const auto table = [] {
    std::array<ComplexCoefficients, maxStages + 2> roots{};
    for (int count = 1; count <= maxStages + 1; ++count) {
      for (int l = 0; l < count; ++l) roots[count][l] = onUnitCircle(2 * pi * l / count);
    }
    return roots;
  }();
  return table[n];
}

/// The Taylor coefficients of exp(-jz), at [j].
template <int terms>
constexpr auto decayTable() {
  std::array<std::array<double, terms>, maxStages + 1> table{};
  for (int j = 0; j <= maxStages; ++j) {
    table[j][0] = 1;
    for (int n = 1; n < terms; ++n) table[j][n] = table[j][n - 1] * -j / n;
  }
  return table;
}

}  // namespace

Characteristic::Characteristic(const Candidate& candidate) : stages_(candidate.stages) {
  const int stages = stages_;
  const auto [G, B] = inNewtonBasis(candidate);
  // The coefficient of t^m in det(I - t(ωB + G)) collects the terms of total degree m. A Fourier transform
  // over ω separates them, and conjugate ω give conjugate values.
  const int count = stages + 1;
  const ComplexCoefficients& omega = rootsOfUnity(count);
  for (int l = 0; 2 * l <= count; ++l) {
    ComplexSquare X;
    for (int i = 0; i < stages; ++i) {
      for (int j = 0; j < stages; ++j) X[i][j] = B[i][j] * omega[l] + Complex{G[i][j], 0};
    }
    const ComplexCoefficients sums = reversedCharacteristic(stages, X);
    const double weight = (l == 0 || 2 * l == count ? 1.0 : 2.0) / count;
    for (int j = 0; j <= stages; ++j) {
      const Complex phase = weight * conjugate(omega[l * j % count]);
      for (int m = j; m <= stages; ++m) coefficients_[m - j][j] += (sums[m] * phase).re;
    }
  }

  static constexpr auto decay = decayTable<maxStages + defectTerms>();
  for (int k = 0; k <= stages; ++k) {
    for (int j = 0; j + k <= stages; ++j) {
      for (int n = 0; n < defectTerms; ++n) defect_[n] += coefficients_[k][j] * decay[j][stages + n - k];
    }
  }
}

SmallPolynomial Characteristic::at(Complex mu) const {
  SmallPolynomial p{.degree = stages_};
  Complex power{1, 0};
  for (int j = 0; j <= stages_; ++j, power = power * mu) {
    for (int k = 0; j + k <= stages_; ++k)
      p.coefficients[k] = p.coefficients[k] + coefficients_[k][j] * power;
  }
  return p;
}

SmallPolynomial Characteristic::parasitic() const {
  SmallPolynomial p{.degree = stages_ - 1};
  double sum = 0;
  for (int j = 0; j < stages_; ++j) {
    sum += coefficients_[0][j];
    p.coefficients[p.degree - j] = {sum, 0};
  }
  return p;
}

Complex Characteristic::defect(double angle) const {
  const Complex z{0, angle};
  Complex sum;
  for (int n = defectTerms - 1; n >= 0; --n) sum = sum * z + Complex{defect_[n], 0};
  for (int n = 0; n < stages_; ++n) sum = sum * z;
  return sum;
}

double Characteristic::errorConstant() const {
  double slope = 0;
  for (int j = 1; j <= stages_; ++j) slope += j * coefficients_[0][j];
  return defect_[0] / slope;
}

}  // namespace peerstab::designer
