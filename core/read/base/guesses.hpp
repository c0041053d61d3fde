// What an undefined name seems to be. A guess counts only where the order conditions bear it out.
#pragma once

#include "context.hpp"

namespace peerstab::reader {

/// The value of a word such as "half" or "TWO".
std::optional<Rational> numberNamed(std::string_view name);

/// σ, as papers on variable steps call the ratio of two step sizes.
bool namesStepRatio(std::string_view name);

/// What a function of one number seems to do. Most only give a literal its type, as LIT(0.5) does.
enum class Wrapper { Identity, Square, SquareRoot };
Wrapper wrapperNamed(std::string_view name);

/// Whether the fault is about a name for which there is a guess.
bool isGuessable(const Fault& fault);

}  // namespace peerstab::reader
