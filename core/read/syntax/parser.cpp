#include "parser.hpp"

#include "../base/vocabulary.hpp"

namespace peerstab::reader {
namespace {

using Kind = Node::Kind;

/// Brackets are limited when they are paired; this also bounds signs, powers and transposes.
constexpr int kMaxDepth = 3 * kMaxNesting;

void join(Node& chain, bool& started, Operation operation, Node operand) {
  if (!started) {
    Node first = std::move(chain);
    chain = makeNode(Kind::Chain, "", first.place);
    chain.children.reserve(2);
    chain.children.push_back(std::move(first));
    started = true;
  }
  operand.operation = operation;
  chain.place.length = std::max(1, operand.place.offset + operand.place.length - chain.place.offset);
  chain.children.push_back(std::move(operand));
}

Node joined(Node left, Operation operation, Node right) {
  bool started = false;
  join(left, started, operation, std::move(right));
  return left;
}

class Parser {
 public:
  Parser(Context& context, Range tokens, int depth, bool nested)
      : context_(context), tokens_(tokens), depth_(depth), nested_(nested) {
    deepen();
  }

  Node whole() {
    Node node = range();
    while (context_.has(Trait::SlashesApply) && accept("//")) {
      deepen();
      node = makeCall(expectName().text, std::move(node));
    }
    if (!done()) unexpected();
    return node;
  }

 private:
  bool done() {
    while (k_ < tokens_.size() && tokens_[k_].isNewline()) ++k_;
    return k_ >= tokens_.size();
  }
  const Token& peek() { return done() ? at(tokens_, tokens_.size()) : tokens_[k_]; }
  const Token& previous() const { return at(tokens_, k_ - 1); }
  bool accept(std::string_view symbol) { return peek().is(symbol) && (++k_, true); }
  Place upToHere(Place start) const {
    return {start.offset, std::max(1, previous().place.offset + previous().place.length - start.offset)};
  }

  void deepen() {
    if (++depth_ > kMaxDepth) refuseNesting(tokens_.empty() ? context_.here : tokens_[0].place);
  }

  [[noreturn]] void unexpected() {
    if (tokens_.empty()) context_.fail("A value is missing here.");
    if (done()) {
      failAt(tokens_.back().place,
             "A value is missing after " + inQuotes(context_.source.quote(tokens_.back().place)) + ".");
    }
    const Token& token = peek();
    const std::string shown = inQuotes(context_.source.quote(token.place));
    if (token.kind == Token::Kind::Bad) failAt(token.place, std::string(token.text));
    if (token.opens() && token.span == 0) failAt(token.place, "The bracket " + shown + " is never closed.");
    if (token.closes()) failAt(token.place, "The bracket " + shown + " closes nothing.");
    if (token.is("...")) failAt(token.place, "Entries are left out here. Give all of them.");
    if (token.isWord("for if")) {
      failAt(token.place,
             "Loops and branches inside an expression are not evaluated. Give the values themselves.");
    }
    if (token.startsOperand())
      failAt(token.place, "An operator or a separator is missing before " + shown + ".");
    failAt(token.place, "Unexpected " + shown + ".");
  }

  const Token& expectName() {
    if (!peek().isName()) unexpected();
    return tokens_[k_++];
  }

  Node range() {
    const auto end = [&] {
      return done() || peek().isAny(": ::") ? makeNode(Kind::Blank, "", previous().place) : sum();
    };
    if (done()) unexpected();
    Node first = end();
    if (!peek().is(":")) return first;
    Node node = makeNode(Kind::Range, ":", placeOf(tokens_));
    node.children.push_back(std::move(first));
    while (node.children.size() < 3 && accept(":")) node.children.push_back(end());
    return node;
  }

  Node sum() {
    Node node = product();
    for (bool started = false; peek().isAny("+ - .+ .-");) {
      const Operation operation = operationOf(tokens_[k_++].text);
      join(node, started, operation, product());
    }
    return node;
  }

  Operation productOperation() {
    const Token& token = peek();
    if (token.kind != Token::Kind::Symbol) return Operation::None;
    if (token.is(".") && context_.has(Trait::DotMultiplies)) return Operation::MatrixProduct;
    const bool isFactor = token.isAny("* × · / \\ @ .* ./") ||
                          (token.is("%") && context_.has(Trait::PercentDivides)) ||
                          (token.is("//") && context_.has(Trait::SlashesFloor));
    return isFactor ? operationOf(token.text) : Operation::None;
  }

  bool juxtaposes() {
    if (!context_.has(Trait::Juxtaposition)) return false;
    const Token& token = peek();
    if (!token.startsOperand() || token.isString() || token.isWord("for if")) return false;
    // Mathematica writes 3 2^(1/3).
    if (context_.has(Trait::SpaceMultiplies) && at(tokens_, k_ + 1).is("^")) return true;
    return !token.isNumber() || (!previous().isNumber() &&
                                 (context_.has(Trait::SpaceMultiplies) || context_.has(Trait::Equations)));
  }

  Node product() {
    Node node = rational();
    Operation last = Operation::None;
    for (bool started = false;;) {
      Operation operation = productOperation();
      if (operation != Operation::None) {
        ++k_;
      } else if (juxtaposes()) {
        if (context_.has(Trait::Printed)) refuseBracketedNumber();
        if (context_.has(Trait::CallsAnything) && peek().is("(") && !peek().spaced && !previous().is("]"))
          failAt(peek().place,
                 "Maple takes this bracket for a call, and not for a factor. Write * before it.");
        if (last == Operation::Divide && !context_.has(Trait::SpaceMultiplies)) judgeQuotientThenFactor();
        operation = Operation::Multiply;
      } else {
        return node;
      }
      Node operand = rational();
      // Mathematica's dot binds tighter than its entrywise product.
      if (operation == Operation::MatrixProduct && started && last != Operation::MatrixProduct &&
          context_.has(Trait::SpaceMultiplies)) {
        deepen();
        Node& left = node.children.back();
        const Operation outer = left.operation;
        left = joined(std::move(left), Operation::MatrixProduct, std::move(operand));
        left.operation = outer;
        continue;
      }
      join(node, started, operation, std::move(operand));
      last = operation;
    }
  }

  /// Tables write 2.5(-1) for 0.25 and 0.25(3) for an uncertainty; (3) and [3] may be references.
  void refuseBracketedNumber() {
    const size_t number = k_ + (at(tokens_, k_ + 1).isSign() ? 2 : 1);
    if (peek().isAny("( [") && at(tokens_, number).isNumber() && at(tokens_, number + 1).closes() &&
        !at(tokens_, number + 2).is("^")) {
      failAt(peek().place,
             "This number in brackets may be a factor, a power of ten or a reference. Write * for a factor, "
             "2.5e-1 for a power of ten, or remove it.");
    }
  }

  /// Some mean (1/2)√3 by 1/2√3, and some 1/(2√3).
  void judgeQuotientThenFactor() {
    const Token& token = peek();
    if (!token.spaced && (token.isName() || token.is("√"))) {
      failAt(token.place,
             "It is ambiguous whether this factor belongs to the denominator. Add brackets or a *.");
    }
    if (!token.isAny("[ ⟦")) context_.note("A product such as 1/2 (x + y) was read as (1/2)·(x + y).");
  }

  /// Julia's // binds tighter than * and /.
  Node rational() {
    Node node = unary();
    for (bool started = false;
         !(context_.has(Trait::SlashesFloor) || context_.has(Trait::SlashesApply)) && accept("//");) {
      join(node, started, Operation::Divide, unary());
    }
    return node;
  }

  Node unary() {
    const Token& token = peek();
    if (!token.isSign()) return coefficient();
    ++k_;
    deepen();
    Node operand = unary();
    --depth_;
    if (token.is("+")) return operand;
    Node node = makeNode(Kind::Negation, "-", upToHere(token.place));
    node.children.push_back(std::move(operand));
    return node;
  }

  /// In Julia, 1/2x is 1/(2x).
  Node coefficient() {
    Node node = power();
    if (!context_.has(Trait::TightCoefficients) || node.kind != Kind::Number || peek().spaced ||
        !juxtaposes())
      return node;
    return joined(std::move(node), Operation::Multiply, power());
  }

  Node power() {
    const int depth = depth_;
    Node node = postfix();
    while (peek().isAny("^ ** .^")) {
      const Token& token = tokens_[k_++];
      if (token.is("^") && context_.has(Trait::CaretIsNoPower)) {
        failAt(token.place, context_.has(Trait::Pointers) ? "In C, ^ is not a power. Write pow(x, y)."
                                                          : "In Python, ^ is not a power. Write **.");
      }
      deepen();
      if (acceptTransposeMark()) {
        node = makeCall("transpose", std::move(node));
        continue;
      }
      node = joined(std::move(node), token.is(".^") ? Operation::EntryPower : Operation::Power, exponent());
      // Only MATLAB takes repeated powers from the left.
      if (context_.has(Trait::PowersFromLeft)) node = transposes(std::move(node));
    }
    depth_ = depth;
    return node;
  }

  bool acceptTransposeMark() {
    if (context_.has(Trait::AngleBrackets) && peek().is("+") && !at(tokens_, k_ + 1).startsOperand())
      return accept("+");
    const bool percent = peek().is("%");
    const Token& letter = at(tokens_, k_ + (percent ? 1 : 0));
    if (!letter.isName() || letter.text != "T" || !(percent || context_.has(Trait::Informal))) return false;
    k_ += percent ? 2 : 1;
    return true;
  }

  Node exponent() {
    if (peek().isSign()) {
      const Token& sign = tokens_[k_++];
      deepen();
      Node node = makeNode(Kind::Negation, "-", sign.place);
      node.children.push_back(exponent());
      return sign.is("-") ? node : std::move(node.children[0]);
    }
    if (context_.has(Trait::PowersFromLeft)) return postfix(false);
    if (context_.has(Trait::Informal) && !done() && at(tokens_, after(tokens_, k_)).is("^")) {
      context_.note("A repeated power a^b^c was read as a^(b^c).");
    }
    return context_.has(Trait::Equations) ? primary() : coefficient();
  }

  Node transposes(Node node) {
    while (accept("'") || accept(".'")) {
      deepen();
      node = makeCall("transpose", std::move(node));
    }
    return node;
  }

  Range group() {
    if (peek().span <= 0 || k_ + peek().span >= tokens_.size()) unexpected();
    const Range tokens = tokens_.subspan(k_, peek().span + 1);
    k_ += tokens.size();
    return tokens;
  }

  void addArguments(Node& node) {
    Range content = trimmed(inside(group(), 0));
    if (node.marked && context_.has(Trait::SquareCalls) && !content.empty() && content[0].is("[")) {
      content = inside(content, 0);
    }
    node.place = upToHere(node.place);
    node.arguments = content;
    context_.here = node.place;
    for (const Range argument : splitAt(content, ", ;")) {
      if (argument.empty()) continue;
      const bool named = argument[0].isName() && at(argument, 1).is("=");
      if (named) node.children.push_back(makeNode(Kind::Keyword, argument[0].text, placeOf(argument)));
      (named ? node.children.back() : node)
          .children.push_back(parsePart(context_, argument.subspan(named ? 2 : 0), depth_));
    }
  }

  bool appliesBracket(const Node& node) {
    const Token& token = peek();
    if (!token.isAny("( [") || previous().isNewline()) return false;
    const bool named = node.kind == Kind::Name && !previous().is(")");
    if (named && isFunction(node.text)) return token.is("[") || !context_.has(Trait::SquareCalls);
    if (context_.has(Trait::Equations)) return false;
    if (token.spaced && !context_.has(Trait::SpacedCalls)) return false;
    if (token.is("(")) return named && !context_.has(Trait::SquareCalls);
    return named || node.kind == Kind::Call || node.kind == Kind::Index ||
           (node.kind == Kind::List && context_.has(Trait::SquareCalls) && !token.spaced);
  }

  /// A field such as m.G or m->G joins the name; a method such as G.dot(x) becomes a call.
  bool member(Node& node) {
    const Token& mark = peek();
    const Token& field = at(tokens_, k_ + 1);
    const bool keyed = mark.is("[") && mark.span == 2 && field.isString() && node.kind == Kind::Name;
    if (!keyed && (!mark.isAny(". -> % :: :-") || !field.isName())) return false;
    if (mark.is(".") && context_.has(Trait::DotMultiplies)) return false;
    if (mark.is("%") && context_.has(Trait::PercentDivides)) return false;
    k_ += keyed ? 3 : 2;
    const bool library = node.kind == Kind::Name && (isLibrary(node.text) || mark.isAny(":: :-"));
    if (!keyed && !library && (field.text == "T" || (peek().is("(") && isMethod(field.text)))) {
      node = makeCall(field.text == "T" ? "transpose" : field.text, std::move(node));
      if (field.text != "T") addArguments(node);
      return true;
    }
    const std::string owner =
        node.kind == Kind::Name ? std::string(node.text) : context_.source.quote(node.place);
    context_.spend(10.0 * static_cast<double>(owner.size()));
    node = makeNode(Kind::Name, context_.source.keep(owner + "." + std::string(field.text)),
                    upToHere(node.place));
    return true;
  }

  Node postfix(bool withTransposes = true) {
    const int depth = depth_;
    Node node = primary();
    for (; !done(); deepen()) {
      if (withTransposes && peek().isAny("' .'")) {
        node = transposes(std::move(node));
      } else if (node.kind == Kind::List && context_.has(Trait::Informal) && peek().isName() &&
                 peek().text == "T" && !peek().spaced) {
        // A PDF loses the raised position of the T.
        ++k_;
        node = makeCall("transpose", std::move(node));
      } else if (accept("!")) {
        node = makeCall("factorial", std::move(node));
      } else if (member(node) || (node.kind == Kind::Name && skipsTypeArguments(node))) {
        continue;
      } else if (appliesBracket(node)) {
        node = applied(std::move(node));
      } else {
        break;
      }
    }
    depth_ = depth;
    return node;
  }

  /// Julia's Matrix{Float64}(..) and sqrt.(..), and C++'s static_cast<double>(..).
  bool skipsTypeArguments(Node& node) {
    if (context_.has(Trait::TypeParameters) && peek().is("{") && !peek().spaced) {
      group();
      return true;
    }
    if (node.text == "Vector" && peek().is("[") && at(tokens_, k_ + 1).isWord("row column")) {
      if (tokens_[k_ + 1].isWord("row")) node.text = "RowVector";
      group();
      return true;
    }
    if (peek().is(".") && at(tokens_, k_ + 1).is("(") && isFunction(node.text)) return accept(".");
    if (node.text != "static_cast" || !peek().is("<") ||
        !at(tokens_, k_ + 1).isWord("double float real long"))
      return false;
    k_ = std::min(findSymbol(tokens_, ">", k_) + 1, tokens_.size());
    node.text = "double";
    return true;
  }

  Node applied(Node node) {
    const bool square = peek().is("[");
    if (square && node.kind == Kind::Name && context_.has(Trait::TypeParameters) &&
        (isFunction(node.text) || node.text == "T")) {
      return parseList(context_, group(), false, depth_);
    }
    // G[1][0] is G[1, 0], unless the first index is a slice.
    const bool extends = node.marked && node.kind == Kind::Call && !isFunction(node.text) &&
                         node.children.size() == 1 && node.children[0].kind != Kind::Range;
    if (node.kind == Kind::Name) {
      node.kind = Kind::Call;
    } else if (!extends) {
      Node index = makeNode(Kind::Index, "", node.place);
      index.children.push_back(std::move(node));
      node = std::move(index);
    }
    node.marked = square;
    node.wrapped = extends;
    addArguments(node);
    return node;
  }

  Node primary() {
    const Token& token = peek();
    if (token.isNumber() || token.isName() || token.isString()) {
      ++k_;
      if (token.isName() && token.text == "big" && peek().isString()) return primary();
      Node node = makeNode(token.isNumber() ? Kind::Number
                           : token.isName() ? Kind::Name
                                            : Kind::Text,
                           token.text, token.place);
      if (context_.has(Trait::Casts) && isAmong(token.text, "T Real Scalar real_t value_type") &&
          token.isName() && peek().isAny("( {")) {
        return makeCall("double", parsePart(context_, inside(group(), 0), depth_));
      }
      if (token.isName() && !peek().spaced && peek().is("{") && isFunction(token.text) &&
          context_.has(Trait::Informal)) {
        return makeCall(token.text, primary());
      }
      return node;
    }
    if (accept("√")) return prefixed("sqrt", token.place);
    if (token.is("@") && at(tokens_, k_ + 1).isWord("smatrix svector view views")) {
      k_ += 2;
      return prefixed("asarray", token.place);
    }
    if (!token.opens()) unexpected();
    const bool first = k_ == 0;
    const Range tokens = group();
    if (context_.has(Trait::Casts) && token.is("(") && tokens.size() <= 4 &&
        tokens[tokens.size() - 2].isWord("double float real realtype sunrealtype petscreal petscscalar")) {
      return prefixed("double", token.place);
    }
    return parseList(context_, tokens, nested_ && first && done(), depth_);
  }

  Node prefixed(std::string_view function, Place start) {
    deepen();
    Node node = makeCall(function, peek().isSign() ? unary() : postfix());
    --depth_;
    node.place = upToHere(start);
    return node;
  }

  Context& context_;
  Range tokens_;
  size_t k_ = 0;
  int depth_;
  bool nested_;
};

}  // namespace

Node makeNode(Node::Kind kind, std::string_view text, Place place) {
  Node node;
  node.kind = kind;
  node.text = text;
  node.place = place;
  return node;
}

Node makeCall(std::string_view function, Node argument) {
  Node node = makeNode(Node::Kind::Call, function, argument.place);
  node.children.push_back(std::move(argument));
  return node;
}

Node parsePart(Context& context, Range tokens, int depth, bool nested) {
  context.spend(400);
  if (tokens.size() == 1 && tokens[0].isNumber())
    return makeNode(Node::Kind::Number, tokens[0].text, tokens[0].place);
  return Parser(context, tokens, depth, nested).whole();
}

Node parseExpression(Context& context, Range tokens) {
  for (const Token& token : tokens) {
    if (token.opens() && token.span == 0) {
      failAt(token.place, "The bracket " + inQuotes(context.source.quote(token.place)) + " is never closed.");
    }
  }
  const std::vector<Range> parts = splitAt(tokens, ",");
  if (parts.size() == 1) return parsePart(context, tokens, 0);
  Node list = makeNode(Node::Kind::List, "(", placeOf(tokens));
  list.marked = true;
  Node& row = list.children.emplace_back(makeNode(Node::Kind::Row, "", list.place));
  for (const Range part : parts) row.children.push_back(parsePart(context, part, 0));
  return list;
}

}  // namespace peerstab::reader
