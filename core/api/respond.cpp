#include "respond.hpp"

#include "../text/input_error.hpp"

namespace peerstab::api {
namespace {

std::string errorText(std::string_view kind, const InputError& error) {
  const json::object details{{"message", error.what()},
                             {"line", error.line()},
                             {"column", error.column()},
                             {"length", error.length()},
                             {"kind", kind}};
  return toText(json::object{{"format", 1}, {"error", details}});
}

}  // namespace

std::string respond(const std::function<json::value()>& work) {
  try {
    return toText(work());
  } catch (const InputError& error) {
    return errorText("input", error);
  } catch (const LimitReached& error) {
    return errorText("limit", InputError(error.what()));
  } catch (const std::bad_alloc&) {
    return errorText("limit", InputError("the memory limit was reached"));
  } catch (const std::exception& error) {
    return errorText("internal", InputError(error.what()));
  }
}

}  // namespace peerstab::api
