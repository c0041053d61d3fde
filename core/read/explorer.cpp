#include "explorer.hpp"

#include <algorithm>
#include <iterator>

namespace peerstab::reader {
namespace {

/// The most runs of one function with different choices.
constexpr int kMaxVariants = 500;

bool isReadMethod(const Discovery& x) { return x.input && !x.embedded; }
long methodCount(const Discoveries& all) { return std::count_if(all.begin(), all.end(), isReadMethod); }

void moveInto(Discoveries& all, Discoveries more) {
  std::move(more.begin(), more.end(), std::back_inserter(all));
}

bool sameOutcome(const Discovery& x, const Discovery& y) {
  if (x.embedded != y.embedded || x.input.has_value() != y.input.has_value()) return false;
  return x.input ? x.input->method == y.input->method
                 : x.fault.message == y.fault.message && x.fault.place.offset == y.fault.place.offset;
}

/// Adds the names that `part` lacks. False if the two define a table differently.
bool merge(Part& part, const Part& other, bool onlyHandedBack) {
  for (const auto& [name, binding] : other.names) {
    if (onlyHandedBack && !(binding.handedBack && binding.value && isTable(name, binding))) continue;
    const auto [entry, added] = part.names.emplace(name, binding);
    Binding& old = entry->second;
    if (added || !isTable(name, binding) || binding.placeholder) continue;
    if (old.placeholder) old = binding;
    if (!old.value || !binding.value || !agree(*old.value, *binding.value)) return false;
  }
  if (!onlyHandedBack) part.extent = spanning(part.extent, other.extent);
  if (!part.family) part.family = other.family;
  return !other.fault;
}

class Explorer {
 public:
  Explorer(Context& context, const ReadOptions& options, std::set<std::string>& roleNames, bool bySections)
      : context_(context), options_(options), roleNames_(roleNames), bySections_(bySections) {}

  Discoveries explore(const Unit& unit, const std::shared_ptr<const Log>& outer) {
    int variants = 0;
    Outcome outcome = runWithChoices(unit, outer, {}, variants);
    Discoveries inner;
    for (const Unit& function : outcome.run.inner) moveInto(inner, explore(function, outcome.log));
    // Tables that a function fills are no method before that.
    const bool filled = std::any_of(inner.begin(), inner.end(),
                                    [](const Discovery& x) { return x.input && x.part->changesOuter; });
    // Nor is a method certain that a function changes in a way that cannot be followed.
    bool spoiled = false;
    for (Discovery& x : inner) {
      if (x.input || !x.part->changesOuterTable || methodCount(outcome.found) != 1 ||
          outcome.run.called.contains(x.unit) || x.fault.kind == Fault::Kind::Missing)
        continue;
      spoiled = x.listed = true;
    }
    std::erase_if(outcome.found,
                  [&](const Discovery& x) { return (filled && x.hollow) || (spoiled && x.input); });
    moveInto(outcome.found, std::move(inner));
    return joined(std::move(outcome.found));
  }

  /// A function that was called speaks through its caller where it cannot be read alone, and only once where
  /// it can.
  void removeEchoes(Discoveries& all) const {
    for (Discovery& x : all) x.listed = x.listed && (x.input || !called_.contains(x.unit));
    for (Discovery& callee : all) {
      for (Discovery& caller : all) {
        if (!callee.input || !callee.listed || !called_.contains(callee.unit) || &caller == &callee ||
            !caller.calls || !caller.listed || !sameOutcome(callee, caller))
          continue;
        if (caller.input->weights) callee.input = caller.input;
        caller.listed = false;
      }
    }
    std::erase_if(all, [](const Discovery& x) { return x.input && !x.listed; });
  }

 private:
  struct Outcome {
    Run run;
    std::shared_ptr<const Log> log;
    Discoveries found;
  };

  Discoveries read(Part part, const Discovery& origin) {
    const auto kept = std::make_shared<const Part>(std::move(part));
    Discoveries all;
    for (Found& found : readPart(context_, *kept, options_, roleNames_))
      all.push_back({std::move(found), kept, origin.log, origin.unit, origin.calls});
    return all;
  }

  Outcome runOnce(const Unit& unit, const std::shared_ptr<const Log>& outer,
                  const std::vector<Decision>& decisions) {
    const Temporarily notes(context_.notes, {});
    const Temporarily skipped(context_.skipped, {});
    Outcome outcome{Interpreter(context_, memory_, decisions, bySections_).run(unit), {}, {}};
    outcome.log = std::make_shared<const Log>(Log{context_.notes, context_.skipped, outer});
    called_.insert(outcome.run.called.begin(), outcome.run.called.end());
    if (outcome.run.failed && !decisions.empty()) return outcome;
    const Discovery origin{{}, {}, outcome.log, unit.statement, !outcome.run.called.empty()};
    Discoveries calls;
    for (Part& part : outcome.run.parts) {
      if (outcome.run.arm && part.extent.holds(outcome.run.arm->offset)) part.extent = *outcome.run.arm;
      if (part.cause && tableCount(part) < 2) {
        refuseRedefinition(outcome.found, std::move(part), origin);
      } else {
        moveInto(part.called ? calls : outcome.found, read(std::move(part), origin));
      }
    }
    // The caller may pass its results on under names that say nothing.
    std::erase_if(calls, [](const Discovery& x) { return !x.input; });
    if (methodCount(outcome.found) == 0) moveInto(outcome.found, std::move(calls));
    return outcome;
  }

  /// One coefficient is defined anew, but no whole method follows: nobody can tell which is meant.
  static void refuseRedefinition(Discoveries& all, Part part, const Discovery& origin) {
    const auto isBefore = [&](const Discovery& x) {
      return x.part->scope == part.scope && x.part->extent.end() == part.extent.offset &&
             x.part->name.empty();
    };
    const auto before = std::find_if(all.begin(), all.end(), isBefore);
    Discovery refusal = origin;
    refusal.name = part.name;
    refusal.extent = before == all.end() ? part.extent : spanning(before->extent, part.extent);
    refusal.fault = *part.cause;
    refusal.listed =
        before == all.end()
            ? std::any_of(part.names.begin(), part.names.end(),
                          [](const auto& e) { return e.second.written && isTable(e.first, e.second); })
            : before->listed;
    std::erase_if(all, isBefore);
    part.fault = part.cause;
    refusal.part = std::make_shared<const Part>(std::move(part));
    all.push_back(std::move(refusal));
  }

  /// The branch that keeps a method from being read, else one that holds tables.
  static const Choice* choiceIn(const Outcome& outcome) {
    const std::vector<Choice>& choices = outcome.run.choices;
    auto choice = std::find_if(choices.begin(), choices.end(), [&](const Choice& any) {
      return std::any_of(outcome.found.begin(), outcome.found.end(), [&](const Discovery& x) {
        return !x.input && any.extent.holds(x.fault.place.offset);
      });
    });
    if (choice == choices.end())
      choice =
          std::find_if(choices.begin(), choices.end(), [](const Choice& any) { return any.holdsTables; });
    return choice == choices.end() ? nullptr : &*choice;
  }

  /// One decision for each label that the run compares the subject with, and last that it is none of them.
  static std::vector<std::vector<Decision>> alternatives(const Run& run, const std::string& subject) {
    std::vector<std::vector<Decision>> all;
    std::vector<Decision> none;
    for (const Choice& choice : run.choices) {
      for (const Decision& option : choice.options) {
        const auto isSame = [&](const Decision& other) { return other.label == option.label; };
        if (option.subject != subject || std::any_of(none.begin(), none.end(), isSame)) continue;
        all.push_back({option});
        none.push_back(option);
        none.back().equal = false;
      }
    }
    all.push_back(std::move(none));
    return all;
  }

  Outcome runWithChoices(const Unit& unit, const std::shared_ptr<const Log>& outer,
                         const std::vector<Decision>& decisions, int& variants) {
    Outcome outcome = runOnce(unit, outer, decisions);
    const Choice* choice = choiceIn(outcome);
    if (choice == nullptr) return outcome;
    std::vector<std::vector<Decision>> options = alternatives(outcome.run, choice->options[0].subject);
    variants += static_cast<int>(options.size());
    if (variants > kMaxVariants) return outcome;
    Discoveries all;
    // How many of the options give each result.
    std::vector<std::pair<std::string, size_t>> titles;
    std::vector<bool> blamed;
    size_t fruitful = 0;
    for (std::vector<Decision>& option : options) {
      const std::string title = option[0].equal ? option[0].title() : "otherwise";
      const bool otherwise = !option[0].equal;
      option.insert(option.begin(), decisions.begin(), decisions.end());
      Discoveries results = runWithChoices(unit, outer, option, variants).found;
      fruitful += results.empty() ? 0 : 1;
      const size_t known = all.size();
      for (Discovery& x : results) {
        const size_t k = std::find_if(all.begin(), all.begin() + static_cast<long>(known),
                                      [&](const Discovery& y) { return sameOutcome(x, y); }) -
                         all.begin();
        if (k < known) {
          ++titles[k].second;
        } else {
          // What fails for none of the labels is no method, and what fails in the branch is one.
          const bool inBranch =
              !x.input && x.fault.kind != Fault::Kind::Missing && choice->extent.holds(x.fault.place.offset);

          x.listed = x.input || (x.listed && (!otherwise || inBranch || x.fault.kind == Fault::Kind::Input));
          blamed.push_back(inBranch);
          all.push_back(std::move(x));
          titles.emplace_back(title, 1);
        }
      }
    }
    for (size_t k = 0; k < all.size(); ++k) {
      all[k].listed = all[k].listed || (blamed[k] && methodCount(all) > 0);
      if (all[k].embedded || (titles[k].second == fruitful && fruitful > 1)) continue;
      all[k].name = all[k].chosen ? titles[k].first + ", " + all[k].name : titles[k].first;
      all[k].chosen = true;
    }
    if (std::any_of(all.begin(), all.end(), [](const Discovery& x) { return x.listed; }))
      outcome.found = std::move(all);
    return outcome;
  }

  /// The coefficients of one method may be spread over several parts.
  Discoveries joined(Discoveries all) {
    const long count = methodCount(all);
    if (count > 1 || all.size() < 2) return all;
    const Discovery& first = count == 0 ? all[0] : *std::find_if(all.begin(), all.end(), isReadMethod);
    Part whole = *first.part;
    for (const Discovery& other : all) {
      if (!other.input && other.part != first.part && !merge(whole, *other.part, count == 1)) return all;
    }
    if (whole.names.size() == first.part->names.size()) return all;
    Discoveries together = read(std::move(whole), first);
    return methodCount(together) == 1 ? together : all;
  }

  Context& context_;
  const ReadOptions& options_;
  std::set<std::string>& roleNames_;
  bool bySections_;
  Memory memory_;
  std::set<const Statement*> called_;
};

Discoveries exploreText(Context& context, const Statement& text, const ReadOptions& options,
                        std::set<std::string>& roleNames, bool bySections) {
  Explorer explorer(context, options, roleNames, bySections);
  Discoveries all =
      explorer.explore({&text}, std::make_shared<const Log>(Log{context.notes, context.skipped, {}}));
  explorer.removeEchoes(all);
  std::stable_sort(all.begin(), all.end(),
                   [](const Discovery& x, const Discovery& y) { return x.extent.offset < y.extent.offset; });
  return all;
}

}  // namespace

Discoveries discoverMethods(Context& context, const Statement& text, const ReadOptions& options,
                            std::set<std::string>& roleNames) {
  Discoveries whole = exploreText(context, text, options, roleNames, false);
  // A document that reads as one method is one, even if its sections each hold a piece.
  const bool isOne =
      methodCount(whole) == 1 &&
      std::all_of(whole.begin(), whole.end(), [](const Discovery& x) { return x.input || !x.listed; });
  const auto isSection = [](const Statement& statement) {
    return statement.kind == Statement::Kind::Section;
  };
  if (isOne || std::none_of(text.body.begin(), text.body.end(), isSection)) return whole;
  Discoveries sections = exploreText(context, text, options, roleNames, true);
  return methodCount(sections) > 0 ? sections : whole;
}

}  // namespace peerstab::reader
