// The kinds of request that api::construct serves, each as a thin call into core/construct.
#pragma once

#include "../linear_family.hpp"
#include "../three_stage.hpp"
#include "parameters.hpp"

namespace peerstab::api {

struct ConstructOutcome {
  std::optional<Method> method;
  std::optional<Certificate> certificate;
  /// Without a method: the items that make up the answer's text.
  std::vector<std::string> results;
  std::optional<std::vector<construct::StableRange>> ranges;
  std::optional<construct::ParameterMap> map;
};

struct ConstructKind {
  std::string name;
  /// Heads the answer's text.
  std::string title;
  std::vector<std::string> parameters;
  ConstructOutcome (*run)(const ConstructParameters&, construct::Derivation&);
  /// The text is a method, so its other names are no mistakes.
  bool readsMethod = false;

  /// Its inadmissible parameters may still define a method.
  bool isFamily() const { return name.ends_with("-family"); }
};

const std::vector<ConstructKind>& constructKinds();

}  // namespace peerstab::api
