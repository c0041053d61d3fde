#include <Eigen/Cholesky>

#include "sdp.hpp"

namespace peerstab::sdp {

Neighbourhood::Neighbourhood(const Problem& problem, const Vector& centre)
    : blocks_(problem.blocks),
      centre_(toDoubles(centre)),
      scaled_(std::get<Generators<double>>(problem.generators)()) {
  const Eigen::VectorXd packed = scaled_ * centre_;
  Index offset = 0;
  for (const Index n : blocks_) {
    Eigen::MatrixXd root = Eigen::MatrixXd::Identity(n, n);
    Eigen::LLT<Eigen::MatrixXd>(unpack(&packed(offset), n)).matrixL().solveInPlace(root);
    for (Index i = 0; i < scaled_.cols(); ++i) {
      pack<double>(root * unpack(&scaled_(offset, i), n) * root.transpose(), &scaled_(offset, i));
    }
    offset += n * (n + 1) / 2;
  }
}

Eigen::MatrixXd Neighbourhood::vectorsWithCentre(const Eigen::MatrixXd& points) const {
  Eigen::MatrixXd all(points.rows(), points.cols() + 1);
  all << points, centre_;
  return scaled_ * all;
}

bool Neighbourhood::seemsDefinite(const Eigen::VectorXd& y) const {
  const Eigen::VectorXd packed = scaled_ * y;
  const double safety = 1e-4 * packed.cwiseAbs().maxCoeff();
  Index offset = 0;
  for (const Index n : blocks_) {
    Eigen::MatrixXd S = unpack(&packed(offset), n);
    S.diagonal().array() -= safety;
    if (Eigen::LLT<Eigen::MatrixXd>(S).info() != Eigen::Success) return false;
    offset += n * (n + 1) / 2;
  }
  return true;
}

}  // namespace peerstab::sdp
