#include "listing.hpp"

#include <algorithm>

#include "syntax/lexer.hpp"
#include "syntax/notation.hpp"

namespace peerstab::reader {
namespace {

constexpr size_t kMaxSkippedListed = 500;
constexpr size_t kMostOthers = 1000;
constexpr size_t kLongestName = 80;

std::vector<Reading::Skipped> skippedLines(const Source& source, const std::set<int>& offsets,
                                           std::vector<std::string>& notes) {
  std::set<int> starts;
  for (const int offset : offsets) starts.insert(offset - source.indentOf(offset));
  if (starts.size() > kMaxSkippedListed)
    notes.push_back("Of " + std::to_string(starts.size()) + " skipped lines, only the first 500 are listed.");
  const std::string_view text = source.text();
  std::vector<Reading::Skipped> lines;
  for (const int start : starts) {
    if (lines.size() == kMaxSkippedListed) break;
    const size_t from = skipBlanks(text, start);
    size_t to = endOfLine(text, from);
    while (to > from && isBlank(text[to - 1])) --to;
    const int length = static_cast<int>(std::min<size_t>(to - from, 160));
    lines.push_back({source.lineOf(start),
                     source.quote({static_cast<int>(from), length}) + (to - from > 160 ? "…" : "")});
  }
  return lines;
}

void addLogs(const Context& context, const Log* log, Place stretch, Reading& reading) {
  std::set<int> skipped;
  for (; log != nullptr; log = log->outer.get()) {
    skipped.insert(log->skipped.lower_bound(stretch.offset), log->skipped.lower_bound(stretch.end()));
    std::vector<std::string> notes = log->notes.within(stretch);
    std::erase_if(notes, [&](const std::string& note) {
      return std::count(reading.notes.begin(), reading.notes.end(), note) > 0;
    });
    reading.notes.insert(reading.notes.begin(), notes.begin(), notes.end());
  }
  reading.skipped = skippedLines(context.source, skipped, reading.notes);
}

/// The line without the marks around its words.
std::string wordsOf(const Source& source, std::string_view line) {
  while (!line.empty() && !isLetter(line.front())) line.remove_prefix(1);
  line = line.substr(0, kLongestName);
  while (!line.empty() && !isLetter(line.back()) && !isDigit(line.back()) && line.back() != ')' &&
         line.back() != ']')
    line.remove_suffix(1);
  return line.empty() ? ""
                      : source.quote({static_cast<int>(line.data() - source.text().data()),
                                      static_cast<int>(line.size())});
}

/// The first words of the comments just above this offset, else the title there, or the string that it
/// assigns.
std::string titleAbove(const Context& context, int offset) {
  const Source& source = context.source;
  const std::string_view text = source.text();
  const auto lineAt = [&](size_t k) { return text.substr(k, endOfLine(text, k) - k); };
  const auto lastBefore = [&](int end) {
    return end == 0 ? -1 : static_cast<int>(text.find_last_not_of(" \t\n", end - 1));
  };
  int last = lastBefore(offset - source.indentOf(offset));
  std::string title;
  auto comment = std::partition_point(context.comments.begin(), context.comments.end(),
                                      [&](Place x) { return x.offset < offset; });
  while (comment != context.comments.begin() && (--comment)->holds(last)) {
    const size_t first =
        std::find_if(text.begin() + comment->offset, text.begin() + comment->end(), isLetter) - text.begin();
    if (comment->holds(static_cast<int>(first))) title = wordsOf(source, lineAt(first));
    last = lastBefore(comment->offset);
    // A blank line ends the paragraph.
    if (last < 0 || source.lineOf(comment->offset) - source.lineOf(last) != 1) return title;
  }
  if (!title.empty() || last < 0) return title;
  const std::string_view line = lineAt(last - source.indentOf(last));
  if (const size_t quote = line.find_first_of("\"'");
      line.find('=') < quote && quote != std::string_view::npos)
    return wordsOf(source, line.substr(quote + 1, line.find(line[quote], quote + 1) - quote - 1));
  return context.has(Trait::Printed) && line.find_first_of("=;{}\\&|") == std::string_view::npos
             ? wordsOf(source, line)
             : "";
}

/// Where the first table of the method stands.
int startOf(const Discovery& x) {
  int start = x.extent.end();
  for (const auto& [name, binding] : x.part->names) {
    if (binding.rank() > 0 && x.extent.holds(binding.place.offset))
      start = std::min(start, binding.place.offset);
  }
  return start == x.extent.end() ? x.extent.offset : start;
}

/// Gives every method a name that no other has.
void nameAll(const Context& context, Discoveries& all) {
  const Source& source = context.source;
  const auto count = std::count_if(all.begin(), all.end(), [](const Discovery& x) { return !x.embedded; });
  std::map<std::string, int> uses;
  for (Discovery& x : all) {
    if (x.name.empty() && count > 1) x.name = titleAbove(context, startOf(x));
    if (!x.embedded) ++uses[x.name];
  }
  std::set<std::string> taken;
  for (size_t k = 0, main = 0; k < all.size(); ++k) {
    Discovery& x = all[k];
    const std::string line = "line " + std::to_string(source.lineOf(startOf(x)));
    if (x.embedded) {
      const bool several = k > main + 1 || (k + 1 < all.size() && all[k + 1].embedded);
      x.name = all[main].name + (several ? " (embedded, " + x.name + ")" : " (embedded)");
    } else {
      main = k;
      x.name = x.name.empty()     ? (count > 1 ? line : "method")
               : uses[x.name] > 1 ? x.name + " (" + line + ")"
                                  : x.name;
    }
    const std::string stem = x.name;
    for (int n = 2; !taken.insert(x.name).second; ++n) x.name = stem + " #" + std::to_string(n);
  }
}

/// Without the blank lines at its ends.
std::pair<int, int> linesOf(const Source& source, Place extent) {
  const std::string_view text = source.text().substr(0, extent.end());
  const size_t first = std::min(text.find_first_not_of(" \t\n", extent.offset), text.size());
  const size_t last = text.find_last_not_of(" \t\n");
  return {source.lineOf(static_cast<int>(first)),
          source.lineOf(static_cast<int>(last == std::string_view::npos ? first : std::max(first, last)))};
}

}  // namespace

std::vector<ListedMethod> listDiscoveries(const Context& context, Discoveries all) {
  if (std::none_of(all.begin(), all.end(), [](const Discovery& x) { return x.listed; })) {
    const auto weight = [](const Discovery& x) {
      return std::pair(x.fault.kind != Fault::Kind::Missing && (x.part->fault || tableCount(*x.part) > 0),
                       x.part->names.size());
    };
    std::max_element(all.begin(), all.end(), [&](const Discovery& x, const Discovery& y) {
      return weight(x) < weight(y);
    })->listed = true;
  }
  std::erase_if(all, [](const Discovery& x) { return !x.listed; });
  nameAll(context, all);
  const bool alone =
      std::count_if(all.begin(), all.end(), [](const Discovery& x) { return !x.embedded; }) == 1;
  std::vector<ListedMethod> methods;
  for (Discovery& x : all) {
    const auto [first, last] = linesOf(context.source, x.extent);
    if (!x.input) {
      methods.push_back({x.name, first, last, false, context.source.errorFor(x.fault)});
      continue;
    }
    Reading& reading = x.input->reading;
    reading.notation = notationName(context);
    reading.name = x.name;
    for (const Discovery& other : all) {
      if (&other != &x && reading.others.size() < kMostOthers) reading.others.push_back(other.name);
    }
    reading.firstLine = first;
    reading.lastLine = last;
    addLogs(context, x.log.get(), alone ? Place{0, 2 * kMaxBytes} : x.extent, reading);
    methods.push_back({x.name, first, last, x.embedded, std::move(*x.input)});
  }
  return methods;
}

}  // namespace peerstab::reader
