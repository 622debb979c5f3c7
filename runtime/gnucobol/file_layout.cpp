#include "file_layout.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdio>
#include <stdexcept>
#include <string>
#include <vector>

#include "symbols.hpp"

namespace coboo::gnucobol {
namespace {

/// Programs that were linked for format 1 offer no layout, and must go on running with the two
/// libraries that they could use: 3.1.2, and Debian's snapshot of 4. No other belongs here.
constexpr std::array<coboo_libcob_layout, 2> kFormat1Layouts{{
    {sizeof(coboo_libcob_layout),
     30102,
     1,
     136,
     123,
     0,
     108,
     109,
     120,
     111,
     16,
     24,
     56,
     40,
     96,
     8,
     104,
     0,
     0,
     120},
    {sizeof(coboo_libcob_layout),
     0,
     5,
     304,
     0,
     8,
     1,
     2,
     5,
     145,
     24,
     32,
     64,
     48,
     96,
     4,
     96,
     16,
     0,
     120},
}};
constexpr bool kFormat1DataModel = sizeof(void*) == 8 && std::endian::native == std::endian::little;

/// Never destroyed: a module may be loaded while the process exits.
std::vector<coboo_libcob_layout>& offered() {
  static auto* const layouts = new std::vector<coboo_libcob_layout>;
  return *layouts;
}

struct Identity {
  std::size_t release = 0;  ///< As in coboo_libcob_layout.
  bool isVersion4 = false;
  std::string name;

  [[nodiscard]] bool matches(const coboo_libcob_layout& layout) const {
    return layout.release == release && (layout.file_version > 1) == isVersion4;
  }
};

Identity identifyLibcob() {
  Identity libcob{.isVersion4 = createsFilesByFunction()};
  if (auto* version = findSymbol<const char*()>("libcob_version")) {
    std::size_t major = 0;
    std::size_t minor = 0;
    std::size_t patch = 0;
    std::sscanf(version(), "%zu.%zu.%zu", &major, &minor, &patch);
    libcob.release = 10000 * major + 100 * minor + patch;
    libcob.name = version();
  } else {
    libcob.name = libcob.isVersion4 ? "4.0-early-dev" : "2";
  }
  return libcob;
}

}  // namespace

std::size_t FileLayout::keyCount(const std::byte* file) const {
  return table.key_count_size == sizeof(int) ? Member<int>{table.key_count}.get(file)
                                             : Member<std::size_t>{table.key_count}.get(file);
}

Field* FileLayout::key(const std::byte* file, std::size_t number) const {
  if (number >= keyCount(file)) return nullptr;
  return keyField.get(keys.get(file) + number * table.key_size);
}

FileLayout layoutOfRunningLibcob() {
  const Identity libcob = identifyLibcob();
  std::vector<coboo_libcob_layout> known(offered().rbegin(), offered().rend());
  if (kFormat1DataModel) known.insert(known.end(), kFormat1Layouts.begin(), kFormat1Layouts.end());
  const auto found =
      std::ranges::find_if(known, [&](const auto& layout) { return libcob.matches(layout); });
  if (found != known.end()) return {*found};
  throw std::runtime_error(
      "this program runs with libcob " + libcob.name +
      ", but was built for another, so it cannot use a file in an object or factory; rebuild the "
      "program and its modules with the cobc of that libcob, by 'coboo build' or with the options "
      "of 'coboo config --libs'");
}

}  // namespace coboo::gnucobol

void coboo_gnucobol_offer_layout(const coboo_libcob_layout* layout) {
  if (layout->own_size >= sizeof *layout) coboo::gnucobol::offered().push_back(*layout);
}
