#include "interpreter.hpp"

#include <algorithm>

#include "declarations.hpp"
#include "effects.hpp"

namespace peerstab::reader {
namespace {

constexpr int kMaxLookAhead = 8;

struct Field {
  const Token* key;
  Range value;
};

/// The fields of a JSON object, a dictionary, an association, a struct(..) or a call with named arguments.
std::vector<Field> fieldsOf(Range tokens) {
  if (tokens.empty() || tokens.back().span >= 0 || static_cast<size_t>(-tokens.back().span) >= tokens.size())
    return {};
  const size_t open = tokens.size() - 1 + tokens.back().span;
  const Range head = tokens.first(open);
  if (!std::all_of(head.begin(), head.end(),
                   [](const Token& token) { return token.isName() || token.is("."); }))
    return {};
  const bool call = !head.empty() && !head.back().isWord("return dict struct association table record");
  if (call && isFunction(head.back().text)) return {};
  const std::vector<Range> parts = splitAt(inside(tokens, open), ", ;");
  std::vector<Field> fields;
  for (size_t k = 0; k < parts.size(); ++k) {
    const Range part = at(parts[k], 0).is(":") ? parts[k].subspan(1) : parts[k];
    if (part.size() == 1 && part[0].isString() && at(head, 0).isWord("struct") && k + 1 < parts.size()) {
      fields.push_back({part.data(), parts[++k]});
    } else if (part.size() > 2 && (part[0].isString() || part[0].isName()) &&
               (part[1].isAny("= => ->") || (part[1].is(":") && tokens[open].is("{")))) {
      fields.push_back({part.data(), trimmed(part.subspan(2))});
    }
  }
  const auto coefficients = std::count_if(fields.begin(), fields.end(), [](const Field& field) {
    return isAmong(field.key->text, "G H B A R Gamma b c U V alpha beta");
  });
  return call && coefficients < 2 ? std::vector<Field>() : fields;
}

/// The parts of "(a, b)", "[a b]" or "a, b".
std::vector<Range> tupleOf(Range tokens) {
  if (at(tokens, 0).opens() && after(tokens, 0) == tokens.size()) tokens = trimmed(inside(tokens, 0));
  return splitAt(tokens, ",");
}

bool hasWrittenMatrix(Range tokens) {
  for (size_t k = 0; k < tokens.size(); ++k) {
    const bool list = tokens[k].opens() && (tokens[k].is(kGridOpen) || hasSymbol(inside(tokens, k), ", ;"));
    if (list && (!at(tokens, k - 1).isName() || at(tokens, k - 1).isWord("diag") || tokens[k].is(kGridOpen)))
      return true;
  }
  return false;
}

class Interpreter {
 public:
  Interpreter(Context& context, Range tokens)
      : context_(context),
        store_(context),
        statements_(splitStatements(context, tokens)),
        outputs_(outputsOf(statements_)) {}

  Scope run() {
    store_.evaluator().defineLater = [this](std::string_view name) { return defineLater(name); };
    for (const Statement& statement : statements_) {
      store_.evaluator().namesRead.clear();
      execute(statement);
    }
    return std::move(store_.scope());
  }

 private:
  void execute(const Statement& statement) {
    const auto& [kind, tokens, guard] = statement;
    if (kind == Statement::Kind::LeaveFunction) return store_.leaveFunction();
    if (tokens.empty()) return;
    context_.here = tokens[0].place;
    if (kind == Statement::Kind::EnterFunction) {
      store_.enterFunction(tokens);
      return context_.skip(tokens[0].place);
    }
    const auto cause = guard == nullptr ? std::nullopt : std::optional(guardedCause(context_, *guard));
    if (kind == Statement::Kind::Ordinary && runDeclaration(context_, store_, tokens, cause)) {
      if (!hasSymbol(tokens, "= ( / { <<")) context_.skip(tokens[0].place);
    } else if (cause) {
      guarded(tokens, *cause, kind == Statement::Kind::Header);
    } else {
      for (const Range part : splitClauses(context_, tokens)) clause(part);
    }
  }

  void guarded(Range tokens, const std::string& cause, bool header) {
    if (header) spoilLoopVariables(store_, tokens, cause);
    spoilAssigned(context_, store_, tokens, cause, false);
    spoilArguments(context_, store_, tokens, !hasSymbol(tokens, kAssignments));
    if (header && tokens.size() > 2 && tokens[1].is("(") && after(tokens, 1) < tokens.size()) {
      spoilArguments(context_, store_, tokens.subspan(after(tokens, 1)), true);
    }
    if (tokens[0].isName() && at(tokens, 1).is("=")) store_.share(tokens[0].text, tokens.subspan(2));
    context_.skip(tokens[0].place);
  }

  /// In print, constants may follow their use: "G = γ I, where γ = 1/2".
  bool defineLater(std::string_view name) {
    if (!context_.in({Notation::Latex, Notation::Plain}) || lookAhead_ == kMaxLookAhead) return false;
    if (!definers_) {
      definers_.emplace();
      for (size_t k = 0; k < statements_.size(); ++k) {
        if (statements_[k].kind != Statement::Kind::Ordinary || statements_[k].guard != nullptr) continue;
        bool explains = context_.hasEquations();
        for (const Range part : splitClauses(context_, statements_[k].tokens)) {
          explains = explains || part[0].isWord("where with");
          const size_t equals = findSymbol(part, "= := ≈");
          if (explains && equals < part.size() && at(part, equals - 1).isName())
            definers_->emplace(part[equals - 1].text, part);
        }
      }
    }
    const auto found = definers_->find(name);
    if (found == definers_->end() || std::count(running_.begin(), running_.end(), found->second.data()) > 0)
      return false;
    const Range definition = found->second;
    definers_->erase(found);
    const Place here = context_.here;
    ++lookAhead_;
    clause(definition);
    --lookAhead_;
    context_.here = here;
    return true;
  }

  void clause(Range tokens) {
    running_.push_back(tokens.data());
    const bool printed = tokens[0].is(kEcho);
    if (printed) {
      echo(tokens.subspan(1));
    } else if (const size_t k = findSymbol(tokens, kAssignments); k == tokens.size()) {
      withoutAssignment(tokens);
    } else if (k == 1 && tokens[0].isWord("family")) {
      setFamily(tokens.subspan(2), tokens[0].place);
    } else {
      assignment(tokens, k);
    }
    running_.pop_back();
  }

  void setFamily(Range value, Place place) {
    const Place next = value.empty() ? place : placeOf(value);
    if (context_.family && context_.source.quote(*context_.family) != context_.source.quote(next)) {
      failAt(place, "The family is named twice. Give one method at a time.");
    }
    context_.family = next;
  }

  void withoutAssignment(Range tokens) {
    if (records("", tokens)) return;
    if (tokens[0].isWord("return")) spoilReturned(tokens.subspan(1));
    const bool formula =
        !isProse(tokens) && std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) {
          return token.isNumber() || (token.isName() && store_.find(token.text) != nullptr);
        });
    // A PDF puts the raised T of a transpose on a line of its own.
    const bool remark =
        context_.notation == Notation::Plain &&
        ((tokens.size() == 1 && tokens[0].text == "T") ||
         (altersValues(tokens.first(1)) && tokens[0].text[0] >= 'a' && !isFunction(tokens[0].text)));
    if ((remark || (formula && (tokens[0].isInfix() || tokens[0].isAny(". '")))) && !last_.empty() &&
        !context_.hasEquations() && context_.notation != Notation::C) {
      store_.spoil(last_, {"This line may continue the definition of " + inQuotes(last_) +
                               ". Join the two lines, or remove this one.",
                           tokens[0].place});
    }
    // "G <- ..." or "G -> ..." must not pass for a remark.
    const bool verb = at(tokens, 1).isWord("is equals") && at(tokens, 2).isAny("[ ( {");
    if ((verb || at(tokens, 1).isAny("< -> => == ? << ~")) && tokens[0].isName() &&
        context_.notation == Notation::Plain && formula && (!tokens[1].is("<") || at(tokens, 2).is("-"))) {
      store_.spoil(tokens[0].text, {"Write = to define " + inQuotes(tokens[0].text) + ".", tokens[1].place});
    }
    if (at(tokens, 1).is("=>") && tokens[0].isName()) store_.share(tokens[0].text, tokens.subspan(2));
    if (!context_.hasEquations())
      spoilAssigned(context_, store_, tokens,
                    "This assignment inside another statement is not evaluated. Give it a line of its own, "
                    "outside loops and branches.",
                    true);
    spoilArguments(context_, store_, tokens, true);
    if (tokens.size() > 1 || !tokens[0].closes()) context_.skip(tokens[0].place);
    last_ = {};
  }

  bool records(const std::string& owner, Range tokens) {
    if (context_.hasEquations()) return false;
    const std::vector<Field> fields = fieldsOf(tokens);
    if (fields.empty() && at(tokens, 0).is("[") && tokens[0].span + 1U == tokens.size() &&
        at(trimmed(inside(tokens, 0)), 0).is("{")) {
      bool any = false;
      for (const Range item : tupleOf(tokens)) any = records(owner, item) || any;
      return any;
    }
    for (const Field& field : fields) {
      const std::string_view name =
          context_.source.keep((owner.empty() ? "" : owner + ".") + std::string(field.key->text));
      context_.spend(20.0 * static_cast<double>(name.size() + field.value.size()));
      if (field.key->text == "family") {
        setFamily(field.value, field.key->place);
      } else if (!records(std::string(name), field.value) && !isAllocation(field.value)) {
        store_.define(name, evaluated(context_, store_, field.value, field.key->place));
        if (isReference(field.value)) store_.share(name, field.value);
      }
    }
    return !fields.empty();
  }

  /// What a console printed has fewer digits than the command before it, but must agree with it.
  void echo(Range tokens) {
    if (tokens.size() < 3) return;
    size_t k = 0;
    const std::string_view name = context_.source.keep(qualifiedName(tokens, k));
    Binding next =
        evaluated(context_, store_, tokens.subspan(std::min(k + 1, tokens.size())), tokens[0].place);
    next.printed = true;
    Binding& old = store_[name];
    if (old.value && !old.printed) {
      if (!next.value) return context_.skip(tokens[0].place);
      Value rough = *next.value;
      double largest = 0;
      for (const Scalar& entry : rough.entries) largest = std::max(largest, magnitude(entry.value));
      for (Scalar& entry : rough.entries) entry.place = largest - 5;
      if (agree(*old.value, rough)) return;
    }
    if (old.fault && next.value) old = {};
    store_.define(name, std::move(next));
  }

  static bool isReference(Range value) {
    if (hasSymbol(value, "+ - * / @ ^ **") || (at(value, 0).opens() && at(value, 1).isNumber())) return false;
    for (size_t k = 0; k < value.size(); k = after(value, k)) {
      const bool call = value[k].isName() && at(value, k + 1).is("(");
      if (call && (isFunction(value[k].text) || isMethod(value[k].text)) && !isView(value[k].text))
        return false;
    }
    return true;
  }

  /// Leaves the target of the left side; sets `prose` if a sentence came before it.
  Range withoutPreamble(Range left, bool& prose) {
    if (context_.hasEquations()) return left;
    if (context_.notation == Notation::Python || at(left, 1).is("::"))
      left = left.first(findSymbol(left, ": ::"));
    while (left.size() > 1 && left[0].isWord("const local global var let final export") && left[1].isName())
      left = left.subspan(1);
    size_t start = designatorStart(context_, left);
    if (start == left.size() && at(left, left.size() - 1).is("'"))
      start = designatorStart(context_, left.first(left.size() - 1));
    if (start == 0 || start >= left.size()) return left;
    const Range words = left.first(start);
    const bool alters = std::any_of(words.begin(), words.end(), [](const Token& t) {
      return t.isWord("transpose transposed inverse times minus");
    });
    prose =
        !alters && (words.back().isAny(": .") || (words.back().isName() && words.back().text.size() > 1) ||
                    (words.back().is(",") && isProse(words)) || (words.size() == 1 && words[0].isAny("·")));
    return prose ? left.subspan(start) : left;
  }

  void assignment(Range tokens, size_t k) {
    last_ = {};
    bool prose = false;
    const Range left = withoutPreamble(trimmed(tokens.first(k)), prose);
    const Range right = trimmed(tokens.subspan(k + 1));
    if (tokens[k].isEquals() && takesOutputs(left, right)) return context_.skip(tokens[0].place);
    if (!tokens[k].isEquals()) {
      compound(left, tokens[k], right);
    } else if (context_.hasEquations() || hasSymbol(right, "= := ≈") || prose || tokens[k].is("≈")) {
      chain(tokens.subspan(left.empty() ? k : left.data() - tokens.data()), prose);
    } else if (const std::optional<Target> target = parseTarget(context_, left)) {
      simple(*target, right);
    } else if (!several(left, right)) {
      chain(tokens, false);
    }
    if (context_.hasEquations()) return;
    spoilAssigned(context_, store_, right,
                  "This assignment inside another statement is not evaluated. Give it a line of its own.",
                  true);
    spoilArguments(context_, store_, right, false);
  }

  /// "G, B = coefficients()", where the text's own function hands back G and B, says nothing new.
  bool takesOutputs(Range left, Range right) {
    const bool plainCall = right.size() == 1 || (right.size() == 3 && right[1].is("(") && right[2].is(")"));
    const auto found = plainCall ? outputs_.find(right[0].text) : outputs_.end();
    if (found == outputs_.end() || (right.size() == 1 && context_.notation != Notation::Matlab)) return false;
    const std::vector<Range> names = tupleOf(left);
    const std::vector<Range> outputs = tupleOf(found->second);
    outputs_.erase(found);
    return std::equal(names.begin(), names.end(), outputs.begin(), outputs.end(), [](Range x, Range y) {
      return x.size() == 1 && y.size() == 1 && x[0].text == y[0].text;
    });
  }

  /// After "return G.T" or "return G / 8", the coefficient may be G or what is returned.
  void spoilReturned(Range values) {
    for (const Range value : tupleOf(values)) {
      std::vector<const Token*> names;
      bool altered = false;
      for (size_t k = 0; k < value.size(); ++k) {
        const Token& token = value[k];
        const bool turns =
            token.isWord("transpose permutedims") || (token.text == "T" && at(value, k - 1).is("."));
        altered = altered || turns || token.isInfix() || token.is("'");
        if (token.isName() && !turns && !isFunction(token.text) && !isLibrary(token.text))
          names.push_back(&token);
      }
      const Binding* binding = altered && names.size() == 1 ? store_.find(names[0]->text) : nullptr;
      if (binding == nullptr || binding->function == 0 || !binding->value || binding->value->rank == 0)
        continue;
      store_.spoil(names[0]->text, {"The function returns " + inQuotes(names[0]->text) +
                                        " in another form. Assign that form to the name first.",
                                    placeOf(value)});
    }
  }

  void simple(const Target& target, Range right) {
    if (target.isWhole() && records(std::string(target.name()), right)) return;
    if (const Binding* old = store_.find(target.name());
        isAllocation(right) && (old == nullptr || !old->isDefined())) {
      return context_.skip(target.node.place);
    }
    const size_t before = store_.evaluator().namesRead.size();
    Binding next = evaluated(context_, store_, right, target.node.place);
    const bool updates = readsOld(target.name(), before);
    store(target, std::move(next), updates);
    const Binding& binding = store_[target.name()];
    const bool copies = context_.notation == Notation::Fortran ||
                        (binding.value && (binding.value->rank == 0 ||
                                           (context_.notation == Notation::C && binding.declaredReal)));
    if (target.isWhole() && !copies && isReference(right)) store_.share(target.name(), right);
  }

  /// Whether the names read since `before` include this one, or a matrix that may have come from it.
  bool readsOld(std::string_view name, size_t before) {
    const std::vector<std::string_view>& read = store_.evaluator().namesRead;
    const Binding* old = store_.find(name);
    return old != nullptr &&
           std::any_of(read.begin() + static_cast<long>(before), read.end(), [&](std::string_view other) {
             const Binding& source = store_[other];
             return other == name || (old->used && source.value && source.value->rank > 0 &&
                                      source.place.offset > old->place.offset);
           });
  }

  void store(const Target& target, Binding next, bool updates) {
    last_ = target.name();
    const std::string_view owner = target.name().substr(0, target.name().rfind('.'));
    if (const Binding* matrix = store_.find(owner);
        owner != target.name() && matrix != nullptr && matrix->value && matrix->value->size() > 1) {
      return store_.spoil(owner, {"This changes " + inQuotes(owner) +
                                      " through a field, which is not evaluated. Assign its entries.",
                                  target.node.place});
    }
    if (next.fault) context_.skip(target.node.place);
    if (target.isWhole()) return store_.define(target.name(), std::move(next), updates);
    indexes();
    if (next.value)
      next.fault = attempt(context_, [&] { store_.assignEntries(target, *next.value, updates); });
    if (next.fault)
      store_.spoil(target.name(), *next.fault, std::min(2, static_cast<int>(target.node.children.size())));
  }

  void indexes() {
    if (std::exchange(indexed_, true)) return;
    const bool byEvidence = context_.in({Notation::Plain, Notation::C});
    context_.note("Indices were taken to count from " + std::to_string(context_.indexBase) +
                  (!byEvidence               ? ", as the language has it."
                   : context_.indexBase == 0 ? "."
                                             : ", since none is 0."));
  }

  void compound(Range left, const Token& symbol, Range right) {
    const std::optional<Target> target = parseTarget(context_, left);
    if (!target) return unknownTarget(left, right);
    Binding next = evaluated(context_, store_, right, target->node.place);
    if (next.value) {
      next.fault = attempt(context_, [&] {
        const Value old = store_.evaluator().evaluate(target->node);
        context_.here = symbol.place;
        if (symbol.isAny("%= //=") || (symbol.is("^=") && context_.in({Notation::C, Notation::Python}))) {
          context_.fail(inQuotes(symbol.text) + " is not evaluated. Give the values themselves.");
        }
        const char mark = symbol.is("**=") ? '^' : symbol.text[symbol.text.size() - 2];
        const char dotted = mark == '*' ? 'm' : mark == '/' ? 'd' : mark == '^' ? 'p' : mark;
        next.value = mark == '.' ? operate(context_, '+', blank(context_, old.rows, old.columns, old.rank),
                                           *next.value)
                                 : operate(context_, symbol.text[0] == '.' ? dotted : mark, old, *next.value);
      });
    }
    if (next.fault) next.value.reset();
    next.placeholder = false;
    const int storage = store_[target->name()].storage;
    store_.spoilSharers(target->name(), target->node.place);
    const int rank = store_[target->name()].value ? store_[target->name()].value->rank : 0;
    next.apparentRank = std::max(next.apparentRank, rank);
    store(*target, std::move(next), true);
    store_[target->name()].storage = storage;
  }

  /// "a, b = 1, 2" and "(c1, c2) = (0, 1)".
  bool several(Range left, Range right) {
    const std::vector<Range> names = tupleOf(left);
    const std::vector<Range> values = tupleOf(at(right, 0).isWord("deal") ? right.subspan(1) : right);
    if (names.size() < 2 || names.size() != values.size()) return false;
    std::vector<Target> targets;
    for (const Range name : names) {
      std::optional<Target> target = parseTarget(context_, name);
      if (!target) return false;
      targets.push_back(std::move(*target));
    }
    const size_t before = store_.evaluator().namesRead.size();
    std::vector<Binding> next;
    for (size_t k = 0; k < names.size(); ++k)
      next.push_back(evaluated(context_, store_, values[k], targets[k].node.place));
    for (size_t k = 0; k < names.size(); ++k) {
      store(targets[k], std::move(next[k]), readsOld(targets[k].name(), before));
      if (isReference(values[k])) store_.share(targets[k].name(), values[k]);
    }
    return true;
  }

  void unknownTarget(Range left, Range right) {
    if (left.empty()) return context_.skip(placeOf(right));
    context_.skip(left[0].place);
    const auto names =
        std::count_if(left.begin(), left.end(), [](const Token& token) { return token.isName(); });
    const bool literal =
        std::any_of(right.begin(), right.end(), [](const Token& token) { return token.isNumber(); });
    const bool entry = at(left, 1).opens() && at(left, 2).isNumber() && at(left, 3).is(",");
    if (context_.hasEquations() && (names != 1 || !(entry || hasWrittenMatrix(right)))) return;
    if (context_.notation == Notation::Plain && !literal && !left[0].is("[") && !hasSymbol(left, ",") &&
        at(left, 1).spaced)
      return;
    const Fault fault{
        "This statement is not evaluated. Write one name on the left of =, and its value on the right.",
        placeOf(left)};
    const Range parts = left[0].opens() && after(left, 0) == left.size() ? inside(left, 0) : left;
    for (size_t k = 0; k < parts.size();) {
      if (!parts[k].isName()) {
        k = at(parts, k - 1).isName() && !isFunction(parts[k - 1].text) ? after(parts, k) : k + 1;
        continue;
      }
      const std::string_view head = parts[k].text;
      const std::string name = qualifiedName(parts, k);
      store_.spoil(
          store_.find(name) == nullptr && store_.find(head) != nullptr ? head : std::string_view(name),
          fault);
    }
  }

  /// A name that a side of an equation determines, with the function that undoes what is done to it.
  struct Unknown {
    Target target;
    std::string_view undo;
  };

  std::optional<Unknown> unknownOf(Range side) {
    if (side.size() == 3 && side[0].is("(") && side[1].isName()) {
      // (c_i) = (0, 2, 1)
      const std::string_view name = side[1].text;
      const size_t index = name.find('_');
      if (index == std::string_view::npos || !isAmong(name.substr(index + 1), "i j ij i_j"))
        return std::nullopt;
      return Unknown{{makeNode(Node::Kind::Name, name.substr(0, index), side[1].place)}, ""};
    }
    const bool transposed = side.size() > 1 && side[0].isName() &&
                            context_.in({Notation::Plain, Notation::Latex}) &&
                            ((side.size() == 2 && side[1].is("'")) ||
                             (side.size() == 3 && side[1].is("^") && side[2].text == "T"));
    std::string spelled;
    for (const Token& token : side.size() < 7 ? side : Range())
      spelled += token.isAny("( ) { }") ? "" : token.text;
    const bool inverse = !side.empty() && side[0].isName() && spelled == std::string(side[0].text) + "^-1";
    std::optional<Target> target = parseTarget(context_, transposed || inverse ? side.first(1) : side);
    if (!target || (!target->isWhole() && isFunction(target->name()))) return std::nullopt;
    return Unknown{std::move(*target), transposed ? "transpose" : inverse ? "inv" : ""};
  }

  /// The first side that has a value. A side that is written out must have one, and exact sides must agree.
  Binding valueOfSides(const std::vector<Range>& sides, const std::vector<bool>& isTarget, Place place,
                       bool lenient) {
    std::optional<Binding> best;
    bool exact = true;
    for (size_t k = 0; k < sides.size(); ++k) {
      exact = exact && (k == 0 || sides[k].empty() || sides[k].data() < sides[0].data() ||
                        !sides[k].data()[-1].is("≈"));
      if (isTarget[k] || sides[k].empty()) continue;
      Binding next = evaluated(context_, store_, sides[k], place);
      const auto choice =
          std::find_if(sides[k].begin(), sides[k].end(), [](const Token& t) { return t.isWord("or"); });
      if (next.fault && choice != sides[k].end()) {
        next.fault = Fault{"There is a choice of values here. Keep one.", choice->place};
        return next;
      }
      const bool written =
          hasWrittenMatrix(sides[k]) ||
          std::none_of(sides[k].begin(), sides[k].end(), [](const Token& t) { return t.isName(); });
      next.tentative = lenient && (next.fault ? !written : !exact);
      if (next.fault && written && !(best && best->value && !exact)) return next;
      if (best && best->value && next.value && exact && !agree(*best->value, *next.value)) {
        next.value.reset();
        next.fault = Fault{"The two sides of this equation disagree.", placeOf(sides[k])};
        return next;
      }
      if (!best || (!best->value && next.value)) best = std::move(next);
    }
    if (best) return std::move(*best);
    Binding none;
    none.place = place;
    none.tentative = lenient;
    none.fault = Fault{"A value is missing here.", place};
    return none;
  }

  /// "Z = Hᵀ Ẑ H = [...]", "a = b = 1/2" or "bᵀ = [...]".
  void chain(Range tokens, bool prose) {
    std::vector<Range> sides = splitAt(tokens, "= := ≈");
    // In print, the name may come last.
    const bool reversed =
        context_.hasEquations() && sides.size() == 2 && sides[1].size() == 1 && sides[1][0].isName();
    if (reversed && hasWrittenMatrix(sides[0]) && !hasSymbol(tokens, "≈")) std::swap(sides[0], sides[1]);
    if (sides.size() == 2 && several(sides[0], sides[1])) return;
    std::vector<Unknown> unknowns;
    std::vector<bool> isTarget(sides.size());
    for (size_t k = 0; k + 1 < sides.size(); ++k) {
      std::optional<Unknown> unknown = unknownOf(sides[k]);
      isTarget[k] = unknown.has_value();
      if (unknown) unknowns.push_back(std::move(*unknown));
      if (!unknown && (k == 0 || !context_.in({Notation::Plain, Notation::Latex})) &&
          (sides.size() == 2 || !context_.hasEquations()))
        unknownTarget(sides[k], sides.back());
    }
    if (unknowns.empty()) return context_.skip(tokens[0].place);
    const size_t before = store_.evaluator().namesRead.size();
    const Binding value = valueOfSides(sides, isTarget, unknowns[0].target.node.place,
                                       prose || context_.hasEquations() || hasSymbol(tokens, "≈"));
    for (const Unknown& unknown : unknowns) {
      Binding next = value;
      next.place = unknown.target.node.place;
      if (next.value) {
        next.fault = attempt(context_, [&] {
          next.value = unknown.undo.empty() ? copyOf(context_, *value.value)
                                            : call(context_, unknown.undo, {{*value.value}, {}, {}});
        });
      }
      if (next.fault) next.value.reset();
      store(unknown.target, std::move(next),
            !context_.hasEquations() && readsOld(unknown.target.name(), before));
    }
    const Range first = sides[0].first(std::min<size_t>(sides[0].size(), 1));
    for (size_t k = 1; k < unknowns.size() && !context_.in({Notation::C, Notation::Fortran}); ++k)
      store_.share(unknowns[k].target.name(), first);
  }

  Context& context_;
  Store store_;
  std::vector<Statement> statements_;
  std::map<std::string_view, Range> outputs_;
  std::optional<std::map<std::string_view, Range>> definers_;
  std::vector<const Token*> running_;
  int lookAhead_ = 0;
  bool indexed_ = false;
  /// The name that the statement before this one defined.
  std::string_view last_;
};

}  // namespace

Scope interpret(Context& context, Range tokens) { return Interpreter(context, tokens).run(); }

}  // namespace peerstab::reader
