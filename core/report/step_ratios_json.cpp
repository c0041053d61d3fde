#include "step_ratios_json.hpp"

#include "../text/decimal.hpp"

namespace peerstab {
namespace {

json::value ratiosJson(const std::vector<Rational>& ratios) {
  return vectorJson(vectorOf({ratios.begin(), ratios.end()}));
}

json::object stepProofsJson(const StepProofs& proofs) {
  json::object result;
  result["norm"] = nullptr;
  if (proofs.norm) {
    json::object& norm = result["norm"].emplace_object();
    norm["P"] = matrixJson(proofs.norm->P);
    norm["breaks"] = ratiosJson(proofs.norm->breaks);
  }
  result["sequence"] = proofs.sequence.empty() ? json::value() : ratiosJson(proofs.sequence);
  return result;
}

}  // namespace

json::value stepRatiosJson(const StepFindings& findings) {
  const auto bound = [](const std::optional<Rational>& r) {
    return r ? json::value(toDecimalOrFraction(*r)) : json::value();
  };
  json::object result = stepProofsJson(findings.bounds);
  result["proven"] = bound(findings.bounds.proven);
  result["refuted"] = bound(findings.bounds.refuted);
  result["source"] = findings.isFromInput ? "input" : "nodes";
  json::array numerator;
  for (const Matrix& coefficient : findings.B.numerator) numerator.push_back(matrixJson(coefficient));
  json::object& B = result["B"].emplace_object();
  B["numerator"] = std::move(numerator);
  B["denominator"] = polynomialJson(findings.B.denominator);
  result["interval"] = nullptr;
  if (const std::optional<StepInterval>& answer = findings.interval) {
    json::object interval = stepProofsJson(*answer);
    interval["from"] = toString(answer->from);
    interval["to"] = toString(answer->to);
    interval["zeroStable"] =
        answer->norm || !answer->sequence.empty() ? json::value(answer->norm.has_value()) : json::value();
    result["interval"] = std::move(interval);
  }
  return result;
}

}  // namespace peerstab
