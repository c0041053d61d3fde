// The statements of a text as a tree.
#pragma once

#include "statements.hpp"

namespace peerstab::reader {

struct Statement {
  enum class Kind : unsigned char {
    Simple,
    /// Its body runs once, in the scope around it.
    Group,
    /// Braces, with a scope of their own. Where a macro takes them, the tokens are its first argument.
    Block,
    Loop,
    /// Its body holds the Arms. The tokens are those of "switch x", and empty for an "if".
    Branch,
    /// "if x", "else" or "case 1".
    Arm,
    /// Nobody can tell whether, or how often, its body runs.
    Uncertain,
    /// Without a body, it is written in one line.
    Function,
    Class,
    Section
  };

  Kind kind = Kind::Simple;
  /// All of a Simple statement, and the header of any other.
  Range tokens;
  std::vector<Statement> body = {};
  Place extent = {};
  /// The "if" of the #if around it.
  const Token* directive = nullptr;
  /// A Fortran procedure after "contains".
  bool contained = false;
};

/// The whole text, as a Group.
Statement parseStatements(Context& context, Range tokens);

/// Calls `visit` for the statement and all within it, but does not enter functions and classes.
void forEachStatement(const Statement& statement, const std::function<void(const Statement&)>& visit);

}  // namespace peerstab::reader
