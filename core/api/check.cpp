#include <algorithm>
#include <list>

#include "../analyze/analyze.hpp"
#include "../analyze/range.hpp"
#include "../analyze/stored.hpp"
#include "../report/json.hpp"
#include "api.hpp"
#include "respond.hpp"

namespace peerstab::api {
namespace {

/// Its length is 0, since no part of the text is at fault.
InputError badOption(std::string_view key, const std::string& expected) {
  return InputError("The option \"" + std::string(key) + "\" must be " + expected + ".", 1, 1, 0);
}

void readFlag(const json::value& options, std::string_view key, bool& flag) {
  const json::value* value = optionalMember(options, key);
  if (value == nullptr) return;
  if (!value->is_bool()) throw badOption(key, "true or false");
  flag = value->get_bool();
}

void readSeconds(const json::value& options, std::string_view key, double& seconds) {
  const json::value* value = optionalMember(options, key);
  if (value == nullptr) return;
  if (!value->is_number() || value->to_number<double>() < 0) throw badOption(key, "a number of seconds");
  seconds = value->to_number<double>();
}

void readText(const json::value& options, std::string_view key, std::string& text) {
  const json::value* value = optionalMember(options, key);
  if (value == nullptr) return;
  if (!value->is_string()) throw badOption(key, "a string");
  text = std::string(value->get_string());
}

std::optional<Rational> readTolerance(const json::value& options) {
  const json::value* value = optionalMember(options, "tolerance");
  if (value == nullptr) return std::nullopt;
  std::optional<Rational> tolerance = value->is_string() ? parseRational(value->get_string()) : std::nullopt;
  if (!tolerance || *tolerance < 0)
    throw badOption("tolerance", "a non-negative number as text, such as \"1e-9\"");
  return tolerance;
}

/// Up to 200 digits, since every one of them enters the exact work many times.
Rational rationalOption(const json::value* value, std::string_view key) {
  const std::optional<Rational> x =
      value != nullptr && value->is_string() ? parseRational(value->get_string()) : std::nullopt;
  if (!x || bitLength(Number(*x)) > 665)
    throw badOption(key, "a decimal or a fraction of at most 200 digits as text, such as \"0.5\" or \"1/3\"");
  return *x;
}

std::optional<RatioInterval> readRatioInterval(const json::value& options) {
  constexpr std::string_view key = "stepRatioInterval";
  const json::value* value = optionalMember(options, key);
  if (value == nullptr) return std::nullopt;
  if (const json::array* ends = value->if_array(); ends != nullptr && ends->size() == 2) {
    const RatioInterval interval{rationalOption(&ends->front(), key), rationalOption(&ends->back(), key)};
    if (interval[0] >= powerOfTen(-6) && interval[0] <= interval[1] && interval[1] <= powerOfTen(6))
      return interval;
  }
  throw badOption(key, "two ratios between 1e-6 and 1e6, the smaller one first");
}

ReadOptions readRoles(const json::value& options) {
  ReadOptions reading;
  const json::value* roles = optionalMember(options, "roles");
  if (roles == nullptr) return reading;
  const InputError error = badOption("roles", R"(an object such as {"R": "G"})");
  if (!roles->is_object()) throw InputError(error);
  for (const json::key_value_pair& role : roles->get_object()) {
    if (!role.value().is_string()) throw InputError(error);
    reading.roles[std::string(role.key())] = std::string(role.value().get_string());
  }
  return reading;
}

AnalysisOptions analysisOptionsFrom(const json::value& given) {
  AnalysisOptions options;
  readFlag(given, "search", options.search);
  readFlag(given, "angle", options.angle);
  readFlag(given, "angleIfUnstable", options.angleIfUnstable);
  readFlag(given, "literal", options.literal);
  readFlag(given, "algebraic", options.algebraic);
  readSeconds(given, "timeLimit", options.seconds);
  readSeconds(given, "searchTimeLimit", options.searchSeconds);
  options.tolerance = readTolerance(given);
  options.reading = readRoles(given);
  readText(given, "fingerprint", options.fingerprint);
  readText(given, "method", options.reading.method);
  readText(given, "notation", options.reading.notation);
  readFlag(given, "stepRatios", options.stepRatios);
  options.stepRatioInterval = readRatioInterval(given);
  options.stepRatios = options.stepRatios || options.stepRatioInterval;
  return options;
}

std::string parameterFrom(const json::value& given) {
  std::string name;
  readText(given, "parameter", name);
  if (name.empty() || name.size() > 100) throw badOption("parameter", "a name that the text leaves open");
  return name;
}

AnalysisOptions settingsFrom(const std::string& options, const Listener& listener) {
  const json::value given = parseObject(options.empty() ? "{}" : options);
  AnalysisOptions settings = analysisOptionsFrom(given);
  if (optionalMember(given, "parameter") != nullptr || optionalMember(given, "value") != nullptr)
    settings.reading.given.push_back(
        {parameterFrom(given), rationalOption(optionalMember(given, "value"), "value")});
  if (listener) {
    settings.onProgress = [&](const std::string& message) {
      listener(toText(json::object{{"kind", "progress"}, {"message", message}}));
    };
  }
  return settings;
}

/// All that a finished verdict depends on.
std::string subjectOfCheck(const std::string& text, json::object options) {
  json::object relevant;
  for (const char* name :
       {"method", "notation", "parameter", "value", "literal", "tolerance", "roles", "fingerprint"})
    relevant[name] = options[name];
  return toText(relevant) + text;
}

Report resumableVerdict(const std::string& text, const json::object& options,
                        const AnalysisOptions& settings) {
  constexpr size_t mostKept = 64;
  thread_local std::list<std::pair<std::string, Report>> kept;
  std::string subject = subjectOfCheck(text, options);
  const auto found =
      std::find_if(kept.begin(), kept.end(), [&](const auto& entry) { return entry.first == subject; });
  if (found != kept.end()) return found->second;
  Report verdict = judgeText(text, settings);
  const bool isFinished =
      verdict.typed.limit.empty() && !verdict.restoredIsOpen() && !verdict.orderCheckCutShort;
  if (isFinished) kept.emplace_front(std::move(subject), verdict);
  if (kept.size() > mostKept) kept.pop_back();
  return verdict;
}

json::value listJson(const std::vector<ListedMethod>& methods) {
  json::array rows;
  for (const ListedMethod& method : methods) {
    const Input* input = std::get_if<Input>(&method.reading);
    rows.push_back(
        json::object{{"name", method.name},
                     {"lines", json::array{method.firstLine, method.lastLine}},
                     {"embedded", method.embedded},
                     {"stages", input != nullptr ? json::value(stagesOf(*input)) : json::value()}});
  }
  return json::object{{"kind", "methods"}, {"methods", std::move(rows)}};
}

}  // namespace

std::string check(const std::string& text, const std::string& options, const Listener& listener) {
  return respond([&] {
    AnalysisOptions settings = settingsFrom(options, listener);
    if (listener) {
      settings.onFindings = [&](const Report& report) {
        listener(toText(json::object{{"kind", "report"}, {"report", reportJson(report)}}));
      };
    }
    const json::value given = parseObject(options.empty() ? "{}" : options);
    bool resumable = false;
    readFlag(given, "resumable", resumable);
    if (!resumable || isStoredReport(text)) return reportJson(analyze(text, settings));
    return reportJson(followUp(resumableVerdict(text, given.get_object(), settings), text, settings));
  });
}

std::string checkAll(const std::string& text, const std::string& options, const Listener& listener) {
  return respond([&] {
    const AnalysisOptions settings = settingsFrom(options, listener);
    const bool stored = isStoredReport(text);
    std::vector<ListedMethod> methods =
        stored ? std::vector<ListedMethod>{{"method", 1, 1, false, InputError("")}}
               : listMethods(text, settings);
    if (listener) listener(toText(listJson(methods)));
    json::array reports;
    for (ListedMethod& method : methods) {
      json::value report = answerOf([&] {
        if (stored) return reportJson(analyze(text, settings));
        if (const InputError* error = std::get_if<InputError>(&method.reading)) throw InputError(*error);
        return reportJson(analyze(std::get<Input>(std::move(method.reading)), settings));
      });
      report.as_object().emplace("name", method.name);
      if (listener)
        listener(toText(json::object{{"kind", "result"}, {"index", reports.size()}, {"report", report}}));
      reports.push_back(std::move(report));
    }
    return json::value(json::object{{"format", 1}, {"reports", std::move(reports)}});
  });
}

std::string range(const std::string& text, const std::string& options, const Listener& listener) {
  return respond([&] {
    const json::value given = parseObject(options);
    const AnalysisOptions common = analysisOptionsFrom(given);
    RangeOptions settings{parameterFrom(given),
                          rationalOption(optionalMember(given, "from"), "from"),
                          rationalOption(optionalMember(given, "to"), "to"),
                          common.reading,
                          common.fingerprint,
                          common.seconds};
    if (settings.from >= settings.to) throw badOption("to", "above \"from\"");
    if (listener) {
      settings.onFindings = [&](const RangeReport& report, double fraction) {
        listener(
            toText(json::object{{"kind", "range"}, {"range", rangeJson(report)}, {"fraction", fraction}}));
      };
    }
    return rangeJson(analyzeRange(text, settings));
  });
}

}  // namespace peerstab::api
