#include "../analyze/analyze.hpp"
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

std::optional<Rational> readTolerance(const json::value& options) {
  const json::value* value = optionalMember(options, "tolerance");
  if (value == nullptr) return std::nullopt;
  std::optional<Rational> tolerance = value->is_string() ? parseRational(value->get_string()) : std::nullopt;
  if (!tolerance || *tolerance < 0)
    throw badOption("tolerance", "a non-negative number as text, such as \"1e-9\"");
  return tolerance;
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
  readFlag(given, "literal", options.literal);
  readFlag(given, "algebraic", options.algebraic);
  readSeconds(given, "timeLimit", options.seconds);
  readSeconds(given, "searchTimeLimit", options.searchSeconds);
  options.tolerance = readTolerance(given);
  options.reading = readRoles(given);
  return options;
}

}  // namespace

std::string check(const std::string& text, const std::string& options, const Listener& listener) {
  return respond([&] {
    AnalysisOptions settings = analysisOptionsFrom(parseObject(options.empty() ? "{}" : options));
    if (listener) {
      settings.onFindings = [&](const Report& report) {
        listener(toText(json::object{{"kind", "report"}, {"report", reportJson(report)}}));
      };
      settings.onProgress = [&](const std::string& message) {
        listener(toText(json::object{{"kind", "progress"}, {"message", message}}));
      };
    }
    return reportJson(analyze(text, settings));
  });
}

}  // namespace peerstab::api
