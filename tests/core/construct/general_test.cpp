#include "construct/general.hpp"

#include "construct/kernel.hpp"
#include "construct/nearby.hpp"
#include "exact/linear.hpp"
#include "method/forms.hpp"
#include "method/maps.hpp"
#include "method/nodes.hpp"
#include "support.hpp"

namespace peerstab::testing {
namespace {

using namespace construct;

TEST(ExistenceTheorem, OneStageIsImplicitEuler) {
  Derivation steps;
  EXPECT_EQ(generalMethod(columnOf("1"), identity(1), steps).method.G, identity(1));
}

TEST(ExistenceTheorem, GivesOrderAndRankForUpToTwelveStages) {
  Random random(1);
  for (Index s = 1; s <= 12; ++s) {
    Derivation steps;
    const Construction result = generalMethod(random.distinctNodes(s), identity(s), steps);
    EXPECT_GE(orderOf(result.method), s - 1);
    EXPECT_EQ(result.certificate.factorisation().rank, s);
    EXPECT_EQ(steps.approximation(), "");
  }
}

TEST(ExistenceTheorem, AgreesWithTheDecisionForAnyWeight) {
  Random random(2);
  for (Index s = 2; s <= 5; ++s) {
    Derivation steps;
    const Matrix W = random.positiveDefinite(s);
    const Construction result = generalMethod(random.distinctNodes(s), W, steps);
    expectSound(result.method);
    EXPECT_EQ(toForm(result.method, result.certificate.weights(), Form::Nordsieck).W, W);
    EXPECT_EQ(steps["Zhat"], phi(steps["E"], steps["What"]));
  }
}

TEST(ExistenceTheorem, NamesTheConditionThatFails) {
  EXPECT_REFUSAL(generalMethod(columnOf("0, 1, 0"), identity(3), steps), "nodes 1 and 3 are both 0");
  EXPECT_REFUSAL(generalMethod(columnOf("0, 1"), matrixOf("1, 2; 2, 1"), steps), "minor of size 2 is -3");
  EXPECT_REFUSAL(generalMethod(columnOf("0, 1"), matrixOf("1, 0; 1, 1"), steps), "not symmetric");
  EXPECT_REFUSAL(generalMethod(columnOf("0, 1"), identity(3), steps), "must be 2 by 2");
}

/// The rank of L_E on symmetric matrices, from its matrix.
Index rankOfLyapunov(const Matrix& E) {
  const Index s = E.rows();
  Matrix images(s * s, s * s);
  for (Index k = 0; k < s * s; ++k) {
    Matrix X = zeros(s, s);
    X(k % s, k / s) = X(k / s, k % s) = 1;
    images.col(k) = lyapunov(E, X).reshaped();
  }
  return rank(images);
}

TEST(Kernel, IsABasisOfTheWholeKernel) {
  Random random(3);
  for (Index s = 1; s <= 7; ++s) {
    for (const Matrix& E : {nordsieckDifferentiation(s), differentiation(random.distinctNodes(s))}) {
      const std::vector<Matrix> basis = lyapunovKernel(E);
      Matrix columns(s * s, basis.size());
      for (Index j = 0; j < columns.cols(); ++j) {
        EXPECT_TRUE(isSymmetric(basis[j]) && isZero(lyapunov(E, basis[j])) && isZero(stein(E, basis[j])));
        columns.col(j) = basis[j].reshaped();
      }
      EXPECT_EQ(rank(columns), s * (s + 1) / 2 - rankOfLyapunov(E));
      EXPECT_EQ(columns.cols(), (s + 1) / 2);
    }
  }
}

TEST(Kernel, IsThePapersForThreeStages) {
  const std::vector<Matrix> basis = lyapunovKernel(nordsieckDifferentiation(3));
  EXPECT_EQ(basis[0], matrixOf("0, 0, -2; *, 1, 0; *, *, 0"));
  EXPECT_EQ(basis[1], diagonalMatrix(columnOf("0, 0, 1")));
}

TEST(Preimage, IsThePapersForFourStagesOnceCorrected) {
  Random random(4);
  const Matrix E = nordsieckDifferentiation(4);
  const Matrix U = inLowerCorner(random.symmetric(2), 4);
  const Vector x = random.matrix(2, 1);
  Matrix expected = diagonalMatrix(vectorOf({0, 0, x(0), x(1)}));
  expected(0, 3) = expected(3, 0) = ratio(-3, 4) * U(2, 2);
  expected(1, 2) = expected(2, 1) = U(2, 2) / 4;
  expected(1, 3) = expected(3, 1) = ratio(-3, 2) * x(0) - ratio(3, 4) * U(2, 2) + U(2, 3) / 2;
  expected(2, 3) = expected(3, 2) = U(2, 2) / 4 - U(2, 3) / 2 + U(3, 3) / 6;
  EXPECT_EQ(withDiagonal(E, steinPreimage(E, U).value(), x).value(), expected);
}

TEST(Preimage, ExistsExactlyForImages) {
  Random random(5);
  for (Index s = 1; s <= 9; ++s) {
    const Matrix E = s % 3 == 0 ? differentiation(random.distinctNodes(s)) : nordsieckDifferentiation(s);
    const Matrix U = stein(E, random.symmetric(s));
    const Matrix X = steinPreimage(E, U).value();
    EXPECT_TRUE(isSymmetric(X));
    EXPECT_EQ(stein(E, X), U);
    EXPECT_FALSE(steinPreimage(E, identity(s)));
  }
}

TEST(Parametrisation, PutsTheSlackIntoTheTestMatrix) {
  Random random(6);
  for (Index s = 2; s <= 5; ++s) {
    const Index free = s / 2;
    const Matrix E = nordsieckDifferentiation(s);
    const Matrix M11 = inLowerCorner(identity(free), s) / Number(100);
    Matrix M12 = zeros(s, s);
    M12.bottomRows(free) = random.matrix(free, s) / Number(1000);
    Derivation steps;
    const Construction result = parametrisedMethod(
        random.distinctNodes(s),
        {random.positiveDefinite(s), lyapunovKernel(E)[0] / Number(50), steinPreimage(E, M11).value(), M12},
        steps);
    expectSound(result.method);
    const Matrix M = genericTestMatrix(E, steps["Htilde"], {steps["Ztilde"], steps["Wtilde"]});
    EXPECT_EQ(Matrix(M.topLeftCorner(s, s)), M11);
    EXPECT_EQ(Matrix(M.topRightCorner(s, s)), M12);
    EXPECT_EQ(result.certificate.factorisation().rank, s + free);
  }
}

TEST(Parametrisation, NamesTheConditionThatFails) {
  const Vector c = columnOf("0, 1");
  const Matrix I = identity(2);
  const Matrix O = zeros(2, 2);
  EXPECT_REFUSAL(parametrisedMethod(c, {-I, O, O, O}, steps), "W0 is not positive definite");
  EXPECT_REFUSAL(parametrisedMethod(c, {I, I, O, O}, steps), "K is not in the kernel");
  EXPECT_REFUSAL(parametrisedMethod(c, {I, O, I, O}, steps), "P_E(N) is not positive semidefinite");
  EXPECT_REFUSAL(parametrisedMethod(c, {I, matrixOf("0, 0; 0, 1"), O, O}, steps),
                 "W0 - K - N is not positive");
  EXPECT_REFUSAL(parametrisedMethod(c, {I, O, O, I}, steps), "M12 does not fit");
}

Construction certifiedPaperMethod(const WeightedMethod& given) {
  Derivation steps;
  return certify(given.method, given.weights, steps);
}

TEST(Certify, RefusesWeightsThatFail) {
  EXPECT_REFUSAL(certify(parallel3().method, {identity(3), identity(3)}, steps), "test matrix is not");
}

TEST(Transformation, IsTheExistenceTheoremWithACongruentWeight) {
  Random random(7);
  const Vector c = random.distinctNodes(4);
  const Matrix W = random.positiveDefinite(4);
  const Polynomial q({1, 3, ratio(-1, 2), 2});
  Derivation steps;
  const Construction moved = transformed(generalMethod(c, W, steps), q, steps);
  const Construction direct = generalMethod(c, congruence(W, q.at(nordsieckDifferentiation(4))), steps);
  EXPECT_EQ(moved.method.G, direct.method.G);
  EXPECT_EQ(moved.method.B, direct.method.B);
  EXPECT_EQ(moved.certificate.weights().Z, direct.certificate.weights().Z);
}

TEST(Transformation, KeepsSlackAndDepth) {
  Derivation steps;
  const Construction deep = certifyBySearch(testing::parallelFamily(ratio(3, 5)), std::nullopt, 2, steps);
  const Construction moved = transformed(deep, Polynomial({1, ratio(1, 2)}), steps);
  EXPECT_EQ(moved.certificate.depth(), 2);
  EXPECT_FALSE(isDiagonal(moved.method.G));
  expectSound(moved.method);
  EXPECT_REFUSAL(transformed(deep, Polynomial({0, 1}), steps), "q(0)");
}

TEST(ZFreeForm, OfThePapersMethodIsItsInput) {
  Derivation steps;
  const CompactForm form = encode(certifiedPaperMethod(singlyImplicit3()), steps).form;
  EXPECT_EQ(form.E, compactSinglyImplicit3().E);
  EXPECT_EQ(form.X, compactSinglyImplicit3().X);
  EXPECT_TRUE(isZero(form.M12));
  EXPECT_EQ(steps.approximation(), "");
}

TEST(ZFreeForm, WithoutSlackHasTheSkewPartOfE) {
  Random random(8);
  Matrix E = random.matrix(4, 4).triangularView<Eigen::StrictlyUpper>();
  E.diagonal(1).setConstant(3);
  Derivation steps;
  const CompactForm form{E / Number(10), zeros(4, 4), zeros(4, 4)};
  const Matrix H = solveZFree(form, steps).H;
  EXPECT_EQ(Matrix(H - H.transpose()), Matrix(form.E - form.E.transpose()));
  expectSound(fromZFree(form, random.distinctNodes(4), Polynomial({1}), steps).method);
}

TEST(ZFreeForm, LeadsBackExactly) {
  for (const WeightedMethod& given : {singlyImplicit3(), parallel3(), parallel4()}) {
    Derivation steps;
    const Encoding encoding = encode(certifiedPaperMethod(given), steps);
    const Construction back = fromZFree(encoding.form, given.method.c.value(), encoding.q, steps);
    EXPECT_EQ(back.method.G, given.method.G);
    EXPECT_EQ(back.certificate.weights().W * given.weights.Z(0, 0),
              given.weights.W * back.certificate.weights().Z(0, 0));
    EXPECT_EQ(steps.approximation(), "");
  }
}

TEST(ZFreeForm, IsLabelledWhereItsRootsLeaveTheField) {
  Derivation steps;
  const Vector c = columnOf("0, 1/2, 1");
  const Matrix W = diagonalMatrix(vectorOf({1, 1 + Number::sqrt(2), 3}));
  const Construction given = generalMethod(c, W, steps);
  const Encoding encoding = encode(given, steps);
  EXPECT_NE(steps.approximation().find("multiprecision"), std::string::npos);
  // ě₁₂² is the first pivot of Z̃ over the second.
  EXPECT_LT(toDouble(abs(power(encoding.form.E(0, 1), 2) * (W(1, 1) + ratio(1, 12)) - 1)), 1e-50);
  const Construction back = fromZFree(encoding.form, c, encoding.q, steps);
  EXPECT_LT(distance(back.method.G, given.method.G), 1e-7);
  expectSound(back.method);
}

}  // namespace
}  // namespace peerstab::testing
