#include "../design/design.hpp"

#include <algorithm>
#include <cmath>

#include "../design/describe.hpp"
#include "../read/read.hpp"
#include "api.hpp"
#include "respond.hpp"

namespace peerstab::api {
namespace {

DesignKind designKindFrom(const json::value& value) {
  for (const DesignKind kind : designKinds) {
    if (value.is_string() && value.get_string() == nameOf(kind)) return kind;
  }
  throw InputError("the kind must be parallel, singly-implicit or diagonally-implicit");
}

double designNumberFrom(const json::value& value, const std::string& name) {
  if (!value.is_number()) throw InputError("the " + name + " must be a number");
  return value.to_number<double>();
}

long long designIntegerFrom(const json::value& value, const std::string& name, long long low,
                            long long high) {
  const double x = designNumberFrom(value, name);
  if (x != std::floor(x) || x < static_cast<double>(low) || x > static_cast<double>(high)) {
    throw InputError("the " + name + " must be a whole number from " + std::to_string(low) + " to " +
                     std::to_string(high));
  }
  return static_cast<long long>(x);
}

Definition fixedNodesFrom(const json::value& value) {
  if (!value.is_string()) throw InputError("the nodes must be text, such as \"0, 1/2, 1\"");
  const std::string list(value.get_string());
  const std::string opening = "c = [";
  Definition c;
  try {
    c = readDefinitions(opening + list + "]").at("c");
  } catch (const InputError& error) {
    const int shift = error.line() == 1 ? static_cast<int>(opening.size()) : 0;
    throw InputError("in the nodes: " + std::string(error.what()), error.line(),
                     std::max(error.column() - shift, 1), error.length());
  }
  if (c.value.rows() != 1 && c.value.cols() != 1)
    throw InputError("the nodes must be one list, such as \"0, 1/2, 1\"");
  return c;
}

Rational designStepRatioFrom(const json::value& value) {
  std::optional<Rational> ratio;
  if (value.is_string()) ratio = parseRational(std::string(value.get_string()));
  if (!ratio) throw InputError("the step ratio must be text with one number, such as \"1.5\" or \"4/3\"");
  return *ratio;
}

DesignRequest designRequestFrom(const json::value& value, const std::optional<Definition>& nodes) {
  DesignRequest request{.kind = designKindFrom(member(value, "kind"))};
  if (nodes) request.nodes = Vector(nodes->value.reshaped());
  if (request.nodes && !optionalMember(value, "stages")) {
    request.stages = static_cast<int>(request.nodes->size());
  } else {
    request.stages = static_cast<int>(designIntegerFrom(member(value, "stages"), "number of stages", 1, 8));
  }
  if (const json::value* seed = optionalMember(value, "seed")) {
    request.seed = static_cast<std::uint32_t>(designIntegerFrom(*seed, "seed", 0, 4294967295));
  }
  if (const json::value* effort = optionalMember(value, "effort")) {
    request.effort = designNumberFrom(*effort, "effort");
  }
  if (const json::value* ratio = optionalMember(value, "stepRatio")) {
    request.stepRatio = designStepRatioFrom(*ratio);
  }
  return request;
}

json::value designProgressJson(const DesignProgress& progress) {
  constexpr std::array phases{"search", "round", "certify"};
  return json::object{{"kind", "progress"},
                      {"phase", phases.at(static_cast<std::size_t>(progress.phase))},
                      {"message", progress.message},
                      {"fraction", progress.fraction}};
}

json::value designJson(const DesignRequest& request, const Design& result) {
  const DesignFigures& figures = result.figures;
  json::value certificate;
  if (result.certificate) {
    certificate = json::object{{"depth", result.certificate->depth()},
                               {"rank", result.certificate->factorisation().rank}};
  }
  return json::object{
      {"text", designText(request, result)},
      {"command", designCommand(request)},
      {"method", methodJson(result.method)},
      {"certificate", certificate},
      {"stepRatio", stepRatioText(result.stepRatio)},
      {"figures", json::object{{"damping", figures.damping},
                               {"errorConstant", figures.errorConstant},
                               {"stageError", figures.stageError},
                               {"largestCoefficient", figures.largestCoefficient},
                               {"nodeGap", figures.nodeGap ? json::value(*figures.nodeGap) : json::value()}}},
      {"notes", stringsJson(result.notes)},
      {"evaluations", result.evaluations}};
}

}  // namespace

std::string design(const std::string& request, const Listener& listener) {
  return respond([&] {
    const json::value fields = parseObject(request);
    std::optional<Definition> nodes;
    if (const json::value* list = optionalMember(fields, "nodes")) nodes = fixedNodesFrom(*list);
    const DesignRequest parsed = designRequestFrom(fields, nodes);
    Design result = designMethod(parsed, [&listener](const DesignProgress& progress) {
      if (listener) listener(toText(designProgressJson(progress)));
    });
    if (nodes && !isZero(nodes->lastPlaces)) {
      result.notes.emplace_back(
          "Some nodes are rounded values. The method and its proof are for the fractions in c.");
    }
    return designJson(parsed, result);
  });
}

}  // namespace peerstab::api
