#pragma once

// Putting a class together from its own declarations and those of its ancestors.

#include <span>
#include <vector>

#include "core/model.hpp"

namespace coboo::rt {

/// Gathers the records of an object or a factory.
class RecordList {
 public:
  void add(std::span<const unsigned char> initial, std::int32_t flags);
  /// Of an item in the storage that was last given to `add`. Throws Failure.
  PropertyItem locate(const void* item, std::int32_t size) const;
  void layOut(Declarations& declarations) const;

 private:
  struct Record {
    std::vector<unsigned char> initial;
    std::int32_t flags;
  };
  std::vector<Record> records_;
  std::span<const unsigned char> last_;
};

/// Fills in the two types of a class whose parents and declarations are known.
void buildTypes(Class& cls);

}  // namespace coboo::rt
