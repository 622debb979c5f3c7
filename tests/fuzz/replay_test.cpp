#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "translate_bytes.hpp"

namespace coboo {
namespace {

namespace fs = std::filesystem;

std::string contentOf(const fs::path& path) {
  std::ostringstream content;
  content << std::ifstream(path, std::ios::binary).rdbuf();
  return content.str();
}

TEST(Fuzz, FindingsStayFixed) {
  int replayed = 0;
  for (const fs::path& path : fs::directory_iterator(COBOO_FINDINGS)) {
    EXPECT_NO_THROW(translateBytes(contentOf(path))) << path;
    ++replayed;
  }
  EXPECT_GT(replayed, 0);
}

TEST(Fuzz, EveryTruncationOfAClassIsSurvived) {
  const std::string whole = contentOf(COBOO_FINDINGS "/whole-class.cob");
  ASSERT_FALSE(whole.empty());
  for (std::size_t size = 0; size <= whole.size(); ++size) {
    EXPECT_NO_THROW(translateBytes(std::string_view(whole).substr(0, size))) << size << " bytes";
  }
}

}  // namespace
}  // namespace coboo
