// Where statements begin and end.
#pragma once

#include "../base/token.hpp"

namespace peerstab::reader {

constexpr std::string_view kAssignments = "= := ≈ += -= *= /= ^= @= %= .= .*= ./= .+= .-= .^= **= //=";

/// Walks through the tokens of a text.
class Cursor {
 public:
  Cursor(Context& context, Range tokens) : context_(context), tokens_(tokens) {}

 protected:
  bool done() const { return k_ >= tokens_.size(); }
  const Token& ahead(size_t k = 0) const { return at(tokens_, k_ + k); }
  bool isKeyword(size_t k, std::string_view words) const;
  bool startsWith(std::string_view words) const { return isKeyword(k_, words); }
  bool isSeparator(const Token& token) const;

  size_t lineEnd(size_t k) const;

  /// Where the statement ahead ends: at a separator, a line end that nothing continues, the brace of a body,
  /// or one of the keywords `stops`.
  size_t statementEnd(std::string_view stops = {}) const;

  /// The tokens up to `end`, which is then ahead.
  Range takeUntil(size_t end);

  Context& context_;
  Range tokens_;
  size_t k_ = 0;

 private:
  bool continues(size_t k, bool assigns) const;
  bool opensBody(size_t k) const;
};

/// The several statements of a line such as "a = 1, b = 2" or "a = 1 and b = 2".
std::vector<Range> splitClauses(const Context& context, Range tokens);

/// Whether a list with several entries stands among the tokens.
bool hasWrittenMatrix(Range tokens);

/// Whether a list with a number in it does, and is no index.
bool holdsWrittenList(Range tokens);

/// The parts of "(a, b)", "[a, b]" or "a, b".
std::vector<Range> tupleOf(Range tokens);

}  // namespace peerstab::reader
