#include "construct/fit.hpp"
#include "construct/nearby.hpp"
#include "construct/newton_basis.hpp"
#include "construct/spectrum.hpp"
#include "construct/three_stage.hpp"
#include "exact/linear.hpp"
#include "method/maps.hpp"
#include "method/nodes.hpp"
#include "support.hpp"

namespace peerstab::testing {
namespace {

using namespace construct;

TEST(VandermondeFactors, AreTriangularFactorsAndTheirInverses) {
  Random random(1);
  for (Index s = 1; s <= 7; ++s) {
    const Vector c = random.distinctNodes(s);
    const VandermondeFactors V = vandermondeFactors(c);
    EXPECT_TRUE(isLowerTriangular(V.L) && isLowerTriangular(V.U.transpose()));
    EXPECT_EQ(multiply(V.L, V.U), vandermonde(c));
    EXPECT_EQ(V.inverseL, inverse(V.L));
    EXPECT_EQ(V.inverseU, inverse(V.U));
    const Matrix E = newtonDifferentiation(c);
    EXPECT_EQ(multiply(V.L, E), multiply(differentiation(c), V.L));
    EXPECT_EQ(Vector(nodeOffsets(E).head(s - 1)), shifted(c.head(s - 1), -c(0)));
  }
}

TEST(VandermondeFactors, AreThePapersOnceCorrected) {
  const Vector c = columnOf("2, 3, 7, 11");
  EXPECT_EQ(vandermondeFactors(c).inverseU,
            matrixOf("1, -2, 6, -42; 0, 1, -5, 41; 0, 0, 1, -12; 0, 0, 0, 1"));
  EXPECT_EQ(newtonDifferentiation(c), matrixOf("0, 1, -1, 5; 0, 0, 2, -9; 0, 0, 0, 3; 0, 0, 0, 0"));
}

TEST(Sylvester, CountsDistinctEigenvaluesAndSeesComplexOnes) {
  const SylvesterTest repeated = sylvesterTest(matrixOf("2, 1, 0; 0, 2, 0; 0, 0, -1"));
  EXPECT_TRUE(repeated.allReal);
  EXPECT_EQ(repeated.distinct, 2);
  EXPECT_EQ(repeated.hankel, matrixOf("3, 3, 9; 3, 9, 15; 9, 15, 33"));
  EXPECT_FALSE(sylvesterTest(matrixOf("1, 1e-30; -1e-30, 1")).allReal);
}

TEST(RealRoots, AreExactWhereTheyLieInTheField) {
  const Polynomial line({-2, 7});
  const RealRoots split = realRoots(line * line * Polynomial({-2, 0, 1}) * Polynomial({-1, -1, 1}));
  EXPECT_TRUE(split.exact);
  EXPECT_EQ(split.values, columnOf("-sqrt(2), 1/2 - 1/2*sqrt(5), 2/7, sqrt(2), 1/2 + 1/2*sqrt(5)"));
  const Polynomial cubic({1, -3, 0, 1});
  const RealRoots others = realRoots(cubic);
  EXPECT_FALSE(others.exact);
  for (Index i = 0; i < 3; ++i) EXPECT_LT(toDouble(abs(cubic(others.values(i)))), 1e-60);
}

Matrix withTriangularForm(Random& random, const Vector& diagonal) {
  const Index s = diagonal.size();
  Matrix U = random.matrix(s, s).triangularView<Eigen::StrictlyUpper>();
  Matrix L = random.matrix(s, s).triangularView<Eigen::StrictlyLower>();
  U = U / Number(4) + identity(s);
  return multiply(multiply(U, L + diagonalMatrix(diagonal)), inverse(U));
}

TEST(TriangularForm, IsExactForDistinctRepeatedAndDerogatoryEigenvalues) {
  Random random(2);
  std::vector<Matrix> matrices{identity(3), matrixOf("1, 0, 1; 0, 1, 1; 0, 0, 2"), matrixOf("0, 1; 1, 1")};
  for (const char* diagonal : {"3", "1, 2, 3", "2, 2, 2, 2", "1, 5/2, 1, 5/2, -3"}) {
    matrices.push_back(withTriangularForm(random, columnOf(diagonal)));
  }
  for (const Matrix& X : matrices) {
    Derivation steps;
    const auto [U, L] = triangularForm(X, 0, steps);
    EXPECT_TRUE(isLowerTriangular(L) && isLowerTriangular(U.transpose()));
    EXPECT_EQ(multiply(multiply(U, L), inverse(U)), X);
  }
  EXPECT_REFUSAL(triangularForm(matrixOf("2, 1; 0, 2"), 0, steps), "no triangular canonical form");
  EXPECT_REFUSAL(triangularForm(matrixOf("0, 1; -1, 0"), 0, steps), "not real");
}

TEST(TriangularForm, JoinsEigenvaluesThatRoundingSplit) {
  Random random(3);
  const Matrix X = roundedToPlaces(withTriangularForm(random, columnOf("2, 2, 2, 2, 2")), 10);
  Derivation steps;
  const auto [U, L] = triangularForm(X, 1e-7, steps);
  EXPECT_LT(distance(L.diagonal(), columnOf("2, 2, 2, 2, 2")), 1e-9);
  EXPECT_LT(distance(multiply(multiply(U, L), inverse(U)), X), 1e-9);
  EXPECT_NE(steps.approximation(), "");
}

TEST(Decode, ReproducesEveryMatrixOfTheThreeStageExample) {
  Derivation steps;
  const Construction result = singlyImplicitFamily(ratio(5, 2), ratio(3, 2), -1, {}, steps);
  EXPECT_EQ(steps.approximation(), "");
  EXPECT_EQ(steps["kappa"](0), ratio(174, 175));
  EXPECT_EQ(steps["Echeck"], compactSinglyImplicit3().E);
  EXPECT_EQ(steps["Hcheck"],
            matrixOf("1, 3/4, 12/140*sqrt(35) - 15/140*sqrt(91);"
                     "-3/4, 11/8, 96/280*sqrt(35) - 15/280*sqrt(91);"
                     "12/140*sqrt(35) + 15/140*sqrt(91), -96/280*sqrt(35) - 15/280*sqrt(91), 41/8"));
  EXPECT_EQ(steps["LH"], matrixOf("5/2, 0, 0; -81/40 - 9/40*sqrt(65), 5/2, 0;"
                                  "108/70 + 27/70*sqrt(65), -153/28 + 9/28*sqrt(65), 5/2"));
  EXPECT_EQ(steps["UH"], matrixOf("1, 11/6 - 1/6*sqrt(65), 11/36 - 1/36*sqrt(65); 0, 2/3, 7/18;"
                                  "0, 0, 1/18*sqrt(35)"));
  EXPECT_EQ(result.method.c.value()(1), -1 + (259 - 21 * Number::sqrt(65)) / 84);
  EXPECT_EQ(steps["Zhat"],
            matrixOf("129447/345744 + 7757/345744*sqrt(65), 124345/749112 - 9465/749112*sqrt(65),"
                     "-3315/91728 - 41/91728*sqrt(65);"
                     "*, 760215/1997632 - 18615/1997632*sqrt(65), -3665/122304 + 561/122304*sqrt(65);"
                     "*, *, 339/7488 + 29/7488*sqrt(65)"));
  EXPECT_EQ(steps["What"],
            matrixOf("76249/76832 + 63211/691488*sqrt(65), -33793/115248 - 33073/499408*sqrt(65),"
                     "541/4704 + 2945/183456*sqrt(65);"
                     "*, 1887495/3995264 + 90585/3995264*sqrt(65), -16225/244608 - 661/81536*sqrt(65);"
                     "*, *, 121/4992 + 37/14976*sqrt(65)"));
  const Matrix l = matrixOf("13/98 + 9/98*sqrt(65), -111/98 - 9/98*sqrt(65), 1");
  const Number kappa = (841 + 87 * Number::sqrt(65)) / 49920;
  EXPECT_EQ(steps["What"], Matrix(psi(steps["E"], steps["Zhat"]) + kappa * multiply(l.transpose(), l)));

  const WeightedMethod paper = singlyImplicit3();
  EXPECT_EQ(result.method.G, paper.method.G);
  EXPECT_EQ(result.method.B, paper.method.B);
  EXPECT_EQ(result.certificate.weights().Z, paper.weights.Z);
  EXPECT_EQ(result.certificate.weights().W, paper.weights.W);
}

TEST(Decode, ReproducesTheFourStageExampleFromTenDigits) {
  const Matrix E = matrixOf(
      "0, 1.828746674, -2.100327482, -0.0374802335; 0, 0, 1.159613679, 0.0397218240;"
      "0, 0, 0, 1.105306335; 0, 0, 0, 0");
  Derivation steps;
  const Matrix X = fromSlack(E, matrixOf("1.124278133, -0.2749000029; *, 0.3724460117"),
                             columnOf("-0.845690710, -0.7361686650"), steps);
  const Vector c = columnOf("-0.889874593986289, 0.522100340305431, -0.297184898847891, 1");
  const Construction result = decode({E, X, zeros(4, 4), 1e-6}, {c(0), c(3), std::nullopt}, steps);

  EXPECT_LT(distance(steps["Hcheck"], matrixOf("1, 0.9143733374, -0.8734437698, 0.0868490964;"
                                               "-0.9143733376, 1.557385735, -0.5451184012, 0.6055094088;"
                                               "1.226883712, -1.704732078, 2.767561341, 0.2225164874;"
                                               "0.1243293293, 0.5657875861, -0.8827898483, 1.889057453")),
            1e-7);
  EXPECT_LT(distance(steps["LH"], matrixOf("1.803501131, 0, 0, 0; -2.878857141, 1.803501131, 0, 0;"
                                           "1.236357981, -0.9614900034, 1.803501131, 0;"
                                           "0.048570432, 0.128230559, -0.235314677, 1.803501131")),
            1e-6);
  EXPECT_LT(distance(steps["UH"], matrixOf("1, 0.1516606939, -0.3187173423, 0.5591253567;"
                                           "0, 0.5468226337, 0.4769330471, 1.445134755;"
                                           "0, 0, 0.9431116674, 1.253027500; 0, 0, 0, 2.559774554")),
            1e-6);
  EXPECT_LT(distance(steps["Eprime"], matrixOf("0, 1, -1.411974971, 0.836862714; 0, 0, 2, 0.226595572;"
                                               "0, 0, 0, 3; 0, 0, 0, 0")),
            1e-6);
  EXPECT_LT(distance(steps["E"], matrixOf("-2.924587038, -2.026103023, 4.236386571, 0.714303489;"
                                          "0.2475622961, -0.163685467, -1.071270925, 0.9873940939;"
                                          "-0.6719696591, 1.390690288, -0.3042527174, -0.4144679131;"
                                          "-0.391968580, -4.434411911, 1.433855269, 3.392525220")),
            1e-6);
  const WeightedMethod paper = singlyImplicit4();
  EXPECT_LT(distance(result.method.c.value(), c), 1e-7);
  EXPECT_LT(distance(result.method.G, paper.method.G), 1e-7);
  EXPECT_LT(distance(result.method.B, paper.method.B), 1e-6);
  EXPECT_LT(distance(result.certificate.weights().Z, paper.weights.Z), 1e-4);
  EXPECT_LT(distance(result.certificate.weights().W, paper.weights.W), 1e-4);
  EXPECT_EQ(shapeOf(result.method), Shape::SinglyImplicit);
  EXPECT_EQ(result.certificate.factorisation().rank, 6);
  EXPECT_NE(steps.approximation(), "");
  expectSound(result.method);
}

TEST(Decode, MovesARoundedMethodWithoutSlackToTheStableSide) {
  for (const int places : {8, 9, 10, 11, 12, 16, 30}) {
    Derivation steps;
    const Construction result = decode(printed(compactSinglyImplicit3(), places), {}, steps);
    EXPECT_LT(distance(result.method.G, singlyImplicit3().method.G), 1e-6) << places;
    EXPECT_EQ(shapeOf(result.method), Shape::SinglyImplicit);
    expectSound(result.method);
  }
}

TEST(Decode, InvertsEncodeExactlyAndFromTenPlaces) {
  const std::vector<Method> methods{
      implicitEuler().method, doubledBdf2(), parallel3().method, parallel4().method,
      methodFromNodes(columnOf("0, 1/2, 1"), matrixOf("1/2, 0, 0; 1/4, 2/5, 0; 1/4, 1/3, 1/2"))};
  for (const Method& method : methods) {
    SCOPED_TRACE(::testing::Message() << method.G);
    Derivation steps;
    const CompactForm form = encode(certifyBySearch(method, std::nullopt, 1, steps), steps).form;
    const Vector& c = method.c.value();
    const DecodeOptions options{c(0), c(c.size() - 1), inverse(method.G).diagonal()};
    for (const CompactForm& input : {form, printed(form, 10)}) {
      const Method back = decode(input, options, steps).method;
      EXPECT_EQ(back.c.value(), c);
      EXPECT_EQ(back.G, method.G);
    }
  }
}

TEST(Decode, ChoosesTheSameOrderOfEigenvaluesForAnyDigits) {
  for (const WeightedMethod& paper : {parallel3(), parallel4()}) {
    Derivation steps;
    const CompactForm form = encode(certify(paper.method, paper.weights, steps), steps).form;
    const DecodeOptions ends{paper.method.c.value()(0), 1, std::nullopt};
    EXPECT_EQ(decode(form, ends, steps).method.G, paper.method.G);
    for (const int places : {9, 10, 12, 16}) {
      EXPECT_EQ(decode(printed(form, places), ends, steps).method.G, paper.method.G) << places;
    }
  }
}

TEST(Decode, GoesOnInFloatingPointWithEigenvaluesOutsideTheField) {
  const CompactForm form{matrixOf("0, 1/2, -5/2; 0, 0, 1/2; 0, 0, 0"), diagonalMatrix(columnOf("0, 0, -2")),
                         zeros(3, 3)};
  Derivation steps;
  const Construction result = decode(form, {}, steps);
  EXPECT_NE(steps.approximation().find("outside the exact field"), std::string::npos);
  EXPECT_EQ(shapeOf(result.method), Shape::DiagonallyImplicit);
  const Polynomial p = characteristicPolynomial(steps["Hcheck"]);
  for (Index i = 0; i < 3; ++i) EXPECT_LT(toDouble(abs(p(1 / result.method.G(i, i)))), 1e-5);
  expectSound(result.method);
}

TEST(Decode, NamesTheStepThatFails) {
  const CompactForm good = compactSinglyImplicit3();
  const Matrix O = zeros(3, 3);
  EXPECT_REFUSAL(decode({identity(3), O, O}, {}, steps),
                 "Step 1, the Z-free solution: Echeck must be strictly");
  EXPECT_REFUSAL(decode({O, O, O}, {}, steps), "(1, 2) of Echeck");
  EXPECT_REFUSAL(decode({good.E, Number(-9) * good.X, O}, {}, steps), "Step 1, the Z-free solution: Wcheck");
  EXPECT_REFUSAL(decode({good.E, -identity(3), O}, {}, steps), "slack P(X) is not");
  EXPECT_REFUSAL(decode({good.E, good.X, identity(3)}, {}, steps), "M12 does not fit");
  EXPECT_REFUSAL(decode({nordsieckDifferentiation(3), O, O}, {}, steps), "Step 2");
  EXPECT_REFUSAL(decode({nordsieckDifferentiation(3), O, O, 1e-7}, {}, steps), "Step 2");
  EXPECT_REFUSAL(decode(good, {1, 1, std::nullopt}, steps), "Step 4, the nodes: the nodes must be distinct");

  // Real eigenvalues, but four stages have a side condition.
  const CompactForm noNodes{matrixOf("0, 1, -1, 3; 0, 0, 1/2, -7/2; 0, 0, 0, 1; 0, 0, 0, 0"),
                            diagonalMatrix(columnOf("0, 0, 0, -1")), zeros(4, 4)};
  EXPECT_REFUSAL(decode(noNodes, {}, steps), "Step 4, the nodes: Eprime belongs to no nodes");
}

TEST(SinglyImplicitFamily, MapAgreesWithTheConstruction) {
  const ParameterMap map = singlyImplicitMap();
  int admissible = 0;
  for (size_t j = 1; j < map.y.values.size(); j += 4) {
    for (size_t i = 0; i < map.x.values.size(); i += 3) {
      const Number& eta = map.x.values[i];
      const Number& e12 = map.y.values[j];
      const int cell = map.cells[j][i];
      if (cell != 0) {
        EXPECT_REFUSAL(singlyImplicitFamily(eta, e12, -1, {}, steps),
                       cell == 4 ? "Wcheck = Ψ(I) - X is not positive definite" : map.conditions[cell - 1]);
        continue;
      }
      Derivation steps;
      const Method method = singlyImplicitFamily(eta, e12, ++admissible % 2 * 2 - 1, {}, steps).method;
      EXPECT_EQ(shapeOf(method), Shape::SinglyImplicit);
      EXPECT_LT(toDouble(abs(method.G(0, 0) * eta - 1)), 1e-7);
      expectSound(method);
    }
  }
  EXPECT_GE(admissible, 8);
}

TEST(SinglyImplicitFamily, TakesParametersWhoseRootsLeaveTheField) {
  Derivation steps;
  const Number eta = ratio(23456789, 10000000);
  const Method method = singlyImplicitFamily(eta, ratio(14142135, 10000001), -1, {}, steps).method;
  EXPECT_NE(steps.approximation(), "");
  EXPECT_LT(toDouble(abs(method.G(2, 2) * eta - 1)), 1e-7);
  expectSound(method);
}

}  // namespace
}  // namespace peerstab::testing
