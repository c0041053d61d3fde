#include "repair.hpp"

#include "../numeric/least_squares.hpp"

namespace peerstab::search {
namespace {

/// sqrt(S_ii S_jj), the size that entry (i, j) of a semidefinite matrix can have; never zero.
Eigen::MatrixXd entrySizes(const Eigen::MatrixXd& S) {
  if (S.size() == 0) return S;
  const Eigen::VectorXd diagonal = S.diagonal().cwiseAbs();
  const Eigen::VectorXd roots = (diagonal.array() + 1e-9 * diagonal.maxCoeff() + 1e-200).sqrt();
  return roots * roots.transpose();
}

}  // namespace

std::vector<Weights> projections(const WeightSpace& space, const Weights& start) {
  const Eigen::MatrixXd Z = toDoubles(start.Z);
  const Eigen::MatrixXd W = toDoubles(submatrix(start.W, space.keptOfW(), space.keptOfW()));
  const Index entries = sdp::packedSize({Z.rows(), W.rows()});
  Eigen::VectorXd target(entries);
  Eigen::VectorXd sizes(entries);
  sdp::pack(W, sdp::pack(Z, target.data()));
  sdp::pack(entrySizes(W), sdp::pack(entrySizes(Z), sizes.data()));

  const Eigen::MatrixXd generators = std::get<sdp::Generators<double>>(space.problem().generators)();
  Eigen::MatrixXd columns(entries, generators.cols() + 1);
  columns << generators.topRows(entries), target;
  columns.array().colwise() /= sizes.array();
  const Eigen::VectorXd y = leastSquares(triangularFactor(columns));
  if (!y.allFinite()) return {};

  std::vector<Weights> candidates;
  for (const int digits : {10, 15}) {
    Vector coordinates(y.size());
    for (Index i = 0; i < y.size(); ++i) {
      coordinates(i) = parseRational(toScientific(exactValue(y(i)), digits)).value();
    }
    candidates.push_back(space.at(coordinates));
  }
  return candidates;
}

}  // namespace peerstab::search
