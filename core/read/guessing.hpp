// Reading with guesses for the constants and wrappers that a text takes from elsewhere.
#pragma once

#include "explorer.hpp"

namespace peerstab::reader {

/// As discoverMethods. A method that fails for an unknown name is read again with a guess, which counts only
/// if the order drops when the guess is put slightly off. The step ratio σ is taken as 1.
Discoveries discoverWithGuesses(Context& context, const Statement& text, const ReadOptions& options,
                                std::set<std::string>& roleNames);

}  // namespace peerstab::reader
