#include <map>

#include "../base/vocabulary.hpp"
#include "layers.hpp"

namespace peerstab::reader {

void resolveAliases(Context& context, Tokens& tokens) {
  std::map<std::string_view, std::string_view> aliases;
  for (size_t k = 0; k < tokens.size(); ++k) {
    Token& token = tokens[k];
    if (!token.isName() || at(tokens, k - 1).is(".")) continue;
    const Token& last = at(tokens, k - 2);
    if (at(tokens, k - 1).isWord("as") && last.isName() &&
        (isFunction(last.text) || (isLibrary(last.text) && !isLibrary(token.text)))) {
      aliases[token.text] = last.text;
    } else if (at(tokens, k + 1).is("=")) {
      size_t end = k + 2;
      const std::string value =
          at(tokens, end).isName() && at(tokens, k - 1).isNewline() ? qualifiedName(tokens, end) : "";
      const bool names = at(tokens, end).isNewline() &&
                         (isLibrary(value) || isAmong(value, "Rational Fraction Matrix sqrt")) &&
                         isFunction(value);
      if (!names) continue;
      aliases[token.text] = context.source.keep(value);
      for (; k < end; ++k) tokens[k] = newlineAt(tokens[k].place);
    } else if (const auto alias = aliases.find(token.text);
               alias != aliases.end() && at(tokens, k + 1).isAny("( .")) {
      token.text = alias->second;
    }
  }
}

}  // namespace peerstab::reader
