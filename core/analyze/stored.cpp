#include "stored.hpp"

#include <algorithm>
#include <boost/json/parser.hpp>

#include "../report/json.hpp"
#include "../report/names.hpp"
#include "../text/fingerprint.hpp"
#include "../text/json.hpp"
#include "../text/write.hpp"
#include "../verify/distance.hpp"
#include "stored_analysis.hpp"
#include "stored_input.hpp"

namespace peerstab {
namespace {

constexpr size_t largestStoredReport = size_t{32} << 20U;
constexpr Index mostStoredStages = 128;

std::string_view fromFirstCharacter(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  return text.substr(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
}

InputError errorAtByte(std::string_view text, size_t offset, const std::string& cause) {
  const std::string_view before = text.substr(0, offset);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto startsCodePoint = [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; };
  return InputError(cause, 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n')),
                    1 + static_cast<int>(std::count_if(line.begin(), line.end(), startsCodePoint)));
}

json::value parseReport(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  json::parser parser;
  json::error_code error;
  const size_t end = parser.write_some(text, error);
  if (error) throw errorAtByte(text, end, "The stored report is damaged: " + error.message() + ".");
  if (end < text.size())
    throw errorAtByte(text, end, "More text follows the stored report. Give one report at a time.");
  return parser.release();
}

Method storedMethod(const json::value& analysis) {
  Method method = methodFrom(member(analysis, "method"));
  if (method.stages() > mostStoredStages)
    throw InputError("the method exceeds the limit on the number of stages");
  return method;
}

/// The text is what readers copy, so it has to be the method that is verified.
bool describes(const json::value& text, const Method& method) {
  if (!text.is_string()) return false;
  try {
    return text.get_string() == writeMethod(method) ||
           methodJson(readInput(text.get_string()).method) == methodJson(method);
  } catch (const InputError&) {
    return false;
  }
}

/// Why the restored method is too far away to count; "" if it is not. A report cannot widen its own
/// tolerance: any method is near a stable one if "near" is left to the sender.
std::string excessOf(const Report& report, const Method& method, const Rational& distance) {
  const std::optional<Vector>& typed = report.typed.method.c;
  if (method.c.has_value() != typed.has_value())
    return "Only one of the typed and the restored method has nodes.";
  const std::string away = "The restored method is " + toScientific(distance, 2) + " away";
  if (!report.toleranceGiven && !report.toleranceIsClaimed) {
    return Leeway(report.input, std::nullopt).allows(method)
               ? ""
               : away + ", and moves an entry or a node further than the digits of the report allow.";
  }
  const Rational tolerance = roundedUpLikeDistance(report.tolerance.value());
  if (distance > tolerance) return away + ". It counts only if you give a tolerance that large.";
  return typed && maxNorm(*method.c - *typed) > Number(tolerance)
             ? "The restored nodes are further from those typed than the tolerance allows."
             : "";
}

/// The reader's own tolerance, else that of the recorded digits, else the report's claim up to 1e-6.
void setTolerance(Report& report, const json::value& stored, const AnalysisOptions& options,
                  Discrepancies& found) {
  const json::value* given = optionalMember(stored, "toleranceGiven");
  const bool followsDigits = recordsDigits(stored) && (given == nullptr || *given != true);
  const std::optional<Rational> claim = optionalMember(stored, "tolerance") != nullptr
                                            ? std::optional(rationalMember(stored, "tolerance"))
                                            : std::nullopt;
  if (followsDigits && claim != defaultTolerance(report.input))
    found.emplace_back("The tolerance of the report does not follow from the digits that it records.");
  report.toleranceGiven = options.tolerance.has_value();
  report.toleranceIsClaimed =
      !options.tolerance && !followsDigits && (claim || optionalMember(stored, "restored") != nullptr);
  report.tolerance = options.tolerance ? options.tolerance : defaultTolerance(report.input);
  if (report.toleranceIsClaimed)
    report.tolerance = std::clamp(claim.value_or(1), Rational(0), powerOfTen(-6));
}

void verifyRestored(Report& report, const json::value& stored, const AnalysisOptions& options,
                    Discrepancies& found) {
  const Method method = storedMethod(stored);
  const std::optional<Rational> distance = distanceBetween(report.typed.method, method);
  if (!distance) {
    found.emplace_back(
        "The restored method differs from the typed one in its size or in an entry that is zero.");
    return;
  }
  if (*distance > roundedUpLikeDistance(rationalMember(stored, "distance"))) {
    found.push_back("The restored method is " + toScientific(*distance, 2) +
                    " away, further than the report says.");
  }
  if (const json::value* text = optionalMember(stored, "text"); text && !describes(*text, method))
    found.emplace_back("The text of the restored method does not give the method that the report judges.");
  if (std::string excess = excessOf(report, method, *distance); !excess.empty()) {
    found.push_back(std::move(excess));
    return;
  }
  report.restored = {verifyAnalysis(stored, method, "the restored method", options.seconds, found),
                     *distance,
                     {"The restored method came with the proof. Its distance was measured again here."}};
}

/// Weights that were rounded, and could be repaired, are no failure. The first release had no flags.
bool repairedItsWeights(const json::value& stored) {
  if (const json::value* flags = optionalMember(stored, "flags"); flags != nullptr && flags->is_array()) {
    const json::array& codes = flags->get_array();
    return std::find(codes.begin(), codes.end(), "weights-rejected") == codes.end() &&
           optionalMember(stored, "tolerance") != nullptr;
  }
  const json::value* restored = optionalMember(stored, "restored");
  const json::value* certificate =
      optionalMember(restored != nullptr ? *restored : member(stored, "typed"), "certificate");
  const json::value* source = certificate != nullptr ? optionalMember(*certificate, "source") : nullptr;
  return source != nullptr && *source == "repaired";
}

Report verifyClaims(const json::value& stored, const AnalysisOptions& options) {
  Report report;
  Discrepancies found;
  const json::value& typed = member(stored, "typed");
  const Method method = storedMethod(typed);
  report.input = storedInput(stored, method, storedEvidence(typed), found);
  setTolerance(report, stored, options, found);
  if (const json::value* claim = optionalMember(stored, "fingerprint");
      claim && *claim != json::value(fingerprintOf(method)))
    found.emplace_back("The fingerprint is not that of the method that the report judges.");
  report.typed = verifyAnalysis(typed, method, "the method as typed", options.seconds, found);
  const json::value* restored = optionalMember(stored, "restored");
  if (restored != nullptr) verifyRestored(report, *restored, options, found);

  if (report.typed.weights) report.typed.weights->given.rounded = repairedItsWeights(stored);

  const json::value& claimed = member(stored, "verdict");
  const std::string_view verdict = nameOf(report.verdict());
  if (claimed != "undecided" && claimed != json::value(verdict))
    found.push_back("The verdict is \"" + std::string(verdict) + "\", and the report says otherwise.");
  if (options.literal) report.restored.reset();
  report.discrepancies = std::move(found);
  return report;
}

}  // namespace

bool isStoredReport(std::string_view text) {
  return fromFirstCharacter(text).starts_with('{') && text.find("\"format\"") != std::string_view::npos &&
         text.find("\"typed\"") != std::string_view::npos;
}

Report verifyStoredReport(std::string_view text, const AnalysisOptions& options) {
  if (text.size() > largestStoredReport)
    throw InputError("The stored report exceeds the limit of 32 MB.", 1, 1, 0);
  const TimeLimit overall(std::max(10.0, 6 * options.seconds));
  const json::value stored = parseReport(text);
  if (const json::value* format = optionalMember(stored, "format"); !format || *format != 1)
    throw InputError("The stored report is not of format 1. A newer peerstab may read it.", 1, 1, 0);
  try {
    return verifyClaims(stored, options);
  } catch (const InputError& error) {
    throw InputError("The stored report is damaged: " + std::string(error.what()) + ".", 1, 1, 0);
  }
}

void compareLaterFindings(std::string_view text, Report& report) {
  const json::value stored = parseReport(text);
  const json::value fresh = reportJson(report);
  std::vector<std::string> keys{"stabilityFunction", "boundaryPolynomial", "dahlquistMatrix", "schurChain"};
  // An order within the digits is an estimate.
  if (!report.tolerance && !report.orderCheck.hasFewDigits)
    keys.insert(keys.end(), {"classicalOrder", "stageOrder"});
  for (const char* part : {"typed", "restored"}) {
    const json::value* claims = optionalMember(stored, part);
    const json::value* findings = optionalMember(fresh, part);
    for (size_t k = 0; claims != nullptr && findings != nullptr && k < keys.size(); ++k) {
      const json::value* claim = optionalMember(*claims, keys[k]);
      const json::value* finding = optionalMember(*findings, keys[k]);
      if (claim != nullptr && finding != nullptr && *claim != *finding)
        report.discrepancies.value().push_back("The stored \"" + keys[k] + "\" of the " + part +
                                               " method is not the true one.");
    }
  }
}

}  // namespace peerstab
