// What each command and character in a formula means.
#include <algorithm>

#include "../base/vocabulary.hpp"
#include "../syntax/lexer.hpp"
#include "latex_reader.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kInvisible =
    "left right bigl bigr Bigl Bigr biggl biggr Biggl Biggr big Big bigg Bigg middle displaystyle textstyle "
    "scriptstyle "
    "scriptscriptstyle , ; : ! > - / thinspace enspace hfill nonumber notag allowbreak bf rm sf it tt em "
    "boldmath small "
    "footnotesize scriptsize tiny normalsize large Large LARGE huge Huge centering strut mathstrut limits "
    "mathbf boldsymbol bm pmb "
    "mathsf mathit "
    "mathtt ensuremath num numprint boxed smash mathclap mathrlap mathllap llap rlap underline vec noindent "
    "nobreak "
    "relax protect";
constexpr std::string_view kWithUnusedArgument =
    "label tag phantom hphantom vphantom hspace vspace color textcolor cellcolor rowcolor mspace noalign "
    "caption footnote ref eqref cite";
constexpr std::string_view kBreaks =
    "in succ succeq prec preceq le leq ge geq ne neq to Rightarrow implies iff Leftrightarrow forall par "
    "item";

struct Symbol {
  std::string_view commands;
  std::string_view text;
};

constexpr Symbol kSymbols[] = {{"cdot ast star bullet", "*"},
                               {"times", "×"},
                               {"div", "/"},
                               {"doteq approx simeq", "≈"},
                               {"coloneqq equiv eqqcolon triangleq", "="},
                               {"{ lbrace lparen", "("},
                               {"} rbrace rparen", ")"},
                               {"lbrack", "["},
                               {"rbrack", "]"},
                               {"quad qquad eqno leqno", kGapMark},
                               {"hline midrule toprule bottomrule hdashline", kRuleMark},
                               {"dots ldots cdots vdots ddots", "..."},
                               {"T transpose", "'"},
                               {kBreaks, kBreakMark}};

}  // namespace

std::vector<size_t> LatexReader::barsIn(std::string_view columns) {
  std::vector<size_t> bars;
  size_t count = 0;
  size_t repeat = 1;
  int depth = 0;
  for (size_t k = 0; k < columns.size(); ++k) {
    const char c = columns[k];
    if (c == '*' && depth == 0 && charAt(columns, k + 1) == '{') {
      repeat = 0;
      for (k += 2; isDigit(charAt(columns, k)); ++k)
        repeat = std::min<size_t>(10 * repeat + (columns[k] - '0'), kMaxSide);
      count += repeat;
      continue;
    }
    depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
    if (depth == 0 && isAsciiLetter(c)) ++count;
    if (depth == 0 && c == '|' && count > 0 && (bars.empty() || bars.back() != count)) bars.push_back(count);
  }
  std::erase(bars, count);
  return bars;
}

void LatexReader::environment(Tokens& out, Place place) {
  std::string name = rawArgument();
  const bool starred = name.ends_with('*');
  if (starred) name.pop_back();
  Environment found{context_.source.keep(name), place, {}, {}};
  const bool hasColumns = isAmong(name, "array tabular tabularx longtable IEEEeqnarray");
  if (hasColumns || (starred && name.ends_with("atrix"))) skipOption();
  if (isAmong(name, "tabularx alignat alignedat") || (starred && name == "tabular")) rawArgument();
  if (hasColumns) found.bars = barsIn(rawArgument());
  const bool bare = std::exchange(bare_, false);
  while (k_ < tex_.size() && ahead().text != R"(\end)") atom(found.content);
  bare_ = bare;
  if (!accept(R"(\end)")) failAt(place, "The environment " + inQuotes(name) + " is never closed.");
  rawArgument();
  layout_.addEnvironment(out, std::move(found));
}

void LatexReader::group(Tokens& out, Place place) {
  Tokens content;
  std::optional<Tokens> numerator;
  while (k_ < tex_.size() && !accept("}")) {
    if (!numerator && accept(R"(\over)")) {
      numerator = std::exchange(content, {});
    } else {
      atom(content);
    }
  }
  context_.spend(20.0 * static_cast<double>(content.size()));
  numerator ? quotient(out, *numerator, content, place) : append(out, content);
}

Tokens LatexReader::argument() {
  Tokens tokens;
  if (isDigit(ahead().character()) || isAsciiLetter(ahead().character())) {
    const Tex& token = tex_[k_++];
    return {isDigit(token.character()) ? numberAt(token.text, token.place) : nameAt(token.text, token.place)};
  }
  const bool bare = std::exchange(bare_, false);
  if (k_ < tex_.size()) atom(tokens);
  bare_ = bare;
  return tokens;
}

void LatexReader::bracketed(Tokens& out, Range content, Place place) {
  out.push_back(symbolAt("(", place));
  append(out, content);
  out.push_back(symbolAt(")", tex_[k_ - 1].place));
}

void LatexReader::quotient(Tokens& out, Range top, Range bottom, Place place) {
  const auto isInteger = [](Range part) {
    return part.size() == 1 && part[0].isNumber() && part[0].text.find('.') == std::string_view::npos;
  };
  if (!out.empty() && isInteger(Range(out).last(1)) && isInteger(top) && isInteger(bottom)) {
    return out.push_back(badAt(
        "This may be a mixed number or a product. Write + or \\cdot before the fraction.", from(place)));
  }
  out.push_back(symbolAt("(", place));
  bracketed(out, top, place);
  out.push_back(symbolAt("/", place));
  bracketed(out, bottom, place);
  out.push_back(symbolAt(")", tex_[k_ - 1].place));
}

void LatexReader::digits(std::string& text, bool grouped) {
  for (;; ++k_) {
    if (grouped && ahead().isAny(R"(\, \;)") && isDigit(ahead(1).character()) && ahead().text[1] == ',') ++k_;
    if (!isDigit(ahead().character()) || (ahead().spaced && !text.empty() && tex_[k_ - 1].text != R"(\,)"))
      return;
    text += ahead().text;
  }
}

void LatexReader::typesetExponent(std::string& text, size_t k, int depth) {
  std::string exponent = "e";
  for (; k < 12 &&
         (depth > 0 || !isDigit(exponent.back()) || (isDigit(ahead(k).character()) && !ahead(k).spaced));
       ++k) {
    const char c = ahead(k).character();
    depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    if (isDigit(c) || (exponent.size() == 1 && (c == '-' || c == '+'))) {
      exponent += c;
    } else if ((c != '{' && c != '}' && ahead(k).text != R"(\!)" && (c != '-' || exponent != "e-")) ||
               depth < 0) {
      return;
    }
  }
  if (k == 12) return;
  text += exponent;
  k_ += k;
}

bool LatexReader::mayGroupThousands(std::string_view number) {
  const size_t point = number.find('.');
  return point <= 3 && number[0] > '0' && number.size() == point + 4;
}

bool LatexReader::hasDecimalCommas() {
  const auto isDigitAt = [&](size_t k) { return k < tex_.size() && isDigit(tex_[k].character()); };
  for (size_t k = 1; !decimalCommas_ && k + 3 < tex_.size(); ++k) {
    if (tex_[k].text != "{" || tex_[k + 1].text != "," || !isDigitAt(k - 1) || !isDigitAt(k + 3)) continue;
    const bool zero = tex_[k - 1].text == "0" && !isDigitAt(k - 2);
    if (zero || !isDigitAt(k + 4) || !isDigitAt(k + 5) || isDigitAt(k + 6)) decimalCommas_ = true;
  }
  decimalCommas_ = decimalCommas_.value_or(false);
  return *decimalCommas_;
}

void LatexReader::number(Tokens& out) {
  const Place start = ahead().place;
  std::string text;
  digits(text, true);
  const bool comma = ahead().text == "{" && ahead(1).text == "," && ahead(2).text == "}";
  const size_t point = comma ? 3 : ahead().text == "." ? 1 : 0;
  if (point > 0 && ahead(point).isAny(R"(\overline \bar \dot)")) {
    k_ += point;
    return out.push_back(badAt("Write a repeating decimal as a fraction.", from(start)));
  }
  if (point > 0 && isDigit(ahead(point).character()) && !ahead(point).spaced) {
    k_ += point;
    text += '.';
    digits(text, true);
  }
  if (ahead().isAny(R"(\mathrm \text \textrm \mbox)") && ahead(1).text == "{" && ahead(2).isAny("e E"))
    typesetExponent(text, 3, 1);
  if (ahead().isAny("e E") && !ahead().spaced && text.find('.') != std::string::npos)
    typesetExponent(text, 1, 0);
  const size_t sign = ahead(1).isAny("+ -") ? 1 : 0;
  if (ahead().isAny("e E") && !ahead().spaced && !ahead(1).spaced && isDigit(ahead(1 + sign).character())) {
    text += ahead(1).text == "-" ? "e-" : "e";
    k_ += 1 + sign;
    text += tex_[k_++].text;
    digits(text, false);
  }
  if (text.find('e') == std::string::npos && text.find('.') != std::string::npos && countsAsRounded(text)) {
    const bool dots = ahead().text == "." && ahead(1).text == "." && ahead(2).text == ".";
    k_ += dots ? 3 : ahead().isAny(R"(\dots \ldots \cdots)") ? 1 : 0;
  }
  if (comma && mayGroupThousands(text) && !hasDecimalCommas()) {
    return out.push_back(badAt(
        "This comma may be a decimal mark or separate thousands. Write a point, or nothing.", from(start)));
  }
  out.push_back(numberAt(context_.source.keep(std::move(text)), from(start)));
}

void LatexReader::letters(Tokens& out) {
  const Place start = ahead().place;
  std::string word(ahead().text);
  while (word.size() < 30 && isAsciiLetter(ahead(word.size()).character()) && !ahead(word.size()).spaced)
    word += ahead(word.size()).text;
  const bool isWord = std::all_of(word.begin() + 1, word.end(), [](char c) { return c >= 'a'; }) &&
                      word.size() >= (bare_ ? 2 : 3);
  k_ += isWord ? word.size() : 1;
  if (!isWord) word.resize(1);
  if (isWord && bare_ && !isFunction(word) && !ahead().isAny("= _") &&
      (!related_ || isAmong(word, "and with where for"))) {
    return out.push_back(symbolAt(kBreakMark, start));
  }
  // Plain names such as g21 turn up in formulas that are only partly LaTeX.
  while (bare_ && isDigit(ahead().character()) && !ahead().spaced) word += tex_[k_++].text;
  name(out, std::move(word), from(start));
}

void LatexReader::name(Tokens& out, std::string text, Place place) {
  out.push_back(nameAt(context_.source.keep(std::move(text)), place));
  if (!isElementary(out.back().text)) return;
  while (ahead().isCommand() && isAmong(ahead().text.substr(1), kInvisible)) ++k_;
  if (!ahead().isAny(R"({ \frac \tfrac \dfrac)")) return;
  const Tokens content = argument();
  bracketed(out, content, place);
  if (ahead().text == R"(\pi)" || ahead().text == "/")
    out.push_back(
        badAt("It is ambiguous whether this belongs to the argument. Add brackets.", ahead().place));
}

void LatexReader::subscript(Tokens& out, Place place) {
  const Tokens index = argument();
  if (out.empty() || !out.back().isName())
    return out.push_back(badAt("A subscript is read only as part of a name.", place));
  std::string text = std::string(out.back().text) + "_";
  for (const Token& token : index) text += !token.is(",") ? token.text : isDigit(text.back()) ? "_" : "";
  std::replace(text.begin(), text.end(), '.', '_');
  context_.spend(static_cast<double>(20 * text.size()));
  out.back() = nameAt(context_.source.keep(std::move(text)), from(out.back().place));
}

void LatexReader::superscript(Tokens& out, Place place) {
  const bool single = ahead().text != "{";
  const Tokens exponent = argument();
  if (exponent.size() == 1 &&
      (isAmong(exponent[0].text, "T top intercal '") || (exponent[0].text == "t" && exponent[0].isName()))) {
    return out.push_back(symbolAt("'", from(place)));
  }
  if (single && isDigit(ahead().character()) && !ahead().spaced) {
    return out.push_back(badAt("TeX raises only one character. Put the exponent in braces.", from(place)));
  }
  out.push_back(symbolAt("^", place));
  if (exponent.size() == 2 && exponent[0].is("-") && exponent[1].text == "T") {
    return append(out, Tokens{exponent[0], numberAt("1", place), symbolAt("'", place)});
  }
  bracketed(out, exponent, place);
}

void LatexReader::accented(Tokens& out, std::string_view accent, Place place) {
  const Tokens base = argument();
  if (base.size() != 1 || !base[0].isName())
    return out.push_back(badAt("An accent is read only as part of a name.", from(place)));
  std::string text(base[0].text);
  text.insert(std::min(text.find('_'), text.size()), accent);
  out.push_back(nameAt(context_.source.keep(std::move(text)), from(place)));
}

void LatexReader::text(Tokens& out, Place place, bool upright) {
  const size_t start = k_;
  const std::string content = rawArgument();
  context_.spend(static_cast<double>(10 * content.size()));
  const auto letters =
      std::count_if(tex_.begin() + static_cast<long>(start), tex_.begin() + static_cast<long>(k_),
                    [](const Tex& token) { return isLetter(token.character()); });
  const bool word = !content.empty() && std::all_of(content.begin(), content.end(), isAsciiLetter);
  const bool inScript = start >= 3 && (tex_[start - 2].isAny("_ ^") ||
                                       (tex_[start - 2].text == "{" && tex_[start - 3].isAny("_ ^")));
  if (word && (content.size() == 1 || upright || inScript || content == "diag" || isElementary(content)))
    return name(out, content, from(place));
  if (content.find('$') == std::string::npos && letters > 1 && !upright) {
    return out.push_back(symbolAt(kBreakMark, place));
  }
  k_ = start;
}

void LatexReader::root(Tokens& out, Place place) {
  const std::string degree = ahead().text == "[" ? rawArgument("[", "]") : "2";
  const bool plain = ahead().text == "(";
  const Tokens radicand = plain ? Tokens() : argument();
  out.push_back(nameAt(degree == "2" ? "sqrt" : "nthroot", place));
  if (plain) return;
  Tokens content = radicand;
  if (degree.empty() || !std::all_of(degree.begin(), degree.end(), isDigit))
    content = {badAt("The degree of a root must be a whole number.", place)};
  if (degree != "2")
    append(content, Tokens{symbolAt(",", place), numberAt(context_.source.keep("0" + degree), place)});
  bracketed(out, content, place);
}

void LatexReader::command(Tokens& out, std::string_view word, Place place) {
  const auto* symbol = std::find_if(std::begin(kSymbols), std::end(kSymbols),
                                    [&](const Symbol& s) { return isAmong(word, s.commands); });
  if (isAmong(word, "frac tfrac dfrac cfrac nicefrac sfrac")) {
    const Tokens top = argument();
    const Tokens bottom = argument();
    quotient(out, top, bottom, place);
  } else if (isAmong(word, "\\ cr tabularnewline")) {
    accept("*");
    if (ahead().text == "[" && !ahead(1).isCommand()) skipOption();
    out.push_back(symbolAt(kRowMark, place));
  } else if (symbol != std::end(kSymbols)) {
    out.push_back(symbolAt(symbol->text, place));
  } else if (isAmong(word, kInvisible)) {
    if (isAmong(word, "left right")) accept(".");
  } else if (isAmong(word, kWithUnusedArgument) || isAmong(word, "stackrel overset")) {
    accept("*");
    rawArgument();
  } else {
    construct(out, word, place);
  }
}

void LatexReader::construct(Tokens& out, std::string_view word, Place place) {
  if (word == "begin") {
    environment(out, place);
  } else if (word == "sqrt") {
    root(out, place);
  } else if (isAmong(word, "hat widehat tilde widetilde check bar overline dot mathcal mathbb")) {
    accented(out,
             word.starts_with("wide") || word.starts_with("math") ? word.substr(4)
             : word == "overline"                                 ? "bar"
                                                                  : word,
             place);
  } else if (isAmong(word,
                     "text mbox hbox textrm textnormal textbf textit intertext mathrm operatorname mathop")) {
    text(out, place, word.starts_with("math") || word == "operatorname");
  } else if (isAmong(word, "pmatrix matrix") && ahead().text == "{") {
    layout_.addEnvironment(out, {"pmatrix", place, {}, argument()});
  } else if (isAmong(word, "rule cline cmidrule multirow renewcommand setlength")) {
    skipOption();
    rawArgument();
    if (!word.starts_with('c')) rawArgument();
    if (word.starts_with('c')) out.push_back(symbolAt(kRuleMark, place));
  } else if (word == "multicolumn" && ahead(1).text == "1" && ahead(2).text == "}") {
    rawArgument();
    rawArgument();
  } else if (word == "end") {
    rawArgument();
  } else if (isAmong(word, "pm mp")) {
    out.push_back(badAt("± stands for two values. Choose the sign.", place));
  } else if (!isAmong(word, "( ) [ ]")) {
    name(out, std::string(word.starts_with("var") && word.size() > 3 ? word.substr(3) : word), place);
  }
}

void LatexReader::character(Tokens& out, const Tex& token) {
  const char c = token.character();
  const Place place = token.place;
  if (c == '{') return group(out, place);
  if (c == '_') return subscript(out, place);
  if (c == '^') return superscript(out, place);
  if (c == '$' || c == '~' || c == '}') return;
  if (c == '\'' && !out.empty() && out.back().isName()) {
    context_.spend(static_cast<double>(20 * out.back().text.size()));
    out.back() = nameAt(context_.source.keep(std::string(out.back().text) + "'"), from(out.back().place));
  } else if (c == folded::kLetter) {
    name(out, context_.source.spell(place), place);
  } else if (c == '-' && ahead().text == "-" && !ahead().spaced) {
    // Tables set a minus sign as the dash --.
    ++k_;
    out.push_back(at(out, out.size() - 1).endsOperand()
                      ? badAt("This may be one dash or two minus signs. Write one sign.", place)
                      : symbolAt("-", place));
  } else if (c == ':' && accept("=")) {
    out.push_back(symbolAt("=", place));
  } else if (c == '=') {
    accept(":");
    out.push_back(symbolAt("=", place));
  } else if (c == '<' || c == '>' || c == ':') {
    out.push_back(symbolAt(kBreakMark, place));
  } else {
    const std::string_view text = c == folded::kTimes || c == folded::kDot ? "*"
                                  : c == folded::kAbout                    ? "≈"
                                  : c == folded::kRoot                     ? "√"
                                                                           : token.text;
    out.push_back(symbolAt(text, place));
  }
}

void LatexReader::atom(Tokens& out) {
  const Tex& token = ahead();
  context_.here = token.place;
  context_.spend(600);
  if (++depth_ > 2 * kMaxNesting + 2) refuseNesting(token.place);
  if (isDigit(token.character()) ||
      (token.text == "." && isDigit(ahead(1).character()) && !ahead(1).spaced)) {
    number(out);
  } else if (isAsciiLetter(token.character())) {
    letters(out);
  } else {
    ++k_;
    token.isCommand() ? command(out, token.text.substr(1), token.place) : character(out, token);
  }
  --depth_;
}

}  // namespace peerstab::reader
