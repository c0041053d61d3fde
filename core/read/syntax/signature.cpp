#include "signature.hpp"

namespace peerstab::reader {
namespace {

bool isHandle(Range tokens) {
  return at(tokens, 1).is("=") && at(tokens, 2).is("@") && at(tokens, 3).is("(");
}
bool isLambda(Range tokens) { return at(tokens, 1).is("=") && at(tokens, 2).text == "lambda"; }

Parameter parameterOf(const Context& context, Range tokens) {
  const size_t equals = findSymbol(tokens, "= :=");
  Parameter parameter{{}, tokens.first(equals), tokens.subspan(std::min(equals + 1, tokens.size()))};
  if (!context.has(Trait::Pointers)) {
    if (tokens[0].isName() && !hasSymbol(tokens, "...")) parameter.name = tokens[0].text;
    return parameter;
  }
  const size_t end = findSymbol(parameter.declaration, "[");
  if (end > 1 && tokens[end - 1].isName()) parameter.name = tokens[end - 1].text;
  return parameter;
}

/// Where the function's name stands.
size_t nameIn(const Context& context, Range header) {
  if (isHandle(header) || isLambda(header) || at(header, 1).is(":=")) return 0;
  for (size_t k = 0; k + 1 < header.size(); k = after(header, k)) {
    if (context.has(Trait::KeepsAxes) && header[k].is("=")) return k + 1;
    if (context.has(Trait::ImplicitTypes) && header[k].isWord("function subroutine")) return k + 1;
  }
  const size_t open = findSymbol(header, "( !");
  return open == 0 ? 0 : open - 1;
}

}  // namespace

bool isOneLineFunction(const Context& context, Range statement) {
  if (!at(statement, 0).isName()) return false;
  if (isHandle(statement)) return context.has(Trait::KeepsAxes);
  if (isLambda(statement)) return context.has(Trait::ListsAndArrays);
  const Range parameters = at(statement, 1).is("(") ? inside(statement, 1) : Range();
  return context.has(Trait::TypeParameters) && at(statement, 1).is("(") && !at(parameters, 0).isNumber() &&
         (at(statement, after(statement, 1)).is("=") || at(statement, after(statement, 1)).text == "where");
}

Signature signatureOf(const Context& context, Range header) {
  const size_t name = nameIn(context, header);
  Signature signature{at(header, name).text, {}, header.first(std::min(name, header.size())), {}, {}};
  const size_t open = findSymbol(header, "(", name);
  const size_t colon = findSymbol(header, ":");
  const Range list = isLambda(header)       ? header.first(colon).subspan(std::min<size_t>(3, colon))
                     : open < header.size() ? inside(header, open)
                                            : Range();
  for (const Range parameter : splitAt(list, ", ;")) {
    if (!parameter.empty() && !(parameter.size() == 1 && parameter[0].text == "void"))
      signature.parameters.push_back(parameterOf(context, parameter));
  }
  if (isOneLineFunction(context, header)) {
    const size_t start = isLambda(header)   ? colon + 1
                         : isHandle(header) ? after(header, 3)
                                            : findSymbol(header, "=") + 1;
    signature.result = trimmed(header.subspan(std::min(start, header.size())));
  } else if (context.has(Trait::KeepsAxes)) {
    for (const Token& token : signature.type.subspan(std::min<size_t>(1, signature.type.size()))) {
      if (token.isName()) signature.outputs.push_back(token.text);
    }
  } else if (context.has(Trait::ImplicitTypes) && at(header, name - 1).isWord("function")) {
    const size_t rest = open < header.size() ? after(header, open) : open;
    signature.outputs = {at(header, rest).isWord("result") ? at(header, rest + 2).text : signature.name};
  }
  return signature;
}

}  // namespace peerstab::reader
