#pragma once

// What the C functions of this folder share.

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <exception>
#include <string_view>

#define COBOO_TEXT_EXPORT [[gnu::visibility("default")]]

namespace coboo::text {

/// Ends the run as a failure; through libcob, which closes the files, if it is there.
[[noreturn]] void endRun();
/// The same, with a message.
[[noreturn]] void stopRun(const char* message);

/// Runs the body of a C function, which no exception may leave.
template <typename Body>
void guarded(const Body& body) noexcept {
  try {
    body();
  } catch (const std::exception& error) {
    stopRun(error.what());
  }
}

/// A size from COBOL, where a negative one can only mean that there is nothing.
constexpr std::size_t sizeFrom(std::int32_t size) { return size > 0 ? size : 0; }

inline std::string_view bytesAt(const void* address, std::size_t size) {
  return {static_cast<const char*>(address), size};
}

// An int32 in a COBOL group need not be aligned.

inline std::int32_t loadInt(const void* address) {
  std::int32_t value = 0;
  std::memcpy(&value, address, sizeof value);
  return value;
}

inline void storeInt(void* address, std::int64_t value) {
  const auto narrow = static_cast<std::int32_t>(value);
  std::memcpy(address, &narrow, sizeof narrow);
}

}  // namespace coboo::text
