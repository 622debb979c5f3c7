#include "core/base_class.hpp"

#include "core/collector.hpp"
#include "core/exceptions.hpp"
#include "core/national.hpp"
#include "core/native_class.hpp"

namespace coboo::rt {
namespace {

template <void (*kMethodBody)(Call)>
void guarded(Frame* frame) noexcept {
  try {
    kMethodBody(Call(frame));
  } catch (...) {
    failWithCurrentException(frame);
  }
}

void newObject(Call call) {
  call.returnObject(createObject(call.receiverClass().objects, call.frame()));
}

void className(Call call) { call.returnText(toNational(call.receiverClass().name)); }

/// The result is a category, then 1024 national characters or as many alphanumeric ones.
void externalClassName(Call call) {
  constexpr std::size_t kCharacters = 1024;
  const Class& cls = call.receiverClass();
  char* record = static_cast<char*>(call.result());
  record[0] = cls.nationalName ? 'N' : 'X';
  if (cls.nationalName) {
    moveNational(toNational(cls.externalName), record + 1, 2 * kCharacters);
  } else {
    std::fill_n(record + 1, 2 * kCharacters, ' ');
    cls.codec->encode(text::Codec::utf8().decode(cls.externalName), kCharacters)
        .copy(record + 1, kCharacters);
  }
}

void factoryObject(Call call) { call.returnObject(factoryOf(call.receiverClass())); }

void finalize(Call call) { call.returnObject(0); }

}  // namespace

void defineBase() {
  defineNativeClass({.name = "Base",
                     .objectMethods = {{"FactoryObject", guarded<factoryObject>},
                                       {"Finalize", guarded<finalize>}},
                     .factoryMethods = {{"New", guarded<newObject>},
                                        {"Finalize", guarded<finalize>},
                                        {"ClassName", guarded<className>},
                                        {"ExternalClassName", guarded<externalClassName>}}});
}

}  // namespace coboo::rt
