#include "parts.hpp"

#include <algorithm>
#include <limits>

#include "../base/letters.hpp"
#include "declarations.hpp"

namespace peerstab::reader {
namespace {

bool mayMatter(std::string_view name, const Binding& binding) {
  return binding.isDefined() && (binding.rank() > 0 || isLetterName(name) || entryNamed(name));
}

/// A call's string, or a constant in capitals, as in Register(RADAU_2, ..).
std::string titleAmong(const Context& context, const std::vector<Range>& arguments) {
  for (const Range argument : arguments) {
    if (argument.size() == 3 && argument[0].isWord("name") && argument[2].isString())
      return originalText(context, argument[2]);
  }
  for (const Range argument : arguments) {
    const std::string_view text = at(argument, 0).text;
    const bool capitals =
        text.size() > 4 && std::none_of(text.begin(), text.end(), [](char c) { return c >= 'a'; });
    if (argument.size() == 1 && (argument[0].isString() || (argument[0].isName() && capitals)))
      return originalText(context, argument[0]);
  }
  return {};
}

/// The "radau" of methods["radau"] = .. or of radau = ..
std::string titleOfTarget(const Context& context, Range tokens) {
  const size_t equals = findSymbol(tokens, "= :=");
  if (equals == tokens.size()) return {};
  const Token& last = at(tokens, equals - (at(tokens, equals - 1).closes() ? 2 : 1));
  return last.isString() || (last.isName() && !at(tokens, equals - 1).closes()) ? originalText(context, last)
                                                                                : "";
}

}  // namespace

bool isTable(std::string_view name, const Binding& binding) {
  return binding.isDefined() && binding.rank() > 0 && !readingsOf(name).empty();
}

void Parts::reach(const Statement& statement) {
  Segment& segment = store_.scopes().holder().segment;
  const int gap =
      context_.source.lineOf(statement.extent.offset) - context_.source.lineOf(statement_.end() - 1);
  statement_ =
      statement.kind == Statement::Kind::Simple ? statement.extent : Place{statement.extent.offset, 1};
  starts_[clock_] = statement_.offset;
  if (gap > 1) segment.paragraph = clock_;
}

void Parts::addUnnamedTables(Range group, std::string name) {
  Part part{std::move(name), placeOf(group), {}};
  bool hasMatrix = false;
  for (const Range item : splitAt(inside(group, 0), ",")) {
    const bool named = item.size() == 1 && item[0].isName();
    if (!named && !holdsWrittenList(item)) continue;
    Binding table = evaluated(context_, store_, item, placeOf(item));
    if (table.rank() == 0) continue;
    hasMatrix = hasMatrix || (!named && table.value && table.value->isSquare() && table.rank() == 2);
    part.names["table " + std::to_string(part.names.size() + 1)] = std::move(table);
  }
  if (hasMatrix && part.names.size() > 1) found.push_back(std::move(part));
}

void Parts::watchCalls(Range tokens) {
  if (context_.has(Trait::Equations)) return;
  const size_t equals = findSymbol(tokens, "= :=");
  const Binding* target =
      equals > 0 && equals < tokens.size() ? store_.find(tokens[equals - 1].text) : nullptr;
  if (target != nullptr && target->value) return;
  for (size_t k = 0; k < tokens.size(); ++k) {
    const Token& before = at(tokens, k - 1);
    const bool call = tokens[k].is(context_.has(Trait::SquareCalls) ? "[" : "(") && before.isName();
    const bool record = tokens[k].is("{") ? context_.has(Trait::Pointers) : before.isWord("return");
    if (tokens[k].span <= 0 || (!call && !record) || isFunction(before.text)) continue;
    context_.spend(20.0 * tokens[k].span);
    const std::vector<Range> arguments = splitAt(inside(tokens, k), ",");
    std::vector<Binding*> tables;
    for (const Range argument : arguments) {
      const Token& name = at(argument, at(argument, 0).isAny("& *") ? 1 : at(argument, 1).is("=") ? 2 : 0);
      Binding* binding = name.isName() ? store_.find(name.text) : nullptr;
      if (binding != nullptr && binding->isDefined() &&
          (isTable(name.text, *binding) || isLetterName(name.text)))
        tables.push_back(binding);
    }
    std::string title = titleOfTarget(context_, tokens);
    if (const std::string given = titleAmong(context_, arguments);
        !given.empty() && !at(tokens, equals - 2).isString())
      title = given;
    if (tables.size() > 1) {
      // A table of an earlier method that is handed over again belongs to this one too.
      Segment& segment = store_.scopes().holder().segment;
      for (Binding* table : tables) {
        if (table->changed < segment.since && segment.cause) table->born = table->changed = clock_;
      }
      std::string& taken = store_.scopes().current().segment.title;
      if (taken.empty()) taken = title;
    } else if (std::any_of(arguments.begin(), arguments.end(),
                           [](Range item) { return !at(item, 1).is("=") && holdsWrittenList(item); })) {
      addUnnamedTables(tokens.subspan(k, tokens[k].span + 1), title);
    }
  }
}

int Parts::tablesBefore(const Scope& scope, int time) const {
  context_.spend(200.0 * static_cast<double>(scope.names.size()));
  return static_cast<int>(std::count_if(scope.names.begin(), scope.names.end(), [&](const auto& entry) {
    const auto& [name, binding] = entry;
    const bool lone = binding.written && binding.value && binding.value->isSingle();
    return binding.changed >= scope.segment.since && binding.born < time && isTable(name, binding) &&
           (!binding.placeholder || lone);
  }));
}

bool Parts::beginsMethod(std::string_view name, Binding& old, const Binding& next) {
  Scope& scope = store_.scopes().holder();
  Segment& segment = scope.segment;
  const bool table = isTable(name, old) && isLetterName(name) && !old.tentative && !next.tentative;
  // In print, the method at hand may already have used the earlier one's constant in place of its own.
  if (context_.has(Trait::Equations) && old.rank() == 0) return false;
  if (old.changed < segment.since) {
    if (table && !segment.title.empty()) endSegment(scope, std::nullopt);
    return old.isDefined();
  }
  if (!table || (next.fault && !next.written && segment.title.empty())) {
    if (isTable(name, next)) segment.repeating = 0;
    return false;
  }
  const bool same = old.value && next.value && agree(*old.value, *next.value);
  if (segment.title.empty()) {
    if (same && segment.repeating == 0) segment.repeating = clock_;
    if (same || (old.placeholder && !(old.written && old.value && old.value->isSingle()))) return false;
  }
  if (tablesBefore(scope, clock_) < 2) return false;
  // New names just before this one begin the next method with it.
  if (old.changed >= segment.paragraph) segment.paragraph = 0;
  endSegment(scope, old.fault ? *old.fault : twoDefinitions(context_, name, old.place, next.place));
  return true;
}

void Parts::endSegment(Scope& scope, std::optional<Fault> cause) {
  const Segment& segment = scope.segment;
  int since = segment.repeating > 0 ? segment.repeating : clock_;
  if (segment.paragraph > segment.since && tablesBefore(scope, segment.paragraph) > 1)
    since = std::min(since, segment.paragraph);
  const auto start = starts_.upper_bound(since);
  const int offset = start == starts_.begin() ? statement_.offset : std::prev(start)->second;
  Part part = snapshot(scope, since);
  part.extent.length = std::max(1, offset - part.extent.offset);
  found.push_back(std::move(part));
  const Place rest{offset, std::max(1, segment.extent.end() - offset)};
  scope.segment = {since, rest, 0, 0, {}, std::move(cause)};
  context_.renewLimits();
}

void Parts::setFamily(Range value, Place place) {
  Scope& scope = store_.scopes().holder();
  const Place next = value.empty() ? place : placeOf(value);
  if (scope.family && context_.source.quote(*scope.family) != context_.source.quote(next)) {
    const Fault twice{"The family is named twice. Name it once, before the coefficients of each method.",
                      place};
    if (tablesBefore(scope, clock_) < 2) throw Fault(twice);
    endSegment(scope, twice);
  }
  scope.family = next;
}

Part Parts::snapshot(const Scope& scope, int until) {
  const Segment& segment = scope.segment;
  Part part{segment.title, segment.extent, {}, &scope};
  part.cause = segment.cause;
  const auto add = [&](Names& names, const std::string& name, const Binding& binding) {
    context_.spend(1000 + 50.0 * (binding.value ? binding.value->size() : 0));
    return names.emplace(name, binding).second;
  };
  for (const Scope* from = &scope; from != nullptr; from = from->base) {
    for (const auto& [name, original] : from->names) {
      const Binding* copy = store_.scopes().copyOf(original);
      const Binding& binding = copy != nullptr ? *copy : original;
      const bool current = from != &scope || (binding.changed >= segment.since && binding.born < until);
      if (binding.isDefined() && (current || (binding.rank() == 0 && !mayMatter(name, binding))))
        add(part.names, name, binding);
    }
  }
  for (const Scope* from = &scope; from != nullptr; from = from->outer) {
    if (!part.family) part.family = from->family;
    if (from == &scope) continue;
    context_.spend(300.0 * static_cast<double>(from->names.size()));
    for (const auto& [name, original] : from->names) {
      const Binding* copy = store_.scopes().copyOf(original);
      const Binding& binding = copy != nullptr ? *copy : original;
      if (!mayMatter(name, binding)) continue;
      if (part.names.contains(name)) {
        part.hidesOuter = part.hidesOuter || isTable(name, binding);
      } else if (binding.changed >= segment.since && scope.kind != Scope::Kind::Class) {
        add(part.names, name, binding);
        part.changesOuter = part.changesOuter || binding.value || original.value;
        part.changesOuterTable = part.changesOuterTable || isTable(name, binding) || isTable(name, original);
      } else if (binding.value && binding.changed >= from->segment.since &&
                 (isTable(name, binding) || isLetterName(name))) {
        add(part.outer, name, binding);
      }
    }
  }
  return part;
}

void Parts::finish(Scope& scope, std::string name, const std::optional<Fault>& fault) {
  const auto matters = [&](const auto& entry) {
    return entry.second.changed >= scope.segment.since && mayMatter(entry.first, entry.second);
  };
  bool holdsAny =
      fault || scope.outer == nullptr || std::any_of(scope.names.begin(), scope.names.end(), matters);
  if (!holdsAny && &scope == &store_.scopes().first()) {
    store_.scopes().forEach([&](std::string_view other, Binding& binding) {
      holdsAny = holdsAny || matters(std::pair<std::string_view, const Binding&>(other, binding));
    });
  }
  if (!holdsAny) return;
  Part part = snapshot(scope, std::numeric_limits<int>::max());
  part.fault = fault;
  // A scope that holds one method names it better than a call does.
  if (!name.empty() && (part.name.empty() || !part.cause)) part.name = std::move(name);
  found.push_back(std::move(part));
}

}  // namespace peerstab::reader
