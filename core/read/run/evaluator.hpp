// The one evaluator: expressions over the names defined so far.
#pragma once

#include <functional>
#include <map>

#include "../syntax/parser.hpp"
#include "../values/functions.hpp"

namespace peerstab::reader {

struct Binding {
  /// Without a value, `fault` says why. Such a name is an error only if a coefficient depends on it.
  std::optional<Value> value;
  std::optional<Fault> fault;
  /// An earlier definition disagrees or has no value. That is an error only if the name is a coefficient.
  std::optional<Fault> dispute;
  /// Where it was last defined as a whole.
  Place place;
  /// It comes from a relation in prose, and gives way to any proper definition.
  bool tentative = false;
  /// Its value only makes room, as zeros(3) or eye(3) do.
  bool placeholder = false;
  /// Its value is what a console printed.
  bool printed = false;
  /// An expression has used it since it was defined; a matrix has.
  bool used = false;
  bool usedInMatrix = false;
  /// Its size is whatever its assigned entries need.
  bool grows = false;
  /// The rank that its statement suggests, even if it has no value.
  int apparentRank = 0;
  bool constant = false;
  bool declaredInteger = false;
  bool declaredReal = false;
  /// The declared sizes, 0 where they are unknown, and Fortran's lower bounds.
  std::vector<int> extents;
  std::vector<int> bases;
  /// Names with the same positive number may share their entries.
  int storage = 0;
  /// The function in which it got its value; 0 outside all.
  int function = 0;

  bool isDefined() const { return value || fault; }
};

using Scope = std::map<std::string, Binding, std::less<>>;

/// The entries that indices select, as places in a value.
struct Selection {
  std::vector<int> rows;
  std::vector<int> columns;
  /// A single index that runs through all entries; it is in `rows`.
  bool linear = false;
  int rank = 0;
};

class Evaluator {
 public:
  Evaluator(Context& context, Scope& scope) : context_(context), scope_(scope) {}

  /// `width` is the declared length of the rows of a C initialiser.
  Value evaluate(const Node& node, int width = 0);

  /// Indices beyond the value are allowed here, since an assignment may enlarge it.
  Selection select(std::span<const Node> indices, const Value& value, const std::vector<int>& bases);

  /// Asked for a name that is not yet defined; returns whether it has defined it.
  std::function<bool(std::string_view)> defineLater;

  /// The names read since the caller last cleared this.
  std::vector<std::string_view> namesRead;

 private:
  Binding* find(std::string_view name);
  const Value& read(const Node& node, Binding& binding);
  Value name(const Node& node);
  Value text(const Node& node);
  Value chain(const Node& node);
  Value list(const Node& node, int width);
  Value range(const Node& node);
  Value callOrIndex(const Node& node);
  Arguments arguments(const Node& node);
  Value indexed(const Value& value, std::span<const Node> indices, const std::vector<int>& bases);
  std::vector<int> positions(const Node& index, int extent, int base, bool& single);

  Context& context_;
  Scope& scope_;
  /// What `end` stands for inside an index.
  std::optional<int> end_;
  int textDepth_ = 0;
};

}  // namespace peerstab::reader
