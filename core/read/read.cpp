#include "read.hpp"

#include <algorithm>

#include "../text/decimal.hpp"
#include "dialects/layers.hpp"
#include "guessing.hpp"
#include "listing.hpp"
#include "syntax/lexer.hpp"

namespace peerstab {
namespace {

using reader::Context;
using reader::Notation;
using Methods = std::vector<ListedMethod>;

constexpr size_t kMostNamesInMessage = 40;

std::string_view withinSizeLimit(std::string_view text) {
  if (text.size() > reader::kMaxBytes) throw InputError("The text is larger than the limit of 1 MB.");
  return text;
}

std::optional<Notation> suggestedBy(const ReadOptions& options) {
  const std::optional<Notation> notation = reader::notationWithKey(options.notation);
  if (notation || options.notation.empty()) return notation;
  throw InputError(
      "The notation must be plain, matlab, python, julia, maple, mathematica, fortran, c or latex.", 1, 1, 0);
}

const Input* inputOf(const ListedMethod& method) { return std::get_if<Input>(&method.reading); }
bool anyRead(const Methods& methods) { return std::any_of(methods.begin(), methods.end(), inputOf); }

struct Attempt {
  Methods methods;
  /// Another notation that the text may be in.
  std::optional<Notation> rival = {};
  /// The text's comments alone, if it holds no table outside them.
  std::string comments = {};
};

std::string bareName(std::string_view name) {
  std::string bare(name);
  std::erase_if(bare, [](char c) { return std::string_view("_\\{}$").find(c) != std::string_view::npos; });
  return bare;
}

/// The spelling that the text has for a name: γ is gamma, and g0 is g_0 unless the text has a g0 too.
std::string spellingIn(const reader::Tokens& tokens, const std::string& name) {
  Context alone(name);
  std::string folded = name;
  reader::attempt(alone, [&] {
    const reader::Tokens parts = reader::lex(alone, alone.source.text(), 0);
    if (parts.size() == 1) folded = parts[0].text;
  });
  std::string like = folded;
  for (const reader::Token& token : tokens) {
    if (token.isName() && token.text == folded) return folded;
    if (token.isName() && bareName(token.text) == bareName(folded)) like = token.text;
  }
  return like;
}

void addCaveatOf(const GivenName& given, Methods& methods) {
  for (ListedMethod& method : methods) {
    if (Input* input = std::get_if<Input>(&method.reading); input && !given.isFree)
      input->reading.caveats.push_back("This is the method for " + given.name + " = " +
                                       toDecimalOrFraction(given.value) + ".");
  }
}

Attempt readIn(std::string_view text, const ReadOptions& options, std::optional<Notation> suggested) {
  Context context(text);
  Attempt attempt;
  try {
    const reader::Tokens tokens = reader::tokenize(context, suggested, attempt.rival);
    for (const auto& [name, value, isFree] : options.given)
      context.given.push_back({spellingIn(tokens, name), value, isFree});
    const reader::Statement tree = reader::parseStatements(context, tokens);
    std::set<std::string> roleNames;
    reader::Discoveries all = reader::discoverWithGuesses(context, tree, options, roleNames);
    for (const auto& [name, role] : options.roles) {
      if (!role.empty() && !roleNames.contains(name))
        reader::failAt({}, reader::inQuotes(name) + " is given a role, but the text does not define it.");
    }
    for (const GivenName& given : context.given) {
      const auto isRead = [](const reader::Discovery& x) { return x.input.has_value(); };
      if (!context.firstUses.contains(given.name) && std::all_of(all.begin(), all.end(), isRead))
        reader::failAt({}, reader::inQuotes(given.name) +
                               " is no parameter: that is a name which the text uses, and does not define.");
    }
    const auto isBare = [](const reader::Discovery& x) {
      return !x.listed && x.fault.kind == reader::Fault::Kind::Missing && tableCount(*x.part) == 0;
    };
    if (std::all_of(all.begin(), all.end(), isBare)) attempt.comments = reader::commentsAlone(context);
    attempt.methods = reader::listDiscoveries(context, std::move(all));
    for (const GivenName& given : context.given) addCaveatOf(given, attempt.methods);
  } catch (const reader::Fault& fault) {
    attempt.methods = {{"method", 1, 1, false, context.source.errorFor(fault)}};
  }
  return attempt;
}

/// The first coefficient that the two readings disagree on.
std::optional<Reading::Role> disagreement(const Methods& first, const Methods& second) {
  for (size_t k = 0; k < std::min(first.size(), second.size()); ++k) {
    const Input* x = inputOf(first[k]);
    const Input* y = inputOf(second[k]);
    if (x == nullptr || y == nullptr || x->method == y->method) continue;
    const auto differs = [&](const Reading::Role& role) {
      const auto valueIn = [&](const Input& input) {
        const auto found = std::find_if(input.coefficients.begin(), input.coefficients.end(),
                                        [&](const Coefficient& c) { return c.name == role.role; });
        return found == input.coefficients.end() ? Matrix() : found->value;
      };
      return valueIn(*x).size() != valueIn(*y).size() || valueIn(*x).rows() != valueIn(*y).rows() ||
             valueIn(*x) != valueIn(*y);
    };
    const auto role = std::find_if(x->reading.roles.begin(), x->reading.roles.end(), differs);
    return role == x->reading.roles.end() ? x->reading.roles.front() : *role;
  }
  return std::nullopt;
}

Methods readAll(std::string_view text, const ReadOptions& options) {
  Attempt attempt = readIn(withinSizeLimit(text), options, suggestedBy(options));
  if (attempt.rival) {
    Methods other = readIn(text, options, attempt.rival).methods;
    if (!anyRead(attempt.methods) && anyRead(other)) return other;
    if (const std::optional<Reading::Role> role = disagreement(attempt.methods, other)) {
      return {{"method", 1, 1, false,
               InputError("The text may be plain text or a MATLAB script, and the two give " +
                              reader::inQuotes(role->name) +
                              " different values. For MATLAB, use a file that ends in .m, or put a line "
                              "\"function m\" first. Otherwise write the entries out.",
                          role->line)}};
    }
  }
  if (attempt.comments.empty()) return std::move(attempt.methods);
  Methods commented = readIn(attempt.comments, options, std::nullopt).methods;
  for (ListedMethod& method : commented) {
    if (Input* input = std::get_if<Input>(&method.reading))
      input->reading.caveats.emplace_back("The method was read from a comment, since the text has no other.");
  }
  return anyRead(commented) ? commented : attempt.methods;
}

SeveralMethods choiceAmong(const Methods& methods, std::string cause) {
  std::vector<std::string> names;
  for (const ListedMethod& method : methods) {
    if (names.size() <= kMostNamesInMessage)
      cause +=
          (names.empty() ? ": " : ", ") + (names.size() == kMostNamesInMessage ? "and more" : method.name);
    names.push_back(method.name);
  }
  return {cause + ".", std::move(names)};
}

/// The one of that name, or the only one of that name in another case.
size_t indexOf(const Methods& methods, const std::string& name) {
  const auto isExactly = [&](const ListedMethod& method) { return method.name == name; };
  const auto isLike = [&](const ListedMethod& method) {
    return reader::lowerCase(method.name) == reader::lowerCase(name);
  };
  auto found = std::find_if(methods.begin(), methods.end(), isExactly);
  if (found == methods.end() && std::count_if(methods.begin(), methods.end(), isLike) == 1)
    found = std::find_if(methods.begin(), methods.end(), isLike);
  if (found != methods.end()) return found - methods.begin();
  if (methods.size() == 1 && inputOf(methods[0]) == nullptr) return 0;
  throw choiceAmong(methods, "The text has no method " + reader::inQuotes(name) + ". It has");
}

}  // namespace

std::vector<ListedMethod> readInputs(std::string_view text, const ReadOptions& options) {
  Methods methods = readAll(text, options);
  return options.method.empty() ? methods : Methods{methods[indexOf(methods, options.method)]};
}

Input readInput(std::string_view text, const ReadOptions& options) {
  Methods methods = readAll(text, options);
  const auto count =
      std::count_if(methods.begin(), methods.end(), [](const ListedMethod& x) { return !x.embedded; });
  if (options.method.empty() && count > 1)
    throw choiceAmong(methods, "The text holds " + std::to_string(methods.size()) +
                                   " methods. Choose one, or check them all");
  ListedMethod& chosen = methods[options.method.empty() ? 0 : indexOf(methods, options.method)];
  if (const InputError* error = std::get_if<InputError>(&chosen.reading)) throw InputError(*error);
  return std::get<Input>(std::move(chosen.reading));
}

std::map<std::string, Definition> readDefinitions(std::string_view text) {
  Context context(withinSizeLimit(text));
  try {
    std::optional<Notation> rival;
    const reader::Tokens tokens = reader::tokenize(context, std::nullopt, rival);
    const reader::Statement tree = reader::parseStatements(context, tokens);
    reader::Memory memory;
    std::vector<reader::Unit> units{{&tree}};
    std::map<std::string, Definition> definitions;
    for (size_t k = 0; k < units.size(); ++k) {
      reader::Run run = reader::Interpreter(context, memory, {}, false).run(units[k]);
      units.insert(units.end(), run.inner.begin(), run.inner.end());
      for (reader::Part& part : run.parts) {
        if (part.fault || part.cause) throw reader::Fault(part.fault ? *part.fault : *part.cause);
        for (auto& [name, binding] : part.names) {
          if (binding.fault && !binding.tentative) throw reader::Fault(*binding.fault);
          if (binding.dispute) throw reader::Fault(*binding.dispute);
          if (!binding.value || part.called) continue;
          reader::Value& value = *binding.value;
          if (value.kind == reader::Value::Kind::Identity)
            reader::failAt(binding.place, "The size of I is unknown here. Write eye(n).");
          for (reader::Scalar& entry : value.entries) entry = reader::settled(std::move(entry));
          definitions.try_emplace(name, Definition{reader::numbersOf(value), reader::lastPlacesOf(value),
                                                   context.source.lineOf(binding.place.offset)});
        }
      }
    }
    return definitions;
  } catch (const reader::Fault& fault) {
    throw context.source.errorFor(fault);
  }
}

}  // namespace peerstab
