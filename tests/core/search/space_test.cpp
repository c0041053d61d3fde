#include "search/space.hpp"

#include <gtest/gtest.h>

#include "methods.hpp"
#include "search/elimination.hpp"

namespace peerstab::search {
namespace {

/// The dimension of the space by one elimination, with every entry of Z and W an unknown.
Index plainDimension(const Method& method, const Face& face) {
  const Index n = face.ofW.rows();
  const Matrix unit = identity(n * (n + 1));
  Matrix images(face.ofTest.size() + face.ofW.size(), unit.cols());
  for (Index j = 0; j < unit.cols(); ++j) {
    const Weights weights{sdp::unpack(&unit(0, j), n), sdp::unpack(&unit(unit.rows() / 2, j), n)};
    images.col(j) = above(multiply(testMatrix(method, weights), face.ofTest).reshaped(),
                          multiply(weights.W, face.ofW).reshaped());
  }
  return unit.cols() - rank(images);
}

std::vector<Method> variedMethods() {
  return {testing::parallel3().method,
          testing::parallel4().method,
          testing::singlyImplicit3().method,
          testing::trapezoidalRule().method,
          testing::radauInTwoStages(),
          testing::methodOf(testing::matrixOf("1, 0; 0, 0"), testing::matrixOf("1, 0; 1, 1/2"))};
}

TEST(WeightSpace, IsTheWholeSolutionSpaceOfItsFace) {
  testing::Random random(2);
  for (const Method& method : variedMethods()) {
    for (const int depth : {1, 2}) {
      const Face face = ForcedKernels(method).at(depth).value();
      const WeightSpace space(method, face, false);
      EXPECT_EQ(space.dimension(), plainDimension(method, face));
      const Weights weights = space.at(random.matrix(space.dimension(), 1));
      EXPECT_TRUE(isSymmetric(weights.Z) && isSymmetric(weights.W));
      EXPECT_TRUE(isZero(multiply(testMatrix(method, weights), face.ofTest)));
      EXPECT_TRUE(isZero(multiply(weights.W, face.ofW)));
    }
  }
}

TEST(WeightSpace, GivesTheSolverTheExactBlocks) {
  const Method method = testing::doubledBdf2();
  const Face face = ForcedKernels(method).at(2).value();
  const WeightSpace space(method, face, false);
  const Vector y = testing::Random(4).matrix(space.dimension(), 1);
  const Weights weights = space.at(y);
  const std::vector<Index> kept = splitRows(face.ofTest).others;
  Vector exact(sdp::packedSize(space.problem().blocks));
  sdp::pack(submatrix(testMatrix(method, weights), kept, kept),
            sdp::pack(weights.W, sdp::pack(weights.Z, exact.data())));
  const Eigen::MatrixXd generators = std::get<sdp::Generators<double>>(space.problem().generators)();
  EXPECT_TRUE((generators * toDoubles(y)).isApprox(toDoubles(exact)));
}

TEST(ForcedKernels, AreTheKernelsOfThePapersWeights) {
  for (const auto& [method, weights] : testing::exactPaperMethods()) {
    const Matrix K = ForcedKernels(method).at(1).value().ofTest;
    const Matrix M = testMatrix(method, weights);
    EXPECT_TRUE(isZero(multiply(M, K)));
    EXPECT_EQ(K.cols(), M.rows() - rank(M));
  }
}

TEST(Elimination, AgreesWithOneNullSpace) {
  testing::Random random(8);
  Elimination system(9);
  Matrix all(0, 9);
  for (int batch = 0; batch < 4; ++batch) {
    Matrix equations = random.matrix(2, 9, batch == 2);
    equations.col(batch).setZero();
    if (batch == 3) equations.row(0) = all.row(0) + all.row(3);
    system.impose(equations);
    all = above(all, equations);
    const Matrix solutions = system.solutions();
    EXPECT_TRUE(isZero(multiply(all, solutions)));
    EXPECT_EQ(rank(solutions), nullSpace(all).cols());
  }
}

}  // namespace
}  // namespace peerstab::search
