#include "../construct/inexact.hpp"
#include "../construct/kinds/kinds.hpp"
#include "../decide/decide.hpp"
#include "../text/write.hpp"
#include "api.hpp"
#include "respond.hpp"

namespace peerstab::api {
namespace {

using construct::Derivation;

constexpr double constructSeconds = 120;

const ConstructKind& constructKindOf(const json::object& request) {
  const json::value* name = request.if_contains("kind");
  std::string known;
  for (const ConstructKind& kind : constructKinds()) {
    if (name != nullptr && name->is_string() && name->get_string() == kind.name) return kind;
    known += (known.empty() ? "" : ", ") + kind.name;
  }
  throw requestError("the kind must be one of " + known);
}

double constructTimeLimit(const json::object& request) {
  const json::value* seconds = request.if_contains("timeLimit");
  if (seconds == nullptr || seconds->is_null()) return constructSeconds;
  if (!seconds->is_number() || seconds->to_number<double>() < 0) {
    throw requestError("timeLimit must be a number of seconds");
  }
  return seconds->to_number<double>();
}

std::string itemEntry(const Derivation::Item& item, Index i, Index j) {
  return item.digits == 0 ? toString(item.value(i, j))
                          : construct::decimalText(item.value(i, j), item.digits);
}

std::string itemDefinition(const Derivation::Item& item) {
  if (item.value.size() == 1) return item.name + " = " + itemEntry(item, 0, 0) + "\n";
  if (item.digits == 0) return writeDefinition(item.name, item.value);
  const std::string rowBreak = item.value.cols() == 1 ? ", " : ";\n" + std::string(item.name.size() + 4, ' ');
  std::string text = item.name + " = [";
  for (Index i = 0; i < item.value.rows(); ++i) {
    for (Index j = 0; j < item.value.cols(); ++j)
      text += (j > 0 ? ", " : i > 0 ? rowBreak : "") + itemEntry(item, i, j);
  }
  return text + "]\n";
}

json::value derivationJson(const Derivation& steps) {
  json::array result;
  for (const Derivation::Step& step : steps.steps()) {
    json::array matrices;
    for (const Derivation::Item& item : step.items) {
      json::array rows;
      for (Index i = 0; i < item.value.rows(); ++i) {
        json::array row;
        for (Index j = 0; j < item.value.cols(); ++j) row.emplace_back(itemEntry(item, i, j));
        rows.push_back(std::move(row));
      }
      matrices.push_back(
          json::object{{"name", item.name}, {"value", rows}, {"approximate", item.digits > 0}});
    }
    result.push_back(
        json::object{{"title", step.title}, {"matrices", matrices}, {"notes", stringsJson(step.notes)}});
  }
  return result;
}

json::value stableRangesJson(const std::vector<construct::StableRange>& ranges) {
  const auto bracket = [](const construct::Bracket& ends) -> json::value {
    return json::object{{"stable", construct::decimalText(ends.stable, construct::preciseDigits)},
                        {"unstable", construct::decimalText(ends.unstable, construct::preciseDigits)}};
  };
  json::array result;
  for (const construct::StableRange& range : ranges) {
    result.push_back(json::object{{"lower", bracket(range.lower)},
                                  {"upper", range.upper ? bracket(*range.upper) : json::value()},
                                  {"member", numberJson(range.member())},
                                  {"proven", range.isProven}});
  }
  return result;
}

json::value parameterMapJson(const construct::ParameterMap& map) {
  const auto axis = [](const construct::ParameterMap::Axis& given) {
    return json::object{{"name", given.name}, {"values", vectorJson(vectorOf(given.values))}};
  };
  json::array cells;
  for (const std::vector<int>& row : map.cells) cells.push_back(json::array(row.begin(), row.end()));
  return json::object{
      {"x", axis(map.x)}, {"y", axis(map.y)}, {"conditions", stringsJson(map.conditions)}, {"cells", cells}};
}

std::string parameterMapText(const construct::ParameterMap& map) {
  const auto brief = [](const Number& x) { return construct::decimalText(x, 4); };
  std::string text = "# Across: " + map.x.name + " from " + brief(map.x.values.front()) + " to " +
                     brief(map.x.values.back()) + ". Down: " + map.y.name + ".\n# *: admissible\n";
  for (size_t k = 0; k < map.conditions.size(); ++k) {
    text += "# " + std::to_string(k + 1) + ": " + map.conditions[k] + "\n";
  }
  for (size_t row = map.cells.size(); row-- > 0;) {
    text += "# ";
    for (const int cell : map.cells[row]) text += cell == 0 ? '*' : static_cast<char>('0' + cell);
    text += "  " + brief(map.y.values[row]) + "\n";
  }
  return text;
}

std::vector<std::string> constructNotes(const ConstructKind& kind, const ConstructParameters& parameters,
                                        const Derivation& steps) {
  std::vector<std::string> notes;
  if (!kind.readsMethod && !parameters.otherNames().empty()) {
    std::string names;
    for (const std::string& name : parameters.otherNames()) names += (names.empty() ? "" : ", ") + name;
    notes.push_back("Not a parameter of " + kind.name + ", so used at most as a constant: " + names + ".");
  }
  for (const Derivation::Step& step : steps.steps())
    notes.insert(notes.end(), step.notes.begin(), step.notes.end());
  return notes;
}

json::value constructionJson(const ConstructKind& kind, const ConstructParameters& parameters,
                             const ConstructOutcome& outcome, const Derivation& steps) {
  const std::vector<std::string> notes = constructNotes(kind, parameters, steps);
  const bool zeroStable = outcome.method && isZeroStable(*outcome.method);
  const std::string& approximation = steps.approximation();
  std::string text = "# " + kind.title + "\n";
  if (outcome.method && !zeroStable) text += "# Warning: it is not zero-stable, so it does not converge.\n";
  if (!approximation.empty()) text += "# Approximate: " + approximation + "\n";
  for (const std::string& note : notes) text += "# " + note + "\n";
  for (const std::string& name : outcome.results) text += itemDefinition(steps.item(name));
  if (outcome.map) text += parameterMapText(*outcome.map);

  std::optional<Weights> weights;
  json::value certificate;
  if (outcome.certificate) {
    weights = outcome.certificate->weights();
    certificate = json::object{{"Z", matrixJson(weights->Z)},
                               {"W", matrixJson(weights->W)},
                               {"depth", outcome.certificate->depth()},
                               {"rank", outcome.certificate->factorisation().rank}};
  }
  if (outcome.method) text += writeMethod(*outcome.method, weights);
  return json::object{{"kind", kind.name},
                      {"text", text},
                      {"method", outcome.method ? methodJson(*outcome.method) : json::value()},
                      {"certificate", certificate},
                      {"zeroStable", outcome.method ? json::value(zeroStable) : json::value()},
                      {"approximate", approximation.empty() ? json::value() : json::value(approximation)},
                      {"steps", derivationJson(steps)},
                      {"notes", stringsJson(notes)},
                      {"ranges", outcome.ranges ? stableRangesJson(*outcome.ranges) : json::value()},
                      {"map", outcome.map ? parameterMapJson(*outcome.map) : json::value()}};
}

/// As input text, the method that inadmissible parameters define; null if they define none.
json::value refusedMemberJson(const ConstructKind& kind, const ConstructParameters& parameters) {
  if (!kind.isFamily()) return nullptr;
  Derivation steps;
  steps.seeksOnlyMethod = true;
  try {
    kind.run(parameters, steps);
  } catch (const construct::MethodReached& reached) {
    return json::value(itemDefinition(reached.c) + itemDefinition(reached.G));
  } catch (const construct::Inadmissible&) {
    return nullptr;
  } catch (const std::domain_error&) {
    // A weight that is let through may be singular.
    return nullptr;
  }
  return nullptr;
}

json::value constructRefusalJson(const construct::Inadmissible& refusal, const Derivation& steps,
                                 json::value member) {
  const json::object error{
      {"message", refusal.what()}, {"line", 1}, {"column", 1}, {"length", 0}, {"kind", "input"}};
  return json::object{
      {"format", 1}, {"error", error}, {"steps", derivationJson(steps)}, {"member", std::move(member)}};
}

}  // namespace

std::string construct(const std::string& request, const Listener& listener) {
  return respond([&] {
    const json::object given = parseObject(request);
    const ConstructKind& kind = constructKindOf(given);
    const TimeLimit limit(constructTimeLimit(given));
    const ConstructParameters parameters(given, kind.parameters);
    Derivation steps;
    steps.progress = [&](const std::string& message) {
      if (listener) listener(toText(json::object{{"kind", "progress"}, {"message", message}}));
    };
    try {
      return constructionJson(kind, parameters, kind.run(parameters, steps), steps);
    } catch (const construct::Inadmissible& refusal) {
      return constructRefusalJson(refusal, steps, refusedMemberJson(kind, parameters));
    }
  });
}

}  // namespace peerstab::api
