#include "effects.hpp"

#include <algorithm>

namespace peerstab::reader {
namespace {

/// Functions that by their names only look at their arguments.
bool onlyLooks(std::string_view function) {
  const std::string name = lowerCase(lastPart(function));
  constexpr std::string_view kStems[] = {"print",   "disp",   "show",   "plot",     "write", "save",
                                         "assert",  "check",  "verify", "latex",    "eig",   "norm",
                                         "free",    "export", "dump",   "sizeof",   "close", "register",
                                         "dealloc", "form",   "approx", "__init__", "create"};
  return isFunction(function) ||
         isAmong(name, "return det rank trace max min all any repr str with if while for") ||
         std::any_of(std::begin(kStems), std::end(kStems), [&](std::string_view stem) {
           return stem == "form" || stem == "norm"
                      ? name == stem || isAmong(name, "tableform texform inputform format")
                      : name.find(stem) != std::string::npos;
         });
}

Fault changedByCall(std::string_view name, std::string_view function, Place place) {
  return {inQuotes(function) + " may change " + inQuotes(name) +
              " here, and is not evaluated. Give the final values, or remove this statement.",
          place};
}

void spoilNamed(Context& context, Store& store, Range tokens, std::string_view function, Place place) {
  for (size_t k = 0; k < tokens.size();) {
    context.spend(200);
    if (!tokens[k].isName()) {
      ++k;
      continue;
    }
    const bool byAddress = at(tokens, k - 1).is("&") || context.has(Trait::PassesNames);
    const std::string_view head = tokens[k].text;
    const std::string name = qualifiedName(tokens, k);
    if (at(tokens, k).is("=") || isFunction(name)) continue;
    const Binding* binding = store.find(name);
    // A call among the arguments answers for its own.
    if (binding == nullptr && at(tokens, k).is("(") && store.find(head) == nullptr) {
      if (onlyLooks(name) || store.scopes().findRoutine(name) != nullptr) k = after(tokens, k);
      continue;
    }
    if (binding != nullptr && binding->value && binding->value->rank == 0 && !byAddress) continue;
    const bool entry =
        context.has(Trait::Pointers) && at(tokens, k).is("[") && at(tokens, after(tokens, k)).is("[");
    if (entry && !byAddress) continue;
    const Binding* copied = name.ends_with(".copy") ? store.find(head) : nullptr;
    const bool view =
        name.ends_with(".T") || name.ends_with(".data") || (copied != nullptr && store.holdsRows(*copied));
    const std::string_view changed = view ? head : std::string_view(name);
    store.spoil(changed, changedByCall(changed, function, place));
  }
}

/// Statements that change variables without the form of a call.
void spoilByKeyword(Context& context, Store& store, Range tokens) {
  const Token& first = tokens[0];
  const bool reads = first.isWord("read equivalence del clear clearvars swap") && !at(tokens, 1).isEquals();
  if ((reads && (!context.has(Trait::Informal) || !isProse(tokens.subspan(1)))) ||
      (mentions(tokens, "cin") && hasSymbol(tokens, ">"))) {
    for (size_t k = 1; k < tokens.size(); ++k) {
      const Binding* binding = tokens[k].isName() ? store.find(tokens[k].text) : nullptr;
      if (tokens[k].isName() && (binding != nullptr || !first.isWord("clear clearvars"))) {
        store.spoil(tokens[k].text, changedByCall(tokens[k].text, first.text, first.place));
      }
    }
  }
  const bool command =
      at(tokens, 1).is("(")
          ? !tokens[1].spaced
          : at(tokens, 1).isString() || (at(tokens, 1).isName() && (tokens.size() == 2 || tokens[2].is(".")));
  if (!isAmong(first.text, "eval evalin evalc exec assignin load run source include") || !command) return;
  const Fault fault{inQuotes(first.text) +
                        " may define or change any coefficient, and is not evaluated. Give the values "
                        "themselves, or remove this statement.",
                    first.place};
  // A console goes on to print the values, and an include at the top gives only constants and helpers.
  if (context.layout != "console" && first.text != "include") throw Fault(fault);
  std::vector<std::string_view> names;
  store.scopes().forEach([&](std::string_view name, Binding&) { names.push_back(name); });
  for (const std::string_view name : names) store.spoil(name, fault);
}

}  // namespace

void spoilAssigned(Context& context, Store& store, Range tokens, const std::string& cause, bool onlyNested) {
  // In these languages, name=value inside brackets names an argument.
  const bool keywords = !context.has(Trait::AssignmentsNest);
  std::vector<size_t> open;
  for (size_t k = 0; k < tokens.size(); ++k) {
    const Token& token = tokens[k];
    if (token.kind != Token::Kind::Symbol) continue;
    if (token.span > 0) open.push_back(k);
    if (token.span < 0 && !open.empty()) open.pop_back();
    const bool steps = token.isSign() && at(tokens, k + 1).is(token.text) && !tokens[k + 1].spaced &&
                       !at(tokens, k + 2).startsOperand();
    if (token.isSign() && at(tokens, k + 1).is(token.text) && at(tokens, k + 2).isName() &&
        !at(tokens, k - 1).endsOperand() && !keywords) {
      size_t name = k + 2;
      store.spoil(qualifiedName(tokens, name), {cause, token.place});
    }
    if (!steps && (token.text.back() != '=' || !token.isAny(kAssignments) || (onlyNested && open.empty())))
      continue;
    const Range left = tokens.first(k);
    const size_t start = designatorStart(context, left);
    context.spend(50.0 * static_cast<double>(k - std::min(start, k)) + 200);
    const bool inCall =
        !open.empty() && (at(tokens, open.back() - 1).isName() || at(tokens, open.back() - 1).is("!"));
    if (keywords && token.is("=") && start + 1 == k && inCall) continue;
    if (start < k) {
      size_t end = start;
      const std::string name = qualifiedName(left, end);
      const int rank = end == k ? 0 : after(left, end) < k || hasSymbol(inside(left, end), ",") ? 2 : 1;
      const Fault fault{cause, placeOf(left.subspan(start))};
      const Range right = tokens.subspan(k + 1);
      if (at(tokens, start - 1).is(".")) continue;
      if (end == k && token.isEquals()) {
        store.spoilWhole(name, fault, holdsWrittenList(right.first(findSymbol(right, ","))) ? 1 : 0);
      } else {
        store.spoil(name, fault, rank);
      }
    }
    // Several targets at once, as in "G, B = ..." or "[G, B] = ...".
    const bool bracketed =
        k > 0 && left.back().span < 0 && start == k && static_cast<size_t>(-left.back().span) < k;
    for (size_t j = bracketed ? k - 1 + left.back().span : start; bracketed && j < k; ++j) {
      if (left[j].isName()) store.spoilWhole(left[j].text, {cause, left[j].place});
    }
    for (size_t j = start; open.empty() && at(left, j - 1).is(",") && at(left, j - 2).isName() &&
                           !at(left, j - 3).isAny(kAssignments);
         j -= 2) {
      store.spoilWhole(left[j - 2].text, {cause, left[j - 2].place});
    }
  }
}

void spoilArguments(Context& context, Store& store, Range tokens, bool alone) {
  if (context.has(Trait::Equations) || tokens.empty()) return;
  if (alone) spoilByKeyword(context, store, tokens);
  if (context.has(Trait::CopiesArguments)) return;
  const bool returns = tokens[0].isWord("return assert print write");
  for (size_t k = findName(tokens); k < tokens.size(); k = findName(tokens, k)) {
    const size_t start = k;
    const std::string function = qualifiedName(tokens, k);
    const bool banged = at(tokens, k).is("!");
    const size_t open = banged ? k + 1 : k;
    if (!at(tokens, open).is(context.has(Trait::SquareCalls) ? "[" : "(")) continue;
    if ((tokens[open].spaced && context.has(Trait::Informal)) ||
        store.scopes().findRoutine(function) != nullptr)
      continue;
    const Range arguments = inside(tokens, open);
    const Place place = tokens[start].place;
    const size_t dot = function.rfind('.');
    const bool inPlace = banged || (function.ends_with("_") && !function.ends_with("__")) ||
                         mentions(arguments, "out inplace overwrite_a");
    const bool unused =
        alone && !returns && (start == 0 || tokens[start - 1].isWord("call") || context.has(Trait::Pointers));
    const bool byPointer = context.has(Trait::Pointers) && !returns;
    context.spend(20.0 * static_cast<double>(arguments.size()));
    const bool isMember = dot != std::string::npos && !isLibrary(function);
    if (isMember && (unused || isAmong(lastPart(function), "pop sort fill transposeInPlace")) &&
        !onlyLooks(function) && !isMethod(lastPart(function))) {
      const std::string owner = function.substr(0, dot);
      store.spoil(owner, changedByCall(owner, lastPart(function), place));
    }
    const bool fills = unused && isAmong(lastPart(function), "fill copy");
    // A name in capitals is a constructor's where names have no types.
    const bool constructs = !context.has(Trait::Declarations) && !context.has(Trait::PassesNames) &&
                            !context.has(Trait::AngleBrackets) &&
                            lastPart(function)[0] != lowerCase(lastPart(function)[0]);
    if (inPlace || fills ||
        ((unused || byPointer) && !onlyLooks(function) && !constructs && store.find(function) == nullptr)) {
      spoilNamed(context, store, arguments, function, place);
    }
  }
  // G[0].append(1), or G.row(0) << 1, 2.
  if (alone && tokens[0].isName() && store.find(tokens[0].text) != nullptr && at(tokens, 1).isAny("[ .") &&
      (hasSymbol(tokens, "<<") || (tokens[1].is("[") && hasSymbol(tokens, ".") && tokens.back().is(")")))) {
    store.spoil(tokens[0].text,
                changedByCall(tokens[0].text, context.source.quote(placeOf(tokens)), tokens[0].place));
  }
}

void spoilOwnTranspose(Store& store, std::string_view name, Range value) {
  const auto multiplies = [&](size_t sign, size_t factor) {
    const Binding* other = at(value, sign).is("*") ? store.find(at(value, factor).text) : nullptr;
    return other != nullptr && other->value && !other->value->isSingle();
  };
  for (size_t k = 0; k < value.size(); ++k) {
    if (value[k].text == name && at(value, k + 1).is(".") && at(value, k + 2).isWord("transpose adjoint") &&
        !multiplies(k + 5, k + 6) && !(k >= 2 && multiplies(k - 1, k - 2))) {
      store.spoil(name,
                  {"Eigen overwrites this matrix while it transposes it. Give the transpose another name.",
                   value[k].place});
    }
  }
}

void spoilLoopVariables(Store& store, Range header, const std::string& cause) {
  if (!header[0].isWord("for")) return;
  const Range parts =
      at(header, 1).is("(") && after(header, 1) == header.size() ? inside(header, 1) : header.subspan(1);
  const auto split = std::find_if(parts.begin(), parts.end(),
                                  [](const Token& t) { return t.isWord("in from to") || t.isAny(": ="); });
  for (auto variable = parts.begin(); split != parts.end() && variable != split; ++variable) {
    if (!variable->isName()) continue;
    store.scopes().toAssign(variable->text).storage = 0;
    store.spoilWhole(variable->text, {cause, variable->place});
    if (!split->is("=")) store.share(variable->text, Range(split, parts.end()));
  }
}

}  // namespace peerstab::reader
