#include "fixture.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace coboo {

PreprocessTest::PreprocessTest() : folder(testing::TempDir() + "coboo-text-XXXXXX") {
  EXPECT_NE(mkdtemp(folder.data()), nullptr);
}

PreprocessTest::~PreprocessTest() { std::filesystem::remove_all(folder); }

void PreprocessTest::write(const std::string& name, std::string_view text) const {
  const std::filesystem::path path = folder + "/" + name;
  std::filesystem::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << text;
}

std::string PreprocessTest::run(std::string_view text) {
  write("main.cob", text);
  diagnostics = Diagnostics(policy);
  stream = preprocess(sources, sources.load(folder + "/main.cob", options.encoding), options,
                      diagnostics);
  EXPECT_EQ(stream.tokens.back().kind, TokenKind::End);
  std::string result;
  for (const Token& token : stream.tokens) {
    result.append(result.empty() || token.size == 0 ? "" : " ").append(token.text());
  }
  return result;
}

std::string PreprocessTest::clean(std::string_view text) {
  std::string result = run(text);
  EXPECT_EQ(problems(), "") << text;
  EXPECT_TRUE(stream.missingCopybooks.empty()) << text;
  return result;
}

std::string PreprocessTest::kinds() const {
  std::string result;
  for (const Token& token : stream.tokens) {
    result += std::string_view("WNLP.SX").substr(static_cast<std::size_t>(token.kind), 1);
  }
  return result;
}

std::string PreprocessTest::written() const {
  std::string result;
  const auto space = [&](bool startsLine, std::size_t spaces) {
    result.append(startsLine && !result.empty() ? 1 : 0, '\n').append(spaces, ' ');
  };
  auto next = stream.trivia.begin();
  for (std::size_t i = 0; i < stream.tokens.size(); ++i) {
    const Token& token = stream.tokens[i];
    result.append(token.separator == 0 ? 0 : 1, token.separator);
    for (; next != stream.trivia.end() && next->before == i; ++next) {
      space(next->ownLine, next->spaces);
      result.append(next->kind == Trivia::Kind::Comment ? "*>" : "").append(next->text);
    }
    space(token.startsLine, token.spaces);
    result += token.text();
  }
  return result;
}

std::vector<std::string> PreprocessTest::trivia(Trivia::Kind kind) const {
  std::vector<std::string> result;
  for (const Trivia& item : stream.trivia) {
    if (item.kind == kind) {
      result.emplace_back(item.text);
    }
  }
  return result;
}

std::string PreprocessTest::problems() const {
  std::string result;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    result += fmt::format("{}{}:{}", result.empty() ? "" : " ", sources.line(diagnostic.location),
                          infoOf(diagnostic.id).name);
  }
  return result;
}

std::string PreprocessTest::placeOf(std::string_view text) const {
  for (const Token& token : stream.tokens) {
    if (token.text() == text) {
      const Position place = sources.position(token.location);
      return fmt::format("{}:{}:{}", place.file.substr(folder.size() + 1), place.line,
                         place.column);
    }
  }
  return "nowhere";
}

std::string PreprocessTest::cobc(const std::string& arguments) const {
  const int status = std::system(
      fmt::format("cd '{}' && cobc {} >cobc.out 2>cobc.err", folder, arguments).c_str());
  const auto read = [&](const char* name) {
    std::ostringstream text;
    text << std::ifstream(folder + name).rdbuf();
    return text.str();
  };
  EXPECT_EQ(status, 0) << read("/cobc.err");
  return read("/cobc.out");
}

std::string card(std::string_view text, std::string_view tail) {
  return std::string(text).append(72 - text.size(), ' ').append(tail) + "\n";
}

std::string repeat(std::string_view text, std::size_t count) {
  std::string result;
  while (count-- != 0) {
    result += text;
  }
  return result;
}

}  // namespace coboo
