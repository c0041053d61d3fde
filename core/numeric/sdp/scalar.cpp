#include "scalar.hpp"

#include "../products.hpp"

namespace peerstab::sdp {
namespace {

template <class Real>
Real toReal(const Number& x) {
  if constexpr (std::is_same_v<Real, double>) {
    return toDouble(x);
  } else if constexpr (std::is_same_v<Real, DoubleDouble>) {
    return toDoubleDouble(x);
  } else {
    const double leading = toDouble(x);
    if (!std::isnormal(leading)) return leading;
    const int shift = bitsOf<Real> + 4 - std::ilogb(leading);
    return ldexp(BigFloat(scaled(x, shift)), -shift);
  }
}

void addMultiple(BigFloat* sum, const BigFloat& factor, const BigFloat* x, Index n) {
  for (Index i = 0; i < n; ++i) sum[i] += x[i] * factor;
}

}  // namespace

template <class Real>
Dense<Real> toReals(const Matrix& X) {
  Dense<Real> reals(X.rows(), X.cols());
  for (Index k = 0; k < X.size(); ++k) reals(k) = toReal<Real>(X(k));
  return reals;
}

template <class Real>
Dense<Real> product(const Dense<Real>& X, const Dense<Real>& Y) {
  if constexpr (std::is_same_v<Real, double>) {
    return fastProduct(X, Y);
  } else {
    const Real zero = 0;
    Dense<Real> result = Dense<Real>::Constant(X.rows(), Y.cols(), zero);
    for (Index j = 0; j < Y.cols(); ++j) {
      if (X.size() > 10000) checkpoint();
      Real* const sum = result.data() + j * X.rows();
      for (Index k = 0; k < Y.rows(); ++k) {
        if (Y(k, j) != zero) addMultiple(sum, Y(k, j), X.data() + k * X.rows(), X.rows());
      }
    }
    return result;
  }
}

template Dense<double> toReals(const Matrix&);
template Dense<DoubleDouble> toReals(const Matrix&);
template Dense<BigFloat> toReals(const Matrix&);
template Dense<double> product(const Dense<double>&, const Dense<double>&);
template Dense<DoubleDouble> product(const Dense<DoubleDouble>&, const Dense<DoubleDouble>&);
template Dense<BigFloat> product(const Dense<BigFloat>&, const Dense<BigFloat>&);

Rational toRational(const BigFloat& x) {
  int exponent = 0;
  const BigFloat mantissa = frexp(x, &exponent);
  return Rational(static_cast<Integer>(ldexp(mantissa, bitsOf<BigFloat>))) *
         powerOfTwo(exponent - bitsOf<BigFloat>);
}

}  // namespace peerstab::sdp
