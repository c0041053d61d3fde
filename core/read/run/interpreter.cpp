#include "interpreter.hpp"

#include <algorithm>

#include "../base/letters.hpp"
#include "declarations.hpp"

namespace peerstab::reader {
namespace {

/// The "goto" of the statement, or the "go" of "go to".
const Token* gotoIn(Range tokens) {
  for (size_t k = 0; k < tokens.size(); k = after(tokens, k)) {
    if (tokens[k].isWord("goto") || (tokens[k].isWord("go") && at(tokens, k + 1).isWord("to")))
      return &tokens[k];
  }
  return nullptr;
}

std::string_view classNameIn(Range header) {
  const auto word =
      std::find_if(header.rbegin(), header.rend(), [](const Token& t) { return t.isWord("class struct"); });
  return word == header.rend() ? "" : at(header, header.rend() - word).text;
}

}  // namespace

Interpreter::Interpreter(Context& context, Memory& memory, std::span<const Decision> decisions,
                         bool bySections)
    : context_(context),
      memory_(memory),
      store_(context, memory.clock),
      assignments_(context, store_),
      conditions_(context, store_, decisions),
      parts_(context, store_, memory.clock),
      decisions_(decisions),
      bySections_(bySections) {
  store_.beginsMethod = [this](std::string_view name, Binding& old, const Binding& next) {
    // A call, or an arm that overrides a default, means what it says.
    return !calls_.empty() || (old.changed < armSince_ && !assignments_.repeats) ||
           parts_.beginsMethod(name, old, next);
  };
  store_.evaluator().defineLater = [this](std::string_view name) {
    return assignments_.defineLater(*document_, name);
  };
  store_.evaluator().callOwn = [this](Routine& routine, const Node& node) {
    std::vector<Binding> results = call(routine, nameAt(node.text, node.place), node.arguments, nullptr);
    if (results.empty() || (results.size() > 1 && routine.signature.outputs.empty()))
      failAt(node.place, inQuotes(node.text) + " does not return one number or matrix.");
    if (!results[0].value) throw Fault(*results[0].fault);
    return std::move(*results[0].value);
  };
  assignments_.callOwn = [this](Range tokens) { return callStatement(tokens); };
  assignments_.setFamily = [this](Range value, Place place) { parts_.setFamily(value, place); };
}

void Interpreter::prepare(Scope& scope, Scope::Kind kind, Scope* outer, const Statement& statement) {
  context_.spend(3000);
  scope.kind = kind;
  scope.outer = outer;
  scope.segment.since = ++memory_.clock;
  scope.segment.extent = statement.extent;
  if (kind == Scope::Kind::Block) {
    scope.assignsOutwards = true;
    scope.holdsNewNames = !context_.has(Trait::Declarations) || !statement.tokens.empty();
    return;
  }
  const auto uses = [](const Statement& inner) { return at(inner.tokens, 0).isWord("use common include"); };
  const bool apart = context_.has(Trait::ImplicitTypes) && !statement.contained &&
                     std::none_of(statement.body.begin(), statement.body.end(), uses);
  scope.assignsOutwards = kind == Scope::Kind::Function && !apart && !context_.has(Trait::LocalAssignments);
  defineRoutines(scope, statement);
}

Scope& Interpreter::newScope(Scope::Kind kind, Scope* outer, const Statement& statement) {
  Scope& scope = memory_.scopes.emplace_back();
  prepare(scope, kind, outer, statement);
  for (const Statement& inner : statement.body) {
    const auto add = [&](const Statement& any) {
      if (any.kind == Kind::Function && !any.body.empty())
        run_.inner.push_back(
            {&any, &scope, classNameIn(kind == Scope::Kind::Class ? statement.tokens : Range())});
    };
    if (inner.kind == Kind::Function || inner.kind == Kind::Class) {
      add(inner);
    } else if (kind != Scope::Kind::Section) {
      forEachStatement(inner, add);
    }
  }
  return scope;
}

Run Interpreter::run(const Unit& unit) && {
  const Statement& statement = *unit.statement;
  unit_ = document_ = &statement;
  const bool function = statement.kind == Kind::Function;
  Scope& scope = newScope(function ? Scope::Kind::Function : Scope::Kind::Text, unit.outer, statement);
  const Signature signature = function ? signatureOf(context_, statement.tokens) : Signature();
  std::string name(signature.name);
  if (!unit.owner.empty())
    name = std::string(unit.owner) + (name == "__init__" || name == unit.owner ? "" : "." + name);
  inScopeApart(statement, scope, [&](const std::optional<Fault>& fault) {
    for (const std::string_view output : signature.outputs)
      store_.scopes().toAssign(output).handedBack = true;
    for (const auto& [members, owner] : classes_) parts_.finish(*members, std::string(owner));
    parts_.finish(scope, name, fault);
    if (function && decisions_.empty()) leaveBehind(unit);
  });
  run_.parts = std::move(parts_.found);
  std::stable_sort(run_.parts.begin(), run_.parts.end(),
                   [](const Part& x, const Part& y) { return x.extent.offset < y.extent.offset; });
  return std::move(run_);
}

/// The numbers that a function sets for others: the fields of a constructor, and C's globals.
void Interpreter::leaveBehind(const Unit& unit) {
  const Scope& scope = store_.scopes().first();
  for (const auto& [name, binding] : scope.names) {
    if (name.starts_with("self.") && !isTable(name, binding) && !entryNamed(name))
      unit.outer->names.emplace(name, binding);
  }
  for (Scope* outer = unit.outer; outer != nullptr; outer = outer->outer) {
    for (auto& [name, original] : outer->names) {
      const Binding* copy = store_.scopes().copyOf(original);
      if (copy == nullptr || copy->changed < scope.segment.since || copy->rank() > 0 || entryNamed(name))
        continue;
      const bool unset = !original.isDefined() || original.placeholder;
      original.value = unset ? copy->value : std::nullopt;
      original.fault = unset ? copy->fault
                             : Fault{"It is unknown whether the function that changes " + inQuotes(name) +
                                         " here is called.",
                                     copy->place};
      original.placeholder = false;
    }
  }
}

/// A fault that stops the statements of one method stops no other.
void Interpreter::inScopeApart(const Statement& statement, Scope& scope,
                               const std::function<void(const std::optional<Fault>&)>& then) {
  const Scopes::Entered entered(store_.scopes(), scope);
  std::optional<Fault> fault;
  context_.renewLimits();
  try {
    if (&statement == unit_) bindUnknownArguments(statement);
    run_.failed = executeAll(statement.body) == Flow::Fail && &statement == unit_;
  } catch (Fault& thrown) {
    if (context_.isSpent()) throw;
    fault = std::move(thrown);
  }
  context_.renewLimits();
  then(fault);
}

std::string Interpreter::causeAt(const Token& keyword, std::string_view reason) const {
  const bool loop = keyword.isWord("for while do parfor forall");
  const bool jump = keyword.isWord("return stop exit break continue cycle goto go raise throw error");
  return std::string(jump   ? "This follows the "
                     : loop ? "This is inside the loop "
                            : "This is inside the branch ") +
         inQuotes(keyword.text) + " of " + context_.lineName(keyword.place) + ", " + std::string(reason) +
         ". Give the values themselves.";
}

Interpreter::Flow Interpreter::executeAll(std::span<const Statement> statements) {
  if (depth_ == 2 * kMaxNesting) refuseNesting(context_.here);
  const Temporarily deeper(depth_, depth_ + 1);
  for (size_t k = 0; k < statements.size(); ++k) {
    Flow flow = execute(statements[k]);
    if (flow == Flow::Next) continue;
    // A fragment may have lost the function that it returns from, and go on with another.
    const bool fragment =
        depth_ == 1 && unit_->kind != Kind::Function && flow != Flow::Lost && decisions_.empty();
    if (fragment) lostCause_ = causeAt(at(statements[k].tokens, 0), "so it may not run");
    if (!fragment && flow != Flow::Lost && flow != Flow::Unsure) return flow;
    const std::string cause = lostCause_;
    for (const Statement& rest : statements.subspan(k + 1)) spoil(rest, cause);
    return flow == Flow::Unsure && !fragment ? flow : Flow::Lost;
  }
  return Flow::Next;
}

Interpreter::Flow Interpreter::execute(const Statement& statement) {
  ++memory_.clock;
  context_.here = statement.extent;
  context_.spend(500);
  if (calls_.empty()) parts_.reach(statement);
  const bool selfContained = statement.kind == Kind::Function || statement.kind == Kind::Class ||
                             (statement.kind == Kind::Block && !statement.tokens.empty());
  if (statement.directive != nullptr && !selfContained)
    return spoil(statement, causeAt(*statement.directive, "which is not evaluated"));
  if (statement.kind != Kind::Simple && !statement.tokens.empty()) context_.skip(statement.tokens[0].place);
  switch (statement.kind) {
    case Kind::Simple:
      return simple(statement);
    case Kind::Loop:
      return loop(statement);
    case Kind::Branch:
      return branch(statement);
    case Kind::Block:
      return block(statement);
    case Kind::Function:
      capture(statement);
      return Flow::Next;
    case Kind::Class:
      defineClass(statement);
      return Flow::Next;
    case Kind::Section:
      if (!bySections_) break;
      {
        Scope& scope = newScope(Scope::Kind::Section, &store_.scopes().current(), statement);
        const Temporarily document(document_, &statement);
        inScopeApart(statement, scope, [&](const std::optional<Fault>& fault) {
          parts_.finish(scope, std::string(at(statement.tokens, 2).text), fault);
        });
        return Flow::Next;
      }
    case Kind::Arm:
    case Kind::Uncertain:
      return spoil(statement, causeAt(statement.tokens.empty()
                                          ? at(statement.body.empty() ? Range() : statement.body[0].tokens, 0)
                                          : statement.tokens[0],
                                      "which is not evaluated"));
    case Kind::Group:
      break;
  }
  return executeAll(statement.body);
}

Interpreter::Flow Interpreter::block(const Statement& statement) {
  Scope scope;
  prepare(scope, Scope::Kind::Block, &store_.scopes().current(), statement);
  const std::string name = statement.tokens.empty() ? "" : std::string(statement.tokens[0].text);
  if (!name.empty()) {
    inScopeApart(statement, scope,
                 [&](const std::optional<Fault>& fault) { parts_.finish(scope, name, fault); });
    return Flow::Next;
  }
  const Scopes::Entered entered(store_.scopes(), scope);
  const Flow flow = executeAll(statement.body);
  if (!calls_.empty() || assignments_.repeats) return flow;
  const size_t count = parts_.found.size();
  parts_.finish(scope, name);
  // A block that sets a table around it only serves that.
  if (parts_.found.size() > count && parts_.found.back().changesOuterTable) parts_.found.pop_back();
  if (parts_.found.size() > count) context_.renewLimits();
  return flow;
}

void Interpreter::defineClass(const Statement& statement) {
  const std::string_view name = classNameIn(statement.tokens);
  // Julia's structs only declare their fields.
  if (!calls_.empty() || (name.empty() && !context_.has(Trait::Pointers))) return;
  Scope& scope = newScope(Scope::Kind::Class, &store_.scopes().current(), statement);
  for (const Token& token : statement.tokens) {
    if (scope.base == nullptr && token.isName()) scope.base = store_.scopes().findClass(token.text);
  }
  inScopeApart(statement, scope, [&](const std::optional<Fault>& fault) {
    fault ? parts_.finish(scope, std::string(name), fault) : void(classes_.emplace_back(&scope, name));
  });
  store_.scopes().holder().classes[name] = &scope;
}

/// How the statement leaves its block, if it is one that does.
std::optional<Interpreter::Flow> Interpreter::jump(Range tokens) {
  const Token& first = tokens[0];
  const bool alone = tokens.size() == 1;
  const bool fortran = context_.has(Trait::ImplicitTypes);
  if (context_.has(Trait::Equations) || !first.isName() || at(tokens, 1).isAny(kAssignments))
    return std::nullopt;
  if (context_.has(Trait::Informal) &&
      (first.text != lowerCase(first.text) || !(alone || at(tokens, 1).is("("))))
    return std::nullopt;
  if (const Token* keyword = gotoIn(tokens)) {
    lostCause_ = causeAt(*keyword, "so it may not run once");
    return Flow::Lost;
  }
  if (first.isWord("return")) return Flow::Return;
  if (first.isWord(fortran ? "exit cycle" : "break continue next")) {
    if (alone) return first.isWord("exit break") ? Flow::Break : Flow::Continue;
    // It names the loop that it leaves.
    lostCause_ = causeAt(first, "so it may not run");
    return Flow::Lost;
  }
  return first.isWord("raise throw error stop exit abort") ? std::optional(Flow::Fail) : std::nullopt;
}

Interpreter::Flow Interpreter::simple(const Statement& statement) {
  Range tokens = statement.tokens;
  // Julia's "i > 2 && break".
  if (const size_t k = context_.has(Trait::ColumnLists) ? findSymbol(tokens, "&& ||") : tokens.size();
      k + 1 < tokens.size() && mentions(tokens.subspan(k), "return break continue"))
    return spoil(statement, causeAt(tokens[k], "which is not evaluated"));
  const std::optional<Flow> flow = jump(tokens);
  if (flow == Flow::Lost) {
    // A jump backwards repeats what has run.
    const Token& label = tokens.back();
    const size_t target = context_.source.text().find(label.text, unit_->extent.offset);
    if (gotoIn(tokens) != nullptr && target < static_cast<size_t>(label.place.offset)) {
      const std::string cause = lostCause_;
      forEachStatement(*unit_, [&](const Statement& any) {
        if (any.kind == Kind::Simple && static_cast<size_t>(any.extent.end()) > target)
          assignments_.guard(any.tokens, cause, false);
      });
    }
  }
  if (flow && flow != Flow::Return) return context_.skip(tokens[0].place), *flow;
  if (tokens[0].isWord("global nonlocal common") && !context_.has(Trait::Equations) &&
      at(tokens, 1).isName()) {
    for (const Token& name : tokens.subspan(1, findSymbol(tokens, kAssignments) - 1)) {
      if (name.isName()) store_.scopes().holder().globals.insert(name.text);
    }
  }
  const Temporarily made(callsMade_, {});
  const Statement* definition = calls_.empty() ? unit_ : calls_.back().routine->definition;
  const bool last = context_.has(Trait::ReturnsLastValue) && definition->kind == Kind::Function &&
                    !definition->body.empty() && &statement == &definition->body.back() &&
                    !hasSymbol(tokens, kAssignments);
  if (flow || last) handBack(tokens.subspan(flow ? 1 : 0));
  assignments_.run(tokens);
  spoilOwnCalls(tokens,
                "This call is not evaluated, and may change the value. Give the call a line of its own.");
  if (calls_.empty()) parts_.watchCalls(tokens);
  return flow.value_or(Flow::Next);
}

Interpreter::Flow Interpreter::spoil(const Statement& statement, const std::string& cause) {
  if (statement.kind == Kind::Function || statement.kind == Kind::Class) return Flow::Next;
  ++memory_.clock;
  const Range tokens = statement.tokens;
  Flow flow = Flow::Next;
  if (!tokens.empty() && statement.kind != Kind::Section) {
    const Temporarily made(callsMade_, {});
    assignments_.guard(tokens, cause, statement.kind != Kind::Simple);
    spoilOwnCalls(tokens, cause);
    const size_t start =
        context_.has(Trait::ColumnLists) && hasSymbol(tokens, "&& ||") ? tokens.size() - 1 : 0;
    const Flow leaves =
        statement.kind == Kind::Simple ? jump(tokens.subspan(start)).value_or(Flow::Next) : Flow::Next;
    // An early return does not concern the coefficients that follow, but a caller gets other results.
    if (!calls_.empty() && mentions(tokens, "return")) lostCause_ = cause;
    if (leaves == Flow::Lost || (!calls_.empty() && mentions(tokens, "return"))) flow = Flow::Lost;
    if (leaves == Flow::Break || leaves == Flow::Continue) {
      flow = Flow::Unsure;
      lostCause_ = causeAt(tokens[start], "so it may not run");
    }
  }
  Scope scope;
  if (statement.kind == Kind::Block)
    prepare(scope, Scope::Kind::Block, &store_.scopes().current(), statement);
  std::optional<Scopes::Entered> entered;
  if (statement.kind == Kind::Block) entered.emplace(store_.scopes(), scope);
  for (const Statement& inner : statement.body) flow = std::max(flow, spoil(inner, cause));
  // A "break" or "continue" ends within these.
  const bool absorbs = statement.kind == Kind::Loop || at(tokens, 0).isWord("do");
  return flow == Flow::Unsure && absorbs ? Flow::Next : flow;
}

}  // namespace peerstab::reader
