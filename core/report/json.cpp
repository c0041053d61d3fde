#include "json.hpp"

#include "../text/decimal.hpp"
#include "../text/write.hpp"
#include "flags.hpp"
#include "names.hpp"
#include "wording.hpp"

namespace peerstab {
namespace {

template <class T>
json::value orNull(const std::optional<T>& value) {
  return value ? json::value(*value) : json::value();
}

json::value textOrNull(const std::string& text) { return text.empty() ? json::value() : json::value(text); }

json::value certificateJson(const Certificate& certificate, CertificateSource source) {
  json::object result;
  result["depth"] = certificate.depth();
  result["Z"] = matrixJson(certificate.weights().Z);
  result["W"] = matrixJson(certificate.weights().W);
  result["rank"] = certificate.factorisation().rank;
  result["kernel"] = matrixJson(certificate.factorisation().kernel.transpose());
  result["source"] = nameOf(source);
  result["normBound"] = certificate.boundsNorm();
  result["algebraicallyStable"] = certificate.provesAlgebraicStability();
  return result;
}

json::value weightsJson(const WeightsOutcome& outcome) {
  const std::optional<Rejection>& rejection = outcome.rejection;
  const bool hasVector = rejection && rejection->x.size() > 0;
  json::object result;
  result["accepted"] = !rejection;
  result["reason"] = reasonFor(outcome);
  result["form"] = nameOf(outcome.given.form);
  result["condition"] = rejection ? json::value(nameOf(rejection->condition)) : json::value();
  result["vector"] = hasVector ? vectorJson(rejection->x) : json::value();
  result["value"] = hasVector ? numberJson(rejection->value) : json::value();
  result["Z"] = matrixJson(outcome.given.weights.Z);
  result["W"] = matrixJson(outcome.given.weights.W);
  return result;
}

json::value witnessJson(const Witness& witness) {
  const bool pole = witness.kind == Witness::Kind::Pole;
  json::object result{
      {"kind", pole ? "pole" : "point"}, {"re", toString(witness.re)}, {"im", toString(witness.im)}};
  if (pole) result["radius"] = toString(witness.radius);
  return result;
}

json::value violationJson(const Violation& violation, bool withinRounding) {
  json::object result;
  result["excess"] = violation.excess ? json::value(toShortDecimal(*violation.excess, 3)) : json::value();
  result["re"] = violation.place ? json::value(toShortDecimal(violation.place->re, 4)) : json::value();
  result["im"] = violation.place ? json::value(toShortDecimal(violation.place->im, 4)) : json::value();
  result["withinRounding"] = withinRounding;
  return result;
}

json::value angleJson(const AngleBounds& angle) {
  const auto degrees = [](int units) {
    return std::to_string(units / AngleBounds::perDegree) + "." +
           std::to_string(AngleBounds::perDegree + units % AngleBounds::perDegree).substr(1);
  };
  return json::object{{"lower", degrees(angle.lower)}, {"upper", degrees(angle.upper)}};
}

json::value algebraicJson(const SearchResult& search) {
  json::object result;
  result["certificate"] =
      search.certificate ? certificateJson(*search.certificate, CertificateSource::Search) : json::value();
  result["note"] = search.certificate
                       ? "The method is algebraically stable: GᵀZG is diagonal for these weights."
                       : search.failure;
  return result;
}

json::object analysisJson(const Analysis& analysis, const Report& report) {
  json::array defects;
  for (const OrderDefect& defect : analysis.orderDefects) {
    defects.push_back(json::object{
        {"row", defect.row + 1}, {"degree", defect.degree}, {"residual", toString(defect.residual)}});
  }
  const json::value none;
  json::object result;
  result["method"] = methodJson(analysis.method);
  result["shape"] = nameOf(shapeOf(analysis.method));
  result["aStable"] = orNull(analysis.aStable);
  result["order"] = orNull(analysis.order);
  result["classicalOrder"] = orNull(analysis.classicalOrder);
  result["orderDefects"] = std::move(defects);
  result["zeroStable"] = orNull(analysis.zeroStable);
  result["lStable"] = orNull(analysis.lStable);
  result["weights"] = analysis.weights ? weightsJson(*analysis.weights) : none;
  result["certificate"] =
      analysis.certificate ? certificateJson(*analysis.certificate, analysis.certificateSource) : none;
  result["certificateNote"] = textOrNull(analysis.certificateNote);
  result["witness"] = analysis.witness ? witnessJson(*analysis.witness) : none;
  result["violation"] = analysis.violation
                            ? violationJson(*analysis.violation, report.isWithinRounding(analysis.violation))
                            : none;
  result["angle"] = analysis.angle ? angleJson(*analysis.angle) : none;
  result["algebraicStability"] =
      analysis.algebraicStability ? algebraicJson(*analysis.algebraicStability) : none;
  result["limit"] = textOrNull(analysis.limit);
  return result;
}

json::value restoredJson(const RestoredAnalysis& restored, const Report& report) {
  json::object result = analysisJson(restored.analysis, report);
  result["distance"] = toScientific(restored.distance, 2, Round::Up);
  result["steps"] = stringsJson(restored.steps);
  result["text"] = writeMethod(restored.analysis.method);
  return result;
}

json::value readingJson(const Input& input) {
  json::array coefficients;
  for (const Coefficient& coefficient : input.coefficients) {
    coefficients.push_back(
        json::object{{"name", coefficient.name}, {"value", matrixJson(coefficient.value)}});
  }
  json::array roles;
  for (const Reading::Role& role : input.reading.roles) {
    roles.push_back(json::object{{"name", role.name}, {"role", role.role}, {"line", role.line}});
  }
  json::array skipped;
  for (const Reading::Skipped& line : input.reading.skipped)
    skipped.push_back(json::object{{"line", line.line}, {"text", line.text}});
  json::object result;
  result["family"] = nameOf(input.family);
  result["notation"] = input.reading.notation;
  result["coefficients"] = std::move(coefficients);
  result["derivedB"] = input.derivedB;
  result["approximated"] = input.approximated;
  result["roles"] = std::move(roles);
  result["notes"] = stringsJson(input.reading.notes);
  result["skipped"] = std::move(skipped);
  result["lines"] = json::array{input.reading.firstLine, input.reading.lastLine};
  result["stages"] = stagesOf(input);
  result["others"] = stringsJson(input.reading.others);
  result["caveats"] = stringsJson(input.reading.caveats);
  result["inferences"] = stringsJson(input.reading.inferences);
  result["unusedTables"] = stringsJson(input.reading.unusedTables);
  return result;
}

}  // namespace

json::value reportJson(const Report& report) {
  json::object result;
  result["format"] = 1;
  result["name"] = report.input.reading.name;
  result["verdict"] = nameOf(report.verdict());
  result["flags"] = stringsJson(flagsOf(report));
  result["summary"] = summaryOf(report);
  result["warnings"] = stringsJson(warningsOf(report));
  result["typed"] = analysisJson(report.typed, report);
  result["restored"] = report.restored ? restoredJson(*report.restored, report) : json::value();
  result["tolerance"] =
      report.tolerance ? json::value(toScientific(*report.tolerance, 3, Round::Up)) : json::value();
  result["reading"] = readingJson(report.input);
  result["discrepancies"] = report.discrepancies ? stringsJson(*report.discrepancies) : json::value();
  return result;
}

}  // namespace peerstab
