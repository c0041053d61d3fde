#include "recognise.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

#include "precision.hpp"

namespace peerstab::restoring {
namespace {

/// log₂ of the largest chance that counts as plausible.
constexpr double plausibleChance = -8.4;

/// Both arguments are binary logarithms: of the number of equally simple guesses, and of the error.
bool isConvincing(double count, double error) { return count <= -error / 2; }
bool isPlausible(double count, double error) {
  return isConvincing(count, error) || count + error <= plausibleChance;
}

using LatticeVector = std::array<std::int64_t, 3>;

double dotProduct(const LatticeVector& x, const LatticeVector& y) {
  double sum = 0;
  for (std::size_t k = 0; k < x.size(); ++k) sum += static_cast<double>(x[k]) * static_cast<double>(y[k]);
  return sum;
}

LatticeVector plusMultiple(LatticeVector x, std::int64_t factor, const LatticeVector& y) {
  for (std::size_t k = 0; k < x.size(); ++k) x[k] += factor * y[k];
  return x;
}

/// Shortens x by a multiple of y, if that is possible.
bool shortenBy(LatticeVector& x, const LatticeVector& y) {
  const double ratio = dotProduct(x, y) / dotProduct(y, y);
  if (std::abs(ratio) < 0.51) return false;
  x = plusMultiple(x, -std::llround(ratio), y);
  return true;
}

/// The shortest vector of a lattice of rank 3, where it is much shorter than the others.
LatticeVector shortestVector(std::array<LatticeVector, 3> basis) {
  for (int sweep = 0; sweep < 200; ++sweep) {
    bool changed = false;
    for (std::size_t i = 0; i < 3; ++i) {
      const LatticeVector& y = basis[(i + 1) % 3];
      const LatticeVector& z = basis[(i + 2) % 3];
      for (const LatticeVector& other : {y, z, plusMultiple(y, 1, z), plusMultiple(y, -1, z)}) {
        changed = shortenBy(basis[i], other) || changed;
      }
    }
    if (!changed) break;
  }
  return *std::min_element(basis.begin(), basis.end(), [](const LatticeVector& x, const LatticeVector& y) {
    return dotProduct(x, x) < dotProduct(y, y);
  });
}

}  // namespace

// Every fraction worth guessing is a convergent of the continued fraction.
std::optional<Guess> guessFraction(const Decimal& x) {
  const double leastError = binaryLogarithm(x.unit) - 1;
  const double largestError = binaryLogarithm(x.radius);
  const Rational value = approximate(abs(x.value), 64 - std::lround(leastError));
  const double wholeDenominator = binaryLogarithm(Integer(denominator(value)));

  Integer dividend = numerator(value);
  Integer divisor = denominator(value);
  std::array<Integer, 2> p{0, 1};
  std::array<Integer, 2> q{1, 0};
  std::optional<Guess> best;
  while (divisor != 0) {
    const Integer term = dividend / divisor;
    dividend = std::exchange(divisor, dividend - term * divisor);
    p = {p[1], term * p[1] + p[0]};
    q = {q[1], term * q[1] + q[0]};
    const double size = binaryLogarithm(q[1]);
    if (!isPlausible(2 * size, leastError)) break;
    const double distance = binaryLogarithm(divisor) - size - wholeDenominator;
    const double error = std::max(distance, leastError);
    if (distance > largestError || !isPlausible(2 * size, error)) continue;
    const Guess guess{fraction(x.value.sign() * p[1], q[1]), isConvincing(2 * size, error)};
    if (guess.convincing || !best) best = guess;
  }
  return best;
}

// A relation qx - b√d - a ≈ 0 is a short vector (q, b, 2^bits · (qx - b√d - a)).
std::optional<Guess> guessSurd(const Decimal& x, int radicand) {
  const double value = toDouble(x.value);
  const double root = std::sqrt(radicand);
  const double leastError = binaryLogarithm(x.unit) - 1;
  const double digits = std::min(-leastError - 1, 50 - std::log2(1 + std::abs(value)));
  if (!(digits >= 10)) return std::nullopt;
  const int bits = static_cast<int>(digits);
  const auto fixed = [bits](double y) -> std::int64_t { return std::llround(std::ldexp(y, bits)); };

  const LatticeVector relation =
      shortestVector({{{1, 0, fixed(value)}, {0, 1, -fixed(root)}, {0, 0, -fixed(1)}}});
  const std::int64_t q = relation[0];
  const std::int64_t b = relation[1];
  if (q == 0 || b == 0) return std::nullopt;
  const double count = 2 * std::log2(std::abs(q)) + std::log2(2 * std::abs(b) + 1);
  if (!isPlausible(count, -bits - 1)) return std::nullopt;

  const long long a = std::llround(static_cast<double>(q) * value - static_cast<double>(b) * root);
  const Number guess = (a + Number::fromRoot({radicand, Rational(b)})) / q;
  const Rational distance = approximate(abs(guess - x.value), 20);
  const double error = std::max(binaryLogarithm(distance), leastError);
  if (distance > x.radius || !isPlausible(count, error)) return std::nullopt;
  return Guess{guess, isConvincing(count, error)};
}

}  // namespace peerstab::restoring
