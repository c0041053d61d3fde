#include "step_model.hpp"

#include <Eigen/Cholesky>

#include "../exact/bernstein.hpp"
#include "../exact/linear.hpp"
#include "../numeric/sdp/sdp.hpp"

namespace peerstab {
namespace {

using Eigen::MatrixXd;

/// The solver has n²/2 unknowns, and its work grows as n^7.
constexpr Index kLargestQuotient = 16;

Matrix fixedVectors(const StepMatrix& B) {
  const Index s = B.size();
  Matrix conditions = zeros((B.degree() + 1) * s, s);
  for (int k = 0; k <= B.degree(); ++k) {
    conditions.middleRows(k * s, s) = identity(s) * -B.denominator[k];
    if (k < std::ssize(B.numerator)) conditions.middleRows(k * s, s) += B.numerator[k];
  }
  return nullSpace(conditions);
}

/// P and each P - CᵀPC, for the entries of P in turn.
MatrixXd contractionGenerators(const std::vector<MatrixXd>& controls, Index n) {
  const Index entries = n * (n + 1) / 2;
  MatrixXd generators(entries * (std::ssize(controls) + 1), entries);
  for (Index k = 0; k < entries; ++k) {
    const MatrixXd P = sdp::unpack(Eigen::VectorXd(Eigen::VectorXd::Unit(entries, k)).data(), n);
    double* place = sdp::pack<double>(P, &generators(0, k));
    for (const MatrixXd& C : controls)
      place = sdp::pack<double>(P - MatrixXd(C.transpose()) * MatrixXd(P * C), place);
  }
  return generators;
}

}  // namespace

StepModel::StepModel(const StepMatrix& B, double ratio) : denominator_(B.degree() + 1) {
  const Matrix fixed = fixedVectors(B);
  projection_ = fixed.cols() == 0 ? identity(B.size()) : Matrix(nullSpace(fixed.transpose()).transpose());
  const Index n = projection_.rows();
  change_ = MatrixXd::Identity(n, n);
  for (int k = 0; k <= B.degree(); ++k) denominator_(k) = toDouble(B.denominator[k]);
  if (n == 0) return;
  const Matrix lift = solve(projection_, identity(n)).value();
  for (const Matrix& N : B.numerator)
    numerator_.push_back(toDoubles(multiply(projection_, multiply(N, lift))));
  const MatrixXd C = at(ratio);
  MatrixXd sum = change_;
  for (Index k = 0; k < 2 * n; ++k) sum = change_ + MatrixXd(C.transpose()) * MatrixXd(sum * C);
  changeToNorm(sum);
}

MatrixXd StepModel::combination(const Eigen::VectorXd& weights) const {
  MatrixXd sum = MatrixXd::Zero(change_.rows(), change_.rows());
  for (size_t k = 0; k < numerator_.size(); ++k) sum += weights(static_cast<Index>(k)) * numerator_[k];
  return sum / weights.dot(denominator_);
}

MatrixXd StepModel::at(double ratio) const {
  Eigen::VectorXd powers = Eigen::VectorXd::Ones(denominator_.size());
  for (Index k = 1; k < powers.size(); ++k) powers(k) = ratio * powers(k - 1);
  return combination(powers);
}

bool StepModel::changeToNorm(const MatrixXd& P) {
  const Eigen::LLT<MatrixXd> factors(P / P.diagonal().maxCoeff());
  const MatrixXd R = factors.matrixU();
  if (factors.info() != Eigen::Success || !R.allFinite()) return false;
  const MatrixXd back = factors.solve(MatrixXd(R.transpose()));
  for (MatrixXd& N : numerator_) N = R * MatrixXd(N * back);
  change_ = R * change_;
  return true;
}

bool StepModel::adaptTo(const std::vector<Rational>& breaks) {
  const Index n = change_.rows();
  if (n == 0 || n > kLargestQuotient) return n == 0;
  std::vector<MatrixXd> controls;
  for (size_t piece = 1; piece < breaks.size(); ++piece) {
    const Matrix exact =
        toBernstein(static_cast<int>(denominator_.size()) - 1, breaks[piece - 1], breaks[piece]);
    const MatrixXd weights = toDoubles(exact * exact(0, 0).inverse());
    // Neighbouring pieces share a coefficient.
    for (Index i = piece == 1 ? 0 : 1; i < weights.rows(); ++i) {
      controls.push_back(combination(weights.row(i).transpose()));
      if (!(weights.row(i).dot(denominator_) > 0) || !(controls.back().norm() < 1e8)) return false;
    }
  }
  const MatrixXd generators = contractionGenerators(controls, n);
  const auto generate = [&](auto zero) -> sdp::Dense<decltype(zero)> {
    return generators.cast<decltype(zero)>();
  };
  sdp::Options options;
  options.resolution = 1e-11;
  options.maxBits = sdp::bitsOf<double>;
  const sdp::Solution solution =
      sdp::solve(sdp::makeProblem(sdp::Blocks(controls.size() + 1, n), generate), options);
  return solution.outcome == sdp::Outcome::Definite &&
         changeToNorm(sdp::unpack(toDoubles(solution.point).data(), n));
}

Matrix StepModel::roundedNorm(int digits) const {
  if (change_.rows() == 0) return zeros(projection_.cols(), projection_.cols());
  const double scale = std::pow(10.0, digits) / change_.cwiseAbs().maxCoeff();
  const Matrix factor = multiply(exactValues((change_ * scale).array().round().matrix()), projection_);
  return multiply(factor.transpose(), factor);
}

bool seemsToGrow(MatrixXd X) {
  for (int squarings = 0; squarings < 40; ++squarings) {
    const double norm = X.norm();
    if (!(norm >= 1 && norm < 1e60)) return std::isfinite(norm) && norm >= 1;
    X = X * X;
  }
  return false;
}

}  // namespace peerstab
