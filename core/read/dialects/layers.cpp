#include "layers.hpp"

#include "../syntax/lexer.hpp"
#include "../syntax/notation.hpp"

namespace peerstab::reader {
namespace {

/// Blanks and continuation lines may split a number in fixed form, as in 0.250 000D0.
Tokens withJoinedDigits(Context& context, Range tokens) {
  Tokens out;
  for (const Token& token : tokens) {
    const Token& last = at(out, out.size() - 1);
    if (token.isNumber() && last.isNumber() && token.text.find('.') == std::string_view::npos &&
        last.text.find('.') != std::string_view::npos &&
        last.text.find_first_not_of("0123456789.") == std::string_view::npos) {
      context.spend(20.0 * static_cast<double>(last.text.size()));
      out.back().text = context.source.keep(std::string(last.text) + std::string(token.text));
    } else {
      out.push_back(token);
    }
  }
  pairBrackets(out);
  return out;
}

Tokens lexInItsNotation(Context& context, std::optional<Notation> suggested, std::optional<Notation>& rival) {
  const std::string_view text = context.source.text();
  const auto lexAnew = [&](std::string_view source) {
    context.comments.clear();
    context.notes = {};
    return lex(context, source);
  };
  bool continued = false;
  if (std::optional<std::string> free = inFreeForm(text, continued)) {
    const std::string_view kept = context.source.keep(std::move(*free));
    const Notation notation = detectNotation(context, lexAnew(kept), suggested, rival);
    if (notation == Notation::Fortran || (continued && notation == Notation::Plain)) {
      context.dialect = &dialectOf(Notation::Fortran);
      rival.reset();
      if (continued || kept != text) context.layout = "fixed form";
      return withJoinedDigits(context, lexAnew(kept));
    }
  }
  Tokens tokens = lexAnew(text);
  context.dialect = &dialectOf(detectNotation(context, tokens, suggested, rival));
  if (context.has(Trait::Informal)) return tokens;
  tokens = {};
  return lexAnew(text);
}

bool isJson(Range tokens) {
  const Range all = trimmed(tokens);
  return at(all, 0).is("{") && after(all, 0) == all.size() && at(trimmed(inside(all, 0)), 0).isString();
}

}  // namespace

std::string commentsAlone(const Context& context) {
  const std::string_view text = context.source.text();
  std::string kept;
  size_t next = 0;
  for (size_t start = 0; start < text.size() && next < context.comments.size();) {
    const size_t end = endOfLine(text, start);
    while (next + 1 < context.comments.size() && static_cast<size_t>(context.comments[next].end()) <= start)
      ++next;
    const Place comment = context.comments[next];
    size_t from = std::max<size_t>(start, comment.offset);
    size_t to = std::min<size_t>(end, comment.end());
    // Blanks stand for the marks, so that every character keeps its line and column.
    from = std::min(text.find_first_not_of(" \t/*#%!\"'", from), to);
    while (to > from && std::string_view(" */\"'").find(text[to - 1]) != std::string_view::npos &&
           to + 4 > static_cast<size_t>(comment.end()))
      --to;
    if (from < to)
      kept += std::string(from - start, ' ') +
              context.source.quote({static_cast<int>(from), static_cast<int>(to - from)});
    kept += '\n';
    start = end + 1;
  }
  return kept;
}

Tokens tokenize(Context& context, std::optional<Notation> suggested, std::optional<Notation>& rival) {
  if (suggested == Notation::Latex) suggested.reset();
  if ((!suggested || suggested == Notation::Plain) && isLatex(context.source.text())) {
    context.dialect = &dialectOf(Notation::Latex);
    return lexLatex(context);
  }
  Tokens tokens = lexInItsNotation(context, suggested, rival);
  if (std::erase_if(tokens, [](const Token& token) { return token.is("…"); }) > 0) pairBrackets(tokens);
  if (context.has(Trait::Informal) && isJson(tokens)) context.layout = "JSON";
  if (context.has(Trait::Preprocessor)) expandMacros(context, tokens);
  const bool console = !context.has(Trait::Preprocessor) && removePrompts(context, tokens);
  if (context.has(Trait::Imports)) resolveAliases(context, tokens);
  if (context.has(Trait::Informal) && context.layout.empty()) removePageMarks(context, tokens);
  if (console || context.has(Trait::PrintsRows)) readBlocks(context, tokens, console);
  detectIndexBase(context, tokens);
  return tokens;
}

}  // namespace peerstab::reader
