#include "stored_analysis.hpp"

#include <algorithm>

#include "../exact/linear.hpp"
#include "../report/names.hpp"
#include "../text/input_error.hpp"
#include "step_ratios.hpp"

namespace peerstab {
namespace {

std::string sentenceAbout(const std::string& subject, const std::string& fault) {
  return "For " + subject + ", " + fault + ".";
}

/// Compares the claims of one stored analysis with the fresh findings.
class Comparison {
 public:
  Comparison(const json::value& stored, const Analysis& fresh, std::string subject, Discrepancies& found)
      : stored_(stored), fresh_(fresh), subject_(std::move(subject)), found_(found) {}

  void run() {
    compare(stored_, "aStable", fresh_.aStable);
    compare(stored_, "zeroStable", fresh_.zeroStable);
    compare(stored_, "lStable", fresh_.lStable);
    compare(stored_, "order", fresh_.order);
    compare(stored_, "shape", std::optional(nameOf(shapeOf(fresh_.method))));
    const json::value* weights = optionalMember(stored_, "weights");
    if (weights != nullptr && fresh_.weights)
      compare(*weights, "accepted", std::optional(!fresh_.weights->rejection));
    if (weights != nullptr && optionalMember(*weights, "Z") == nullptr)
      complain("the report judges weights that it does not give");
    if (!fresh_.limit.empty()) return complain("not every claim could be checked, since " + fresh_.limit);
    if (optionalMember(stored_, "order") != nullptr && !fresh_.order)
      complain("there is no order without nodes");
    for (const bool restricted : {false, true}) {
      const bool isOfKind = fresh_.certificate && fresh_.certificate->isRestricted() == restricted;
      if (const json::value* certificate =
              optionalMember(stored_, restricted ? "restrictedCertificate" : "certificate"))
        compareCertificate(*certificate, isOfKind ? fresh_.certificate : std::nullopt);
    }
    compareOrderDefects();
    compareReasons();
    if (const json::value* algebraic = optionalMember(stored_, "algebraicStability")) {
      const json::value* certificate = optionalMember(*algebraic, "certificate");
      if (certificate != nullptr && fresh_.algebraicStability) {
        compareCertificate(*certificate, fresh_.algebraicStability->certificate);
      } else if (certificate != nullptr) {
        complain("the stored weights do not prove algebraic stability");
      }
    }
    if (const std::optional<Witness> witness = storedEvidence(stored_).storedWitness) {
      if (!holds(*witness, StabilityPolynomial(fresh_.method)))
        complain("the stored witness fails the exact check");
    }
    if (const json::value* angle = optionalMember(stored_, "angle"); angle && fresh_.angle) {
      if (rationalMember(*angle, "lower") * AngleBounds::perDegree > fresh_.angle->lower ||
          rationalMember(*angle, "upper") * AngleBounds::perDegree < fresh_.angle->upper) {
        complain("the stored interval for the angle does not contain the proven one");
      }
    }
  }

 private:
  void complain(const std::string& fault) { found_.push_back(sentenceAbout(subject_, fault)); }

  template <class T>
  void compare(const json::value& object, std::string_view key, const std::optional<T>& fresh) {
    const json::value* claim = optionalMember(object, key);
    if (claim == nullptr || !fresh || *claim == json::value(*fresh)) return;
    complain("\"" + std::string(key) + "\" is " + toText(json::value(*fresh)) +
             ", and the report says otherwise");
  }

  void compareReasons() {
    if (optionalMember(stored_, "radiusAtInfinity") != nullptr &&
        !(fresh_.radiusAtInfinity &&
          abs(rationalMember(stored_, "radiusAtInfinity") - *fresh_.radiusAtInfinity) * 1000 <=
              *fresh_.radiusAtInfinity)) {
      complain("the stored spectral radius at infinity is not the true one");
    }
    if (const json::value* pole = optionalMember(stored_, "removablePole")) {
      if (!fresh_.aStableWithoutPoles) complain("no pole cancels");
      compare(*pole, "aStableWithout", fresh_.aStableWithoutPoles);
    }
  }

  void compareOrderDefects() {
    const json::value* stored = optionalMember(stored_, "orderDefects");
    if (stored == nullptr) return;
    const auto isSame = [](const json::value& claim, const OrderDefect& defect) {
      return member(claim, "row") == defect.row + 1 && member(claim, "degree") == defect.degree &&
             numberFrom(member(claim, "residual")) == defect.residual;
    };
    if (!stored->is_array() || !std::equal(stored->get_array().begin(), stored->get_array().end(),
                                           fresh_.orderDefects.begin(), fresh_.orderDefects.end(), isSame)) {
      complain("the stored order defects are not the true ones");
    }
  }

  void compareCertificate(const json::value& stored, const std::optional<Certificate>& fresh) {
    const Weights weights = weightsFrom(stored);
    if (!fresh || fresh->weights().Z.rows() != weights.Z.rows() || fresh->weights().Z != weights.Z ||
        fresh->weights().W != weights.W) {
      return complain("the stored certificate fails the exact check");
    }
    compare(stored, "depth", std::optional(fresh->depth()));
    compare(stored, "rank", std::optional(static_cast<int>(fresh->factorisation().rank)));
    compare(stored, "normBound", std::optional(fresh->boundsNorm()));
    compare(stored, "algebraicallyStable", std::optional(fresh->provesAlgebraicStability()));
    const json::value& kernel = member(stored, "kernel");
    const Matrix basis = fresh->factorisation().kernel.transpose();
    const Matrix claimed = kernel == json::array() ? zeros(0, basis.cols()) : matrixFrom(kernel);
    const Matrix span = echelon(claimed).rows;
    if (claimed.cols() != basis.cols() || claimed.rows() != basis.rows() || span.rows() != basis.rows() ||
        span != echelon(basis).rows) {
      complain("the stored kernel vectors are no basis of the kernel");
    }
  }

  const json::value& stored_;
  const Analysis& fresh_;
  std::string subject_;
  Discrepancies& found_;
};

void addStoredAlgebraicStability(Analysis& analysis, const json::value& stored) {
  const json::value* claim = optionalMember(stored, "algebraicStability");
  const json::value* weights = claim != nullptr ? optionalMember(*claim, "certificate") : nullptr;
  if (weights == nullptr) return;
  const auto outcome = verify(analysis.method, weightsFrom(*weights));
  const auto* certificate = std::get_if<Certificate>(&outcome);
  if (certificate != nullptr && certificate->provesAlgebraicStability())
    analysis.algebraicStability = {*certificate, false, ""};
}

}  // namespace

Rational rationalMember(const json::value& object, std::string_view key) {
  const Number x = numberFrom(member(object, key));
  if (!x.isRational()) throw InputError("the member \"" + std::string(key) + "\" must be rational");
  return x.rationalPart();
}

Evidence storedEvidence(const json::value& analysis) {
  Evidence evidence;
  if (const json::value* weights = optionalMember(analysis, "weights");
      weights && optionalMember(*weights, "Z")) {
    evidence.given = GivenWeights{Form::Original, weightsFrom(*weights), false};
  }
  if (const json::value* certificate = optionalMember(analysis, "certificate")) {
    evidence.storedCertificate = weightsFrom(*certificate);
  } else if (const json::value* restricted = optionalMember(analysis, "restrictedCertificate")) {
    evidence.storedCertificate = weightsFrom(*restricted);
    evidence.storedDomain = Domain::Steps;
  }
  evidence.mayRestrictGiven = analysis.get_object().contains("restrictedCertificate");
  if (const json::value* witness = optionalMember(analysis, "witness")) {
    const bool pole = member(*witness, "kind") == "pole";
    if (!pole && member(*witness, "kind") != "point")
      throw InputError("the witness is neither a point nor a pole");
    evidence.storedWitness =
        Witness{pole ? Witness::Kind::Pole : Witness::Kind::Point, rationalMember(*witness, "re"),
                rationalMember(*witness, "im"), pole ? rationalMember(*witness, "radius") : 0};
  }
  return evidence;
}

Analysis verifyAnalysis(const json::value& stored, const Method& method, const std::string& subject,
                        double seconds, Discrepancies& found) {
  Analysis analysis = judge(method, storedEvidence(stored), seconds);
  if (optionalMember(stored, "angle") != nullptr) addAngle(analysis, seconds);
  const TimeLimit limit(seconds);
  addStoredAlgebraicStability(analysis, stored);
  Comparison(stored, analysis, subject, found).run();
  if (const json::value* ratios = optionalMember(stored, "stepRatios")) {
    for (const std::string& fault : adoptStoredStepRatios(analysis, *ratios))
      found.push_back(sentenceAbout(subject, fault));
  }
  return analysis;
}

}  // namespace peerstab
