#include "source/converter.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>

namespace coboo {

Converter::Converter(const std::string& from, const std::string& to)
    : handle_(iconv_open(to.c_str(), from.c_str())) {
  if (reinterpret_cast<std::intptr_t>(handle_) == -1) {
    handle_ = nullptr;
  }
}

Converter::~Converter() {
  if (isOpen()) {
    iconv_close(handle_);
  }
}

Converter::Result Converter::append(std::string_view input, std::string& output) {
  if (!isOpen()) {
    return {Status::Invalid, 0};
  }
  const auto step = [&](char** in, std::size_t* inLeft) {
    std::array<char, 16384> chunk;
    char* out = chunk.data();
    std::size_t outLeft = chunk.size();
    const bool failed = iconv(handle_, in, inLeft, &out, &outLeft) == static_cast<std::size_t>(-1);
    const int error = failed ? errno : 0;
    output.append(chunk.data(), out);
    return error;
  };
  char* in = const_cast<char*>(input.data());  // iconv's signature lacks the const.
  std::size_t inLeft = input.size();
  int error = E2BIG;
  while (error == E2BIG) {
    error = step(&in, &inLeft);
  }
  step(nullptr, nullptr);
  const Status fault = error == EINVAL ? Status::Incomplete : Status::Invalid;
  return {error == 0 ? Status::Done : fault, input.size() - inLeft};
}

}  // namespace coboo
