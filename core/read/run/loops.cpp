// Loops whose bounds are constants.
#include <algorithm>

#include "declarations.hpp"
#include "interpreter.hpp"

namespace peerstab::reader {
namespace {

/// No table has more rows, so a longer loop is about something else.
constexpr int kMaxRounds = kMaxSide;

Binding holding(Value value, Place place) {
  Binding binding;
  binding.value = std::move(value);
  binding.place = place;
  return binding;
}

/// The start, the end and the step of Maple's "from a by c to b".
std::vector<Range> mapleBounds(Range tokens) {
  static const Token one = numberAt("1", {});
  std::vector<Range> bounds{{&one, 1}, {}, {&one, 1}};
  for (size_t k = 0; k < tokens.size();) {
    size_t end = k + 1;
    while (end < tokens.size() && !tokens[end].isWord("from to by")) end = after(tokens, end);
    bounds[tokens[k].isWord("from") ? 0
           : tokens[k].isWord("to") ? 1
                                    : 2] = tokens.subspan(k + 1, end - k - 1);
    k = end;
  }
  return bounds;
}

}  // namespace

/// `advance` prepares each round, and tells whether there is one. Nothing if the loop cannot be followed.
std::optional<Interpreter::Flow> Interpreter::iterate(const Statement& statement,
                                                      const std::function<std::optional<bool>()>& advance) {
  const Temporarily repeats(assignments_.repeats, true);
  for (int round = 0; round <= kMaxRounds; ++round) {
    const std::optional<bool> more = advance();
    if (!more) break;
    const Flow flow = *more ? executeAll(statement.body) : Flow::Break;
    if (flow == Flow::Break) return Flow::Next;
    if (flow == Flow::Return || flow == Flow::Fail) return flow;
    if (flow == Flow::Unsure || flow == Flow::Lost) break;
  }
  return std::nullopt;
}

std::optional<Interpreter::Flow> Interpreter::overValues(const Statement& statement, const Token& variable,
                                                         Range tokens) {
  const std::optional<Value> values = evaluated(context_, store_, tokens, variable.place).value;
  const bool byColumns = context_.has(Trait::KeepsAxes);
  // Python's rows are views, and MATLAB's variable is left empty by a loop that never runs.
  if (!values || values->size() > kMaxRounds ||
      (byColumns ? values->rows != 1 || values->size() == 0 : values->rank == 0 || !values->isVector()) ||
      (values->rank == 2 && context_.has(Trait::ListsAndArrays))) {
    return std::nullopt;
  }
  Scope own;
  prepare(own, Scope::Kind::Block, &store_.scopes().current(), statement);
  own.holdsNewNames = false;
  const Scopes::Entered entered(store_.scopes(), own);
  if (context_.has(Trait::ColumnLists)) store_.scopes().declare(variable.text);
  const int start = memory_.clock;
  int next = 0;
  return iterate(statement, [&]() -> std::optional<bool> {
    // A loop through an array sees what its body does to that array.
    for (const Token& token : byColumns ? Range() : tokens) {
      const Binding* source = token.isName() ? store_.find(token.text) : nullptr;
      if (source != nullptr && source->rank() > 0 && source->changed > start && !tokens[0].isWord("range") &&
          !hasSymbol(tokens, ":"))
        return std::nullopt;
    }
    if (next == values->size()) return false;
    store_.define(variable.text, holding(single(values->entries[next++]), variable.place), true);
    return true;
  });
}

/// From a start to an end by a step; afterwards the variable holds the first value beyond the end.
std::optional<Interpreter::Flow> Interpreter::counted(const Statement& statement, const Token& variable,
                                                      const std::vector<Range>& bounds) {
  std::vector<int> numbers;
  for (const Range bound : bounds) {
    const std::optional<Value> x =
        bound.empty() ? std::nullopt : evaluated(context_, store_, bound, variable.place).value;
    if (!x || !x->isSingle() ||
        attempt(context_, [&] { numbers.push_back(wholeNumber(context_, x->entries[0], "A bound")); }))
      return std::nullopt;
  }
  if (numbers.size() == 2) numbers.push_back(1);
  if (numbers.size() != 3 || numbers[2] == 0) return std::nullopt;
  long long next = numbers[0];
  return iterate(statement, [&] {
    const long long value = std::exchange(next, next + numbers[2]);
    store_.define(variable.text, holding(single(integerScalar(value)), variable.place), true);
    return numbers[2] > 0 ? value <= numbers[1] : value >= numbers[1];
  });
}

std::optional<Interpreter::Flow> Interpreter::runLoop(const Statement& statement) {
  Range header = statement.tokens.subspan(1);
  if (statement.tokens[0].isWord("do")) {
    while (at(header, 0).isNumber() || at(header, 0).is(",")) header = header.subspan(1);
  }
  if (statement.tokens[0].isWord("while") || at(header, 0).isWord("while")) {
    const Range condition = header.subspan(at(header, 0).isWord("while") ? 1 : 0);
    return iterate(statement, [&] { return conditions_.truthOf(condition); });
  }
  header = unwrapped(header);
  if (context_.has(Trait::Pointers)) {
    const std::vector<Range> parts = splitAt(header, ";");
    if (parts.size() != 3 || parts[0].empty() || parts[2].empty()) return std::nullopt;
    Scope own;
    prepare(own, Scope::Kind::Block, &store_.scopes().current(), {Statement::Kind::Block, {}});
    const Scopes::Entered entered(store_.scopes(), own);
    bool started = false;
    return iterate(statement, [&] {
      for (const Range step : std::exchange(started, true) ? splitAt(parts[2], ",") : std::vector{parts[0]}) {
        if (!step.empty()) assignments_.run(step);
      }
      return conditions_.truthOf(parts[1]);
    });
  }
  if (header.size() < 3 || !header[0].isName()) return std::nullopt;
  if (header[1].isWord("from to by")) return counted(statement, header[0], mapleBounds(header.subspan(1)));
  if (!header[1].is("=") && header[1].text != "in") return std::nullopt;
  if (context_.has(Trait::ImplicitTypes))
    return counted(statement, header[0], splitAt(header.subspan(2), ","));
  return overValues(statement, header[0], header.subspan(2));
}

Interpreter::Flow Interpreter::loop(const Statement& statement) {
  std::optional<Flow> flow;
  context_.tryOnTheSide([&] { flow = runLoop(statement); });
  return flow ? *flow
              : spoil(statement,
                      causeAt(statement.tokens[0], "which is too long, or depends on what is unknown"));
}

}  // namespace peerstab::reader
