#include "functions.hpp"

#include <algorithm>

#include "literals.hpp"

namespace peerstab::reader {
namespace {

class Call {
 public:
  Call(Context& context, std::string_view name, Arguments arguments)
      : context_(context),
        fullName_(name),
        name_(lowerCase(lastPart(name))),
        arguments_(std::move(arguments)) {}

  Value run();

  /// Conversions between types of numbers leave the exact value alone.
  Value convert() {
    if (count() > 1 && !isAmong(name_, "real vpa n evalf setprecision rationalize"))
      fail("takes one argument");
    if (count() > 1 && name_ == "evalf" && whole(1) < kRoundedFrom)
      fail("is not evaluated with so few digits");
    Value x = take(0);
    if (name_ == "squeeze" && x.rank == 2 && x.isVector()) fail("is evaluated only where it changes nothing");
    for (Scalar& entry : x.entries)
      entry.integer = entry.integer && isAmong(name_, "copy deepcopy integer squeeze");
    return x;
  }

  Value quotient() { return count() == 1 ? convert() : operate(context_, 'd', convertAt(0), value(1)); }

  Value array() {
    allow("dtype copy order");
    if (count() != 1) fail("takes one argument");
    Value x = take(0);
    if (x.rank > 0 && context_.has(Trait::ListsAndArrays))
      x.kind = isAmong(name_, "list tolist tuple") ? Value::Kind::List : Value::Kind::Array;
    return typed(std::move(x));
  }

  /// The constructors of SymPy, Maple and Julia, with or without sizes in front.
  Value matrix() {
    allow("datatype dtype shape storage order");
    const bool isVector = name_.ends_with("vector");
    if (const auto shape = arguments_.words.find("shape");
        shape != arguments_.words.end() && shape->second != "rectangular" && !isVector) {
      const std::string word = shape->second;
      arguments_.words.erase(shape);
      return shaped(word);
    }
    const bool sized = value(0).rank == 0 && (count() > 1 || context_.has(Trait::AngleBrackets));
    Value x = sized ? sizedMatrix(isVector) : take(0);
    if (!sized && count() > 1) fail("takes one list");
    if (x.rank == 1 && (context_.has(Trait::ListsAndArrays) && lastPart(fullName_) != "matrix"))
      x = reshaped(context_, x, x.size(), 1, false);
    // Maple joins the vectors in Matrix([u, v]) as columns.
    if (isVector && context_.has(Trait::AngleBrackets) && lastPart(fullName_) != "vector") {
      x = name_ == "rowvector" ? reshaped(context_, x, 1, x.size(), false)
                               : reshaped(context_, x, x.size(), 1, false);
    }
    x.kind = Value::Kind::Matrix;
    x.tiesEntries = false;
    if (context_.has(Trait::ListsAndArrays) && lastPart(fullName_) == "matrix" &&
        arrayKind() != Value::Kind::Matrix)
      return typed(x.rank == 1 ? reshaped(context_, x, 1, x.size(), false) : x);
    for (Scalar& entry : x.entries) entry.integer = false;
    return x;
  }

  Value filled() {
    allow("dtype datatype");
    Scalar fill = exactly(name_.starts_with("one") ? 1 : 0);
    // Julia's one(T) and zero(T).
    if (count() == 0 && arguments_.words.size() == 1 && isAmong(name_, "one zero")) return single(fill);
    if (name_ == "one" || (name_ == "zero" && context_.has(Trait::TypeParameters))) {
      if (value(0).rank > 0) fail("is evaluated only for a type or a number");
      return single(fill);
    }
    fill.integer = name_.ends_with("_like") && holdsIntegers(value(0));
    if (isAmong(name_, "full fill constantarray")) {
      const size_t k = name_ == "full" ? 1 : 0;
      fill = scalarOf(context_, value(k), "The value to fill with");
      arguments_.values.erase(arguments_.values.begin() + static_cast<long>(k));
    }
    std::vector<int> sizes = name_.ends_with("_like") ? sizesOf(value(0)) : sizeList(0);
    const bool line =
        sizes.size() == 1 &&
        (name_.ends_with("_like") || name_ == "zerovector" || arrayKind() == Value::Kind::Array ||
         (context_.has(Trait::ColumnLists) || context_.has(Trait::SquareCalls)));
    if (sizes.empty() || sizes.size() > 2) fail("needs one or two sizes");
    Value x = line ? blank(context_, 1, sizes[0], 1) : blank(context_, sizes.front(), sizes.back());
    if (line && context_.has(Trait::ColumnLists)) x = transposed(context_, x);
    for (Scalar& entry : x.entries) entry = multiply(context_, fill, integerScalar(1));
    x.kind = name_.ends_with("_like") ? kindLike(value(0)) : arrayKind();
    return typed(std::move(x));
  }

  Value identityMatrix() {
    allow("dtype datatype k");
    const std::vector<int> sizes = sizeList(0);
    if (sizes.empty() || sizes.size() > 2 || sizes.front() != sizes.back()) fail("needs one size");
    Value x = blank(context_, sizes[0], sizes[0]);
    const int shift = arguments_.named.contains("k") ? wholeOf(arguments_.named["k"]) : 0;
    for (int k = 0; k < x.size(); ++k) x.entries[k] = exactly(k % x.columns - k / x.columns == shift ? 1 : 0);
    x.kind = arrayKind();
    return typed(std::move(x));
  }

  Value diagonal() {
    allow("k");
    // diag(v, k) shifts the diagonal in MATLAB and NumPy; diag(a, b) lists it.
    const bool shifted = count() == 2 && (value(0).rank > 0 || context_.has(Trait::OnlyMatrices)) &&
                         value(1).rank == 0 &&
                         !(context_.has(Trait::ListsAndArrays) && arrayKind() == Value::Kind::Matrix);
    const int shift = shifted                          ? whole(1)
                      : arguments_.named.contains("k") ? wholeOf(arguments_.named["k"])
                                                       : 0;
    if (shifted) arguments_.values.pop_back();
    if (count() == 1 && !value(0).isVector()) return diagonalOf(value(0), shift);
    if (count() > 1 && std::any_of(arguments_.values.begin(), arguments_.values.end(),
                                   [](const Value& x) { return !x.isSingle(); })) {
      fail("takes numbers or one vector");
    }
    Value entries = count() == 1 ? take(0) : joinedBlocks(context_, std::move(arguments_.values), true);
    Value x = blank(context_, entries.size() + std::abs(shift), entries.size() + std::abs(shift));
    const bool integers = std::all_of(entries.entries.begin(), entries.entries.end(),
                                      [](const Scalar& e) { return e.integer; });
    for (Scalar& entry : x.entries) entry.integer = integers;
    for (int k = 0; k < entries.size(); ++k)
      x(k + std::max(-shift, 0), k + std::max(shift, 0)) = std::move(entries.entries[k]);
    x.kind = arrayKind();
    return x;
  }

  Value transpose() {
    if (name_ == "adjoint" && !context_.has(Trait::ColumnLists))
      fail("may mean the adjugate, and is not evaluated");
    return transposed(context_, only());
  }
  Value inverse() { return inverted(context_, only()); }

  Value product() {
    Value x = take(0);
    if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
    if (name_ == "outer") {
      Value outer = operate(context_, 'm', reshaped(context_, x, x.size(), 1, false),
                            flattened(context_, value(1), false));
      if (arrayKind() == Value::Kind::Array) outer.kind = Value::Kind::Array;
      return outer;
    }
    if (count() != 2) fail("takes two arguments");
    if (name_ == "dot" && !context_.has(Trait::ListsAndArrays) && x.isVector() && value(1).isVector()) {
      return operate(context_, '@', flattened(context_, x, false), flattened(context_, value(1), false));
    }
    if (!isAmong(name_, "solve linearsolve")) return operate(context_, '@', x, value(1));
    Value solution = operate(context_, '\\', x, value(1));
    // NumPy's solution has the type of the right-hand side.
    if (arrayKind() == Value::Kind::Array) solution.kind = kindLike(value(1));
    return solution;
  }

  Value reshape() {
    allow("order shape source");
    if (arguments_.named.contains("source"))
      arguments_.values.insert(arguments_.values.begin(), arguments_.named["source"]);
    bool byColumns = !context_.has(Trait::RowMajor);
    if (const auto order = arguments_.named.find("order"); order != arguments_.named.end()) {
      byColumns = order->second.size() == 0 || order->second.entries[0].value == 1;
    }
    for (const auto& [key, word] : arguments_.words) byColumns = word == "f" || (byColumns && word != "c");
    if (arguments_.named.contains("shape")) arguments_.values.push_back(arguments_.named["shape"]);
    std::vector<int> sizes = sizeList(1);
    if (sizes.size() == 1 || isAmong(name_, "flatten ravel vec"))
      return flattened(context_, value(0), byColumns);
    if (sizes.size() != 2) fail("needs two sizes");
    for (const int k : {0, 1}) {
      if (sizes[k] == -1 && sizes[1 - k] > 0) sizes[k] = value(0).size() / sizes[1 - k];
    }
    Value x = reshaped(context_, value(0), sizes[0], sizes[1], byColumns);
    if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
    return x;
  }

  Value triangle() {
    allow("k");
    Value x = take(0);
    const int shift = count() > 1                      ? whole(1)
                      : arguments_.named.contains("k") ? wholeOf(arguments_.named["k"])
                                                       : 0;
    if (x.rank < 2 && context_.has(Trait::ListsAndArrays)) fail("needs a matrix");
    if (x.kind == Value::Kind::List) x.kind = Value::Kind::Array;
    const bool lower = name_ == "tril" || name_.starts_with("lower");
    for (int k = 0; k < x.size(); ++k) {
      const int above = k % x.columns - k / x.columns;
      if (lower ? above > shift : above < shift) x.entries[k] = {Number(), kExact, x.entries[k].integer};
    }
    return x;
  }

  Value size() {
    const std::vector<int> sizes = sizesOf(value(0));
    if (name_ == "size" && count() == 2) {
      const int axis = whole(1) - context_.dialect->indexBase;
      if (axis < 0 || axis >= std::ssize(sizes)) fail("is evaluated only for the axes that the value has");
      return single(integerScalar(sizes[axis]));
    }
    if (count() != 1) fail("takes one argument");
    if (name_ == "shape" ||
        (name_ == "size" && !(context_.has(Trait::ImplicitTypes) || context_.has(Trait::ListsAndArrays)))) {
      Value x = blank(context_, 1, static_cast<int>(sizes.size()), 1);
      for (int k = 0; k < x.size(); ++k) x.entries[k] = integerScalar(sizes[k]);
      return x;
    }
    const bool all = isAmong(name_, "numel size") || context_.has(Trait::ColumnLists);
    return single(integerScalar(all                             ? value(0).size()
                                : context_.has(Trait::RowMajor) ? sizes[0]
                                                                : std::max(sizes.front(), sizes.back())));
  }

  Value sum() {
    const bool ofRows = count() == 2 && whole(1) == 2 && !context_.has(Trait::RowMajor);
    if (!ofRows && (count() != 1 || !value(0).isVector()))
      fail("is evaluated only for a vector, or as sum(X, 2)");
    const Value x = ofRows ? take(0) : flattened(context_, value(0), false);
    Value result = blank(context_, x.rows, 1, ofRows ? 2 : 0);
    for (Scalar& entry : result.entries) entry.integer = holdsIntegers(x);
    for (int k = 0; k < x.size(); ++k)
      result(k / x.columns, 0) = add(context_, result(k / x.columns, 0), x.entries[k]);
    return result;
  }

  Value spaced() {
    if (count() != 3 || whole(2) < 2) fail("takes two ends and at least two points");
    Value x = blank(context_, 1, whole(2), context_.has(Trait::OnlyMatrices) ? 2 : 1);
    const Value step = operate(context_, '/', operate(context_, '-', value(1), value(0)),
                               single(exactly(std::max(x.size() - 1, 1))));
    for (int k = 0; k < x.size(); ++k) {
      x.entries[k] = scalarOf(
          context_, operate(context_, '+', value(0), operate(context_, '*', single(exactly(k)), step)),
          "An end point");
    }
    x.kind = arrayKind();
    return x;
  }

  /// Python's ranges stop before their end; Mathematica's start from 1 and include it.
  Value steps() {
    allow("dtype");
    if (count() > 3) fail("takes at most three arguments");
    const bool inclusive = lastPart(fullName_) == "Range";
    if (!inclusive && context_.has(Trait::Concatenates)) fail("is not evaluated here");
    const auto number = [&](size_t k) { return scalarOf(context_, value(k), "An end of a range"); };
    const Scalar first = count() > 1 ? number(0) : integerScalar(inclusive ? 1 : 0);
    const Scalar step = count() == 3 ? number(2) : integerScalar(1);
    const Scalar span = add(context_, number(count() > 1 ? 1 : 0), negate(first));
    const Scalar extent = exactly(constant(context_, span, "a range").value);
    const Rational ratio =
        approximate(divide(context_, extent, constant(context_, step, "a range")).value, 64);
    const Integer length = inclusive ? floorOf(ratio) + 1 : -floorOf(-ratio);
    Value x = blank(context_, 1, wholeNumber(context_, exactly(length), "The length of a range"), 1);
    for (int k = 0; k < x.size(); ++k)
      x.entries[k] = add(context_, first, multiply(context_, integerScalar(k), step));
    x.kind = name_ == "range" && !inclusive ? Value::Kind::List : arrayKind();
    return typed(std::move(x));
  }

  /// Rows (i, j, entry), as the parser makes them of Maple's {(i, j) = entry}.
  Value fromEntries() {
    const Value& list = only();
    if (list.columns != 3) fail("needs one or two indices for each entry");
    Value x = blank(context_, 0, 0);
    for (int k = 0; k < list.rows; ++k) {
      const int i = wholeNumber(context_, list(k, 0), "An index");
      const int j = wholeNumber(context_, list(k, 1), "An index");
      if (i < 1 || j < 1) fail("counts from 1");
      if (i > x.rows || j > x.columns) x = resized(context_, x, std::max(i, x.rows), std::max(j, x.columns));
      x(i - 1, j - 1) = list(k, 2);
    }
    return x;
  }

  /// With falling powers, as MATLAB and NumPy have it.
  Value vandermonde() {
    allow("increasing");
    const Value& c = only();
    const auto increasing = arguments_.words.find("increasing");
    if (arguments_.named.contains("increasing")) fail("takes True or False for increasing");
    const bool rising = increasing != arguments_.words.end() && increasing->second == "true";
    Value x = blank(context_, c.size(), c.size());
    for (int k = 0; k < x.size(); ++k) {
      x.entries[k] =
          integerPower(context_, c.entries[k / x.rows], rising ? k % x.rows : x.rows - 1 - k % x.rows);
    }
    x.kind = arrayKind();
    return x;
  }

  Value flip() {
    Value x = copyOf(context_, only());
    if (name_ == "flipud") std::reverse(x.entries.begin(), x.entries.end());
    for (int i = 0; i < x.rows && x.rank == 2; ++i)
      std::reverse(x.entries.begin() + i * x.columns, x.entries.begin() + (i + 1) * x.columns);
    if (name_ == "fliplr" && x.rank == 1) std::reverse(x.entries.begin(), x.entries.end());
    if (name_ == "flipud" && x.rank == 1 && !context_.has(Trait::ListsAndArrays))
      fail("needs a column or a matrix");
    return x;
  }

  Value repeat() {
    const std::vector<int> counts = sizeList(1);
    if (counts.size() != 2 || std::min(counts[0], counts[1]) < 1 || std::max(counts[0], counts[1]) > kMaxSide)
      fail("needs two counts");
    Value x = blank(context_, value(0).rows * counts[0], value(0).columns * counts[1]);
    for (int k = 0; k < x.size(); ++k) {
      x.entries[k] =
          multiply(context_, value(0)(k / x.columns % value(0).rows, k % x.columns % value(0).columns),
                   integerScalar(1));
    }
    x.kind = kindLike(value(0));
    return x;
  }

  /// NumPy stacks a list of vectors, which is a matrix already.
  Value stack() {
    if (only().rank != 2 || value(0).kind != Value::Kind::List)
      fail("is evaluated only for a list of vectors");
    Value x = name_ == "column_stack" ? transposed(context_, value(0)) : take(0);
    x.kind = Value::Kind::Array;
    return typed(std::move(x));
  }

  Value concatenate() {
    return joinedBlocks(context_, std::move(arguments_.values), isAmong(name_, "hcat horzcat"));
  }

 private:
  Value evaluate(Function function);
  size_t count() const { return arguments_.values.size(); }
  const Value& value(size_t k) { return argumentAt(context_, arguments_, k); }
  const Value& only() {
    if (count() != 1) fail("takes one argument");
    return value(0);
  }
  Value take(size_t k) { return copyOf(context_, value(k)); }
  Value convertAt(size_t k) { return operate(context_, 'm', value(k), single(exactly(1))); }
  int wholeOf(const Value& x) {
    return wholeNumber(context_, scalarOf(context_, x, "This argument"), "This argument");
  }
  int whole(size_t k) { return wholeOf(value(k)); }
  [[noreturn]] void fail(const std::string& problem) const {
    context_.fail(std::string(lastPart(fullName_)) + " " + problem + ".");
  }
  void allow(std::string_view options) { allowed_ = options; }

  /// An option that is not understood might change the result.
  void checkOptions() const {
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

  std::vector<int> sizesOf(const Value& x) const {
    return x.rank == 1 && !context_.has(Trait::KeepsAxes) ? std::vector{x.columns}
                                                          : std::vector{x.rows, x.columns};
  }

  std::vector<int> sizeList(size_t from) {
    std::vector<int> sizes;
    for (size_t k = from; k < count(); ++k) {
      if (value(k).size() == 0) sizes.push_back(-1);
      for (const Scalar& entry : value(k).entries) sizes.push_back(wholeNumber(context_, entry, "A size"));
    }
    return sizes;
  }

  Value::Kind arrayKind() const {
    if (!context_.has(Trait::ListsAndArrays)) return Value::Kind::Matrix;
    const std::string_view library = fullName_.substr(0, fullName_.find('.'));
    if (isAmong(library, "np numpy jnp torch")) return Value::Kind::Array;
    if (isAmong(library, "sp sympy sym smp mp mpmath")) return Value::Kind::Matrix;
    if (context_.usesNumpy == context_.usesSympy) return Value::Kind::Unsure;
    return context_.usesNumpy ? Value::Kind::Array : Value::Kind::Matrix;
  }

  /// What is made from an np.matrix is one too.
  Value::Kind kindLike(const Value& model) const {
    return model.rank == 2 && model.kind == Value::Kind::Matrix ? model.kind : arrayKind();
  }

  /// A NumPy array holds integers if all its entries are, or if its dtype says so.
  Value typed(Value x) {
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

  /// Maple's shapes change a matrix that does not fit them, so only one that fits is read.
  Value shaped(const std::string& shape) {
    const std::string problem =
        "is evaluated with the option shape only if its entries have that shape already";
    if (arguments_.words.contains("shape") || count() == 0 || arguments_.values.back().rank == 0 ||
        (shape != "diagonal" && shape != "symmetric" && shape != "triangular lower")) {
      fail("is not evaluated with the option shape here");
    }
    Value& content = arguments_.values.back();
    if (shape == "diagonal" && content.rank == 2 && content.columns == 1) {
      Value square = blank(context_, content.rows, content.rows);
      for (int k = 0; k < content.rows; ++k) square(k, k) = content.entries[k];
      content = std::move(square);
    }
    Value x = matrix();
    if (!x.isSquare()) fail(problem);
    for (int i = 0; i < x.rows; ++i) {
      for (int j = 0; j < i; ++j) {
        const bool fits = shape == "symmetric"
                              ? agree(x(i, j), x(j, i))
                              : x(j, i).value == 0 && (shape != "diagonal" || x(i, j).value == 0);
        if (!fits) fail(problem);
      }
    }
    x.tiesEntries = true;
    return x;
  }

  Value sizedMatrix(bool isVector) {
    const size_t sizes = !isVector && count() > 1 && value(1).rank == 0 ? 2 : 1;
    Value x = blank(context_, whole(0), isVector ? 1 : whole(sizes - 1));
    if (count() == sizes) return x;
    const Value& content = value(sizes);
    if (content.rank == 1 && content.size() == x.size())
      return reshaped(context_, content, x.rows, x.columns, false);
    if (content.rank == 0 && content.isZero()) return x;
    if (context_.has(Trait::AngleBrackets) && content.rank == 2 && content.rows <= x.rows &&
        content.columns <= x.columns) {
      return resized(context_, content, x.rows, x.columns);
    }
    if (content.rows != x.rows || content.columns != x.columns) {
      fail("is given the size " + shapeName(x) + ", but its rows make " + shapeName(content));
    }
    return take(sizes);
  }

  Value diagonalOf(const Value& x, int shift) {
    if (shift != 0 || !x.isSquare() || name_ != "diag" ||
        (context_.has(Trait::ListsAndArrays) && arrayKind() != Value::Kind::Array)) {
      fail("takes numbers or one vector here");
    }
    Value result = blank(context_, x.rows, 1);
    for (int k = 0; k < x.rows; ++k) result.entries[k] = x(k, k);
    result.kind = x.kind;
    return context_.has(Trait::ListsAndArrays) ? flattened(context_, result, false) : result;
  }

  Context& context_;
  std::string_view fullName_;
  std::string name_;
  Arguments arguments_;
  std::string_view allowed_;
};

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

}  // namespace

const Value& argumentAt(Context& context, const Arguments& arguments, size_t k) {
  if (k >= arguments.values.size()) context.fail("An argument is missing here.");
  return arguments.values[k];
}

Value call(Context& context, std::string_view name, Arguments arguments) {
  context.spend(3000);
  return Call(context, name, std::move(arguments)).run();
}

}  // namespace peerstab::reader
