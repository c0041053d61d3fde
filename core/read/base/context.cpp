#include "context.hpp"

#include <algorithm>

namespace peerstab::reader {

bool Context::in(std::initializer_list<Notation> notations) const {
  return std::find(notations.begin(), notations.end(), notation) != notations.end();
}

std::string Context::lineName(Place place) const {
  return "line " + std::to_string(source.lineOf(place.offset));
}

void Context::note(std::string text) {
  spend(200 + 10.0 * static_cast<double>(notes.size()));
  if (std::find(notes.begin(), notes.end(), text) == notes.end()) notes.push_back(std::move(text));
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

std::string inQuotes(std::string_view text) {
  size_t length = std::min<size_t>(text.size(), 40);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
  return "\"" + std::string(text.substr(0, length)) + (length < text.size() ? "…\"" : "\"");
}

}  // namespace peerstab::reader
