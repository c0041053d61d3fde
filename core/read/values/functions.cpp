// Which function a call means, and the options and types that all of them share.
#include "functions.hpp"

#include <algorithm>

#include "call.hpp"

namespace peerstab::reader {

Value Call::convert() {
  if (count() > 1 && !isAmong(name_, "real vpa n evalf setprecision rationalize")) fail("takes one argument");
  if (count() > 1 && name_ == "evalf" && whole(1) < kRoundedFrom) fail("is not evaluated with so few digits");
  Value x = take(0);
  if (name_ == "squeeze" && x.rank == 2 && x.isVector()) fail("is evaluated only where it changes nothing");
  for (Scalar& entry : x.entries)
    entry.integer = entry.integer && isAmong(name_, "copy deepcopy integer squeeze");
  return x;
}

const Value& Call::only() {
  if (count() != 1) fail("takes one argument");
  return value(0);
}

int Call::wholeOf(const Value& x) {
  return wholeNumber(context_, scalarOf(context_, x, "This argument"), "This argument");
}

void Call::fail(const std::string& problem) const {
  context_.fail(std::string(lastPart(fullName_)) + " " + problem + ".");
}

void Call::checkOptions() const {
  for (const auto& [key, value] : arguments_.named) {
    const bool mapleShape = key == "shape" && name_ != "reshape" && value.size() > 0;
    if ((!isAmong(key, allowed_) && key != "kind") || mapleShape)
      fail("is not evaluated with the option " + key);
  }
  for (const auto& [key, word] : arguments_.words) {
    const bool harmless =
        key.empty() ? !isAmong(word, "symmetric true false") &&
                          (!isAmong(word, "f c") || allowed_.find("order") != std::string_view::npos)
                    : isAmong(key, allowed_) || key == "kind";
    if (!harmless || (key == "shape" && word != "rectangular"))
      fail("is not evaluated with the option " + (key.empty() ? word : key));
  }
}

std::vector<int> Call::sizesOf(const Value& x) const {
  return x.rank == 1 && !context_.has(Trait::KeepsAxes) ? std::vector{x.columns}
                                                        : std::vector{x.rows, x.columns};
}

std::vector<int> Call::sizeList(size_t from) {
  std::vector<int> sizes;
  for (size_t k = from; k < count(); ++k) {
    if (value(k).size() == 0) sizes.push_back(-1);
    for (const Scalar& entry : value(k).entries) sizes.push_back(wholeNumber(context_, entry, "A size"));
  }
  return sizes;
}

Value::Kind Call::arrayKind() const {
  if (!context_.has(Trait::ListsAndArrays)) return Value::Kind::Matrix;
  const std::string_view library = fullName_.substr(0, fullName_.find('.'));
  if (isAmong(library, "np numpy jnp torch")) return Value::Kind::Array;
  if (isAmong(library, "sp sympy sym smp mp mpmath")) return Value::Kind::Matrix;
  if (context_.usesNumpy == context_.usesSympy) return Value::Kind::Unsure;
  return context_.usesNumpy ? Value::Kind::Array : Value::Kind::Matrix;
}

Value::Kind Call::kindLike(const Value& model) const {
  return model.rank == 2 && model.kind == Value::Kind::Matrix ? model.kind : arrayKind();
}

Value Call::typed(Value x) {
  bool integers =
      std::all_of(x.entries.begin(), x.entries.end(), [](const Scalar& entry) { return entry.integer; });
  for (const auto& [key, word] : arguments_.words) {
    if (!key.empty() && key != "dtype") continue;
    integers = isAmong(word, "int int64 int_");
    const bool real = word.starts_with("float") ||
                      isAmong(word, "double longdouble object fraction rational bigfloat f8 d");
    if (!integers && !real && context_.has(Trait::ListsAndArrays))
      fail("is not evaluated with the type " + word);
  }
  for (Scalar& entry : x.entries) {
    if (integers) checkFitsInteger(context_, entry, "An entry of an array of integers");
    entry.integer = integers;
  }
  x.tiesEntries = x.tiesEntries && x.kind == Value::Kind::List;
  return x;
}

Value Call::evaluate(Function function) {
  switch (function) {
    case Function::Convert:
      return convert();
    case Function::Quotient:
      return quotient();
    case Function::Array:
      return array();
    case Function::Matrix:
      return matrix();
    case Function::Filled:
      return filled();
    case Function::Identity:
      return identityMatrix();
    case Function::Diagonal:
      return diagonal();
    case Function::Transpose:
      return transpose();
    case Function::Inverse:
      return inverse();
    case Function::Product:
      return product();
    case Function::Reshape:
      return reshape();
    case Function::Triangle:
      return triangle();
    case Function::Size:
      return size();
    case Function::Sum:
      return sum();
    case Function::Spaced:
      return spaced();
    case Function::Steps:
      return steps();
    case Function::FromEntries:
      return fromEntries();
    case Function::Vandermonde:
      return vandermonde();
    case Function::Flip:
      return flip();
    case Function::Stack:
      return stack();
    case Function::Repeat:
      return repeat();
    case Function::Concatenate:
      return concatenate();
    default:
      return callElementary(context_, function, name_, arguments_);
  }
}

Value Call::run() {
  const Function function = functionNamed(name_).value_or(Function::Convert);
  if (count() > mostArguments(function)) fail("is not evaluated with so many arguments");
  Value result = evaluate(function);
  checkOptions();
  return result;
}

const Value& argumentAt(Context& context, const Arguments& arguments, size_t k) {
  if (k >= arguments.values.size()) context.fail("An argument is missing here.");
  return arguments.values[k];
}

Value call(Context& context, std::string_view name, Arguments arguments) {
  context.spend(3000);
  return Call(context, name, std::move(arguments)).run();
}

}  // namespace peerstab::reader
