#include "evidence.hpp"

#include <algorithm>
#include <cmath>

#include "../../method/classical_order.hpp"
#include "../values/scalar.hpp"

namespace peerstab::reader {
namespace {

constexpr int kMostOrder = 5;
/// Shorter fractions are meant exactly, and far longer ones are not worth the test.
constexpr long kLongDenominator = 10'000'000;
constexpr long kMostFractionDigits = 80;
constexpr int kMostFractionOrder = 4;

int peerOrder(const Method& method, double tolerance) {
  const Index s = method.stages();
  const auto node = [&](Index i) { return method.c ? toDouble((*method.c)(i)) : 0.0; };
  const int most = method.c ? kMostOrder : 0;
  for (int q = 0; q <= most; ++q) {
    for (Index i = 0; i < s; ++i) {
      double rest = std::pow(node(i), q);
      double size = 1;
      for (Index j = 0; j < s; ++j) {
        const double old = toDouble(method.B(i, j)) * std::pow(node(j) - 1, q);
        const double slopes = q == 0 ? 0
                                     : q * (toDouble(method.G(i, j)) * std::pow(node(j), q - 1) +
                                            toDouble(method.A(i, j)) * std::pow(node(j) - 1, q - 1));
        rest -= old + slopes;
        size += std::abs(old) + std::abs(slopes);
      }
      if (!(std::abs(rest) <= tolerance * size)) return q - 1;
    }
  }
  return most;
}

}  // namespace

void roundLongFractions(Context& context, Input& input) {
  if (input.family != Family::RungeKutta) return;
  const Matrix& G = input.method.G;
  const auto isLong = [&](Index k) {
    return G(k).isRational() && input.lastPlaces.G(k).isZero() && denominatorOf(G(k)) > kLongDenominator;
  };
  std::optional<Integer> shortest;
  for (Index k = 0; k < G.size(); ++k) {
    if (isLong(k) && (!shortest || denominatorOf(G(k)) < *shortest)) shortest = denominatorOf(G(k));
  }
  // The best fraction p/q for a number misses it by about 1/q².
  const long digits = shortest ? bitLength(*shortest) * 6 / 10 : 0;
  if (!shortest || digits > kMostFractionDigits || apparentOrder(input) < 2) return;
  const Rational place = powerOfTen(-digits);
  const auto orderWith = [&](const Rational& slack) {
    return classicalOrder(input.family, input.method, kMostFractionOrder, slack);
  };
  context.spend(4 * workFor(16.0 * static_cast<double>(digits), static_cast<double>(G.size())));
  const std::optional<int> exact = orderWith(0);
  if (exact == kMostFractionOrder || orderWith(1000 * place) == exact) return;
  for (Index k = 0; k < G.size(); ++k) {
    if (isLong(k)) input.lastPlaces.G(k) = place;
  }
  context.note(
      "The long fractions miss the order conditions by about as much as fractions of their length miss any "
      "number, so they count as rounded.");
}

int apparentOrder(const Input& input) {
  // Published tables are often less accurate than their digits suggest.
  const double tolerance =
      input.fewDigits ? 2e-4 : std::clamp(100 * toDouble(coarsestLastPlace(input)), 1e-7, 2e-4);
  if (input.family == Family::Peer) return input.derivedB ? -1 : peerOrder(input.method, tolerance);
  return classicalOrderWithin(input.family, input.method, kMostOrder, tolerance).value_or(-1);
}

}  // namespace peerstab::reader
