#include "lower/statements/allocation.hpp"

#include "lower/statements/ordinary.hpp"

namespace coboo {
namespace {

std::string pointerTo(Context& context, const std::string& address) {
  Operand pointer = context.temporary(pointerType());
  context.code.emit("SET {} TO {}", pointer.name, address);
  return std::move(pointer.name);
}

void writeAllocated(Context& context, const std::string& address, const std::string& size) {
  const std::string pointer = pointerTo(context, address);
  const std::string count = context.storage.integer();
  context.code.emit("COMPUTE {} = {} END-COMPUTE", count, size);
  context.code.call("allocated", fmt::format("BY VALUE {} {}", pointer, count));
}

}  // namespace

void lower(Context& context, const Branches& /*branches*/,
           const bound::AllocateCharacters& allocate) {
  const std::string size = textOf(context, allocate.size);
  Completions stores;
  const std::string pointer = evaluateReceiver(context, allocate.pointer, stores).text();
  context.code.emit("ALLOCATE {} {} RETURNING {}", size, textOf(context, allocate.phrases),
                    pointer);
  writeAllocated(context, pointer, size);
  complete(stores);
}

void lower(Context& context, const Branches& branches, const bound::AllocateRecord& allocate) {
  lower(context, branches, allocate.statement);
  const Operand record = evaluateData(context, *allocate.record);
  writeAllocated(context, addressOf(record), largestSizeOf(context, record));
}

void lower(Context& context, const Branches& /*branches*/, const bound::Free& free) {
  for (const Value& value : free.operands) {
    Completions stores;
    const Operand freed = value.is(Value::Form::Property) ? evaluateReceiver(context, value, stores)
                                                          : evaluate(context, value);
    const bool isRecord =
        freed.item != nullptr && freed.item->isRecord() && !freed.type.is(Kind::Pointer);
    context.code.call("freed",
                      "BY VALUE " + pointerTo(context, isRecord ? addressOf(freed) : freed.text()));
    context.code.emit("FREE {}", freed.text());
    complete(stores);
  }
  storeBasedAddresses(context, free.relocated);
}

}  // namespace coboo
