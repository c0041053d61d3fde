#include "space.hpp"

#include "../exact/linear.hpp"
#include "elimination.hpp"

namespace peerstab::search {
namespace {

using sdp::Dense;

/// The unknowns S·basis of one weight S, for a basis of the vectors that the equations apply it to.
class Products {
 public:
  Products(const Matrix& vectors, Index offset) : offset_(offset) {
    Echelon reduced = echelon(vectors);
    basis_ = columnsOf(vectors, reduced.pivotColumns);
    coordinates_ = std::move(reduced.rows);
  }

  const Matrix& basis() const { return basis_; }
  Index end() const { return offset_ + basis_.size(); }

  /// Adds left · S · (the vector of this number) to the equations.
  void addTerm(Matrix& equations, const Matrix& left, Index vector) const {
    for (Index j = 0; j < basis_.cols(); ++j) {
      const Number& factor = coordinates_(j, vector);
      if (!factor.isZero()) equations.middleCols(start(j), basis_.rows()) += left * factor;
    }
  }

  void imposeSymmetry(Elimination& system, Index unknowns) const {
    const Index n = basis_.rows();
    for (Index j = 1; j < basis_.cols(); ++j) {
      Matrix equations = zeros(j, unknowns);
      for (Index i = 0; i < j; ++i) {
        equations.row(i).segment(start(j), n) = basis_.col(i).transpose();
        equations.row(i).segment(start(i), n) = -basis_.col(j).transpose();
      }
      system.impose(equations);
    }
  }

  /// The rows of the solutions that hold S·basis, by columns.
  Matrix partOf(const Matrix& solutions) const {
    Matrix part(basis_.size(), solutions.cols());
    const Index n = basis_.rows();
    for (Index j = 0; j < basis_.cols(); ++j) part.middleRows(j * n, n) = solutions.middleRows(start(j), n);
    return part;
  }

 private:
  /// Later vectors come first, so that each equation defines their products by those of earlier ones.
  Index start(Index j) const { return end() - (j + 1) * basis_.rows(); }

  Index offset_;
  Matrix basis_;
  Matrix coordinates_;
};

template <class Scalar>
Dense<Scalar> times(const Dense<Scalar>& X, const Dense<Scalar>& Y) {
  if constexpr (std::is_same_v<Scalar, Number>) {
    return multiply(X, Y);
  } else {
    return sdp::product(X, Y);
  }
}

/// The symmetric matrix with these products (by columns) and this packed free block.
template <class Scalar>
Dense<Scalar> assemble(const RowSplit& rows, const Dense<Scalar>& tail, const Scalar* products,
                       const Scalar* free) {
  const Index p = tail.cols();
  const Index n = p + tail.rows();
  const Dense<Scalar> known = Eigen::Map<const Dense<Scalar>>(products, n, p);
  const Dense<Scalar> block = sdp::unpack(free, n - p);
  const Dense<Scalar> side = submatrix(known, rows.others, firstIndices(p)) - times(block, tail);
  const Dense<Scalar> corner =
      submatrix(known, rows.pivots, firstIndices(p)) - times<Scalar>(side.transpose(), tail);
  Dense<Scalar> S(n, n);
  for (Index j = 0; j < p; ++j) {
    for (Index i = 0; i < p; ++i) S(rows.pivots[i], rows.pivots[j]) = corner(std::max(i, j), std::min(i, j));
    for (Index i = 0; i < n - p; ++i) {
      S(rows.others[i], rows.pivots[j]) = S(rows.pivots[j], rows.others[i]) = side(i, j);
    }
  }
  for (Index j = 0; j < n - p; ++j) {
    for (Index i = 0; i < n - p; ++i) S(rows.others[i], rows.others[j]) = block(i, j);
  }
  return S;
}

}  // namespace

WeightSpace::WeightSpace(const Method& method, const Face& face, bool algebraic)
    : steps_(stackedSteps(method, static_cast<int>(face.ofW.rows() / method.stages()))),
      keptOfW_(splitRows(face.ofW).others),
      complement_(columnsOf(face.space.basis, splitRows(rowsOf(face.ofTest, face.space.free)).others)) {
  const Matrix& K = face.ofTest;
  const Index s = method.stages();
  const Index n = face.ofW.rows();
  const Index k = K.cols();
  const Products ofW(beside(beside(K.bottomRows(n), K.topRows(n)), face.ofW), 0);
  const Matrix slopes = beside(multiply(steps_.U, K), multiply(steps_.V, K));
  const Products ofZ(algebraic ? beside(slopes, method.G) : slopes, ofW.end());
  const Index unknowns = ofZ.end();

  Elimination system(unknowns);
  for (Index j = 0; j < face.ofW.cols(); ++j) {
    Matrix equations = zeros(n, unknowns);
    ofW.addTerm(equations, identity(n), 2 * k + j);
    system.impose(equations);
  }
  const Matrix S = face.space.basis.transpose();
  const Matrix SU = multiply(S, steps_.U.transpose());
  const Matrix SV = multiply(S, steps_.V.transpose());
  for (Index j = 0; j < k; ++j) {
    for (Index row = 0; row < S.rows(); row += s) {
      const Index count = std::min(s, S.rows() - row);
      Matrix equations = zeros(count, unknowns);
      ofZ.addTerm(equations, SV.middleRows(row, count), j);
      ofZ.addTerm(equations, SU.middleRows(row, count), k + j);
      ofW.addTerm(equations, S.block(row, s, count, n), j);
      ofW.addTerm(equations, -S.block(row, 0, count, n), k + j);
      system.impose(equations);
    }
  }
  ofZ.imposeSymmetry(system, unknowns);
  ofW.imposeSymmetry(system, unknowns);
  for (Index j = 1; algebraic && j < s; ++j) {
    Matrix equations = zeros(j, unknowns);
    ofZ.addTerm(equations, method.G.leftCols(j).transpose(), 2 * k + j);
    system.impose(equations);
  }

  const Matrix solutions = system.solutions();
  Z_ = weightFrom(ofZ.basis(), ofZ.partOf(solutions));
  W_ = weightFrom(ofW.basis(), ofW.partOf(solutions));
}

WeightSpace::Weight WeightSpace::weightFrom(const Matrix& span, const Matrix& solutions) {
  Weight weight{splitRows(span), {}, Matrix(solutions.rows(), solutions.cols())};
  const Matrix change = inverse(rowsOf(span, weight.rows.pivots));
  weight.tail = multiply(rowsOf(span, weight.rows.others), change);
  for (Index j = 0; j < solutions.cols(); ++j) {
    checkpoint();
    weight.products.col(j) = multiply(solutions.col(j).reshaped(span.rows(), span.cols()), change).reshaped();
  }
  return weight;
}

// The coordinates are the free entries of Z, those of W, and one for each solution of the equations.
Weights WeightSpace::at(const Vector& coordinates) const {
  const Matrix factors = coordinates.tail(Z_.products.cols());
  std::vector<Index> used = firstIndices(factors.rows());
  std::erase_if(used, [&](Index j) { return factors(j).isZero(); });
  const auto weightAt = [&](const Weight& weight, Index offset) {
    const Matrix products = multiply(columnsOf(weight.products, used), rowsOf(factors, used));
    return assemble(weight.rows, weight.tail, products.data(), coordinates.data() + offset);
  };
  return {weightAt(Z_, 0), weightAt(W_, Z_.freeEntries())};
}

template <class Real>
Dense<Real> WeightSpace::generators() const {
  const Index n = steps_.U.rows();
  const Index freeEntries = Z_.freeEntries() + W_.freeEntries();
  const Dense<Real> U = sdp::toReals<Real>(multiply(steps_.U, complement_));
  const Dense<Real> V = sdp::toReals<Real>(multiply(steps_.V, complement_));
  const Dense<Real> older = sdp::toReals<Real>(complement_.bottomRows(n));
  const Dense<Real> newer = sdp::toReals<Real>(complement_.topRows(n));
  // A first column of zeros serves the free entries.
  const auto productsOf = [](const Weight& weight) {
    return sdp::toReals<Real>(beside(zeros(weight.products.rows(), 1), weight.products));
  };
  const Dense<Real> productsOfZ = productsOf(Z_);
  const Dense<Real> productsOfW = productsOf(W_);
  const Dense<Real> tailOfZ = sdp::toReals<Real>(Z_.tail);
  const Dense<Real> tailOfW = sdp::toReals<Real>(W_.tail);

  Dense<Real> columns(sdp::packedSize(problem().blocks), dimension());
  for (Index c = 0; c < dimension(); ++c) {
    checkpoint();
    std::vector<Real> unit(dimension(), Real(0));
    unit[c] = 1;
    const Index solution = std::max<Index>(0, c - freeEntries + 1);
    const Dense<Real> Z =
        assemble(Z_.rows, tailOfZ, productsOfZ.data() + solution * productsOfZ.rows(), unit.data());
    const Dense<Real> W = assemble(W_.rows, tailOfW, productsOfW.data() + solution * productsOfW.rows(),
                                   unit.data() + Z_.freeEntries());
    const Dense<Real> cross = times<Real>(times(Z, V).transpose(), U);
    Dense<Real> test = cross + cross.transpose();
    test += times<Real>(times(W, older).transpose(), older);
    test -= times<Real>(times(W, newer).transpose(), newer);
    sdp::pack(test, sdp::pack(submatrix(W, keptOfW_, keptOfW_), sdp::pack(Z, &columns(0, c))));
  }
  return columns;
}

std::optional<Face> WeightSpace::narrowed(const Face& face, const std::vector<Matrix>& kernels) const {
  auto kernel = kernels.begin();
  if (kernel->cols() > 0) return std::nullopt;
  const auto extended = [&](const Matrix& known, const Matrix& kept) {
    return kept.cols() == 0 ? known : beside(known, multiply(kept, *++kernel));
  };
  Face narrower = face;
  narrower.ofW = extended(face.ofW, columnsOf(identity(face.ofW.rows()), keptOfW_));
  narrower.ofTest = extended(face.ofTest, complement_);
  if (narrower.ofW.cols() == face.ofW.cols() && narrower.ofTest.cols() == face.ofTest.cols())
    return std::nullopt;
  return narrower;
}

sdp::Problem WeightSpace::problem() const {
  sdp::Blocks blocks{steps_.U.rows()};
  for (const Index size : {static_cast<Index>(keptOfW_.size()), complement_.cols()}) {
    if (size > 0) blocks.push_back(size);
  }
  return sdp::makeProblem(blocks, [this]<class Real>(const Real&) { return this->generators<Real>(); });
}

}  // namespace peerstab::search
