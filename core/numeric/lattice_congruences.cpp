#include "lattice_congruences.hpp"

#include <algorithm>

#include "lattice.hpp"
#include "products.hpp"

namespace peerstab::lattice {
namespace {

using Eigen::MatrixXd;

/// The binary digits of a modulus that one reduction takes in.
constexpr int bitsPerReduction = 26;
constexpr int radixBits = 14;
constexpr double radix = 1 << radixBits;
/// The squares of longer numbers would overflow.
constexpr size_t mostDigits = 420 / radixBits;

std::vector<Integer> rowTimes(const std::vector<Integer>& row, const MatrixXd& integers) {
  std::vector<Integer> result(integers.cols());
  Integer term;
  for (Index i = 0; i < integers.rows(); ++i) {
    if (row[i].is_zero()) continue;
    for (Index j = 0; j < integers.cols(); ++j) {
      if (integers(i, j) == 0) continue;
      result[j] +=
          boost::multiprecision::multiply(term, row[i], Integer(static_cast<long long>(integers(i, j))));
    }
  }
  return result;
}

/// Double precision cannot reduce a vector by a far shorter one. So those are multiplied by these factors,
/// which costs little: the longest vector decides how close the lattice comes to a point.
Eigen::VectorXd evening(const Eigen::VectorXd& lengths, const Eigen::VectorXd& withResidues) {
  return (0x1p-14 * lengths.maxCoeff() / withResidues.array()).floor().max(1);
}

/// sum += X · U. Most entries of a transform are zero.
void addProduct(MatrixXd& sum, const MatrixXd& X, const MatrixXd& U) {
  if (4 * (U.array() != 0).count() > U.size()) {
    sum += fastProduct(X, U);
    return;
  }
  for (Index j = 0; j < U.cols(); ++j) {
    for (Index i = 0; i < U.rows(); ++i) {
      if (U(i, j) != 0) addMultiple(&sum(0, j), U(i, j), X.col(i).data(), X.rows());
    }
  }
}

bool isNonzero(const Integer& n) { return !n.is_zero(); }

}  // namespace

CongruenceLattice::CongruenceLattice(MatrixXd metric, int reductions)
    : metric_(std::move(metric)),
      digits_{MatrixXd::Identity(metric_.cols(), metric_.cols())},
      reductionsLeft_(reductions) {
  transform(reducingTransform(metric_));
}

MatrixXd CongruenceLattice::basis() const {
  MatrixXd sum = digits_.back();
  for (size_t k = digits_.size() - 1; k-- > 0;) sum = radix * sum + digits_[k];
  return sum;
}

Vector CongruenceLattice::combination(const Eigen::VectorXd& integers) const {
  const Matrix factors = exactValues(integers);
  Vector sum = zeros(metric_.cols(), 1);
  for (size_t k = digits_.size(); k-- > 0;) {
    sum = sum * Number(1 << radixBits) + multiply(exactValues(digits_[k]), factors);
  }
  return sum;
}

std::vector<Integer> CongruenceLattice::timesBasis(const std::vector<Integer>& row) const {
  std::vector<Integer> sum(row.size());
  for (size_t k = digits_.size(); k-- > 0;) {
    const std::vector<Integer> terms = rowTimes(row, digits_[k]);
    for (size_t j = 0; j < sum.size(); ++j) sum[j] = (sum[j] << radixBits) + terms[j];
  }
  return sum;
}

bool CongruenceLattice::transform(const MatrixXd& U) {
  if (!U.allFinite() || U.cwiseAbs().colwise().sum().maxCoeff() * radix > 0x1p53) return false;
  MatrixXd carry = MatrixXd::Zero(metric_.cols(), U.cols());
  for (size_t k = 0; k < digits_.size() || !carry.isZero(0); ++k) {
    if (k < digits_.size()) addProduct(carry, digits_[k], U);
    digits_.resize(std::max(digits_.size(), k + 1));
    const MatrixXd next = (carry / radix).array().rint();
    digits_[k] = carry - radix * next;
    carry = next;
  }
  while (digits_.size() > 1 && digits_.back().isZero(0)) digits_.pop_back();
  return digits_.size() <= mostDigits;
}

bool CongruenceLattice::keepIntegral(const Matrix& row) {
  const Index m = metric_.cols();
  const Integer modulus = commonDenominator(row);
  if (modulus == 1) return true;
  std::vector<Integer> residues;
  for (Index j = 0; j < m; ++j) residues.push_back(numerator(row(j).rationalPart() * modulus));
  residues = timesBasis(residues);
  Integer content = modulus;
  for (Integer& residue : residues) content = commonDivisor(content, residue %= modulus);
  if (content == modulus) return true;
  for (Integer& residue : residues) residue /= content;

  // The residue is one more coordinate, weighted ever more heavily until all vectors but one have it zero.
  residues.push_back(modulus / content);
  const MatrixXd given = fastProduct(metric_, basis());
  double shortest = std::numeric_limits<double>::infinity();
  for (Index j = 0; j < m; ++j) {
    if (isNonzero(residues[j])) shortest = std::min(shortest, given.col(j).norm());
  }
  long weight = std::ilogb(shortest) - bitLength(residues.back());
  transform(MatrixXd::Identity(m, m + 1));
  while (std::count_if(residues.begin(), residues.end(), isNonzero) > 1) {
    if (--reductionsLeft_ < 0) return false;
    weight += bitsPerReduction;
    MatrixXd vectors(m + 1, m + 1);
    vectors.topRows(m) = fastProduct(metric_, basis());
    for (Index j = 0; j <= m; ++j) vectors(m, j) = toDouble(Rational(residues[j]), weight);
    MatrixXd U = reducingTransform(vectors);
    const MatrixXd reduced = fastProduct(vectors, U);
    U *= evening(reduced.topRows(m).colwise().norm(), reduced.colwise().norm()).asDiagonal();
    if (!transform(U)) return false;
    residues = rowTimes(residues, U);
  }
  const Index dropped = std::find_if(residues.begin(), residues.end(), isNonzero) - residues.begin();
  MatrixXd others = MatrixXd::Zero(m + 1, m);
  for (Index j = 0; j < m; ++j) others(j < dropped ? j : j + 1, j) = 1;
  return transform(others);
}

}  // namespace peerstab::lattice
