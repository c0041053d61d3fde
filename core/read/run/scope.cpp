#include "scope.hpp"

#include <algorithm>

namespace peerstab::reader {
namespace {

std::string_view headOf(std::string_view name) { return name.substr(0, name.find('.')); }

bool isOfInstance(std::string_view name) {
  return name.starts_with("self.") || name.starts_with("cls.") || name.starts_with("this.");
}

}  // namespace

int Binding::rank() const {
  if (!value || grows) return value ? value->rank : apparentRank;
  if (value->kind == Value::Kind::Identity) return 2;
  return value->rank == 0 ? 0 : value->isVector() && !value->isSingle() ? 1 : 2;
}

Scope& Scopes::holder() {
  Scope* scope = &current();
  while (!scope->holdsNewNames) scope = scope->outer;
  return *scope;
}

Binding* Scopes::lookIn(Scope& scope, std::string_view name) {
  context_.spend(30);
  const auto found = scope.names.find(name);
  if (found == scope.names.end()) return nullptr;
  if (std::find(live_.rbegin(), live_.rend(), &scope) != live_.rend()) return &found->second;
  const auto [copy, added] = copies_.try_emplace(&found->second, found->first, Binding());
  if (added) {
    context_.spend(3000 + 450.0 * (found->second.value ? found->second.value->size() : 0));
    copy->second.second = found->second;
  }
  return &copy->second.second;
}

Binding* Scopes::member(Scope* owner, std::string_view name) {
  for (; owner != nullptr; owner = owner->base) {
    if (Binding* binding = lookIn(*owner, name)) return binding;
  }
  return nullptr;
}

Binding* Scopes::find(std::string_view name) {
  const std::string_view head = headOf(name);
  const std::string_view field = name.substr(std::min(head.size() + 1, name.size()));
  if (Binding* binding = isOfInstance(name) ? lookIn(first(), name) : nullptr) return binding;
  bool inFunction = false;
  for (Scope* scope = &current(); scope != nullptr; scope = scope->outer) {
    inFunction = inFunction || scope->kind == Scope::Kind::Function;
    if (scope->kind == Scope::Kind::Class && inFunction) {
      if (isOfInstance(name)) {
        Binding* binding = member(scope, name);
        return binding != nullptr ? binding : member(scope, field);
      }
      if (context_.has(Trait::LocalAssignments)) continue;
    }
    if (Binding* binding = lookIn(*scope, name)) return binding;
    if (field.empty()) continue;
    if (scope->names.contains(head)) return nullptr;
    if (const auto owner = scope->classes.find(head); owner != scope->classes.end())
      return member(owner->second, field);
  }
  return nullptr;
}

Routine* Scopes::findRoutine(std::string_view name) {
  const bool method = isOfInstance(name);
  if (method) name.remove_prefix(headOf(name).size() + 1);
  for (Scope* scope = &current(); scope != nullptr; scope = scope->outer) {
    const bool inClass = scope->kind == Scope::Kind::Class;
    if (method ? !inClass : inClass && context_.has(Trait::LocalAssignments)) continue;
    if (const auto found = scope->routines.find(name); found != scope->routines.end()) return &found->second;
  }
  return nullptr;
}

Scope* Scopes::findClass(std::string_view name) {
  for (Scope* scope = &current(); scope != nullptr; scope = scope->outer) {
    if (const auto found = scope->classes.find(name); found != scope->classes.end()) return found->second;
  }
  return nullptr;
}

Binding& Scopes::create(Scope& scope, std::string_view name) {
  if (Binding* binding = lookIn(scope, name)) return *binding;
  context_.spend(3000);
  Binding& binding = scope.names[std::string(name)];
  return &scope == &current() ? binding : *lookIn(scope, name);
}

Binding& Scopes::toAssign(std::string_view name) {
  if (isOfInstance(name)) return create(first(), name);
  const std::string_view head = headOf(name);
  // Setting a field changes its owner, wherever that lives.
  const bool field = head != name && context_.has(Trait::References);
  bool global = false;
  bool inFunction = false;
  for (Scope* scope = &current(); scope != nullptr; scope = scope->outer) {
    global = global || scope->globals.contains(head);
    if (global && scope->outer == nullptr) return create(*scope, name);
    if (inFunction && scope->outer == nullptr && !field && !context_.has(Trait::Declarations)) break;
    if (!global && (scope->names.contains(name) || scope->names.contains(head))) return create(*scope, name);
    if (const auto owner = scope->classes.find(head); field && owner != scope->classes.end())
      return create(*owner->second, name.substr(head.size() + 1));
    if (!global && !field && !scope->assignsOutwards) break;
    inFunction = inFunction || scope->kind == Scope::Kind::Function;
  }
  return create(holder(), name);
}

Binding& Scopes::toChange(std::string_view name) {
  Binding* binding = context_.has(Trait::CopiesArguments) ? nullptr : find(name);
  return binding != nullptr ? *binding : toAssign(name);
}

void Scopes::forEach(const std::function<void(std::string_view, Binding&)>& visit) {
  context_.spend(20.0 * static_cast<double>(copies_.size()));
  for (Scope* scope : live_) {
    context_.spend(20.0 * static_cast<double>(scope->names.size()));
    for (auto& [name, binding] : scope->names) visit(name, binding);
  }
  for (auto& copy : copies_) visit(copy.second.first, copy.second.second);
}

void Scopes::forEachField(std::string_view owner,
                          const std::function<void(std::string_view, Binding&)>& visit) {
  const std::string prefix = std::string(owner) + ".";
  for (Scope* scope = &current(); scope != nullptr; scope = scope->outer) {
    for (auto field = scope->names.lower_bound(prefix);
         field != scope->names.end() && field->first.starts_with(prefix); ++field) {
      visit(field->first, *lookIn(*scope, field->first));
    }
    if (scope->names.contains(owner)) break;
  }
}

const Binding* Scopes::copyOf(const Binding& original) const {
  const auto found = copies_.find(&original);
  return found == copies_.end() ? nullptr : &found->second.second;
}

}  // namespace peerstab::reader
