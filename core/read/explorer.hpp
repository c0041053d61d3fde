// Finds the methods of a statement tree: it runs the text, each of its functions, and each choice that they
// leave to their caller.
#pragma once

#include <memory>

#include "assemble/part_reader.hpp"
#include "run/interpreter.hpp"

namespace peerstab::reader {

/// What a run told the user.
struct Log {
  Notes notes;
  std::set<int> skipped;
  /// That of the run around it.
  std::shared_ptr<const Log> outer;
};

struct Discovery : Found {
  std::shared_ptr<const Part> part;
  std::shared_ptr<const Log> log;
  /// The function that it comes from, and whether that called another.
  const Statement* unit = nullptr;
  bool calls = false;
  /// It is named after the choices that lead to it.
  bool chosen = false;
};

using Discoveries = std::vector<Discovery>;

/// In the order of the text, each embedded method after its own. Those that are not `listed` only tell why no
/// method was found. `roleNames` gains the names of `options.roles` that the text defines.
Discoveries discoverMethods(Context& context, const Statement& text, const ReadOptions& options,
                            std::set<std::string>& roleNames);

}  // namespace peerstab::reader
