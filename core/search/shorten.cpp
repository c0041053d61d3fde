#include "shorten.hpp"

#include "../exact/linear.hpp"
#include "../numeric/lattice.hpp"

namespace peerstab::search {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The binary digits of a congruence that one reduction in double precision takes in.
constexpr int bitsPerRound = 24;
/// The most rounds times the cube of the dimension: under a tenth of a second.
constexpr double latticeBudget = 2e7;

/// A reduced basis of the integer vectors that satisfy some congruences, in the norm ‖metric · x‖.
class CongruenceLattice {
 public:
  CongruenceLattice(MatrixXd metric, int rounds)
      : metric_(std::move(metric)), basis_(lattice::reducingTransform(metric_)), roundsLeft_(rounds) {}

  const MatrixXd& basis() const { return basis_; }
  bool fitsDoubles() const { return (basis_.array().abs() < 0x1p40).all(); }

  /// Keeps the vectors for which row · x is an integer. False if the budget or the precision runs out.
  bool keepIntegral(const Matrix& row) {
    const Index m = basis_.cols();
    if (!fitsDoubles()) return false;
    const Integer modulus = commonDenominator(row);
    std::vector<Integer> residues;
    for (Index j = 0; j < m; ++j) residues.push_back(numerator(row(j).rationalPart() * modulus));
    residues = times(residues, basis_);
    for (Integer& residue : residues) residue %= modulus;

    // The residue is one more coordinate, weighted ever more heavily until all vectors but one have it zero.
    residues.push_back(modulus);
    basis_.conservativeResizeLike(MatrixXd::Zero(m, m + 1));
    const auto isSet = [](const Integer& residue) { return !residue.is_zero(); };
    while (std::count_if(residues.begin(), residues.end(), isSet) > 1) {
      if (--roundsLeft_ < 0) return false;
      MatrixXd vectors(m + 1, m + 1);
      vectors.topRows(m) = metric_ * basis_;
      for (Index j = 0; j <= m; ++j) vectors(m, j) = static_cast<double>(residues[j]);
      vectors.row(m) *= std::ldexp(vectors.topRows(m).cwiseAbs().maxCoeff(), bitsPerRound) /
                        vectors.row(m).cwiseAbs().maxCoeff();
      const MatrixXd U = lattice::reducingTransform(vectors);
      basis_ *= U;
      if (!fitsDoubles() || !(U.array().abs() < 0x1p52).all()) return false;
      residues = times(residues, U);
    }
    const Index dropped = std::find_if(residues.begin(), residues.end(), isSet) - residues.begin();
    basis_.middleCols(dropped, m - dropped) = basis_.rightCols(m - dropped).eval();
    basis_.conservativeResize(m, m);
    return true;
  }

 private:
  static std::vector<Integer> times(const std::vector<Integer>& row, const MatrixXd& integers) {
    std::vector<Integer> result(integers.cols());
    for (Index j = 0; j < integers.cols(); ++j) {
      for (Index i = 0; i < integers.rows(); ++i)
        result[j] += row[i] * static_cast<long long>(integers(i, j));
    }
    return result;
  }

  MatrixXd metric_;
  MatrixXd basis_;
  int roundsLeft_;
};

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
  const int rounds = static_cast<int>(std::min(200.0, latticeBudget / std::pow(static_cast<double>(m), 3)));
  if (m < 2 || rounds < 4) return std::nullopt;
  const Weights sample = space.at(Vector::Constant(m, 1));
  const Index n = sample.Z.rows();
  const long bits = bitLength(commonDenominator(beside(sample.Z, sample.W)));
  if (bits > std::min(400, rounds * bitsPerRound / 4)) return std::nullopt;

  // From here on the variables are m entries of Z and W, which determine the others.
  const Matrix basis = packedBasis(space, n);
  if (!isRational(basis)) return std::nullopt;
  const Echelon reduced = echelon(beside(basis, identity(m)));
  const Matrix entries = reduced.rows.leftCols(basis.cols()).transpose();
  const MatrixXd toCoordinates = toDoubles(reduced.rows.rightCols(m).transpose());
  const sdp::Neighbourhood around(space.problem(), centre);
  const MatrixXd R = lattice::triangularFactor(around.vectorsWithCentre(toCoordinates));
  if (!R.allFinite()) return std::nullopt;

  CongruenceLattice integral(R.topLeftCorner(m, m), rounds);
  for (Index i = 0; i < entries.rows(); ++i) {
    if (!integral.keepIntegral(entries.row(i))) return std::nullopt;
  }
  MatrixXd vectors = R;
  vectors.leftCols(m) = R.leftCols(m) * integral.basis();
  const MatrixXd reducedR = lattice::triangularFactor(vectors);
  const double shortest = reducedR.diagonal().head(m).minCoeff() / R.col(m).norm();
  for (int attempt = 0; attempt < 150; ++attempt) {
    const VectorXd x =
        integral.basis() * lattice::nearestIntegers(reducedR, shortest * std::pow(1.2, attempt));
    if (!(x.array().abs() < 0x1p52).all()) break;
    if (!around.seemsDefinite(toCoordinates * x)) continue;
    const Matrix packed = multiply(entries, exactValues(x));
    return Weights{sdp::unpack(packed.data(), n), sdp::unpack(packed.data() + packed.size() / 2, n)};
  }
  return std::nullopt;
}

}  // namespace peerstab::search
