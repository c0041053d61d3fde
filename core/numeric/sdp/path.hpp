// One leg of the central path, followed in double precision with Nesterov-Todd scaling and Mehrotra's steps.
//
// The problem is: maximise margin + slopeᵀy subject to S = slack + Σ y_i D_i ⪰ 0, with dual variable X.
// Invariant: after every step the data are rescaled in place, so that y = 0 and S = X = diag(λ).
#pragma once

#include "sdp.hpp"

namespace peerstab::sdp {

/// What a leg did to the problem. Any values give an equivalent problem, so they count as exact.
struct Leg {
  /// The old variables are shift + basis · (the new ones), and `basis` is upper triangular.
  Eigen::VectorXd shift;
  Eigen::MatrixXd basis;
  /// Each block S became RᵀSR.
  std::vector<Eigen::MatrixXd> scalings;
  /// The norms of the D_i before the leg, to which their errors are proportional.
  Eigen::VectorXd givenNorms;
};

/// An estimate of the factor by which finished legs magnify errors in the first one's data.
double growthOf(const std::vector<Leg>& legs, double barrier);

/// The problem as one array. Its columns are the D_i, the slack and the matrix that the margin multiplies;
/// its rows are their packed entries and then the margin's: the slopes, its value, and zero.
template <class Real>
using Tableau = Dense<Real>;

class Path {
 public:
  /// `dual` holds the diagonals of the blocks of X.
  Path(Blocks blocks, const Tableau<double>& tableau, const std::vector<Eigen::VectorXd>& dual);

  /// Prepares a step. False once errors in the data have grown by more than `maxGrowth`.
  bool factorise(double maxGrowth);
  /// False if it made no progress.
  bool step();
  /// Changes the variables, after factorise(), so that the D_i are orthonormal.
  void orthonormalise();

  /// Whether S + margin · I is safely definite at y.
  bool isDefiniteAt(const Eigen::VectorXd& y) const;

  /// False after a breakdown.
  bool isSound() const { return sound_; }
  double margin() const { return margin_; }
  double gap() const;
  /// The gap over the order of the matrices.
  double barrier() const { return gap() / order_; }
  const std::vector<Eigen::VectorXd>& dual() const { return lambda_; }
  const Leg& leg() const { return leg_; }

 private:
  using BlockMatrix = std::vector<Eigen::MatrixXd>;
  struct Direction {
    Eigen::VectorXd y;
    BlockMatrix S;
    BlockMatrix X;
    /// The steps along S and X that reach the boundary.
    double reachS = 0;
    double reachX = 0;
  };

  BlockMatrix toBlocks(const Eigen::VectorXd& weighted) const;
  Direction direction(const BlockMatrix& sum) const;
  void moveTo(const BlockMatrix& S, const BlockMatrix& X);
  void normaliseColumns();
  double growthAlong(const Eigen::VectorXd& y) const;

  Blocks blocks_;
  double order_ = 0;
  Index variables_;
  /// 1 on the diagonal and √2 off it, which turns the trace product into the dot product.
  Eigen::VectorXd weights_;
  /// The weighted D_i, and then the matrix that the margin multiplies.
  Eigen::MatrixXd columns_;
  Eigen::VectorXd slope_;
  double margin_;
  std::vector<Eigen::VectorXd> lambda_;
  /// The lower Cholesky factor of the Gram matrix of the D_i.
  Eigen::MatrixXd factor_;
  Leg leg_;
  /// The largest entry of the slack as given.
  double givenSlack_ = 0;
  bool sound_ = true;
};

}  // namespace peerstab::sdp
