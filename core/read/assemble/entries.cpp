#include "entries.hpp"

#include <algorithm>
#include <array>

#include "../base/letters.hpp"
#include "../base/vocabulary.hpp"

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

Groups entriesByStem(const Names& names) {
  Groups groups;
  for (const auto& [name, binding] : names) {
    const std::optional<EntryName> entry = entryNamed(name);
    // A0 or G1 may name a whole matrix.
    if (!entry || !binding.isDefined() ||
        (binding.rank() > 0 && (entry->index.size() == 1 || binding.written)))
      continue;
    groups[entry->stem].push_back({name, entry->index, &binding});
  }
  return groups;
}

/// The letter of "radau_a" or "m.a", in lower case.
std::string letterOfStem(std::string_view stem) {
  return lowerCase(stem.substr(stem.find_last_of("._") + 1));
}

/// The entries of a vector and those of a matrix. A text may have both under one letter, as c2 and c21.
std::array<std::vector<Entry>, 2> byRank(std::string_view stem, const std::vector<Entry>& entries) {
  const auto has = [&](std::string_view indices) {
    return std::any_of(entries.begin(), entries.end(),
                       [&](const Entry& entry) { return isAmong(entry.index, indices); });
  };
  const std::string letter = letterOfStem(stem);
  const bool vectorLetter = isAmong(letter, "b c m alpha beta bhat bi be");
  const bool matrix = !vectorLetter || (has("21 2_1 31 3_1") && !has("19 20")) ||
                      (letter == "b" && !has("0 1 2 3 4 5 6 7 8 9"));
  std::array<std::vector<Entry>, 2> split;
  for (const Entry& entry : entries) {
    const bool twoIndices = matrix && entry.index.size() > 1;
    if (twoIndices || vectorLetter) split[twoIndices ? 1 : 0].push_back(entry);
  }
  return split;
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
void checkDiagonal(const Names& names, std::string_view stem, const Value& value) {
  for (int k = 0; k < std::min(value.rows, value.columns); ++k) {
    if (value(k, k).origin != Scalar::Origin::Blank) return;
  }
  for (const std::string& prefix : {std::string(stem), std::string("gamma"), std::string("g")}) {
    for (const std::string& name : {prefix + "1", prefix + "_1", prefix + "2", prefix + "_2"}) {
      const auto found = names.find(name);
      if (found == names.end() || !found->second.isDefined() || found->second.used) continue;
      failAt(found->second.place,
             inQuotes(name) +
                 " may be meant for the diagonal, which has no entries. Write two indices, "
                 "as in " +
                 std::string(stem) + "11.");
    }
  }
  for (const std::string_view name : {stem, std::string_view("gamma"), std::string_view("g")}) {
    const auto found = names.find(name);
    if (found != names.end() && found->second.value && found->second.value->rank == 0) {
      failAt(found->second.place,
             inQuotes(name) + " may be meant as the diagonal, which has no entries. Write " +
                 std::string(stem) + "_ii = " + std::string(name) + ", or " + std::string(stem) + "_ii = 0.");
    }
  }
}

/// A parallel method may be given by nothing but its nodes and g1, g2, ..., one for each node.
bool listsDiagonal(const Names& names, const Groups& groups, std::string_view stem) {
  if (!isAmong(stem, "g gamma") || groups.size() != (groups.contains("c") ? 2U : 1U)) return false;
  size_t stages = groups.contains("c") ? groups.at("c").size() : 0;
  for (const auto& [name, binding] : names) {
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

void gatherEntries(Context& context, Names& names) {
  const Groups groups = entriesByStem(names);
  struct Table {
    std::string_view stem;
    bool vector;
    std::vector<Entry> entries;
  };
  std::vector<Table> tables;
  // The base of the steps of a multistep method is independent of that of the stages.
  int bases[2] = {1, 1};
  const auto baseFor = [&](std::string_view stem) -> int& {
    return bases[isAmong(letterOfStem(stem), "alpha beta") ? 1 : 0];
  };
  for (const auto& [stem, all] : groups) {
    std::array<std::vector<Entry>, 2> split = byRank(stem, all);
    if (listsDiagonal(names, groups, stem)) {
      context.note("The numbers " + std::string(all.front().name) + " to " + std::string(all.back().name) +
                   " were read as the diagonal of G.");
      split[1] = all;
    }
    for (const bool vector : {true, false}) {
      std::vector<Entry>& entries = split[vector ? 0 : 1];
      if (std::all_of(entries.begin(), entries.end(),
                      [](const Entry& e) { return e.binding->usedInMatrix || !isNumeric(e); }))
        continue;
      for (const Entry& entry : entries) baseFor(stem) = hasIndexZero(entry, vector) ? 0 : baseFor(stem);
      tables.push_back({stem, vector, std::move(entries)});
    }
  }
  for (const Table& table : tables) {
    Binding binding;
    binding.grows = true;
    binding.written = table.entries.size() > 1;
    binding.apparentRank = table.vector ? 1 : 2;
    binding.bases = {baseFor(table.stem)};
    binding.place =
        std::min_element(table.entries.begin(), table.entries.end(), [](const Entry& x, const Entry& y) {
          return x.binding->place.offset < y.binding->place.offset;
        })->binding->place;
    binding.fault = attempt(context, [&] {
      binding.value = matrixOf(context, table.entries, table.vector, baseFor(table.stem));
    });
    const std::string letter = letterOfStem(table.stem);
    if (binding.value && !table.vector && isAmong(letter, "g gamma r a") &&
        (letter != "a" || !groups.contains("g"))) {
      binding.dispute = attempt(context, [&] { checkDiagonal(names, table.stem, *binding.value); });
      if (binding.dispute) binding.dispute->kind = Fault::Kind::Missing;
    }
    for (const Entry& entry : table.entries) names.find(entry.name)->second.used = true;
    names[std::string(table.stem) + (table.vector ? "[i]" : "[i,j]")] = std::move(binding);
  }
}

}  // namespace peerstab::reader
