#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace coboo {

/// A file cannot be used as source. what() is `file: text`, or `file:line: text`.
class SourceError : public std::runtime_error {
 public:
  enum class Kind : std::uint8_t {
    Io,       ///< The file cannot be read, or iconv does not know the encoding that was asked for.
    Content,  ///< It is binary, too large, or not valid in its encoding.
  };

  /// `line` is zero for a fault of the whole file.
  SourceError(Kind kind, std::string_view file, std::uint32_t line, std::string_view text)
      : std::runtime_error(std::string(file) + (line == 0 ? "" : ":" + std::to_string(line)) +
                           ": " + std::string(text)),
        kind_(kind),
        line_(line),
        fileSize_(file.size()),
        textSize_(text.size()) {}

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] std::uint32_t line() const { return line_; }
  [[nodiscard]] std::string_view file() const { return {what(), fileSize_}; }
  /// The message without its file and line.
  [[nodiscard]] std::string_view text() const {
    const std::string_view whole = what();
    return whole.substr(whole.size() - textSize_);
  }

 private:
  Kind kind_;
  std::uint32_t line_;
  std::size_t fileSize_;
  std::size_t textSize_;
};

}  // namespace coboo
