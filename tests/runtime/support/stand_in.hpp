#pragma once

// Stand-ins for translated COBOL: C++ that uses the runtime through its C functions, as generated
// code does.

#include <cstdint>
#include <cstring>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coboo/coboo.h"

namespace coboo::testing {

using Handle = coboo_handle;
using Frame = coboo_frame;

/// Storage for a site with these fields: the same for the same fields.
coboo_site* site(const std::string& fields, int format = COBOO_FORMAT_VERSION);

/// Makes the function a program that the runtime can find, and gives its name.
std::string program(std::function<void(Frame*)> body);

/// A data item.
struct Item {
  template <class Value>
  Value as() const {
    Value value{};
    std::memcpy(&value, bytes.data(), sizeof value);
    return value;
  }
  Item by(char newPassing) const { return {shape, bytes, newPassing}; }
  /// With a shape that says only `size`, such as `*`.
  Item sized(const std::string& size) const;

  std::string shape;
  std::string bytes;
  char passing = 'd';
};

Item reference(Handle object = 0);
Item binaryLong(std::int32_t value = 0);
Item digits(const std::string& value);
Item alphanumeric(const std::string& text);
/// From ASCII, padded to `length`.
Item national(const std::string& text, std::size_t length = 0);
Item nationalOf(std::u16string_view text);
Item boolean();
Item omitted();
/// The ASCII of national text, without its padding.
std::string unpadded(std::string_view nationalBytes);

inline coboo_operand& operand(Frame* frame, std::size_t index) {
  coboo_operand* operands = frame->operands;
  return operands[index];
}
inline std::string bytesOf(Frame* frame, std::size_t index) {
  return {static_cast<char*>(operand(frame, index).address),
          static_cast<std::size_t>(operand(frame, index).size)};
}
inline void setBytes(Frame* frame, std::size_t index, std::string_view bytes) {
  bytes.copy(static_cast<char*>(operand(frame, index).address), bytes.size());
}
inline unsigned char* record(Frame* frame, std::size_t index) {
  return frame->data + frame->offsets[index] - 1;
}

/// A frame with room for a few arguments.
struct ProgramFrame {
  Frame* get() { return reinterpret_cast<Frame*>(storage); }
  Frame* operator->() { return get(); }
  alignas(Frame) unsigned char storage[sizeof(Frame) + 4 * sizeof(coboo_operand)] = {};
};

/// What became of a statement.
struct Outcome {
  Handle object() const { return result.as<Handle>(); }
  std::int32_t number() const { return result.as<std::int32_t>(); }
  std::string text() const { return unpadded(result.bytes); }

  int status = COBOO_OK;
  int action = COBOO_CONTINUE;
  std::string raised;   ///< The name of a condition, or the code of an exception object.
  std::string printed;  ///< On standard error.
  Item result;
  std::vector<Item> arguments;
};

/// Calls coboo_catch, if the frame has an exception, for a program with these declaratives.
Outcome settle(Frame* frame, const std::string& uses = "");

struct Statement {
  std::string fields;
  std::vector<Item> arguments = {};
  std::optional<Item> result = {};
  std::string uses = {};
  std::optional<Item> name = {};  ///< For coboo_find_named.
};

/// Describes the operands in the site, which is untyped unless the fields say otherwise.
Outcome invoke(Handle receiver, Statement statement);
Outcome invokeFactory(const std::string& key, Statement statement);

struct MethodDefinition {
  std::string fields;
  std::function<void(Frame*)> body;
  std::function<void(Frame*)> twin = {};
};

struct RecordDefinition {
  std::string initial;
  std::int32_t flags = 0;
};

struct ClassDefinition {
  std::string key;
  std::string fields = "inherits=$Base";
  std::vector<RecordDefinition> records = {};
  std::vector<MethodDefinition> methods = {};
  std::vector<RecordDefinition> factoryRecords = {};
  std::vector<MethodDefinition> factoryMethods = {};
};

/// Provides a definer for the class, and gives its key. Keys must differ between tests.
std::string define(const ClassDefinition& definition);

/// A method body between coboo_enter and coboo_leave.
std::function<void(Frame*)> activating(std::function<void(Frame*)> body);

/// A new object that nothing refers to.
Handle create(const std::string& key);
/// Keeps the object until releaseKept.
Handle keep(Handle object);
void releaseKept();
inline Handle kept(const std::string& key) { return keep(create(key)); }

/// An object whose methods Label (national), Text (alphanumeric) and AnyLabel give the text.
Handle labelled(const std::string& label);

bool isAlive(Handle object);
/// Allocates until a collection has happened.
void collectGarbage();

}  // namespace coboo::testing
