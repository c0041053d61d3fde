#include "groups.hpp"

#include <algorithm>

#include "../base/letters.hpp"
#include "../base/vocabulary.hpp"

namespace peerstab::reader {
namespace {

/// The names that have one mark.
struct Marked {
  Mark mark;
  std::map<std::string_view, Names::const_iterator> byLetter = {};

  bool isPlain() const { return mark.prefix.empty() && mark.suffix.empty(); }

  /// In lower case, and without underscores.
  std::string affix() const {
    std::string text = lowerCase(std::string(mark.prefix) + std::string(mark.suffix));
    std::erase(text, '_');
    return text;
  }

  /// The letter of the table that holds the implicit coefficients; empty if there is none.
  std::string_view lead() const {
    for (const std::string_view letter : {"G", "Gamma", "GAMMA", "g", "gamma", "H", "R", "A", "a"}) {
      const auto found = byLetter.find(letter);
      if (found == byLetter.end()) continue;
      const Binding& table = found->second->second;
      if (table.value ? table.rank() == 2 && (table.value->isSquare() || table.grows) : table.written)
        return letter;
    }
    const auto alpha = byLetter.find("alpha");
    return alpha != byLetter.end() && alpha->second->second.rank() == 1 && byLetter.contains("beta") ? "alpha"
                                                                                                     : "";
  }

  const Names::value_type& leader() const { return *byLetter.at(lead()); }

  bool isComplete() const {
    return std::any_of(byLetter.begin(), byLetter.end(), [&](const auto& entry) {
      return entry.first != lead() && isAmong(entry.first, "B b c C D P beta") &&
             entry.second->second.rank() > 0;
    });
  }
};

bool arePair(const Marked& implicit, const Marked& other) {
  const std::optional<Value>& X = implicit.leader().second.value;
  const std::optional<Value>& Y = other.leader().second.value;
  const auto isPairMark = [](const Marked& names) {
    return names.isPlain() ||
           isAmong(
               names.affix(),
               "i e t f g h hat tilde bar im ex imp exp impl expl implicit explicit stiff nonstiff dirk erk");
  };
  return X && Y && X->rows == Y->rows && implicit.lead() == other.lead() &&
         implicit.mark.owner == other.mark.owner && isPairMark(implicit) && isPairMark(other) &&
         isExplicit(*Y) && hasDiagonal(*X) && (implicit.isPlain() || !other.leader().second.usedInMatrix);
}

std::string labelOf(const Mark& mark, const Names& names) {
  const auto title = names.find(std::string(mark.owner) + ".name");
  if (title != names.end() && title->second.text) return std::string(*title->second.text);
  std::string affix = std::string(mark.prefix) + std::string(mark.suffix);
  affix.erase(affix.find_last_not_of('_') + 1);
  affix.erase(0, affix.find_first_not_of('_'));
  if (affix.empty() && !mark.owner.empty() && isDigit(mark.owner[0]))
    return "item " + std::string(mark.owner);
  return std::string(mark.owner) + (mark.owner.empty() || affix.empty() ? "" : ".") + affix;
}

/// A method takes the letters that it lacks from the names without its mark, unless those make another.
Group groupOf(const Marked& own, const std::vector<Marked>& all, const Names& names, const Marked* partner) {
  Group group{labelOf(own.mark, names), {}};
  std::set<std::string_view> letters;
  const auto take = [&](const Marked& from) {
    for (const auto& [letter, entry] : from.byLetter) {
      if (letters.insert(letter).second) group.letters[entry->first] = letter;
    }
  };
  take(own);
  for (const std::string_view owner : {own.mark.owner, std::string_view()}) {
    for (const Marked& shared : all) {
      if (shared.mark == Mark{owner, {}, {}} && (&shared == partner || shared.lead().empty())) take(shared);
    }
  }
  if (partner != nullptr) {
    group.partner = partner->leader().first;
    group.label = labelOf({own.mark.owner, {}, {}}, names);
    for (const auto& entry : partner->byLetter) group.others.insert(entry.second->first);
  }
  return group;
}

Group wholeGroup(const Names& names) {
  Group group;
  for (const auto& entry : names) {
    const std::string_view name = entry.first;
    group.letters[name] = lastPart(isGathered(name) ? name.substr(0, name.rfind('[')) : name);
  }
  return group;
}

std::vector<Marked> byMarks(const Names& names) {
  std::vector<Marked> all;
  std::map<std::tuple<std::string_view, std::string_view, std::string_view>, size_t> places;
  for (auto entry = names.begin(); entry != names.end(); ++entry) {
    if (entry->second.rank() == 0 && !isLetterName(entry->first)) continue;
    for (const auto& [letter, mark] : readingsOf(entry->first)) {
      const auto [place, added] = places.try_emplace({mark.owner, mark.prefix, mark.suffix}, all.size());
      if (added) all.push_back({mark});
      // A gathered table says more than the number of the same letter.
      all[place->second].byLetter.insert_or_assign(letter, entry);
    }
  }
  return all;
}

}  // namespace

std::vector<Group> groupsOf(const Names& names) {
  const std::vector<Marked> all = byMarks(names);
  std::vector<const Marked*> leads;
  for (const Marked& marked : all) {
    if (!marked.lead().empty()) leads.push_back(&marked);
  }
  std::sort(leads.begin(), leads.end(), [](const Marked* x, const Marked* y) {
    return x->leader().second.place.offset < y->leader().second.place.offset;
  });
  const auto plain = std::find_if(leads.begin(), leads.end(),
                                  [](const Marked* x) { return x->mark == Mark() && x->isComplete(); });
  std::vector<Group> groups;
  bool anyMark = false;
  for (const Marked* own : leads) {
    const auto partner =
        std::find_if(leads.begin(), leads.end(), [&](const Marked* other) { return arePair(*own, *other); });
    if (std::any_of(leads.begin(), leads.end(), [&](const Marked* other) { return arePair(*other, *own); }))
      continue;
    const Binding& table = own->leader().second;
    // Beside a method, these are its ingredients, its other forms, or the first and last step of a triplet.
    const bool serves = plain != leads.end() && own != *plain &&
                        (table.usedInMatrix || !table.written || isAmong(own->affix(), "hat tilde bar") ||
                         ((*plain)->byLetter.contains("K") && own->byLetter.contains("K")));
    if (partner == leads.end() && (serves || !own->isComplete())) continue;
    groups.push_back(groupOf(*own, all, names, partner == leads.end() ? nullptr : *partner));
    anyMark = anyMark || !own->isPlain() || partner != leads.end();
  }
  if (groups.size() < 2 && !anyMark) return {wholeGroup(names)};
  std::set<std::string_view> taken;
  for (const Group& group : groups) {
    for (const auto& entry : group.letters) taken.insert(entry.first);
  }
  for (Group& group : groups) {
    for (const std::string_view name : taken) {
      if (!group.letters.contains(name)) group.others.insert(name);
    }
    // Weights keep their own marks.
    for (const std::string_view name : {"Zhat", "What", "Ztilde", "Wtilde"}) {
      if (groups.size() == 1 && names.contains(name)) group.letters[name] = name;
    }
  }
  return groups;
}

}  // namespace peerstab::reader
