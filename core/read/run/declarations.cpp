#include "declarations.hpp"

#include <algorithm>

#include "../values/literals.hpp"
#include "effects.hpp"

namespace peerstab::reader {
namespace {

class Declarations {
 public:
  Declarations(Context& context, Store& store, const std::optional<std::string>& guarded)
      : context_(context), store_(store), guarded_(guarded) {}

  bool inC(Range tokens) {
    if (const size_t k = findSymbol(tokens, "<<"); k < tokens.size()) return commaInitialiser(tokens, k);
    if (resizes(tokens)) return true;
    size_t k = 0;
    size_t name = 0;
    for (int angles = 0; k < tokens.size(); ++k) {
      const Token& token = tokens[k];
      angles += token.is("<") ? 1 : token.is(">") ? -1 : 0;
      if (angles == 0 && !token.isName() && !token.isAny("* & :: >") && !token.isNewline()) break;
      if (angles == 0 && token.isName()) name = k;
    }
    const bool typed = name > 0 && name + 1 == k && tokens[0].isName() &&
                       !tokens[0].isWord("return delete goto using throw");
    const size_t equals = findSymbol(tokens, "=");
    // A fragment may have lost its type, but an entry never takes nested braces.
    const bool bare = k == 1 && at(tokens, 1).is("[") && at(tokens, equals + 1).is("{");
    if (!typed && !bare) return false;
    const Range type = tokens.first(name);
    for (Range declarator : splitAt(tokens.subspan(name), ",")) {
      const bool pointer = at(type, type.size() - 1).isAny("* &") || at(declarator, 0).isAny("* &");
      while (at(declarator, 0).isAny("* &")) declarator = declarator.subspan(1);
      if (at(declarator, 0).isName()) declareInC(type, declarator, pointer);
    }
    return true;
  }

  bool inFortran(Range tokens) {
    const Token& first = tokens[0];
    if (first.isWord("data") && !at(tokens, 1).isEquals()) return data(tokens.subspan(1));
    const bool listed =
        first.isWord("parameter allocate") && at(tokens, 1).is("(") && after(tokens, 1) == tokens.size();
    size_t start = findSymbol(tokens, "::") + 1;
    if (!listed && start > tokens.size()) {
      if (!first.isWord("real double doubleprecision integer dimension")) return false;
      start = at(tokens, 1).is("*")               ? 3
              : at(tokens, 1).isWord("precision") ? 2
              : at(tokens, 1).is("(")             ? after(tokens, 1)
                                                  : 1;
      if (!at(tokens, start).isName()) return false;
    }
    const Range type = listed ? Range() : tokens.first(start);
    for (const Range entity : splitAt(listed ? inside(tokens, 1) : tokens.subspan(start), ",")) {
      if (at(entity, 0).isName()) declareInFortran(type, entity);
    }
    return true;
  }

 private:
  /// 0 if the size has no value, or is only an upper bound far beyond any method.
  int extent(Range tokens, int offset = 0) {
    int size = 0;
    if (!tokens.empty()) attempt(context_, [&] { size = whole(tokens) + offset; });
    return size > 0 && size <= kMaxSide ? size : 0;
  }

  int whole(Range tokens) {
    const Value value = store_.evaluator().evaluate(parseExpression(context_, tokens));
    return wholeNumber(context_, scalarOf(context_, value, "A size"), "A size");
  }

  void initialise(std::string_view name, Binding next) {
    if (guarded_) {
      next.value.reset();
      next.fault = Fault{*guarded_, next.place};
    }
    store_.define(name, std::move(next));
  }

  /// The sizes in Matrix3d, Vector2d, Matrix<double, 3, 3> or array<array<double, 3>, 3>.
  std::vector<int> extentsInType(Range type) {
    std::vector<int> extents;
    for (size_t k = 0; k < type.size(); ++k) {
      const std::string_view word = type[k].text;
      if (type[k].isName() && word.size() == 8 && isDigit(word[6])) {
        if (word.starts_with("Matrix")) return {word[6] - '0', word[6] - '0'};
        if (word.starts_with("Vector")) return {word[6] - '0', 1};
      }
      if (word == "VectorXd") return {0, 1};
      if (at(type, k - 1).is(",") && at(type, k + 1).isAny(", >"))
        extents.push_back(extent(type.subspan(k, 1)));
    }
    if (mentions(type, "array")) std::reverse(extents.begin(), extents.end());
    return extents;
  }

  void declareInC(Range type, Range declarator, bool pointer) {
    const std::string_view name = declarator[0].text;
    std::vector<int> extents = extentsInType(type);
    size_t k = 1;
    for (; at(declarator, k).is("["); k = after(declarator, k))
      extents.push_back(extent(inside(declarator, k), -context_.indexBase));
    const bool sized =
        at(declarator, k).is("(") && std::any_of(type.begin(), type.end(), [](const Token& token) {
          return token.isName() && (token.text.starts_with("Matrix") || token.text.starts_with("Vector"));
        });
    if (sized && !hasSymbol(inside(declarator, k), "{")) {
      extents.clear();
      for (const Range size : splitAt(inside(declarator, k), ",")) extents.push_back(extent(size));
      if (mentions(type, "vectorxd")) extents.push_back(1);
      k = after(declarator, k);
    }
    Binding& binding = store_.scopes().declare(name);
    binding.constant = false;
    binding.extents = extents.size() > 2 ? std::vector<int>() : extents;
    const bool isInteger =
        mentions(type, "int long short unsigned size_t petscint") && !mentions(type, "double array matrix");
    const Binding::Type other = mentions(type, "auto") ? Binding::Type::Undeclared : Binding::Type::Real;
    binding.type = isInteger ? Binding::Type::Integer : other;
    const Range initial = trimmed(declarator.subspan(at(declarator, k).is("=") ? k + 1 : k));
    const auto isOddType = [](const Token& token) {
      return token.text.ends_with("Xi") ||
             (token.text.size() == 8 && isDigit(token.text[6]) && token.text[7] == 'i') ||
             token.text.starts_with("Array");
    };
    if (std::any_of(type.begin(), type.end(), isOddType))
      return store_.spoil(
          name,
          {"Eigen's arrays and integer matrices are not evaluated. Give a matrix of doubles.", type[0].place},
          2);
    if (initial.empty() || isAllocation(initial)) return;
    if (records(name, initial)) return;
    const bool braced = initial[0].is("{") && after(initial, 0) == initial.size();
    initialise(name, braced ? fromBraces(initial, declarator[0].place, extents, mentions(type, "array"))
                            : evaluated(context_, store_, initial, declarator[0].place));
    spoilArguments(context_, store_, initial, false);
    if (pointer) store_.share(name, initial);
    binding.constant = mentions(type, "const constexpr") && !pointer;
  }

  /// Designated initialisers: { .G = {...}, .B = {...} }.
  bool records(std::string_view name, Range initial) {
    if (!initial[0].is("{") || !at(trimmed(inside(initial, 0)), 0).is(".")) return false;
    for (const Range field : splitAt(inside(initial, 0), ",")) {
      if (!at(field, 1).isName()) continue;
      const std::string_view full =
          context_.source.keep(std::string(name) + "." + std::string(field[1].text));
      if (at(field, 2).is("=")) {
        initialise(full, evaluated(context_, store_, field.subspan(3), field[1].place));
      } else {
        store_.spoil(full, {"This initialiser is not evaluated. Give the field as a whole.", field[1].place});
      }
    }
    return true;
  }

  Binding fromBraces(Range initial, Place place, const std::vector<int>& extents, bool doubled) {
    if (const Range inner = trimmed(inside(initial, 0));
        doubled && at(inner, 0).is("{") && after(inner, 0) == inner.size()) {
      initial = inner;
    }
    Binding next = evaluated(context_, store_, initial, place, extents.size() == 2 ? extents[1] : 0);
    const std::vector<Range> items = splitAt(inside(initial, 0), ",");
    const auto braced =
        std::count_if(items.begin(), items.end(), [](Range item) { return at(item, 0).is("{"); });
    if (braced > 0 && braced < std::ssize(items) - (items.back().empty() ? 1 : 0)) {
      next.value.reset();
      next.fault = Fault{"Only some rows have braces here. Put each row in braces.", place};
    }
    if (!next.value) return next;
    Value& value = *next.value;
    next.grows = next.placeholder = value.isZero() && value.size() <= 1;
    if (next.grows) value = blank(context_, 0, 0);
    if (extents.empty() || next.grows) return next;
    next.fault = attempt(context_, [&] { value = filled(value, extents); });
    if (next.fault) next.value.reset();
    return next;
  }

  /// C fills an array row by row, and with zeros once its initialiser ends.
  Value filled(const Value& value, const std::vector<int>& extents) {
    const int columns = extents.back() > 0 ? extents.back() : value.columns;
    if (extents.size() == 2 && value.rank == 1) {
      if (extents.back() == 0)
        context_.fail(
            "The length of the rows is unknown. Define it on an earlier line, or put each row in braces.");
      const int rows = std::max(extents[0], (value.size() + columns - 1) / columns);
      return filled(reshaped(context_, resized(context_, value, 1, rows * columns), rows, columns, false),
                    extents);
    }
    const int rows = extents.size() == 2 && extents[0] > 0 ? extents[0] : value.rows;
    if (value.rows > rows || value.columns > columns)
      context_.fail("There are more entries here than the declared size holds.");
    return resized(context_, value, rows, columns);
  }

  /// Eigen's G << 1, 2, 3, 4 fills row by row.
  bool commaInitialiser(Range tokens, size_t k) {
    const std::optional<Target> target = parseTarget(context_, tokens.first(k));
    if (!target || !target->isWhole() || isAmong(lastPart(target->name()), "cout cerr")) return false;
    const Binding* declared = store_.find(target->name());
    const std::vector<int> extents = declared != nullptr ? declared->extents : std::vector<int>();
    Binding next = evaluated(context_, store_, trimmed(tokens.subspan(k + 1)), target->node.place);
    next.written = true;
    if (next.value) {
      next.fault = attempt(context_, [&] {
        const int count = next.value->size();
        if (static_cast<size_t>(count) != splitAt(tokens.subspan(k + 1), ",").size())
          context_.fail("Blocks after << are not evaluated. Give the entries one by one.");
        if (extents.size() == 2)
          next.value =
              reshaped(context_, *next.value, extents[1] == 1 ? count : extents[0], extents[1], false);
      });
      if (next.fault) next.value.reset();
    }
    initialise(target->name(), std::move(next));
    return true;
  }

  /// G.resize(3, 3) and G.setZero() before any value.
  bool resizes(Range tokens) {
    if (!tokens[0].isName() || !at(tokens, 1).is(".") || !at(tokens, 2).isWord("resize setzero") ||
        !at(tokens, 3).is("("))
      return false;
    Binding& binding = store_.scopes().toChange(tokens[0].text);
    if (binding.isDefined() && !binding.placeholder) return false;
    if (const std::vector<Range> sizes = splitAt(inside(tokens, 3), ",");
        !sizes[0].empty() && sizes.size() <= 2) {
      const bool column = binding.extents.size() == 2;
      binding.extents.clear();
      for (const Range size : sizes) binding.extents.push_back(extent(size));
      if (column && sizes.size() == 1) binding.extents.push_back(1);
    }
    return true;
  }

  void declareInFortran(Range type, Range entity) {
    size_t k = 0;
    const std::string_view name = context_.source.keep(qualifiedName(entity, k));
    Range bounds = at(entity, k).is("(") ? inside(entity, k) : Range();
    for (size_t j = 0; bounds.empty() && j < type.size(); j = after(type, j)) {
      if (type[j].isWord("dimension") && at(type, j + 1).is("(")) bounds = inside(type, j + 1);
    }
    Binding& binding = type.empty() ? store_.scopes().toChange(name) : store_.scopes().declare(name);
    if (!type.empty() && !type[0].isWord("dimension")) {
      binding.type = type[0].isWord("integer") ? Binding::Type::Integer : Binding::Type::Real;
    }
    binding.constant = false;
    const std::vector<int> passed = binding.extents;
    if (!bounds.empty()) setBounds(name, binding, splitAt(bounds, ","));
    // An argument that is declared with other sizes than it has is laid out anew.
    for (size_t j = 0; j < passed.size() && !type.empty(); ++j) {
      if (passed.size() == binding.extents.size() &&
          (binding.extents[j] == passed[j] || at(bounds, 0).is(":")))
        continue;
      store_.spoil(name, {"The array " + inQuotes(name) + " is declared with other sizes here than it has.",
                          entity[0].place});
    }
    if (!passed.empty() && !type.empty()) binding.extents = passed;
    const size_t equals = findSymbol(entity, "= =>");
    if (equals == entity.size()) return;
    initialise(name, evaluated(context_, store_, entity.subspan(equals + 1), entity[0].place));
    binding.constant = type.empty() || mentions(type, "parameter");
  }

  void setBounds(std::string_view name, Binding& binding, const std::vector<Range>& bounds) {
    binding.extents.clear();
    binding.bases.clear();
    for (const Range bound : bounds.size() > 2 ? std::vector<Range>() : bounds) {
      const std::vector<Range> ends = splitAt(bound, ":");
      int base = 1;
      if (ends.size() == 2 && !ends[0].empty()) {
        if (const auto fault =
                attempt(context_, [&] { base = std::clamp(whole(ends[0]), -kMaxSide, kMaxSide); }))
          store_.spoil(name, *fault);
        if (base != 1)
          context_.note("The indices of " + std::string(name) + " count from " + std::to_string(base) +
                        ", as declared.");
      }
      binding.bases.push_back(base);
      binding.extents.push_back(extent(ends.back(), 1 - base));
    }
  }

  /// DATA names /values/, names /values/.
  bool data(Range tokens) {
    const std::vector<Range> parts = splitAt(tokens, "/");
    for (size_t k = 0; k < parts.size(); k += 2) {
      const Range names = at(parts[k], 0).is(",") ? parts[k].subspan(1) : parts[k];
      if (names.empty()) continue;
      const auto fault = attempt(context_, [&] {
        context_.here = placeOf(names);
        if (guarded_) context_.fail(*guarded_);
        if (parts.size() % 2 == 0 || k + 1 == parts.size())
          context_.fail("The slashes of this DATA statement do not pair up.");
        distribute(splitAt(names, ","), dataValues(parts[k + 1]));
      });
      for (const Token& token : fault ? tokens : Range()) {
        if (token.isName()) store_.spoil(token.text, *fault, 2);
      }
      if (fault) break;
    }
    return true;
  }

  Value dataValues(Range list) {
    std::vector<Value> values;
    for (const Range item : splitAt(list, ",")) {
      const bool repeats = at(item, 1).is("*");
      const Value value =
          store_.evaluator().evaluate(parseExpression(context_, item.subspan(repeats ? 2 : 0)));
      values.push_back(operate(context_, Operation::Add,
                               blank(context_, 1, repeats ? whole(item.first(1)) : 1, 1), value));
    }
    return joinedBlocks(context_, std::move(values), true);
  }

  /// The entries of (G(1,j), j=1,3) or ((G(i,j), j=1,3), i=1,3), one after another.
  void impliedLoop(Range loop, const std::function<void(Range)>& each) {
    const std::vector<Range> parts = splitAt(inside(loop, 0), ",");
    const size_t count = parts.size();
    if (count < 3 || !at(parts[count - 2], 1).is("="))
      context_.fail("This loop in a DATA statement is not evaluated.");
    const int last = whole(parts.back());
    Binding& variable = store_.scopes().toAssign(parts[count - 2][0].text);
    const Binding outer = variable;
    for (int k = whole(parts[count - 2].subspan(2)); k <= last; ++k) {
      variable = {};
      variable.value = single(integerScalar(k));
      for (size_t j = 0; j + 2 < count; ++j) each(parts[j]);
    }
    variable = outer;
  }

  void distribute(const std::vector<Range>& names, const Value& values) {
    int next = 0;
    const auto take = [&](int count) {
      if (count == 0 || next + count > values.size())
        context_.fail("This DATA statement has too few values.");
      Value part = blank(context_, 1, count, 1);
      std::copy_n(values.entries.begin() + next, count, part.entries.begin());
      next += count;
      return part;
    };
    const std::function<void(Range)> each = [&](Range name) {
      if (at(name, 0).is("(")) return impliedLoop(name, each);
      const std::optional<Target> target = parseTarget(context_, name);
      if (!target) context_.fail("A name was expected in this DATA statement.");
      if (!target->isWhole()) return store_.assignEntries(*target, take(1), false);
      const std::vector<int> extents = store_.scopes().toAssign(target->name()).extents;
      const bool known = !extents.empty() && std::count(extents.begin(), extents.end(), 0) == 0;
      Binding binding;
      binding.place = target->node.place;
      binding.written = true;
      binding.value = take(known               ? extents[0] * (extents.size() == 2 ? extents[1] : 1)
                           : names.size() == 1 ? values.size()
                                               : 1);
      if (known && extents.size() == 2)
        binding.value = reshaped(context_, *binding.value, extents[0], extents[1], true);
      if (extents.empty() && binding.value->isSingle()) binding.value->rank = 0;
      store_.define(target->name(), std::move(binding));
    };
    for (const Range name : names) each(name);
    if (next < values.size()) context_.fail("This DATA statement has too many values.");
  }

  Context& context_;
  Store& store_;
  const std::optional<std::string>& guarded_;
};

}  // namespace

bool runDeclaration(Context& context, Store& store, Range tokens, const std::optional<std::string>& guarded) {
  if (context.has(Trait::Pointers)) return Declarations(context, store, guarded).inC(tokens);
  return context.has(Trait::ImplicitTypes) && Declarations(context, store, guarded).inFortran(tokens);
}

bool isAllocation(Range tokens) {
  if (tokens.size() == 1) return tokens[0].isWord("null nullptr none nothing");
  for (size_t k = 0; k < tokens.size(); k = after(tokens, k)) {
    if (tokens[k].isInfix() || tokens[k].is(",")) return false;
    const bool call = tokens[k].isName() && at(tokens, k + 1).is("(");
    if (call && (tokens[k].text == "empty" || lowerCase(tokens[k].text).ends_with("alloc")))
      return after(tokens, k + 1) == tokens.size();
    if (tokens[k].is("(") && at(tokens, k + 1).text == "undef") return after(tokens, k) == tokens.size();
  }
  return at(tokens, 0).text == "new" && tokens.back().is("]");
}

Binding evaluated(Context& context, Store& store, Range tokens, Place place, int width) {
  Binding binding;
  binding.place = place;
  binding.end = placeOf(tokens).end();
  binding.written = holdsWrittenList(tokens);
  if (tokens.size() == 1 && tokens[0].isString())
    binding.text = context.source.keep(originalText(context, tokens[0]));
  if (const Binding* other = tokens.size() == 1 && tokens[0].isName() ? store.find(tokens[0].text) : nullptr)
    binding.text = other->text;
  std::vector<std::string_view>& read = store.evaluator().namesRead;
  const size_t before = read.size();
  binding.fault = attempt(context, [&] {
    context.here = place;
    const Node node = parseExpression(context, tokens);
    binding.value = store.evaluator().evaluate(node, width);
    binding.placeholder =
        node.kind == Node::Kind::Call &&
        isAmong(lowerCase(lastPart(node.text)), "zeros zero ones eye identity identitymatrix");
  });
  if (binding.fault) {
    const size_t open = findSymbol(tokens, "[ { ⟦ ⟨");
    const bool listed =
        open < tokens.size() && (!at(tokens, open - 1).isName() || tokens[open].is(kGridOpen));
    const bool called = mentions(tokens, "array matrix diag zeros eye reshape");
    binding.apparentRank = listed && !hasSymbol(inside(tokens, open), "; [ {") ? 1 : listed || called ? 2 : 0;
  }
  for (size_t k = before;
       k < read.size() && (binding.value ? binding.value->rank > 0 : binding.apparentRank > 0); ++k) {
    if (Binding* source = store.find(read[k])) source->usedInMatrix = true;
  }
  return binding;
}

}  // namespace peerstab::reader
