#include "json.hpp"

#include "../text/decimal.hpp"
#include "../text/fingerprint.hpp"
#include "../text/write.hpp"
#include "../text/written_number.hpp"
#include "cautions.hpp"
#include "names.hpp"
#include "step_ratios_json.hpp"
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
  json::object result{{"lower", degrees(angle.lower)}, {"upper", degrees(angle.upper)}};
  if (angle.point)
    result["point"] = json::object{{"re", toString(angle.point->re)}, {"im", toString(angle.point->im)}};
  return result;
}

json::value figuresJson(const Figures& figures) {
  const auto estimate = [](const std::optional<Rational>& x) {
    return x ? json::value(toShortDecimal(*x, 3)) : json::value();
  };
  json::object result;
  result["damping"] = estimate(figures.damping);
  result["degree"] = orNull(figures.degree);
  result["errorConstant"] = estimate(figures.errorConstant);
  result["stageError"] = estimate(figures.stageError);
  result["largestCoefficient"] = estimate(figures.largestCoefficient);
  result["nodeGap"] = estimate(figures.nodeGap);
  return result;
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

/// A radius just below 1 still damps, and must not read as 1.
std::string radiusText(const Rational& radius) {
  return toShortDecimal(radius < 1 ? std::min(radius, fraction(9999, 10000)) : radius, 4);
}

json::value chainJson(const std::vector<ChainStep>& chain) {
  constexpr long kMostReadableBits = 1000;
  json::array steps;
  for (const auto& [degree, delta] : chain) {
    long bits = 0;
    for (int k = 0; delta && k <= delta->degree(); ++k) bits += bitLength((*delta)[k]);
    json::object step;
    step["degree"] = degree;
    step["derivative"] = !delta;
    step["deltaDegree"] = delta ? json::value(2 * delta->degree()) : json::value();
    step["delta"] = delta && bits <= kMostReadableBits ? polynomialJson(*delta) : json::value();
    steps.push_back(std::move(step));
  }
  return steps;
}

void addProofs(const Analysis& analysis, json::object& result) {
  result["certificate"] = nullptr;
  result["restrictedCertificate"] = nullptr;
  if (const std::optional<Certificate>& certificate = analysis.certificate)
    result[certificate->isRestricted() ? "restrictedCertificate" : "certificate"] =
        certificateJson(*certificate, analysis.certificateSource);
  result["certificateNote"] = textOrNull(analysis.certificateNote);
  result["schurChain"] = analysis.schurChain ? chainJson(*analysis.schurChain) : json::value();
}

void addClassicalTerms(const Analysis& analysis, Family family, json::object& result) {
  for (const char* key : {"stabilityFunction", "boundaryPolynomial", "dahlquistMatrix"})
    result[key] = nullptr;
  if (const std::optional<StabilityFunction>& R = analysis.stabilityFunction;
      R && family == Family::RungeKutta) {
    json::object& quotient = result["stabilityFunction"].emplace_object();
    quotient["numerator"] = polynomialJson(R->numerator);
    quotient["denominator"] = polynomialJson(R->denominator);
    result["boundaryPolynomial"] = polynomialJson(differenceOnAxis(R->denominator, R->numerator));
  }
  if (family != Family::Multistep) return;
  result["boundaryPolynomial"] = polynomialJson(boundaryPolynomialOfMultistep(analysis.method));
  if (const std::optional<Matrix> G =
          analysis.certificate ? dahlquistMatrixOf(*analysis.certificate) : std::nullopt)
    result["dahlquistMatrix"] = matrixJson(*G);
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
  const Input& input = report.input;
  const bool isClassical =
      input.family == Family::Multistep || (input.family == Family::RungeKutta && !input.linearlyImplicit);
  result["classicalOrder"] = isClassical ? orNull(report.orderCheck.order) : none;
  result["stageOrder"] = orNull(report.orderCheck.stageOrder);
  result["orderDefects"] = std::move(defects);
  result["zeroStable"] = orNull(analysis.zeroStable);
  result["lStable"] = orNull(analysis.lStable);
  result["radiusAtInfinity"] =
      analysis.radiusAtInfinity ? json::value(radiusText(*analysis.radiusAtInfinity)) : none;
  result["removablePole"] = analysis.aStableWithoutPoles
                                ? json::value(json::object{{"aStableWithout", *analysis.aStableWithoutPoles}})
                                : none;
  result["figures"] = analysis.figures ? figuresJson(*analysis.figures) : none;
  result["weights"] = analysis.weights ? weightsJson(*analysis.weights) : none;
  addProofs(analysis, result);
  addClassicalTerms(analysis, input.family, result);
  result["witness"] = analysis.witness ? witnessJson(*analysis.witness) : none;
  result["violation"] = analysis.violation
                            ? violationJson(*analysis.violation, report.isWithinRounding(analysis.violation))
                            : none;
  result["angle"] = analysis.angle ? angleJson(*analysis.angle) : none;
  result["stepRatios"] = analysis.stepRatios ? stepRatiosJson(*analysis.stepRatios) : none;
  result["stepRatiosNote"] = textOrNull(analysis.stepRatiosNote);
  result["algebraicStability"] =
      analysis.algebraicStability ? algebraicJson(*analysis.algebraicStability) : none;
  result["limit"] = textOrNull(analysis.limit);
  result["outOfTime"] = analysis.outOfTime;
  return result;
}

json::value restoredJson(const RestoredAnalysis& restored, const Report& report) {
  json::object result = analysisJson(restored.analysis, report);
  result["distance"] = toScientific(restored.distance, 2, Round::Up);
  result["steps"] = stringsJson(restored.steps);
  result["text"] = writeMethod(restored.analysis.method);
  return result;
}

json::value coefficientJson(const Coefficient& coefficient) {
  json::array digits;
  for (Index i = 0; i < coefficient.value.rows(); ++i) {
    json::array row;
    for (Index j = 0; j < coefficient.value.cols(); ++j)
      row.emplace_back(digitsOf(coefficient.value(i, j), coefficient.writtenAt(i, j)));
    digits.push_back(std::move(row));
  }
  json::object result;
  result["name"] = coefficient.name;
  result["value"] = matrixJson(coefficient.value);
  result["digits"] = std::move(digits);
  return result;
}

json::value typoJson(const Typo& typo, const Report& report) {
  const auto placed = [&](int value) { return typo.written.line > 0 ? json::value(value) : json::value(); };
  json::array entry;
  for (const Index index : typo.entry) entry.emplace_back(index);
  json::object result;
  result["name"] = typo.name;
  result["entry"] = std::move(entry);
  result["suggestion"] = typo.correction.suggestion;
  result["order"] = typo.order;
  result["line"] = placed(typo.written.line);
  result["column"] = placed(typo.written.column);
  result["length"] = placed(typo.written.length);
  result["replacement"] = textOrNull(typo.correction.replacement);
  result["text"] = sentenceFor(typo, report);
  return result;
}

void addFindings(const Report& report, json::object& result) {
  json::array typos;
  for (const Typo& typo : report.orderCheck.typos) typos.push_back(typoJson(typo, report));
  json::array defects;
  for (const Defect& defect : report.orderCheck.defects) {
    defects.push_back(json::object{{"row", defect.row ? json::value(*defect.row + 1) : json::value()},
                                   {"size", toShortDecimal(exactValue(defect.size), 2)},
                                   {"text", sentenceFor(defect, report.input.family)}});
  }
  result["warnings"] = stringsJson(warningsOf(report));
  result["cautions"] = cautionsJson(cautionsOf(report));
  result["typos"] = std::move(typos);
  result["defects"] = std::move(defects);
}

json::value toleranceJson(const std::optional<Rational>& tolerance) {
  return tolerance ? json::value(toScientific(*tolerance, 3, Round::Up)) : json::value();
}

json::value readingJson(const Input& input) {
  json::array coefficients;
  for (const Coefficient& coefficient : input.coefficients)
    coefficients.push_back(coefficientJson(coefficient));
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
  result["statedNodes"] = input.statedNodes ? coefficientJson(*input.statedNodes) : json::value();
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
  result["fingerprint"] = fingerprintOf(report.typed.method);
  result["verdict"] = nameOf(report.verdict());
  result["flags"] = stringsJson(flagsOf(report));
  result["summary"] = summaryOf(report);
  result["grounds"] = groundsOf(report);
  addFindings(report, result);
  result["typed"] = analysisJson(report.typed, report);
  result["restored"] = report.restored ? restoredJson(*report.restored, report) : json::value();
  result["tolerance"] = toleranceJson(report.tolerance);
  result["toleranceGiven"] = report.toleranceGiven || report.toleranceIsClaimed;
  result["suggestedTolerance"] = toleranceJson(suggestedTolerance(report));
  result["reading"] = readingJson(report.input);
  result["discrepancies"] = report.discrepancies ? stringsJson(*report.discrepancies) : json::value();
  return result;
}

}  // namespace peerstab
