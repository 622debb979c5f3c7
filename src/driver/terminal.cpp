#include "driver/terminal.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <span>

#include "driver/files.hpp"
#include "source/utf8.hpp"

namespace coboo {
namespace {

struct Range {
  char32_t first;
  char32_t last;
};

/// C0, C1, and the marks that break or reorder a line.
constexpr Range kControls[] = {{0, 0x1F}, {0x7F, 0x9F}, {0x2028, 0x202E}, {0x2066, 0x2069}};
constexpr Range kCombining[] = {{0x300, 0x36F}, {0x200B, 0x200F}, {0x3099, 0x309A}};
constexpr Range kWide[] = {{0x1100, 0x115F}, {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},
                           {0xF900, 0xFAFF}, {0xFE30, 0xFE6F},   {0xFF00, 0xFF60},
                           {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD}};

bool within(std::span<const Range> ranges, char32_t code) {
  return std::ranges::any_of(ranges, [=](Range r) { return code >= r.first && code <= r.last; });
}

}  // namespace

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto [code, size] = decodeUtf8(text);
    if (size == 0) {
      result += fmt::format("<{:02X}>", static_cast<unsigned char>(text.front()));
    } else if (within(kControls, code)) {
      result += fmt::format("<U+{:04X}>", static_cast<unsigned>(code));
    } else {
      result += text.substr(0, size);
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return result;
}

std::size_t displayWidth(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const auto [code, size] = decodeUtf8(text);
    if (!within(kCombining, code)) width += within(kWide, code) ? 2 : 1;
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return width;
}

bool onTerminal() { return isatty(STDERR_FILENO) != 0 && environmentVariable("TERM") != "dumb"; }

bool wantsColour() { return onTerminal() && environmentVariable("NO_COLOR").empty(); }

void printToStandardError(std::string_view text) {
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void printRemark(std::string_view text) {
  printToStandardError(fmt::format("coboo: {}\n", printable(text)));
}

}  // namespace coboo
