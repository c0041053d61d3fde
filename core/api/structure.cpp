#include "../explain/structure.hpp"

#include <Eigen/Eigenvalues>

#include "../report/names.hpp"
#include "../report/wording.hpp"
#include "../text/input_error.hpp"
#include "../verify/test_matrix.hpp"
#include "api.hpp"
#include "respond.hpp"

namespace peerstab::api {
namespace {

constexpr double structureSeconds = 120;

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
  result["form"] = nameOf(view.form);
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
