// Statements as print has them: a sentence before the name, several sides, and constants after their use.
#include <algorithm>

#include "../base/guesses.hpp"
#include "assignments.hpp"
#include "declarations.hpp"

namespace peerstab::reader {
namespace {

constexpr int kMaxLookAhead = 8;

void collectDefiners(const Context& context, const Statement& text,
                     std::map<std::string_view, Range>& definers) {
  for (const Statement& statement : text.body) {
    if (statement.kind != Statement::Kind::Simple) continue;
    bool explains = context.has(Trait::Equations);
    for (const Range part : splitClauses(context, statement.tokens)) {
      explains = explains || part[0].isWord("where with");
      const size_t equals = findSymbol(part, "= := ≈");
      if (explains && equals < part.size() && at(part, equals - 1).isName())
        definers.emplace(part[equals - 1].text, part);
    }
  }
}

}  // namespace

bool Assignments::defineLater(const Statement& text, std::string_view name) {
  if (!context_.has(Trait::Printed) || lookAhead_ == kMaxLookAhead) return false;
  const auto [entry, isNew] = definers_.try_emplace(&text);
  std::map<std::string_view, Range>& definers = entry->second;
  if (isNew) {
    // A section looks only into itself, and the whole text into all of them.
    collectDefiners(context_, text, definers);
    if (text.kind == Statement::Kind::Group) {
      forEachStatement(text, [&](const Statement& inner) {
        if (inner.kind == Statement::Kind::Section) collectDefiners(context_, inner, definers);
      });
    }
  }
  const auto found = definers.find(name);
  if (found == definers.end() || std::count(running_.begin(), running_.end(), found->second.data()) > 0)
    return false;
  const Range definition = found->second;
  definers.erase(found);
  const Temporarily here(context_.here, context_.here);
  const Temporarily deeper(lookAhead_, lookAhead_ + 1);
  clause(definition);
  return true;
}

/// Leaves the target of the left side; sets `prose` if a sentence came before it.
Range Assignments::withoutPreamble(Range left, bool& prose) {
  if (context_.has(Trait::Equations)) return left;
  if (context_.has(Trait::ListsAndArrays) || at(left, 1).is("::"))
    left = left.first(findSymbol(left, ": ::"));
  while (left.size() > 1 && left[0].isWord("const local global var let final export") && left[1].isName())
    left = left.subspan(1);
  size_t start = designatorStart(context_, left);
  if (start == left.size() && at(left, left.size() - 1).is("'"))
    start = designatorStart(context_, left.first(left.size() - 1));
  if (start == 0 || start >= left.size()) return left;
  const Range words = left.first(start);
  const bool alters = std::any_of(words.begin(), words.end(), [](const Token& t) {
    return t.isWord("transpose transposed inverse times minus");
  });
  prose = !alters && (words.back().isAny(": .") || (words.back().isName() && words.back().text.size() > 1) ||
                      (words.back().is(",") && isProse(words)) || (words.size() == 1 && words[0].isAny("·")));
  return prose ? left.subspan(start) : left;
}

std::optional<Assignments::Unknown> Assignments::unknownOf(Range side) {
  if (side.size() == 3 && side[0].is("(") && side[1].isName()) {
    // (c_i) = (0, 2, 1)
    const std::string_view name = side[1].text;
    const size_t index = name.find('_');
    if (index == std::string_view::npos || !isAmong(name.substr(index + 1), "i j ij i_j"))
      return std::nullopt;
    return Unknown{{makeNode(Node::Kind::Name, name.substr(0, index), side[1].place)}, ""};
  }
  // B(σ) = ..
  if (side.size() == 4 && side[1].is("(") && namesStepRatio(side[2].text) && context_.has(Trait::Printed))
    side = side.first(1);
  const bool transposed =
      side.size() > 1 && side[0].isName() && context_.has(Trait::Printed) &&
      ((side.size() == 2 && side[1].is("'")) || (side.size() == 3 && side[1].is("^") && side[2].text == "T"));
  std::string spelled;
  for (const Token& token : side.size() < 7 ? side : Range())
    spelled += token.isAny("( ) { }") ? "" : token.text;
  const bool inverse = !side.empty() && side[0].isName() && spelled == std::string(side[0].text) + "^-1";
  std::optional<Target> target = parseTarget(context_, transposed || inverse ? side.first(1) : side);
  if (!target || (!target->isWhole() && isFunction(target->name()))) return std::nullopt;
  return Unknown{std::move(*target), transposed ? "transpose" : inverse ? "inv" : ""};
}

/// The first side that has a value. A side that is written out must have one, and exact sides must agree.
Binding Assignments::valueOfSides(const std::vector<Range>& sides, const std::vector<bool>& isTarget,
                                  Place place, bool lenient) {
  std::optional<Binding> best;
  bool exact = true;
  for (size_t k = 0; k < sides.size(); ++k) {
    exact = exact &&
            (k == 0 || sides[k].empty() || sides[k].data() < sides[0].data() || !sides[k].data()[-1].is("≈"));
    if (isTarget[k] || sides[k].empty()) continue;
    Binding next = evaluated(context_, store_, sides[k], place);
    const auto choice =
        std::find_if(sides[k].begin(), sides[k].end(), [](const Token& t) { return t.isWord("or"); });
    if (next.fault && choice != sides[k].end()) {
      next.fault = Fault{"There is a choice of values here. Keep one.", choice->place};
      return next;
    }
    const bool written =
        hasWrittenMatrix(sides[k]) ||
        std::none_of(sides[k].begin(), sides[k].end(), [](const Token& t) { return t.isName(); });
    next.tentative = lenient && (next.fault ? !written : !exact);
    if (next.fault && written && !(best && best->value && !exact)) return next;
    if (best && best->value && next.value && exact && !agree(*best->value, *next.value)) {
      next.value.reset();
      next.fault = Fault{"The two sides of this equation disagree.", placeOf(sides[k])};
      return next;
    }
    if (!best || (!best->value && next.value)) best = std::move(next);
  }
  if (best) return std::move(*best);
  Binding none;
  none.place = place;
  none.tentative = lenient;
  none.fault = Fault{"A value is missing here.", place};
  return none;
}

/// "Z = Hᵀ Ẑ H = [...]", "a = b = 1/2" or "bᵀ = [...]".
void Assignments::chain(Range tokens, bool prose) {
  std::vector<Range> sides = splitAt(tokens, "= := ≈");
  // In print, the name may come last.
  const bool reversed =
      context_.has(Trait::Equations) && sides.size() == 2 && sides[1].size() == 1 && sides[1][0].isName();
  if (reversed && hasWrittenMatrix(sides[0]) && !hasSymbol(tokens, "≈")) std::swap(sides[0], sides[1]);
  if (sides.size() == 2 && several(sides[0], sides[1])) return;
  std::vector<Unknown> unknowns;
  std::vector<bool> isTarget(sides.size());
  for (size_t k = 0; k + 1 < sides.size(); ++k) {
    std::optional<Unknown> unknown = unknownOf(sides[k]);
    isTarget[k] = unknown.has_value();
    if (unknown) unknowns.push_back(std::move(*unknown));
    if (!unknown && (k == 0 || !context_.has(Trait::Printed)) &&
        (sides.size() == 2 || !context_.has(Trait::Equations)))
      unknownTarget(sides[k], sides.back());
  }
  if (unknowns.empty()) return context_.skip(tokens[0].place);
  const size_t before = store_.evaluator().namesRead.size();
  const Binding value = valueOfSides(sides, isTarget, unknowns[0].target.node.place,
                                     prose || context_.has(Trait::Equations) || hasSymbol(tokens, "≈"));
  const Storages shared = store_.sharedBy(unknowns[0].target, value, sides.back());
  for (const Unknown& unknown : unknowns) {
    Binding next = value;
    next.place = unknown.target.node.place;
    if (next.value) {
      next.fault = attempt(context_, [&] {
        next.value = unknown.undo.empty() ? copyOf(context_, *value.value)
                                          : call(context_, unknown.undo, {{*value.value}, {}, {}});
      });
    }
    if (next.fault) next.value.reset();
    const Binding* old = store_.find(unknown.target.name());
    if (prose && old != nullptr && old->usedInMatrix && old->value && old->rank() == 0 && next.value &&
        !agree(*old->value, *next.value))
      throw twoDefinitions(context_, unknown.target.name(), old->place, next.place);
    store(unknown.target, std::move(next),
          !context_.has(Trait::Equations) && readsOld(unknown.target.name(), before), shared);
  }
  const Range first = sides[0].first(std::min<size_t>(sides[0].size(), 1));
  for (size_t k = 1; k < unknowns.size() && !context_.has(Trait::Declarations); ++k)
    store_.share(unknowns[k].target.name(), first);
}

}  // namespace peerstab::reader
