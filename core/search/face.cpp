#include "face.hpp"

#include "../exact/linear.hpp"
#include "../exact/polynomial.hpp"

#include "span.hpp"

namespace peerstab::search {
namespace {

/// Where UY = 0 or VY = 0 and W ignores the old steps, the form is -W(new steps), so both vanish. For UY = 0
/// that leaves SᵀUᵀZVY = 0, and for VY = 0 it leaves ZUY = 0. False if either makes Z singular.
bool addStepsFromRest(const Steps& steps, Face& face) {
  const Index n = steps.U.rows();
  const auto extend = [&](const Matrix& T) {
    const Matrix resting = preimage(identity(T.cols()).bottomRows(n), face.ofW);
    Matrix vectors = multiply(resting, nullSpace(multiply(above(T, face.space.constraints), resting)));
    face.ofTest = independentColumns(beside(face.ofTest, vectors));
    face.ofW = independentColumns(beside(face.ofW, vectors.topRows(n)));
    return vectors;
  };
  const Index rankOfU = rank(steps.U);
  for (Index known = -1; known < face.ofW.cols();) {
    known = face.ofW.cols();
    const Matrix images = multiply(steps.V, extend(steps.U));
    if (!face.space.isProper() && rank(beside(steps.U, images)) < rankOfU + rank(images)) return false;
    if (!isZero(multiply(steps.U, extend(steps.V)))) return false;
  }
  return true;
}

/// A step from x with Bx = Ax = 0 forgets x, so the oldest block of 𝕄K = 0 says that x is orthogonal to W·old
/// K. If x lies in the span of old K itself, W ignores it, and the form vanishes there.
void addForgottenValues(const Method& method, Face& face, bool all = false) {
  const Matrix forgotten = nullSpace(above(method.B, method.A));
  if (forgotten.cols() == 0) return;
  const Index s = method.stages();
  const Index n = face.ofW.rows();
  const Matrix oldest = above(zeros(n - s, forgotten.cols()), forgotten);
  const Matrix ignored = all ? oldest : multiply(oldest, preimage(oldest, face.ofTest.bottomRows(n)));
  face.ofW = independentColumns(beside(face.ofW, ignored));
  face.ofTest = independentColumns(beside(face.ofTest, above(zeros(s, ignored.cols()), ignored)));
}

}  // namespace

ForcedKernels::ForcedKernels(Method method, Domain domain) : method_(std::move(method)), domain_(domain) {
  const auto H = tryInverse(method_.G);
  regular_ = H.has_value();
  const bool hasA = !isZero(method_.A);
  if (!addModes(identity(method_.stages()), method_.B)) {
    obstacle_ = "the method is not zero-stable";
  } else if (!regular_ && domain == Domain::Steps) {
    addInfinityOfSingularG();
  } else if (hasA && !addModes(method_.G, -method_.A) && regular_) {
    obstacle_ = "the powers of M(z) at infinity are not bounded";
  }
  if (!obstacle_.empty()) return;
  addBranches(method_);
  // The method that has 1/z in place of z.
  if (H && hasA) addBranches({std::nullopt, *H, -multiply(*H, method_.A), -multiply(*H, method_.B)});
}

/// With w = 1/z, the independent rows P of a step read P(GY + AY') = w·P(Y - BY'). The others, N, say
/// N(Y - BY') = 0 for every z. Together they are a method in w, if they fix Y at w = 0.
void ForcedKernels::addInfinityOfSingularG() {
  const Index s = method_.stages();
  const Matrix slopes = beside(method_.G, method_.A).transpose();
  const Matrix P = rowsOf(identity(s), echelon(slopes).pivotColumns);
  const Matrix N = nullSpace(slopes).transpose();
  const std::optional<Matrix> solver = tryInverse(above(multiply(P, method_.G), N));
  if (!solver) return;
  const Matrix G = multiply(*solver, above(P, zeros(N.rows(), s)));
  const Matrix B = multiply(*solver, above(-multiply(P, method_.A), multiply(N, method_.B)));
  addModes(identity(s), B);
  addBranches({std::nullopt, G, B, -multiply(G, method_.B)});
}

void ForcedKernels::addBranches(const Method& method) {
  for (const int sign : {1, -1}) {
    const Method mirrored{std::nullopt, method.G, method.B * Number(sign), method.A * Number(sign)};
    if (!principalSeries(mirrored, 1)) continue;
    auto contact = contactOf(mirrored);
    if (contact && contact->coefficient.sign() < 0) {
      obstacle_ = "an eigenvalue of M(z) leaves the unit disc on the imaginary axis";
    }
    branches_.push_back({mirrored, sign, std::move(contact)});
  }
}

/// The modes of E·Y_m = F·Y_{m-1} on the unit circle.
bool ForcedKernels::addModes(const Matrix& E, const Matrix& F) {
  // The starting values from which the recursion can go on for ever.
  Matrix lasting = identity(E.rows());
  for (Matrix fewer; (fewer = preimage(F, multiply(E, lasting))).cols() < lasting.cols();) lasting = fewer;
  if (lasting.cols() == 0) return true;
  const Matrix step = solve(multiply(E, lasting), multiply(F, lasting)).value();
  // With no root outside the circle, those on it are the ones that are shared with the reflection.
  const Polynomial p = characteristicPolynomial(step);
  const Polynomial onCircle = gcd(p, reversed(p));
  if (onCircle.degree() < 1) return true;
  const Matrix invariant = nullSpace(squareFreePart(onCircle).at(step));
  modes_.push_back({multiply(lasting, invariant), solve(invariant, multiply(step, invariant)).value()});
  return invariant.cols() == onCircle.degree();
}

std::optional<Face> ForcedKernels::at(int depth) const {
  const Index s = method_.stages();
  const Index size = (depth + 1) * s;
  Face face{Matrix(size, 0), Matrix(size - s, 0), stepSpace(method_, depth, domain_)};
  if (!regular_ && !addStepsFromRest(stackedSteps(method_, depth), face)) return std::nullopt;
  for (const Branch& branch : branches_) {
    // A branch that stays on the circle lies in the kernel as a whole.
    const int count = branch.contact ? branch.contact->k : static_cast<int>(size) + 2;
    Matrix vectors = principalVectors(principalSeries(branch.method, count).value(), depth, count);
    for (Index step = 1; step <= depth; step += 2) vectors.middleRows(step * s, s) *= Number(branch.sign);
    face.ofTest = beside(face.ofTest, vectors);
  }
  for (const Modes& modes : modes_) {
    Matrix vectors = modes.basis;
    while (vectors.rows() < size) vectors = above(multiply(vectors.topRows(s), modes.step), vectors);
    face.ofTest = beside(face.ofTest, vectors);
  }
  if (face.space.isProper())
    face.ofTest = multiply(face.ofTest, nullSpace(multiply(face.space.constraints, face.ofTest)));
  face.ofTest = independentColumns(face.ofTest);
  addForgottenValues(method_, face);
  // Each value that W ignores is a state of rest for further steps.
  for (Index known = 0; face.space.isProper() && known < face.ofW.cols();) {
    known = face.ofW.cols();
    if (!addStepsFromRest(stackedSteps(method_, depth), face)) return std::nullopt;
    addForgottenValues(method_, face);
  }
  return face;
}

std::optional<Face> ForcedKernels::withoutForgottenValues() const {
  std::optional<Face> face = at(1);
  if (!face) return std::nullopt;
  const Index forced = face->ofW.cols();
  addForgottenValues(method_, *face, true);
  return face->ofW.cols() > forced && addStepsFromRest(stackedSteps(method_, 1), *face) ? face : std::nullopt;
}

}  // namespace peerstab::search
