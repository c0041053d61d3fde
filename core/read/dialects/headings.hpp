// Where a document begins something new: a section, an example, a table, or a paragraph with a bold title.
#pragma once

#include "tex.hpp"

namespace peerstab::reader {

struct Heading {
  /// From 1 for a section to 4 for what holds no other heading.
  int level = 4;
  std::string title;
  /// The token after it.
  size_t end = 0;
};

/// The heading that starts at token k, in LaTeX or in reStructuredText around it.
std::optional<Heading> headingAt(const Source& source, const std::vector<Tex>& tex, size_t k);

}  // namespace peerstab::reader
