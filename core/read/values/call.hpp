// One call of a function that the notations have, with its arguments.
#pragma once

#include "functions.hpp"

namespace peerstab::reader {

class Call {
 public:
  Call(Context& context, std::string_view name, Arguments arguments)
      : context_(context),
        fullName_(name),
        name_(lowerCase(lastPart(name))),
        arguments_(std::move(arguments)) {}

  Value run();

  /// Conversions between types of numbers leave the exact value alone.
  Value convert();
  Value quotient() {
    return count() == 1 ? convert() : operate(context_, Operation::EntryQuotient, convertAt(0), value(1));
  }

  Value array();

  /// The constructors of SymPy, Maple and Julia, with or without sizes in front.
  Value matrix();
  Value filled();
  Value identityMatrix();
  Value diagonal();
  Value transpose();
  Value inverse() { return inverted(context_, only()); }

  Value product();
  Value reshape();
  Value triangle();
  Value size();
  Value sum();
  Value spaced();

  /// Python's ranges stop before their end; Mathematica's start from 1 and include it.
  Value steps();

  /// Rows (i, j, entry), as the parser makes them of Maple's {(i, j) = entry}.
  Value fromEntries();

  /// With falling powers, as MATLAB and NumPy have it.
  Value vandermonde();
  Value flip();
  Value repeat();

  /// NumPy stacks a list of vectors, which is a matrix already.
  Value stack();
  Value concatenate();

 private:
  Value evaluate(Function function);
  size_t count() const { return arguments_.values.size(); }
  const Value& value(size_t k) { return argumentAt(context_, arguments_, k); }
  const Value& only();
  Value take(size_t k) { return copyOf(context_, value(k)); }
  Value convertAt(size_t k) {
    return operate(context_, Operation::EntryProduct, value(k), single(exactly(1)));
  }
  int wholeOf(const Value& x);
  int whole(size_t k) { return wholeOf(value(k)); }
  [[noreturn]] void fail(const std::string& problem) const;
  void allow(std::string_view options) { allowed_ = options; }

  /// An option that is not understood might change the result.
  void checkOptions() const;
  std::vector<int> sizesOf(const Value& x) const;
  std::vector<int> sizeList(size_t from);
  Value::Kind arrayKind() const;

  /// What is made from an np.matrix is one too.
  Value::Kind kindLike(const Value& model) const;

  /// A NumPy array holds integers if all its entries are, or if its dtype says so.
  Value typed(Value x);

  /// Maple's shapes change a matrix that does not fit them, so only one that fits is read.
  Value shaped(const std::string& shape);
  Value sizedMatrix(bool isVector);
  Value diagonalOf(const Value& x, int shift);

  Context& context_;
  std::string_view fullName_;
  std::string name_;
  Arguments arguments_;
  std::string_view allowed_;
};

}  // namespace peerstab::reader
