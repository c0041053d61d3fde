// The one evaluator: expressions over the names defined so far.
#pragma once

#include "../syntax/parser.hpp"
#include "../values/functions.hpp"
#include "scope.hpp"

namespace peerstab::reader {

/// The entries that indices select, as places in a value.
struct Selection {
  std::vector<int> rows;
  std::vector<int> columns;
  /// A single index that runs through all entries; it is in `rows`.
  bool linear = false;
  int rank = 0;
  /// The linear index is a row.
  bool byRow = false;
};

class Evaluator {
 public:
  Evaluator(Context& context, Scopes& scopes) : context_(context), scopes_(scopes) {}

  /// `width` is the declared length of the rows of a C initialiser.
  Value evaluate(const Node& node, int width = 0);

  /// Indices beyond the value are allowed here, since an assignment may enlarge it.
  Selection select(const Node& whole, std::span<const Node> indices, const Value& value,
                   const std::vector<int>& bases);

  /// Asked for a name that is not yet defined; returns whether it has defined it.
  std::function<bool(std::string_view)> defineLater;

  /// Runs one of the text's own functions for its first result.
  std::function<Value(Routine&, const Node& call)> callOwn;

  /// The names read since the caller last cleared this.
  std::vector<std::string_view> namesRead;

 private:
  Binding* find(std::string_view name);
  const Value& read(const Node& node, Binding& binding);
  Value name(const Node& node);
  Value text(const Node& node);
  Value valueOf(const Node& node, int width);
  std::optional<Value> givenValue(const Node& node, const Binding* binding);
  void refuseNameAsExponent(const Node& number);
  Value chain(const Node& node);
  Value list(const Node& node, int width);
  Value range(const Node& node);
  Value callOrIndex(const Node& node);
  Arguments arguments(const Node& node);
  Value indexed(const Node& whole, const Value& value, std::span<const Node> indices,
                const std::vector<int>& bases);
  Value comprehension(const Node& node);
  std::optional<Value> sizeField(std::string_view name);
  bool isType(const Node& node);
  Value guessed(const Node& node, Scalar guess);
  Value guessedCall(const Node& node);
  Value indexValue(const Node& node, int last);
  std::vector<int> slice(const Node& range, int extent, int base);
  std::vector<int> positions(const Node& index, int extent, int base, Value& shape);

  Context& context_;
  Scopes& scopes_;
  /// What `end` stands for inside an index.
  std::optional<int> end_;
  bool inText_ = false;
  int depth_ = 0;
};

}  // namespace peerstab::reader
