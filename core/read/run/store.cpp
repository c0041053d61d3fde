#include "store.hpp"

#include <algorithm>
#include <numeric>

namespace peerstab::reader {

Fault twoDefinitions(const Context& context, std::string_view name, Place first, Place second) {
  return {inQuotes(name) + " is defined differently on " + context.lineName(first) + " and on " +
              context.lineName(second) + ". Keep one definition, or give each method in full.",
          second};
}

size_t designatorStart(const Context& context, Range tokens) {
  for (size_t k = tokens.size(); k > 0;) {
    const Token& token = tokens[k - 1];
    if (token.isAny(") ]") && token.span < 0 && static_cast<size_t>(-token.span) < k) {
      k -= 1 - token.span;
    } else if (!token.isName()) {
      break;
    } else if (k > 2 && isFieldMark(tokens[k - 2]) && (!token.spaced || !context.has(Trait::Informal))) {
      k -= 2;
    } else {
      return k - 1;
    }
  }
  return tokens.size();
}

std::optional<Target> parseTarget(Context& context, Range tokens) {
  if (tokens.empty() || designatorStart(context, tokens) != 0) return std::nullopt;
  if (tokens.size() == 1) return Target{makeNode(Node::Kind::Name, tokens[0].text, tokens[0].place)};
  Target target;
  if (attempt(context, [&] { target.node = parsePart(context, tokens, 0); })) return std::nullopt;
  const bool indexed = target.node.kind == Node::Kind::Call && target.node.text != "transpose";
  return target.isWhole() || indexed ? std::optional(std::move(target)) : std::nullopt;
}

void Store::touch(Binding& binding) {
  if (!binding.isDefined() || binding.changed < scopes_.holder().segment.since) binding.born = clock_;
  binding.changed = clock_;
}

void Store::fitToDeclaration(const Binding& declared, Value& value) {
  const std::vector<int>& extents = declared.extents;
  if (extents.empty() || !context_.has(Trait::ImplicitTypes)) return;
  const bool known = std::find(extents.begin(), extents.end(), 0) == extents.end();
  const int rows = extents.size() == 2 ? extents[0] : 1;
  if (value.rank == 0) {
    if (!known) context_.fail("The size of this array is unknown. Define it on an earlier line.");
    value = operate(context_, Operation::Add,
                    blank(context_, rows, extents.back(), static_cast<int>(extents.size())), value);
  }
  if (known && (value.size() != rows * extents.back() || (extents.size() == 2 && value.rows != rows))) {
    context_.fail("The size " + shapeName(value) + " is not the one that was declared.");
  }
}

void Store::fitToType(std::string_view name, const Binding& declared, Value& value) {
  if (!context_.has(Trait::Declarations)) return;
  const bool fortran = context_.has(Trait::ImplicitTypes);
  const char initial = lowerCase(lastPart(name).empty() ? 'x' : lastPart(name)[0]);
  const bool implied = fortran && initial >= 'i' && initial <= 'n';
  for (Scalar& entry : value.entries) {
    const bool implicit = implied && declared.type != Binding::Type::Real && value.rank == 0 &&
                          declared.extents.empty() && name == lastPart(name);
    if (declared.type == Binding::Type::Integer || implicit)
      checkFitsInteger(context_, entry, "The value of an integer variable");
    const bool keeps = declared.type != Binding::Type::Real && value.rank == 0 && (implied || !fortran) &&
                       declared.extents.empty();
    entry.integer = declared.type == Binding::Type::Integer || implicit || (entry.integer && keeps);
  }
}

void Store::define(std::string_view name, Binding& old, Binding next, bool updates) {
  if (next.tentative && old.isDefined() && (!old.tentative || next.fault)) return;
  context_.here = next.place;
  if (next.value && next.value->rank == 0 && next.value->isZero() && context_.has(Trait::ImplicitTypes) &&
      std::count(old.extents.begin(), old.extents.end(), 0) > 0) {
    next.value = blank(context_, 0, 0);
    next.grows = true;
  } else if (next.value) {
    next.fault = attempt(context_, [&] {
      fitToDeclaration(old, *next.value);
      fitToType(name, old, *next.value);
    });
    if (next.fault) next.value.reset();
  }
  if (!updates && beginsMethod(name, old, next)) {
    old.dispute.reset();
    old.value.reset();
    old.fault.reset();
  }
  if (!old.tentative && !updates && !old.dispute) {
    old.dispute = old.fault;
    if (old.value && next.value && !old.placeholder && !agree(*old.value, *next.value)) {
      old.dispute = twoDefinitions(context_, name, old.place, next.place);
    }
  }
  // "G = γ I, with γ = 1/2 or γ = 2": the first value has already gone into a coefficient.
  const bool relied =
      old.value && old.value->rank == 0 && (old.usedInMatrix || (old.used && name.size() > 1));
  if (old.dispute && context_.has(Trait::Equations) && relied) throw Fault(*old.dispute);
  if (old.dispute && context_.has(Trait::Equations)) next.fault = old.dispute;
  touch(old);
  old.value = std::move(next.value);
  old.fault = std::move(next.fault);
  if (old.fault) old.value.reset();
  if (!updates) old.place = next.place;
  old.end = next.end;
  old.tentative = next.tentative;
  old.placeholder =
      next.placeholder || (old.value && old.value->isZero() && !context_.has(Trait::Equations) &&
                           (!context_.has(Trait::Informal) || old.value->rank == 0));
  old.printed = next.printed;
  old.text = next.text;
  old.written = next.written || (updates && old.written);
  if (!context_.has(Trait::Equations) || !relied) old.used = old.usedInMatrix = false;
  old.grows = next.grows;
  old.apparentRank = std::max(next.apparentRank, static_cast<int>(old.extents.size()));
  old.storage = 0;
}

Value& Store::roomFor(const Target& target, Binding& binding) {
  if (binding.fault) throw Fault(*binding.fault);
  if (!binding.value || binding.value->size() == 0) {
    const std::vector<int>& extents = binding.extents;
    const bool matrix = target.node.children.size() == 2 || extents.size() == 2;
    binding.value = blank(context_, matrix ? 0 : 1, 0, matrix ? 2 : 1);
    if (!extents.empty())
      binding.value = resized(context_, *binding.value, extents.size() == 2 ? extents[0] : 1, extents.back());
    if (context_.has(Trait::ListsAndArrays)) binding.value->kind = Value::Kind::Unsure;
    binding.grows = binding.placeholder = true;
    binding.place = target.node.place;
  }
  if (binding.value->tiesEntries)
    context_.fail(
        context_.has(Trait::AngleBrackets)
            ? "This matrix has a shape, which ties its entries together. Give all of them in its definition."
            : "The rows of this Python list are one and the same list, so this changes all of them.");
  if (binding.value->kind == Value::Kind::Identity)
    context_.fail("The size of I is unknown here. Write eye(n).");
  return *binding.value;
}

void Store::enlarge(Binding& binding, const Selection& selection) {
  Value& value = *binding.value;
  if (selection.rows.empty() || selection.columns.empty()) return;
  int rows = 1 + *std::max_element(selection.rows.begin(), selection.rows.end());
  int columns = 1 + *std::max_element(selection.columns.begin(), selection.columns.end());
  if (selection.linear && rows <= value.size()) return;
  if (selection.linear && value.rows <= 1) std::swap(rows, columns);
  if (rows <= value.rows && columns <= value.columns) return;
  if (!binding.grows && !context_.has(Trait::KeepsAxes)) {
    context_.fail("This index is beyond the size " + shapeName(value) + ".");
  }
  value = resized(context_, value, std::max(rows, value.rows), std::max(columns, value.columns));
}

void Store::assignEntries(const Target& target, const Value& value, bool updates, bool written) {
  context_.here = target.node.place;
  Binding& binding = scopes_.toChange(target.name());
  touch(binding);
  Value& matrix = roomFor(target, binding);
  Selection selection = evaluator_.select(target.node, target.node.children, matrix, binding.bases);
  context_.here = target.node.place;
  for (std::vector<int>* open : {&selection.rows, &selection.columns}) {
    if (!open->empty() || !binding.grows) continue;
    if (value.rank == 0)
      context_.fail("The size of " + inQuotes(target.name()) +
                    " is unknown here. Define it on an earlier line.");
    open->resize(value.size());
    std::iota(open->begin(), open->end(), 0);
  }
  const int height = static_cast<int>(selection.rows.size());
  const int width = static_cast<int>(selection.columns.size());
  const bool line = (height == 1 || width == 1) && value.isVector() && value.size() == height * width;
  if (value.kind == Value::Kind::Identity ||
      ((!value.isSingle() || (matrix.rank == 2 && height * width > 1 &&
                              (context_.has(Trait::SquareCalls) ? target.node.children.size() == 1
                                                                : matrix.kind == Value::Kind::List))) &&
       !line && (value.rows != height || value.columns != width))) {
    context_.fail("A value of the size " + shapeName(value) + " does not fit these entries.");
  }
  const bool truncates =
      context_.has(Trait::ListsAndArrays) && matrix.kind != Value::Kind::List && holdsIntegers(matrix);
  if (context_.has(Trait::ListsAndArrays) && matrix.kind == Value::Kind::List && value.rank > 0 &&
      (selection.rank > 1 || value.size() != height * width || !written))
    context_.fail("A Python list would share this row. Make the list an array first.");
  enlarge(binding, selection);
  Value source = copyOf(context_, value);
  source.rank = 2;
  fitToType(target.name(), binding, source);
  context_.spend(500.0 * height * width + 2.0 * matrix.size());
  for (int k = 0; k < height * width; ++k) {
    const int i = selection.rows[k / width];
    Scalar& entry = selection.linear ? matrix.entries[i] : matrix(i, selection.columns[k % width]);
    const Scalar& next = source.entries[source.isSingle() ? 0 : k];
    if (truncates)
      checkFitsInteger(context_, next, "NumPy would cut this value off: an entry of an array of integers");
    if (entry.origin == Scalar::Origin::Set && !updates && !entry.value.isZero() && !agree(entry, next) &&
        !binding.dispute) {
      binding.dispute = {"This entry of " + inQuotes(target.name()) +
                             " was already given another value. Keep one, and give one method at a time.",
                         target.node.place};
    }
    entry = multiply(context_, next, integerScalar(1));
    entry.spelled = next.spelled;
    entry.spelledValue = next.spelledValue;
    entry.integer = truncates || (entry.integer && !context_.has(Trait::ListsAndArrays));
    entry.origin = height * width == 1 ? Scalar::Origin::Set : Scalar::Origin::Given;
  }

  binding.placeholder = binding.printed = false;
  binding.end = target.node.place.end();
  spoilSharers(target.name(), target.node.place);
}

void Store::spoilOne(Binding& binding, const Fault& fault) {
  context_.spend(1000);
  if (binding.constant) return;
  touch(binding);
  binding.text.reset();
  if (binding.fault && !binding.tentative) return;
  if (!binding.isDefined()) binding.place = fault.place;
  if (binding.value) binding.apparentRank = binding.value->rank == 0 ? 0 : binding.value->isVector() ? 1 : 2;
  binding.value.reset();
  binding.fault = fault;
  binding.tentative = false;
}

void Store::spoilFields(std::string_view name, const Fault& fault) {
  scopes_.forEachField(name, [&](std::string_view, Binding& field) {
    // That does not bring the fields of an earlier method into the one at hand.
    const int changed = field.changed;
    spoilOne(field, fault);
    if (scopes_.holder().segment.cause && changed < scopes_.holder().segment.since) field.changed = changed;
  });
}

void Store::spoil(std::string_view name, const Fault& fault, int apparentRank) {
  Binding& binding = scopes_.toChange(name);
  binding.apparentRank = std::max(binding.apparentRank, apparentRank);
  spoilOne(binding, fault);
  spoilSharers(name, fault.place);
  spoilFields(name, fault);
}

void Store::spoilWhole(std::string_view name, const Fault& fault, int apparentRank) {
  if (context_.has(Trait::Declarations)) return spoil(name, fault, apparentRank);
  Binding& binding = scopes_.toAssign(name);
  binding.apparentRank = std::max(binding.apparentRank, apparentRank);
  spoilOne(binding, fault);
  spoilFields(name, fault);
}

}  // namespace peerstab::reader
