#include "statements.hpp"

#include <algorithm>

namespace peerstab::reader {

bool Cursor::isKeyword(size_t k, std::string_view words) const {
  const Token& token = at(tokens_, k);
  if (!token.isName() || token.text.size() < 2 || at(tokens_, k + 1).isEquals() || at(tokens_, k - 1).is("."))
    return false;
  return context_.has(Trait::IgnoresCase) ? token.isWord(words) : isAmong(token.text, words);
}

bool Cursor::isSeparator(const Token& token) const {
  return token.is(";") || (token.is(":") && context_.has(Trait::EchoesAssignments));
}

size_t Cursor::lineEnd(size_t k) const {
  for (; k < tokens_.size() && !tokens_[k].isNewline(); k = after(tokens_, k)) context_.spend(30);
  return k;
}

/// Whether the statement runs on past the line end at k.
bool Cursor::continues(size_t k, bool assigns) const {
  const Token& last = tokens_[k - 1];
  const Token& next = at(tokens_, k + 1);
  if (next.isNewline() || next.is("#") || next.is(kEcho) || context_.has(Trait::Equations)) return false;
  if (context_.has(Trait::FreeLines)) {
    return last.isInfix() || last.isAny("= := , << ? :") || next.isInfix() || next.isAny("= := , { << ? .") ||
           last.isWord("const double float static constexpr void");
  }
  if (next.isEquals()) return true;
  return assigns && (last.isInfix() || last.isEquals()) &&
         !hasSymbol(tokens_.subspan(k + 1, lineEnd(k + 1) - k - 1), kAssignments);
}

bool Cursor::opensBody(size_t k) const {
  if (context_.dialect->blocks != Blocks::Braces || !tokens_[k].is("{") || k == k_) return false;
  const Token& last = tokens_[tokens_[k - 1].isNewline() ? k - 2 : k - 1];
  return last.is(")") || last.isWord("const override noexcept") ||
         startsWith("namespace struct class extern typedef union") ||
         (startsWith("template") && mentions(tokens_.subspan(k_, k - k_), "struct class"));
}

size_t Cursor::statementEnd(std::string_view stops) const {
  const bool braces = context_.dialect->blocks == Blocks::Braces;
  bool assigns = false;
  size_t k = k_;
  for (; k < tokens_.size(); k = after(tokens_, k)) {
    const Token& token = tokens_[k];
    if (isSeparator(token) || (token.isNewline() && !continues(k, assigns)) || (!assigns && opensBody(k)))
      break;
    if (k > k_ && braces && token.is("}")) break;
    // In a sentence these are just words.
    if (k > k_ && isKeyword(k, stops) && (!context_.has(Trait::Informal) || tokens_[k - 1].is(","))) break;
    assigns = assigns || token.isAny(kAssignments);
  }
  return k;
}

Range Cursor::takeUntil(size_t end) {
  end = std::min(end, tokens_.size());
  context_.here = ahead().place;
  context_.spend(500);
  const size_t start = std::exchange(k_, end);
  return tokens_.subspan(start, end - start);
}

std::vector<Range> splitClauses(const Context& context, Range tokens) {
  const bool plain = context.has(Trait::Informal);
  std::vector<Range> clauses;
  size_t start = 0;
  bool assigns = false;
  const auto cut = [&](size_t end, size_t next) {
    clauses.push_back(trimmed(tokens.subspan(start, end - start)));
    start = next;
    assigns = false;
  };
  for (size_t k = 0; k < tokens.size(); k = after(tokens, k)) {
    const Token& token = tokens[k];
    const Token& last = at(tokens, k - 1);
    if (token.is(",") && (assigns || context.has(Trait::OnlyMatrices))) {
      const Range next = tokens.subspan(k + 1, findSymbol(tokens, ",", k + 1) - k - 1);
      if (context.has(Trait::OnlyMatrices) || hasSymbol(next, kAssignments)) cut(k, k + 1);
    } else if (plain && assigns && token.isName() && token.spaced) {
      if (token.isWord("and with where") && (last.endsOperand() || last.is(","))) {
        cut(k, k);
      } else if (last.isNumber() || last.closes()) {
        const size_t next = at(tokens, k + 1).opens() && !tokens[k + 1].spaced ? after(tokens, k + 1) : k + 1;
        if (at(tokens, next).isEquals()) cut(k, k);
      }
    }
    assigns = assigns || token.isAny(kAssignments);
  }
  cut(tokens.size(), 0);
  for (Range& clause : clauses) {
    while (!clause.empty() && clause.back().isAny(", .")) clause = clause.first(clause.size() - 1);
  }
  std::erase_if(clauses, [](Range clause) { return clause.empty(); });
  return clauses;
}

bool hasWrittenMatrix(Range tokens) {
  for (size_t k = 0; k < tokens.size(); ++k) {
    const bool list = tokens[k].opens() && (tokens[k].is(kGridOpen) || hasSymbol(inside(tokens, k), ", ;"));
    if (list && (!at(tokens, k - 1).isName() || at(tokens, k - 1).isWord("diag") || tokens[k].is(kGridOpen)))
      return true;
  }
  return false;
}

bool holdsWrittenList(Range tokens) {
  for (size_t k = 0; k < tokens.size(); ++k) {
    const Token& before = at(tokens, k - 1);
    const bool indexes = tokens[k].is("[") && !tokens[k].spaced &&
                         (before.closes() || (before.isName() && before.text != "T"));
    const bool lists = tokens[k].isAny("[ { ⟦ ⟨")
                           ? !indexes
                           : tokens[k].is("(") && (!before.isName() || before.isWord("diag")) &&
                                 hasSymbol(inside(tokens, k), ",");
    if (indexes) k = after(tokens, k) - 1;
    const Range content = lists ? inside(tokens, k) : Range();
    if (std::any_of(content.begin(), content.end(), [](const Token& t) { return t.isNumber(); })) return true;
  }
  return false;
}

std::vector<Range> tupleOf(Range tokens) {
  if (at(tokens, 0).opens() && after(tokens, 0) == tokens.size()) tokens = trimmed(inside(tokens, 0));
  return splitAt(tokens, ",");
}

}  // namespace peerstab::reader
