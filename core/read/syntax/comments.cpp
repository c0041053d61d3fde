// Most comment marks are operators in some other language: this file tells the two apart.
#include <algorithm>

#include "lexer.hpp"

namespace peerstab::reader {
namespace {

class CommentFinder {
 public:
  CommentFinder(Context& context, std::string_view text, size_t offset, Range line, int depth)
      : context_(context), text_(text), offset_(offset), line_(line), depth_(depth) {}

  size_t end() const {
    switch (ahead(0)) {
      case '#':
        return hash();
      case '%':
        return percent();
      case '!':
        return exclamation();
      case '/':
        return ahead(1) == '*' ? block("*/", true) : ahead(1) == '/' ? slashes() : offset_;
      case '(':
        return ahead(1) == '*' ? starred() : offset_;
      case '"':
      case '\'':
        return ahead(1) == ahead(0) && ahead(2) == ahead(0) &&
                       !(tight() && previous().endsOperand() &&
                         !previous().isWord("r u b f rb fr raw doc md"))
                   ? block(text_.substr(offset_, 3), false)
                   : offset_;
      case '`':
        return ahead(1) == '`' && ahead(2) == '`' ? restOfLine() : offset_;
      default:
        return offset_;
    }
  }

 private:
  char ahead(size_t k) const { return charAt(text_, offset_ + k); }
  const Token& previous() const { return at(line_, line_.size() - 1); }
  bool tight() const { return !line_.empty() && !isBlank(text_[offset_ - 1]); }
  size_t restOfLine() const { return endOfLine(text_, offset_); }
  bool aloneOnLine(size_t length) const {
    return line_.empty() && charAt(text_, skipBlanks(text_, offset_ + length)) == '\n';
  }

  size_t find(std::string_view mark, size_t from) const {
    const size_t found = text_.find(mark, from);
    context_.spend(2.0 * static_cast<double>(std::min(found, text_.size()) - std::min(from, text_.size())));
    return found;
  }

  size_t block(std::string_view close, bool mustClose) const {
    const size_t found = find(close, offset_ + close.size());
    if (found != std::string_view::npos) return found + close.size();
    if (mustClose) failAt(context_.here, "This comment is never closed by " + std::string(close) + ".");
    return offset_;
  }

  size_t nestedBlock(std::string_view open, std::string_view close) const {
    int depth = 0;
    for (size_t k = offset_; k + 1 < text_.size(); ++k) {
      const std::string_view mark = text_.substr(k, 2);
      if (mark != open && mark != close) continue;
      depth += mark == open ? 1 : -1;
      ++k;
      if (depth == 0) return k + 1;
    }
    context_.spend(5.0 * static_cast<double>(text_.size() - offset_));
    return offset_;
  }

  /// MATLAB's and Octave's, whose marks stand alone on their lines.
  size_t bracedBlock() const {
    const std::string open{ahead(0), '{'};
    const std::string close{ahead(0), '}'};
    return std::max(nestedBlock(open, close), restOfLine());
  }

  size_t hash() const {
    if (ahead(1) == '{' && aloneOnLine(2)) return bracedBlock();
    if (ahead(1) == '=' && (ahead(2) != '=' || context_.has(Trait::NestedHashComments))) {
      const size_t end = nestedBlock("#=", "=#");
      if (end > offset_) return end;
    }
    if (const size_t label = headedTable(); label > offset_) return label;
    // A spreadsheet's #DIV/0! or #REF! must not pass for a row that ends early.
    if (isAmong(wordAt(text_, offset_ + 1), "DIV REF VALUE NAME NUM NULL") ||
        text_.substr(offset_, 4) == "#N/A") {
      if (!line_.empty()) return offset_;
    }
    return (line_.empty() ? isDirective() : isFailedCell()) ? offset_ : restOfLine();
  }

  /// Where the G of Markdown's "## G" stands, if a table follows; the marks alone are then the comment.
  size_t headedTable() const {
    if (!line_.empty() || !context_.has(Trait::Informal)) return offset_;
    const size_t label = std::min(text_.find_first_not_of("# ", offset_), text_.size());
    const size_t next = std::min(text_.find_first_not_of(" \n", endOfLine(text_, label)), text_.size());
    return charAt(text_, next) == '|' && endOfLine(text_, label) - label < 40 ? label : offset_;
  }

  /// A column that is too narrow shows ####, and the errors have other names in other languages.
  bool isFailedCell() const {
    const char before = text_[offset_ - 1];
    if ((before != ',' && before != ';' && before != '\t') || depth_ > 0 || hasEquals()) return false;
    const size_t end = std::min(text_.find_first_of(",;\t\n", offset_), text_.size());
    const std::string_view cell = text_.substr(offset_, end - offset_);
    return cell.size() > 2 &&
           std::none_of(cell.begin(), cell.end(), [](char c) { return c == ' ' || (c >= 'a' && c <= 'z'); });
  }

  bool isDirective() const {
    const size_t start = context_.has(Trait::Pointers) ? skipBlanks(text_, offset_ + 1) : offset_ + 1;
    const std::string_view word = wordAt(text_, start);
    const size_t argument = skipBlanks(text_, start + word.size());
    const std::string_view name = wordAt(text_, argument);
    const size_t value = skipBlanks(text_, argument + name.size());
    const char next = charAt(text_, value);
    if (word == "include") return name.empty() && (next == '<' || next == '"');
    if (context_.has(Trait::Preprocessor)) {
      // After "# " only what prose would not say.
      const bool terse = start == offset_ + 1 || !isLetter(next);
      return terse && isAmong(word, "define undef if ifdef ifndef elif else endif");
    }
    const char second = charAt(text_, value + wordAt(text_, value).size());
    return word == "define" && !name.empty() &&
           (isDigit(next) || next == '(' || next == '-' || next == '.' || second == '(');
  }

  size_t percent() const {
    if (ahead(1) == '{' && aloneOnLine(2)) return bracedBlock();
    if (line_.empty()) return restOfLine();
    const bool component = tight() && isLetter(ahead(1)) && (previous().isName() || previous().is(")"));
    const bool assigns = hasEquals();
    const char next = charAt(text_, skipBlanks(text_, offset_ + 1 + wordAt(text_, offset_ + 1).size()));
    if (component &&
        (context_.has(Trait::PercentSelects) || (!assigns && depth_ == 0 && (next == '(' || next == '=')))) {
      return offset_;
    }
    if (context_.has(Trait::PercentDivides) && previous().endsOperand()) return offset_;
    if (context_.has(Trait::PercentRecalls) &&
        (previous().isEquals() || previous().isInfix() || previous().opens())) {
      return offset_;
    }
    const bool percentage = tight() && previous().isNumber() && !assigns && depth_ == 0;
    return percentage ? offset_ : restOfLine();
  }

  bool hasEquals() const {
    context_.spend(5.0 * static_cast<double>(line_.size()));
    return std::any_of(line_.begin(), line_.end(), [](const Token& token) { return token.isEquals(); });
  }

  size_t exclamation() const {
    if (line_.empty() || context_.has(Trait::BangComments)) return restOfLine();
    const bool factorial = tight() && (previous().isName() || previous().is(")") ||
                                       (previous().isNumber() && previous().text.size() < 3));
    const bool negation = previous().isAny("( && || ! =") || previous().isWord("if while elseif");
    return factorial || negation || (ahead(1) == '=' && ahead(2) != '=') ? offset_ : restOfLine();
  }

  size_t slashes() const {
    if (context_.has(Trait::Preprocessor) || !previous().endsOperand()) return restOfLine();
    if (context_.has(Trait::SlashesOperate)) return offset_;
    const size_t next = skipBlanks(text_, offset_ + 2);
    if (isAmong(wordAt(text_, next), "Transpose Inverse MatrixForm")) return offset_;
    const bool integer = previous().is(")") || previous().isName() ||
                         (previous().isNumber() && previous().text.find('.') == std::string_view::npos);
    if (!integer) return restOfLine();
    if (tight() && next == offset_ + 2) return offset_;
    size_t end = next;
    while (isDigit(charAt(text_, end))) ++end;
    const char following = charAt(text_, skipBlanks(text_, end));
    return end > next && !isLetter(following) ? offset_ : restOfLine();
  }

  size_t starred() const {
    if (context_.has(Trait::Unpacks) || ahead(2) == ',' || ahead(2) == ')') return offset_;
    if (ahead(2 + wordAt(text_, offset_ + 2).size()) == ')') return offset_;
    return nestedBlock("(*", "*)");
  }

  Context& context_;
  std::string_view text_;
  size_t offset_;
  Range line_;
  int depth_;
};

}  // namespace

size_t skipComment(Context& context, std::string_view text, size_t offset, Range line, int depth) {
  return CommentFinder(context, text, offset, line, depth).end();
}

}  // namespace peerstab::reader
