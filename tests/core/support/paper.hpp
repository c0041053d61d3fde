// The four methods of B. A. Schmitt, arXiv:1506.05738, with its misprints corrected, and textbook methods.
#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "method/method.hpp"
#include "method/weights.hpp"

namespace peerstab::testing {

/// From "1, -1/2; *, 0.25 + 2*sqrt(3)": rows end at semicolons, and `*` mirrors the upper triangle.
inline Matrix matrixOf(const std::string& text) {
  const auto split = [](const std::string& whole, char separator) {
    std::vector<std::string> parts;
    std::istringstream stream(whole);
    for (std::string part; std::getline(stream >> std::ws, part, separator);) parts.push_back(part);
    return parts;
  };
  const std::vector<std::string> rows = split(text, ';');
  Matrix X(rows.size(), split(rows.at(0), ',').size());
  for (Index i = 0; i < X.rows(); ++i) {
    const std::vector<std::string> row = split(rows[i], ',');
    for (Index j = 0; j < X.cols(); ++j)
      X(i, j) = row.at(j) == "*" ? X(j, i) : parseNumber(row.at(j)).value();
  }
  return X;
}

inline Vector columnOf(const std::string& text) { return matrixOf(text).transpose(); }

/// A = 0 and no nodes.
inline Method methodOf(const Matrix& G, const Matrix& B) {
  return {std::nullopt, G, B, zeros(G.rows(), G.rows())};
}

struct WeightedMethod {
  Method method;
  Weights weights;
};

/// Rank 3.
inline WeightedMethod singlyImplicit3() {
  const Matrix G = matrixOf(
      "2/5, 0, 0;"
      "207/500 + 3/100*sqrt(65), 2/5, 0;"
      "-3672/30625 + 72/1225*sqrt(65), -468/1225 + 36/245*sqrt(65), 2/5");
  const Matrix B = matrixOf(
      "817/1960 - 9/392*sqrt(65), 369/784 + 675/10192*sqrt(65), 9/80 - 9/208*sqrt(65);"
      "1371/6125 - 39/4900*sqrt(65), 4001/3920 - 1917/50960*sqrt(65), -489/2000 + 237/5200*sqrt(65);"
      "55737/245000 - 117/9800*sqrt(65), 13869/19600 - 12393/254800*sqrt(65), 649/10000 + 63/1040*sqrt(65)");
  const Matrix Z = matrixOf(
      "3389263/768320 + 3518461/6914880*sqrt(65), -902677/460992 - 577413/1997632*sqrt(65), 265/672 + "
      "1415/26208*sqrt(65);"
      "*, 18279351/7990528 + 1358121/7990528*sqrt(65), -34595/69888 - 1215/23296*sqrt(65);"
      "*, *, 2825/9984 + 725/29952*sqrt(65)");
  const Matrix W = matrixOf(
      "1163/10976 - 767/98784*sqrt(65), 7585/32928 - 1647/142688*sqrt(65), -1/21 + 29/6552*sqrt(65);"
      "*, 422145/570752 + 4383/570752*sqrt(65), -7219/34944 - 15/11648*sqrt(65);"
      "*, *, 1009/4992 + 253/14976*sqrt(65)");
  return {{columnOf("-1, 25/12 - 1/4*sqrt(65), 1"), G, B, zeros(3, 3)}, {Z, W}};
}

/// The decimals as printed: the weights are not quite symmetric, and the method is not A-stable.
/// methodFromNodes(*method.c, method.G) is, with a certificate of rank 6.
inline WeightedMethod singlyImplicit4() {
  const Matrix G = matrixOf(
      "0.5544770574, 0, 0, 0;"
      "1.249724440, 0.5544770574, 0, 0;"
      "0.5816903621, -0.1016593761, 0.5544770574, 0;"
      "1.591284531, 0.2616450399, -0.1745521833, 0.5544770574");
  const Matrix B = matrixOf(
      "-0.1517881356, -0.191898050, 1.405289413, -0.061603226;"
      "0.423976329, 0.56245777, 0.163462193, -0.14989630;"
      "-0.2974468417, -0.421468111, 1.615228204, 0.1036867507;"
      "0.765740036, 0.28293134, -0.26943806, 0.22076669");
  const Matrix Z = matrixOf(
      "24.93687174, 36.60191888, -41.10301520, -17.14663842;"
      "36.6019187, 104.2243208, -93.94463411, -50.66305601;"
      "-41.1030151, -93.94463413, 92.65849294, 44.55523962;"
      "-17.14663839, -50.66305601, 44.55523963, 24.93746522");
  const Matrix W = matrixOf(
      "5.826768721, 17.59843465, -15.32737112, -9.04101951;"
      "17.59843495, 58.3547424, -47.28760605, -30.6386801;"
      "-15.32737123, -47.2876058, 41.36332459, 24.3072443;"
      "-9.04101962, -30.63867973, 24.30724431, 16.23315933");
  return {{columnOf("-0.889874593986289, 0.522100340305431, -0.297184898847891, 1"), G, B, zeros(4, 4)},
          {Z, W}};
}

/// Rank 3, with one kernel vector more than its order forces.
inline WeightedMethod parallel3() {
  const Matrix G = diagonalMatrix(columnOf("2/5, 20/29, 5/11"));
  const Matrix B = matrixOf(
      "1/5, -1/5, 1;"
      "-1/29, 37/29, -7/29;"
      "-5/22, 7/22, 10/11");
  const Matrix Z = matrixOf(
      "25/4, 145/24, -55/4;"
      "*, 841/80, -319/20;"
      "*, *, 484/15");
  const Matrix W = ratio(1, 12) * matrixOf(
                                      "37, 59, -91;"
                                      "*, 137, -167;"
                                      "*, *, 236");
  return {{columnOf("0, 2, 1"), G, B, zeros(3, 3)}, {Z, W}};
}

/// Rank 6.
inline WeightedMethod parallel4() {
  const Matrix G = diagonalMatrix(columnOf("2/5, 16/25, 24/25, 6/5"));
  const Matrix B = matrixOf(
      "-2/15, 25/21, 0, -2/35;"
      "-31/525, 4/21, 52/35, -108/175;"
      "31/25, -138/35, 6, -402/175;"
      "116/35, -135/14, 165/14, -156/35");
  const Matrix Z = matrixOf(
      "1299365/63504, -329675/9072, 19656575/762048, -221965/27216;"
      "*, 2551515625/32514048, -456171875/6967296, 66676975/3048192;"
      "*, *, 530265625/8128512, -719075/31104;"
      "*, *, *, 1615015/190512");
  const Matrix W = matrixOf(
      "743437/79380, -3233059/127008, 1101553/42336, -530603/52920;"
      "*, 4662305/63504, -93605/1176, 433471/14112;"
      "*, *, 1967785/21168, -509231/14112;"
      "*, *, *, 93346/6615");
  return {{columnOf("-1, -2/5, 2/5, 1"), G, B, zeros(4, 4)}, {Z, W}};
}

/// G = g0·I + (2/5)·diag(c): parallel4 at g0 = 4/5, and A-stable from 0.5475534 to 1.2607550.
inline Method parallelFamily(const Number& g0) {
  const Vector c = columnOf("-1, -2/5, 2/5, 1");
  return methodFromNodes(c, g0 * identity(4) + ratio(2, 5) * diagonalMatrix(c));
}

/// A-stable for θ ≥ 1/2.
inline Method thetaMethod(const Number& theta) {
  return {columnOf("1"), theta * identity(1), identity(1), (1 - theta) * identity(1)};
}

inline Method explicitEuler() { return thetaMethod(0); }
inline WeightedMethod implicitEuler() { return {thetaMethod(1), {identity(1), identity(1)}}; }

/// Its test matrix vanishes.
inline WeightedMethod trapezoidalRule() { return {thetaMethod(ratio(1, 2)), {identity(1), identity(1)}}; }

/// Two steps of BDF2 with half the step size as one peer step: A-stable, of order 2.
inline Method doubledBdf2() {
  return {columnOf("1/2, 1"), matrixOf("1/3, 0; 4/9, 1/3"), matrixOf("-1/3, 4/3; -4/9, 13/9"), zeros(2, 2)};
}

/// Z ≻ 0, W ⪰ 0 and 𝕄 ⪰ 0, yet M(z) has the eigenvalue 2: only the side condition fails.
inline WeightedMethod singularCounterexample() {
  return {methodOf(matrixOf("1, 0; 0, 0"), matrixOf("1, 0; -1, 2")), {identity(2), matrixOf("1, 0; 0, 0")}};
}

/// The paper's methods with exact weights.
inline std::vector<WeightedMethod> exactPaperMethods() {
  return {singlyImplicit3(), parallel3(), parallel4()};
}

}  // namespace peerstab::testing
