// Where the rows and entries of a matrix begin and end. The expression grammar never looks at spaces.
#pragma once

#include "../base/token.hpp"

namespace peerstab::reader {

using Cells = std::vector<Range>;

/// Splits at spaces as MATLAB does: `1 -2` is two entries, `1 - 2` and `1-2` are one.
Cells splitAtSpaces(Range row);

struct Layout {
  std::vector<Cells> rows;
  bool hasCommas = false;
  /// Only line ends separate the rows, so they may be one long list that was wrapped.
  bool onlyLineEnds = false;
};

/// The rows between a pair of brackets. In a `nested` list, line ends never separate rows.
Layout layOut(Context& context, Range content, bool nested);

}  // namespace peerstab::reader
