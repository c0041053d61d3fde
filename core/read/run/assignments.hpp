// Runs one simple statement: an assignment in any of its forms, a declaration, or what a console printed.
#pragma once

#include "store.hpp"

namespace peerstab::reader {

class Assignments {
 public:
  Assignments(Context& context, Store& store) : context_(context), store_(store) {}

  void run(Range tokens);

  /// The statement may or may not run: whatever it could change gets the fault `cause`.
  void guard(Range tokens, const std::string& cause, bool header);

  /// In print, constants may follow their use: "G = γ I, where γ = 1/2". Looks in the statements of `text`.
  bool defineLater(const Statement& text, std::string_view name);

  /// All results of a call of the text's own function; nothing if the tokens are something else.
  std::function<std::optional<std::vector<Binding>>(Range)> callOwn;

  /// Called with the value of "family = ...".
  std::function<void(Range value, Place place)> setFamily;

  /// In a loop, an entry may be set again and again.
  bool repeats = false;

 private:
  /// A name that a side of an equation determines, with the function that undoes what is done to it.
  struct Unknown {
    Target target;
    std::string_view undo;
  };

  void clause(Range tokens);
  void withoutAssignment(Range tokens);
  bool steps(Range tokens);
  bool records(const std::string& owner, Range tokens);
  void echo(Range tokens);
  void assignment(Range tokens, size_t k);
  void simple(const Target& target, Range right);
  void compound(Range left, const Token& symbol, Range right);
  bool several(Range left, Range right);
  void unknownTarget(Range left, Range right);
  bool readsOld(std::string_view name, size_t before);
  void store(const Target& target, Binding next, bool updates, const Storages& shared = {});

  // Equations, in equations.cpp.
  Range withoutPreamble(Range left, bool& prose);
  std::optional<Unknown> unknownOf(Range side);
  Binding valueOfSides(const std::vector<Range>& sides, const std::vector<bool>& isTarget, Place place,
                       bool lenient);
  void chain(Range tokens, bool prose);

  Context& context_;
  Store& store_;
  std::map<const Statement*, std::map<std::string_view, Range>> definers_;
  std::vector<const Token*> running_;
  int lookAhead_ = 0;
  /// The name that the statement before this one defined.
  std::string_view last_;
};

}  // namespace peerstab::reader
