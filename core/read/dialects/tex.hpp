// TeX's own tokens, with the document's macros expanded and its comments gone.
#pragma once

#include "../base/context.hpp"

namespace peerstab::reader {

struct Tex {
  /// One character, or a command with its backslash.
  std::string_view text;
  Place place;
  /// White space comes before it; a line end does.
  bool spaced = false;
  bool startsLine = false;

  bool isCommand() const { return text.size() > 1; }
  bool isAny(std::string_view list) const { return isAmong(text, list); }
  char character() const { return text.size() == 1 ? text[0] : '\0'; }
};

std::vector<Tex> scanTex(Context& context);

}  // namespace peerstab::reader
