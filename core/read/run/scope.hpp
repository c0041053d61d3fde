// Names, and the scopes that they live in.
#pragma once

#include <map>
#include <set>

#include "../syntax/signature.hpp"
#include "../syntax/tree.hpp"
#include "../values/value.hpp"

namespace peerstab::reader {

struct Binding {
  enum class Type { Undeclared, Integer, Real };

  /// Without a value, `fault` says why. Such a name is an error only if a coefficient depends on it.
  std::optional<Value> value;
  std::optional<Fault> fault;
  /// An earlier definition disagrees or has no value. That is an error only if the name is a coefficient.
  std::optional<Fault> dispute;
  /// The string that it holds.
  std::optional<std::string_view> text;
  /// Where it was last defined as a whole, and where the text of its value ends.
  Place place;
  int end = 0;
  /// It comes from a relation in prose, and gives way to any proper definition.
  bool tentative = false;
  /// Its value only makes room, as zeros(3) or eye(3) do.
  bool placeholder = false;
  /// Its value is what a console printed.
  bool printed = false;
  /// The text spells out its entries.
  bool written = false;
  /// An expression has used it since it was defined; a matrix has.
  bool used = false;
  bool usedInMatrix = false;
  /// Its function returns it.
  bool handedBack = false;
  /// Its size is whatever its assigned entries need.
  bool grows = false;
  /// The rank that its statement suggests, even if it has no value.
  int apparentRank = 0;
  bool constant = false;
  Type type = Type::Undeclared;
  /// The declared sizes, 0 where they are unknown, and Fortran's lower bounds.
  std::vector<int> extents;
  std::vector<int> bases;
  /// Names with the same positive number may share their entries.
  int storage = 0;
  /// It may show them in another arrangement than the argument that it began as.
  bool view = false;
  /// When the method at hand first defined it, and when it last changed, in statements that have run.
  int born = 0;
  int changed = 0;

  bool isDefined() const { return value || fault; }

  /// 0 for a number, 1 for a vector, 2 for a matrix.
  int rank() const;
};

using Names = std::map<std::string, Binding, std::less<>>;

struct Scope;

/// A function that the text defines.
struct Routine {
  const Statement* definition = nullptr;
  Signature signature;
  Scope* home = nullptr;
  /// Another function has the same name, so no call is certain.
  bool overloaded = false;
  /// The values that it took from around it when it was defined.
  Names captured = {};
};

/// The stretch of a scope's statements that belongs to one method.
struct Segment {
  int since = 0;
  Place extent;
  /// When the last paragraph began, and the last run of tables that only repeat the earlier ones.
  int paragraph = 0;
  int repeating = 0;
  /// The name under which a call took the method.
  std::string title;
  /// The second definition that began it.
  std::optional<Fault> cause;
};

struct Scope {
  enum class Kind : unsigned char { Text, Function, Class, Section, Block };

  Kind kind = Kind::Text;
  Scope* outer = nullptr;
  /// A class that it inherits from.
  Scope* base = nullptr;
  /// It takes the names that are assigned without a declaration.
  bool holdsNewNames = true;
  /// An assignment goes to a name around it, if there is one.
  bool assignsOutwards = false;
  Names names;
  std::set<std::string_view> globals;
  std::map<std::string_view, Routine> routines;
  std::map<std::string_view, Scope*> classes;
  /// The value of the statement "family = ...".
  std::optional<Place> family;
  Segment segment;
};

/// The scopes of one run. Those around its first belong to an earlier run: it changes only copies of their
/// names.
class Scopes {
 public:
  explicit Scopes(Context& context) : context_(context) {}

  /// Until it is destroyed, the scope is the current one.
  class Entered {
   public:
    Entered(Scopes& scopes, Scope& scope) : scopes_(scopes) { scopes.live_.push_back(&scope); }
    Entered(const Entered&) = delete;
    Entered& operator=(const Entered&) = delete;
    ~Entered() { scopes_.live_.pop_back(); }

   private:
    Scopes& scopes_;
  };

  Scope& current() { return *live_.back(); }
  Scope& first() { return *live_.front(); }

  /// The innermost scope that is more than a pair of braces.
  Scope& holder();

  Binding* find(std::string_view name);
  Routine* findRoutine(std::string_view name);
  Scope* findClass(std::string_view name);

  /// The binding that an assignment to the whole name changes.
  Binding& toAssign(std::string_view name);

  /// The binding that an assignment to some of its entries changes.
  Binding& toChange(std::string_view name);

  Binding& declare(std::string_view name) { return create(current(), name); }

  /// All names that this run has touched.
  void forEach(const std::function<void(std::string_view, Binding&)>& visit);
  void forEachField(std::string_view owner, const std::function<void(std::string_view, Binding&)>& visit);

  /// This run's copy of a name from around it, if it has one.
  const Binding* copyOf(const Binding& original) const;

 private:
  Binding* lookIn(Scope& scope, std::string_view name);
  Binding* member(Scope* owner, std::string_view name);
  Binding& create(Scope& scope, std::string_view name);

  Context& context_;
  std::vector<Scope*> live_;
  std::map<const Binding*, std::pair<std::string_view, Binding>> copies_;
};

}  // namespace peerstab::reader
