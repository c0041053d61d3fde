#include "stored_input.hpp"

#include <algorithm>

#include "../read/read.hpp"
#include "../text/write.hpp"

namespace peerstab {
namespace {

/// The digits as input text. "x ± u" becomes x plus a zero whose last place is u.
std::string entryText(const json::value& digits) {
  if (!digits.is_string()) throw InputError("digits must be text");
  const std::string text(digits.get_string());
  const size_t mark = text.find(" ± ");
  const std::string number = text.substr(0, mark);
  const std::optional<Rational> unit = mark == std::string::npos ? 1 : parseRational(text.substr(mark + 4));
  if (!parseNumber(number) || !unit || *unit <= 0) throw InputError("digits must be a number");
  if (mark == std::string::npos) return "(" + number + ")";
  const std::string large = toScientific(*unit * 1'000'000, 1);
  return "(" + number + " + (1.000000" + large.substr(large.find('e')) + " - " + large + "))";
}

std::string definitionOf(const json::value& coefficient) {
  if (!member(coefficient, "name").is_string()) throw InputError("a name must be text");
  const std::string name(member(coefficient, "name").get_string());
  if (name.starts_with('Z') || name.starts_with('W')) return "";
  const Matrix value = matrixFrom(member(coefficient, "value"));
  const json::value* digits = optionalMember(coefficient, "digits");
  if (digits == nullptr) return writeDefinition(name, value);
  const auto hasLength = [](const json::value& list, Index length) {
    return list.is_array() && std::ssize(list.get_array()) == length;
  };
  if (!hasLength(*digits, value.rows())) throw InputError("digits must have the size of the value");
  std::string text = name + " = [";
  for (Index k = 0; k < value.size(); ++k) {
    const Index i = k / value.cols();
    const Index j = k % value.cols();
    const json::value& row = digits->get_array()[i];
    if (!hasLength(row, value.cols())) throw InputError("digits must have the size of the value");
    const json::value& entry = row.get_array()[j];
    text += (k == 0 ? "" : j == 0 ? "; " : ", ") + entryText(entry);
    const std::string_view number = entry.get_string();
    if (parseNumber(number.substr(0, number.find(" ± "))) != value(i, j))
      throw InputError("digits must give the value");
  }
  return text + "]\n";
}

/// The stored coefficients in their family's own letters, read again; nothing if that fails.
std::optional<Input> rereadCoefficients(const json::value& reading) {
  try {
    const json::value& coefficients = member(reading, "coefficients");
    if (!coefficients.is_array() || !member(reading, "family").is_string()) return std::nullopt;
    std::string text = "family = " + std::string(member(reading, "family").get_string()) + "\n";
    for (const json::value& coefficient : coefficients.get_array()) text += definitionOf(coefficient);
    if (const json::value* nodes = optionalMember(reading, "statedNodes")) text += definitionOf(*nodes);
    Input input = readInput(text);
    // Their places would be those in this text, which nobody sees.
    const auto dropPlaces = [](Coefficient& coefficient) {
      for (Written& entry : coefficient.written) entry = {entry.unit, entry.isShort};
    };
    std::for_each(input.coefficients.begin(), input.coefficients.end(), dropPlaces);
    if (input.statedNodes) dropPlaces(*input.statedNodes);
    return input;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// The strings of a list that a report may lack.
std::vector<std::string> stringsOf(const json::value* object, std::string_view key) {
  const json::value* list = object != nullptr ? optionalMember(*object, key) : nullptr;
  std::vector<std::string> strings;
  if (list == nullptr || !list->is_array()) return strings;
  for (const json::value& item : list->get_array()) {
    if (item.is_string()) strings.emplace_back(item.get_string());
  }
  return strings;
}

}  // namespace

bool recordsDigits(const json::value& stored) {
  const json::value* reading = optionalMember(stored, "reading");
  const json::value* list = reading != nullptr ? optionalMember(*reading, "coefficients") : nullptr;
  const auto hasDigits = [](const json::value& x) {
    return x.is_object() && x.get_object().contains("digits");
  };
  return list != nullptr && list->is_array() &&
         std::any_of(list->get_array().begin(), list->get_array().end(), hasDigits);
}

Input storedInput(const json::value& stored, const Method& method, const Evidence& evidence,
                  std::vector<std::string>& discrepancies) {
  const json::value* reading = optionalMember(stored, "reading");
  std::optional<Input> input = reading != nullptr ? rereadCoefficients(*reading) : std::nullopt;
  if (reading != nullptr && (!input || methodJson(input->method) != methodJson(method))) {
    discrepancies.emplace_back(
        "The coefficients that the report lists do not give the method that it judges.");
    input.reset();
  }
  if (!input) {
    input.emplace();
    input->method = method;
    if (method.c) input->coefficients.push_back({"c", *method.c});
    input->coefficients.insert(input->coefficients.end(), {{"G", method.G}, {"B", method.B}});
    if (!isZero(method.A)) input->coefficients.push_back({"A", method.A});
  }
  input->reading = {};
  input->reading.notation = "stored report";
  // They only qualify the verdict, so they need no check.
  input->reading.others = stringsOf(reading, "others");
  input->reading.caveats = stringsOf(reading, "caveats");
  input->reading.inferences = stringsOf(reading, "inferences");
  input->reading.unusedTables = stringsOf(reading, "unusedTables");
  const json::value* name = optionalMember(stored, "name");
  input->reading.name = name != nullptr && name->is_string() ? std::string(name->get_string()) : "method";
  // A Rosenbrock method is stored as its Runge-Kutta twin, whose order is not its own.
  input->linearlyImplicit = member(stored, "typed").is_object() &&
                            member(stored, "typed").get_object().contains("classicalOrder") &&
                            optionalMember(member(stored, "typed"), "classicalOrder") == nullptr;
  input->weights = evidence.given;
  if (evidence.given) {
    input->coefficients.insert(input->coefficients.end(),
                               {{"Z", evidence.given->weights.Z}, {"W", evidence.given->weights.W}});
  }
  const json::value* approximated = reading != nullptr ? optionalMember(*reading, "approximated") : nullptr;
  input->approximated = approximated != nullptr && *approximated == true;
  return std::move(*input);
}

}  // namespace peerstab
