#include "respond.hpp"

#include "../read/read.hpp"

namespace peerstab::api {
namespace {

json::object errorJson(std::string_view kind, const InputError& error) {
  json::object details{{"message", error.what()},
                       {"line", error.line()},
                       {"column", error.column()},
                       {"length", error.length()},
                       {"kind", kind}};
  if (!error.unknownName.empty()) details["unknownName"] = error.unknownName;
  return {{"format", 1}, {"error", details}};
}

}  // namespace

json::value answerOf(const std::function<json::value()>& work) {
  try {
    return work();
  } catch (const SeveralMethods& error) {
    json::object answer = errorJson("input", error);
    answer["error"].as_object()["methods"] = stringsJson(error.names);
    return answer;
  } catch (const InputError& error) {
    return errorJson("input", error);
  } catch (const LimitReached& error) {
    return errorJson("limit", InputError(error.what()));
  } catch (const std::bad_alloc&) {
    return errorJson("limit", InputError("the memory limit was reached"));
  } catch (const std::exception& error) {
    return errorJson("internal", InputError(error.what()));
  }
}

std::string respond(const std::function<json::value()>& work) {
  try {
    return toText(answerOf(work));
  } catch (const std::bad_alloc&) {
    return toText(errorJson("limit", InputError("the memory limit was reached")));
  }
}

}  // namespace peerstab::api
