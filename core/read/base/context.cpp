#include "context.hpp"

#include <algorithm>

namespace peerstab::reader {

void Notes::add(std::string text, int offset) {
  notes_.try_emplace(std::move(text), notes_.size(), std::set<int>()).first->second.second.insert(offset);
}

std::vector<std::string> Notes::within(Place stretch) const {
  std::vector<std::string> texts(notes_.size());
  for (const auto& [text, note] : notes_) {
    const auto& [position, offsets] = note;
    const auto next = offsets.lower_bound(stretch.offset);
    if (next != offsets.end() && stretch.holds(*next)) texts[position] = text;
  }
  std::erase(texts, "");
  return texts;
}

const GivenName* Context::findGiven(std::string_view name) const {
  for (const GivenName& candidate : given) {
    if (candidate.name == name) return &candidate;
  }
  return nullptr;
}

std::string Context::lineName(Place place) const {
  return "line " + std::to_string(source.lineOf(place.offset));
}

void Context::note(std::string text) {
  spend(500);
  notes.add(std::move(text), here.offset);
}

void Context::renewLimits() {
  if (onTheSide_) return;
  limit_ = std::min(work_ + kMaxWork, kMaxTotalWork);
  sideBudget_ = kMaxWork;
  radicands = {Integer(1)};
}

bool Context::tryOnTheSide(const std::function<void()>& work) {
  if (onTheSide_) return work(), true;
  const double start = work_;
  const double limit =
      std::exchange(limit_, std::min(work_ + std::min(sideBudget_, kMaxWork / 3), kMaxTotalWork));
  std::optional<Fault> fault;
  try {
    const Temporarily aside(onTheSide_, true);
    work();
  } catch (Fault& thrown) {
    fault = std::move(thrown);
  }
  const bool ranOut = isExhausted();
  sideBudget_ -= work_ - start;
  limit_ = std::min(limit + work_ - start, kMaxTotalWork);
  if (fault && (!ranOut || isExhausted())) throw Fault(*fault);
  return !fault;
}

void Context::fail(std::string message) const { failAt(here, std::move(message)); }

void Context::refuse(std::string limit) const { throw Fault{std::move(limit), here, Fault::Kind::Limit}; }

void Context::refuseWork() const {
  refuse(
      "Evaluating this text exceeds the limit on work while reading. Give the coefficients themselves, "
      "with fewer digits or fewer operations.");
}

void failAt(Place place, std::string message) { throw Fault{std::move(message), place}; }

void refuseNesting(Place place) {
  throw Fault{"The nesting is deeper than the limit of 200 levels.", place, Fault::Kind::Limit};
}

std::optional<Fault> attempt(Context& context, const std::function<void()>& action) {
  try {
    action();
    return std::nullopt;
  } catch (Fault& fault) {
    if (context.isExhausted()) throw;
    context.spend(30'000);
    return std::move(fault);
  }
}

std::string inQuotes(std::string_view text) {
  size_t length = std::min<size_t>(text.size(), 40);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
  return "\"" + std::string(text.substr(0, length)) + (length < text.size() ? "…\"" : "\"");
}

}  // namespace peerstab::reader
