// The parts of a text that may each hold a method: a function, a class, a block, a section, or the stretch up
// to where a coefficient is defined anew.
#pragma once

#include "store.hpp"

namespace peerstab::reader {

struct Part {
  /// Empty if the text gives it none.
  std::string name;
  Place extent;
  Names names;
  const Scope* scope = nullptr;
  /// The tables around it that it does not hide, and whether it hides or changes any, or an entry such as
  /// a21.
  Names outer = {};
  bool hidesOuter = false;
  bool changesOuter = false;
  bool changesOuterTable = false;
  std::optional<Place> family = {};
  /// What stopped its statements.
  std::optional<Fault> fault = {};
  /// The second definition that began it.
  std::optional<Fault> cause = {};
  /// It is the inside of a call.
  bool called = false;
};

/// A list or a matrix whose name may be a coefficient's.
bool isTable(std::string_view name, const Binding& binding);

class Parts {
 public:
  Parts(Context& context, Store& store, const int& clock) : context_(context), store_(store), clock_(clock) {}

  /// A statement of the current scope is about to run.
  void reach(const Statement& statement);

  /// Looks for a call in the statement that takes a method: its name, and tables that have none.
  void watchCalls(Range tokens);

  /// Ends the method at hand if `next` is a coefficient of another. Returns whether `old` is of an earlier
  /// one.
  bool beginsMethod(std::string_view name, Binding& old, const Binding& next);

  void setFamily(Range value, Place place);

  /// The scope has run.
  void finish(Scope& scope, std::string name, const std::optional<Fault>& fault = std::nullopt);

  std::vector<Part> found;

 private:
  int tablesBefore(const Scope& scope, int time) const;
  void endSegment(Scope& scope, std::optional<Fault> cause);
  Part snapshot(const Scope& scope, int until);
  void addUnnamedTables(Range group, std::string name);

  Context& context_;
  Store& store_;
  const int& clock_;
  Place statement_;
  /// Where each statement that began a paragraph starts, by its time.
  std::map<int, int> starts_;
};

}  // namespace peerstab::reader
