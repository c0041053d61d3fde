// Runs the statement tree. What it cannot decide, it does not run: the names that this could change get a
// fault in place of their value, which is an error only if a coefficient depends on them.
#pragma once

#include <deque>

#include "assignments.hpp"
#include "conditions.hpp"
#include "parts.hpp"

namespace peerstab::reader {

/// What can run by itself: the whole text, or a function with unknown arguments.
struct Unit {
  const Statement* statement = nullptr;
  Scope* outer = nullptr;
  /// The class that it belongs to.
  std::string_view owner = {};
};

/// A branch that a decision would have settled.
struct Choice {
  Place extent;
  bool holdsTables = false;
  std::vector<Decision> options;
};

struct Run {
  std::vector<Part> parts;
  std::vector<Choice> choices;
  /// The functions that it defines, and those that it has called.
  std::vector<Unit> inner;
  std::set<const Statement*> called;
  /// The longest arm that a decision has led into.
  std::optional<Place> arm;
  /// It ended by raising an error.
  bool failed = false;
};

/// What outlives a run.
struct Memory {
  std::deque<Scope> scopes;
  /// Counts the statements that have run.
  int clock = 0;
};

class Interpreter {
 public:
  /// With `bySections`, each section of a document is a scope.
  Interpreter(Context& context, Memory& memory, std::span<const Decision> decisions, bool bySections);

  Run run(const Unit& unit) &&;

 private:
  using Kind = Statement::Kind;

  /// How a statement ends. Unsure: it may have left its loop. Lost: it may have jumped, or returned.
  enum class Flow { Next, Break, Continue, Return, Fail, Unsure, Lost };

  /// One call of a function.
  struct Call {
    const Routine* routine = nullptr;
    std::vector<Binding> results;
  };

  // In interpreter.cpp.
  Flow executeAll(std::span<const Statement> statements);
  Flow execute(const Statement& statement);
  Flow simple(const Statement& statement);
  std::optional<Flow> jump(Range tokens);
  Flow block(const Statement& statement);
  void inScopeApart(const Statement& statement, Scope& scope,
                    const std::function<void(const std::optional<Fault>&)>& then);
  void defineClass(const Statement& statement);
  Scope& newScope(Scope::Kind kind, Scope* outer, const Statement& statement);
  void prepare(Scope& scope, Scope::Kind kind, Scope* outer, const Statement& statement);
  void leaveBehind(const Unit& unit);

  /// Stands for running the statement any number of times.
  Flow spoil(const Statement& statement, const std::string& cause);
  std::string causeAt(const Token& keyword, std::string_view reason) const;

  // In branches.cpp and loops.cpp.
  Flow branch(const Statement& statement);
  std::optional<bool> takes(const Statement& branch, const Statement& arm);
  Flow undecided(const Statement& branch, size_t from);
  Flow loop(const Statement& statement);
  std::optional<Flow> runLoop(const Statement& statement);
  std::optional<Flow> iterate(const Statement& statement,
                              const std::function<std::optional<bool>()>& advance);
  std::optional<Flow> overValues(const Statement& statement, const Token& variable, Range values);
  std::optional<Flow> counted(const Statement& statement, const Token& variable,
                              const std::vector<Range>& bounds);

  // In calls.cpp.
  void defineRoutines(Scope& scope, const Statement& statement);
  void capture(const Statement& function);
  void bindUnknownArguments(const Statement& function);
  std::optional<std::vector<Binding>> callStatement(Range tokens);
  std::vector<Binding> call(Routine& routine, const Token& name, Range arguments, const std::string* cause);
  void spoilOwnCalls(Range tokens, const std::string& cause);
  void handBack(Range values);

  Context& context_;
  Memory& memory_;
  Store store_;
  Assignments assignments_;
  Conditions conditions_;
  Parts parts_;
  std::span<const Decision> decisions_;
  bool bySections_;
  Run run_;
  const Statement* unit_ = nullptr;
  /// Where a constant may be defined after its use.
  const Statement* document_ = nullptr;
  std::vector<Call> calls_;
  /// Where the calls stand that the statement at hand has made.
  std::set<int> callsMade_;
  /// Classes are looked at last, since later statements may change them.
  std::vector<std::pair<Scope*, std::string_view>> classes_;
  /// Why what follows a Lost statement is uncertain.
  std::string lostCause_;
  /// When the arm at hand was entered.
  int armSince_ = 0;
  int depth_ = 0;
};

}  // namespace peerstab::reader
