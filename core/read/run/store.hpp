// Every way in which a statement can change a name.
#pragma once

#include "evaluator.hpp"

namespace peerstab::reader {

/// What a statement assigns to: a whole name, or the entries that the children of `node` select.
struct Target {
  Node node;

  std::string_view name() const { return node.text; }
  bool isWhole() const { return node.kind == Node::Kind::Name; }
};

/// Where the name, with its fields and indices, begins that ends `tokens`; tokens.size() if there is none.
size_t designatorStart(const Context& context, Range tokens);

/// Nothing unless all of `tokens` is a name, with fields and indices.
std::optional<Target> parseTarget(Context& context, Range tokens);

Fault twoDefinitions(const Context& context, std::string_view name, Place first, Place second);

/// Values of Binding::storage.
using Storages = std::vector<int>;

class Store {
 public:
  /// `clock` counts the statements that have run.
  Store(Context& context, int& clock)
      : context_(context), clock_(clock), scopes_(context), evaluator_(context, scopes_) {}

  Scopes& scopes() { return scopes_; }
  Evaluator& evaluator() { return evaluator_; }
  Binding* find(std::string_view name) { return scopes_.find(name); }

  /// Gives the name the value or fault of `next`. With `updates`, that was computed from its old value.
  void define(std::string_view name, Binding next, bool updates = false) {
    define(name, scopes_.toAssign(name), std::move(next), updates);
  }
  void define(std::string_view name, Binding& old, Binding next, bool updates);

  /// Throws a Fault if the entries or the value do not fit. `written`: the value is a new list.
  void assignEntries(const Target& target, const Value& value, bool updates, bool written = true);

  /// The name, its fields, and what shares entries with it have changed in an unknown way.
  void spoil(std::string_view name, const Fault& fault, int apparentRank = 0);

  /// The name may have been given another value as a whole.
  void spoilWhole(std::string_view name, const Fault& fault, int apparentRank = 0);

  // Shared entries, in sharing.cpp.

  /// What `result`, the value of `source`, may share. Ask before the target changes: `source` may name it.
  Storages sharedBy(const Target& target, const Binding& result, Range source);

  /// The Python lists of lists whose rows the value of `source` may hold. A copy of such a list is shallow.
  Storages rowsIn(Range source);
  bool holdsRows(const Binding& binding);

  /// Lets the name share those entries, perhaps in another arrangement.
  void shareAsView(std::string_view name, const Storages& storages);

  /// Where values are references, lets `binding` share its entries with every matrix that `source` names.
  void share(Binding& binding, Range source) { share(binding, namedIn(source)); }
  void share(std::string_view name, Range source) { share(scopes_.toChange(name), source); }
  void spoilSharers(std::string_view name, Place place);

  /// Asked before a name is defined anew. Returns whether its old value belongs to another method.
  std::function<bool(std::string_view name, Binding& old, const Binding& next)> beginsMethod;

 private:
  void touch(Binding& binding);
  void spoilOne(Binding& binding, const Fault& fault);
  void spoilFields(std::string_view name, const Fault& fault);
  void fitToDeclaration(const Binding& declared, Value& value);
  void fitToType(std::string_view name, const Binding& declared, Value& value);
  Value& roomFor(const Target& target, Binding& binding);
  void enlarge(Binding& binding, const Selection& selection);
  int storageOf(Binding& binding);
  Storages namedIn(Range source);
  void share(Binding& binding, const Storages& storages);

  Context& context_;
  int& clock_;
  Scopes scopes_;
  Evaluator evaluator_;
  std::map<int, int> mergedInto_;
};

}  // namespace peerstab::reader
