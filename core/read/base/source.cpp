#include "source.hpp"

#include <algorithm>
#include <array>

namespace peerstab::reader {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

char32_t takeCodePoint(std::string_view text, size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at++]);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kReplacement;
  const int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  char32_t point = lead & (0x3FU >> more);
  for (int k = 0; k < more; ++k) {
    if (at == text.size() || (text[at] & 0xC0) != 0x80) return kReplacement;
    point = point << 6 | (text[at++] & 0x3F);
  }
  return point > 0x10FFFF || (point >= 0xD800 && point < 0xE000) ? kReplacement : point;
}

void appendUtf8(std::string& text, char32_t point) {
  const int more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  text += static_cast<char>(more == 0 ? point : 0xFF80U >> more | point >> 6 * more);
  for (int k = more - 1; k >= 0; --k) text += static_cast<char>(0x80 | (point >> 6 * k & 0x3F));
}

/// Bold, italic and full-width letters and digits, as word processors and PDFs have them.
char32_t withoutStyle(char32_t point) {
  if (point >= 0xFF01 && point <= 0xFF5E) return point - 0xFEE0;
  if (point >= 0x1D400 && point < 0x1D6A4) {
    const char32_t letter = (point - 0x1D400) % 52;
    return letter < 26 ? 'A' + letter : 'a' + letter - 26;
  }
  if (point >= 0x1D6A8 && point < 0x1D7CA) {
    const char32_t letter = (point - 0x1D6A8) % 58;
    return letter < 26 ? U'Α' + letter : U'α' + letter - 26;
  }
  if (point >= 0x1D7CE && point <= 0x1D7FF) return '0' + (point - 0x1D7CE) % 10;
  if (point >= U'₀' && point <= U'₉') return '0' + point - U'₀';
  return point;
}

struct Folding {
  std::u32string_view from;
  char to;
};

constexpr std::array<Folding, 20> kFoldings{{
    {U"\u0085\u2028\u2029\v\f", '\n'},
    {U"\u00A0\u1680\u202F\u205F\u3000\u001A", ' '},
    {U"−‐‑‒–—﹣", '-'},
    {U"∗⋆✱", '*'},
    {U"⁄∕", '/'},
    {U"‘’′ᵀ⊤⊺", '\''},
    {U"“”„", '"'},
    {U"│┃∣║", '|'},
    {U"≔", '='},
    {U"⟨〈", '<'},
    {U"⟩〉", '>'},
    {U"√", folded::kRoot},
    {U"×\u2062", folded::kTimes},
    {U"·⋅∙•", folded::kDot},
    {U"┌┐└┘", folded::kGlyph},
    {U"\u0302\u0303\u030C\u0304ˆ˜ˇ", folded::kAccent},
    {U"≈≐≃≅", folded::kAbout},
    {U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", folded::kSuperscript},
    {U"¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", folded::kFraction},
    {U"÷\uFFFD", folded::kSymbol},
}};

char fold(char32_t point) {
  if ((point >= ' ' && point < 0x7F) || point == '\n' || point == '\t') return static_cast<char>(point);
  for (const Folding& folding : kFoldings) {
    if (folding.from.find(point) != std::u32string_view::npos) return folding.to;
  }
  if (point >= 0x2000 && point <= 0x200A) return ' ';
  // The second range is where the Symbol font has its brackets.
  if ((point >= U'⎛' && point <= U'⎭') || (point >= 0xF8EB && point <= 0xF8FE)) return folded::kGlyph;
  if (point >= U'─' && point <= U'╿') return folded::kRule;
  const bool letter = (point >= 0xC0 && point < 0x2000) || (point >= 0x3040 && point < 0xD800) ||
                      (point >= U'ﬀ' && point <= U'ﬆ');
  return letter ? folded::kLetter : folded::kSymbol;
}

bool hasNoWidth(char32_t point) {
  return (point >= 0x200B && point <= 0x200F) || point == 0xFEFF || point == 0x2060 || point == 0x2061 ||
         point == 0xAD;
}

constexpr std::array<std::string_view, 25> kGreek{
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "sigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

std::string_view accentName(char32_t point) {
  if (point == 0x302 || point == U'ˆ') return "hat";
  if (point == 0x303 || point == U'˜') return "tilde";
  return point == 0x304 ? "bar" : "check";
}

}  // namespace

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = lowerCase(c);
  return lower;
}

bool isAmong(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    const size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

Source::Source(std::string_view utf8) {
  text_.reserve(utf8.size());
  points_.reserve(utf8.size());
  for (size_t at = 0; at < utf8.size();) {
    char32_t point = takeCodePoint(utf8, at);
    if (point == '\r') {
      if (at < utf8.size() && utf8[at] == '\n') continue;
      point = '\n';
    }
    if (point >= 0x80 && hasNoWidth(point)) {
      dropped_.push_back(static_cast<int>(text_.size()));
      continue;
    }
    points_ += point;
    text_ += fold(point < 0x80 ? point : withoutStyle(point));
    if (text_.back() == '\n') lineStarts_.push_back(static_cast<int>(text_.size()));
  }
}

int Source::lineOf(int offset) const {
  return static_cast<int>(std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset) -
                          lineStarts_.begin());
}

int Source::indentOf(int offset) const { return offset - lineStarts_[lineOf(offset) - 1]; }

std::string Source::quote(Place place) const {
  std::string text;
  const int end = std::min(place.offset + place.length, static_cast<int>(points_.size()));
  for (int k = place.offset; k < end; ++k) appendUtf8(text, points_[k] == 0 ? kReplacement : points_[k]);
  return text;
}

std::string Source::spell(Place place) const {
  std::string name;
  std::string_view leadingAccent;
  for (int k = place.offset; k < place.offset + place.length; ++k) {
    const char32_t point = withoutStyle(points_[k]);
    if (text_[k] == folded::kAccent) {
      if (name.empty()) {
        leadingAccent = accentName(point);
      } else {
        name += accentName(point);
      }
      continue;
    }
    if (point >= U'α' && point <= U'ω') {
      name += kGreek[point - U'α'];
    } else if (point >= U'Α' && point <= U'Ω') {
      const std::string_view letter = kGreek[point - U'Α'];
      name += static_cast<char>(letter[0] - 'a' + 'A');
      name += letter.substr(1);
    } else if (point == U'Ẑ' || point == U'Ŵ' || point == U'Ě') {
      name += point == U'Ẑ' ? "Zhat" : point == U'Ŵ' ? "What" : "Echeck";
    } else {
      appendUtf8(name, point);
    }
    name += leadingAccent;
    leadingAccent = {};
  }
  return name;
}

int Source::columnOf(int offset) const {
  const int indent = indentOf(offset);
  const auto hidden = std::upper_bound(dropped_.begin(), dropped_.end(), offset) -
                      std::lower_bound(dropped_.begin(), dropped_.end(), offset - indent);
  return indent + static_cast<int>(hidden) + 1;
}

InputError Source::errorFor(const Fault& fault) const {
  const int offset = fault.place.offset;
  const size_t lineEnd = std::min(text_.find('\n', offset), text_.size());
  const int length = std::min(fault.place.length, static_cast<int>(lineEnd) - offset);
  InputError error(fault.message, lineOf(offset), columnOf(offset), std::max(length, 1));
  if (fault.isOpenName) error.unknownName = fault.unknown;
  return error;
}

}  // namespace peerstab::reader
