// Which names may stand for coefficients. Sources often mark them: A_dirk, radauA, bhat, m2.G.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace peerstab::reader {

/// What the coefficients of one method have in common.
struct Mark {
  /// "m2" in m2.G.
  std::string_view owner;
  std::string_view prefix;
  std::string_view suffix;

  bool operator==(const Mark&) const = default;
};

struct MarkedName {
  /// Such as "G", "b" or "Gamma".
  std::string_view letter;
  Mark mark;
};

/// The ways to take the name for a coefficient's letter with a mark. Entries that were gathered into a table
/// end in "[i]" or "[i,j]".
std::vector<MarkedName> readingsOf(std::string_view name);

/// Whether the name is a coefficient's letter and nothing else, but for its owner.
bool isLetterName(std::string_view name);

/// The "a" and "21" of a21 or a_21; nothing unless the name may be one entry of a coefficient.
struct EntryName {
  std::string_view stem;
  std::string_view index;
};
std::optional<EntryName> entryNamed(std::string_view name);

inline bool isGathered(std::string_view name) { return name.ends_with("[i]") || name.ends_with("[i,j]"); }

}  // namespace peerstab::reader
