#include "layers.hpp"

#include "lexer.hpp"
#include "notation.hpp"

namespace peerstab::reader {

Tokens tokenize(Context& context) {
  const std::string_view text = context.source.text();
  Tokens tokens = lex(context, text);
  context.notation = detectNotation(context, tokens);
  if (context.notation != Notation::Plain) tokens = lex(context, text);
  if (std::erase_if(tokens, [](const Token& token) { return token.is("…"); }) > 0) pairBrackets(tokens);
  detectIndexBase(context, tokens);
  return tokens;
}

}  // namespace peerstab::reader
