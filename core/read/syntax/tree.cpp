// One short grammar for each way of enclosing a body: keywords, indents, braces, and Fortran's.
#include "tree.hpp"

#include "signature.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kClosers =
    "end endif endfor endwhile endswitch endfunction end_try_catch end_unwind_protect until enddo endselect "
    "od fi";
constexpr std::string_view kArms = "else elseif elif case otherwise catch finally unwind_protect_cleanup";
constexpr std::string_view kWithinLine =
    "for if while end od fi endif endfor endwhile else elseif elif do begin let quote function try";

class TreeBuilder : Cursor {
 public:
  /// MATLAB's functions nest only in a file that closes them.
  TreeBuilder(Context& context, Range tokens, bool nestsFunctions)
      : Cursor(context, tokens), nestsFunctions_(nestsFunctions) {}

  Statement run() {
    Statement text{Kind::Group, {}};
    fill(text, [] { return false; });
    text.extent = {0, static_cast<int>(context_.source.text().size()) + 1};
    return text;
  }

  bool metStrayEnd() const { return strayEnd_; }

 private:
  using Kind = Statement::Kind;
  using Stop = std::function<bool()>;

  /// Moves to the start of the next statement; false at the end of the text.
  bool advance() {
    while (!done()) {
      if (ahead().is("#") && ahead(1).isName() && at(tokens_, k_ - 1).isNewline()) {
        if (ahead(1).isWord("if ifdef ifndef")) directives_.push_back(&ahead(1));
        if (ahead(1).isWord("endif") && !directives_.empty()) directives_.pop_back();
        context_.skip(ahead().place);
        k_ = lineEnd(k_);
      } else if (ahead().isNewline() || isSeparator(ahead()) ||
                 (ahead().is(",") && !at(tokens_, k_ - 1).isNewline())) {
        ++k_;
      } else {
        return true;
      }
    }
    return false;
  }

  /// Adds statements to the body until `stops` holds.
  void fill(Statement& parent, const Stop& stops) {
    if (depth_ > kMaxNesting) refuseNesting(ahead().place);
    const Temporarily deeper(depth_, depth_ + 1);
    // A function within an #if is certain in itself.
    const bool apart =
        parent.kind == Kind::Function || (parent.kind == Kind::Block && !parent.tokens.empty());
    const Temporarily outer(outerDirectives_, apart ? directives_.size() : outerDirectives_);
    while (advance() && !stops()) parent.body.push_back(next());
    parent.extent =
        parent.tokens.empty() && !parent.body.empty() ? parent.body[0].extent : placeOf(parent.tokens);
    if (!parent.body.empty()) parent.extent = spanning(parent.extent, parent.body.back().extent);
  }

  void fillWithOne(Statement& parent) {
    fill(parent, [&] { return !parent.body.empty(); });
  }

  Statement next() {
    const Token* directive = directives_.size() > outerDirectives_ ? directives_.back() : nullptr;
    const Place start = ahead().place;
    Statement statement = byDialect();
    statement.extent = spanning(start, statement.tokens.empty() ? start : placeOf(statement.tokens));
    if (!statement.body.empty()) statement.extent = spanning(statement.extent, statement.body.back().extent);
    statement.directive = directive;
    return statement;
  }

  Statement byDialect() {
    if (ahead().is(kHeading)) return section();
    switch (context_.dialect->blocks) {
      case Blocks::Keywords:
        return context_.has(Trait::Informal) && tokens_[lineEnd(k_) - 1].is(":") && !startsWith("with")
                   ? indented()
                   : keyworded();
      case Blocks::Indents:
        return indented();
      case Blocks::Braces:
        return braced();
      case Blocks::Fortran:
        return fortran();
      case Blocks::None:
        break;
    }
    return simple();
  }

  Statement simple(std::string_view stops = {}) {
    const Range tokens = takeUntil(std::max(statementEnd(stops), k_ + 1));
    return {isOneLineFunction(context_, tokens) ? Kind::Function : Kind::Simple, tokens};
  }

  Statement section() {
    Statement section{Kind::Section, takeUntil(lineEnd(k_))};
    fill(section, [&] { return ahead().is(kHeading) && ahead(1).text <= at(section.tokens, 1).text; });
    return section;
  }

  Statement indented() {
    if (!startsWith("for while if elif else try except finally match case with def class") ||
        !hasSymbol(tokens_.subspan(k_, lineEnd(k_) - k_), ":")) {
      return simple();
    }
    const int indent = context_.source.indentOf(ahead().place.offset);
    const auto isOutside = [&] {
      return at(tokens_, k_ - 1).isNewline() && context_.source.indentOf(ahead().place.offset) <= indent;
    };
    const auto suite = [&](Kind kind) {
      Statement statement{kind, takeUntil(findSymbol(tokens_.first(lineEnd(k_)), ":", k_))};
      k_ += ahead().is(":") ? 1 : 0;
      fill(statement, isOutside);
      return statement;
    };
    const bool always = startsWith("with") || (ahead(1).text == "__name__" && ahead(2).is("=="));
    if (always || !startsWith("if elif")) {
      return suite(always                    ? Kind::Group
                   : startsWith("def")       ? Kind::Function
                   : startsWith("class")     ? Kind::Class
                   : startsWith("for while") ? Kind::Loop
                   : startsWith("match")     ? Kind::Branch
                   : startsWith("case")      ? Kind::Arm
                                             : Kind::Uncertain);
    }
    Statement branch{Kind::Branch, {}};
    do {
      branch.body.push_back(suite(Kind::Arm));
    } while (advance() && startsWith("elif else") &&
             context_.source.indentOf(ahead().place.offset) == indent);
    return branch;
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

  /// Up to Maple's "do" or "then", or to a comma where that ends a statement.
  Range keywordHeader() {
    if (startsWith("else otherwise try do begin finally")) return takeUntil(k_ + 1);
    size_t end = statementEnd("then do for if while end od fi endif endfor");
    if (context_.has(Trait::KeepsAxes)) end = findSymbol(tokens_.first(end), ",", k_);
    const Range header = takeUntil(end);
    if (startsWith("then do") && !at(tokens_, k_ - 1).isNewline()) ++k_;
    return header;
  }

  void takeCloser() {
    if (startsWith("until")) return;
    if (startsWith(kClosers))
      k_ += context_.has(Trait::FreeLines) && ahead(1).isWord("do if proc module") ? 2 : 1;
  }

  Statement upToCloser(Statement statement) {
    fill(statement, [&] { return startsWith(kClosers); });
    takeCloser();
    return statement;
  }

  /// The arms of an "if", of a "switch", or of a fragment that has lost its first line.
  Statement withArms(Statement branch, const std::function<Range()>& header) {
    while (advance() && !startsWith(kClosers)) {
      const bool starts = startsWith(kArms) || (branch.tokens.empty() && branch.body.empty());
      Statement& arm = branch.body.emplace_back(Statement{Kind::Arm, starts ? header() : Range()});
      fill(arm, [&] { return startsWith(kClosers) || startsWith(kArms); });
    }
    return branch;
  }

  Statement keyworded() {
    const bool informal = context_.has(Trait::Informal);
    const auto isSentence = [&] {
      return informal && isProse(tokens_.subspan(k_ + 1, lineEnd(k_) - k_ - 1));
    };
    if (startsWith(kClosers)) {
      strayEnd_ = true;
      if (startsWith("until")) return {Kind::Uncertain, takeUntil(statementEnd())};
      takeCloser();
      return {Kind::Group, {}};
    }
    if (ahead(1).is(":=") && ahead(2).text == "proc")
      return upToCloser({Kind::Function, takeUntil(after(tokens_, std::min(k_ + 3, tokens_.size() - 1)))});
    if (startsWith("function") && (!isSentence() || ahead(2).isAny("( =") || ahead(2).isNewline())) {
      Statement function{Kind::Function, takeUntil(statementEnd("end"))};
      fill(function, [&] { return startsWith(kClosers) || (!nestsFunctions_ && startsWith("function")); });
      takeCloser();
      return function;
    }
    if (startsWith("begin let module struct mutable abstract macro quote") && isClosedLater() &&
        !isSentence()) {
      const Kind kind = startsWith("begin module") ? Kind::Group
                        : startsWith("let")        ? Kind::Block
                                                   : Kind::Class;
      return upToCloser(
          {kind,
           takeUntil(kind == Kind::Class ? statementEnd("end") : k_ + 1).first(kind == Kind::Class ? 1 : 0)});
    }
    const bool branches = startsWith("if switch") || startsWith(kArms);
    if (!branches && !startsWith("for while parfor try do unwind_protect")) return simple(kWithinLine);
    if (informal && !isClosedLater() && (isSentence() || startsWith(kArms)))
      return {Kind::Uncertain, takeUntil(statementEnd(kWithinLine))};
    if (startsWith("for while parfor")) return upToCloser({Kind::Loop, keywordHeader()});
    Statement branch{branches ? Kind::Branch : Kind::Uncertain,
                     startsWith("switch") ? keywordHeader() : Range()};
    branch = withArms(std::move(branch), [&] { return keywordHeader(); });
    takeCloser();
    return branch;
  }

  /// From the opening brace ahead to its partner.
  Statement inBraces(Statement statement) {
    const size_t end = ahead().span > 0 ? k_ + ahead().span : tokens_.size();
    ++k_;
    fill(statement, [&] { return k_ >= end; });
    k_ = std::max(k_, std::min(end + 1, tokens_.size()));
    return statement;
  }

  Statement controlled(Kind kind) {
    const size_t word = k_ + (startsWith("else") && isKeyword(k_ + 1, "if") ? 2 : 1);
    const size_t condition = word + (isKeyword(word, "constexpr") ? 1 : 0);
    const bool bare = startsWith("else do try") && word == k_ + 1;
    Statement statement{
        kind, takeUntil(!bare && at(tokens_, condition).is("(") ? after(tokens_, condition) : word)};
    if (!ahead().is(";")) fillWithOne(statement);
    return statement;
  }

  Statement cases(Statement branch, size_t end) {
    while (advance() && k_ < end) {
      const bool labelled = startsWith("case default");
      Statement& arm = branch.body.emplace_back(Statement{
          Kind::Arm, labelled ? takeUntil(findSymbol(tokens_.first(lineEnd(k_)), ":", k_)) : Range()});
      k_ += labelled && ahead().is(":") ? 1 : 0;
      fill(arm, [&] { return k_ >= end || startsWith("case default"); });
    }
    return branch;
  }

  Statement braced() {
    if (ahead().is("{")) return inBraces({Kind::Block, {}});
    if (ahead().is("}")) return {Kind::Group, takeUntil(k_ + 1).first(0)};
    if (startsWith("for while")) return controlled(Kind::Loop);
    if (startsWith("else try catch")) return controlled(Kind::Uncertain);
    if (startsWith("do")) {
      Statement loop = controlled(Kind::Uncertain);
      if (advance() && startsWith("while")) loop.body.push_back(controlled(Kind::Uncertain));
      return loop;
    }
    if (startsWith("if")) {
      Statement branch{Kind::Branch, {}};
      do {
        branch.body.push_back(controlled(Kind::Arm));
      } while (branch.body.back().tokens.size() > 1 && advance() && startsWith("else"));
      return branch;
    }
    if (startsWith("case default")) return cases({Kind::Branch, {}}, tokens_.size());
    if (startsWith("switch") && ahead(1).span > 0) {
      Statement branch{Kind::Branch, takeUntil(after(tokens_, k_ + 1))};
      if (!advance() || !ahead().is("{")) return branch;
      const size_t end = ahead().span > 0 ? k_ + ahead().span : tokens_.size();
      ++k_;
      return cases(std::move(branch), end);
    }
    if (ahead().isName() && ahead(1).is(":")) return {Kind::Group, takeUntil(k_ + 2)};
    if (const size_t end = statementEnd(); at(tokens_, end).is("{")) {
      const Range header = takeUntil(end);
      return inBraces({hasSymbol(header, "(")                   ? Kind::Function
                       : mentions(header, "struct class union") ? Kind::Class
                                                                : Kind::Group,
                       header});
    }
    // As in TABLE(name, { statements }).
    const Range arguments = ahead().isName() && ahead(1).is("(") ? inside(tokens_, k_ + 1) : Range();
    const size_t brace = findSymbol(arguments, "{");
    if (brace == arguments.size() ||
        !at(trimmed(arguments.first(brace)), trimmed(arguments.first(brace)).size() - 1).is(",") ||
        !hasSymbol(inside(arguments, brace), ";")) {
      return simple();
    }
    const size_t end = after(tokens_, k_ + 1);
    k_ += 2 + brace;
    Statement block =
        inBraces({Kind::Block, trimmed(arguments.first(std::max<size_t>(1, findSymbol(arguments, ","))))});
    k_ = std::max(k_, end);
    return block;
  }

  bool closesInFortran() const {
    const size_t word = k_ + (ahead().isNumber() ? 1 : 0);
    return isKeyword(word,
                     "endif enddo endselect endsubroutine endfunction endwhere endforall endinterface") ||
           (isKeyword(word, "end") &&
            (at(tokens_, word + 1).isNewline() || at(tokens_, word + 1).is(";") ||
             at(tokens_, word + 1).isWord("do if select where forall subroutine function interface")));
  }

  Statement closedInFortran(Statement statement) {
    fill(statement, [&] { return closesInFortran(); });
    k_ = statementEnd();
    return statement;
  }

  Statement fortranLoop() {
    const std::string_view label = ahead(1).isNumber() ? ahead(1).text : "";
    Statement loop{Kind::Loop, takeUntil(statementEnd())};
    if (label.empty()) return closedInFortran(std::move(loop));
    // Nested loops may end at one label.
    fill(loop, [&] { return lastLabel_ == label; });
    return loop;
  }

  Statement fortranBranch(Range header) {
    Statement branch{Kind::Branch, header};
    while (advance() && !closesInFortran()) {
      const bool starts = startsWith("else elseif case") || (header.empty() && branch.body.empty());
      Statement& arm =
          branch.body.emplace_back(Statement{Kind::Arm, starts ? takeUntil(statementEnd()) : Range()});
      fill(arm, [&] { return closesInFortran() || startsWith("else elseif case"); });
    }
    k_ = statementEnd();
    return branch;
  }

  Statement fortran() {
    lastLabel_ = {};
    if (ahead().isNumber() && ahead(1).isName()) {
      const std::string_view label = tokens_[k_++].text;
      Statement statement = fortran();
      lastLabel_ = label;
      return statement;
    }
    if (ahead().isName() && ahead(1).is(":") && isKeyword(k_ + 2, "do if select")) k_ += 2;
    const size_t end = std::max(statementEnd(), k_ + 1);
    const Range line = tokens_.subspan(k_, end - k_);
    const size_t controls = std::min(ahead(1).is("(") ? after(line, 1) : 1, line.size());
    if (startsWith("end contains") || closesInFortran()) {
      contained_ = startsWith("contains");
      return {Kind::Group, takeUntil(end).first(0)};
    }
    if (startsWith("do")) return fortranLoop();
    if (startsWith("select selectcase")) return fortranBranch(takeUntil(end));
    if (startsWith("else elseif case") || (startsWith("if") && line.back().isWord("then")))
      return fortranBranch({});
    if (startsWith("if") && controls < line.size()) {
      Statement arm{Kind::Arm, takeUntil(k_ + controls)};
      fillWithOne(arm);
      return {Kind::Branch, {}, {std::move(arm)}};
    }
    if (startsWith("where forall")) {
      Statement masked{Kind::Uncertain, takeUntil(end)};
      return controls == line.size() ? closedInFortran(std::move(masked)) : masked;
    }
    if (startsWith("interface")) return closedInFortran({Kind::Class, takeUntil(end)});
    if (!mentions(line, "subroutine function") || hasSymbol(line, "= ::")) return simple();
    const Temporarily outer(contained_, contained_);
    Statement procedure{Kind::Function, takeUntil(end)};
    procedure.contained = contained_;
    return closedInFortran(std::move(procedure));
  }

  bool nestsFunctions_;
  bool strayEnd_ = false;
  bool contained_ = false;
  int depth_ = 0;
  /// The open #if's, and how many of them lie outside the function at hand.
  std::vector<const Token*> directives_;
  size_t outerDirectives_ = 0;
  std::optional<size_t> lastCloser_;
  /// That of the Fortran statement just read.
  std::string_view lastLabel_;
};

}  // namespace

Statement parseStatements(Context& context, Range tokens) {
  TreeBuilder builder(context, tokens, !context.has(Trait::KeepsAxes));
  Statement text = builder.run();
  return builder.metStrayEnd() && context.has(Trait::KeepsAxes) ? TreeBuilder(context, tokens, true).run()
                                                                : text;
}

void forEachStatement(const Statement& statement, const std::function<void(const Statement&)>& visit) {
  visit(statement);
  for (const Statement& inner : statement.body) {
    if (inner.kind == Statement::Kind::Function || inner.kind == Statement::Kind::Class) {
      visit(inner);
    } else {
      forEachStatement(inner, visit);
    }
  }
}

}  // namespace peerstab::reader
