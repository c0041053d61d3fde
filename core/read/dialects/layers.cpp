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

Tokens lexInItsNotation(Context& context) {
  const std::string_view text = context.source.text();
  bool continued = false;
  if (std::optional<std::string> free = inFreeForm(text, continued)) {
    const std::string_view kept = context.source.keep(std::move(*free));
    const Notation notation = detectNotation(context, lex(context, kept));
    if (notation == Notation::Fortran || (continued && notation == Notation::Plain)) {
      context.notation = Notation::Fortran;
      if (continued || kept != text) context.layout = "fixed form";
      return withJoinedDigits(context, lex(context, kept));
    }
  }
  Tokens tokens = lex(context, text);
  context.notation = detectNotation(context, tokens);
  if (context.notation == Notation::Plain) return tokens;
  tokens = {};
  return lex(context, text);
}

bool isJson(Range tokens) {
  const Range all = trimmed(tokens);
  return at(all, 0).is("{") && after(all, 0) == all.size() && at(trimmed(inside(all, 0)), 0).isString();
}

}  // namespace

Tokens tokenize(Context& context) {
  if (isLatex(context.source.text())) {
    context.notation = Notation::Latex;
    return lexLatex(context);
  }
  Tokens tokens = lexInItsNotation(context);
  if (std::erase_if(tokens, [](const Token& token) { return token.is("…"); }) > 0) pairBrackets(tokens);
  if (context.notation == Notation::Plain && isJson(tokens)) context.layout = "JSON";
  if (context.in({Notation::C, Notation::Fortran})) expandMacros(context, tokens);
  const bool console = !context.in({Notation::C, Notation::Fortran}) && removePrompts(context, tokens);
  if (context.notation == Notation::Python) resolveAliases(context, tokens);
  if (context.notation == Notation::Plain && context.layout.empty()) removePageMarks(context, tokens);
  if (console || !context.in({Notation::C, Notation::Maple, Notation::Mathematica}))
    readBlocks(context, tokens, console);
  detectIndexBase(context, tokens);
  return tokens;
}

}  // namespace peerstab::reader
