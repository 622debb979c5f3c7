// ANTLR 4.9 tells the kinds of its states and transitions apart with dynamic_cast, which took a
// third of the instructions to translate a small file. The linker sends those casts here.

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace coboo {

void* searchingCast(const void* object, const void* from, const void* to,
                    std::ptrdiff_t hint) __asm__("__real___dynamic_cast");
void* rememberedCast(const void* object, const void* from, const void* to,
                     std::ptrdiff_t hint) __asm__("__wrap___dynamic_cast");

/// The outcome depends only on the two types and on the object's table of virtual functions.
void* rememberedCast(const void* object, const void* from, const void* to, std::ptrdiff_t hint) {
  struct Cast {
    std::uintptr_t table;
    const void* from;
    const void* to;
    std::ptrdiff_t offset;
    bool succeeds;
  };
  static thread_local constinit std::array<Cast, 128> casts{};

  std::uintptr_t table = 0;
  std::memcpy(&table, object, sizeof table);
  char* const address = const_cast<char*>(static_cast<const char*>(object));
  Cast& cast =
      casts[(table ^ 3 * reinterpret_cast<std::uintptr_t>(to)) / sizeof(void*) % casts.size()];
  if (cast.table != table || cast.from != from || cast.to != to) {
    const char* result = static_cast<char*>(searchingCast(object, from, to, hint));
    cast = {table, from, to, result != nullptr ? result - address : 0, result != nullptr};
  }
  return cast.succeeds ? address + cast.offset : nullptr;
}

}  // namespace coboo
