// Matrix products in vector instructions, which Eigen 3.4 cannot use in WebAssembly.
#pragma once

#include <Eigen/Core>
#include <optional>

#include "double_double.hpp"

namespace peerstab {

using DoubleColumns = Eigen::Ref<const Eigen::MatrixXd>;

/// Of n entries from x and from y on.
double innerProduct(const double* x, const double* y, Eigen::Index n);
void addMultiple(double* sum, double factor, const double* x, Eigen::Index n);
void addMultiple(DoubleDouble* sum, DoubleDouble factor, const DoubleDouble* x, Eigen::Index n);

/// XᵀY.
Eigen::MatrixXd innerProducts(const DoubleColumns& X, const DoubleColumns& Y);

/// The same, where that is known to be symmetric, in half the time.
Eigen::MatrixXd symmetricInnerProducts(const DoubleColumns& X, const DoubleColumns& Y);

/// X·Y.
Eigen::MatrixXd fastProduct(const DoubleColumns& X, const DoubleColumns& Y);

/// The upper triangular U with UᵀU = S; nothing unless S is positive definite.
std::optional<Eigen::MatrixXd> upperCholesky(Eigen::MatrixXd S);

/// Replaces X by X·U⁻¹, for a regular upper triangular U.
void divideByUpper(Eigen::Ref<Eigen::MatrixXd> X, const Eigen::MatrixXd& U);

}  // namespace peerstab
