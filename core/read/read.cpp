#include "read.hpp"

#include <algorithm>

#include "assemble/assemble.hpp"
#include "assemble/entries.hpp"
#include "dialects/layers.hpp"
#include "run/interpreter.hpp"
#include "syntax/lexer.hpp"
#include "syntax/notation.hpp"

namespace peerstab {
namespace {

using reader::Context;

constexpr size_t kMaxSkippedListed = 500;

std::string_view withinSizeLimit(std::string_view text) {
  if (text.size() > reader::kMaxBytes) throw InputError("The text is larger than the limit of 1 MB.");
  return text;
}

std::vector<Reading::Skipped> skippedLines(Context& context) {
  std::vector<int> starts;
  starts.reserve(context.skipped.size());
  for (const reader::Place place : context.skipped)
    starts.push_back(place.offset - context.source.indentOf(place.offset));
  std::sort(starts.begin(), starts.end());
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());
  if (starts.size() > kMaxSkippedListed) {
    context.notes.push_back("Of " + std::to_string(starts.size()) +
                            " skipped lines, only the first 500 are listed.");
    starts.resize(kMaxSkippedListed);
  }
  const std::string_view text = context.source.text();
  std::vector<Reading::Skipped> lines;
  for (const int start : starts) {
    const size_t from = reader::skipBlanks(text, start);
    size_t to = reader::endOfLine(text, from);
    while (to > from && reader::isBlank(text[to - 1])) --to;
    const int length = static_cast<int>(std::min<size_t>(to - from, 160));
    lines.push_back({context.source.lineOf(start),
                     context.source.quote({static_cast<int>(from), length}) + (to - from > 160 ? "…" : "")});
  }
  return lines;
}

}  // namespace

Input readInput(std::string_view text, const ReadOptions& options) {
  Context context(withinSizeLimit(text));
  try {
    reader::Scope scope = reader::interpret(context, reader::tokenize(context));
    reader::gatherEntries(context, scope);
    const reader::Roles roles = reader::assignRoles(context, scope, options);
    Input input = reader::assemble(context, roles);
    input.reading.notation = reader::notationName(context);
    input.reading.roles = reader::listRoles(context, scope, roles);
    input.reading.skipped = skippedLines(context);
    input.reading.notes = std::move(context.notes);
    return input;
  } catch (const reader::Fault& fault) {
    throw context.source.errorFor(fault);
  }
}

std::map<std::string, Definition> readDefinitions(std::string_view text) {
  Context context(withinSizeLimit(text));
  try {
    std::map<std::string, Definition> definitions;
    for (auto& [name, binding] : reader::interpret(context, reader::tokenize(context))) {
      if (binding.fault && !binding.tentative) throw reader::Fault(*binding.fault);
      if (binding.dispute) throw reader::Fault(*binding.dispute);
      if (!binding.value) continue;
      reader::Value& value = *binding.value;
      if (value.kind == reader::Value::Kind::Identity)
        reader::failAt(binding.place, "The size of I is unknown here. Write eye(n).");
      for (reader::Scalar& entry : value.entries) entry = reader::settled(std::move(entry));
      definitions[name] = {reader::numbersOf(value), reader::lastPlacesOf(value),
                           context.source.lineOf(binding.place.offset)};
    }
    return definitions;
  } catch (const reader::Fault& fault) {
    throw context.source.errorFor(fault);
  }
}

}  // namespace peerstab
