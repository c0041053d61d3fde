// The parameters of a construction: definitions in the request's text, and members of the request that
// replace them.
#pragma once

#include <set>

#include "../../read/read.hpp"
#include "../../text/json.hpp"

namespace peerstab::api {

/// Every function throws InputError, with the parameter's name, for one that is missing or has the wrong
/// shape.
class ConstructParameters {
 public:
  /// `names` are the parameters of this kind. A request with any other member is refused.
  ConstructParameters(const json::object& request, const std::vector<std::string>& names);

  const std::string& text() const { return text_; }
  bool has(const std::string& name) const { return definitions_.contains(name); }
  /// Which of two alternatives is given, or "" for neither.
  std::string either(const std::string& first, const std::string& second) const;

  /// Square, and of `size` if that is given.
  Matrix square(const std::string& name, std::optional<Index> size = std::nullopt) const;
  Vector list(const std::string& name) const;
  Number number(const std::string& name) const;
  Number number(const std::string& name, const Number& otherwise) const;

  /// From `c`, or else 1/s, 2/s, .., 1 for `stages`, which may be implied by `stagesOtherwise`.
  Vector nodes(std::optional<Index> stagesOtherwise = std::nullopt) const;

  /// The parameter `tolerance`, or else 1000 units in the last place of the coarsest rounded entry among
  /// `names`.
  double tolerance(const std::vector<std::string>& names) const;

  /// The names in the text that are no parameters. They may be constants, or mistakes.
  const std::vector<std::string>& otherNames() const { return otherNames_; }

  /// Refuses a matrix that is no parameter and is never used, lest a default stand in for a misspelt name.
  void refuseStrayMatrices() const;

 private:
  const Definition& definition(const std::string& name) const;
  [[noreturn]] void refuse(const std::string& name, const std::string& complaint) const;

  std::string text_;
  /// The parameters, with commas between them.
  std::string known_;
  std::map<std::string, Definition> definitions_;
  /// These come from the request's members, so they have no line.
  std::set<std::string> members_;
  std::vector<std::string> otherNames_;
};

/// An error without a place in the text.
InputError requestError(const std::string& cause);

}  // namespace peerstab::api
