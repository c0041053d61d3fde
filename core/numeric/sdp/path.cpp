#include "path.hpp"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <numbers>
#include <random>

#include "../products.hpp"

namespace peerstab::sdp {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The largest α ≤ 10 with diag(λ) + α·step ⪰ 0.
double reachOf(const VectorXd& lambda, const MatrixXd& step) {
  const VectorXd scale = lambda.cwiseSqrt().cwiseInverse();
  const MatrixXd relative = scale.asDiagonal() * step * scale.asDiagonal();
  const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(relative, Eigen::EigenvaluesOnly);
  return 1 / std::max(0.1, -solver.eigenvalues()(0));
}

MatrixXd plusDiagonal(MatrixXd X, const VectorXd& diagonal) {
  X.diagonal() += diagonal;
  return X;
}

/// Fixed irregular entries: a matrix times them has about the matrix's Frobenius norm.
VectorXd probeVector(Index size) {
  std::minstd_rand engine;
  VectorXd probe(size);
  for (double& entry : probe) {
    const auto draw = engine();
    entry = (draw % 2 == 0 ? 1 : -1) * (0.5 + static_cast<double>(draw % 1009) / 1009);
  }
  return probe;
}

/// Errors of the D_i matter against a step of unit length, which changes the variables before the leg `first`
/// by `unitStep`. Errors of the slack matter against its present size.
double growthFrom(const Leg& first, const std::vector<MatrixXd>& scalings, const VectorXd& unitStep,
                  double givenSlack, double barrier) {
  double stretch = 0;
  for (const MatrixXd& R : scalings) stretch = std::max(stretch, R.colwise().squaredNorm().maxCoeff());
  const auto errorOf = [&](const VectorXd& y) {
    return first.givenNorms.cwiseProduct(y).cwiseAbs().maxCoeff();
  };
  return stretch *
         std::max(errorOf(unitStep), std::max(givenSlack, errorOf(first.shift)) / std::sqrt(barrier));
}

}  // namespace

double growthOf(const std::vector<Leg>& legs, double barrier) {
  std::vector<MatrixXd> scalings = legs.back().scalings;
  VectorXd unitStep = legs.back().basis * probeVector(legs.back().shift.size());
  for (auto leg = legs.rbegin() + 1; leg != legs.rend(); ++leg) {
    for (size_t b = 0; b < scalings.size(); ++b) scalings[b] = leg->scalings[b] * scalings[b];
    unitStep = leg->basis * unitStep;
  }
  return growthFrom(legs.front(), scalings, unitStep, 1, barrier);
}

Path::Path(Blocks blocks, const Tableau<double>& tableau, const std::vector<VectorXd>& dual)
    : blocks_(std::move(blocks)),
      variables_(tableau.cols() - 2),
      weights_(tableau.rows() - 1),
      columns_(weights_.size(), variables_ + 1),
      slope_(tableau.row(weights_.size()).head(variables_)),
      margin_(tableau(weights_.size(), variables_)),
      lambda_(dual),
      leg_{VectorXd::Zero(variables_), MatrixXd::Identity(variables_, variables_), {}, {}},
      sound_(tableau.allFinite()) {
  double* weight = weights_.data();
  BlockMatrix X;
  for (size_t b = 0; b < blocks_.size(); ++b) {
    const Index n = blocks_[b];
    MatrixXd pattern = MatrixXd::Constant(n, n, std::numbers::sqrt2);
    pattern.diagonal().setOnes();
    weight = pack(pattern, weight);
    order_ += static_cast<double>(n);
    leg_.scalings.emplace_back(MatrixXd::Identity(n, n));
    X.emplace_back(dual[b].asDiagonal());
  }
  const MatrixXd weighted = weights_.asDiagonal() * tableau.topRows(weights_.size());
  columns_ << weighted.leftCols(variables_), weighted.rightCols(1);
  leg_.givenNorms = columns_.leftCols(variables_).colwise().norm();
  givenSlack_ = weighted.col(variables_).cwiseAbs().maxCoeff();
  if (sound_) moveTo(toBlocks(weighted.col(variables_)), X);
}

double Path::gap() const {
  double sum = 0;
  for (const VectorXd& lambda : lambda_) sum += lambda.squaredNorm();
  return sum;
}

Path::BlockMatrix Path::toBlocks(const VectorXd& weighted) const {
  const VectorXd packed = weighted.cwiseQuotient(weights_);
  BlockMatrix blocks;
  const double* place = packed.data();
  for (const Index n : blocks_) {
    blocks.push_back(unpack(place, n));
    place += n * (n + 1) / 2;
  }
  return blocks;
}

void Path::moveTo(const BlockMatrix& S, const BlockMatrix& X) {
  Index offset = 0;
  for (size_t b = 0; b < blocks_.size(); ++b) {
    const Index n = blocks_[b];
    const std::optional<MatrixXd> upper = upperCholesky(S[b]);
    sound_ = upper.has_value();
    if (!upper) return;
    const MatrixXd L = upper->transpose();
    const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(MatrixXd(L.transpose() * X[b] * L));
    sound_ = solver.eigenvalues()(0) > 0;
    if (!sound_) return;
    lambda_[b] = solver.eigenvalues().cwiseSqrt();
    const MatrixXd R = X[b] * L * solver.eigenvectors() * lambda_[b].array().pow(-1.5).matrix().asDiagonal();
    leg_.scalings[b] = leg_.scalings[b] * R;

    const Index size = n * (n + 1) / 2;
    for (Index i = 0; i < columns_.cols(); ++i) {
      auto packed = columns_.col(i).segment(offset, size);
      if (packed.isZero(0)) continue;
      packed.array() /= weights_.segment(offset, size).array();
      pack(symmetricInnerProducts(R, innerProducts(unpack(packed.data(), n), R)), packed.data());
      packed.array() *= weights_.segment(offset, size).array();
    }
    offset += size;
  }
}

void Path::normaliseColumns() {
  for (Index i = 0; i < variables_; ++i) {
    const double scale = 1 / columns_.col(i).norm();
    columns_.col(i) *= scale;
    slope_(i) *= scale;
    leg_.basis.col(i) *= scale;
  }
}

double Path::growthAlong(const VectorXd& y) const {
  return growthFrom(leg_, leg_.scalings, leg_.basis * y, givenSlack_, barrier());
}

bool Path::factorise(double maxGrowth) {
  while (sound_) {
    checkpoint();
    normaliseColumns();
    MatrixXd gram = symmetricInnerProducts(columns_.leftCols(variables_), columns_.leftCols(variables_));
    // With this shift the factor exists, and improves the basis, also where the Gram matrix seems singular.
    gram.diagonal().array() += 2e-15 * static_cast<double>(variables_ + 10);
    const std::optional<MatrixXd> upper = upperCholesky(std::move(gram));
    sound_ = upper.has_value();
    if (!upper) break;
    factor_ = upper->transpose();
    const VectorXd probe = factor_.transpose().triangularView<Eigen::Upper>().solve(probeVector(variables_));
    const double growth = growthAlong(probe);
    sound_ = std::isfinite(growth);
    if (!sound_) break;
    if (growth > maxGrowth) {
      orthonormalise();
      break;
    }
    if (probe.norm() < 3e4) return true;
    orthonormalise();
  }
  return false;
}

void Path::orthonormalise() {
  const MatrixXd upper = factor_.transpose();
  divideByUpper(columns_.leftCols(variables_), upper);
  divideByUpper(leg_.basis, upper);
  factor_.triangularView<Eigen::Lower>().solveInPlace(slope_);
  factor_.setIdentity();
}

/// The Newton direction with ΔS + ΔX = sum that also removes the residual of X.
Path::Direction Path::direction(const BlockMatrix& sum) const {
  VectorXd target(weights_.size());
  double* place = target.data();
  for (size_t b = 0; b < blocks_.size(); ++b) place = pack(plusDiagonal(sum[b], lambda_[b]), place);
  target.array() *= weights_.array();

  Direction d{columns_.leftCols(variables_).transpose() * target + slope_, {}, {}, 10, 10};
  factor_.triangularView<Eigen::Lower>().solveInPlace(d.y);
  factor_.transpose().triangularView<Eigen::Upper>().solveInPlace(d.y);
  d.S = toBlocks(columns_.leftCols(variables_) * d.y);
  for (size_t b = 0; b < blocks_.size(); ++b) {
    d.X.emplace_back(sum[b] - d.S[b]);
    d.reachS = std::min(d.reachS, reachOf(lambda_[b], d.S[b]));
    d.reachX = std::min(d.reachX, reachOf(lambda_[b], d.X[b]));
  }
  return d;
}

bool Path::step() {
  BlockMatrix sum;
  for (const VectorXd& lambda : lambda_) sum.emplace_back((-lambda).asDiagonal());
  const Direction predictor = direction(sum);
  const double alongS = std::min(1.0, predictor.reachS);
  const double alongX = std::min(1.0, predictor.reachX);
  double predictedGap = 0;
  for (size_t b = 0; b < blocks_.size(); ++b) {
    predictedGap += plusDiagonal(alongS * predictor.S[b], lambda_[b])
                        .cwiseProduct(plusDiagonal(alongX * predictor.X[b], lambda_[b]))
                        .sum();
  }
  double target = std::clamp(std::pow(predictedGap / gap(), 2), 0.02, 1.0) * barrier();
  // A point well inside can be rounded more coarsely than the optimum, so do not rush past it.
  if (margin_ < barrier()) {
    target = std::clamp((margin_ + alongS * slope_.dot(predictor.y)) / (2 * order_), target,
                        std::max(target, barrier() / 2));
  }

  for (size_t b = 0; b < blocks_.size(); ++b) {
    const VectorXd& lambda = lambda_[b];
    const MatrixXd second = predictor.S[b] * predictor.X[b];
    for (Index j = 0; j < lambda.size(); ++j) {
      for (Index i = 0; i < lambda.size(); ++i) {
        sum[b](i, j) -= (second(i, j) + second(j, i)) / (lambda(i) + lambda(j));
      }
      sum[b](j, j) += target / lambda(j);
    }
  }
  Direction d = direction(sum);
  const double caution = 0.8 + 0.15 * std::min({1.0, d.reachS, d.reachX});
  const double stepS = std::min(1.0, caution * d.reachS);
  const double stepX = std::min(1.0, caution * d.reachX);
  for (size_t b = 0; b < blocks_.size(); ++b) {
    d.S[b] = plusDiagonal(stepS * d.S[b], lambda_[b]);
    d.X[b] = plusDiagonal(stepX * d.X[b], lambda_[b]);
  }
  if (!d.y.allFinite()) return false;
  leg_.shift += leg_.basis * (stepS * d.y);
  margin_ += stepS * slope_.dot(d.y);
  moveTo(d.S, d.X);
  return sound_ && std::max(stepS, stepX) > 1e-4;
}

bool Path::isDefiniteAt(const VectorXd& y) const {
  const BlockMatrix change =
      toBlocks(columns_.leftCols(variables_) * y + (margin_ + slope_.dot(y)) * columns_.col(variables_));
  for (size_t b = 0; b < blocks_.size(); ++b) {
    if (!upperCholesky(plusDiagonal(change[b], 0.95 * lambda_[b]))) return false;
  }
  return true;
}

}  // namespace peerstab::sdp
