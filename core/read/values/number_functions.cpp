

#include "elementary.hpp"
#include "functions.hpp"

namespace peerstab::reader {
namespace {

Scalar tangent(Context& context, const Scalar& x) {
  return divide(context, sine(context, x), cosine(context, x));
}
Scalar cubeRoot(Context& context, const Scalar& x) { return realRoot(context, x, 3); }

Scalar arcSine(Context& context, const Scalar& x) {
  return add(context, divide(context, pi(), exactly(2)), negate(arcCosine(context, x)));
}

Scalar factorial(Context& context, const Scalar& x) {
  const int n = wholeNumber(context, x, "The argument of a factorial");
  if (n < 0) context.fail("A negative number has no factorial.");
  Scalar product = integerScalar(1);
  for (int k = 2; k <= n; ++k) product = multiply(context, product, integerScalar(k));
  return product;
}

Scalar applied(Context& context, Function function, const Scalar& x) {
  switch (function) {
    case Function::SquareRoot:
      return squareRoot(context, x);
    case Function::CubeRoot:
      return cubeRoot(context, x);
    case Function::Cosine:
      return cosine(context, x);
    case Function::Sine:
      return sine(context, x);
    case Function::Tangent:
      return tangent(context, x);
    case Function::ArcCosine:
      return arcCosine(context, x);
    case Function::ArcSine:
      return arcSine(context, x);
    case Function::ArcTangent:
      return arcTangent(context, x);
    case Function::Exponential:
      return exponentialOf(context, x);
    case Function::Logarithm:
      return logarithm(context, x);
    case Function::Factorial:
      return factorial(context, x);
    default:
      return x.value.sign() < 0 ? negate(x) : x;
  }
}

Scalar binomial(Context& context, const Scalar& n, const Scalar& k) {
  const Scalar rest = add(context, n, negate(k));
  if (constant(context, rest, "a binomial coefficient").value.sign() < 0) return integerScalar(0);
  Scalar quotient = divide(context, factorial(context, n),
                           multiply(context, factorial(context, k), factorial(context, rest)));
  quotient.inexact = false;
  return quotient;
}

Value real(Value x, bool keepsType) {
  for (Scalar& entry : x.entries) entry.integer = entry.integer && keepsType;
  if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
  return x;
}

}  // namespace

Value callElementary(Context& context, Function function, const std::string& name,
                     const Arguments& arguments) {
  const size_t count = function >= Function::Root ? 2 : 1;
  if (arguments.values.size() != count || !arguments.words.empty() || !arguments.named.empty()) {
    context.fail(name + (count == 1 ? " takes one argument." : " takes two arguments."));
  }
  const bool keepsType = function == Function::Absolute
                             ? name == "abs"
                             : function == Function::Remainder ||
                                   (function == Function::Power && context.has(Trait::ListsAndArrays));
  Value result = real(copyOf(context, arguments.values[0]), keepsType);
  if (function == Function::Remainder)
    return operate(context, Operation::Remainder, result, arguments.values[1]);
  if (function == Function::Binomial)
    return single(
        binomial(context, scalarOf(context, result, name), scalarOf(context, arguments.values[1], name)));
  if (name == "root" && !holdsParameter(result) && result.size() > 0 && result.entries[0].value.sign() < 0)
    context.fail("This root of a negative number is not real.");
  if (name == "abs" && context.has(Trait::Pointers) && !holdsIntegers(result) &&
      context.source.text().find("std::") == std::string_view::npos)
    context.fail("In C, abs cuts its argument to an integer. Write fabs.");
  if (function == Function::Power)
    return operate(context, Operation::EntryPower, result, arguments.values[1]);
  if (!result.isVector() && !context.has(Trait::EntrywiseFunctions) && result.kind != Value::Kind::Array) {
    context.fail("It is ambiguous whether " + name +
                 " acts on the entries or on the matrix. Give the entries themselves.");
  }
  for (Scalar& entry : result.entries) {
    constant(context, entry, name);
    entry = function == Function::Root
                ? realRoot(context, entry,
                           wholeNumber(context, scalarOf(context, arguments.values[1], "The degree"),
                                       "The degree"))
                : applied(context, function, entry);
    entry.inexact = entry.inexact || function != Function::Absolute;
  }
  return result;
}

}  // namespace peerstab::reader
