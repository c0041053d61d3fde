// The Embind table. wasm/src/core.d.ts describes it to TypeScript.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <malloc.h>

#include <string>

#include "../core/api/api.hpp"

namespace {

namespace api = peerstab::api;
using emscripten::val;

api::Listener relay(const val& listener) {
  if (listener.isUndefined()) return {};
  return [listener](const std::string& event) { listener(event); };
}

std::string check(const std::string& text, const std::string& options, const val& listener) {
  return api::check(text, options, relay(listener));
}

std::string check_all(const std::string& text, const std::string& options, const val& listener) {
  return api::checkAll(text, options, relay(listener));
}

std::string range(const std::string& text, const std::string& options, const val& listener) {
  return api::range(text, options, relay(listener));
}

#ifndef PEERSTAB_ONLY_CHECKS
std::string construct(const std::string& request, const val& listener) {
  return api::construct(request, relay(listener));
}

std::string design(const std::string& request, const val& listener) {
  return api::design(request, relay(listener));
}
#endif

double heap_in_use() { return static_cast<double>(mallinfo().uordblks); }
double heap_size() { return static_cast<double>(emscripten_get_heap_size()); }

}  // namespace

EMSCRIPTEN_BINDINGS(peerstab) {
  emscripten::function("check", &check);
  emscripten::function("checkAll", &check_all);
  emscripten::function("range", &range);
  emscripten::function("structure", &api::structure);
  emscripten::function("plot", &api::plot);
#ifndef PEERSTAB_ONLY_CHECKS
  emscripten::function("construct", &construct);
  emscripten::function("design", &design);
#endif
  emscripten::function("heapInUse", &heap_in_use);
  emscripten::function("heapSize", &heap_size);
}
