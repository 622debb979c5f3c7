#include "emit/target/target.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

namespace coboo {
namespace {

using namespace compilers;

constexpr QuirkInfo kQuirks[] = {
#define COBOO_QUIRK(id, name, compilers) {name, compilers},
#include "emit/target/quirks.def"
#undef COBOO_QUIRK
};

// Snapshots of GnuCOBOL 4 all give one version, and the later ones hold the changes of 3.2 and 3.3.
constexpr std::array<Target, 6> kTargets{{{"gnucobol-1.1", k11 | k15},
                                          {"gnucobol-2.2", k22},
                                          {"gnucobol-3.1", k31},
                                          {"gnucobol-3.2", k32 | k33},
                                          {"gnucobol-4", k4, k32 | k33},
                                          {"portable", kOther | kSince22}}};

using Version = std::pair<int, int>;

/// The first version that each of the first targets is for.
constexpr std::array<Version, 5> kFirstVersions{{{0, 0}, {2, 0}, {3, 1}, {3, 2}, {4, 0}}};

}  // namespace

std::span<const QuirkInfo> quirkTable() { return kQuirks; }

bool Target::has(Quirk quirk) const {
  return (kQuirks[static_cast<std::size_t>(quirk)].compilers & (compilers | relatives)) != 0;
}

bool Target::surelyHas(Quirk quirk) const {
  return (kQuirks[static_cast<std::size_t>(quirk)].compilers & compilers) == compilers;
}

std::span<const Target> namedTargets() { return kTargets; }

std::optional<Target> targetOfVersion(std::string_view text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  const auto isNamed = [&](std::string_view name) { return line.find(name) != line.npos; };
  if (std::ranges::none_of(std::array{"GnuCOBOL", "GNU Cobol", "OpenCOBOL", "opensource COBOL"},
                           isNamed)) {
    return std::nullopt;
  }
  const char* end = line.data() + line.size();
  Version version;
  const auto major = std::from_chars(line.data() + line.rfind(' ') + 1, end, version.first);
  if (major.ec != std::errc() || major.ptr == end ||
      std::from_chars(major.ptr + 1, end, version.second).ec != std::errc()) {
    return std::nullopt;
  }
  return kTargets[std::ranges::upper_bound(kFirstVersions, version) - kFirstVersions.begin() - 1];
}

}  // namespace coboo
