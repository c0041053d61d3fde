// Which names may share their entries, where values are references.
#include <algorithm>

#include "store.hpp"

namespace peerstab::reader {
namespace {

bool isNestedList(const Binding& binding) {
  return binding.value && binding.value->rank == 2 && binding.value->kind == Value::Kind::List;
}

/// Whether the expression may give an existing matrix, or a view of one, and not a new matrix.
bool isReference(Range value) {
  if (hasSymbol(value, "+ - * / @ ^ **") || (at(value, 0).opens() && at(value, 1).isNumber())) return false;
  for (size_t k = 0; k < value.size(); k = after(value, k)) {
    const bool call = value[k].isName() && at(value, k + 1).is("(");
    if (call && (isFunction(value[k].text) || isMethod(value[k].text)) && !isView(value[k].text))
      return false;
  }
  return true;
}

/// G[i] is one row, but G[i:] is a list of them.
bool picksRow(Range tokens, size_t k) {
  return at(tokens, k).is("[") && !hasSymbol(inside(tokens, k), ": ::");
}

/// Whether the list that is named from `start` to `end` passes on rows, and not just their numbers.
bool passesRows(Range tokens, size_t start, size_t end) {
  const bool row = picksRow(tokens, end);
  if (row) end = after(tokens, end);
  if (row && at(tokens, end).isAny("[ .")) return false;
  const std::string_view arithmetic = row ? "+ - * / @ **" : "- / @ **";
  return !at(tokens, start - 1).isAny(arithmetic) && !at(tokens, end).isAny(arithmetic);
}

/// Whether the value may be a list of rows, or one row out of a new list, as G.copy()[0] is.
bool mayKeepRows(const Binding& result, Range source) {
  if (!result.value || isNestedList(result)) return true;
  const auto indexesResult = [](const Token& x, const Token& y) { return x.is(")") && y.is("["); };
  return result.value->rank == 1 && result.value->kind == Value::Kind::List &&
         std::adjacent_find(source.begin(), source.end(), indexesResult) != source.end();
}

}  // namespace

int Store::storageOf(Binding& binding) {
  if (binding.storage == 0) binding.storage = ++clock_;
  return binding.storage;
}

Storages Store::namedIn(Range source) {
  if (!context_.has(Trait::References)) return {};
  Storages found;
  for (size_t k = findName(source); k < source.size(); k = findName(source, k)) {
    Binding* other = find(source[k].text);
    if (Binding* field = find(qualifiedName(source, k))) other = field;
    if (other != nullptr &&
        (other->value ? other->value->rank > 0 : other->storage != 0 || !other->extents.empty()))
      found.push_back(storageOf(*other));
  }
  return found;
}

bool Store::holdsRows(const Binding& binding) {
  if (!context_.has(Trait::ListsAndArrays)) return false;
  if (binding.value || binding.storage == 0) return isNestedList(binding);
  bool found = false;
  scopes_.forEach([&](std::string_view, Binding& other) {
    found = found || (other.storage == binding.storage && isNestedList(other));
  });
  return found;
}

Storages Store::rowsIn(Range source) {
  if (!context_.has(Trait::ListsAndArrays)) return {};
  Storages found;
  for (size_t k = findName(source); k < source.size(); k = findName(source, k)) {
    const size_t start = k;
    const std::string name = qualifiedName(source, k);
    const bool call = at(source, k).is("(") && !isAmong(name, "in if else for or and");
    Binding* list = find(call && name.ends_with(".copy") ? name.substr(0, name.rfind('.')) : name);
    if (list != nullptr && passesRows(source, start, k) && holdsRows(*list))
      found.push_back(storageOf(*list));
    const bool shallow = isAmong(name, "copy copy.copy list tuple dict sorted reversed zip enumerate") ||
                         scopes_.findRoutine(name) != nullptr;
    if (call && !shallow) k = after(source, k);
  }
  return found;
}

Storages Store::sharedBy(const Target& target, const Binding& result, Range source) {
  if (context_.has(Trait::ImplicitTypes) || (result.value && result.value->rank == 0)) return {};
  if (!target.isWhole()) return rowsIn(source);
  Storages found = isReference(source) ? namedIn(source) : Storages();
  const Storages rows = mayKeepRows(result, source) ? rowsIn(source) : Storages();
  found.insert(found.end(), rows.begin(), rows.end());
  return found;
}

void Store::share(Binding& binding, const Storages& storages) {
  for (int storage : storages) {
    while (mergedInto_.contains(storage)) storage = mergedInto_[storage];
    const int former = std::exchange(binding.storage, storage);
    if (former == 0 || former == storage) continue;
    mergedInto_[former] = storage;
    scopes_.forEach([&](std::string_view, Binding& any) {
      if (any.storage == former) any.storage = storage;
    });
  }
}

void Store::shareAsView(std::string_view name, const Storages& storages) {
  if (storages.empty()) return;
  Binding& binding = scopes_.toChange(name);
  if (binding.value && context_.has(Trait::Pointers) && binding.type == Binding::Type::Real) return;
  binding.view = true;
  share(binding, storages);
}

void Store::spoilSharers(std::string_view name, Place place) {
  const Binding& changed = scopes_.toChange(name);
  if (changed.storage == 0) return;
  scopes_.forEach([&](std::string_view otherName, Binding& other) {
    if (other.storage != changed.storage || &other == &changed || other.fault) return;
    other.apparentRank = 2;
    spoilOne(other, {"This changes " + inQuotes(name) + ", which may share its entries with " +
                         inQuotes(otherName) + ". Make a copy first.",
                     place});
  });
}

}  // namespace peerstab::reader
