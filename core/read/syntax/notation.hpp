// Which language a text is in. All share one grammar; the language settles only where they contradict.
#pragma once

#include "../base/token.hpp"

namespace peerstab::reader {

/// Goes by constructs in statements. Comments have left no token, and no word counts on its own, so neither
/// a comment nor a title can change the answer.
Notation detectNotation(Context& context, Range tokens);

/// Sets the index base from the language and from the indices that occur.
void detectIndexBase(Context& context, Range tokens);

std::string notationName(const Context& context);

}  // namespace peerstab::reader
