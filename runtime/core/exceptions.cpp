#include "core/exceptions.hpp"

#include <cstdio>

#include "core/heap.hpp"
#include "text/entry_point.hpp"

namespace coboo::rt {
namespace {

/// An object, a condition, or neither.
struct Exception {
  bool exists() const { return object != 0 || !failure.condition.empty(); }

  Handle object = 0;
  Failure failure;
};

struct Exceptions {
  Exception last;
  Handle exceptionObject = 0;
  bool raisedByProgram = false;  ///< `fromProgram` waits for coboo_after_call.
  Exception fromProgram;
  std::vector<std::int32_t> waitingDepths;  ///< Of the programs between before_call and after_call.
};
Immortal<Exceptions> exceptions;

const bool kTracing = hasSetting("COBOO_TRACE", "exceptions");

void report(std::string_view location, std::string_view severity, std::string_view subject,
            std::string_view text) {
  std::fflush(stdout);
  if (location.empty()) location = "coboo";
  const auto size = [](std::string_view part) { return static_cast<int>(part.size()); };
  std::fprintf(stderr, "%.*s: %.*s: %.*s: %.*s\n", size(location), location.data(), size(severity),
               severity.data(), size(subject), subject.data(), size(text), text.data());
}

std::string describeObject(Handle object) {
  const Type& type = heap->typeOf(object);
  std::string text = (type.isFactory ? "" : "an object of ") + type.description();
  for (const Layout::Native& native : type.layout.natives) {
    if (native.state->describe == nullptr) continue;
    const std::string detail = native.state->describe(heap->dataOf(object) + native.offset);
    if (!detail.empty()) text += " (" + detail + ')';
  }
  return text;
}

[[gnu::cold]] void trace(const Site& site, Handle object) noexcept {
  try {
    report(site.location, "note", "raised", describeObject(object));
  } catch (const std::bad_alloc&) {
    report(site.location, "note", "raised", heap->typeOf(object).owner->name);
  }
}

void setLast(const Site& site, Handle object) noexcept {
  exceptions->last.object = object;
  exceptions->last.failure.condition = {};
  exceptions->exceptionObject = object;
  if (kTracing) trace(site, object);
}

void setStatusFromLast(Frame* frame) {
  exceptions->exceptionObject = exceptions->last.object;
  frame->status = exceptions->last.object != 0 ? COBOO_RAISED : COBOO_FAILED;
}

bool matches(const Declarative& declarative, const Type& type) {
  using Kind = Declarative::Kind;
  if (declarative.kind == Kind::Interface) return type.implements(declarative.key);
  return declarative.kind == (type.isFactory ? Kind::Factory : Kind::Class) &&
         type.partOf(declarative.key) != nullptr;
}

/// These give the number of a declarative, or 0.
std::int32_t declarativeFor(const Site& uses, const Type& type) {
  std::int32_t byInterface = 0;
  std::int32_t any = 0;
  for (const Declarative& declarative : uses.declaratives) {
    if (declarative.kind == Declarative::Kind::Any && any == 0) any = declarative.number;
    if (!matches(declarative, type)) continue;
    if (declarative.kind != Declarative::Kind::Interface) return declarative.number;
    if (byInterface == 0) byInterface = declarative.number;
  }
  return byInterface != 0 ? byInterface : any;
}

std::int32_t declarativeFor(const Site& uses, std::string_view condition) {
  const std::string_view group = condition.substr(0, condition.find('-', sizeof "EC"));
  for (const std::string_view name : {condition, group, std::string_view("EC-ALL")}) {
    for (const Declarative& declarative : uses.declaratives) {
      if (declarative.kind == Declarative::Kind::Condition && declarative.condition == name) {
        return declarative.number;
      }
    }
  }
  return 0;
}

bool isFatal(std::string_view condition) { return !condition.starts_with("EC-USER"); }

std::int32_t stop() {
  const Failure& failure = exceptions->last.failure;
  report(failure.location, "error", failure.condition,
         failure.text.empty() ? std::string_view("there is not enough memory") : failure.text);
  return COBOO_STOP;
}

std::int32_t catchCondition(const Site& site, const Site* uses) {
  const std::string_view condition = exceptions->last.failure.condition;
  if (condition == kIncompatible) return stop();
  if (site.phrase) return COBOO_CONTINUE;
  const std::int32_t number = uses != nullptr ? declarativeFor(*uses, condition) : 0;
  if (number != 0) return number;
  if (!isFatal(condition)) return COBOO_CONTINUE;
  return site.propagate ? COBOO_PROPAGATE : stop();
}

std::int32_t decide(Frame* frame, coboo_site* usesStorage) {
  const Site* site = siteOf(frame);
  if (site == nullptr) return stop();
  const Site* uses = usesStorage != nullptr ? &siteOf(usesStorage) : nullptr;
  const Handle object = exceptions->last.object;
  if (object == 0) return catchCondition(*site, uses);
  if (site->phrase) return COBOO_CONTINUE;
  const std::int32_t number = uses != nullptr ? declarativeFor(*uses, heap->typeOf(object)) : 0;
  if (number != 0) return number;
  if (site->propagate) return COBOO_PROPAGATE;
  if (!site->checked) return COBOO_CONTINUE;
  fail(frame, {kUnhandled, describeObject(object) + " was raised, and nothing handles it"});
  return catchCondition(*site, uses);
}

Handle liveObjectToRaise(const Frame* frame) {
  if (!heap->isLive(frame->self)) throwNotLive(frame->self, "the object to raise");
  return frame->self;
}

/// Makes what a RAISE statement or a RAISING phrase names the last exception.
void setLast(const Site& site, const Frame* frame) {
  if (site.condition.empty()) return setLast(site, liveObjectToRaise(frame));
  exceptions->last = {0, {site.condition, "the program raised this condition", site.location}};
}

void stopWaitingFrom(std::int32_t depth) {
  std::vector<std::int32_t>& depths = exceptions->waitingDepths;
  while (!depths.empty() && depths.back() >= depth) depths.pop_back();
}

void raiseInCaller(Frame* frame, Site& site) {
  const std::int32_t depth = frame->action;
  const Exception& last = exceptions->last;
  stopWaitingFrom(depth);
  if (!exceptions->waitingDepths.empty() && exceptions->waitingDepths.back() == depth - 1) {
    exceptions->fromProgram = last;
    exceptions->raisedByProgram = true;
  } else if (last.object == 0 ? isFatal(last.failure.condition) : site.last && depth <= 1) {
    setBinding(frame, &site.unbound);
    setStatusFromLast(frame);
  }
}

}  // namespace

void fail(Frame* frame, Failure failure) noexcept {
  const Site* site = siteOf(frame);
  try {
    if (failure.location.empty() && site != nullptr) failure.location = site->location;
  } catch (const std::bad_alloc&) {
    failure.location.clear();
  }
  exceptions->last = {0, std::move(failure)};
  setStatusFromLast(frame);
}

void raise(Frame* frame, Handle object) noexcept {
  setLast(*siteOf(frame), object);
  frame->status = COBOO_RAISED;
}

void failWithCurrentException(Frame* frame) noexcept {
  try {
    throw;
  } catch (Failure& failure) {
    fail(frame, std::move(failure));
  } catch (...) {
    fail(frame, {kResource, {}});
  }
}

void throwNotLive(Handle handle, std::string_view what) {
  throw Failure{kNull, std::string(what) + (handle == 0 ? " is NULL"
                                                        : " is not an object: the reference is "
                                                          "stale, overwritten or not initialized")};
}

void checkConformance(Handle handle, const Constraint& constraint, const Class* activeClass) {
  if (handle == 0) return;
  if (!heap->isLive(handle)) throwNotLive(handle, "the value of a reference");
  const Type& type = heap->typeOf(handle);
  if (conforms(type, constraint, activeClass)) return;
  std::string text = (type.isFactory ? "" : "an object of ") + type.description() +
                     " does not conform to " + constraint.description;
  if (constraint.activeClass && activeClass != nullptr) text += ", here " + activeClass->name;
  throw Failure{kConformance, std::move(text)};
}

void markExceptions() {
  heap->mark(exceptions->last.object);
  heap->mark(exceptions->exceptionObject);
  if (exceptions->raisedByProgram) heap->mark(exceptions->fromProgram.object);
}

bool hasSetting(const char* variable, std::string_view word) {
  const char* value = std::getenv(variable);
  for (std::string_view rest = value != nullptr ? value : ""; !rest.empty();) {
    if (abi::takeField(rest, ',') == word) return true;
  }
  return false;
}

void stopRun(const char* message) noexcept {
  report({}, "error", kResource, message);
  text::endRun();
}

}  // namespace coboo::rt

using namespace coboo::rt;

void coboo_raise(coboo_frame* frame, coboo_site* site) {
  attempt(frame, site, [&](Site& statement) {
    setBinding(frame, &statement.unbound);
    setLast(statement, frame);
    setStatusFromLast(frame);
  });
}

void coboo_raise_in_invoker(coboo_frame* frame, coboo_site* site, coboo_frame* invoker) {
  attempt(frame, site, [&](Site& statement) {
    if (!statement.last) setLast(statement, frame);
    if (!exceptions->last.exists()) return;
    invoker != nullptr ? setStatusFromLast(invoker) : raiseInCaller(frame, statement);
  });
}

void coboo_before_call(coboo_frame* frame) {
  exceptions->raisedByProgram = false;
  stopWaitingFrom(frame->action);
  try {
    exceptions->waitingDepths.push_back(frame->action);
  } catch (const std::bad_alloc&) {
    stopRun("there is not enough memory to call a program");
  }
}

void coboo_after_call(coboo_frame* frame, coboo_site* site) {
  stopWaitingFrom(frame->action);
  if (!std::exchange(exceptions->raisedByProgram, false)) return;
  attempt(frame, site, [&](Site& statement) {
    setBinding(frame, &statement.unbound);
    exceptions->last = std::exchange(exceptions->fromProgram, {});
    setStatusFromLast(frame);
  });
}

void coboo_catch(coboo_frame* frame, coboo_site* uses) {
  try {
    frame->action = frame->status == COBOO_OK ? COBOO_CONTINUE : decide(frame, uses);
  } catch (...) {
    failWithCurrentException(frame);
    frame->action = stop();
  }
  frame->status = COBOO_OK;
}

void coboo_settle(coboo_frame* frame) {
  if (frame->status == COBOO_OK) return;
  coboo_catch(frame, nullptr);
  if (frame->action == COBOO_STOP) coboo::text::endRun();
}

void coboo_exception_object(coboo_frame* frame) { frame->self = exceptions->exceptionObject; }

void coboo_set_exception_object(coboo_frame* frame) { exceptions->exceptionObject = frame->self; }

void coboo_exception_status(char* name) {
  constexpr std::size_t kSize = 31;
  const Exception& last = exceptions->last;
  const std::string_view status = last.object != 0 ? "EXCEPTION-OBJECT" : last.failure.condition;
  std::fill(name + status.copy(name, kSize), name + kSize, ' ');
}
