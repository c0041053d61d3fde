// The one expression grammar.
#pragma once

#include "../base/operation.hpp"
#include "../base/token.hpp"

namespace peerstab::reader {

struct Node {
  enum class Kind : unsigned char {
    Number,
    Name,
    Text,
    /// An empty cell, or an omitted end of a range.
    Blank,
    /// The * that mirrors the other triangle.
    Mirror,
    Negation,
    /// Operands from left to right, each but the first with its `operation`.
    Chain,
    /// `text` is a function, or a matrix that is indexed; the children are the arguments.
    Call,
    /// The first child is indexed by the others.
    Index,
    /// from:to or from:step:to.
    Range,
    /// An argument given by name.
    Keyword,
    /// The children are Rows, and `text` is the opening bracket.
    List,
    Row,
    /// [x for name in values]: `text` is the name, and the children are x and the values.
    Comprehension
  };

  Kind kind = Kind::Blank;
  /// A Call or Index in square brackets; a List with commas.
  bool marked = false;
  /// A List whose rows only line ends separate; a Call with two pairs of brackets.
  bool wrapped = false;
  /// Of an operand in a Chain: how it joins what stands before it.
  Operation operation = Operation::None;
  Place place;
  std::string_view text;
  std::vector<Node> children;
  /// What stands between the brackets of a Call.
  Range arguments;
};

/// All of the tokens as one expression; several between commas make a list.
Node parseExpression(Context& context, Range tokens);

/// The list that the bracket at the start of `tokens` opens.
Node parseList(Context& context, Range tokens, bool nested, int depth);

Node parsePart(Context& context, Range tokens, int depth, bool nested = false);

Node makeNode(Node::Kind kind, std::string_view text, Place place);
Node makeCall(std::string_view function, Node argument);

}  // namespace peerstab::reader
