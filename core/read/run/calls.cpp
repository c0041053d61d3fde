// The functions that the text defines, and calls of them.
#include <algorithm>

#include "../base/letters.hpp"
#include "declarations.hpp"
#include "interpreter.hpp"

namespace peerstab::reader {
namespace {

constexpr size_t kMaxCallDepth = 12;
/// How far the effects of calls that are not evaluated are followed.
constexpr size_t kMaxGuardedDepth = 3;

Binding unknownValue(Fault fault) {
  Binding binding;
  binding.place = fault.place;
  binding.fault = std::move(fault);
  return binding;
}

std::span<const Parameter> parametersOf(const Signature& signature) {
  const std::span<const Parameter> all = signature.parameters;
  return all.subspan(!all.empty() && isAmong(all[0].name, "self cls") ? 1 : 0);
}

/// The tokens that each parameter gets, empty for its default; nothing if the call does not fit.
std::optional<std::vector<Range>> matched(const Context& context, std::span<const Parameter> parameters,
                                          Range arguments) {
  std::vector<Range> given(parameters.size());
  size_t next = 0;
  for (Range argument : splitAt(arguments, ", ;")) {
    if (argument.empty()) continue;
    size_t k = next++;
    if (at(argument, 1).is("=") && !context.has(Trait::AssignmentsNest)) {
      k = std::find_if(parameters.begin(), parameters.end(),
                       [&](const Parameter& p) { return p.name == argument[0].text; }) -
          parameters.begin();
      argument = argument.subspan(2);
    }
    if (k >= given.size() || !given[k].empty()) return std::nullopt;
    given[k] = argument;
  }
  for (size_t k = 0; k < given.size(); ++k) {
    if (given[k].empty() && parameters[k].fallback.empty() && !context.has(Trait::CopiesArguments))
      return std::nullopt;
  }
  return given;
}

/// Whether it keeps something from one call to the next, or shares memory in ways that names do not show.
bool hasState(const Statement& function) {
  bool found = false;
  forEachStatement(function, [&](const Statement& any) {
    if (any.kind != Statement::Kind::Simple) return;
    const bool initialises = any.tokens[0].isWord("real integer double") && hasSymbol(any.tokens, "::") &&
                             hasSymbol(any.tokens, "=") && !mentions(any.tokens, "parameter");
    const bool copies =
        hasSymbol(any.tokens, "::") && mentions(any.tokens.first(findSymbol(any.tokens, "::")), "value save");
    found = found || initialises || copies ||
            any.tokens[0].isWord("persistent save common equivalence entry nonlocal yield") ||
            (any.tokens[0].isWord("static") && !mentions(any.tokens, "const constexpr"));
  });
  return found;
}

/// Whether the function compares the parameter with constants, so that its default is one choice of several.
bool selects(const Statement& function, std::string_view parameter) {
  bool found = false;
  forEachStatement(function, [&](const Statement& any) {
    const Range tokens =
        any.kind == Statement::Kind::Branch || any.kind == Statement::Kind::Arm ? any.tokens : Range();
    const bool compares =
        any.kind == Statement::Kind::Branch || hasSymbol(tokens, "==") || mentions(tokens, "in");
    found = found || (compares && std::any_of(tokens.begin(), tokens.end(), [&](const Token& t) {
                        return t.isName() && t.text == parameter;
                      }));
  });
  return found;
}

/// An argument on its way into a call and back.
struct Passed {
  Binding value;
  Range tokens;
  /// The caller's name, if the argument is just that, and when it last changed.
  Binding* actual = nullptr;
  int changed = 0;
  bool byReference = false;
};

Passed passed(Context& context, Store& store, const Parameter& parameter, Range tokens, bool evaluates) {
  Passed argument{{}, tokens};
  size_t end = 0;
  if (tokens[0].isName()) argument.actual = store.find(qualifiedName(tokens, end));
  if (end != tokens.size()) argument.actual = nullptr;
  argument.byReference = context.has(Trait::Pointers) ? hasSymbol(parameter.declaration, "* & [") &&
                                                            !mentions(parameter.declaration, "const")
                                                      : context.has(Trait::References);
  if (argument.actual != nullptr) {
    context.spend(1000 + 450.0 * (argument.actual->value ? argument.actual->value->size() : 0));
    argument.value = *argument.actual;
    argument.value.storage = 0;
    argument.value.view = false;
    argument.value.constant = false;
    argument.value.dispute.reset();
    argument.value.bases.clear();
    argument.changed = argument.actual->changed;
    argument.actual->used = true;
    store.evaluator().namesRead.push_back(tokens[0].text);
  } else {
    argument.value = evaluates ? evaluated(context, store, tokens, placeOf(tokens))
                               : unknownValue({"This argument is not evaluated.", placeOf(tokens)});
  }
  // The caller's arrays now get a fault if the parameter's entries change.
  if (argument.byReference) store.share(argument.value, tokens);
  return argument;
}

/// What the call did to the parameter, it did to the caller's variable.
void passBack(Context& context, Store& store, const Passed& argument, const Binding& parameter, int since,
              bool alone) {
  const bool assigned = context.has(Trait::Declarations) && parameter.changed > since;
  const bool mutated = argument.actual != nullptr && argument.actual->changed != argument.changed &&
                       argument.value.storage != 0;
  if (!argument.byReference || !(assigned || mutated)) return;
  const Fault unknown{
      "This call changes its argument in a way that is not evaluated. Give the values themselves.",
      placeOf(argument.tokens)};
  size_t k = findName(argument.tokens);
  if (k == argument.tokens.size()) return;
  const std::string name = qualifiedName(argument.tokens, k);
  const bool same = assigned || (parameter.storage == argument.actual->storage && !parameter.view &&
                                 parameter.changed >= argument.actual->changed);
  if (argument.actual == nullptr || !alone || !same || !parameter.value)
    return store.spoil(name, parameter.fault.value_or(unknown));
  Binding next;
  next.value = parameter.value;
  next.grows = parameter.grows;
  next.written = parameter.written;
  next.place = placeOf(argument.tokens);
  if (!argument.value.isDefined()) argument.actual->place = next.place;
  const int storage = argument.actual->storage;
  store.define(name, *argument.actual, std::move(next), true);
  argument.actual->storage = storage;
}

/// Whether the call can reach anything that has a value, or room for a table.
bool canDoHarm(Context& context, Store& store, const Routine& routine, Range arguments) {
  const auto isAtRisk = [](std::string_view name, const Binding& binding) {
    return !binding.constant && (binding.value || !binding.extents.empty() || isLetterName(name));
  };
  for (size_t k = 0; k < arguments.size(); ++k) {
    const Binding* binding = arguments[k].isName() ? store.find(arguments[k].text) : nullptr;
    if (binding != nullptr && isAtRisk(arguments[k].text, *binding)) return true;
    bool hasFields = false;
    if (arguments[k].isName())
      store.scopes().forEachField(
          arguments[k].text, [&](std::string_view, Binding& field) { hasFields = hasFields || field.value; });
    if (hasFields) return true;
  }
  for (const Scope* scope = routine.home; scope != nullptr; scope = scope->outer) {
    context.spend(100.0 * static_cast<double>(scope->names.size()));
    if (scope->kind == Scope::Kind::Class ||
        std::any_of(scope->names.begin(), scope->names.end(),
                    [&](const auto& entry) { return isAtRisk(entry.first, entry.second); }))
      return true;
  }
  return !context.has(Trait::Declarations);
}

/// C and Fortran convert the result to the function's type.
void fitToResultType(Context& context, const Signature& signature, Binding& result) {
  if (!result.value || !context.has(Trait::Declarations)) return;
  const bool whole =
      mentions(signature.type, "int integer long short unsigned bool") && !mentions(signature.type, "double");
  if (!whole && (mentions(signature.type, "auto") ||
                 (!context.has(Trait::Pointers) && !mentions(signature.type, "real double"))))
    return;
  result.fault = attempt(context, [&] {
    for (Scalar& entry : result.value->entries) {
      if (whole) wholeNumber(context, entry, "The result of an integer function");
      entry.integer = whole;
    }
  });
  if (result.fault) result.value.reset();
}

}  // namespace

void Interpreter::defineRoutines(Scope& scope, const Statement& statement) {
  const auto define = [&](const Statement& any) {
    context_.spend(50);
    if (any.kind != Statement::Kind::Function) return;
    Signature signature = signatureOf(context_, any.tokens);
    const std::string_view name = signature.name;
    const auto [routine, added] = scope.routines.emplace(name, Routine{&any, std::move(signature), &scope});
    routine->second.overloaded = !added || any.directive != nullptr;
  };
  for (const Statement& inner : statement.body) {
    inner.kind == Statement::Kind::Function || inner.kind == Statement::Kind::Class
        ? define(inner)
        : forEachStatement(inner, define);
  }
}

/// MATLAB's anonymous functions, and Python's defaults, keep the values that names have where they are
/// defined.
void Interpreter::capture(const Statement& function) {
  const Signature signature = signatureOf(context_, function.tokens);
  Routine* routine = store_.scopes().findRoutine(signature.name);
  if (routine == nullptr || routine->definition != &function) return;
  for (const Token& token : context_.has(Trait::KeepsAxes) ? signature.result : Range()) {
    const Binding* binding = token.isName() ? store_.find(token.text) : nullptr;
    if (binding != nullptr) routine->captured[std::string(token.text)] = *binding;
  }
  for (const Parameter& parameter : signature.parameters) {
    if (!context_.has(Trait::LocalAssignments) || parameter.fallback.empty()) continue;
    Binding value = evaluated(context_, store_, parameter.fallback, placeOf(parameter.fallback));
    // A list would be one and the same in all calls.
    if (value.rank() > 0) value = unknownValue({"A default that is a list is not evaluated.", value.place});
    routine->captured[std::string(parameter.name)] = std::move(value);
  }
}

void Interpreter::bindUnknownArguments(const Statement& function) {
  const Signature signature =
      function.kind == Statement::Kind::Function ? signatureOf(context_, function.tokens) : Signature();
  for (const Parameter& parameter : parametersOf(signature)) {
    if (parameter.name.empty()) continue;
    const Place place = placeOf(parameter.declaration);
    Binding& binding = store_.scopes().declare(parameter.name);
    binding.changed = memory_.clock;
    if (context_.has(Trait::Pointers)) runDeclaration(context_, store_, parameter.declaration, std::nullopt);
    if (parameter.fallback.empty() || selects(function, parameter.name) || context_.findGiven(parameter.name))
      continue;
    if (Binding value = evaluated(context_, store_, parameter.fallback, place); value.value) {
      context_.note("The parameter " + std::string(parameter.name) + " was given its default value.");
      store_.define(parameter.name, binding, std::move(value), true);
    }
  }
  for (const Decision& decision : decisions_) {
    if (!decision.equal || decision.subjectTokens.size() != 1 ||
        !at(decision.labelTokens, decision.labelTokens.size() - 1).isNumber())
      continue;
    store_.define(decision.subject, store_.scopes().declare(decision.subject),
                  evaluated(context_, store_, decision.labelTokens, placeOf(decision.subjectTokens)), true);
    store_.scopes().declare(decision.subject).placeholder = true;
  }
}

/// With a `cause`, the call may or may not be made.
std::vector<Binding> Interpreter::call(Routine& routine, const Token& name, Range arguments,
                                       const std::string* cause) {
  const Signature& signature = routine.signature;
  const std::span<const Parameter> parameters = parametersOf(signature);
  const std::optional<std::vector<Range>> given =
      routine.overloaded ? std::nullopt : matched(context_, parameters, arguments);
  const Fault refusal{
      "This call of " + inQuotes(name.text) + " is not evaluated. Give the values themselves.", name.place};
  if (!given || calls_.size() >= (cause != nullptr ? kMaxGuardedDepth : kMaxCallDepth)) throw Fault(refusal);
  if (cause == nullptr && hasState(*routine.definition)) throw Fault(refusal);
  std::vector<Passed> passing;
  for (size_t k = 0; k < parameters.size(); ++k)
    passing.push_back((*given)[k].empty()
                          ? Passed()
                          : passed(context_, store_, parameters[k], (*given)[k], cause == nullptr));
  callsMade_.insert(name.place.offset);
  Scope scope;
  prepare(scope, Scope::Kind::Function, routine.home, *routine.definition);
  scope.names = routine.captured;
  std::vector<Binding> results;
  int since = 0;
  const auto run = [&] {
    const Scopes::Entered entered(store_.scopes(), scope);
    const Temporarily outerCalls(calls_, calls_);
    const Temporarily reads(store_.evaluator().namesRead, {});
    const Temporarily repeats(assignments_.repeats, true);
    calls_.push_back({&routine, {}});
    for (const std::string_view output : signature.outputs)
      store_.scopes().declare(output).type =
          mentions(signature.type, "real double") ? Binding::Type::Real : Binding::Type::Undeclared;
    for (size_t k = 0; k < parameters.size(); ++k) {
      if (parameters[k].name.empty() ||
          (passing[k].tokens.empty() && scope.names.contains(parameters[k].name)))
        continue;
      Binding& binding = store_.scopes().declare(parameters[k].name);
      if (passing[k].tokens.empty()) {
        if (!parameters[k].fallback.empty())
          binding = evaluated(context_, store_, parameters[k].fallback, name.place);
      } else if (context_.has(Trait::Pointers) && passing[k].value.value && passing[k].value.rank() == 0) {
        runDeclaration(context_, store_, parameters[k].declaration, std::nullopt);
        store_.define(parameters[k].name, binding, passing[k].value, true);
      } else {
        binding = passing[k].value;
      }
    }
    if (context_.has(Trait::OnlyMatrices))
      store_.scopes().declare("nargin").value =
          single(exactly(std::count_if(given->begin(), given->end(), [](Range r) { return !r.empty(); })));
    since = ++memory_.clock;
    Flow flow = Flow::Lost;
    if (cause != nullptr) {
      for (const Statement& statement : routine.definition->body) spoil(statement, *cause);
    } else {
      if (!signature.result.empty()) handBack(signature.result);
      flow = executeAll(routine.definition->body);
    }
    results = std::move(calls_.back().results);
    for (const std::string_view output : signature.outputs)
      results.push_back(store_.scopes().declare(output));
    for (Binding& result : results) {
      if (!result.isDefined() || flow == Flow::Lost || flow == Flow::Fail) result = unknownValue(refusal);
      fitToResultType(context_, signature, result);
    }
    if (cause != nullptr || calls_.size() > 1 || arguments.empty()) return;
    const size_t count = parts_.found.size();
    parts_.finish(scope, std::string(name.text) + "(" + context_.source.quote(placeOf(arguments)) + ")");
    if (parts_.found.size() > count) parts_.found.back().called = true;
  };
  if (!context_.tryOnTheSide(run)) {
    callsMade_.erase(name.place.offset);
    failAt(name.place, "This call exceeds the limit on work while reading. Give the values themselves.");
  }
  ++memory_.clock;
  for (size_t k = 0; k < parameters.size(); ++k) {
    const auto parameter = scope.names.find(parameters[k].name);
    if (parameter == scope.names.end() || passing[k].tokens.empty()) continue;
    const auto isSame = [&](const Passed& other) { return other.actual == passing[k].actual; };
    passBack(context_, store_, passing[k], parameter->second, since,
             std::count_if(passing.begin(), passing.end(), isSame) == 1);
    const bool setsFields = std::next(parameter) != scope.names.end() &&
                            std::next(parameter)->first.starts_with(parameter->first + ".");
    if (setsFields && passing[k].byReference)
      store_.spoil(at(passing[k].tokens, passing[k].tokens[0].is("&") ? 1 : 0).text, refusal);
  }
  if (cause == nullptr) run_.called.insert(routine.definition);
  return results;
}

std::optional<std::vector<Binding>> Interpreter::callStatement(Range tokens) {
  size_t k = 0;
  Routine* routine = at(tokens, 0).isName() ? store_.scopes().findRoutine(qualifiedName(tokens, k)) : nullptr;
  const bool bare =
      k == tokens.size() && (context_.has(Trait::KeepsAxes) || context_.has(Trait::ImplicitTypes));
  if (routine == nullptr || callsMade_.contains(tokens[0].place.offset) ||
      (!bare && !(at(tokens, k).is("(") && after(tokens, k) == tokens.size())))
    return std::nullopt;
  std::vector<Binding> results;
  if (attempt(context_, [&] {
        results = call(*routine, tokens[0], bare ? Range() : trimmed(inside(tokens, k)), nullptr);
      }))
    return std::nullopt;
  return results;
}

void Interpreter::spoilOwnCalls(Range tokens, const std::string& cause) {
  for (size_t k = 0; k < tokens.size();) {
    const Token& name = tokens[k];
    if (!name.isName() ||
        !(at(tokens, k + 1).isAny("( . !") || at(tokens, k - 1).isWord("call") || tokens.size() == 1)) {
      ++k;
      continue;
    }
    Routine* routine = store_.scopes().findRoutine(qualifiedName(tokens, k));
    if (routine == nullptr || callsMade_.contains(name.place.offset)) continue;
    const size_t open = k + (at(tokens, k).is("!") ? 1 : 0);
    const Range arguments = at(tokens, open).is("(") ? inside(tokens, open) : Range();
    if (!canDoHarm(context_, store_, *routine, arguments) ||
        !attempt(context_, [&] { call(*routine, name, arguments, &cause); }) ||
        context_.has(Trait::CopiesArguments))
      continue;
    // Even its effects are unknown. A constructor of the same name has none.
    if (context_.has(Trait::ColumnLists) && open == k) continue;
    for (const Token& token : arguments) {
      const Binding* binding = token.isName() ? store_.find(token.text) : nullptr;
      if (binding != nullptr &&
          (binding->rank() > 0 || !binding->extents.empty() || context_.has(Trait::PassesNames)))
        store_.spoil(token.text, {cause, name.place});
    }
  }
}

void Interpreter::handBack(Range values) {
  std::optional<std::vector<Binding>> results = callStatement(unwrapped(values));
  const std::vector<Range> parts =
      results || values.empty() ? std::vector<Range>() : splitAt(unwrapped(values), ",");
  if (!results) results.emplace();
  for (const Range part : parts) {
    if (part.empty()) continue;
    if (!calls_.empty()) results->push_back(evaluated(context_, store_, part, placeOf(part)));
    std::vector<const Token*> names;
    bool altered = false;
    for (size_t k = 0; k < part.size(); ++k) {
      const bool turns =
          part[k].isWord("transpose permutedims") || (part[k].text == "T" && at(part, k - 1).is("."));
      altered = altered || turns || part[k].isInfix() || part[k].is("'");
      if (part[k].isName() && !turns && !isFunction(part[k].text) && !isLibrary(part[k].text))
        names.push_back(&part[k]);
    }
    Scope& scope = store_.scopes().holder();
    const auto local = names.size() == 1 ? scope.names.find(names[0]->text) : scope.names.end();
    if (local != scope.names.end()) local->second.handedBack = true;
    // After "return G.T" or "return G / 8", the coefficient may be G or what is returned.
    if (local != scope.names.end() && altered && local->second.written && local->second.rank() > 0 &&
        scope.kind == Scope::Kind::Function) {
      local->second.dispute = {"The function returns " + inQuotes(names[0]->text) +
                                   " in another form. Assign that form to the name first.",
                               placeOf(part)};
    }
    // A function that is named like a coefficient, and returns a table, defines it.
    if (calls_.empty() && parts.size() == 1 && unit_->kind == Statement::Kind::Function &&
        holdsWrittenList(part)) {
      const std::string_view name = signatureOf(context_, unit_->tokens).name;
      if (Binding table = evaluated(context_, store_, part, placeOf(part)); isTable(name, table)) {
        store_.define(name, store_.scopes().declare(name), std::move(table), true);
        store_.scopes().declare(name).handedBack = true;
        store_.scopes().declare(name).place = placeOf(part);
      }
    }
  }
  if (!calls_.empty()) calls_.back().results = std::move(*results);
}

}  // namespace peerstab::reader
