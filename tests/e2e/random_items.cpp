#include "random_items.hpp"

#include <fmt/core.h>

namespace coboo::e2e {
namespace {

struct Kind {
  char letter;
  unsigned count;
  std::string_view value;
  std::vector<std::string_view> descriptions;  ///< At most three for each item.
  std::string_view parts;
  bool isAddress = false;
};

// clang-format off
const std::vector<Kind> kKinds = {
    // Numbers.
    {'n', 10, "ZERO", {
        "PIC 99", "PIC 99 BINARY", "PIC S999 PACKED-DECIMAL", "COMP-1",
        "PIC S9(5)V99", "PIC S9(4) COMP-5", "BINARY-CHAR", "PIC V999",
        "PIC S999 SIGN LEADING SEPARATE", "PIC S9(18) BINARY", "FLOAT-DECIMAL-16",
        "PIC 9(5) COMP-X", "PIC S9(4) SIGN LEADING", "PIC S9(9)V9(4) PACKED-DECIMAL",
        "BINARY-LONG", "PIC S9(4) BINARY", "PIC S9(24)V9(6)", "PIC 9(4) COMP-6", "COMP-2",
        "BINARY-SHORT UNSIGNED", "PIC S9(7)V99 BINARY", "PIC S99V9 SIGN TRAILING SEPARATE",
        "PIC 9(4) PACKED-DECIMAL", "BINARY-DOUBLE", "PIC XX COMP-X", "FLOAT-DECIMAL-34",
        "PIC 9(5)V9 COMP-5 SYNCHRONIZED", "BINARY-C-LONG UNSIGNED"}},
    // Scaled numbers, which cobc cannot MOVE to a packed item.
    {'s', 1, "ZERO", {"PIC 99PP", "PIC SVP99", "PIC S99P PACKED-DECIMAL"}},
    // Edited numbers.
    {'e', 2, "ZERO", {"PIC ZZ9.99", "PIC -(5)9", "PIC $$,$$9.99CR", "PIC 999 BLANK WHEN ZERO",
                      "PIC +**9.9", "PIC 99/99B0"}},
    // Text. The forms take six characters of it, and of national text, for granted.
    {'t', 4, "'ab c1a'", {"PIC X(6)", "PIC X(9)", "PIC X(14)", "PIC X(7) JUSTIFIED", "PIC X(8)"}},
    // Text that not every statement may receive into.
    {'a', 1, "SPACES", {"PIC A(5)", "PIC XXBXX/X", "PIC A(8) JUSTIFIED"}},
    // A group.
    {'g', 1, "", {""}, "05 PIC X VALUE 'g'. 05 g-text PIC X(4). 05 g-number PIC 99."},
    // National text.
    {'u', 4, "`N`'ab c1a'", {"PIC ~X~`N`(6)", "PIC ~X~`N`(9)", "PIC ~X~`N`(14) `USAGE NATIONAL`",
                             "PIC ~X~`N`(7) JUSTIFIED", "PIC ~X~`N`(8)"}},
    // Boolean positions, from three to six.
    {'b', 3, "ALL `B`'1'", {"PIC ~X~`1`(3)", "PIC ~X~`1`(6)", "PIC ~X~`1`(4) `USAGE BIT`"}},
    // A form sets each of these before use: a subscript, a position, an index and a name.
    {'k', 1, "1", {"PIC 9"}},
    {'p', 1, "1", {"PIC 99"}},
    {'i', 1, "", {"USAGE INDEX"}},
    {'w', 1, "SPACES", {"PIC X(30)"}},
    // Pointers to data and to a program.
    {'q', 1, "", {"USAGE POINTER"}, "", true},
    {'f', 1, "", {"USAGE PROGRAM-POINTER"}, "", true},
};
// clang-format on

}  // namespace

std::vector<RandomItem> drawItems(unsigned seed) {
  std::vector<RandomItem> items;
  for (const Kind& kind : kKinds) {
    for (unsigned number = 0; number < kind.count; ++number) {
      items.push_back({fmt::format("{}{}", kind.letter, number),
                       kind.descriptions[(seed * kind.count + number) % kind.descriptions.size()],
                       kind.value, kind.parts, kind.isAddress});
    }
  }
  return items;
}

}  // namespace coboo::e2e
