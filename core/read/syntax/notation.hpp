// Which language a text is in. All share one grammar; the language settles only where they contradict.
#pragma once

#include "../base/token.hpp"

namespace peerstab::reader {

/// Goes by constructs in statements. Comments have left no token, and no word counts on its own, so neither
/// a comment nor a title can change the answer. What the file's name `suggested` decides unless the text
/// clearly says otherwise. Without that, plain text that may as well be MATLAB has it as its `rival`.
Notation detectNotation(Context& context, Range tokens, std::optional<Notation> suggested,
                        std::optional<Notation>& rival);

/// Sets the index base from the language and from the indices that occur.
void detectIndexBase(Context& context, Range tokens);

std::string notationName(const Context& context);

}  // namespace peerstab::reader
