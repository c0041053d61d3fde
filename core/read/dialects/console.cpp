// A console session: commands after prompts, each followed by what it printed.
#include <algorithm>

#include "../syntax/statements.hpp"
#include "layers.hpp"

namespace peerstab::reader {
namespace {

/// How many tokens at the start of `line` are a prompt.
size_t promptLength(Range line) {
  size_t k = 0;
  if (line[0].text == "In" && at(line, 1).is("[") && at(line, 4).isAny(": :=")) return 5;
  if (line[0].isWord("octave julia k")) k = at(line, 1).is(":") && at(line, 2).isNumber() ? 3 : 1;
  const size_t marks = k;
  while (at(line, k).is(">") && (k == 0 || !line[k].spaced)) ++k;
  return k == marks || (line[0].isWord("k") && k < 3) ? 0 : k;
}

size_t outputLabelLength(Range line) {
  if (line[0].text != "Out" || !at(line, 1).is("[")) return 0;
  return std::min(findSymbol(line, ": =") + 1, line.size());
}

/// The name whose value a command shows.
Range shownName(Range command) {
  if (at(command, 0).isWord("print println disp display show pprint matrixform n") &&
      at(command, 1).opens()) {
    command = after(command, 1) == command.size() ? splitAt(inside(command, 1), ",").back() : Range();
  }
  if (at(command, 0).isWord("const")) command = command.subspan(1);
  size_t end = 1;
  while (at(command, end).is(".") && at(command, end + 1).isName() && command[end + 1].text != "T") end += 2;
  const bool formatted = at(command, end).is("//") &&
                         at(command, end + 1).isWord("matrixform tableform inputform") &&
                         end + 2 == command.size();
  return at(command, 0).isName() && (end == command.size() || at(command, end).isEquals() || formatted)
             ? command.first(end)
             : Range();
}

bool startsData(Range line) {
  const Token& first = line[0];
  return !hasSymbol(line, kAssignments) &&
         (first.isNumber() || first.isSign() || first.opens() || first.is(kGlyph) ||
          first.isWord("array matrix columns column diagonal"));
}

Tokens withoutContinuationPrompts(Range tokens) {
  Tokens kept;
  kept.reserve(tokens.size());
  for (size_t k = 0; k < tokens.size(); ++k) {
    if (tokens[k].is("...") && at(tokens, k - 1).isNewline()) {
      k += at(tokens, k + 1).is(":") ? 1 : 0;
    } else {
      kept.push_back(tokens[k]);
    }
  }
  pairBrackets(kept);
  return kept;
}

}  // namespace

bool removePrompts(Context& context, Tokens& tokens) {
  std::vector<Range> lines = splitLines(tokens);
  if (std::none_of(lines.begin(), lines.end(), [](Range line) { return promptLength(line) > 0; }))
    return false;
  if (context.has(Trait::Imports)) {
    tokens = withoutContinuationPrompts(tokens);
    lines = splitLines(tokens);
  }
  context.layout = "console";
  Tokens out;
  out.reserve(tokens.size());
  Range shown;
  bool prompted = false;
  bool labelled = true;
  const auto label = [&](Place place) {
    out.push_back(symbolAt(kEcho, place));
    if (shown.empty()) out.push_back(nameAt("ans", place));
    append(out, shown);
    out.push_back(symbolAt("=", place));
  };
  for (Range line : lines) {
    const Place place = line[0].place;
    if (const size_t prompt = promptLength(line); prompt > 0) {
      line = line.subspan(prompt);
      shown = shownName(line);
      prompted = true;
      labelled = false;
    } else if (const size_t length = outputLabelLength(line); length > 0 || (!labelled && startsData(line))) {
      line = line.subspan(length);
      label(place);
      out.push_back(newlineAt(place));
      labelled = true;
    } else if (prompted && line[0].isName() && at(line, 1).isEquals() &&
               (context.has(Trait::EchoesAssignments) ||
                std::none_of(line.begin() + 1, line.end(), [](const Token& t) { return t.isName(); }))) {
      if (line[0].text != "ans") shown = line.first(1);
      line = line.subspan(2);
      label(place);
      labelled = true;
    }
    append(out, line);
    out.push_back(newlineAt(place));
  }
  pairBrackets(out);
  tokens = std::move(out);
  return true;
}

}  // namespace peerstab::reader
