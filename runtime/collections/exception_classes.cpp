// ExceptionInformation and its subclasses, and the raising of them.

#include <array>
#include <limits>

#include "collections/library.hpp"
#include "collections/problems.hpp"
#include "core/collector.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

enum class Property { ClassName, Code, Message, MethodName };

/// Every loop over a collection ends with one of these, so raising stores only pointers, and the
/// texts are made when they are read.
class Information {
 public:
  void trace(Heap& marker) const { marker.mark(source); }

  void fill(const Class& raiser, const Method& method, const Problem& problem) {
    raiser_ = &raiser;
    method_ = &method;
    problem_ = &problem;
    assigned_.reset();
  }

  /// National text.
  std::string get(Property property) const {
    if (assigned_) return (*assigned_)[static_cast<std::size_t>(property)];
    if (problem_ == nullptr) return {};
    const std::array<std::string_view, 4> texts = {raiser_->name, problem_->code, problem_->message,
                                                   method_->name};
    return toNational(texts[static_cast<std::size_t>(property)]);
  }

  void set(Property property, std::string_view text) {
    if (!assigned_) {
      assigned_ = std::make_unique<Texts>(Texts{get(Property::ClassName), get(Property::Code),
                                                get(Property::Message), get(Property::MethodName)});
    }
    (*assigned_)[static_cast<std::size_t>(property)] = text;
    pressure.sinceCollection += sizeof(Texts) + text.size();
  }

  Handle source = 0;

 private:
  using Texts = std::array<std::string, 4>;

  const Class* raiser_ = nullptr;
  const Method* method_ = nullptr;
  const Problem* problem_ = nullptr;
  std::unique_ptr<Texts> assigned_;
};

std::string describeInformation(const void* state) {
  const auto& information = *static_cast<const Information*>(state);
  const std::string code = toUtf8(information.get(Property::Code));
  const std::string message = toUtf8(information.get(Property::Message));
  return code.empty() || message.empty() ? code + message : code + ": " + message;
}

constexpr NativeState kInformationState = nativeStateOf<Information>(describeInformation);

/// A library class, and what it raises.
struct Raiser {
  Class* LibraryClasses::*cls;
  std::string_view exceptionName;
  Class* exception = nullptr;
  Handle spare = 0;  ///< Raised when there is no memory for a new object.
};

/// Parents come first.
constinit std::array<Raiser, 5> raisers = {{
    {&LibraryClasses::collection, "CollectionException"},
    {&LibraryClasses::iterator, "IteratorException"},
    {&LibraryClasses::orderedCollection, "OrderedCollectionException"},
    {&LibraryClasses::keyedCollection, "KeyedCollectionException"},
    {&LibraryClasses::sortedCollection, "SortedCollectionException"},
}};

/// The most derived library class of the receiver that has the method.
const Raiser& raiserOf(Call call) {
  const Binding& binding = bindingOf(call.frame());
  const std::vector<Part>& parts = binding.type->parts;
  for (std::size_t i = parts.size(); i-- > 0;) {
    const Class* ancestor = parts[i].owner;
    for (const Raiser& raiser : raisers) {
      if (ancestor == library.*raiser.cls && ancestor->inherits(*binding.method->owner)) {
        return raiser;
      }
    }
  }
  return raisers.front();
}

template <void (*kBody)(Call, Information&)>
void property(Frame* frame) noexcept {
  try {
    const Call call(frame);
    kBody(call, call.state<Information>());
  } catch (...) {
    failWithCurrentException(frame);
  }
}

template <Property kProperty>
void getText(Call call, Information& information) {
  call.returnText(information.get(kProperty));
}

template <Property kProperty>
void setText(Call call, Information& information) {
  information.set(kProperty, trimNational(call.text(1)));
}

void getSource(Call call, Information& information) { call.returnObject(information.source); }
void setSource(Call call, Information& information) { information.source = call.value<Handle>(1); }

}  // namespace

void raiseProblem(Call call, const Problem& problem) noexcept {
  const Raiser& raiser = raiserOf(call);
  Handle exception = raiser.spare;
  try {
    exception = createObject(raiser.exception->objects, call.frame());
  } catch (const std::bad_alloc&) {
    // The spare one serves.
  }
  Information& information = *stateOf<Information>(exception, kInformationState);
  information.fill(*(library.*raiser.cls), *bindingOf(call.frame()).method, problem);
  information.source = call.frame()->self;
  call.returnNothing();
  raise(call.frame(), exception);
}

void raiseCurrentException(Call call) noexcept {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    // Garbage may be what fills the memory: have the exception object's creation collect it.
    pressure.sinceCollection = std::numeric_limits<std::size_t>::max() / 2;
    raiseProblem(call, kOutOfMemory);
  } catch (...) {
    failWithCurrentException(call.frame());
  }
}

void defineExceptionClasses() {
  defineNativeClass({.name = "ExceptionInformation",
                     .state = &kInformationState,
                     .objectMethods = {
                         {"ExceptionClassName", property<getText<Property::ClassName>>},
                         {"get/ExceptionClassName", property<getText<Property::ClassName>>},
                         {"set/ExceptionClassName", property<setText<Property::ClassName>>},
                         {"ExceptionCode", property<getText<Property::Code>>},
                         {"get/ExceptionCode", property<getText<Property::Code>>},
                         {"set/ExceptionCode", property<setText<Property::Code>>},
                         {"ExceptionMessage", property<getText<Property::Message>>},
                         {"get/ExceptionMessage", property<getText<Property::Message>>},
                         {"set/ExceptionMessage", property<setText<Property::Message>>},
                         {"ExceptionMethodName", property<getText<Property::MethodName>>},
                         {"get/ExceptionMethodName", property<getText<Property::MethodName>>},
                         {"set/ExceptionMethodName", property<setText<Property::MethodName>>},
                         {"ExceptionSourceObject", property<getSource>},
                         {"get/ExceptionSourceObject", property<getSource>},
                         {"set/ExceptionSourceObject", property<setSource>},
                     }});
  for (Raiser& raiser : raisers) {
    raiser.exception = &defineNativeClass({.name = raiser.exceptionName});
    if (raiser.spare == 0) raiser.spare = createPermanentObject(raiser.exception->objects);
  }
}

}  // namespace coboo::rt
