#include <rapidcheck.h>

#include <random>

#include "support/model_check.hpp"
#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

constexpr std::uint64_t kSeed = 24717;

class Model : public ::testing::TestWithParam<CollectionKind> {};

TEST_P(Model, AgreesOnAnyShortSequenceOfOperations) {
  const auto step =
      rc::gen::resize(rc::kNominalSize, rc::gen::pair(rc::gen::inRange(0, ModelCheck::kOperations),
                                                      rc::gen::inRange<std::uint32_t>(0, 60)));
  const auto property = [&] {
    ModelCheck check(GetParam(), 6);
    for (const auto& [operation, choice] :
         *rc::gen::container<std::vector<std::pair<int, std::uint32_t>>>(step)) {
      check.apply(operation, choice);
    }
    check.compareWhole();
  };
  rc::detail::TestParams parameters;
  parameters.seed = kSeed;
  parameters.maxSuccess = 150;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
}

/// Shrinking would take too long at the sizes where trees grow branches and ids are renumbered.
TEST_P(Model, AgreesWhileItGrowsLargeAndShrinks) {
  std::mt19937 random(kSeed);
  ModelCheck check(GetParam(), 400);
  const auto anyButDeleteAll = [&] { return static_cast<int>(random() % ModelCheck::kDeleteAll); };
  for (const std::size_t target : {1500, 40, 1200, 1}) {
    const bool growing = check.size() < target;
    while (growing ? check.size() < target : check.size() > target) {
      const int usual = growing ? static_cast<int>(random() % ModelCheck::kAdditions)
                                : ModelCheck::kDeleteCurrent;
      ASSERT_NO_THROW(check.apply(random() % 5 == 0 ? anyButDeleteAll() : usual, random() % 5000));
    }
    ASSERT_NO_THROW(check.compareWhole());
  }
}

std::string nameOf(const ::testing::TestParamInfo<CollectionKind>& kind) {
  constexpr const char* kNames[] = {"Plain", "Ordered", "Keyed", "Sorted"};
  return kNames[kind.index];
}

INSTANTIATE_TEST_SUITE_P(EachClass, Model,
                         ::testing::Values(CollectionKind::Plain, CollectionKind::Ordered,
                                           CollectionKind::Keyed, CollectionKind::Sorted),
                         nameOf);

}  // namespace
}  // namespace coboo::testing
