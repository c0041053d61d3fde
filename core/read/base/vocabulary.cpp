#include "vocabulary.hpp"

#include <limits>
#include <unordered_map>

#include "source.hpp"

namespace peerstab::reader {
namespace {

struct Spellings {
  Function function;
  std::string_view names;
};

constexpr Spellings kSpellings[] = {
    {Function::SquareRoot, "sqrt dsqrt qsqrt sqrtl sqrtf sqrtq sunrsqrt petscsqrtreal"},
    {Function::CubeRoot, "cbrt cbrtl cuberoot"},
    {Function::Cosine, "cos dcos cosl"},
    {Function::Sine, "sin dsin sinl"},
    {Function::Tangent, "tan dtan tanl"},
    {Function::ArcCosine, "acos dacos arccos"},
    {Function::ArcSine, "asin dasin arcsin"},
    {Function::ArcTangent, "atan datan arctan"},
    {Function::Exponential, "exp dexp"},
    {Function::Logarithm, "log ln dlog"},
    {Function::Absolute, "abs dabs fabs"},
    {Function::Factorial, "factorial"},
    {Function::Root, "nthroot surd root real_root"},
    {Function::Power, "pow powl power sunrpowerr"},
    {Function::Remainder, "mod rem modulo"},
    {Function::Binomial, "nchoosek binomial comb"},
    {Function::Convert,
     "double float real dble dfloat float64 longdouble big bigfloat bigint squeeze mpf decimal sym sympify "
     "vpa evalf "
     "simplify fullsimplify expand rconst sun_rconst petscrealconstant copy deepcopy integer matrixform "
     "collect convert parse str2sym evalm setprecision"},
    {Function::Quotient, "rational fraction mpq"},
    {Function::Array, "array asarray tensor list tolist tuple astype"},
    {Function::Matrix, "matrix immutablematrix vector rowvector"},
    {Function::Filled,
     "zeros ones zero one  zeros_like ones_like zeromatrix zerovector full fill constantarray"},
    {Function::Identity, "eye identity identitymatrix"},
    {Function::Diagonal, "diag diagm diagonal diagonalmatrix diagflat"},
    {Function::Transpose, "transpose permutedims adjoint"},
    {Function::Inverse, "inv inverse matrixinverse"},
    {Function::Product, "dot matmul outer solve linearsolve"},
    {Function::Reshape, "reshape arrayreshape flatten ravel vec"},
    {Function::Triangle, "tril triu lowertriangular uppertriangular"},
    {Function::Size, "length len numel size shape"},
    {Function::Sum, "sum total"},
    {Function::Spaced, "linspace"},
    {Function::Steps, "arange range"},
    {Function::FromEntries, "{entries}"},
    {Function::Vandermonde, "vander"},
    {Function::Flip, "fliplr flipud"},
    {Function::Stack, "vstack row_stack column_stack"},
    {Function::Repeat, "repmat tile"},
    {Function::Concatenate, "hcat horzcat vcat vertcat svector"},
};

}  // namespace

std::optional<Function> functionNamed(std::string_view name) {
  static const auto functions = [] {
    std::unordered_map<std::string_view, Function> byName;
    for (auto [function, names] : kSpellings) {
      for (size_t end = 0; end != std::string_view::npos; names.remove_prefix(end + 1)) {
        end = names.find(' ');
        byName.emplace(names.substr(0, end), function);
      }
    }
    return byName;
  }();
  const auto found = functions.find(name);
  return found == functions.end() ? std::nullopt : std::optional(found->second);
}

size_t mostArguments(Function function) {
  using enum Function;
  if (function == Matrix || function == Diagonal || function == Concatenate)
    return std::numeric_limits<size_t>::max();
  if (function == Filled || function == Reshape || function == Spaced || function == Steps ||
      function == Repeat)
    return 3;
  return function == Array || function == Vandermonde || function == Flip || function == Stack ? 1 : 2;
}

bool isElementary(std::string_view name) {
  const std::optional<Function> function = functionNamed(name);
  return function && *function < Function::Convert;
}

std::string_view lastPart(std::string_view name) { return name.substr(name.rfind('.') + 1); }

bool isLibrary(std::string_view name) {
  return isAmong(name.substr(0, name.find('.')),
                 "np numpy jnp torch sp sympy sym smp scipy math mp mpmath fractions la linalg copy std "
                 "Eigen MatrixXd LinearAlgebra Base");
}

bool isFunction(std::string_view name) {
  const std::string_view last = lastPart(name);
  if (last.size() < 2 || last.size() > 20 ||
      (last.size() < name.size() && !isLibrary(name) && last != "array"))
    return false;
  // np.add.outer is not np.outer.
  const std::string_view path = name.substr(0, name.size() - last.size());
  if (last == "outer" && path.find('.') + 1 < path.size()) return false;
  return functionNamed(lowerCase(last)).has_value();
}

bool isMethod(std::string_view name) {
  return isAmong(
      name, "transpose inv inverse dot reshape flatten ravel copy astype tolist evalf expand simplify sum");
}

bool isView(std::string_view name) {
  return isAmong(lowerCase(lastPart(name)),
                 "asarray transpose adjoint reshape ravel vec diagonal lowertriangular uppertriangular list");
}

}  // namespace peerstab::reader
