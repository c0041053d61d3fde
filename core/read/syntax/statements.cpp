#include "statements.hpp"

#include <algorithm>

namespace peerstab::reader {
namespace {

constexpr std::string_view kClosers =
    "end endif endfor endwhile endswitch endfunction end_try_catch end_unwind_protect until enddo endselect "
    "od fi";

struct Block {
  enum class End : unsigned char { Keyword, Brace, Indent, Statement, Label };

  End end = End::Keyword;
  const Token* guard = nullptr;
  bool function = false;
  int indent = 0;
  std::string_view label = {};
};

class Splitter {
 public:
  Splitter(Context& context, Range tokens) : context_(context), tokens_(tokens) {}

  std::vector<Statement> run() {
    blocks_.emplace_back();
    while (k_ < tokens_.size()) step();
    while (blocks_.size() > 1) close();
    return std::move(statements_);
  }

 private:
  using End = Block::End;
  using Kind = Statement::Kind;

  bool in(Notation notation) const { return context_.notation == notation; }
  const Token& ahead(size_t k) const { return at(tokens_, k_ + k); }

  bool isKeyword(size_t k, std::string_view words) const {
    const Token& token = at(tokens_, k);
    if (!token.isName() || token.text.size() < 2 || at(tokens_, k + 1).isEquals()) return false;
    return in(Notation::Fortran) ? token.isWord(words) : isAmong(token.text, words);
  }
  bool startsWith(std::string_view words) const { return isKeyword(k_, words); }
  bool isSeparator(const Token& token) const {
    return token.is(";") || (token.is(":") && in(Notation::Maple));
  }

  const Token* guard() const {
    if (!directives_.empty()) return directives_.back();
    const auto found =
        std::find_if(blocks_.rbegin(), blocks_.rend(), [](const Block& b) { return b.guard != nullptr; });
    return found == blocks_.rend() ? nullptr : found->guard;
  }

  void emit(Kind kind, size_t end) {
    context_.here = ahead(0).place;
    context_.spend(500);
    statements_.push_back({kind, tokens_.subspan(k_, end - k_), kind == Kind::Header ? &ahead(0) : guard()});
    k_ = end;
  }

  void open(Block block) {
    if (blocks_.size() > kMaxNesting) refuseNesting(at(tokens_, k_ - 1).place);
    blocks_.push_back(block);
  }

  void close() {
    if (blocks_.size() == 1) return;
    if (blocks_.back().function) statements_.push_back({Kind::LeaveFunction, {}, nullptr});
    blocks_.pop_back();
  }

  void closeAll(End end) {
    while (blocks_.back().end == end) close();
  }

  size_t lineEnd(size_t k) const {
    for (; k < tokens_.size() && !tokens_[k].isNewline(); k = after(tokens_, k)) context_.spend(30);
    return k;
  }

  /// Whether the statement runs on past the line end at k.
  bool continues(size_t k, bool assigns) const {
    const Token& last = tokens_[k - 1];
    const Token& next = at(tokens_, k + 1);
    if (next.isNewline() || next.is("#") || next.is(kEcho) || context_.hasEquations()) return false;
    if (in(Notation::C) || in(Notation::Maple)) {
      return last.isInfix() || last.isAny("= := , << ? :") || next.isInfix() ||
             next.isAny("= := , { << ? .") || last.isWord("const double float static constexpr");
    }
    const Range line = tokens_.subspan(k + 1, lineEnd(k + 1) - k - 1);
    if (next.isEquals()) return true;
    return assigns && (last.isInfix() || last.isEquals()) && !hasSymbol(line, kAssignments);
  }

  bool opensBody(size_t k, bool assigns) const {
    if (!in(Notation::C) || !tokens_[k].is("{") || assigns || k == k_) return false;
    const Token& last = tokens_[tokens_[k - 1].isNewline() ? k - 2 : k - 1];
    return last.is(")") || last.isWord("const override noexcept") ||
           startsWith("namespace struct class extern typedef union") ||
           (startsWith("template") &&
            std::any_of(&ahead(0), &last, [](const Token& t) { return t.isWord("struct class"); }));
  }

  size_t statementEnd(bool header) const {
    const bool keywordsInside = header || context_.in({Notation::Matlab, Notation::Julia, Notation::Maple});
    bool assigns = false;
    size_t k = k_;
    for (; k < tokens_.size(); k = after(tokens_, k)) {
      const Token& token = tokens_[k];
      if (isSeparator(token) || (token.isNewline() && !continues(k, assigns)) || opensBody(k, assigns)) break;
      if (k > k_ && in(Notation::C) && token.is("}")) break;
      if (k > k_ && !in(Notation::Fortran) && !in(Notation::C) && !in(Notation::Python) &&
          (keywordsInside ? isKeyword(k, "for if while end od fi endif endfor")
                          : tokens_[k - 1].is(",") && isKeyword(k, "for if while end endif endfor"))) {
        break;
      }
      assigns = assigns || token.isAny(kAssignments);
    }
    return k;
  }

  void step() {
    if (ahead(0).isNewline()) {
      ++k_;
    } else if (isSeparator(ahead(0))) {
      ++k_;
      closeAll(End::Statement);
    } else if (ahead(0).is("#") && ahead(1).isName() && at(tokens_, k_ - 1).isNewline()) {
      directive();
    } else if (context_.in({Notation::Latex, Notation::Mathematica})) {
      ordinary();
    } else {
      closeByIndent();
      const bool handled = in(Notation::C)         ? braces()
                           : in(Notation::Fortran) ? fortran()
                                                   : indents() || keywords();
      if (!handled) ordinary();
    }
  }

  void ordinary() {
    const Token& first = ahead(0);
    const bool jumps = startsWith("goto") || (startsWith("go") && ahead(1).isWord("to"));
    const bool leaves =
        jumps || (startsWith("return stop exit break") && (ahead(1).isNewline() || !in(Notation::Plain)));
    emit(Kind::Ordinary, statementEnd(false));
    if (jumps) {
      guardRest(first);
    } else if (leaves && blocks_.back().guard == nullptr) {
      blocks_.back().guard = &first;
    }
    closeAll(End::Statement);
  }

  void guardRest(const Token& keyword) {
    const auto found =
        std::find_if(blocks_.rbegin(), blocks_.rend() - 1, [](const Block& b) { return b.function; });
    found->guard = &keyword;
  }

  void directive() {
    if (ahead(1).isWord("if ifdef ifndef")) directives_.push_back(&ahead(1));
    if (ahead(1).isWord("endif") && !directives_.empty()) directives_.pop_back();
    context_.skip(ahead(0).place);
    k_ = lineEnd(k_);
  }

  void closeByIndent() {
    while (blocks_.back().end == End::Indent && at(tokens_, k_ - 1).isNewline() &&
           context_.source.indentOf(ahead(0).place.offset) <= blocks_.back().indent) {
      close();
    }
  }

  bool braces() {
    const Token& first = ahead(0);
    if (first.is("{") || first.is("}")) {
      ++k_;
      if (first.is("{")) open({End::Brace});
      if (first.is("}")) {
        closeAll(End::Statement);
        close();
        closeAll(End::Statement);
      }
    } else if (startsWith("for while if switch else do catch")) {
      const size_t condition = k_ + (ahead(1).isWord("constexpr") ? 2 : 1);
      emit(Kind::Header,
           at(tokens_, condition).is("(") && !startsWith("else do") ? after(tokens_, condition) : k_ + 1);
      open({End::Statement, &first});
    } else if (startsWith("case default public private protected")) {
      k_ = std::min(findSymbol(tokens_.first(lineEnd(k_)), ":", k_) + 1, tokens_.size());
      blocks_.back().guard = first.isWord("case default") ? &first : blocks_.back().guard;
    } else if (const size_t end = statementEnd(false); at(tokens_, end).is("{")) {
      const bool function = hasSymbol(tokens_.subspan(k_, end - k_), "(");
      emit(function ? Kind::EnterFunction : Kind::Ordinary, end);
      ++k_;
      open({End::Brace, nullptr, function});
    } else {
      return bodyInMacro();
    }
    return true;
  }

  /// As in TABLE(name, { statements }).
  bool bodyInMacro() {
    if (!ahead(0).isName() || !ahead(1).is("(")) return false;
    const Range arguments = inside(tokens_, k_ + 1);
    const size_t brace = findSymbol(arguments, "{");
    if (brace == arguments.size() || !at(arguments, brace - 1).is(",") ||
        !hasSymbol(inside(arguments, brace), ";"))
      return false;
    context_.skip(ahead(0).place);
    k_ += 2 + brace;
    return true;
  }

  bool fortran() {
    if (ahead(0).isNumber() && ahead(1).isName()) {
      const std::string_view label = ahead(0).text;
      ++k_;
      if (blocks_.back().label == label) ordinary();
      while (blocks_.back().label == label) close();
      return true;
    }
    if (ahead(0).isName() && ahead(1).is(":") && isKeyword(k_ + 2, "do if select")) k_ += 2;
    const Token& first = ahead(0);
    const size_t end = statementEnd(false);
    if (startsWith(kClosers)) {
      if (end == k_ + 1 || ahead(1).isWord("do if select where forall subroutine function")) close();
      k_ = end;
    } else if (startsWith("do if select where forall else elseif case")) {
      const bool alone = after(tokens_, std::min(k_ + 1, end - 1)) == end;
      const bool opens =
          first.isWord("do select") || (first.isWord("if") && tokens_[end - 1].isWord("then")) ||
          (first.isWord("where forall") && alone) || (first.isWord("else elseif case") && guard() == nullptr);
      const bool labelled = first.isWord("do") && ahead(1).isNumber();
      if (opens)
        open({labelled ? End::Label : End::Keyword, &first, false, 0, labelled ? ahead(1).text : ""});
      if (std::any_of(&first, &first + (end - k_), [](const Token& t) { return t.isWord("goto go"); }))
        guardRest(first);
      emit(Kind::Header, end);
    } else if (std::any_of(&first, &first + (end - k_),
                           [](const Token& t) { return t.isWord("subroutine function"); })) {
      emit(Kind::EnterFunction, end);
      open({End::Keyword, nullptr, true});
    } else {
      return false;
    }
    return true;
  }

  bool indents() {
    if (!in(Notation::Python) && !in(Notation::Plain)) return false;
    if (!startsWith("for while if elif else try except match case with def class")) return false;
    const size_t end = lineEnd(k_);
    if (in(Notation::Plain) && (!tokens_[end - 1].is(":") || startsWith("with"))) return false;
    const Token& first = ahead(0);
    const bool certain = startsWith("def class with") ||
                         (ahead(1).text == "__name__" && ahead(2).is("==") && tokens_[end - 1].is(":"));
    open({End::Indent, certain ? nullptr : &first, first.text == "def",
          context_.source.indentOf(first.place.offset)});
    const size_t colon = std::min(findSymbol(tokens_.first(end), ":", k_) + 1, end);
    emit(first.text == "def" ? Kind::EnterFunction : Kind::Header, colon);
    return true;
  }

  /// In plain text, a "for" or an "if" without any "end" after it may begin a sentence.
  bool isClosedLater() {
    if (!lastCloser_) {
      size_t k = tokens_.size();
      while (k > 0 && !isKeyword(k - 1, kClosers) && !tokens_[k - 1].is("}")) --k;
      lastCloser_ = k;
    }
    return *lastCloser_ > k_;
  }

  bool keywords() {
    if (in(Notation::Python)) return false;
    const Token& first = ahead(0);
    if (startsWith(kClosers)) {
      close();
      k_ += in(Notation::Maple) && ahead(1).isWord("do if proc module") ? 2 : 1;
    } else if (startsWith("function") ||
               (in(Notation::Maple) && ahead(1).is(":=") && ahead(2).text == "proc")) {
      if (in(Notation::Matlab) && blocks_.back().function) close();
      emit(Kind::EnterFunction,
           in(Notation::Maple) ? after(tokens_, std::min(k_ + 3, tokens_.size() - 1)) : lineEnd(k_));
      open({End::Keyword, nullptr, true});
    } else if (startsWith("for while if switch try parfor do unwind_protect")) {
      if (!in(Notation::Plain) || isClosedLater() ||
          !isProse(tokens_.subspan(k_ + 1, lineEnd(k_) - k_ - 1))) {
        open({End::Keyword, &first});
      }
      emit(Kind::Header, statementEnd(true));
    } else if (startsWith("else elseif elif case otherwise catch")) {
      if (guard() == nullptr && (!in(Notation::Plain) || isClosedLater())) open({End::Keyword, &first});
      emit(Kind::Header, statementEnd(true));
    } else if (startsWith("begin let struct mutable module") && isClosedLater()) {
      open({End::Keyword});
      ++k_;
    } else {
      return false;
    }
    return true;
  }

  Context& context_;
  Range tokens_;
  size_t k_ = 0;
  /// The first is the whole text.
  std::vector<Block> blocks_;
  std::vector<const Token*> directives_;
  std::optional<size_t> lastCloser_;
  std::vector<Statement> statements_;
};

}  // namespace

std::vector<Statement> splitStatements(Context& context, Range tokens) {
  return Splitter(context, tokens).run();
}

std::map<std::string_view, Range> outputsOf(const std::vector<Statement>& statements) {
  std::map<std::string_view, Range> outputs;
  std::vector<std::string_view> open;
  const auto add = [&](Range names) {
    if (const auto [entry, added] = outputs.emplace(open.back(), names); !added) entry->second = {};
  };
  for (const auto& [kind, tokens, guard] : statements) {
    if (kind == Statement::Kind::EnterFunction) {
      open.push_back(at(tokens, findSymbol(tokens, "(") - 1).text);
      const size_t equals = findSymbol(tokens, "=");
      if (equals > 0 && equals < tokens.size()) add(tokens.subspan(1, equals - 1));
    } else if (kind == Statement::Kind::LeaveFunction && !open.empty()) {
      open.pop_back();
    } else if (!open.empty() && at(tokens, 0).isWord("return")) {
      add(tokens.subspan(1));
    }
  }
  return outputs;
}

std::vector<Range> splitClauses(const Context& context, Range tokens) {
  const bool plain = context.notation == Notation::Plain;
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
    if (token.is(",") && (assigns || context.notation == Notation::Matlab)) {
      const Range next = tokens.subspan(k + 1, findSymbol(tokens, ",", k + 1) - k - 1);
      if (context.notation == Notation::Matlab || hasSymbol(next, kAssignments)) cut(k, k + 1);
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

}  // namespace peerstab::reader
