// C's macros replace text: after "#define X 1 + 2", 2*X is 4. So they are expanded, not evaluated.
#include <algorithm>
#include <map>

#include "../base/vocabulary.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

struct Macro {
  bool takesArguments = false;
  std::vector<Range> parameters;
  Range body;
  bool conditional = false;
  bool expanding = false;
  /// Where its definition is in the output, if it has one.
  size_t from = 0;
  size_t to = 0;
};

class Preprocessor {
 public:
  Preprocessor(Context& context, Range tokens) : context_(context), tokens_(tokens) {}

  Tokens run() {
    size_t plain = 0;
    for (size_t k = 0; k < tokens_.size(); ++k) {
      if (!tokens_[k].is("#") || !at(tokens_, k - 1).isNewline()) continue;
      expand(tokens_.subspan(plain, k - plain), out_, 0, true);
      plain = k;
      while (plain < tokens_.size() && !tokens_[plain].isNewline()) ++plain;
      const size_t disabled = disabledUntil(k);
      if (disabled == k) directive(tokens_.subspan(k, plain - k), tokens_.subspan(plain));
      for (size_t line = k; line < disabled; ++line) {
        if (at(tokens_, line - 1).isNewline()) context_.skip(tokens_[line].place);
      }
      // What follows the #else of an "#if 0" is certain.
      if (disabled > k && tokens_[disabled - 1].isWord("else")) conditions_.push_back(false);
      plain = std::max(plain, disabled);
      k = plain;
    }
    expand(tokens_.subspan(plain), out_, 0, true);
    pairBrackets(out_);
    return std::move(out_);
  }

 private:
  /// The end of the #else or #endif that closes an "#if 0" at `start`; otherwise `start`.
  size_t disabledUntil(size_t start) {
    if (!at(tokens_, start + 1).isWord("if") || at(tokens_, start + 2).text != "0" ||
        !at(tokens_, start + 3).isNewline())
      return start;
    int depth = 0;
    for (size_t k = start + 3; k < tokens_.size(); ++k) {
      context_.spend(20);
      if (!tokens_[k].is("#") || !tokens_[k - 1].isNewline()) continue;
      const Token& word = at(tokens_, k + 1);
      if (depth == 0 && word.isWord("else endif")) return k + 2;
      if (depth == 0 && word.isWord("elif")) break;
      depth += word.isWord("if ifdef ifndef") ? 1 : word.isWord("endif") ? -1 : 0;
    }
    return start;
  }

  void directive(Range line, Range rest) {
    const Token& word = at(line, 1);
    const Token& name = at(line, 2);
    if (word.isWord("define") && name.isName()) return define(line.subspan(2));
    if (word.isWord("undef")) macros_.erase(name.text);
    if (word.isWord("if ifdef ifndef")) {
      const bool includeGuard = word.isWord("ifndef") && at(rest, 2).isWord("define") &&
                                at(rest, 3).text == name.text && at(rest, 4).isNewline();
      conditions_.push_back(!includeGuard);
      uncertain_ += includeGuard ? 0 : 1;
      if (includeGuard) return context_.skip(word.place);
    } else if (word.isWord("endif") && !conditions_.empty()) {
      const bool counted = conditions_.back();
      conditions_.pop_back();
      uncertain_ -= counted ? 1 : 0;
      if (!counted) return context_.skip(word.place);
    }
    append(out_, line);
  }

  void define(Range line) {
    const Token& name = line[0];
    Macro macro;
    macro.takesArguments = at(line, 1).is("(") && !line[1].spaced;
    if (macro.takesArguments) macro.parameters = splitAt(inside(line, 1), ",");
    macro.body = line.subspan(macro.takesArguments ? after(line, 1) : 1);
    macro.conditional = uncertain_ > 0;
    macros_.erase(name.text);
    // Wrappers such as RCONST differ by precision, which does not matter here.
    const bool pastes =
        std::any_of(macro.body.begin(), macro.body.end(), [](const Token& token) { return token.is("#"); });
    if (macro.body.empty() || (isFunction(name.text) && (macro.conditional || pastes)))
      return context_.skip(name.place);
    const bool isValue = !macro.takesArguments && !macro.body[0].isWord("double float long int const static");
    if (isValue) {
      macro.from = out_.size();
      append(out_, Tokens{name, symbolAt("=", name.place)});
      expand(macro.body, out_, 1, false);
      out_.push_back(symbolAt(";", name.place));
      macro.to = out_.size();
    }
    const bool atom = isValue && (macro.body.size() == 1
                                      ? macro.body[0].isNumber()
                                      : macro.body[0].is("(") && after(macro.body, 0) == macro.body.size());
    if (!atom) macros_[name.text] = std::move(macro);
  }

  void expand(Range tokens, Tokens& out, int depth, bool inCode) {
    if (depth > kMaxNesting) refuseNesting(context_.here);
    for (size_t k = 0; k < tokens.size(); ++k) {
      const Token& token = tokens[k];
      context_.here = token.place;
      if (depth > 0) context_.spend(500);
      const auto found = token.isName() ? macros_.find(token.text) : macros_.end();
      if (found == macros_.end() || found->second.expanding ||
          (found->second.takesArguments && !at(tokens, k + 1).is("("))) {
        out.push_back(token);
        continue;
      }
      Macro& macro = found->second;
      const Tokens body = macro.takesArguments ? substituted(macro, inside(tokens, k + 1), depth, inCode)
                                               : Tokens(macro.body.begin(), macro.body.end());
      if (macro.takesArguments) k = after(tokens, k + 1) - 1;
      if (macro.conditional && !at(macro.body, 0).isWord("double float long")) {
        out.push_back(
            badAt("This macro is defined inside an #if, and branches are not evaluated. Give its value.",
                  token.place));
        continue;
      }
      // A constant that the code uses is not an entry on its own, whatever its name.
      for (; inCode && macro.from < macro.to; ++macro.from)
        out_[macro.from] = symbolAt(";", out_[macro.from].place);
      macro.expanding = true;
      expand(body, out, depth + 1, inCode);
      macro.expanding = false;
    }
  }

  Tokens substituted(const Macro& macro, Range content, int depth, bool inCode) {
    const std::vector<Range> arguments = splitAt(content, ",");
    if (arguments.size() != macro.parameters.size())
      return {badAt("This macro takes another number of arguments.", context_.here)};
    Tokens body;
    for (const Token& token : macro.body) {
      context_.spend(500 + 10.0 * static_cast<double>(arguments.size()));
      const auto parameter = std::find_if(macro.parameters.begin(), macro.parameters.end(), [&](Range name) {
        return token.isName() && at(name, 0).text == token.text;
      });
      if (parameter == macro.parameters.end()) {
        body.push_back(token);
      } else {
        expand(arguments[parameter - macro.parameters.begin()], body, depth + 1, inCode);
      }
    }
    pairBrackets(body);
    return body;
  }

  Context& context_;
  Range tokens_;
  Tokens out_;
  std::map<std::string_view, Macro> macros_;
  /// For each open #if, whether it is more than an include guard; and how many are.
  std::vector<bool> conditions_;
  int uncertain_ = 0;
};

}  // namespace

void expandMacros(Context& context, Tokens& tokens) {
  if (std::any_of(tokens.begin(), tokens.end(), [](const Token& token) { return token.is("#"); }))
    tokens = Preprocessor(context, tokens).run();
}

}  // namespace peerstab::reader
