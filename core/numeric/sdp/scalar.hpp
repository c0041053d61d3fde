// The scalars in which the solver holds a problem: double, a pair of doubles, and cpp_bin_float.
#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cmath>

#include "../../exact/matrix.hpp"
#include "../double_double.hpp"

namespace peerstab::sdp {

using peerstab::DoubleDouble;

using BigFloat = boost::multiprecision::number<
    boost::multiprecision::cpp_bin_float<384, boost::multiprecision::digit_base_2>,
    boost::multiprecision::et_off>;

/// The binary digits that survive a few operations.
template <class Real>
inline constexpr int bitsOf = std::numeric_limits<Real>::digits;
template <>
inline constexpr int bitsOf<DoubleDouble> = 105;

template <class Real>
using Dense = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;

/// Defined for the three scalars.
template <class Real>
Dense<Real> toReals(const Matrix& X);

/// X·Y for the three scalars. The slow ones skip zeros, so sparse and triangular factors cost less.
template <class Real>
Dense<Real> product(const Dense<Real>& X, const Dense<Real>& Y);

Rational toRational(const BigFloat& x);

}  // namespace peerstab::sdp

template <>
struct Eigen::NumTraits<peerstab::sdp::DoubleDouble> : Eigen::GenericNumTraits<peerstab::sdp::DoubleDouble> {
  enum { IsSigned = 1 };
};
template <>
struct Eigen::NumTraits<peerstab::sdp::BigFloat> : Eigen::GenericNumTraits<peerstab::sdp::BigFloat> {};
