// Where statements begin and end, and which of them a loop, a branch or a function encloses.
#pragma once

#include <map>

#include "../base/token.hpp"

namespace peerstab::reader {

constexpr std::string_view kAssignments = "= := ≈ += -= *= /= ^= @= %= .= .*= ./= .+= .-= .^= **= //=";

struct Statement {
  /// A Header opens a loop or a branch.
  enum class Kind : unsigned char { Ordinary, Header, EnterFunction, LeaveFunction };

  Kind kind = Kind::Ordinary;
  Range tokens;
  /// The keyword that makes it uncertain whether, or how often, the statement runs.
  const Token* guard = nullptr;
};

std::vector<Statement> splitStatements(Context& context, Range tokens);

/// What each function hands back: the left side of its header, or what follows its only "return".
std::map<std::string_view, Range> outputsOf(const std::vector<Statement>& statements);

/// The several statements of a line such as "a = 1, b = 2" or "a = 1 and b = 2".
std::vector<Range> splitClauses(const Context& context, Range tokens);

}  // namespace peerstab::reader
