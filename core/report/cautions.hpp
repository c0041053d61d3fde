// What a reader of a verdict must not miss. Each warning has a code, so that no program reads its words.
#pragma once

#include "../text/json.hpp"
#include "report.hpp"

namespace peerstab {

struct Caution {
  std::string flag;
  /// A few words for the first line.
  std::string title;
  std::string text;
};

/// The gravest first.
std::vector<Caution> cautionsOf(const Report& report);
std::vector<Caution> cautionsOf(const Reading& reading);

json::value cautionsJson(const std::vector<Caution>& cautions);

/// Their codes, each once.
std::vector<std::string> flagsOf(const std::vector<Caution>& cautions);
std::vector<std::string> flagsOf(const Report& report);

/// Their texts.
std::vector<std::string> warningsOf(const Report& report);

/// One that fits the digits, if they are few, or coarser than the tolerance and may be all that is wrong.
std::optional<Rational> suggestedTolerance(const Report& report);

}  // namespace peerstab
