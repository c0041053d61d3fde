#include "store.hpp"

#include <algorithm>
#include <numeric>

namespace peerstab::reader {
namespace {

bool holdsIntegers(const Value& value) {
  return value.size() > 0 &&
         std::all_of(value.entries.begin(), value.entries.end(), [](const Scalar& x) { return x.integer; });
}

Fault twoDefinitions(const Context& context, const std::string& what, Place first, Place second) {
  return {what + " is defined differently on " + context.lineName(first) + " and on " +
              context.lineName(second) + ". Keep one definition, and give one method at a time.",
          second};
}

}  // namespace

size_t designatorStart(const Context& context, Range tokens) {
  for (size_t k = tokens.size(); k > 0;) {
    const Token& token = tokens[k - 1];
    if (token.isAny(") ]") && token.span < 0 && static_cast<size_t>(-token.span) < k) {
      k -= 1 - token.span;
    } else if (!token.isName()) {
      break;
    } else if (k > 2 && isFieldMark(tokens[k - 2]) &&
               (!token.spaced || context.notation != Notation::Plain)) {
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

std::optional<Fault> attempt(Context& context, const std::function<void()>& action) {
  try {
    action();
    return std::nullopt;
  } catch (Fault& fault) {
    if (context.isExhausted()) throw;
    context.spend(30'000);
    return std::move(fault);
  }
}

Binding& Store::operator[](std::string_view name) {
  if (Binding* binding = find(name)) return *binding;
  context_.spend(3000);
  return scope_[std::string(name)];
}

Binding* Store::find(std::string_view name) {
  const auto found = scope_.find(name);
  return found == scope_.end() ? nullptr : &found->second;
}

void Store::fitToDeclaration(const Binding& declared, Value& value) {
  const std::vector<int>& extents = declared.extents;
  if (extents.empty() || context_.notation != Notation::Fortran) return;
  const bool known = std::find(extents.begin(), extents.end(), 0) == extents.end();
  const int rows = extents.size() == 2 ? extents[0] : 1;
  if (value.rank == 0) {
    if (!known) context_.fail("The size of this array is unknown. Define it on an earlier line.");
    value = operate(context_, '+', blank(context_, rows, extents.back(), static_cast<int>(extents.size())),
                    value);
  }
  if (known && (value.size() != rows * extents.back() || (extents.size() == 2 && value.rows != rows))) {
    context_.fail("The size " + shapeName(value) + " is not the one that was declared.");
  }
}

void Store::fitToType(std::string_view name, const Binding& declared, Value& value) {
  if (!context_.in({Notation::C, Notation::Fortran})) return;
  const bool fortran = context_.notation == Notation::Fortran;
  const char initial = lowerCase(lastPart(name).empty() ? 'x' : lastPart(name)[0]);
  const bool implied = fortran && initial >= 'i' && initial <= 'n';
  for (Scalar& entry : value.entries) {
    if (declared.declaredInteger) wholeNumber(context_, entry, "The value of an integer variable");
    const bool keeps =
        !declared.declaredReal && value.rank == 0 && (implied || !fortran) && declared.extents.empty();
    entry.integer = declared.declaredInteger || (entry.integer && keeps);
  }
}

void Store::define(std::string_view name, Binding next, bool updates) {
  Binding& old = (*this)[name];
  if (next.tentative && old.isDefined() && (!old.tentative || next.fault)) return;
  context_.here = next.place;
  if (next.value && next.value->rank == 0 && next.value->isZero() && context_.notation == Notation::Fortran &&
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
  if (!old.tentative && !updates && !old.dispute) {
    old.dispute = old.fault;
    if (old.value && next.value && !old.placeholder && !agree(*old.value, *next.value)) {
      old.dispute = twoDefinitions(context_, inQuotes(name), old.place, next.place);
    }
  }
  // "G = γ I, with γ = 1/2 or γ = 2": the first value has already gone into a coefficient.
  const bool relied =
      old.value && old.value->rank == 0 && (old.usedInMatrix || (old.used && name.size() > 1));
  if (old.dispute && context_.hasEquations() && relied) throw Fault(*old.dispute);
  if (old.dispute && context_.hasEquations()) next.fault = old.dispute;
  if (old.isDefined() && !old.placeholder && old.function != function() && !frames_.empty()) {
    if (updates)
      next.fault =
          Fault{"It is unknown whether the function that changes " + inQuotes(name) + " here is called.",
                next.place};
    if (old.dispute) frames_.back().overwritten.emplace_back(name);
  }
  old.value = std::move(next.value);
  old.fault = std::move(next.fault);
  if (old.fault) old.value.reset();
  if (!updates) old.place = next.place;
  old.tentative = next.tentative;
  old.placeholder =
      next.placeholder || (old.value && old.value->isZero() && context_.notation != Notation::Latex &&
                           (context_.notation != Notation::Plain || old.value->rank == 0));
  old.printed = next.printed;
  if (!context_.hasEquations() || !relied) old.used = old.usedInMatrix = false;
  old.grows = next.grows;
  old.apparentRank = std::max(next.apparentRank, static_cast<int>(old.extents.size()));
  old.storage = 0;
  old.function = function();
}

Value& Store::roomFor(const Target& target, Binding& binding) {
  if (binding.fault) throw Fault(*binding.fault);
  if (!binding.value || binding.value->size() == 0) {
    const std::vector<int>& extents = binding.extents;
    const bool matrix = target.node.children.size() == 2 || extents.size() == 2;
    binding.value = blank(context_, matrix ? 0 : 1, 0, matrix ? 2 : 1);
    if (!extents.empty())
      binding.value = resized(context_, *binding.value, extents.size() == 2 ? extents[0] : 1, extents.back());
    if (context_.notation == Notation::Python) binding.value->kind = Value::Kind::Unsure;
    binding.grows = binding.placeholder = true;
    binding.place = target.node.place;
  }
  if (binding.value->sharesRows)
    context_.fail("The rows of this Python list are one and the same list, so this changes all of them.");
  if (binding.value->kind == Value::Kind::Identity)
    context_.fail("The size of I is unknown here. Write eye(n).");
  if (!binding.placeholder && binding.function != function() && function() != 0) {
    context_.fail("It is unknown whether the function that changes " + inQuotes(target.name()) +
                  " here is called.");
  }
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
  if (!binding.grows && !context_.in({Notation::Plain, Notation::Matlab})) {
    context_.fail("This index is beyond the size " + shapeName(value) + ".");
  }
  value = resized(context_, value, std::max(rows, value.rows), std::max(columns, value.columns));
}

void Store::assignEntries(const Target& target, const Value& value, bool updates) {
  context_.here = target.node.place;
  Binding& binding = (*this)[target.name()];
  Value& matrix = roomFor(target, binding);
  Selection selection = evaluator_.select(target.node.children, matrix, binding.bases);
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
      (!value.isSingle() && !line && (value.rows != height || value.columns != width))) {
    context_.fail("A value of the size " + shapeName(value) + " does not fit these entries.");
  }
  const bool truncates = context_.notation == Notation::Python && matrix.kind != Value::Kind::List &&
                         matrix.kind != Value::Kind::Matrix && holdsIntegers(matrix);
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
      wholeNumber(context_, next, "NumPy would cut this value off: an entry of an array of integers");
    if (entry.origin == Scalar::Origin::Set && !updates && !entry.value.isZero() && !agree(entry, next) &&
        !binding.dispute) {
      binding.dispute = {"This entry of " + inQuotes(target.name()) +
                             " was already given another value. Keep one, and give one method at a time.",
                         target.node.place};
    }
    entry = multiply(context_, next, integerScalar(1));
    entry.integer = truncates || (entry.integer && context_.notation != Notation::Python);
    entry.origin = height * width == 1 ? Scalar::Origin::Set : Scalar::Origin::Given;
  }
  if (binding.placeholder) binding.function = function();
  binding.placeholder = binding.printed = false;
  spoilSharers(target.name(), target.node.place);
}

void Store::spoil(std::string_view name, const Fault& fault, int apparentRank) {
  const auto spoilOne = [&](Binding& binding) {
    context_.spend(1000);
    if (binding.constant || (binding.fault && !binding.tentative)) return;
    if (!binding.isDefined()) binding.place = fault.place;
    if (binding.value)
      binding.apparentRank = binding.value->rank == 0 ? 0 : binding.value->isVector() ? 1 : 2;
    binding.value.reset();
    binding.fault = fault;
    binding.tentative = false;
  };
  Binding& binding = (*this)[name];
  binding.apparentRank = std::max(binding.apparentRank, apparentRank);
  spoilOne(binding);
  spoilSharers(name, fault.place);
  const std::string owner = std::string(name) + ".";
  for (auto field = scope_.lower_bound(owner); field != scope_.end() && field->first.starts_with(owner);
       ++field) {
    spoilOne(field->second);
  }
}

void Store::share(std::string_view name, Range source) {
  if (!context_.in({Notation::Python, Notation::Julia, Notation::Maple, Notation::C, Notation::Fortran}))
    return;
  Binding& binding = (*this)[name];
  for (size_t k = 0; k < source.size();) {
    if (!source[k].isName()) {
      ++k;
      continue;
    }
    Binding* other = find(source[k].text);
    if (Binding* field = find(qualifiedName(source, k))) other = field;
    if (other == nullptr || other == &binding ||
        (other->value ? other->value->rank == 0 : other->storage == 0 && other->extents.empty()))
      continue;
    if (other->storage == 0) other->storage = ++lastId_;
    const int former = std::exchange(binding.storage, other->storage);
    if (former == 0 || former == binding.storage) continue;
    context_.spend(20.0 * static_cast<double>(scope_.size()));
    for (auto& entry : scope_)
      entry.second.storage = entry.second.storage == former ? binding.storage : entry.second.storage;
  }
}

void Store::spoilSharers(std::string_view name, Place place) {
  if (!frames_.empty()) {
    const Range parameters = frames_.back().parameters;
    context_.spend(10.0 * static_cast<double>(parameters.size()));
    if (std::any_of(parameters.begin(), parameters.end(),
                    [&](const Token& token) { return token.text == name; }))
      mutators_.insert(frames_.back().name);
  }
  const Binding& changed = (*this)[name];
  if (changed.storage == 0) return;
  context_.spend(20.0 * static_cast<double>(scope_.size()));
  for (auto& [otherName, other] : scope_) {
    if (other.storage != changed.storage || &other == &changed || other.fault || other.constant) continue;
    other.apparentRank = other.value && other.value->isVector() ? 1 : 2;
    other.value.reset();
    other.fault = Fault{"This changes " + inQuotes(name) + ", which may share its entries with " +
                            inQuotes(otherName) + ". Make a copy first.",
                        place};
  }
}

void Store::enterFunction(Range header) {
  Frame& frame = frames_.emplace_back();
  frame.id = ++lastId_;
  const size_t open = findSymbol(header, "(");
  if (open == header.size()) return;
  frame.name = at(header, open - 1).text;
  frame.parameters = inside(header, open);
  for (const Token& parameter : inside(header, open)) {
    const auto found = parameter.isName() ? scope_.find(parameter.text) : scope_.end();
    if (found != scope_.end() && found->second.isDefined() && !found->second.placeholder)
      frame.hidden.insert(scope_.extract(found));
  }
}

void Store::leaveFunction() {
  if (frames_.empty()) return;
  Frame frame = std::move(frames_.back());
  frames_.pop_back();
  for (const std::string& name : frame.overwritten) {
    if (const std::optional<Fault> dispute = (*this)[name].dispute) spoil(name, *dispute);
  }
  for (auto& [name, outer] : frame.hidden) {
    const Binding* inner = find(name);
    // A function that sets its parameter may be called with the outer name.
    if (inner != nullptr && inner->isDefined() && !outer.dispute &&
        !(inner->value && outer.value && agree(*inner->value, *outer.value))) {
      outer.dispute = twoDefinitions(context_, inQuotes(name), outer.place, inner->place);
    }
    (*this)[name] = std::move(outer);
  }
}

}  // namespace peerstab::reader
