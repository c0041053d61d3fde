#include "part_reader.hpp"

#include <algorithm>

#include "../base/letters.hpp"
#include "../base/vocabulary.hpp"
#include "assemble.hpp"
#include "entries.hpp"
#include "evidence.hpp"
#include "inference.hpp"

namespace peerstab::reader {
namespace {

constexpr Place kEverywhere{0, 2 * kMaxBytes};

bool hasLetter(const Names& names, std::string_view letters) {
  return std::any_of(names.begin(), names.end(), [&](const auto& entry) {
    return isAmong(lastPart(entry.first), letters) && entry.second.rank() > 0;
  });
}

/// A part completes the tables around it, unless it hides one or they make a method already: then it takes
/// only the nodes and γ. An A around a peer method may be anything, such as a test problem.
Names visibleNames(const Part& part, std::vector<std::string>& ignored) {
  Names names = part.names;
  const bool ownsLead =
      hasLetter(part.names, "G H A R Gamma a g alpha") ||
      std::any_of(names.begin(), names.end(), [](const auto& e) { return entryNamed(e.first).has_value(); });
  const bool apart = part.hidesOuter ||
                     (hasLetter(part.outer, "G H R") && hasLetter(part.outer, "B c D P")) ||
                     (hasLetter(part.outer, "A") && hasLetter(part.outer, "b"));
  for (const auto& [name, binding] : part.outer) {
    const std::string_view letter = lastPart(name);
    const bool foreign = letter == "A" && hasLetter(part.names, "G H") && !binding.used;
    const bool takes =
        part.changesOuter || (ownsLead && !foreign && (!apart || letter == "c" || letter == "gamma"));
    if (takes) names.emplace(name, binding);
    if (!takes && foreign && !apart) ignored.push_back(name);
  }
  return names;
}

/// The user may type α for alpha, and b for m.b.
ReadOptions withNamesOf(const Names& names, const ReadOptions& options, std::set<std::string>& roleNames) {
  ReadOptions resolved;
  for (const auto& [typed, role] : options.roles) {
    const Source source(typed);
    const std::string spelled = source.spell({0, static_cast<int>(source.text().size())});
    const bool exact = names.contains(spelled);
    for (const auto& entry : names) {
      if (exact ? entry.first != spelled : lastPart(entry.first) != spelled) continue;
      resolved.roles[entry.first] = role;
      roleNames.insert(typed);
    }
  }
  return resolved;
}

/// A Butcher tableau may give the embedded weights as a second row of b.
void splitWeights(Context& context, Names& names) {
  std::vector<std::pair<std::string, Binding>> rows;
  for (auto& [name, b] : names) {
    if (!isAmong(lastPart(name), "b weights") || !b.value || b.value->rows != 2 || b.value->columns < 3)
      continue;
    const auto fits = [s = b.value->columns](const auto& entry) {
      return entry.second.value && entry.second.value->isSquare() && entry.second.value->rows == s;
    };
    if (std::none_of(names.begin(), names.end(), fits) || hasLetter(names, "U V u v G")) continue;
    Binding second = b;
    second.value->entries.erase(second.value->entries.begin(),
                                second.value->entries.begin() + b.value->columns);
    second.value->rows = 1;
    b.value = resized(context, *b.value, 1, b.value->columns);
    rows.emplace_back(name + (lastPart(name) == "b" ? "hat" : "_embedded"), std::move(second));
  }
  names.insert(rows.begin(), rows.end());
}

bool spellsMatrix(std::string_view name, const Binding& binding) {
  const std::vector<MarkedName> readings = readingsOf(name);
  if (!binding.written || binding.rank() == 0 || binding.tentative || readings.empty()) return false;
  const std::string_view letter = readings[0].letter;
  if (!binding.value)
    return isAmong(letter, "G H A B R Gamma") || (binding.rank() == 2 && isAmong(letter, "a g gamma"));
  return letter == "alpha" || (binding.rank() == 2 && isAmong(letter, "G H A B R Gamma a g gamma"));
}

/// Whether the part is meant as a method, even if it cannot be read.
bool spellsMethod(const Context& context, const Part& part, const Names& names) {
  const bool needsNoMore = tableCount(part) > 1 || context.has(Trait::Equations);
  return std::any_of(names.begin(), names.end(), [&](const auto& entry) {
    const auto& [name, binding] = entry;
    return (name.ends_with("[i,j]") || (needsNoMore && part.names.contains(name))) &&
           spellsMatrix(name, binding);
  });
}

std::vector<std::string> unusedTables(const Names& names, const Group& group, const Roles& roles,
                                      const Input& input) {
  const Index s = input.family == Family::Multistep ? 0 : stagesOf(input);
  std::vector<std::string> unused;
  for (const auto& [name, binding] : names) {
    const auto isThis = [&, &table = binding](const auto& entry) {
      const Value& value = entry.second.value();
      return entry.second.binding == &table || agree(value, *table.value);
    };
    if (!binding.value || binding.used || !binding.written || binding.rank() == 0 ||
        roles.sources.contains(&binding) || group.others.contains(name) ||
        lowerCase(name).find("interp") != std::string::npos ||
        std::any_of(roles.coefficients.begin(), roles.coefficients.end(), isThis)) {
      continue;
    }
    const Value& X = *binding.value;
    const bool matrix = s > 1 && X.rows == s && (X.columns == X.rows || binding.grows);
    const bool weights = input.family == Family::Peer && lastPart(name) == "b" && X.size() == s;
    if ((matrix && !(isGathered(name) && name.starts_with("alpha"))) || weights) unused.push_back(name);
  }
  return unused;
}

class GroupReader {
 public:
  GroupReader(Context& context, const Part& part, const Names& names, const Group& group,
              const ReadOptions& options)
      : context_(context), part_(part), names_(names), group_(group), options_(options) {}

  /// Throws a Fault if there is no method.
  std::vector<Found> run() {
    const Roles roles = chosenRoles();
    std::vector<Found> methods{methodOf(roles)};
    for (const Roles& embedded : embeddedMethods(context_, names_, group_, roles)) {
      const Temporarily apart(context_.notes, {});
      Found& method = methods.emplace_back(methodOf(embedded));
      method.embedded = true;
      method.extent = methods[0].extent;
      const std::string_view weights = embedded.find("b")->name;
      method.name = lastPart(weights.substr(0, weights.find('[')));
      method.input->reading.caveats.push_back("This is the embedded method, with the weights " +
                                              std::string(weights) + ".");
    }
    return methods;
  }

 private:
  /// Entries such as a21 say nothing of the diagonal, so they may also look like an explicit method.
  bool mayLackDiagonal(const Roles& roles) {
    const Named* A =
        roles.family == Family::RungeKutta && !roles.linearlyImplicit ? roles.find("A") : nullptr;
    if (A == nullptr) return false;
    const bool flat = A->value().isVector() && !A->value().isSingle() && !A->binding->grows;
    if (flat || !isGathered(A->name) || hasDiagonal(A->value())) return flat;
    const Temporarily silent(context_.notes, {});
    return apparentOrder(assemble(context_, roles)) < 2;
  }

  Roles chosenRoles() {
    std::optional<Roles> roles;
    const Notes before = context_.notes;
    const std::optional<Fault> fault =
        attempt(context_, [&] { roles = assignRoles(context_, names_, group_, part_.family, options_); });
    const bool open = fault ? fault->kind == Fault::Kind::Missing && !part_.family : mayLackDiagonal(*roles);
    if (std::optional<Roles> inferred =
            open && options_.roles.empty() ? inferRoles(context_, names_, group_) : std::nullopt) {
      context_.notes = before;
      return std::move(*inferred);
    }
    if (!fault) return std::move(*roles);
    // A table that has no value is the likelier cause.
    for (const auto& [name, binding] : names_) {
      if (fault->kind == Fault::Kind::Missing && binding.fault && binding.rank() > 0 && !binding.tentative &&
          !group_.others.contains(name))
        throw Fault(*binding.fault);
    }
    throw Fault(*fault);
  }

  Found methodOf(const Roles& roles) {
    Found found{group_.label, part_.extent};
    const Temporarily field(context_.radicands, {Integer(1)});
    Input input = assemble(context_, roles);
    if (const Rounding rounding = roundingOf(context_, input)) input = assemble(context_, roles, rounding);
    Reading& reading = input.reading;
    reading.roles = listRoles(context_, names_, group_, roles);
    reading.caveats = roles.caveats;
    reading.inferences = roles.inferences;
    reading.unusedTables = unusedTables(names_, group_, roles, input);
    if (!group_.partner.empty())
      reading.caveats.push_back(
          "This is the implicit part of an implicit-explicit pair. The explicit table " +
          std::string(group_.partner) + " plays no part.");
    reading.notes = context_.notes.within(kEverywhere);
    const Named* lead = roles.find(roles.family == Family::Peer ? "G" : "A");
    found.hollow = lead != nullptr && (lead->binding->placeholder ||
                                       (roles.find("B") != nullptr && roles.find("B")->binding->placeholder));
    if (!group_.others.empty() && group_.partner.empty()) found.extent = extentOf(roles);
    found.input = std::move(input);
    return found;
  }

  static Place extentOf(const Roles& roles) {
    Place extent = roles.coefficients.begin()->second.place();
    for (const auto& entry : roles.coefficients)
      extent = spanning(extent, {entry.second.place().offset,
                                 std::max(1, entry.second.binding->end - entry.second.place().offset)});
    return extent;
  }

  Context& context_;
  const Part& part_;
  const Names& names_;
  const Group& group_;
  const ReadOptions& options_;
};

}  // namespace

int tableCount(const Part& part) {
  return static_cast<int>(std::count_if(part.names.begin(), part.names.end(), [](const auto& entry) {
    return isTable(entry.first, entry.second);
  }));
}

std::vector<Found> readPart(Context& context, const Part& part, const ReadOptions& options,
                            std::set<std::string>& roleNames) {
  context.renewLimits();
  const Temporarily apart(context.notes, {});
  std::vector<std::string> ignored;
  Names names = visibleNames(part, ignored);
  context.spend(3000.0 * static_cast<double>(names.size()));
  gatherEntries(context, names);
  splitWeights(context, names);
  const bool listed = spellsMethod(context, part, names);
  if (part.fault) return {{part.name, part.extent, {}, *part.fault, listed || part.cause}};
  const ReadOptions resolved = withNamesOf(names, options, roleNames);
  const std::vector<Group> groups = groupsOf(names);
  std::vector<Found> all;
  for (const Group& group : groups) {
    context.renewLimits();
    const Temporarily own(context.notes, context.notes);
    std::string name = groups.size() == 1 && !part.name.empty() ? "" : group.label;
    name.insert(0, part.name + (part.name.empty() || name.empty() ? "" : "."));
    try {
      for (Found& found : GroupReader(context, part, names, group, resolved).run()) {
        if (!found.embedded) found.name = name;
        std::vector<std::string>& unused = found.input->reading.unusedTables;
        unused.insert(unused.end(), ignored.begin(), ignored.end());
        all.push_back(std::move(found));
      }
    } catch (Fault& fault) {
      if (context.isSpent()) throw;
      all.push_back({name, groups.size() == 1 ? part.extent : fault.place, {}, std::move(fault), listed});
    }
  }
  return all;
}

}  // namespace peerstab::reader
