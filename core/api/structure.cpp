#include "../explain/structure.hpp"

#include <Eigen/Eigenvalues>

#include "../text/input_error.hpp"
#include "../verify/test_matrix.hpp"
#include "api.hpp"
#include "respond.hpp"

namespace peerstab::api {
namespace {

constexpr double structureSeconds = 120;

const char* nameOfForm(Form form) {
  if (form == Form::Original) return "original";
  return form == Form::Transformed ? "transformed" : "nordsieck";
}

std::string monomialText(const std::string& variable, int degree) {
  if (degree < 2) return degree == 0 ? "1" : variable;
  const char* const superscripts[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text = variable;
  for (const char digit : std::to_string(degree)) text += superscripts[digit - '0'];
  return text;
}

std::string explanationOf(const KernelVector& vector) {
  const int degree = vector.degree.value_or(0);
  switch (vector.origin) {
    case KernelVector::Origin::Order:
      return "The samples of " + monomialText("t", degree) + " at the nodes of all steps, which " +
             (degree == 0 ? "B1 = 1" : "order " + std::to_string(2 * degree)) + " forces into the kernel.";
    case KernelVector::Origin::Series:
      if (degree == 0)
        return "The solution for z = 0, with the eigenvalue 1, which is neither damped nor amplified.";
      return "The coefficient of " + monomialText("z", degree) +
             " in the principal eigenvector, forced into the kernel because |λ(iy)| equals 1 up to and "
             "including the term in " +
             monomialText("y", 2 * degree) + ".";
    case KernelVector::Origin::KernelOfG:
      return "It belongs to the kernel of G: its steps start from zero, and their slopes never enter the "
             "method.";
    case KernelVector::Origin::Unimodular:
      return "It belongs to an eigenvalue of B of modulus 1 that is not the simple principal one, so at z = "
             "0 "
             "it is neither damped nor amplified.";
    case KernelVector::Origin::Forgotten:
      return "It lies among the old values that the next step does not use, and W does not measure it.";
    case KernelVector::Origin::Infinity:
      return "It belongs to z = ∞: its steps solve the test equation there, and W measures no damping on "
             "them.";
    case KernelVector::Origin::Unexplained:
      break;
  }
  return "Nothing at z = 0 or z = ∞ accounts for it, so it may belong to these weights alone.";
}

json::value kernelVectorJson(const KernelVector& vector, const Vector& entries) {
  const char* origin = "extra";
  if (vector.origin == KernelVector::Origin::Order) origin = "order";
  if (vector.origin == KernelVector::Origin::Series) origin = "series";
  json::object result;
  result["entries"] = vectorJson(entries);
  result["origin"] = origin;
  result["degree"] = vector.degree ? json::value(*vector.degree) : json::value();
  result["explanation"] = explanationOf(vector);
  return result;
}

/// Empty where the matrix or its eigenvalues exceed the range of a double.
json::array roundedEigenvalues(const Matrix& M) {
  json::array result;
  const Eigen::MatrixXd rounded = toDoubles(M);
  if (!rounded.allFinite()) return result;
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(rounded, Eigen::EigenvaluesOnly);
  if (solver.info() != Eigen::Success || !solver.eigenvalues().allFinite()) return result;
  for (const double eigenvalue : solver.eigenvalues()) result.emplace_back(eigenvalue);
  return result;
}

json::value formViewJson(const FormView& view, const std::vector<KernelVector>& basis) {
  json::array kernel;
  for (Index j = 0; j < view.kernel.cols(); ++j)
    kernel.push_back(kernelVectorJson(basis[j], view.kernel.col(j)));
  json::object result;
  result["form"] = nameOfForm(view.form);
  result["matrix"] = matrixJson(view.matrix);
  result["weights"] = nullptr;
  if (view.weights) {
    result["weights"] = json::object{{"Z", matrixJson(view.weights->Z)}, {"W", matrixJson(view.weights->W)}};
  }
  result["zeroBlock"] = view.zeroBlock;
  result["pivots"] = vectorJson(view.pivots);
  result["kernel"] = std::move(kernel);
  result["eigenvalues"] = roundedEigenvalues(view.matrix);
  return result;
}

json::value subspaceJson(const StepSpace& space) {
  json::object result;
  result["free"] = json::array(space.free.begin(), space.free.end());
  result["basis"] = matrixJson(space.basis.transpose());
  return result;
}

json::value rankJson(const std::optional<Index>& rank) { return rank ? json::value(*rank) : json::value(); }

}  // namespace

std::string structure(const std::string& request) {
  return respond([&]() -> json::value {
    const TimeLimit limit(structureSeconds);
    const json::value parsed = parseObject(request);
    const Method method = methodFrom(member(parsed, "method"));
    const Weights weights = weightsFrom(member(parsed, "weights"));
    if (depthOf(method, weights) == 0) {
      throw InputError("the size of the weights is not a multiple of the number of stages");
    }
    if (!isSymmetric(weights.Z) || !isSymmetric(weights.W)) throw InputError("the weights are not symmetric");

    const json::value* restricted = optionalMember(parsed, "restricted");
    const Structure found = structureOf(
        method, weights, restricted != nullptr && *restricted == true ? Domain::Steps : Domain::Whole);
    json::array forms;
    for (const FormView& view : found.forms) forms.push_back(formViewJson(view, found.kernel.basis));
    json::object result;
    result["stages"] = method.stages();
    result["depth"] = found.depth;
    result["rank"] = rankJson(found.rank);
    result["orderRankBound"] = rankJson(found.kernel.orderRankBound);
    result["seriesRankBound"] = rankJson(found.kernel.seriesRankBound);
    result["subspace"] = found.subspace ? subspaceJson(*found.subspace) : json::value();
    result["forms"] = std::move(forms);
    return result;
  });
}

}  // namespace peerstab::api
