#include "shorten.hpp"

#include "../exact/linear.hpp"
#include "../numeric/lattice_congruences.hpp"
#include "../numeric/least_squares.hpp"

namespace peerstab::search {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Lattice reduction may take a third of the time that the search aims at for this many stages. Past these
/// limits it would take longer, for weights that are still too long or too large to print.
bool isWorthReducing(const WeightSpace& space, long denominatorBits) {
  const Index m = space.dimension();
  return m >= 2 && m <= 20 * std::min<Index>(space.stages(), 7) &&
         denominatorBits * std::max<Index>(m, 25) <= 25000;
}

/// The packed entries of Z and W for each coordinate, as rows.
Matrix packedBasis(const WeightSpace& space, Index n) {
  const Matrix unit = identity(space.dimension());
  Matrix basis(n * (n + 1), space.dimension());
  for (Index j = 0; j < basis.cols(); ++j) {
    const Weights weights = space.at(unit.col(j));
    sdp::pack(weights.W, sdp::pack(weights.Z, &basis(0, j)));
  }
  return basis.transpose();
}

}  // namespace

long printedBits(const Weights& weights) {
  long bits = 0;
  const auto add = [&](const Rational& x) {
    bits += bitLength(numerator(x)) + (denominator(x) == 1 ? 0 : 4 + bitLength(denominator(x)));
  };
  for (const Matrix* S : {&weights.Z, &weights.W}) {
    for (const Number& x : S->reshaped()) {
      add(x.rationalPart());
      for (const Number::Root& root : x.roots()) add(root.coefficient);
    }
  }
  return bits;
}

Weights shortestMultiple(const Weights& weights) {
  const Index n = weights.Z.rows();
  Weights best = weights;
  const auto consider = [&](const Matrix& both) {
    Weights candidate{both.leftCols(n), both.rightCols(n)};
    if (printedBits(candidate) <= printedBits(best)) best = std::move(candidate);
  };
  const auto considerIntegers = [&](const Matrix& both) {
    consider(primitive(Vector(both.reshaped())).reshaped(n, 2 * n));
  };
  const Matrix both = beside(weights.Z, weights.W);
  considerIntegers(both);
  // With square roots, a common factor can be irrational.
  if (!isRational(both) && both(0, 0).sign() > 0) {
    const Matrix normalised = both * both(0, 0).inverse();
    consider(normalised);
    considerIntegers(normalised);
  }
  return best;
}

std::optional<Weights> smallIntegerWeights(const WeightSpace& space, const Vector& centre) {
  const Index m = space.dimension();
  if (!isWorthReducing(space, 0)) return std::nullopt;
  const Weights sample = space.at(Vector::Constant(m, 1));
  const Index n = sample.Z.rows();
  const Matrix both = beside(sample.Z, sample.W);
  const long bits = bitLength(commonDenominator(both));
  if (!isRational(both) || !isWorthReducing(space, bits)) return std::nullopt;

  // From here on the variables are m entries of Z and W, which determine the others.
  const Matrix basis = packedBasis(space, n);
  if (!isRational(basis)) return std::nullopt;
  const Echelon reduced = echelon(beside(basis, identity(m)));
  const Matrix entries = reduced.rows.leftCols(basis.cols()).transpose();
  const MatrixXd toCoordinates = toDoubles(reduced.rows.rightCols(m).transpose());
  const sdp::Neighbourhood around(space.problem(), centre);
  const MatrixXd R = triangularFactor(around.vectorsWithCentre(toCoordinates));
  if (!R.allFinite()) return std::nullopt;

  lattice::CongruenceLattice integral(R.topLeftCorner(m, m), static_cast<int>(60 + bits / 3));
  for (Index i = 0; i < entries.rows(); ++i) {
    if (!integral.keepIntegral(entries.row(i))) return std::nullopt;
  }
  const MatrixXd reducedBasis = integral.basis();
  MatrixXd vectors = R;
  vectors.leftCols(m) = R.leftCols(m) * reducedBasis;
  const MatrixXd reducedR = triangularFactor(vectors);
  // Multiples of the centre are tried from well below the size at which the lattice must come close to them.
  double scale = 1e-3 * reducedR.diagonal().head(m).maxCoeff() / R.col(m).norm();
  for (int attempt = 0; attempt < 100; ++attempt, scale *= 1.15) {
    const VectorXd y = nearestIntegers(reducedR, scale);
    if (!y.allFinite()) break;
    if (!around.seemsDefinite(toCoordinates * (reducedBasis * y))) continue;
    const Matrix packed = multiply(entries, integral.combination(y));
    return Weights{sdp::unpack(packed.data(), n), sdp::unpack(packed.data() + packed.size() / 2, n)};
  }
  return std::nullopt;
}

}  // namespace peerstab::search
