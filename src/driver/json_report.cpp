#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "driver/installation.hpp"
#include "driver/report.hpp"

namespace coboo {
namespace {

using Json = nlohmann::ordered_json;

/// The name under which a fault that is not the source's is reported.
constexpr std::string_view kFailureName = "failure";

/// A file's name need not be UTF-8.
std::string serialized(const Json& value) {
  return value.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

void addPlace(Json& object, const Place& place) {
  if (place.file.empty()) return;
  object["file"] = place.file;
  object["line"] = std::max(place.line, 1U);
  object["column"] = std::max(place.column, 1U);
}

Json asJson(const Message& message) {
  Json object{{"name", infoOf(message.id).name},
              {"severity", nameOf(message.severity)},
              {"message", message.text}};
  addPlace(object, message.place);
  if (!message.place.file.empty()) object["endColumn"] = std::max(message.place.endColumn, 1U);
  if (!message.suggestion.empty()) object["suggestion"] = message.suggestion;
  if (!message.clause.empty()) object["clause"] = message.clause;
  for (const Place& copy : message.copiedFrom) addPlace(object["copiedFrom"].emplace_back(), copy);
  for (const Remark& note : message.notes) {
    addPlace(object["notes"].emplace_back(Json{{"message", note.text}}), note.place);
  }
  return object;
}

Json artifactOf(const Place& place) {
  std::string uri = place.file.starts_with('/') ? "file://" : "";
  for (const char c : place.file) {
    uri += isPlainPath({&c, 1}) ? std::string(1, c)
                                : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return {{"uri", uri}};
}

Json regionOf(const Place& place) {
  Json region{{"startLine", std::max(place.line, 1U)}};
  if (place.column != 0) region["startColumn"] = place.column;
  if (place.endColumn > place.column) region["endColumn"] = place.endColumn;
  return region;
}

/// A single brace in a message would start a placeholder (SARIF 2.1.0, 3.11.5).
Json textOf(std::string_view text) {
  std::string escaped;
  for (const char c : text) escaped.append(c == '{' || c == '}' ? 2 : 1, c);
  return {{"text", escaped}};
}

Json locationOf(const Place& place) {
  if (place.file.empty()) return Json::object();
  return {
      {"physicalLocation", {{"artifactLocation", artifactOf(place)}, {"region", regionOf(place)}}}};
}

Json fixOf(const Message& message) {
  // A method's name is marked with its quotes, which must stay.
  const std::string& marked = message.place.marked;
  const bool quoted = marked.size() > 1 && (marked.front() == '"' || marked.front() == '\'');
  const std::string quote = quoted ? marked.substr(0, 1) : "";
  const Json replacement{{"deletedRegion", regionOf(message.place)},
                         {"insertedContent", {{"text", quote + message.suggestion + quote}}}};
  const Json change{{"artifactLocation", artifactOf(message.place)},
                    {"replacements", Json::array({replacement})}};
  return {{"description", textOf(fmt::format("Use '{}'", message.suggestion))},
          {"artifactChanges", Json::array({change})}};
}

Json resultOf(const Message& message, std::size_t rule) {
  const std::string clause = message.clause.empty() ? "" : " (see " + message.clause + ")";
  Json result{{"ruleId", infoOf(message.id).name},
              {"ruleIndex", rule},
              {"level", nameOf(message.severity)},
              {"message", textOf(headlineOf(message) + clause)}};
  if (!message.place.file.empty()) result["locations"].push_back(locationOf(message.place));
  const auto relate = [&result](const Place& place, std::string_view text) {
    Json& related = result["relatedLocations"];
    Json location = locationOf(place);
    location["id"] = related.size();
    location["message"] = textOf(text);
    related.push_back(std::move(location));
  };
  for (const Place& copy : message.copiedFrom) relate(copy, "copied from here");
  for (const Remark& note : message.notes) relate(note.place, note.text);
  if (!message.suggestion.empty() && !message.place.marked.empty()) {
    result["fixes"].push_back(fixOf(message));
  }
  return result;
}

Json invocationOf(std::span<const std::string> failures) {
  Json invocation{{"executionSuccessful", failures.empty()}};
  for (const std::string& failure : failures) {
    invocation["toolExecutionNotifications"].push_back(
        {{"level", "error"}, {"message", textOf(failure)}});
  }
  return invocation;
}

}  // namespace

std::string jsonReport(std::span<const Message> messages, std::span<const std::string> failures) {
  Json list = Json::array();
  for (const Message& message : messages) list.push_back(asJson(message));
  for (const std::string& failure : failures) {
    list.push_back({{"name", kFailureName}, {"severity", "error"}, {"message", failure}});
  }
  return serialized(list);
}

std::string sarifReport(std::span<const Message> messages, std::span<const std::string> failures) {
  Json rules = Json::array();
  Json results = Json::array();
  std::map<Diag, std::size_t> ruleNumbers;
  for (const Message& message : messages) {
    const auto [rule, isNew] = ruleNumbers.emplace(message.id, rules.size());
    if (isNew) rules.push_back({{"id", infoOf(message.id).name}});
    results.push_back(resultOf(message, rule->second));
  }
  // Many readers show only results, so a run that failed must not be without one.
  if (!failures.empty() && std::ranges::count(messages, Severity::Error, &Message::severity) == 0) {
    for (const std::string& failure : failures) {
      results.push_back({{"ruleId", kFailureName},
                         {"ruleIndex", rules.size()},
                         {"level", "error"},
                         {"message", textOf(failure)}});
    }
    rules.push_back({{"id", kFailureName}});
  }
  const Json run{
      {"tool", {{"driver", {{"name", "coboo"}, {"version", version()}, {"rules", rules}}}}},
      {"invocations", Json::array({invocationOf(failures)})},
      {"columnKind", "unicodeCodePoints"},
      {"results", results}};
  return serialized({{"$schema",
                      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
                      "sarif-schema-2.1.0.json"},
                     {"version", "2.1.0"},
                     {"runs", Json::array({run})}});
}

}  // namespace coboo
