#include "evaluator.hpp"

#include "../base/guesses.hpp"
#include "../syntax/lexer.hpp"
#include "../values/elementary.hpp"
#include "../values/literals.hpp"

namespace peerstab::reader {
namespace {

/// The names of types and options, which are arguments without being values.
bool isOptionWord(std::string_view name) {
  return isAmong(
      lowerCase(lastPart(name)),
      "float float64 float128 longdouble double object int int64 int32 bigfloat rational fraction true false "
      "wp dp rk qp real64 undef symmetric triangular rectangular");
}

[[noreturn]] void unknown(const Node& node) {
  const bool called = node.kind == Node::Kind::Call && !node.marked;
  throw Fault{std::string(called ? "The function or matrix " : "The name ") + inQuotes(node.text) +
                  " is unknown." +
                  (called ? " Give the values themselves." : " Define it on an earlier line."),
              node.place,
              called && node.children.size() == 1 ? Fault::Kind::UnknownFunction : Fault::Kind::UnknownName,
              node.text, node.kind == Node::Kind::Name};
}

/// Calls of the text's own functions nest expressions beyond what the parser allows in one.
constexpr int kMaxEvaluationDepth = 1500;

/// Whether a correction of x belongs at this node. A name, or a conversion, hands on the place of its number.
bool spells(const Node& node, const Scalar& x) {
  if (node.kind == Node::Kind::Name || node.kind == Node::Kind::Index) return false;
  if (x.spelled.length == 0) return node.kind != Node::Kind::Blank && node.kind != Node::Kind::Mirror;
  const bool isInside = node.place.holds(x.spelled.offset);
  return isInside && (node.kind == Node::Kind::Negation || toDouble(x.value) != x.spelledValue);
}

/// Behind a common factor, each entry is still a multiple of what the text spells.
void keepSpellings(Value& product, const Value& matrix) {
  if (product.rows != matrix.rows || product.columns != matrix.columns) return;
  for (int k = 0; k < product.size(); ++k) {
    if (product.entries[k].value.isZero()) continue;
    product.entries[k].spelled = matrix.entries[k].spelled;
    product.entries[k].spelledValue = matrix.entries[k].spelledValue;
  }
}

}  // namespace

Value Evaluator::evaluate(const Node& node, int width) {
  context_.here = node.place;
  context_.spend(100);
  if (depth_ == kMaxEvaluationDepth) refuseNesting(node.place);
  const Temporarily deeper(depth_, depth_ + 1);
  Value value = valueOf(node, width);
  if (value.rank == 0 && value.isSingle() && spells(node, value.entries[0])) {
    value.entries[0].spelled = node.place;
    value.entries[0].spelledValue = toDouble(value.entries[0].value);
  }
  return value;
}

/// Mathematica reads 2e-3 as 2·e - 3, which only a text that defines e can mean.
void Evaluator::refuseNameAsExponent(const Node& number) {
  const size_t mark = number.text.find_first_of("edq");
  if (mark != std::string_view::npos && scopes_.find(number.text.substr(mark, 1)) != nullptr)
    failAt(number.place,
           "This letter may be a factor or start a power of ten. Write * for a factor, or 2*^-3.");
}

Value Evaluator::valueOf(const Node& node, int width) {
  switch (node.kind) {
    case Node::Kind::Number:
      if (context_.has(Trait::SpaceMultiplies)) refuseNameAsExponent(node);
      return single(readLiteral(context_, node.text));
    case Node::Kind::Name:
      return name(node);
    case Node::Kind::Text:
      return text(node);
    case Node::Kind::Blank:
    case Node::Kind::Mirror: {
      Scalar zero;
      zero.origin = Scalar::Origin::Blank;
      return single(zero);
    }
    case Node::Kind::Negation: {
      Value value = evaluate(node.children[0]);
      context_.spend(30.0 * value.size());
      for (Scalar& entry : value.entries) entry = negate(std::move(entry));
      return value;
    }
    case Node::Kind::Chain:
      return chain(node);
    case Node::Kind::Call:
      return callOrIndex(node);
    case Node::Kind::Index:
      return indexed(node, evaluate(node.children[0]), std::span(node.children).subspan(1), {});
    case Node::Kind::Range:
      return range(node);
    case Node::Kind::List:
      return list(node, width);
    case Node::Kind::Comprehension:
      return comprehension(node);
    default:
      context_.fail("A value was expected here.");
  }
}

Binding* Evaluator::find(std::string_view name) {
  Binding* binding = scopes_.find(name);
  // Inside an index, a later statement could replace the very matrix that is being indexed.
  const Scope& scope = scopes_.current();
  const bool foreign =
      binding == nullptr || (scope.kind == Scope::Kind::Section && !scope.names.contains(name));
  return foreign && !end_ && defineLater(name) ? scopes_.find(name) : binding;
}

Value Evaluator::guessed(const Node& node, Scalar guess) {
  if (node.text == context_.perturbedGuess) guess = add(context_, guess, exactly(ratio(1, 13)));
  return single(std::move(guess));
}

Value Evaluator::guessedCall(const Node& node) {
  if (!context_.guesses.contains(node.text) || node.marked || node.children.size() != 1) unknown(node);
  const Value argument = evaluate(node.children[0]);
  if (argument.rank > 0) unknown(node);
  const Scalar x = multiply(context_, argument.entries[0], exactly(1));
  const Wrapper wrapper = wrapperNamed(node.text);
  return guessed(node, wrapper == Wrapper::Identity ? x
                       : wrapper == Wrapper::Square ? multiply(context_, x, x)
                                                    : squareRoot(context_, x));
}

/// NumPy's X.shape and X.size, and Eigen's X.rows() and X.cols().
std::optional<Value> Evaluator::sizeField(std::string_view name) {
  const std::string_view field = lastPart(name);
  const Binding* owner = field != name && isAmong(field, "shape size rows cols")
                             ? scopes_.find(name.substr(0, name.rfind('.')))
                             : nullptr;
  if (owner == nullptr || !owner->value || owner->grows || owner->value->rank == 0) return std::nullopt;
  const Value& x = *owner->value;
  if (field == "shape") return call(context_, field, {{x}, {}, {}});
  return single(integerScalar(field == "size" ? x.size() : field == "rows" ? x.rows : x.columns));
}

const Value& Evaluator::read(const Node& node, Binding& binding) {
  if (binding.fault) throw Fault(*binding.fault);
  if (!binding.value) {
    throw Fault{inQuotes(node.text) + " has no value here.", node.place, Fault::Kind::Input, node.text,
                node.kind == Node::Kind::Name};
  }
  binding.used = true;
  namesRead.push_back(node.text);
  return *binding.value;
}

/// A statement that is not evaluated may introduce the name, but not change it once it has been used.
std::optional<Value> Evaluator::givenValue(const Node& node, const Binding* binding) {
  const GivenName* given = context_.findGiven(node.text);
  if (given == nullptr || (binding != nullptr && binding->value)) return std::nullopt;
  const int firstUse = context_.firstUses.try_emplace(given->name, node.place.offset).first->second;
  if (binding != nullptr && binding->fault && binding->fault->place.offset >= firstUse) return std::nullopt;
  return single(given->isFree ? parameterAt(given->value) : exactly(given->value));
}

Value Evaluator::name(const Node& node) {
  Binding* binding = find(node.text);
  if (std::optional<Value> value = givenValue(node, binding)) return std::move(*value);
  const bool isRatio = namesStepRatio(node.text);
  if ((binding == nullptr || (isRatio && !binding->value)) && context_.guesses.contains(node.text))
    return guessed(node, exactly(numberNamed(node.text).value_or(1)));
  if (binding != nullptr && !binding->value && isRatio) unknown(node);
  if (binding != nullptr) return copyOf(context_, read(node, *binding));
  if (Routine* routine =
          context_.has(Trait::OnlyMatrices) && !end_ ? scopes_.findRoutine(node.text) : nullptr)
    return callOwn(*routine, node);
  if (std::optional<Value> size = sizeField(node.text)) return std::move(*size);
  const std::string_view last = isLibrary(node.text) ? node.text.substr(node.text.find('.') + 1) : node.text;
  if (isAmong(last, "pi Pi PI M_PI PETSC_PI numbers.pi")) return single(pi());
  if (isAmong(last, "M_SQRT2 M_SQRT1_2"))
    return single(squareRoot(context_, exactly(ratio(last == "M_SQRT2" ? 4 : 1, 2))));
  if (isAmong(last, "S.Half S.One S.Zero"))
    return single(exactly(ratio(last == "S.Zero" ? 0 : 1, last == "S.Half" ? 2 : 1)));
  if (last == "end" && end_) return single(integerScalar(*end_));
  if (last.starts_with('I') && (context_.has(Trait::Printed) || context_.has(Trait::TypeParameters))) {
    const std::string_view size = last.substr(last.starts_with("I_") ? 2 : 1);
    if (size.size() == 1 && isDigit(size[0])) return scaledIdentity(context_, size[0] - '0', exactly(1));
    if (size.empty() || size == "s") {
      Value identity = single(exactly(1));
      identity.kind = Value::Kind::Identity;
      return identity;
    }
  }
  // In print, c_2 is an entry of the nodes c.
  if (last.size() == 3 && last.starts_with("c_") && last[2] > '0' && isDigit(last[2]) &&
      context_.has(Trait::Equations)) {
    if (Binding* nodes = find("c")) {
      const Value& c = read(makeNode(Node::Kind::Name, "c", node.place), *nodes);
      if (c.isVector() && last[2] - '0' <= c.size()) return single(c.entries[last[2] - '1']);
    }
  }
  unknown(node);
}

/// JSON, spreadsheets and exact-arithmetic libraries put numbers in quotes.
Value Evaluator::text(const Node& node) {
  if (inText_) context_.fail("A number was expected here, not a text.");
  const Temporarily quoted(inText_, true);
  const Temporarily plain(context_.dialect, &dialectOf(Notation::Plain));
  context_.spend(300.0 * static_cast<double>(node.text.size()));
  Tokens tokens = lex(context_, node.text, node.place.offset + 1);
  if (hasSymbol(tokens, ";")) {
    tokens.insert(tokens.begin(), symbolAt("[", node.place));
    tokens.push_back(symbolAt("]", node.place));
    pairBrackets(tokens);
  }
  context_.here = node.place;
  if (hasSymbol(tokens, ","))
    context_.fail("A comma in this text is ambiguous. Write a decimal point, or brackets for a list.");
  return evaluate(parseExpression(context_, tokens));
}

Value Evaluator::chain(const Node& node) {
  Value value = evaluate(node.children[0]);
  for (size_t k = 1; k < node.children.size(); ++k) {
    const Node& operand = node.children[k];
    const Value right = evaluate(operand);
    context_.here = {node.place.offset,
                     std::max(1, operand.place.offset + operand.place.length - node.place.offset)};
    Value result = operate(context_, operand.operation, value, right);
    const bool multiplies =
        operand.operation == Operation::Multiply || operand.operation == Operation::EntryProduct;
    const bool scales = multiplies || elementwise(operand.operation) == Operation::EntryQuotient;
    if (multiplies && value.isSingle() && !right.isSingle()) keepSpellings(result, right);
    if (scales && right.isSingle() && !value.isSingle()) keepSpellings(result, value);
    value = std::move(result);
  }
  return value;
}

Value Evaluator::list(const Node& node, int width) {
  std::vector<std::vector<Value>> cells;
  cells.reserve(node.children.size());
  for (const Node& row : node.children) {
    std::vector<Value>& values = cells.emplace_back();
    if (row.children.size() > static_cast<size_t>(kMaxStages) * kMaxStages)
      blank(context_, 1, static_cast<int>(row.children.size()));
    values.reserve(row.children.size());
    for (const Node& cell : row.children) values.push_back(evaluate(cell));
  }
  return assembleList(context_, node, std::move(cells), width);
}

/// [x for name in values]
Value Evaluator::comprehension(const Node& node) {
  const Value values = evaluate(node.children[1]);
  if (!values.isVector() || values.rank == 0 || (values.rank == 2 && !context_.has(Trait::ColumnLists)))
    failAt(node.children[1].place, "Loops are evaluated only over a range or a list of numbers.");
  if (values.size() == 0) failAt(node.children[1].place, "This range has no entries.");
  Scope scope;
  scope.kind = Scope::Kind::Block;
  scope.outer = &scopes_.current();
  const Scopes::Entered entered(scopes_, scope);
  Node list = makeNode(Node::Kind::List, "[", node.place);
  list.marked = true;
  Node& row = list.children.emplace_back(makeNode(Node::Kind::Row, "", node.place));
  std::vector<std::vector<Value>> cells(1);
  for (const Scalar& x : values.entries) {
    scopes_.declare(node.text).value = single(x);
    cells[0].push_back(evaluate(node.children[0]));
    row.children.push_back(makeNode(Node::Kind::Name, "", node.place));
  }
  return assembleList(context_, list, std::move(cells));
}

Value Evaluator::range(const Node& node) {
  std::vector<Scalar> ends;
  for (const Node& end : node.children) {
    if (end.kind == Node::Kind::Blank || !context_.has(Trait::ColonRanges))
      failAt(node.place, "Unexpected \":\".");
    ends.push_back(scalarOf(context_, evaluate(end), "The end of a range"));
    ends.back().integer = ends.back().integer && context_.has(Trait::ColumnLists);
  }
  context_.here = node.place;
  const Scalar step = ends.size() == 3 ? ends[1] : integerScalar(1);
  const Number steps =
      constant(context_, divide(context_, add(context_, ends.back(), negate(ends[0])), step), "a range")
          .value;
  const int count = steps.sign() < 0 ? 0
                                     : 1 + wholeNumber(context_, exactly(floorOf(approximate(steps, 64))),
                                                       "The length of a range");
  Value value = blank(context_, 1, count);
  for (int k = 0; k < count; ++k)
    value.entries[k] = add(context_, ends[0], multiply(context_, integerScalar(k), step));
  return context_.has(Trait::ColumnLists) ? transposed(context_, value) : value;
}

/// Julia code takes the type of its numbers as a parameter, such as T, T2 or RealType.
bool Evaluator::isType(const Node& node) {
  const Binding* binding = scopes_.find(node.text);
  const std::string_view stem = node.text.substr(0, node.text.find_last_not_of("0123456789") + 1);
  return context_.has(Trait::TypeParameters) && (binding == nullptr || !binding->value) &&
         ((stem.size() <= 2 && stem.ends_with('T')) || lowerCase(stem).ends_with("type"));
}

Arguments Evaluator::arguments(const Node& node) {
  Arguments arguments;
  const bool takesText =
      isAmong(lowerCase(lastPart(node.text)),
              "matrix fraction rational sympify s sym str2sym vpa mpf mpq decimal float big bigfloat parse");
  for (const Node& child : node.children) {
    const bool named = child.kind == Node::Kind::Keyword;
    const Node& argument = named ? child.children[0] : child;
    const std::string key = named ? lowerCase(child.text) : "";
    const bool isDefined = scopes_.find(argument.text) != nullptr;
    const bool typeName =
        (argument.kind == Node::Kind::Name || (argument.kind == Node::Kind::Call && named)) &&
        (isType(argument) || (!isDefined && (isOptionWord(argument.text) || key.ends_with("type") ||
                                             argument.text.ends_with("_order"))));
    const bool kind = key == "kind" ||
                      (node.text.size() == 4 && lowerCase(node.text) == "real" && !arguments.values.empty());
    if (key == "shape" && context_.has(Trait::AngleBrackets) && !isDefined &&
        isAmong(argument.text, "diagonal symmetric triangular")) {
      std::string shape(argument.text);
      for (const Node& detail : argument.children) shape.append(" ").append(detail.text);
      arguments.words.emplace(key, std::move(shape));
    } else if (typeName || kind ||
               (argument.kind == Node::Kind::Text && !(takesText && arguments.values.empty()))) {
      arguments.words.emplace(key, lowerCase(lastPart(argument.text)));
    } else if (named) {
      arguments.named[key] = evaluate(argument);
    } else {
      arguments.values.push_back(evaluate(argument));
    }
  }
  context_.here = node.place;
  return arguments;
}

Value Evaluator::callOrIndex(const Node& node) {
  const bool function = isFunction(node.text);
  // Fortran asks for the shape of an array in its own initialiser.
  const Binding* declared = function && node.children.size() == 1 && lowerCase(node.text) == "shape"
                                ? scopes_.find(node.children[0].text)
                                : nullptr;
  if (declared != nullptr && !declared->isDefined() && declared->extents.size() == 2)
    return call(context_, node.text, {{blank(context_, declared->extents[0], declared->extents[1])}, {}, {}});
  Binding* binding = function ? scopes_.find(node.text) : find(node.text);
  Routine* routine =
      node.marked || (binding != nullptr && binding->isDefined()) ? nullptr : scopes_.findRoutine(node.text);
  if (routine != nullptr) {
    if (end_) failAt(node.place, "A call inside an index is not evaluated. Give it a line of its own.");
    return callOwn(*routine, node);
  }
  if (binding != nullptr && !isType(node)) {
    const Value& value = read(node, *binding);
    if (value.rank == 0 && !context_.has(Trait::OnlyMatrices)) {
      failAt(node.place,
             inQuotes(node.text) + " is a number, not a matrix or a function. Write * for a product.");
    }
    return indexed(node, value, node.children, binding->bases);
  }
  if (const std::optional<Value> size = sizeField(node.text))
    return node.children.empty() ? *size : indexed(node, *size, node.children, {});
  if (function && node.marked && !context_.has(Trait::SquareCalls) && !context_.has(Trait::Informal))
    failAt(node.place,
           "Square brackets after " + inQuotes(node.text) + " are not evaluated. Give the value.");
  // One-letter conversions: SymPy's S, Mathematica's N, and the type parameter of Julia code.
  const std::string_view last = lastPart(node.text);
  const bool mapsType = last == "map" && !node.children.empty() &&
                        (isType(node.children[0]) || isAmong(node.children[0].text, "Float64 BigFloat"));
  const bool converts =
      isType(node) || mapsType || (last == "S" && context_.has(Trait::ListsAndArrays)) ||
      (last == "N" && (context_.has(Trait::SquareCalls) || (node.marked && context_.has(Trait::Informal))));
  return function || converts ? call(context_, node.text, arguments(node)) : guessedCall(node);
}

}  // namespace peerstab::reader
