#include "assignments.hpp"

#include <algorithm>

#include "../base/guesses.hpp"
#include "../syntax/cells.hpp"
#include "declarations.hpp"
#include "effects.hpp"

namespace peerstab::reader {
namespace {

struct Field {
  const Token* key;
  Range value;
};

/// The fields of a JSON object, a dictionary, an association, a struct(..) or a call with named arguments.
std::vector<Field> fieldsOf(Range tokens) {
  if (tokens.empty() || tokens.back().span >= 0 || static_cast<size_t>(-tokens.back().span) >= tokens.size())
    return {};
  const size_t open = tokens.size() - 1 + tokens.back().span;
  const Range head = tokens.first(open);
  if (!std::all_of(head.begin(), head.end(),
                   [](const Token& token) { return token.isName() || token.is("."); }))
    return {};
  const bool call = !head.empty() && !head.back().isWord("return dict struct association table record");
  if (call && isFunction(head.back().text)) return {};
  const std::vector<Range> parts = splitAt(inside(tokens, open), ", ;");
  std::vector<Field> fields;
  for (size_t k = 0; k < parts.size(); ++k) {
    const Range part = at(parts[k], 0).is(":") ? parts[k].subspan(1) : parts[k];
    if (part.size() == 1 && part[0].isString() && at(head, 0).isWord("struct") && k + 1 < parts.size()) {
      fields.push_back({part.data(), parts[++k]});
    } else if (part.size() > 2 && (part[0].isString() || part[0].isName()) &&
               (part[1].isAny("= => ->") || (part[1].is(":") && tokens[open].is("{")))) {
      fields.push_back({part.data(), trimmed(part.subspan(2))});
    }
  }
  const auto coefficients = std::count_if(fields.begin(), fields.end(), [](const Field& field) {
    return isAmong(field.key->text, "G H B A R Gamma b c U V alpha beta");
  });
  return call && coefficients < 2 ? std::vector<Field>() : fields;
}

/// Whether entries with fixed indices get numbers, as in a table that is typed entry by entry.
bool spellsEntry(const Target& target, Range right) {
  const auto isFixed = [](const Node& index) { return index.kind == Node::Kind::Number; };
  return std::any_of(right.begin(), right.end(), [](const Token& token) { return token.isNumber(); }) &&
         !hasSymbol(right, "[") && !target.node.children.empty() && isFixed(target.node.children[0]);
}

}  // namespace

void Assignments::run(Range tokens) {
  store_.evaluator().namesRead.clear();
  context_.here = tokens[0].place;
  if (runDeclaration(context_, store_, tokens, std::nullopt)) {
    if (!hasSymbol(tokens, "= ( / { <<")) context_.skip(tokens[0].place);
    return;
  }
  for (const Range part : splitClauses(context_, tokens)) clause(part);
}

void Assignments::guard(Range tokens, const std::string& cause, bool header) {
  context_.here = tokens[0].place;
  context_.spend(500);
  context_.skip(tokens[0].place);
  last_ = {};
  if (!header && runDeclaration(context_, store_, tokens, cause)) return;
  if (header) spoilLoopVariables(store_, tokens, cause);
  spoilAssigned(context_, store_, tokens, cause, false);
  spoilArguments(context_, store_, tokens, !hasSymbol(tokens, kAssignments));
  if (header && tokens.size() > 2 && tokens[1].is("(") && after(tokens, 1) < tokens.size())
    spoilArguments(context_, store_, tokens.subspan(after(tokens, 1)), true);
  if (!tokens[0].isName()) return;
  if (at(tokens, 1).is("=")) return store_.share(tokens[0].text, tokens.subspan(2));
  const size_t k = findSymbol(tokens, "= +=");
  if (!header && k < tokens.size()) store_.shareAsView(tokens[0].text, store_.rowsIn(tokens.subspan(k + 1)));
}

void Assignments::clause(Range tokens) {
  const Temporarily running(running_, running_);
  running_.push_back(tokens.data());
  const bool printed = tokens[0].is(kEcho);
  if (printed) {
    echo(tokens.subspan(1));
  } else if (const size_t k = findSymbol(tokens, kAssignments); k == tokens.size()) {
    withoutAssignment(tokens);
  } else if (k == 1 && tokens[0].isWord("family")) {
    setFamily(tokens.subspan(2), tokens[0].place);
  } else {
    assignment(tokens, k);
  }
}

/// i++ and --G[0][0].
bool Assignments::steps(Range tokens) {
  const auto isStep = [](Range two) { return two[0].isSign() && two[1].is(two[0].text) && !two[1].spaced; };
  if (tokens.size() < 3 || context_.has(Trait::Printed)) return false;
  const bool front = isStep(tokens.first(2));
  if (!front && !isStep(tokens.last(2))) return false;
  const Token& sign = front ? tokens[0] : tokens.back();
  const Range target = front ? tokens.subspan(2) : tokens.first(tokens.size() - 2);
  if (designatorStart(context_, target) != 0) return false;
  const Token one = numberAt("1", sign.place);
  compound(target, symbolAt(sign.is("+") ? "+=" : "-=", sign.place), {&one, 1});
  return true;
}

void Assignments::withoutAssignment(Range tokens) {
  if (records("", tokens) || steps(tokens)) return;
  if (callOwn(tokens.subspan(tokens[0].isWord("call") ? 1 : 0))) return void(last_ = {});
  const bool formula = !isProse(tokens) && std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) {
    return token.isNumber() || (token.isName() && store_.find(token.text) != nullptr);
  });
  // A PDF puts the raised T of a transpose on a line of its own.
  const bool remark =
      context_.has(Trait::Informal) &&
      ((tokens.size() == 1 && tokens[0].text == "T") ||
       (altersValues(tokens.first(1)) && tokens[0].text[0] >= 'a' && !isFunction(tokens[0].text)));
  if ((remark || (formula && !tokens[0].is("@") && (tokens[0].isInfix() || tokens[0].isAny(". '")))) &&
      !last_.empty() && !context_.has(Trait::Equations) && !context_.has(Trait::Pointers)) {
    store_.spoil(last_, {"This line may continue the definition of " + inQuotes(last_) +
                             ". Join the two lines, or remove this one.",
                         tokens[0].place});
  }
  // "G <- ..." or "G -> ..." must not pass for a remark.
  const bool verb = at(tokens, 1).isWord("is equals") && at(tokens, 2).isAny("[ ( {");
  if ((verb || at(tokens, 1).isAny("< -> => == ? << ~")) && tokens[0].isName() &&
      context_.has(Trait::Informal) && formula && (!tokens[1].is("<") || at(tokens, 2).is("-"))) {
    store_.spoil(tokens[0].text, {"Write = to define " + inQuotes(tokens[0].text) + ".", tokens[1].place});
  }
  if (at(tokens, 1).is("=>") && tokens[0].isName()) store_.share(tokens[0].text, tokens.subspan(2));
  if (!context_.has(Trait::Equations))
    spoilAssigned(context_, store_, tokens,
                  "This assignment inside another statement is not evaluated. Give it a line of its own, "
                  "outside loops and branches.",
                  true);
  spoilArguments(context_, store_, tokens, true);
  if (tokens.size() > 1 || !tokens[0].closes()) context_.skip(tokens[0].place);
  last_ = {};
}

bool Assignments::records(const std::string& owner, Range tokens) {
  if (context_.has(Trait::Equations)) return false;
  const std::vector<Field> fields = fieldsOf(tokens);
  const std::string prefix = owner.empty() ? "" : owner + ".";
  if (fields.empty() && at(tokens, 0).is("[") && tokens[0].span + 1U == tokens.size()) {
    const std::vector<Range> items = tupleOf(tokens);
    bool any = false;
    for (size_t k = 0; k < items.size(); ++k) {
      context_.spend(20.0 * static_cast<double>(items[k].size()));
      if (!fieldsOf(items[k]).empty())
        any = records(items.size() == 1 ? owner : prefix + std::to_string(k + 1), items[k]) || any;
    }
    return any;
  }
  for (const Field& field : fields) {
    const std::string_view name = context_.source.keep(prefix + std::string(field.key->text));
    context_.spend(20.0 * static_cast<double>(name.size() + field.value.size()));
    if (field.key->text == "family") {
      setFamily(field.value, field.key->place);
    } else if (!records(std::string(name), field.value) && !isAllocation(field.value)) {
      Binding next = evaluated(context_, store_, field.value, field.key->place);
      const Storages shared =
          store_.sharedBy({makeNode(Node::Kind::Name, name, field.key->place)}, next, field.value);
      store_.define(name, std::move(next));
      store_.shareAsView(name, shared);
    }
  }
  return !fields.empty();
}

/// What a console printed has fewer digits than the command before it, but must agree with it.
void Assignments::echo(Range tokens) {
  if (tokens.size() < 3) return;
  size_t k = 0;
  const std::string_view name = context_.source.keep(qualifiedName(tokens, k));
  Binding next = evaluated(context_, store_, tokens.subspan(std::min(k + 1, tokens.size())), tokens[0].place);
  next.printed = true;
  Binding& old = store_.scopes().toAssign(name);
  if (old.value && !old.printed) {
    if (!next.value) return context_.skip(tokens[0].place);
    Value rough = *next.value;
    double largest = 0;
    for (const Scalar& entry : rough.entries) largest = std::max(largest, magnitude(entry.value));
    for (Scalar& entry : rough.entries) entry.place = largest - 5;
    if (agree(*old.value, rough)) return;
  }
  if (old.fault && next.value) old = {};
  store_.define(name, std::move(next));
}

void Assignments::assignment(Range tokens, size_t k) {
  last_ = {};
  bool prose = false;
  const Range left = withoutPreamble(trimmed(tokens.first(k)), prose);
  const Range right = trimmed(tokens.subspan(k + 1));
  const bool ofRatio = left.size() == 4 && namesStepRatio(left[2].text) && context_.has(Trait::Printed);
  if (!tokens[k].isEquals()) {
    compound(left, tokens[k], right);
  } else if (context_.has(Trait::Equations) || hasSymbol(right, "= := ≈") || prose || ofRatio ||
             tokens[k].is("≈")) {
    chain(tokens.subspan(left.empty() ? k : left.data() - tokens.data()), prose);
  } else if (context_.has(Trait::SquareCalls) &&
             (tokens[k].is(":=")
                  ? std::any_of(right.begin(), right.end(),
                                [&](const Token& t) { return t.isName() && store_.find(t.text) != nullptr; })
                  : at(left, 1).is("[") && !at(left, 2).is("[") && store_.find(left[0].text) != nullptr &&
                        store_.find(left[0].text)->value && !store_.find(left[0].text)->grows)) {
    // Mathematica's := waits until the name is used, and single brackets do not index.
    unknownTarget(left, right);
  } else if (const std::optional<Target> target = parseTarget(context_, left)) {
    simple(*target, right);
    if (context_.has(Trait::Pointers)) spoilOwnTranspose(store_, target->name(), right);
  } else if (!several(left, right)) {
    chain(tokens, false);
  }
  if (context_.has(Trait::Equations)) return;
  spoilAssigned(context_, store_, right,
                "This assignment inside another statement is not evaluated. Give it a line of its own.",
                true);
  spoilArguments(context_, store_, right, false);
}

void Assignments::simple(const Target& target, Range right) {
  if (target.isWhole() && records(std::string(target.name()), right)) return;
  if (target.isWhole() && isAllocation(right)) {
    Binding& old = store_.scopes().toAssign(target.name());
    Binding fresh;
    fresh.place = target.node.place;
    fresh.written = true;
    if (!old.isDefined() || store_.beginsMethod(target.name(), old, fresh)) {
      old.value.reset();
      old.fault.reset();
      return context_.skip(target.node.place);
    }
  }
  const size_t before = store_.evaluator().namesRead.size();
  Binding next = evaluated(context_, store_, right, target.node.place);
  const bool updates = readsOld(target.name(), before);
  const Storages shared = store_.sharedBy(target, next, right);
  store(target, std::move(next), updates, shared);
  Binding& binding = store_.scopes().toChange(target.name());
  binding.written = binding.written || spellsEntry(target, right);
}

/// Whether the names read since `before` include this one, or a matrix that may have come from it.
bool Assignments::readsOld(std::string_view name, size_t before) {
  const std::vector<std::string_view>& read = store_.evaluator().namesRead;
  const Binding* old = store_.find(name);
  return old != nullptr &&
         std::any_of(read.begin() + static_cast<long>(before), read.end(), [&](std::string_view other) {
           const Binding* source = store_.find(other);
           return other == name ||
                  (old->used && source != nullptr && source->value && source->value->rank > 0 &&
                   source->changed > old->changed && !source->written);
         });
}

void Assignments::store(const Target& target, Binding next, bool updates, const Storages& shared) {
  last_ = target.name();
  const std::string_view owner = target.name().substr(0, target.name().rfind('.'));
  if (const Binding* matrix = store_.find(owner);
      owner != target.name() && matrix != nullptr && matrix->value && matrix->value->size() > 1) {
    return store_.spoil(owner, {"This changes " + inQuotes(owner) +
                                    " through a field, which is not evaluated. Assign its entries.",
                                target.node.place});
  }
  if (next.fault) context_.skip(target.node.place);
  if (target.isWhole()) {
    store_.define(target.name(), std::move(next), updates);
    return store_.shareAsView(target.name(), shared);
  }
  context_.note("Indices were taken to count from " + std::to_string(context_.indexBase) +
                (!context_.has(Trait::OpenIndexBase) ? ", as the language has it."
                 : context_.indexBase == 0           ? "."
                                                     : ", since none is 0."));
  if (next.value)
    next.fault = attempt(
        context_, [&] { store_.assignEntries(target, *next.value, updates || repeats, next.written); });
  if (!next.fault) return;
  store_.spoil(target.name(), *next.fault, std::min(2, static_cast<int>(target.node.children.size())));
  store_.shareAsView(target.name(), shared);
}

void Assignments::compound(Range left, const Token& symbol, Range right) {
  const std::optional<Target> target = parseTarget(context_, left);
  if (!target) return unknownTarget(left, right);
  Binding next = evaluated(context_, store_, right, target->node.place);
  if (next.value) {
    next.fault = attempt(context_, [&] {
      const Value old = store_.evaluator().evaluate(target->node);
      context_.here = symbol.place;
      if (symbol.isAny("%= //=") || (symbol.is("^=") && context_.has(Trait::CaretIsNoPower))) {
        context_.fail(inQuotes(symbol.text) + " is not evaluated. Give the values themselves.");
      }
      const Operation operation = operationOf(symbol.text.substr(0, symbol.text.size() - 1));
      next.value = symbol.is(".=") ? operate(context_, Operation::Add,
                                             blank(context_, old.rows, old.columns, old.rank), *next.value)
                                   : operate(context_, operation, old, *next.value);
      // An array that changes in place stays an array.
      if (old.kind == Value::Kind::Array) next.value->kind = old.kind;
    });
  }
  if (next.fault) next.value.reset();
  next.placeholder = false;
  Binding& binding = store_.scopes().toChange(target->name());
  // Julia's G *= 2 makes a new matrix, but NumPy's changes the old one, and so does G .*= 2.
  const bool inPlace = !target->isWhole() || !context_.has(Trait::ColumnLists) || symbol.text[0] == '.';
  const bool extends = symbol.is("+=") && (!next.value || store_.holdsRows(next));
  const Storages rows = extends ? store_.rowsIn(right) : Storages();
  const int storage = inPlace ? binding.storage : 0;
  if (inPlace) store_.spoilSharers(target->name(), target->node.place);
  next.apparentRank = std::max(next.apparentRank, binding.value ? binding.value->rank : 0);
  if (target->isWhole() && symbol.text[0] == '.') {
    store_.define(target->name(), binding, std::move(next), true);
  } else {
    store(*target, std::move(next), true);
  }
  binding.storage = storage;
  store_.shareAsView(target->name(), rows);
}

/// "a, b = 1, 2", "(c1, c2) = (0, 1)" and "[G, B] = coefficients(2)".
bool Assignments::several(Range left, Range right) {
  std::vector<Range> names = tupleOf(left);
  if (names.size() == 1 && at(left, 0).is("[")) names = splitAtSpaces(names[0]);
  if (names.size() < 2 && !at(left, 0).is("[")) return false;
  std::vector<Target> targets;
  for (const Range name : names) {
    const bool unused = name.size() == 1 && name[0].is("~");
    std::optional<Target> target =
        unused ? Target{makeNode(Node::Kind::Name, "~", name[0].place)} : parseTarget(context_, name);
    if (!target) return false;
    targets.push_back(std::move(*target));
  }
  const size_t before = store_.evaluator().namesRead.size();
  std::optional<std::vector<Binding>> next = callOwn(right);
  const std::vector<Range> values = next ? std::vector(names.size(), right)
                                         : tupleOf(at(right, 0).isWord("deal") ? right.subspan(1) : right);
  if (next ? next->size() < names.size() : names.size() < 2 || names.size() != values.size()) return false;
  if (!next) {
    next.emplace();
    for (size_t k = 0; k < names.size(); ++k)
      next->push_back(evaluated(context_, store_, values[k], targets[k].node.place));
  }
  std::vector<Storages> shared;
  shared.reserve(names.size());
  for (size_t k = 0; k < names.size(); ++k)
    shared.push_back(store_.sharedBy(targets[k], (*next)[k], values[k]));
  for (size_t k = 0; k < names.size(); ++k) {
    Binding& value = (*next)[k];
    // The rows on the right may be views of those that change.
    if (!targets[k].isWhole() && value.value && value.value->rank > 0 && context_.has(Trait::ListsAndArrays))
      return false;
    value.place = targets[k].node.place;
    store(targets[k], std::move(value), readsOld(targets[k].name(), before), shared[k]);
  }
  return true;
}

void Assignments::unknownTarget(Range left, Range right) {
  if (left.empty()) return context_.skip(placeOf(right));
  context_.skip(left[0].place);
  const auto names =
      std::count_if(left.begin(), left.end(), [](const Token& token) { return token.isName(); });
  const bool literal =
      std::any_of(right.begin(), right.end(), [](const Token& token) { return token.isNumber(); });
  const bool entry = at(left, 1).opens() && at(left, 2).isNumber() && at(left, 3).is(",");
  if (context_.has(Trait::Equations) && (names != 1 || !(entry || hasWrittenMatrix(right)))) return;
  if (context_.has(Trait::Informal) && !literal && !left[0].is("[") && !hasSymbol(left, ",") &&
      at(left, 1).spaced)
    return;
  const Fault fault{
      "This statement is not evaluated. Write one name on the left of =, and its value on the right.",
      placeOf(left)};
  const Range parts = left[0].opens() && after(left, 0) == left.size() ? inside(left, 0) : left;
  for (size_t k = 0; k < parts.size();) {
    if (!parts[k].isName()) {
      k = at(parts, k - 1).isName() && !isFunction(parts[k - 1].text) ? after(parts, k) : k + 1;
      continue;
    }
    const std::string_view head = parts[k].text;
    const std::string name = qualifiedName(parts, k);
    store_.spoil(store_.find(name) == nullptr && store_.find(head) != nullptr ? head : std::string_view(name),
                 fault);
  }
}

}  // namespace peerstab::reader
