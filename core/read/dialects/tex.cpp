#include "tex.hpp"

#include <map>

#include "../syntax/lexer.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

std::string_view commandAt(std::string_view text, size_t offset) {
  size_t end = offset + 1;
  while (isAsciiLetter(charAt(text, end))) ++end;
  return text.substr(offset, std::max<size_t>(end - offset, 2));
}

class TexScanner {
 public:
  explicit TexScanner(Context& context) : context_(context), text_(context.source.text()) {}

  std::vector<Tex> run() {
    std::vector<Tex> out;
    for (Tex token = next(); !token.text.empty(); token = next()) {
      if (token.isCommand() &&
          token.isAny(R"(\newcommand \renewcommand \providecommand \def \DeclareMathOperator)")) {
        define(token);
      } else if (token.text == R"(\iffalse)") {
        while (!token.text.empty() && !token.isAny(R"(\fi \else)")) token = next();
      } else if (const auto found = macros_.find(token.text); found != macros_.end()) {
        expand(token, found->second);
      } else {
        out.push_back(token);
      }
    }
    return out;
  }

 private:
  struct Macro {
    int arguments = 0;
    std::vector<Tex> body;
  };

  Tex next() {
    if (!pending_.empty()) {
      const Tex token = pending_.back();
      pending_.pop_back();
      return token;
    }
    Tex token;
    for (; offset_ < text_.size(); ++offset_) {
      if (text_[offset_] == '%') offset_ = endOfLine(text_, offset_);
      const char c = charAt(text_, offset_);
      if (!isBlank(c) && c != '\n') break;
      token.spaced = true;
      token.startsLine = token.startsLine || c == '\n';
    }
    if (offset_ >= text_.size()) return token;
    token.text = text_[offset_] == '\\' ? commandAt(text_, offset_) : text_.substr(offset_, 1);
    token.place = {static_cast<int>(offset_), static_cast<int>(token.text.size())};
    offset_ += token.text.size();
    if (token.isCommand() && (isBlank(token.text[1]) || token.text[1] == '\n')) token.text = R"(\;)";
    return token;
  }

  /// A group without its braces, or one token.
  std::vector<Tex> argument(Tex token) {
    if (token.text != "{") return {token};
    std::vector<Tex> group;
    for (int depth = 1;;) {
      token = next();
      context_.spend(50);
      depth += token.text == "{" ? 1 : token.text == "}" ? -1 : 0;
      if (depth == 0 || token.text.empty()) return group;
      group.push_back(token);
    }
  }

  void define(const Tex& command) {
    Tex token = next();
    const std::vector<Tex> name = argument(token.text == "*" ? next() : token);
    Macro macro;
    bool regular = name.size() == 1;
    int brackets = 0;
    for (token = next(); !token.text.empty() && token.text != "{"; token = next()) {
      if (token.text == "[") ++brackets;
      if (isDigit(token.character())) macro.arguments = token.character() - '0';
      regular = regular && brackets < 2 && (isDigit(token.character()) || token.isAny("[ ] #"));
    }
    macro.body = argument(token);
    if (!regular) return;
    if (command.text == R"(\DeclareMathOperator)") {
      macro.body.insert(macro.body.begin(), {{R"(\operatorname)", command.place}, {"{", command.place}});
      macro.body.push_back({"}", command.place});
    }
    macros_[name[0].text] = std::move(macro);
  }

  void expand(const Tex& use, const Macro& macro) {
    context_.here = use.place;
    std::vector<std::vector<Tex>> arguments;
    arguments.reserve(macro.arguments);
    for (int k = 0; k < macro.arguments; ++k) arguments.push_back(argument(next()));
    std::vector<Tex> text;
    for (size_t k = 0; k < macro.body.size(); ++k) {
      const int number =
          macro.body[k].text == "#" && k + 1 < macro.body.size() ? macro.body[k + 1].character() - '1' : -1;
      if (number >= 0 && number < macro.arguments) {
        context_.spend(500.0 * static_cast<double>(arguments[number].size()));
        text.insert(text.end(), arguments[number].begin(), arguments[number].end());
        ++k;
      } else {
        // A Greek letter is spelled from its own place.
        text.push_back({macro.body[k].text,
                        macro.body[k].character() == folded::kLetter ? macro.body[k].place : use.place,
                        macro.body[k].spaced});
      }
    }
    context_.spend(500.0 * static_cast<double>(macro.body.size() + 1));
    if (!text.empty()) text[0].startsLine = use.startsLine;
    pending_.insert(pending_.end(), text.rbegin(), text.rend());
  }

  Context& context_;
  std::string_view text_;
  size_t offset_ = 0;
  /// Expanded text, last token first.
  std::vector<Tex> pending_;
  std::map<std::string_view, Macro> macros_;
};

/// Where the comment or string of another language ends that starts at k; k if none does.
size_t skipForeign(std::string_view text, size_t k) {
  const char c = text[k];
  const auto past = [&](std::string_view close, size_t from) {
    return std::min(text.find(close, from), text.size()) + close.size();
  };
  if (text.substr(k, 3) == R"(""")" || text.substr(k, 3) == "'''") return past(text.substr(k, 3), k + 3);
  if (text.substr(k, 2) == "/*") return past("*/", k + 2);
  if (text.substr(k, 3) == "(* ") return past("*)", k + 2);
  if (text.substr(k, 3) == "%{\n") return past("%}", k + 2);
  if (c == '%' || c == '#' || c == '!' || text.substr(k, 2) == "//") return endOfLine(text, k);
  const char before = k == 0 ? '\n' : text[k - 1];
  const bool opens =
      c == '"' || (c == '\'' && std::string_view("(,= r").find(before) != std::string_view::npos);
  if (!opens) return k;
  size_t end = k + 1;
  while (charAt(text, end) != c && charAt(text, end) != '\n') ++end;
  return charAt(text, end) == c ? end + 1 : k;
}

}  // namespace

bool isLatex(std::string_view text) {
  // A program may print LaTeX, and a document may quote a program.
  const auto startsLines = [&](std::string_view word) { return text.find(word) != text.rfind(word); };
  const bool program = startsLines("\ndef ") || startsLines("\nimport ") || startsLines("\n#include ") ||
                       startsLines("\nfunction ");
  if (program && text.find("\n\\begin{") == std::string_view::npos) return false;
  if (text.find('\\') == std::string_view::npos && text.find('$') == std::string_view::npos) return false;
  bool inMath = false;
  bool relation = false;
  for (size_t k = 0; k < text.size();) {
    const char c = text[k];
    if (c == '\\') {
      const std::string_view command = commandAt(text, k);
      if (isAmong(command.substr(1),
                  "begin frac tfrac dfrac sqrt left pmatrix cdot times hat tilde Gamma ast mathrm "
                  "operatorname quad"))
        return true;
      if (command == "\\]" || (command == "\\gamma" && (k == 0 || !isLetter(text[k - 1])))) return true;
      k += command.size();
      continue;
    }
    if (c == '$' && inMath && relation) return true;
    if (c == '$' && charAt(text, k + 1) != '$') inMath = !inMath;
    // The $ that continues fixed-form Fortran stands at the start of its line.
    if (c == '$' && k >= 6 && text.substr(k - 6, 6) == "\n     ") inMath = false;
    relation = inMath && (relation || c == '=');
    k = std::max(k + 1, isLetter(c) || isDigit(c) ? k : skipForeign(text, k));
  }
  return false;
}

std::vector<Tex> scanTex(Context& context) { return TexScanner(context).run(); }

}  // namespace peerstab::reader
