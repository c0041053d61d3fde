// The conditions of loops and branches, and the choices that a text leaves to its caller.
#pragma once

#include "store.hpp"

namespace peerstab::reader {

/// One way to settle a comparison such as name == 'par3', where the text does not give the name's value.
struct Decision {
  std::string subject;
  std::string label;
  bool equal = true;
  /// The two as they stand in the text.
  Range subjectTokens = {};
  Range labelTokens = {};

  /// "par3", or "s = 3".
  std::string title() const;
};

class Conditions {
 public:
  Conditions(Context& context, Store& store, std::span<const Decision> decisions)
      : context_(context), store_(store), decisions_(decisions) {}

  /// Nothing if it cannot be told.
  std::optional<bool> truthOf(Range condition);

  /// Whether the subject of a switch equals one of the labels of a case.
  std::optional<bool> matches(Range subject, Range labels);

  /// The comparisons that could not be told for want of a decision, and whether one was told by a decision.
  /// The caller resets both.
  std::vector<Decision> open;
  bool decided = false;

 private:
  std::optional<bool> joined(const std::vector<Range>& parts, bool any);
  std::optional<bool> comparison(Range tokens, size_t k);
  std::optional<bool> equal(Range left, Range right);
  std::optional<bool> decide(Range subject, Range label);
  std::optional<Scalar> numberOf(Range tokens);
  std::optional<std::string_view> textOf(Range tokens);
  bool isLabel(Range tokens);

  Context& context_;
  Store& store_;
  std::span<const Decision> decisions_;
};

}  // namespace peerstab::reader
