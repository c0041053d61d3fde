#include "family_polynomial.hpp"

#include <algorithm>

#include "../exact/interpolation.hpp"
#include "../stability/subresultants.hpp"

namespace peerstab {
namespace {

/// The product of the denominators of the rows or the columns of the pencil, and a bound on the degree of the
/// determinant times that.
std::pair<Polynomial, int> scaleOfPencil(const ParametricMethod& family, bool byRows) {
  Polynomial scale({1});
  int degree = 0;
  for (size_t i = 0; i < family.G.size(); ++i) {
    std::vector<RationalFunction> line;
    for (const FunctionMatrix* X : {&family.G, &family.B, &family.A}) {
      for (size_t j = 0; j < X->size(); ++j) line.push_back(byRows ? (*X)[i][j] : (*X)[j][i]);
    }
    const Polynomial common = withDenominators(Polynomial({1}), line);
    int excess = 0;
    for (const RationalFunction& f : line)
      excess = std::max(excess, f.numerator().degree() - f.denominator().degree());
    scale = scale * common;
    degree += common.degree() + excess;
  }
  return {scale, degree};
}

void trim(InParameter& f) {
  while (!f.empty() && f.back().isZero()) f.pop_back();
}

/// For an even or an odd polynomial in y: the same in y², without its power of y.
InParameter inPowersOfSquare(const InParameter& f) {
  size_t k = std::find_if(f.begin(), f.end(), [](const Polynomial& x) { return !x.isZero(); }) - f.begin();
  InParameter result;
  for (; k < f.size(); k += 2) result.push_back(f[k]);
  trim(result);
  return result;
}

InParameter productOf(const InParameter& f, const InParameter& g) {
  InParameter result(f.size() + g.size() - 1);
  for (size_t i = 0; i < f.size(); ++i) {
    for (size_t j = 0; j < g.size(); ++j) result[i + j] = result[i + j] + f[i] * g[j];
  }
  return result;
}

}  // namespace

Polynomial specialised(const InParameter& f, const Number& t) {
  std::vector<Number> values;
  values.reserve(f.size());
  for (const Polynomial& coefficient : f) values.push_back(coefficient(t));
  return Polynomial(std::move(values));
}

FamilyPolynomial::FamilyPolynomial(const ParametricMethod& family) {
  const auto byRows = scaleOfPencil(family, true);
  const auto byColumns = scaleOfPencil(family, false);
  const Polynomial scale = (byColumns.second < byRows.second ? byColumns : byRows).first;
  const int degree = std::min(byColumns.second, byRows.second);
  const Polynomial denominator = family.denominator();
  int start = 0;
  for (int t = 0; t <= start + degree; ++t) {
    if (denominator(t).isZero()) start = t + 1;
  }
  // The determinant has the term λ^s, which fixes the factor. That term comes last here.
  const int width = static_cast<int>(family.G.size()) + 1;
  InParameter all = interpolate(start, degree, [&](int t) {
    const StabilityPolynomial p(family.at(t).value());
    const Number factor = scale(t) / p.leading()[0];
    std::vector<Number> values(width * (width - 1 - p.degree()));
    for (int j = 0; j <= p.degree(); ++j) {
      for (int k = width - 1; k >= 0; --k) values.push_back(factor * p[j][k]);
    }
    return values;
  });
  removeCommonFactor(all);
  for (const Polynomial& coefficient : all) degreeInT_ = std::max(degreeInT_, coefficient.degree());
  for (auto end = all.rend(); end != all.rbegin(); end -= width) {
    InParameter inZ(end - width, end);
    trim(inZ);
    if (!coefficients_.empty() || !inZ.empty()) coefficients_.push_back(std::move(inZ));
  }
}

InParameter FamilyPolynomial::at(int z) const {
  InParameter result;
  for (const InParameter& inZ : coefficients_) {
    Polynomial& sum = result.emplace_back();
    for (size_t k = inZ.size(); k-- > 0;) sum = Number(z) * sum + inZ[k];
  }
  return result;
}

InParameter FamilyPolynomial::poles() const {
  const InParameter& q = coefficients_.back();
  const Polynomial one({1});
  InParameter result{q.back()};
  InParameter rising{one};
  for (size_t k = q.size() - 1; k-- > 0;) {
    result = productOf(result, {one, Polynomial({-1})});
    rising = productOf(rising, {one, one});
    for (size_t j = 0; j < result.size(); ++j) result[j] = result[j] + q[k] * rising[j];
  }
  return result;
}

InParameter FamilyPolynomial::criticalCurve() const {
  const int n = static_cast<int>(coefficients_.size()) - 1;
  if (n == 0) return {Polynomial({1})};
  const auto onAxis = [&](int t) {
    std::vector<Polynomial> p;
    for (const InParameter& inZ : coefficients_) p.push_back(specialised(inZ, t));
    return Subresultants(StabilityPolynomial(std::move(p)), {0, 1});
  };
  InParameter curve = interpolate(0, 2 * n * degreeInT_,
                                  [&](int t) { return onAxis(t).resultantInSquares().coefficients(); });
  curve.erase(curve.begin(),
              std::find_if(curve.begin(), curve.end(), [](const Polynomial& x) { return !x.isZero(); }));
  if (!curve.empty()) return curve;

  // As for one method: the poles, and where p shares more roots with its reflection or with its derivative.
  const auto jumps = [&](Partner partner, int first, int last) -> InParameter {
    for (int j = first; j <= last; ++j) {
      for (const bool real : {true, false}) {
        InParameter part = inPowersOfSquare(interpolate(0, 2 * (n - j) * degreeInT_, [&](int t) {
          const Complex<Polynomial> coefficient = onAxis(t).coefficient(partner, j);
          return (real ? coefficient.re : coefficient.im).coefficients();
        }));
        if (!part.empty()) return part;
      }
    }
    return {Polynomial({1})};
  };
  InParameter mirrored = coefficients_.back();
  for (size_t k = 1; k < mirrored.size(); k += 2) mirrored[k] = Number(-1) * mirrored[k];
  curve = inPowersOfSquare(productOf(coefficients_.back(), mirrored));
  for (size_t k = 1; k < curve.size(); k += 2) curve[k] = Number(-1) * curve[k];
  return productOf(curve,
                   productOf(jumps(Partner::Reflection, 1, n - 1), jumps(Partner::Derivative, 0, n - 2)));
}

}  // namespace peerstab
