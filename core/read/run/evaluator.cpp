#include "evaluator.hpp"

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

[[noreturn]] void unknown(const Node& node, const std::string& what) {
  throw Fault{"The " + what + " " + inQuotes(node.text) + " is unknown." +
                  (what == "name" ? " Define it on an earlier line." : " Give the values themselves."),
              node.place, Fault::Kind::UnknownName};
}

}  // namespace

Value Evaluator::evaluate(const Node& node, int width) {
  context_.here = node.place;
  context_.spend(100);
  switch (node.kind) {
    case Node::Kind::Number:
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
      return indexed(evaluate(node.children[0]), std::span(node.children).subspan(1), {});
    case Node::Kind::Range:
      return range(node);
    case Node::Kind::List:
      return list(node, width);
    default:
      context_.fail("A value was expected here.");
  }
}

Binding* Evaluator::find(std::string_view name) {
  auto found = scope_.find(name);
  // Inside an index, a later statement could replace the very matrix that is being indexed.
  if (found == scope_.end() && !end_ && defineLater && defineLater(name)) found = scope_.find(name);
  return found == scope_.end() ? nullptr : &found->second;
}

const Value& Evaluator::read(const Node& node, Binding& binding) {
  if (binding.fault) throw Fault(*binding.fault);
  if (!binding.value) failAt(node.place, inQuotes(node.text) + " has no value yet.");
  binding.used = true;
  namesRead.push_back(node.text);
  return *binding.value;
}

Value Evaluator::name(const Node& node) {
  if (Binding* binding = find(node.text)) return copyOf(context_, read(node, *binding));
  const std::string_view last = isLibrary(node.text) ? node.text.substr(node.text.find('.') + 1) : node.text;
  if (isAmong(last, "pi Pi PI M_PI PETSC_PI numbers.pi")) return single(pi());
  if (isAmong(last, "M_SQRT2 M_SQRT1_2"))
    return single(squareRoot(context_, exactly(ratio(last == "M_SQRT2" ? 4 : 1, 2))));
  if (isAmong(last, "S.Half S.One S.Zero"))
    return single(exactly(ratio(last == "S.Zero" ? 0 : 1, last == "S.Half" ? 2 : 1)));
  if (last == "end" && end_) return single(integerScalar(*end_));
  if (last.starts_with('I') && context_.in({Notation::Plain, Notation::Latex, Notation::Julia})) {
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
      context_.hasEquations()) {
    if (Binding* nodes = find("c")) {
      const Value& c = read(makeNode(Node::Kind::Name, "c", node.place), *nodes);
      if (c.isVector() && last[2] - '0' <= c.size()) return single(c.entries[last[2] - '1']);
    }
  }
  unknown(node, "name");
}

/// JSON, spreadsheets and exact-arithmetic libraries put numbers in quotes.
Value Evaluator::text(const Node& node) {
  if (textDepth_ > 0) context_.fail("A number was expected here, not a text.");
  struct Restore {
    Evaluator& evaluator;
    Notation notation;
    ~Restore() {
      evaluator.context_.notation = notation;
      --evaluator.textDepth_;
    }
  } restore{*this, std::exchange(context_.notation, Notation::Plain)};
  ++textDepth_;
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
    value = operate(context_, operand.operation, value, right);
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

Value Evaluator::range(const Node& node) {
  std::vector<Scalar> ends;
  for (const Node& end : node.children) {
    if (end.kind == Node::Kind::Blank || context_.in({Notation::Python, Notation::C, Notation::Latex}))
      failAt(node.place, "Unexpected \":\".");
    ends.push_back(scalarOf(context_, evaluate(end), "The end of a range"));
    ends.back().integer = false;
  }
  context_.here = node.place;
  const Scalar step = ends.size() == 3 ? ends[1] : exactly(1);
  const Number steps = divide(context_, add(context_, ends.back(), negate(ends[0])), step).value;
  const int count = steps.sign() < 0 ? 0
                                     : 1 + wholeNumber(context_, exactly(floorOf(approximate(steps, 64))),
                                                       "The length of a range");
  Value value = blank(context_, 1, count);
  for (int k = 0; k < count; ++k)
    value.entries[k] = add(context_, ends[0], multiply(context_, exactly(k), step));
  return context_.notation == Notation::Julia ? transposed(context_, value) : value;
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
    const bool typeName =
        (argument.kind == Node::Kind::Name || (argument.kind == Node::Kind::Call && named)) &&
        !scope_.contains(argument.text) &&
        (isOptionWord(argument.text) || key.ends_with("type") || argument.text.ends_with("_order") ||
         (isAmong(argument.text, "T T2") && context_.notation == Notation::Julia));
    const bool kind = key == "kind" ||
                      (node.text.size() == 4 && lowerCase(node.text) == "real" && !arguments.values.empty());
    if (key == "shape" && context_.notation == Notation::Maple && !scope_.contains(argument.text) &&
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
  const auto declared = function && node.children.size() == 1 && lowerCase(node.text) == "shape"
                            ? scope_.find(node.children[0].text)
                            : scope_.end();
  if (declared != scope_.end() && !declared->second.isDefined() && declared->second.extents.size() == 2) {
    return call(context_, node.text,
                {{blank(context_, declared->second.extents[0], declared->second.extents[1])}, {}, {}});
  }
  if (Binding* binding = function && !scope_.contains(node.text) ? nullptr : find(node.text)) {
    const Value& value = read(node, *binding);
    if (value.rank == 0 && context_.notation != Notation::Matlab) {
      failAt(node.place,
             inQuotes(node.text) + " is a number, not a matrix or a function. Write * for a product.");
    }
    return indexed(value, node.children, binding->bases);
  }
  // One-letter conversions: SymPy's S, Mathematica's N, and the type parameter of Julia code.
  const std::string_view last = lastPart(node.text);
  const bool mapsType =
      last == "map" && !node.children.empty() && isAmong(node.children[0].text, "T Float64 BigFloat");
  const bool converts = context_.notation == Notation::Python ? last == "S"
                        : context_.notation == Notation::Julia
                            ? isAmong(last, "T T2") || mapsType
                            : last == "N" && (node.marked || context_.notation == Notation::Mathematica);
  if (!function && !converts) unknown(node, node.marked ? "name" : "function or matrix");
  return call(context_, node.text, arguments(node));
}

}  // namespace peerstab::reader
