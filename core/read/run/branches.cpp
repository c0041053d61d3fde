// "if" and "switch".
#include <algorithm>

#include "../base/letters.hpp"
#include "interpreter.hpp"

namespace peerstab::reader {
namespace {

bool isDefault(const Statement& arm) {
  const Range tokens = arm.tokens;
  return (at(tokens, 0).isWord("else") && !at(tokens, 1).isWord("if")) ||
         at(tokens, 0).isWord("otherwise default") ||
         (tokens.size() == 2 && (tokens[1].isWord("default") || tokens[1].text == "_"));
}

bool holdsTables(const Statement& branch) {
  bool found = false;
  forEachStatement(branch, [&](const Statement& any) {
    const Range tokens = any.tokens;
    const size_t equals = findSymbol(tokens, "= := <<");
    const bool entry = equals < tokens.size() && entryNamed(at(tokens, equals - 1).text) &&
                       at(tokens, equals + 1).isNumber();
    found = found || (any.kind == Statement::Kind::Simple && (entry || holdsWrittenList(tokens)));
  });
  return found;
}

}  // namespace

std::optional<bool> Interpreter::takes(const Statement& branch, const Statement& arm) {
  Range tokens = arm.tokens;
  if (tokens.empty()) return false;
  if (tokens[0].isWord("case")) {
    // A fragment may have lost its "switch".
    static const Token unnamed = nameAt("case", {});
    const Range subject = branch.tokens.empty()
                              ? Range(&unnamed, 1)
                              : branch.tokens.subspan(at(branch.tokens, 1).isWord("case") ? 2 : 1);
    return conditions_.matches(subject, tokens.subspan(1));
  }
  while (at(tokens, 0).isWord("if else elseif elif constexpr")) tokens = tokens.subspan(1);
  if (!tokens.empty() && tokens.back().isWord("then")) tokens = tokens.first(tokens.size() - 1);
  return conditions_.truthOf(tokens);
}

/// The arms from this one on may or may not run.
Interpreter::Flow Interpreter::undecided(const Statement& branch, size_t from) {
  const std::span<const Statement> arms = std::span(branch.body).subspan(from);
  for (const Statement& arm : arms.subspan(1)) {
    if (!isDefault(arm)) takes(branch, arm);
  }
  if (!conditions_.open.empty() && calls_.empty())
    run_.choices.push_back({branch.extent, holdsTables(branch), std::move(conditions_.open)});
  const Token& keyword = at(branch.tokens.empty() ? arms[0].tokens : branch.tokens, 0);
  const std::string cause = causeAt(keyword, "whose condition is unknown");
  Flow flow = Flow::Next;
  for (const Statement& arm : branch.tokens.empty() ? arms : std::span(branch.body))
    flow = std::max(flow, spoil(arm, cause));
  return flow;
}

Interpreter::Flow Interpreter::branch(const Statement& statement) {
  const std::vector<Statement>& arms = statement.body;
  const bool fallsThrough =
      context_.has(Trait::Pointers) && !arms.empty() && !at(arms[0].tokens, 0).isWord("if");
  // In C, "break" leaves the switch, but "continue" the loop around it.
  const auto left = [&](Flow flow) {
    bool continues = false;
    if (fallsThrough && flow == Flow::Unsure)
      forEachStatement(statement, [&](const Statement& any) {
        continues = continues || mentions(any.tokens, "continue");
      });
    return fallsThrough && (flow == Flow::Break || (flow == Flow::Unsure && !continues)) ? Flow::Next : flow;
  };
  conditions_.open.clear();
  conditions_.decided = false;
  auto taken = std::find_if(arms.begin(), arms.end(), isDefault);
  for (auto arm = arms.begin(); arm != arms.end(); ++arm) {
    if (isDefault(*arm)) continue;
    const Temporarily made(callsMade_, {});
    const std::optional<bool> truth = takes(statement, *arm);
    if (!truth) return left(undecided(statement, arm - arms.begin()));
    if (!*truth) continue;
    taken = arm;
    break;
  }
  if (taken == arms.end()) return Flow::Next;
  if (conditions_.decided && (!run_.arm || taken->extent.length > run_.arm->length)) run_.arm = taken->extent;
  const Temporarily since(armSince_, ++memory_.clock);
  Flow flow = executeAll(taken->body);
  while (fallsThrough && flow == Flow::Next && ++taken != arms.end()) flow = executeAll(taken->body);
  if (fallsThrough && flow == Flow::Unsure)
    flow = std::max(flow, spoil(statement, causeAt(at(statement.tokens, 0), "which may be left early")));
  return left(flow);
}

}  // namespace peerstab::reader
