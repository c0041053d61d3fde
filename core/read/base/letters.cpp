#include "letters.hpp"

#include "source.hpp"
#include "vocabulary.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kCoefficientLetters =
    "G H B A C Z W R D P Q U V K g h b a c z w r d p q u v Gamma gamma alpha beta GAMMA ALPHA BETA";

bool isUpper(char c) { return c >= 'A' && c <= 'Z'; }

/// "At" and "A_dirk" have a mark, but "Area" and "ALPHA" are words.
bool isSuffix(std::string_view letter, std::string_view rest) {
  return rest[0] == '_' || isDigit(rest[0]) ||
         (isUpper(rest[0]) && (rest.size() < 3 || !isUpper(letter[0]))) ||
         (letter.size() == 1 && rest.size() == 1) ||
         isAmong(lowerCase(rest), "mat hat tilde bar im ex imp exp impl expl implicit explicit");
}

bool isPrefix(std::string_view rest, std::string_view letter) {
  return rest.back() == '_' || (!isUpper(rest.back()) && isUpper(letter[0])) || isAmong(rest, "rk peer");
}

}  // namespace

std::vector<MarkedName> readingsOf(std::string_view name) {
  if (isGathered(name)) name = name.substr(0, name.rfind('['));
  const std::string_view last = lastPart(name);
  const std::string_view owner = name.substr(0, std::max<size_t>(name.size() - last.size(), 1) - 1);
  if (isAmong(last, kCoefficientLetters)) return {{last, {owner, {}, {}}}};
  std::vector<MarkedName> readings;
  for (const size_t length : {5, 4, 1}) {
    if (last.size() <= length) continue;
    const std::string_view head = last.substr(0, length);
    const std::string_view tail = last.substr(last.size() - length);
    const std::string_view prefix = last.substr(0, last.size() - length);
    if (isAmong(head, kCoefficientLetters) && isSuffix(head, last.substr(length)))
      readings.push_back({head, {owner, {}, last.substr(length)}});
    if (isAmong(tail, kCoefficientLetters) && isPrefix(prefix, tail))
      readings.push_back({tail, {owner, prefix, {}}});
  }
  return readings;
}

bool isLetterName(std::string_view name) { return isAmong(lastPart(name), kCoefficientLetters); }

std::optional<EntryName> entryNamed(std::string_view name) {
  const std::string_view last = lastPart(name);
  const size_t digits = last.find_last_not_of("0123456789_") + 1;
  // Formulas such as g_ii or a_ij count too.
  const size_t mark = last.find('_');
  const bool symbolic = mark != std::string_view::npos &&
                        last.find_first_not_of("0123456789_ijs", mark) == std::string_view::npos;
  const size_t end = symbolic ? std::min(mark, digits) : digits;
  if (end == 0 || end == last.size()) return std::nullopt;
  const std::string_view stem = last.substr(0, end);
  const std::string_view index = last.substr(last[end] == '_' ? end + 1 : end);
  const std::string lower = lowerCase(stem.substr(stem.rfind('_') + 1));
  if (index.empty() || index.size() > 5 ||
      !isAmong(lower,
               "g h b a c z w r d p q u v m gamma alpha beta zhat what ztilde wtilde bhat ai ae bi be")) {
    return std::nullopt;
  }
  return EntryName{name.substr(0, name.size() - last.size() + end), index};
}

}  // namespace peerstab::reader
