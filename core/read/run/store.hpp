// The names defined so far, and every way in which a statement can change one.
#pragma once

#include <set>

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

/// Runs `action`, and returns its fault if it has one. Only the limit on work ends the reading at once.
std::optional<Fault> attempt(Context& context, const std::function<void()>& action);

class Store {
 public:
  explicit Store(Context& context) : context_(context), evaluator_(context, scope_) {}

  Scope& scope() { return scope_; }
  Evaluator& evaluator() { return evaluator_; }
  Binding& operator[](std::string_view name);
  Binding* find(std::string_view name);

  /// Gives the name the value or fault of `next`. With `updates`, that was computed from its old value.
  void define(std::string_view name, Binding next, bool updates = false);

  /// Throws a Fault if the entries or the value do not fit.
  void assignEntries(const Target& target, const Value& value, bool updates);

  /// The name, its fields, and what shares entries with it have changed in an unknown way.
  void spoil(std::string_view name, const Fault& fault, int apparentRank = 0);

  /// Where values are references, lets `name` share its entries with every matrix that `source` names.
  void share(std::string_view name, Range source);
  void spoilSharers(std::string_view name, Place place);

  void enterFunction(Range header);
  void leaveFunction();

  /// Whether the text defines this function, and it changes the entries of a parameter.
  bool changesArguments(std::string_view function) const { return mutators_.contains(function); }

 private:
  struct Frame {
    int id = 0;
    std::string_view name;
    Range parameters;
    Scope hidden;
    std::vector<std::string> overwritten;
  };

  int function() const { return frames_.empty() ? 0 : frames_.back().id; }
  void fitToDeclaration(const Binding& declared, Value& value);
  void fitToType(std::string_view name, const Binding& declared, Value& value);
  Value& roomFor(const Target& target, Binding& binding);
  void enlarge(Binding& binding, const Selection& selection);

  Context& context_;
  Scope scope_;
  Evaluator evaluator_;
  std::vector<Frame> frames_;
  std::set<std::string_view> mutators_;
  int lastId_ = 0;
};

}  // namespace peerstab::reader
