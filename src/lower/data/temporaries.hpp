#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "lower/data/descriptions.hpp"
#include "lower/data/frame.hpp"

namespace coboo {

/// Where generated items go that each activation of a program needs for itself.
enum class Home : std::uint8_t {
  Static,  ///< The program cannot be re-entered.
  Local,   ///< LOCAL-STORAGE, which libcob allocates for each activation.
  Work,    ///< A record that the runtime passes from its stack; LOCAL-STORAGE for what won't fit.
};

/// The items that hold the intermediate values of one generated program.
class Temporaries {
 public:
  Temporaries(Descriptions& descriptions, Home home) : descriptions_(descriptions), home_(home) {}

  [[nodiscard]] Home home() const { return home_; }
  void setHome(Home home) { home_ = home; }

  /// Gives its name.
  std::string add(const Type& type);
  /// A USAGE INDEX item that starts as 0; or with a `count`, a group of them named `NAME-n (i)`.
  void addIntegers(const std::string& name, std::size_t count = 0);

  /// Around a statement during which no other of the program can run, unless in another activation.
  /// Such statements reuse each other's temporaries. Those of one that `activates` nothing are
  /// static.
  void beginBriefStatement() { isBrief_ = true; }
  void endBriefStatement(bool activates);

  /// The records that may hold references, apart from the work record.
  [[nodiscard]] std::vector<std::string> referenceRecords(const Code& code) const;

  /// Decides where each item goes. Gives the size of the work record, or 0 if there is none.
  std::size_t settle(const OwnFrame& frame);
  /// Once they are settled, declares the items that go there.
  void declare(Code& out, Home home, const OwnFrame& frame);

 private:
  struct Item {
    std::string name;
    Type type;
    std::size_t integers = 0;  ///< Of a group of them.
    bool isInteger = false;
    bool spansActivations = true;
    Home home = Home::Static;

    [[nodiscard]] bool holdsReferences() const {
      return type.is(Kind::Object) || (type.group != nullptr && type.group->holdsReferences);
    }
  };

  /// Takes room in the work record, if that has any and the item's `size` is not 0 for unknown.
  Home homeFor(std::size_t size, std::size_t limit);
  void declare(Code& out, const Item& item, int level);

  Descriptions& descriptions_;
  Home home_;
  std::vector<Item> items_;
  std::size_t workSize_ = 0;
  Home frameHome_ = Home::Static;

  bool isBrief_ = false;
  /// The items of the present brief statement, and those of earlier ones, with their clauses.
  std::vector<std::pair<std::string, std::size_t>> inUse_;
  std::unordered_map<std::string, std::vector<std::size_t>> unused_;
};

}  // namespace coboo
