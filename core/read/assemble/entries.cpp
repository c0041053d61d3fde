#include "entries.hpp"

#include <algorithm>

#include "../run/store.hpp"

namespace peerstab::reader {
namespace {

struct Entry {
  std::string_view name;
  /// What follows the stem, such as "21", "2_1" or "ii".
  std::string_view index;
  const Binding* binding;
};

using Groups = std::map<std::string_view, std::vector<Entry>>;

bool isNumeric(const Entry& entry) {
  return entry.index.find_first_not_of("0123456789_") == std::string_view::npos;
}

Groups groupsOf(const Scope& scope) {
  Groups groups;
  for (const auto& [fullName, binding] : scope) {
    const std::string_view name = lastPart(fullName);
    const size_t end = name.find_first_of("0123456789_");
    if (end == std::string_view::npos || !binding.isDefined()) continue;
    const std::string_view stem = name.substr(0, end);
    const std::string_view index = name.substr(name[end] == '_' ? end + 1 : end);
    if (index.empty() || index.size() > 5 ||
        index.find_first_not_of("0123456789_ijs") != std::string_view::npos)
      continue;
    if (!isAmong(lowerCase(stem), "g h b a c z w r d p q u v gamma alpha beta zhat what ztilde wtilde"))
      continue;
    // A0 or G1 may name a whole matrix.
    if (binding.value && binding.value->size() > 1 && index.size() == 1) continue;
    groups[stem].push_back({fullName, index, &binding});
  }
  return groups;
}

bool isVectorGroup(std::string_view stem, const std::vector<Entry>& entries) {
  const auto isShort = [](const Entry& entry) { return entry.index.size() == 1; };
  const std::string lower = lowerCase(stem);
  if (lower == "b")
    return std::any_of(entries.begin(), entries.end(), isShort) &&
           !std::any_of(entries.begin(), entries.end(),
                        [&](const Entry& e) { return e.index == "21" || e.index == "2_1"; });
  return isAmong(lower, "c alpha beta");
}

int numberIn(std::string_view digits) {
  int number = 0;
  for (const char digit : digits) number = 10 * number + (digit - '0');
  return number;
}

/// The row and the column as written; the row of a vector's entry is 1.
std::pair<int, int> positionOf(const Entry& entry, bool vector) {
  const std::string_view index = entry.index;
  const size_t mark = index.find('_');
  if (vector && mark == std::string_view::npos && (index.size() == 1 || index[0] != '0'))
    return {1, numberIn(index)};
  if (!vector && mark == std::string_view::npos && index.size() <= 2)
    return {index.front() - '0', index.back() - '0'};
  const auto isPlain = [](std::string_view digits) {
    return digits.size() == 1 || (digits.size() > 1 && digits[0] != '0');
  };
  if (vector || mark == std::string_view::npos || mark != index.rfind('_') ||
      !isPlain(index.substr(0, mark)) || !isPlain(index.substr(mark + 1))) {
    failAt(entry.binding->place,
           "The indices of " + inQuotes(entry.name) +
               " are ambiguous. Write them as in a_10_1 for a matrix, or b_10 for a vector.");
  }
  return {numberIn(index.substr(0, mark)), numberIn(index.substr(mark + 1))};
}

const Scalar& numberOf(Context& context, const Entry& entry) {
  if (entry.binding->fault) throw Fault(*entry.binding->fault);
  if (entry.binding->dispute) throw Fault(*entry.binding->dispute);
  context.here = entry.binding->place;
  return scalarOf(context, *entry.binding->value, inQuotes(entry.name));
}

Value matrixOf(Context& context, const std::vector<Entry>& entries, bool vector, int base) {
  int rows = 1;
  int columns = 1;
  for (const Entry& entry : entries) {
    if (!isNumeric(entry)) continue;
    const auto [i, j] = positionOf(entry, vector);
    rows = vector ? 1 : std::max(rows, i + 1 - base);
    columns = std::max(columns, j + 1 - base);
  }
  context.here = entries[0].binding->place;
  const bool diagonal =
      std::any_of(entries.begin(), entries.end(), [](const Entry& entry) { return entry.index == "ii"; });
  if (diagonal) rows = columns = std::max(rows, columns);
  Value value = resized(context, blank(context, 0, 0, vector ? 1 : 2), rows, columns);
  const auto set = [&](Scalar& cell, const Entry& entry) {
    const Scalar& number = numberOf(context, entry);
    if (cell.origin != Scalar::Origin::Blank && !agree(cell, number)) {
      context.fail(inQuotes(entry.name) + " disagrees with another definition of the same entry.");
    }
    cell = multiply(context, number, exactly(1));
  };
  for (const Entry& entry : entries) {
    if (entry.index == "ii" && !vector) {
      for (int k = 0; k < rows; ++k) set(value(k, k), entry);
    } else if (isNumeric(entry)) {
      const auto [i, j] = positionOf(entry, vector);
      set(value(vector ? 0 : i - base, j - base), entry);
    } else {
      failAt(entry.binding->place,
             "A formula for the entries " + inQuotes(entry.name) + " is not evaluated. Give each of them.");
    }
  }
  return value;
}

bool hasIndexZero(const Entry& entry, bool vector) {
  if (vector) return entry.index == "0";
  return entry.index.size() == 2 ? entry.index.find('0') != std::string_view::npos
                                 : entry.index.starts_with("0_") || entry.index.ends_with("_0");
}

/// Papers on singly implicit methods give the diagonal once, as γ.
void checkDiagonal(const Scope& scope, std::string_view stem, const Value& value) {
  for (int k = 0; k < std::min(value.rows, value.columns); ++k) {
    if (value(k, k).origin != Scalar::Origin::Blank) return;
  }
  for (const std::string& prefix : {std::string(stem), std::string("gamma"), std::string("g")}) {
    for (const std::string& name : {prefix + "1", prefix + "_1", prefix + "2", prefix + "_2"}) {
      const auto found = scope.find(name);
      if (found == scope.end() || !found->second.isDefined() || found->second.used) continue;
      failAt(found->second.place,
             inQuotes(name) +
                 " may be meant for the diagonal, which has no entries. Write two indices, "
                 "as in " +
                 std::string(stem) + "11.");
    }
  }
  for (const std::string_view name : {stem, std::string_view("gamma"), std::string_view("g")}) {
    const auto found = scope.find(name);
    if (found != scope.end() && found->second.value && found->second.value->rank == 0) {
      failAt(found->second.place,
             inQuotes(name) + " may be meant as the diagonal, which has no entries. Write " +
                 std::string(stem) + "_ii = " + std::string(name) + ", or " + std::string(stem) + "_ii = 0.");
    }
  }
}

/// A parallel method may be given by nothing but its nodes and g1, g2, ..., one for each node.
bool listsDiagonal(const Scope& scope, const Groups& groups, std::string_view stem) {
  if (!isAmong(stem, "g gamma") || groups.size() != (groups.contains("c") ? 2U : 1U)) return false;
  size_t stages = groups.contains("c") ? groups.at("c").size() : 0;
  for (const auto& [name, binding] : scope) {
    if (!binding.isDefined()) continue;
    if (!binding.value || isAmong(lowerCase(lastPart(name)), "g h gamma")) return false;
    if (name == "c") stages = static_cast<size_t>(binding.value->size());
    if (binding.value->rank > 0 && !isAmong(name, "c B")) return false;
  }
  const std::vector<Entry>& entries = groups.at(stem);
  if (stages < 2 || entries.size() != stages) return false;
  for (size_t k = 0; k < stages; ++k) {
    if (entries[k].index != std::to_string(k + 1) || entries[k].binding->used) return false;
  }
  return true;
}

}  // namespace

void gatherEntries(Context& context, Scope& scope) {
  Groups groups = groupsOf(scope);
  // The base of the steps of a multistep method is independent of that of the stages.
  int bases[2] = {1, 1};
  const auto baseFor = [&](std::string_view stem) -> int& {
    return bases[isAmong(lowerCase(stem), "alpha beta") ? 1 : 0];
  };
  for (auto& [stem, entries] : groups) {
    const bool vector = isVectorGroup(stem, entries);
    if (listsDiagonal(scope, groups, stem)) {
      context.note("The numbers " + std::string(entries.front().name) + " to " +
                   std::string(entries.back().name) + " were read as the diagonal of G.");
    } else if (!vector) {
      std::erase_if(entries, [](const Entry& entry) { return entry.index.size() == 1; });
    }
    if (std::all_of(entries.begin(), entries.end(),
                    [](const Entry& e) { return e.binding->usedInMatrix || !isNumeric(e); }))
      entries.clear();
    for (const Entry& entry : entries) baseFor(stem) = hasIndexZero(entry, vector) ? 0 : baseFor(stem);
  }
  for (const auto& group : groups) {
    const std::string_view stem = group.first;
    const std::vector<Entry>& entries = group.second;
    if (entries.empty()) continue;
    const bool vector = isVectorGroup(stem, entries);
    Binding binding;
    binding.grows = true;
    binding.apparentRank = vector ? 1 : 2;
    binding.bases = {baseFor(stem)};
    binding.place = std::min_element(entries.begin(), entries.end(), [](const Entry& x, const Entry& y) {
                      return x.binding->place.offset < y.binding->place.offset;
                    })->binding->place;
    binding.fault = attempt(context, [&] {
      Value value = matrixOf(context, entries, vector, baseFor(stem));
      if (!vector && isAmong(lowerCase(stem), "g gamma r a") &&
          (lowerCase(stem) != "a" || !groups.contains("g")))
        checkDiagonal(scope, stem, value);
      binding.value = std::move(value);
    });
    for (const Entry& entry : entries) scope.find(entry.name)->second.used = true;
    scope[std::string(stem) + (vector ? "[i]" : "[i,j]")] = std::move(binding);
  }
}

}  // namespace peerstab::reader
