#include "test_matrix.hpp"

#include <stdexcept>

#include "../exact/linear.hpp"

namespace peerstab {
namespace {

/// X · ((I_N ⊗ P) new + (I_N ⊗ Q) old), block by block.
Matrix timesSteps(const Matrix& X, const Matrix& P, const Matrix& Q) {
  const Index s = P.rows();
  Matrix result = zeros(X.rows(), X.cols() + s);
  for (Index k = 0; k < X.cols(); k += s) {
    const Matrix block = X.middleCols(k, s);
    result.middleCols(k, s) += P == identity(s) ? block : multiply(block, P);
    if (!isZero(Q)) result.middleCols(k + s, s) += multiply(block, Q);
  }
  return result;
}

Matrix timesU(const Matrix& X, const Method& method) { return timesSteps(X, method.G, method.A); }

Matrix timesV(const Matrix& X, const Method& method) {
  return timesSteps(X, identity(method.stages()), -method.B);
}

bool hasSize(const Matrix& X, Index n) { return X.rows() == n && X.cols() == n; }

}  // namespace

Steps stackedSteps(const Method& method, int depth) {
  const Matrix I = identity(depth * method.stages());
  return {timesU(I, method), timesV(I, method)};
}

StepSpace stepSpace(const Method& method, int depth, Domain domain) {
  const Index s = method.stages();
  const Index size = (depth + 1) * s;
  StepSpace space{zeros(0, size), identity(size), {}};
  if (domain == Domain::Steps && rank(method.G) < s) {
    const Steps steps = stackedSteps(method, depth);
    space.constraints = multiply(nullSpace(steps.U.transpose()).transpose(), steps.V);
  }
  // Each constraint is solved for the last component of a step that it can be: an output, and not a stage.
  const auto mirrored = [s](Index k) { return k - k % s + (s - 1 - k % s); };
  Matrix permuted = space.constraints;
  for (Index k = 0; k < size; ++k) permuted.col(k) = space.constraints.col(mirrored(k));
  const Echelon solved = echelon(permuted);
  std::vector<bool> isFree(size, true);
  for (Index i = 0; i < solved.rows.rows(); ++i) {
    const Index dependent = mirrored(solved.pivotColumns[i]);
    isFree[dependent] = false;
    for (Index k = 0; k < size; ++k) space.basis(dependent, k) = -solved.rows(i, mirrored(k));
  }
  for (Index k = 0; k < size; ++k) {
    if (isFree[k]) space.free.push_back(k);
  }
  space.basis = columnsOf(space.basis, space.free);
  return space;
}

int depthOf(const Method& method, const Weights& weights) {
  const Index s = method.stages();
  const Index n = weights.Z.rows();
  const bool fit = s > 0 && n % s == 0 && hasSize(method.G, s) && hasSize(method.B, s) &&
                   hasSize(method.A, s) && hasSize(weights.Z, n) && hasSize(weights.W, n);
  return fit ? static_cast<int>(n / s) : 0;
}

Matrix testMatrix(const Method& method, const Weights& weights) {
  if (depthOf(method, weights) == 0) throw std::invalid_argument("the weights do not fit the method");
  const Index n = weights.Z.rows();
  const Matrix ZU = timesU(weights.Z, method);
  const Matrix UtZV = timesV(ZU.transpose(), method);
  Matrix M = UtZV + UtZV.transpose();
  M.bottomRightCorner(n, n) += weights.W;
  M.topLeftCorner(n, n) -= weights.W;
  return M;
}

}  // namespace peerstab
