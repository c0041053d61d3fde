#include "notation.hpp"

#include <algorithm>
#include <array>

#include "lexer.hpp"

namespace peerstab::reader {
namespace {

constexpr int kHint = 1;
constexpr int kSign = 2;
constexpr int kProof = 3;

class Evidence {
 public:
  Evidence(Context& context, Range tokens) : context_(context), tokens_(tokens) {}

  Notation weigh(std::optional<Notation> suggested, std::optional<Notation>& rival) {
    for (const Range line : splitLines(tokens_)) {
      lineStart(line);
      if (!isStatement(line)) continue;
      endsInSemicolons_ = endsInSemicolons_ || line.back().is(";");
      likeMatlab_ =
          likeMatlab_ ||
          (line.back().is(";") &&
           (mentions(
                line,
                "eye zeros ones reshape size length numel linspace repmat triu tril inv vertcat horzcat") ||
            hasSymbol(line, "'")));
      likeMatlab_ = likeMatlab_ || (hasSymbol(line.subspan(findSymbol(line, "^")), "'"));
      for (size_t k = 0; k < line.size(); ++k) {
        if (line[k].isNumber()) number(line[k]);
        if (line[k].isName()) name(line.subspan(k), at(line, k - 1));
        if (line[k].kind == Token::Kind::Symbol) symbol(line.subspan(k), at(line, k - 1));
      }
    }
    if (indexesWithBrackets_ && nestsLists_) found(Notation::Python, kHint);
    if (reshapesByList_ && !endsInSemicolons_) found(Notation::Fortran, kHint);
    const int best = *std::max_element(strength_.begin(), strength_.end());
    // Mathematica's files may end in .m too.
    const bool shared = suggested == Notation::Matlab &&
                        strength_[static_cast<size_t>(Notation::Mathematica)] == best && best > 0;
    if (suggested && !shared && (best < kSign || strength_[static_cast<size_t>(*suggested)] > 0))
      return *suggested;
    if (best == 0 && (likeMatlab_ || (endsInSemicolons_ && hasPercentComment()))) rival = Notation::Matlab;
    return best == 0 ? Notation::Plain
                     : static_cast<Notation>(std::find(strength_.begin(), strength_.end(), best) -
                                             strength_.begin());
  }

 private:
  bool hasPercentComment() const {
    return std::any_of(context_.comments.begin(), context_.comments.end(),
                       [&](Place comment) { return context_.source.text()[comment.offset] == '%'; });
  }

  void found(Notation notation, int strength) {
    int& known = strength_[static_cast<size_t>(notation)];
    known = std::max(known, strength);
  }

  /// A title may name anything; only what assigns or encloses assignments is evidence.
  static bool isStatement(Range line) {
    const size_t equals = findSymbol(line, "= := << += -= *= /= .= ::");
    if (equals == line.size())
      return line.back().is("}") || (line.back().is(";") && at(line, line.size() - 2).is("}")) ||
             line.front().isWord("data parameter") || isCall(line);
    size_t words = 0;
    while (at(line, words).isName()) ++words;
    return words < 3 || line.back().isAny("; } ] )") || line[0].isWord("static const double real");
  }

  static bool isCall(Range line) {
    return line[0].isName() && at(line, 1).span > 0 && !line[1].spaced && line.size() > 6;
  }

  void lineStart(Range line) {
    const Token& first = line[0];
    const Token& second = at(line, 1);
    if (first.is("#") && second.isWord("include")) found(Notation::C, kProof);
    if (first.is("#") && second.isWord("define")) found(Notation::C, kSign);
    if (first.isAny("> ") && second.is(">") && !second.spaced) {
      found(at(line, 2).is(">") ? Notation::Python : Notation::Matlab, kProof);
    }
    if (first.text == "octave" && second.isAny(": >")) found(Notation::Matlab, kProof);
    if (first.text == "julia" && second.is(">")) found(Notation::Julia, kProof);
    if (first.text == "In" && second.is("[")) {
      found(at(line, 4).is(":=") ? Notation::Mathematica : Notation::Python, kProof);
    }
    if (isAmong(first.text, "import from") &&
        isAmong(second.text, "numpy sympy fractions math mpmath scipy") &&
        (first.text == "import" || at(line, 2).isWord("import") || at(line, 2).is("."))) {
      found(Notation::Python, kProof);
      (second.text == "sympy" ? context_.usesSympy : context_.usesNumpy) |=
          isAmong(second.text, "numpy sympy");
    }
    if (first.text == "using" && isAmong(second.text, "LinearAlgebra StaticArrays"))
      found(Notation::Julia, kProof);
    if (isAmong(first.text, "def for if") && line.back().is(":") &&
        (line[line.size() - 2].is(")") || hasSymbol(line, "=="))) {
      found(Notation::Python, kSign);
    }
    if (first.text == "function" &&
        (second.is("[") || at(line, 2).is("=") || (line.size() == 2 && second.isName())))
      found(Notation::Matlab, kProof);
    if (isAmong(first.text, "switch otherwise endfor endif endfunction") && !second.is("(") &&
        !isProse(line.subspan(std::min<size_t>(2, line.size()))))
      likeMatlab_ = true;
    if (first.text == "end" && line.size() <= 2) likeMatlab_ = true;
    if (first.text == "for" && at(line, 2).text == "in" && hasSymbol(line, ":") && !line.back().is(":") &&
        !isProse(line.subspan(3)))
      found(Notation::Julia, kSign);
    if (first.isWord("end") && second.isWord("do if select subroutine program") && !line.back().isAny(": ;"))
      found(Notation::Fortran, kSign);
    if (first.text == "class" && line.back().is(":")) found(Notation::Python, kSign);
    if (first.text == "function" && at(line, 2).is("(") &&
        (mentions(line, "where") || hasSymbol(inside(line, 2), ":: =")))
      found(Notation::Julia, kProof);
    if (first.text == "function" && at(line, 2).is("(")) found(Notation::Julia, kHint);
    if (first.text == "const" && at(line, 2).is("=")) found(Notation::Julia, kHint);
    if (first.text == "with" && second.is("(") && at(line, 2).isWord("linearalgebra linalg")) {
      found(Notation::Maple, kProof);
    }
    if (first.isWord("implicit") && second.isWord("none double real") && line.size() > 1 &&
        (second.isWord("none") || line.back().is(")"))) {
      found(Notation::Fortran, kProof);
    }
    if (first.isWord("subroutine") && at(line, 2).is("(")) found(Notation::Fortran, kProof);
    if (first.isWord("real") && second.is("*")) found(Notation::Fortran, kProof);
    if (first.isWord("data") && second.isName() && line.back().is("/")) found(Notation::Fortran, kProof);
    if (first.isWord("parameter") && second.is("(") && at(line, 3).is("=")) found(Notation::Fortran, kProof);
    const size_t declared = first.isWord("double") && second.isWord("precision") ? 2
                            : first.isWord("real dimension")                     ? 1
                                                                                 : 0;
    if (declared > 0 && at(line, declared + 1).is("(") && at(line, declared + 3).isAny(", :")) {
      found(Notation::Fortran, kSign);
    }
    if (first.isWord("double float static") && line.back().is(";")) found(Notation::C, kSign);
    if (first.isWord("for if while switch") && second.is("(") &&
        (at(line, after(line, 1)).is("{") || hasSymbol(inside(line, 1), ";"))) {
      found(Notation::C, kProof);
    }
  }

  void number(const Token& token) {
    const size_t mark = token.text.find_first_of("dD_`^Lf");
    if (mark == std::string_view::npos || token.text == kDate) return;
    const char c = token.text[mark];
    if (c == '`' || c == '^') {
      found(Notation::Mathematica, kProof);
    } else if (c == 'L' || c == 'f') {
      found(Notation::C, kSign);
    } else if (c != '_' || token.text.size() - mark <= 3 || !isDigit(token.text[mark + 1])) {
      found(Notation::Fortran, kSign);
    }
  }

  void name(Range from, const Token& previous) {
    const std::string_view word = from[0].text;
    const Token& next = at(from, 1);
    if (next.is(".") && isAmong(word, "np numpy sp sympy self math mp")) found(Notation::Python, kProof);
    if (next.is("::") && isAmong(word, "std Eigen")) found(Notation::C, kProof);
    if (isAmong(word, "double float constexpr realtype sunrealtype PetscScalar PetscReal") && next.isName() &&
        at(from, 2).isAny("= [ ; ,") && !next.isWord("precision")) {
      found(Notation::C, kProof);
    }
    if (next.is("{") && isAmong(word, "Rational Matrix Vector Array SMatrix")) found(Notation::Julia, kProof);
    if (next.is("[") && !next.spaced) {
      if (isAmong(word, "DiagonalMatrix IdentityMatrix Inverse Transpose ConstantArray Table Do Rational")) {
        found(Notation::Mathematica, kProof);
      } else if (isAmong(word, "Float64 BigFloat")) {
        found(Notation::Julia, kProof);
      } else if (at(from, 2).is("[") || (at(from, 2).is("{") && at(from, 3).is("{"))) {
        found(Notation::Mathematica, kHint);
      } else if (word != "Sqrt") {
        indexesWithBrackets_ = true;
      }
    }
    likeMatlab_ = likeMatlab_ || (word == "end" && previous.isAny("( , :") && next.isAny(") , : -"));
    if (!next.is("(") || previous.is(".")) return;
    if (isAmong(word, "array Fraction Rational")) found(Notation::Python, kSign);
    // Only MATLAB adds diag(x, -1), a shifted diagonal; elsewhere it would list two entries.
    if (word == "diag" && previous.isSign() && addsToDiagonal_) {
      const std::vector<Range> arguments = splitAt(inside(from, 1), ",");
      if (arguments.size() == 2 && arguments[1].size() <= 2 &&
          at(arguments[1], arguments[1].size() - 1).text == "1")
        found(Notation::Matlab, kHint);
    }
    addsToDiagonal_ = addsToDiagonal_ || word == "eye" || (word == "diag" && at(from, 2).is("["));
    if (word == "Matrix") found(Notation::Python, kHint);
    if (isAmong(word, "Diagonal diagm LowerTriangular big BigFloat")) found(Notation::Julia, kSign);
    if (isAmong(word, "RCONST SUN_RCONST")) found(Notation::C, kProof);
    if (isAmong(word, "dsqrt DSQRT dble DBLE RESHAPE")) found(Notation::Fortran, kSign);
    reshapesByList_ =
        reshapesByList_ || (word == "reshape" && at(from, 2).is("[") && at(from, after(from, 2) + 1).is("["));
  }

  void symbol(Range from, const Token& previous) {
    const Token& token = from[0];
    const Token& next = at(from, 1);
    if (token.is(",") || token.closes()) return;
    if (token.is("[")) {
      nestsLists_ = nestsLists_ || (next.is("[") && previous.isEquals());
      if (token.place.length == 2) found(Notation::Fortran, kProof);
    }
    if (token.is("…")) found(Notation::Matlab, kHint);
    likeMatlab_ = likeMatlab_ || token.isAny(".* ./ .^ .' \\");
    if (token.is("//")) found(previous.is("}") ? Notation::Mathematica : Notation::Julia, kHint);
    if (token.is(".=")) found(Notation::Julia, kSign);
    if (token.is(":=")) found(Notation::Maple, kSign);
    if (token.is("=") && next.isAny("< <<")) found(Notation::Maple, kSign);
    if (token.is("::") && next.spaced && !previous.is("(")) found(Notation::Fortran, kProof);
    if (token.is("%") && previous.isName()) found(Notation::Fortran, kSign);
    if (token.is("->") && previous.isName() && next.isName() && !token.spaced) found(Notation::C, kSign);
    if (token.is("<<") && previous.isName()) found(Notation::C, kSign);
    if (token.isEquals() && next.is("{") && !at(trimmed(from.subspan(2)), 0).isString()) {
      found(previous.is("]") ? Notation::C : Notation::Mathematica, previous.is("]") ? kSign : kHint);
    }
  }

  Context& context_;
  Range tokens_;
  std::array<int, kNotations> strength_{};
  /// Plain text may do these too.
  bool likeMatlab_ = false;
  bool endsInSemicolons_ = false;
  bool indexesWithBrackets_ = false;
  bool nestsLists_ = false;
  bool addsToDiagonal_ = false;
  bool reshapesByList_ = false;
};

}  // namespace

Notation detectNotation(Context& context, Range tokens, std::optional<Notation> suggested,
                        std::optional<Notation>& rival) {
  return Evidence(context, tokens).weigh(suggested, rival);
}

void detectIndexBase(Context& context, Range tokens) {
  context.indexBase = context.dialect->indexBase;
  if (!context.has(Trait::OpenIndexBase)) return;
  // C code translated from Fortran leaves row 0 unused. It never starts from an initialiser with values.
  for (size_t k = 1; k < tokens.size(); ++k) {
    if (context.has(Trait::Pointers) && tokens[k - 1].isWord("for while")) context.indexBase = 0;
    if (context.has(Trait::Pointers) && tokens[k].isAny("{ <<") && tokens[k].span != 2 &&
        (tokens[k - 1].isAny("= ]") || tokens[k].is("<<")) &&
        !(at(tokens, k + 1).is("{") && tokens[k].span == 4)) {
      context.indexBase = 0;
    }
    if (!tokens[k - 1].isName() || !tokens[k].isAny("( [")) continue;
    bool zero = false;
    size_t end = k;
    for (; at(tokens, end).isAny("( [") && tokens[end].span > 0; end = after(tokens, end)) {
      for (const Range index : splitAt(inside(tokens, end), ", :"))
        zero = zero || (index.size() == 1 && index[0].text == "0");
    }
    // In plain text, y(0) = 1 says nothing about the coefficients.
    const bool relevant =
        context.has(Trait::Pointers) || tokens[k - 1].isWord("g h b a c r u v z w gamma alpha beta");
    const bool steps = (at(tokens, end).isSign() && at(tokens, end + 1).isSign()) ||
                       (at(tokens, k - 2).isSign() && at(tokens, k - 3).isSign());
    if (zero && relevant && (steps || at(tokens, end).isAny("= += -= *= /="))) context.indexBase = 0;
  }
}

std::string notationName(const Context& context) {
  std::string name(context.dialect->name);
  if (context.layout.empty()) return name;
  return context.has(Trait::Informal) ? std::string(context.layout)
                                      : name + ", " + std::string(context.layout);
}

}  // namespace peerstab::reader
