#include "guessing.hpp"

#include <algorithm>

#include "assemble/evidence.hpp"
#include "base/guesses.hpp"

namespace peerstab::reader {
namespace {

/// Each costs two more readings of the text.
constexpr size_t kMaxGuesses = 8;

const Discovery* counterpartIn(const Discoveries& all, const Discovery& x) {
  const auto found = std::find_if(all.begin(), all.end(), [&](const Discovery& y) {
    return y.part->extent.offset == x.part->extent.offset && y.name == x.name && y.embedded == x.embedded;
  });
  return found == all.end() ? nullptr : &*found;
}

/// Whether there is a new one.
bool addGuesses(Context& context, const Discoveries& all) {
  const bool anyListed = std::any_of(all.begin(), all.end(), [](const Discovery& x) { return x.listed; });
  const size_t before = context.guesses.size();
  for (const Discovery& x : all) {
    if (!x.input && (x.listed || !anyListed) && isGuessable(x.fault) && context.guesses.size() < kMaxGuesses)
      context.guesses.insert(x.fault.unknown);
  }
  return context.guesses.size() > before;
}

std::string guessText(std::string_view name) {
  const std::string subject(name);
  if (const std::optional<Rational> value = numberNamed(name))
    return subject + " was taken for " + toString(*value);
  const Wrapper wrapper = wrapperNamed(name);
  return subject + "(x) was taken for " +
         (wrapper == Wrapper::Identity ? "x"
          : wrapper == Wrapper::Square ? "x²"
                                       : "√x");
}

/// Whether the guess stands, given the method with the guess put off; says so in the reading if it matters.
bool confirms(const Context& context, std::string_view guess, Input& input, const Discovery* perturbed) {
  const Input* other = perturbed != nullptr && perturbed->input ? &*perturbed->input : nullptr;
  if (other != nullptr && other->method == input.method) return true;
  if (namesStepRatio(guess)) {
    input.reading.stepRatio = guess;
    input.reading.caveats.emplace_back(
        "The coefficients depend on the step ratio σ. They were taken at σ = 1, so the verdict is for "
        "constant steps.");
    const bool inOldSteps = other != nullptr && !input.derivedB &&
                            other->method.B.size() == input.method.B.size() &&
                            other->method.B != input.method.B;
    return (input.family == Family::Peer || input.family == Family::Multistep) &&
           (inOldSteps || lowerCase(context.source.text()).find(" ratio") != std::string::npos);
  }
  const int order = apparentOrder(input);
  const int least = input.family == Family::Peer                                      ? 0
                    : input.family == Family::RungeKutta && input.method.stages() > 2 ? 2
                                                                                      : 1;
  input.reading.inferences.push_back(
      guessText(guess) + ", which the text does not define, since the order conditions ask for that.");
  return order >= least && (other == nullptr || apparentOrder(*other) < order);
}

}  // namespace

Discoveries discoverWithGuesses(Context& context, const Statement& text, const ReadOptions& options,
                                std::set<std::string>& roleNames) {
  const auto discover = [&] { return discoverMethods(context, text, options, roleNames); };
  Discoveries plain = discover();
  if (!addGuesses(context, plain)) return plain;
  try {
    Discoveries guessed;
    do {
      guessed = discover();
    } while (addGuesses(context, guessed));
    std::vector<bool> stands(guessed.size());
    bool anyNew = false;
    for (size_t k = 0; k < guessed.size(); ++k) {
      const Discovery* before = counterpartIn(plain, guessed[k]);
      stands[k] = guessed[k].input && (before == nullptr || !before->input);
      anyNew = anyNew || stands[k];
    }
    for (const std::string_view guess : anyNew ? context.guesses : std::set<std::string_view>()) {
      const Temporarily off(context.perturbedGuess, guess);
      const Discoveries perturbed = discover();
      for (size_t k = 0; k < guessed.size(); ++k) {
        // An embedded method is of a low order, and rests on the evidence for its own.
        if (guessed[k].embedded && stands[k])
          guessed[k].input->reading.inferences = guessed[k - 1].input->reading.inferences;
        stands[k] = stands[k] && (guessed[k].embedded ? stands[k - 1]
                                                      : confirms(context, guess, *guessed[k].input,
                                                                 counterpartIn(perturbed, guessed[k])));
      }
    }
    Discoveries all;
    for (size_t k = 0; k < guessed.size(); ++k) {
      if (stands[k]) all.push_back(guessed[k]);
    }
    const size_t confirmed = all.size();
    for (Discovery& x : plain) {
      const auto replaces = [&](const Discovery& y) {
        return y.part->extent.holds(x.part->extent.offset) &&
               (y.name == x.name || y.chosen || x.name.empty());
      };
      if (x.input || std::none_of(all.begin(), all.begin() + static_cast<long>(confirmed), replaces))
        all.push_back(std::move(x));
    }
    std::stable_sort(all.begin(), all.end(), [](const Discovery& x, const Discovery& y) {
      return x.part->extent.offset < y.part->extent.offset;
    });
    return all;
  } catch (const Fault&) {
    // The limit on work leaves what was found without guesses.
    return plain;
  }
}

}  // namespace peerstab::reader
