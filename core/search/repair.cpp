#include "repair.hpp"

namespace peerstab::search {
namespace {

/// The y that minimises ‖columns · y - target‖, by modified Gram-Schmidt on both together.
Eigen::VectorXd leastSquares(Eigen::MatrixXd columns, Eigen::VectorXd target) {
  const Index m = columns.cols();
  Eigen::MatrixXd R = Eigen::MatrixXd::Zero(m, m);
  Eigen::VectorXd y(m);
  for (Index j = 0; j < m; ++j) {
    checkpoint();
    R(j, j) = columns.col(j).norm();
    columns.col(j) /= R(j, j);
    for (Index later = j + 1; later < m; ++later) {
      R(j, later) = columns.col(j).dot(columns.col(later));
      columns.col(later) -= R(j, later) * columns.col(j);
    }
    y(j) = columns.col(j).dot(target);
    target -= y(j) * columns.col(j);
  }
  for (Index j = m - 1; j >= 0; --j) {
    y(j) /= R(j, j);
    y.head(j) -= y(j) * R.col(j).head(j);
  }
  return y;
}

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
  const Eigen::VectorXd y = leastSquares(sizes.cwiseInverse().asDiagonal() * generators.topRows(entries),
                                         target.cwiseQuotient(sizes));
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
