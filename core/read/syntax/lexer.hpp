// From folded text to tokens, for every notation but LaTeX.
#pragma once

#include "../base/token.hpp"

namespace peerstab::reader {

/// `text` lines up with the source from `start` on. Comments and continuation marks leave no token.
/// The comments of all languages count in each, except where it gives their mark another meaning.
Tokens lex(Context& context, std::string_view text, int start = 0);

/// Where the comment that starts at `offset` ends; `offset` itself if none starts there.
/// `line` holds the tokens before it on its line.
size_t skipComment(Context& context, std::string_view text, size_t offset, Range line, int depth);

/// Where the number that starts at `offset` ends, with its exponent and the marks of its type.
size_t skipNumber(const Dialect& dialect, std::string_view text, size_t offset);

inline char charAt(std::string_view text, size_t k) { return k < text.size() ? text[k] : '\n'; }
size_t skipBlanks(std::string_view text, size_t offset);

/// Whether a decimal without an exponent has enough digits, so that dots after it add nothing.
bool countsAsRounded(std::string_view decimal);

size_t endOfLine(std::string_view text, size_t offset);
std::string_view wordAt(std::string_view text, size_t offset);

}  // namespace peerstab::reader
