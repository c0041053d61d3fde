#include <array>

#include "elementary.hpp"
#include "functions.hpp"

namespace peerstab::reader {
namespace {

Scalar tangent(Context& context, const Scalar& x) {
  return divide(context, sine(context, x), cosine(context, x));
}
Scalar cubeRoot(Context& context, const Scalar& x) { return realRoot(context, x, 3); }
Scalar absolute(Context& /*context*/, const Scalar& x) { return x.value.sign() < 0 ? negate(x) : x; }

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

struct Elementary {
  std::string_view names;
  Scalar (*evaluate)(Context&, const Scalar&);
};

constexpr std::array<Elementary, 12> kElementary{{
    {"sqrt dsqrt qsqrt sqrtl sqrtf sqrtq sunrsqrt petscsqrtreal", squareRoot},
    {"cbrt cbrtl cuberoot", cubeRoot},
    {"cos dcos cosl", cosine},
    {"sin dsin sinl", sine},
    {"tan dtan tanl", tangent},
    {"acos dacos arccos", arcCosine},
    {"asin dasin arcsin", arcSine},
    {"atan datan arctan", arcTangent},
    {"exp dexp", exponentialOf},
    {"log ln dlog", logarithm},
    {"abs dabs fabs", absolute},
    {"factorial", factorial},
}};

constexpr std::string_view kRoots = "nthroot surd root real_root";
constexpr std::string_view kPowers = "pow powl power sunrpowerr";

Value real(Value x) {
  for (Scalar& entry : x.entries) entry.integer = false;
  if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
  return x;
}

}  // namespace

bool isElementary(std::string_view name) {
  return isAmong(name, kRoots) || isAmong(name, kPowers) ||
         std::any_of(kElementary.begin(), kElementary.end(),
                     [&](const Elementary& f) { return isAmong(name, f.names); });
}

std::optional<Value> callElementary(Context& context, const std::string& name, const Arguments& arguments) {
  if (!isElementary(name)) return std::nullopt;
  const size_t count = isAmong(name, kRoots) || isAmong(name, kPowers) ? 2 : 1;
  if (arguments.values.size() != count || !arguments.words.empty() || !arguments.named.empty()) {
    context.fail(name + (count == 1 ? " takes one argument." : " takes two arguments."));
  }
  Value result = real(copyOf(context, arguments.values[0]));
  if (isAmong(name, kPowers)) return operate(context, 'p', result, arguments.values[1]);
  if (!result.isVector() && !context.in({Notation::Matlab, Notation::Mathematica, Notation::Fortran}) &&
      result.kind != Value::Kind::Array) {
    context.fail("It is ambiguous whether " + name +
                 " acts on the entries or on the matrix. Give the entries themselves.");
  }
  for (Scalar& entry : result.entries) {
    if (count == 2) {
      entry =
          realRoot(context, entry,
                   wholeNumber(context, scalarOf(context, arguments.values[1], "The degree"), "The degree"));
    }
    for (const Elementary& function : kElementary) {
      if (isAmong(name, function.names)) entry = function.evaluate(context, entry);
    }
  }
  return result;
}

}  // namespace peerstab::reader
