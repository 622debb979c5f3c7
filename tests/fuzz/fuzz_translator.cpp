#include <cstdint>

#include "translate_bytes.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  coboo::translateBytes({reinterpret_cast<const char*>(data), size});
  return 0;
}
