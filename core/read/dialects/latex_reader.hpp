// From LaTeX to tokens.
#pragma once

#include "latex_layout.hpp"
#include "tex.hpp"

namespace peerstab::reader {

class LatexReader {
 public:
  explicit LatexReader(Context& context) : context_(context), tex_(scanTex(context)), layout_(context) {}

  Tokens run() &&;

 private:
  const Tex& ahead(size_t k = 0) const;
  bool accept(std::string_view text) { return ahead().text == text && (++k_, true); }
  Place from(Place start) const;

  /// The text of the group or token ahead, without braces.
  std::string rawArgument(std::string_view open = "{", std::string_view close = "}");
  void skipOption();
  void prose();
  void delimited();

  /// A formula that was cut out without its delimiters. It ends with its line.
  void bare();
  bool runsOn(const Tokens& formula) const;
  void textEnvironment();
  static std::vector<size_t> barsIn(std::string_view columns);
  void environment(Tokens& out, Place place);

  /// Braces are invisible, so they group nothing for the reader of the page, unless they hold \over.
  void group(Tokens& out, Place place);
  Tokens argument();
  void bracketed(Tokens& out, Range content, Place place);
  void quotient(Tokens& out, Range top, Range bottom, Place place);
  void digits(std::string& text, bool grouped);

  /// The end of 1.5\mathrm{e}{-3}, 1.5\text{E-}03 or 1.5e{-}3, from the k-th token ahead, in `depth` braces.
  void typesetExponent(std::string& text, size_t k, int depth);
  static bool mayGroupThousands(std::string_view number);

  /// Whether some number with {,} can only have it as its decimal mark.
  bool hasDecimalCommas();
  void number(Tokens& out);
  void letters(Tokens& out);
  void name(Tokens& out, std::string text, Place place);
  void subscript(Tokens& out, Place place);
  void superscript(Tokens& out, Place place);
  void accented(Tokens& out, std::string_view accent, Place place);

  /// \text{diag} is a name and \text{0.5} a number, but \text{ and } is prose.
  void text(Tokens& out, Place place, bool upright);
  void root(Tokens& out, Place place);
  void command(Tokens& out, std::string_view word, Place place);
  void construct(Tokens& out, std::string_view word, Place place);
  void character(Tokens& out, const Tex& token);
  void atom(Tokens& out);

  Context& context_;
  std::vector<Tex> tex_;
  LatexLayout layout_;
  size_t k_ = 0;
  int depth_ = 0;
  int proseUntil_ = 0;
  std::optional<bool> decimalCommas_;
  /// In a formula without delimiters, and past its first equals sign.
  bool bare_ = false;
  bool related_ = false;
};

}  // namespace peerstab::reader
