#include "support/stand_in.hpp"

#include <array>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <map>
#include <memory>
#include <set>
#include <stdexcept>
#include <utility>

namespace coboo::testing {
namespace {

constexpr std::size_t kLabelLength = 12;

std::deque<std::function<void(Frame*)>>& programs() {
  static std::deque<std::function<void(Frame*)>> bodies;
  return bodies;
}

template <class Value>
std::string bytesOfValue(Value value) {
  return {reinterpret_cast<const char*>(&value), sizeof value};
}

std::string captureErrors(const std::function<void()>& action) {
  char* text = nullptr;
  std::size_t size = 0;
  FILE* const original = std::exchange(stderr, open_memstream(&text, &size));
  action();
  std::fclose(std::exchange(stderr, original));
  const std::unique_ptr<char, void (*)(void*)> owner(text, std::free);
  return {text, size};
}

std::string codeOfExceptionObject() {
  ProgramFrame frame;
  coboo_exception_object(frame.get());
  coboo_find(frame.get(), site("m=ExceptionCode typed r=N:62"));
  Item code = national("", 31);
  operand(frame.get(), 0).address = code.bytes.data();
  frame->target(frame.get());
  return unpadded(code.bytes);
}

/// Asks a declarative, because a failing check would replace the last exception.
bool exceptionObjectHasCode() {
  ProgramFrame frame;
  coboo_exception_object(frame.get());
  coboo_raise(frame.get(), site("at=test.cob:1"));
  coboo_catch(frame.get(), site("interface=1:$ExceptionInterface"));
  return frame->action == 1;
}

using Find = std::function<void(Frame*, coboo_site*)>;

Outcome run(Statement& statement, Handle receiver, const Find& find) {
  ProgramFrame frame;
  frame->self = receiver;
  std::string fields = "at=test.cob:7 " + statement.fields;
  const auto pass = [&](std::size_t index, Item& item) {
    operand(frame.get(), index) = {item.shape == "-:0" ? nullptr : item.bytes.data(),
                                   static_cast<std::int32_t>(item.bytes.size()), 0};
  };
  for (std::size_t i = 0; i < statement.arguments.size(); ++i) {
    Item& argument = statement.arguments[i];
    fields += std::string(" a=") + argument.passing + argument.shape;
    pass(i + 1, argument);
  }
  if (statement.result) {
    fields += " r=" + statement.result->shape;
    pass(0, *statement.result);
  }
  find(frame.get(), site(fields));
  frame->target(frame.get());
  Outcome outcome = settle(frame.get(), statement.uses);
  outcome.arguments = std::move(statement.arguments);
  if (statement.result) outcome.result = std::move(*statement.result);
  return outcome;
}

std::vector<std::string> methodSites(const std::vector<MethodDefinition>& methods) {
  std::vector<std::string> sites;
  for (const MethodDefinition& method : methods) {
    std::string fields = method.fields;
    if (method.body) fields += " entry=" + program(method.body);
    if (method.twin) fields += " twin=" + program(method.twin);
    sites.push_back(std::move(fields));
  }
  return sites;
}

void declare(const std::vector<RecordDefinition>& records,
             const std::vector<std::string>& methods) {
  for (const auto& [initial, flags] : records) {
    coboo_add_record(initial.data(), static_cast<std::int32_t>(initial.size()), flags);
  }
  for (const std::string& method : methods) coboo_add_method(site(method));
}

struct Kept {
  Kept() {
    coboo_open(this, nullptr);
    coboo_keep(objects.data(), sizeof objects);
  }
  std::array<Handle, 1024> objects{};
  std::size_t count = 0;
};

Kept& keptObjects() {
  static Kept kept;
  return kept;
}

std::string defineLabelled() {
  const auto label = [](Frame* frame) {
    return std::string(reinterpret_cast<char*>(record(frame, 0)), kLabelLength);
  };
  const auto setLabel = [](Frame* frame) {
    std::memcpy(record(frame, 0), operand(frame, 1).address, kLabelLength);
  };
  const auto asNational = [=](Frame* frame) { setBytes(frame, 0, national(label(frame)).bytes); };
  return define({.key = "Labelled",
                 .records = {{std::string(kLabelLength, ' ')}},
                 .methods = {{"m=SetLabel a=rX:12", setLabel},
                             {"m=Label r=N:24", asNational},
                             {"m=AnyLabel r=N:*", asNational},
                             {"m=Text r=X:12", [=](Frame* f) { setBytes(f, 0, label(f)); }},
                             {"m=Number r=9:2:D:U:2:0", [](Frame* f) { setBytes(f, 0, "42"); }}}});
}

}  // namespace

coboo_site* site(const std::string& fields, int format) {
  static std::map<std::string, std::vector<std::uint64_t>> sites;
  const std::string text =
      std::string(COBOO_SITE_CACHE_SIZE, ' ') + std::to_string(format) + ' ' + fields + ';';
  std::vector<std::uint64_t>& storage = sites[text];
  if (storage.empty()) {
    storage.resize(text.size() / sizeof(std::uint64_t) + 1);
    std::memcpy(storage.data(), text.data(), text.size());
  }
  return reinterpret_cast<coboo_site*>(storage.data());
}

std::string program(std::function<void(Frame*)> body) {
  constexpr std::size_t kFirst = 100;
  constexpr std::size_t kCount = 400;
  if (programs().size() == kCount) throw std::length_error("there are too few stand-in programs");
  programs().push_back(std::move(body));
  return "stand_in_" + std::to_string(kFirst + programs().size() - 1);
}

Item Item::sized(const std::string& size) const {
  const std::size_t end = shape.find(':', 2);
  return {shape.substr(0, 2) + size + (end == std::string::npos ? "" : shape.substr(end)), bytes,
          passing};
}

Item reference(Handle object) { return {"O:8", bytesOfValue(object)}; }
Item binaryLong(std::int32_t value) { return {"9:4:C:S:10:0", bytesOfValue(value)}; }
Item alphanumeric(const std::string& text) { return {"X:" + std::to_string(text.size()), text}; }
Item boolean() { return {"B:1", "?"}; }
Item omitted() { return {"-:0", ""}; }

Item digits(const std::string& value) {
  const std::string size = std::to_string(value.size());
  return {"9:" + size + ":D:U:" + size + ":0", value};
}

Item national(const std::string& text, std::size_t length) {
  std::u16string units(text.begin(), text.end());
  units.resize(std::max(length, units.size()), u' ');
  return nationalOf(units);
}

Item nationalOf(std::u16string_view text) {
  std::string bytes;
  for (const char16_t unit : text)
    bytes += {static_cast<char>(unit >> 8U), static_cast<char>(unit)};
  return {"N:" + std::to_string(bytes.size()), bytes};
}

std::string unpadded(std::string_view nationalBytes) {
  std::string text;
  for (std::size_t i = 0; i + 1 < nationalBytes.size(); i += 2) {
    text += nationalBytes[i] == 0 ? nationalBytes[i + 1] : '?';
  }
  return text.substr(0, text.find_last_not_of(' ') + 1);
}

Outcome settle(Frame* frame, const std::string& uses) {
  Outcome outcome{.status = frame->status};
  if (outcome.status == COBOO_OK) return outcome;
  coboo_site* const declaratives = site(uses);
  outcome.printed = captureErrors([&] { coboo_catch(frame, declaratives); });
  outcome.action = frame->action;
  std::string status(31, '?');
  coboo_exception_status(status.data());
  outcome.raised = status.substr(0, status.find(' '));
  if (outcome.raised == "EXCEPTION-OBJECT" && exceptionObjectHasCode()) {
    outcome.raised = codeOfExceptionObject();
  }
  return outcome;
}

Outcome invoke(Handle receiver, Statement statement) {
  if (!statement.name) return run(statement, receiver, coboo_find);
  const std::string name = statement.name->bytes;
  return run(statement, receiver, [&](Frame* frame, coboo_site* storage) {
    coboo_find_named(frame, storage, name.data(), static_cast<std::int32_t>(name.size()));
  });
}

Outcome invokeFactory(const std::string& key, Statement statement) {
  statement.fields += " class=" + key;
  return run(statement, 0, coboo_find_factory);
}

std::string define(const ClassDefinition& definition) {
  static std::set<std::string> defined;
  if (!defined.insert(definition.key).second) return definition.key;
  const std::string definer =
      program([definition, methods = methodSites(definition.methods),
               factoryMethods = methodSites(definition.factoryMethods)](Frame* frame) {
        coboo_begin_class(
            site("class=" + definition.key + " " + definition.fields + " name=" + definition.key));
        declare(definition.factoryRecords, factoryMethods);
        coboo_begin_object(frame);
        declare(definition.records, methods);
        coboo_end_class(frame);
      });
  coboo_provide(site("class=" + definition.key + " entry=" + definer));
  return definition.key;
}

std::function<void(Frame*)> activating(std::function<void(Frame*)> body) {
  return [body = std::move(body)](Frame* frame) {
    coboo_enter(frame);
    body(frame);
    coboo_leave(frame);
  };
}

Handle create(const std::string& key) {
  const Outcome outcome = invokeFactory(key, {"m=New", {}, reference()});
  if (outcome.status != COBOO_OK) throw std::runtime_error(outcome.raised + outcome.printed);
  return outcome.object();
}

Handle keep(Handle object) { return keptObjects().objects.at(keptObjects().count++) = object; }

void releaseKept() {
  keptObjects().objects.fill(0);
  keptObjects().count = 0;
}

Handle labelled(const std::string& label) {
  static const std::string key = defineLabelled();
  const Handle object = create(key);
  invoke(object, {"m=SetLabel", {alphanumeric(label).by('c')}});
  return object;
}

bool isAlive(Handle object) {
  ProgramFrame frame;
  frame->self = object;
  coboo_narrow(frame.get(), site("as=O:8"), nullptr);
  return object != 0 && frame->status == COBOO_OK;
}

void collectGarbage() {
  static const std::string ballast =
      define({.key = "Ballast", .records = {{std::string(std::size_t{256} << 10U, ' ')}}});
  const Handle canary = create(ballast);
  while (isAlive(canary)) create(ballast);
}

}  // namespace coboo::testing

// The runtime finds programs by name, so each stand-in needs an exported function of its own.
#define STAND_IN(number)                                  \
  extern "C" void stand_in_##number(coboo_frame* frame) { \
    coboo::testing::programs()[(number)-100](frame);      \
  }
// clang-format off
#define TEN(n) STAND_IN(n##0) STAND_IN(n##1) STAND_IN(n##2) STAND_IN(n##3) STAND_IN(n##4) \
               STAND_IN(n##5) STAND_IN(n##6) STAND_IN(n##7) STAND_IN(n##8) STAND_IN(n##9)
#define HUNDRED(n) TEN(n##0) TEN(n##1) TEN(n##2) TEN(n##3) TEN(n##4) \
                   TEN(n##5) TEN(n##6) TEN(n##7) TEN(n##8) TEN(n##9)
HUNDRED(1) HUNDRED(2) HUNDRED(3) HUNDRED(4)
    // clang-format on
