#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace coboo {

/// An iconv conversion. Not to be shared between threads.
class Converter {
 public:
  enum class Status : std::uint8_t { Done, Invalid, Incomplete };
  struct Result {
    Status status = Status::Done;
    std::size_t consumed = 0;
  };

  Converter(const std::string& from, const std::string& to);
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter();

  /// Whether iconv knows both encodings. If not, all input is invalid.
  [[nodiscard]] bool isOpen() const { return handle_ != nullptr; }
  /// Converts `input` from the initial shift state, up to its first fault.
  Result append(std::string_view input, std::string& output);

 private:
  void* handle_;
};

}  // namespace coboo
