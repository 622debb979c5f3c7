#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/stand_in.hpp"

namespace coboo::testing {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

class RuntimeTest : public ::testing::Test {
 protected:
  void TearDown() override { releaseKept(); }
};

inline Outcome add(Handle collection, Handle member, const std::string& method = "AddObject") {
  return invoke(collection, {"m=" + method, {reference(member)}});
}

inline Outcome addKeyed(Handle collection, Handle member, Item key) {
  return invoke(collection, {"m=AddKeyed", {reference(member), std::move(key)}});
}

inline Outcome fetch(Handle receiver, const std::string& method) {
  return invoke(receiver, {"m=" + method, {}, reference()});
}

inline std::int32_t numberFrom(Handle receiver, const std::string& method) {
  return invoke(receiver, {"m=" + method, {}, binaryLong(-1)}).number();
}

inline std::string textFrom(Handle receiver, const std::string& method) {
  return invoke(receiver, {"m=" + method, {}, national("?", 100)}).text();
}

inline Handle newSorted(const std::string& method, const std::string& key = "$SortedCollection") {
  return keep(
      invokeFactory(key, {"m=NewSortedCollection", {national(method)}, reference()}).object());
}

inline Handle exceptionObject() {
  ProgramFrame frame;
  coboo_exception_object(frame.get());
  return frame->self;
}

/// The members of a collection or an iterator, in its order.
inline std::vector<Handle> walk(Handle sequence) {
  std::vector<Handle> members;
  for (Handle member = fetch(sequence, "ReturnFirst").object(); member != 0;
       member = fetch(sequence, "ReturnNext").object()) {
    members.push_back(member);
  }
  return members;
}

}  // namespace coboo::testing
