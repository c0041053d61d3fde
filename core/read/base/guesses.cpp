#include "guesses.hpp"

#include "vocabulary.hpp"

namespace peerstab::reader {

std::optional<Rational> numberNamed(std::string_view name) {
  constexpr std::string_view kWhole[] = {"zero",  "one",   "two",  "three", "four",   "five",  "six",
                                         "seven", "eight", "nine", "ten",   "eleven", "twelve"};
  constexpr std::string_view kParts[] = {"half",  "third",   "quarter fourth", "fifth",
                                         "sixth", "seventh", "eighth"};
  std::string word = lowerCase(lastPart(name));
  std::erase(word, '_');
  for (int k = 0; k < std::ssize(kWhole); ++k) {
    if (word == kWhole[k]) return Rational(k);
    const std::string_view rest =
        std::string_view(word).substr(word.starts_with(kWhole[k]) ? kWhole[k].size() : 0);
    for (int part = 0; part < std::ssize(kParts); ++part) {
      if (isAmong(word, kParts[part])) return fraction(1, part + 2);
      if (rest.size() < word.size() &&
          isAmong(rest.substr(0, rest.size() - (rest.ends_with('s') ? 1 : 0)), kParts[part]))
        return fraction(k, part + 2);
    }
  }
  return std::nullopt;
}

bool namesStepRatio(std::string_view name) { return isAmong(name, "sigma sigma_n sigma_m sigma_k"); }

Wrapper wrapperNamed(std::string_view name) {
  const std::string word = lowerCase(name);
  if (word.find("sqrt") != std::string::npos) return Wrapper::SquareRoot;
  return word.ends_with("sqr") || word.ends_with("square") ? Wrapper::Square : Wrapper::Identity;
}

bool isGuessable(const Fault& fault) {
  if (fault.kind == Fault::Kind::UnknownFunction) return fault.unknown.size() > 1;
  return fault.kind == Fault::Kind::UnknownName &&
         (numberNamed(fault.unknown) || namesStepRatio(fault.unknown));
}

}  // namespace peerstab::reader
