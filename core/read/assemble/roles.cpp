#include "roles.hpp"

#include <algorithm>

#include "../base/letters.hpp"
#include "../base/vocabulary.hpp"
#include "forms.hpp"

namespace peerstab::reader {
namespace {

constexpr std::string_view kWeightRoles = "Z W Zhat What Ztilde Wtilde";
constexpr std::string_view kAllRoles = "G H B A c Z W Zhat What Ztilde Wtilde b U V K alpha beta";

/// The letter that a name stands for. A loose one differs in case or spelling, and yields to an exact one.
struct Letter {
  std::string text;
  bool loose = false;
};

Letter letterOf(std::string_view stem, const Binding& binding, bool caseless) {
  const int rank = binding.rank();
  const bool single = binding.value && binding.value->isSingle();
  std::string lower = lowerCase(stem);
  std::erase(lower, '_');
  if (lower.size() > 1) {
    for (const std::string accent : {"hat", "tilde"}) {
      if (lower == "z" + accent || lower == accent + "z") return {"Z" + accent};
      if ((lower == "w" + accent && (rank > 0 || stem[0] == 'W')) || lower == accent + "w")
        return {"W" + accent};
    }
    if (lower == "gamma" && (rank == 2 || (stem == "Gamma" && !caseless)))
      return {"G", stem != "Gamma" || binding.used};
    if (lower == "nodes" && rank > 0) return {"c", true};
    return isAmong(lower, "alpha beta") && (rank > 0 || binding.fault) ? Letter{lower} : Letter{};
  }
  if (!isAmong(lower, "g h b a c z w r d p q u v k")) return {};
  const std::string upper(1, static_cast<char>(lower[0] - 'a' + 'A'));
  if (lower == "c") return stem == "c" || caseless || rank == 1 ? Letter{"c", stem != "c"} : Letter{};
  if (lower == "b" && stem == "b" && (rank < 2 || single)) return {"b"};
  if (stem == upper && !(caseless && rank == 0 && !isAmong(lower, "g b a"))) return {upper, caseless};
  const bool matters = binding.value ? rank == 2 : isAmong(lower, "g b a") && (rank > 0 || caseless);
  return matters ? Letter{upper, true} : Letter{};
}

std::string familyName(const Context& context, Place place) {
  std::string name = lowerCase(context.source.text().substr(place.offset, place.length));
  std::erase_if(name, [](char c) { return !isAsciiLetter(c); });
  return name;
}

Family familyNamed(const std::string& name, Place place) {
  if (name == "peer") return Family::Peer;
  if (isAmong(name, "rungekutta rk")) return Family::RungeKutta;
  if (isAmong(name, "generallinear glm")) return Family::GeneralLinear;
  if (isAmong(name, "multistep linearmultistep lmm")) return Family::Multistep;
  failAt(place, "The family must be peer, runge-kutta, rosenbrock, general-linear or multistep.");
}

class Casting {
 public:
  Casting(Context& context, const Names& names, const Group& group, std::optional<Place> family,
          const ReadOptions& options)
      : context_(context), names_(names), group_(group), family_(family), options_(options) {}

  Roles run() {
    collect();
    const std::string named = family_ ? familyName(context_, *family_) : "";
    if (named == "rosenbrock" || (!family_ && isRosenbrock())) return castRosenbrock();
    roles_.family = family_ ? familyNamed(named, *family_) : inferFamily();
    switch (roles_.family) {
      case Family::Peer:
        castPeer();
        break;
      case Family::RungeKutta:
        require("A", "A", "A Runge-Kutta method needs A and b.");
        require("b", has("b") ? "b" : "B", "A Runge-Kutta method needs A and b.");
        if (has("c") && first("c").binding->value && !first("c").binding->dispute)
          roles_.coefficients["c"] = first("c");
        break;
      case Family::GeneralLinear:
        for (const std::string role : {"A", "U", "B", "V"}) {
          require(role, role == "B" && !has("B") ? "b" : role,
                  "A general linear method needs A, U, B and V.");
        }
        break;
      case Family::Multistep:
        for (const std::string role : {"alpha", "beta"})
          require(role, role, "A multistep method needs alpha and beta, as lists of one length.");
        break;
    }
    if (roles_.family != Family::Peer) {
      // Scripts for these families call a grid in the complex plane Z.
      for (const std::string role : {"Z", "W"}) {
        if (has(role) && first(role).binding->value) take(role, role);
      }
    }
    return std::move(roles_);
  }

 private:
  struct Candidate {
    Named named;
    /// 0: assigned by the user; 1: exact; 2: loose; 3: gathered from entries.
    int tier;
  };

  bool has(std::string_view letter) const { return candidates_.contains(letter); }
  const Named& first(std::string_view letter) const { return candidates_.find(letter)->second[0].named; }
  bool hasIdle(std::string_view letter) const {
    return has(letter) && !first(letter).binding->used && first(letter).binding->rank() > 0;
  }
  bool isAssigned(std::string_view role) const {
    return has(role) && candidates_.find(role)->second[0].tier == 0;
  }
  bool hasAll(std::string_view letters) const {
    return std::all_of(letters.begin(), letters.end(), [&](const char& letter) { return has({&letter, 1}); });
  }

  bool ownsFields(const std::string& name) const {
    const auto next = names_.lower_bound(name + ".");
    return next != names_.end() && next->first.starts_with(name + ".");
  }

  void collect() {
    for (const auto& [name, role] : options_.roles) {
      const auto found = names_.find(name);
      if (!role.empty() && !isAmong(role, kAllRoles))
        failAt({}, inQuotes(role) + " is not a role. The roles are " + std::string(kAllRoles) + ".");
      if (role.empty() || found == names_.end() || group_.others.contains(name)) continue;
      candidates_[role].push_back({{found->first, &found->second}, 0});
    }
    const bool hasMatrix = std::any_of(names_.begin(), names_.end(), [](const auto& entry) {
      return entry.second.value && entry.second.value->size() > 1;
    });
    for (const auto& [name, binding] : names_) {
      if (!binding.isDefined() || options_.roles.contains(name) || (!binding.value && ownsFields(name)))
        continue;
      if (binding.value && binding.value->size() == 0 && !binding.grows) continue;
      const auto stem = group_.letters.find(name);
      if (stem == group_.letters.end()) continue;
      const Letter letter = letterOf(stem->second, binding, context_.has(Trait::IgnoresCase));
      const bool constant =
          binding.value && binding.rank() == 0 && hasMatrix && (binding.used || isAmong(letter.text, "b K"));
      const bool helper = letter.loose && binding.usedInMatrix && !isAmong(letter.text, "G B c") &&
                          !context_.has(Trait::IgnoresCase) && names_.contains("G");
      if (letter.text.empty() || constant || helper) continue;
      candidates_[letter.text].push_back({{name, &binding}, isGathered(name) ? 3 : letter.loose ? 2 : 1});
    }
    for (auto& [letter, list] : candidates_) {
      const auto rank = [](const Candidate& x) {
        return x.tier + (x.tier > 0 && x.named.binding->tentative && x.named.binding->fault ? 4 : 0);
      };
      std::swap(list[0],
                *std::min_element(list.begin(), list.end(),
                                  [&](const Candidate& x, const Candidate& y) { return rank(x) < rank(y); }));
    }
  }

  [[noreturn]] void ambiguous(const std::string& both, const Named& named) const {
    failAt(named.place(), "The names are ambiguous: " + both +
                              ". Remove those that do not belong to the method, assign their roles, or add a "
                              "line such as \"family = peer\".");
  }

  Family inferFamily() {
    const bool peer = has("G") || has("H") || isTriplet() || hasAll("PQR") ||
                      (hasAll("AR") && (has("D") || (has("B") && first("B").binding->rank() != 1)));
    const bool general = hasAll("AUV") && (has("B") || has("b"));
    const bool rungeKutta = has("A") && (has("b") || (has("B") && first("B").binding->rank() == 1));
    const bool multistep = has("alpha") && has("beta") &&
                           first("alpha").binding->rank() + first("beta").binding->rank() > 0 &&
                           !(first("alpha").binding->value && !first("alpha").value().isVector());
    if (peer && general && hasIdle("U") && hasIdle("V"))
      ambiguous("they fit a peer method and a general linear method", first("U"));
    if (peer) return Family::Peer;
    if (multistep && (general || rungeKutta) && hasIdle("alpha"))
      ambiguous("they fit a multistep method and another family", first("alpha"));
    if (general) return note(Family::GeneralLinear, "A, U, B and V were read as a general linear method.");
    if (rungeKutta && (hasIdle("U") || hasIdle("V")))
      ambiguous("they fit a Runge-Kutta method and an incomplete general linear method", first("A"));
    if (rungeKutta) return note(Family::RungeKutta, "A and b were read as a Runge-Kutta method.");
    if (multistep || (has("alpha") && first("alpha").binding->rank() == 1 && candidates_.size() == 1)) {
      return note(Family::Multistep, "alpha and beta were read as a multistep method, oldest step first.");
    }
    return Family::Peer;
  }

  bool isTriplet() const {
    return !has("G") && !has("H") && !has("R") && hasAll("ABK") && first("B").binding->rank() != 1;
  }

  /// The table of a Rosenbrock method's stages: A, or α as the books have it.
  std::string_view stagesLetter() const { return has("A") ? "A" : "alpha"; }

  bool isRosenbrock() const {
    if (!has("G") || !has("b") || has("B") || !has(stagesLetter()) || isAssigned("B")) return false;
    const std::optional<Value>& stages = first(stagesLetter()).binding->value;
    const bool greek = lowerCase(first("G").name).find("gamma") != std::string::npos;
    return greek && (!stages || isExplicit(*stages));
  }

  Roles castRosenbrock() {
    const std::string need = "A Rosenbrock method needs A, Gamma and b.";
    require("A", stagesLetter(), need);
    require("Gamma", "G", need);
    require("b", "b", need);
    fromRosenbrock(context_, roles_);
    return std::move(roles_);
  }

  Family note(Family family, std::string text) {
    context_.note(std::move(text));
    return family;
  }

  static void throwFaults(const Binding& binding) {
    if (binding.fault) throw Fault(*binding.fault);
    if (binding.dispute) throw Fault(*binding.dispute);
  }

  /// Entries that are given both in a matrix and one by one must be the same.
  static bool covers(const Value& whole, const Value& entries) {
    const bool vector = entries.rank == 1;
    for (int k = 0; k < entries.size(); ++k) {
      if (entries.entries[k].origin == Scalar::Origin::Blank) continue;
      const int i = k / entries.columns;
      const int j = k % entries.columns;
      if (vector ? k >= whole.size() : i >= whole.rows || j >= whole.columns) return false;
      if (!agree(vector ? whole.entries[k] : whole(i, j), entries.entries[k])) return false;
    }
    return true;
  }

  bool take(const std::string& role, std::string_view letter) {
    if (!has(letter)) return false;
    const std::vector<Candidate>& list = candidates_.find(letter)->second;
    const Named& chosen = list[0].named;
    // A relation between symbols, in a paper's prose, does not give weights.
    if (chosen.binding->fault && chosen.binding->tentative &&
        (isAmong(role, kWeightRoles) || (role == "H" && has("G"))))
      return false;
    if (chosen.binding->fault && (isAmong(role, kWeightRoles) || role == "H")) {
      Fault fault = *chosen.binding->fault;
      fault.message += " If " + std::string(chosen.name) + " is not " +
                       (role == "H" ? "the inverse of G" : "a weight") + ", rename it or set it aside.";
      throw Fault(fault);
    }
    throwFaults(*chosen.binding);
    for (const Candidate& other : std::span(list).subspan(1)) {
      const Binding& binding = *other.named.binding;
      const bool entries =
          other.tier == 3 && list[0].tier > 0 && context_.has(Trait::Printed) && binding.value;
      if ((other.tier != list[0].tier && !entries) || (binding.fault && binding.tentative)) continue;
      throwFaults(binding);
      if (!(entries ? covers(chosen.value(), *binding.value) : agree(chosen.value(), *binding.value))) {
        failAt(binding.place, inQuotes(chosen.name) + " on " + context_.lineName(chosen.place()) + " and " +
                                  inQuotes(other.named.name) + " both stand for " + role +
                                  ", and they disagree. Keep one of them.");
      }
    }
    roles_.coefficients[role] = chosen;
    if (isGathered(chosen.name)) {
      context_.note("The entries " + std::string(chosen.name) + " were read as " + role +
                    ", with indices from " + std::to_string(chosen.binding->bases[0]) + ".");
    } else if (lastPart(chosen.name) != role && letter == role) {
      context_.note(std::string(chosen.name) + " was read as " + role + ".");
    }
    return true;
  }

  /// Without a `need`, the family is open too.
  void require(const std::string& role, std::string_view letter, const std::string& need) {
    if (take(role, letter)) return;
    std::string tables;
    std::optional<Place> place;
    for (const auto& [name, binding] : names_) {
      if (binding.fault && binding.fault->kind == Fault::Kind::Limit && !binding.tentative)
        throw Fault(*binding.fault);
      if (!binding.value || binding.rank() == 0 || binding.value->size() == 0 || tables.size() > 160)
        continue;
      tables += (tables.empty() ? "" : ", ") + name + " (" + shapeName(*binding.value) + ")";
      if (!place || binding.place.offset < place->offset) place = binding.place;
    }
    const std::string needs =
        !need.empty()
            ? role + " is missing. " + need
            : "A coefficient is missing: a Runge-Kutta method needs A and b; a peer method G, with B or the "
              "nodes c; a general linear method A, U, B and V; and a multistep method alpha and beta.";
    if (place)
      throw Fault{needs + " The text has " + tables + ". Rename them, or assign their roles.", *place,
                  Fault::Kind::Missing};
    if (!candidates_.empty())
      throw Fault{needs, candidates_.begin()->second[0].named.place(), Fault::Kind::Missing};
    throw Fault{context_.source.text().find_first_not_of(" \t\n") == std::string_view::npos
                    ? "The input is empty. Give at least G, with B or the nodes c."
                    : "No coefficients were found. Give a peer method, as in G = [1/2, 0; 1/4, 3/8] with B "
                      "or the nodes c, or a Runge-Kutta method's A and b.",
                {},
                Fault::Kind::Missing};
  }

  /// The letters of other papers for (B, A, G), if exactly one set of them is complete.
  std::string_view otherLetters() {
    std::string_view found;
    for (const std::string_view letters : {"BAR", "DAR", "PQR"}) {
      if (!hasAll(letters)) continue;
      if (!found.empty())
        ambiguous("both (" + spelled(found) + ") and (" + spelled(letters) + ") could mean (B, A, G)",
                  first("R"));
      found = letters;
    }
    return found;
  }

  static std::string spelled(std::string_view letters) {
    return {letters[0], ',', ' ', letters[1], ',', ' ', letters[2]};
  }

  void castPeer() {
    if (isTriplet()) {
      for (const std::string role : {"A", "B", "K"}) take(role, role);
      fromTriplet(context_, roles_);
      return takeNodes();
    }
    const bool own = has("G") || has("H");
    if (own && !family_ && hasIdle("R") && (hasAll("BAR") || hasAll("DAR") || hasAll("PQR")) &&
        !isAssigned("G")) {
      const Binding& R = *first("R").binding;
      if (!has("G") || !R.value || !first("G").binding->value || !agree(*R.value, first("G").value())) {
        ambiguous("both R and " + std::string(first(has("G") ? "G" : "H").name) +
                      " could give the implicit coefficients",
                  first("R"));
      }
    }
    if (const std::string_view letters = own ? "" : otherLetters(); !letters.empty()) {
      take("B", letters.substr(0, 1));
      take("A", letters.substr(1, 1));
      take("G", "R");
      context_.note("The letters (" + spelled(letters) + ") were read as (B, A, G).");
    } else {
      if (!take("H", "H") || has("G"))
        require("G", "G", family_ ? "A peer method needs G or its inverse H." : "");
      if (!take("B", "B")) refuseOtherB();
      take("A", "A");
    }
    takeNodes();
    for (const std::string form : {"", "hat", "tilde"}) {
      const bool tookZ = take("Z" + form, "Z" + form);
      // A paper may print one weight, and give only a formula for the other.
      if (take("W" + form, "W" + form) != tookZ && has("Z" + form) && has("W" + form))
        roles_.coefficients.erase((tookZ ? "Z" : "W") + form);
    }
  }

  /// B follows from the nodes only if nothing in the text may have been meant as B.
  void refuseOtherB() {
    if (has("b") && first("b").binding->value && first("b").value().isSingle() &&
        roles_.find("G") != nullptr && roles_.find("G")->value().isSingle()) {
      take("B", "b");
      return;
    }
    for (const std::string_view letter : {"b", "D", "P"}) {
      if (!has(letter) || first(letter).binding->used || first(letter).binding->tentative ||
          (letter != "b" && (!hasIdle(letter) || context_.has(Trait::Equations))))
        continue;
      if (letter == "b") throwFaults(*first(letter).binding);
      failAt(first(letter).place(), "B is not given, and it is ambiguous what " +
                                        inQuotes(first(letter).name) +
                                        " stands for beside G. Rename it to B, assign its role, or remove it "
                                        "to let B follow from the nodes.");
    }
  }

  void takeNodes() {
    if (has("c") && isGathered(first("c").name) && roles_.find("B") != nullptr) {
      const Binding& c = *first("c").binding;
      const auto isBlank = [](const Scalar& x) { return x.origin == Scalar::Origin::Blank; };
      if (c.value && (c.value->size() < roles_.find("B")->value().rows ||
                      std::any_of(c.value->entries.begin(), c.value->entries.end(), isBlank))) {
        return context_.note("Not all nodes are given, so they were left out.");
      }
    }
    take("c", "c");
  }

  Context& context_;
  const Names& names_;
  const Group& group_;
  std::optional<Place> family_;
  const ReadOptions& options_;
  std::map<std::string, std::vector<Candidate>, std::less<>> candidates_;
  Roles roles_;
};

}  // namespace

const Named* Roles::find(std::string_view role) const {
  const auto found = coefficients.find(role);
  return found == coefficients.end() ? nullptr : &found->second;
}

void Roles::derive(const std::string& role, const Named& source, Value value) {
  auto binding = std::make_shared<Binding>();
  binding->value = std::move(value);
  binding->place = source.place();
  binding->end = source.binding->end;
  sources.emplace(source.binding, role);
  coefficients[role] = {source.name, binding.get()};
  derived_.push_back(std::move(binding));
}

Roles assignRoles(Context& context, const Names& names, const Group& group, std::optional<Place> family,
                  const ReadOptions& options) {
  return Casting(context, names, group, family, options).run();
}

std::vector<Reading::Role> listRoles(Context& context, const Names& names, const Group& group,
                                     const Roles& roles) {
  std::map<std::pair<int, std::string_view>, Reading::Role> inOrder;
  std::string idle;
  for (const auto& [name, binding] : names) {
    const auto source = roles.sources.find(&binding);
    std::string role = source == roles.sources.end() ? "" : source->second;
    for (const auto& [coefficient, named] : roles.coefficients)
      role = named.binding == &binding ? coefficient : role;
    if (role.empty() &&
        (!binding.value || binding.rank() == 0 || (group.others.contains(name) && group.partner.empty())))
      continue;
    if (role.empty() && !binding.used && idle.size() < 200) idle += (idle.empty() ? "" : ", ") + name;
    inOrder[{binding.place.offset, name}] = {name, role, context.source.lineOf(binding.place.offset)};
  }
  if (!idle.empty()) context.note("Not taken as coefficients: " + idle + ".");
  std::vector<Reading::Role> list;
  list.reserve(inOrder.size());
  for (auto& entry : inOrder) list.push_back(std::move(entry.second));
  return list;
}

}  // namespace peerstab::reader
