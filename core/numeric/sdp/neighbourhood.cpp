#include "../products.hpp"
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
    // A centre that does not seem definite leaves no finite lengths.
    divideByUpper(root, upperCholesky(unpack(&packed(offset), n)).value_or(Eigen::MatrixXd::Zero(n, n)));
    for (Index i = 0; i < scaled_.cols(); ++i) {
      double* const block = &scaled_(offset, i);
      pack(symmetricInnerProducts(root, innerProducts(unpack(block, n), root)), block);
    }
    offset += n * (n + 1) / 2;
  }
}

Eigen::MatrixXd Neighbourhood::vectorsWithCentre(const Eigen::MatrixXd& points) const {
  Eigen::MatrixXd all(points.rows(), points.cols() + 1);
  all << points, centre_;
  return fastProduct(scaled_, all);
}

bool Neighbourhood::seemsDefinite(const Eigen::VectorXd& y) const {
  const Eigen::VectorXd packed = scaled_ * y;
  const double safety = 1e-4 * packed.cwiseAbs().maxCoeff();
  Index offset = 0;
  for (const Index n : blocks_) {
    Eigen::MatrixXd S = unpack(&packed(offset), n);
    S.diagonal().array() -= safety;
    if (!upperCholesky(S)) return false;
    offset += n * (n + 1) / 2;
  }
  return true;
}

}  // namespace peerstab::sdp
