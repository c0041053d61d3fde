#include "headings.hpp"

#include "../syntax/lexer.hpp"

namespace peerstab::reader {
namespace {

constexpr size_t kLongestTitle = 300;
constexpr size_t kLongestTable = 20'000;

class HeadingFinder {
 public:
  HeadingFinder(const Source& source, const std::vector<Tex>& tex) : source_(source), tex_(tex) {}

  std::optional<Heading> at(size_t k) const {
    const Tex& token = tex_[k];
    if (token.isAny(R"(\chapter \section \subsection \subsubsection \paragraph)")) {
      const int level = token.isAny(R"(\chapter \section)") ? 1 : token.text == R"(\subsection)" ? 2 : 3;
      const size_t open = k + (textAt(k + 1) == "*" ? 2 : 1);
      return Heading{level, wordsFrom(open + 1, "}"), k + 1};
    }
    if (token.text == R"(\begin)") return environment(k);

    const bool startsParagraph = token.startsLine || (k > 0 && tex_[k - 1].isAny(R"(\par \noindent)"));
    if (startsParagraph && ((token.text == "{" && textAt(k + 1) == R"(\bf)") ||
                            (token.text == R"(\textbf)" && textAt(k + 1) == "{"))) {
      if (std::string title = wordsFrom(k + 2, "}"); title.size() > 3)
        return Heading{4, title + labelAfter(k, title.size() + 20, " "), k + 1};
    }
    return token.startsLine || k == 0 ? restructured(k) : std::nullopt;
  }

 private:
  std::string_view textAt(size_t k) const { return k < tex_.size() ? tex_[k].text : ""; }

  /// The characters up to the closing mark, without commands and braces.
  std::string wordsFrom(size_t k, std::string_view close) const {
    std::string words;
    int depth = 0;
    for (const size_t start = k;
         k < std::min(tex_.size(), start + kLongestTitle) && (depth > 0 || tex_[k].text != close); ++k) {
      depth += tex_[k].text == "{" ? 1 : tex_[k].text == "}" ? -1 : 0;
      if ((tex_[k].spaced || tex_[k].text == "~") && !words.empty() && words.back() != ' ') words += ' ';
      if (tex_[k].isCommand() || tex_[k].isAny("{ } $ ~")) continue;
      words +=
          tex_[k].character() >= ' ' ? std::string(tex_[k].text) : source_.quote({tex_[k].place.offset, 1});
    }
    words.erase(words.find_last_not_of(" .:") + 1);
    return words;
  }

  std::string labelAfter(size_t k, size_t reach, const std::string& kind) const {
    for (size_t j = k; j < std::min(tex_.size(), k + reach) && tex_[j].text != R"(\begin)"; ++j) {
      if (tex_[j].text == R"(\label)") return kind + wordsFrom(j + 2, "}");
    }
    return {};
  }

  std::optional<Heading> environment(size_t k) const {
    const std::string name = wordsFrom(k + 2, "}");
    if (!isAmong(lowerCase(name), "example exmp method scheme table table* sidewaystable"))
      return std::nullopt;
    const size_t end = std::min(k + 3 + name.size(), tex_.size());
    if (name.find("table") == std::string::npos)
      return Heading{4, textAt(end) == "[" ? wordsFrom(end + 1, "]") : labelAfter(end, 3, "Example "), end};
    for (size_t j = end; j < std::min(tex_.size(), k + kLongestTable); ++j) {
      if (tex_[j].text == R"(\caption)") return Heading{4, wordsFrom(j + 2, "}"), end};
      if (tex_[j].text == R"(\end)" && wordsFrom(j + 2, "}") == name) break;
    }
    return Heading{4, "", end};
  }

  /// An underlined title, or a directive that names an object, as ".. c:enumerator:: NAME" does.
  std::optional<Heading> restructured(size_t k) const {
    const std::string_view text = source_.text();
    const size_t start = tex_[k].place.offset;
    const size_t end = endOfLine(text, start);
    const std::string_view line = text.substr(start, end - start);
    const std::string_view below = text.substr(std::min(end + 1, text.size()),
                                               endOfLine(text, end + 1) - std::min(end + 1, text.size()));
    const bool underlined = isLetter(line[0]) && below.size() >= std::max<size_t>(line.size(), 4) &&
                            std::string_view("=-^~").find(below[0]) != std::string_view::npos &&
                            below.find_first_not_of(below[0]) == std::string_view::npos;
    const size_t mark = line.find(":: ");
    if (!underlined && !(line.starts_with(".. ") && mark != std::string_view::npos && line.find(':') < mark))
      return std::nullopt;
    const size_t from = start + (underlined ? 0 : mark + 3);
    size_t next = k + 1;
    while (next < tex_.size() &&
           static_cast<size_t>(tex_[next].place.offset) < end + (underlined ? 1 + below.size() : 0))
      ++next;
    return Heading{underlined ? 2 : 4, source_.quote({static_cast<int>(from), static_cast<int>(end - from)}),
                   next};
  }

  const Source& source_;
  const std::vector<Tex>& tex_;
};

}  // namespace

std::optional<Heading> headingAt(const Source& source, const std::vector<Tex>& tex, size_t k) {
  return HeadingFinder(source, tex).at(k);
}

}  // namespace peerstab::reader
