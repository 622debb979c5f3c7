#pragma once

#include <string>
#include <string_view>

#include "coboo/coboo.h"
#include "sema/object_type.hpp"

namespace coboo {

/// The text of a site, as docs/runtime-interface.md defines it.
class SiteText {
 public:
  SiteText& flag(std::string_view name, bool set = true) {
    if (set) text_.append(" ").append(name);
    return *this;
  }
  SiteText& field(std::string_view name, std::string_view value) {
    return raw(name, abi::escape(value));
  }
  /// A value that is escaped already.
  SiteText& raw(std::string_view name, std::string_view value) {
    text_.append(" ").append(name).append("=").append(value);
    return *this;
  }
  SiteText& argument(abi::Passing passing, const abi::Shape& shape) {
    return raw("a", static_cast<char>(passing) + abi::toText(shape));
  }
  /// The formals are the first declaration's, so that the runtime sees an override as one.
  SiteText& signature(const Method& method) {
    for (const Formal& formal : method.declaration->formals) {
      abi::Shape shape = runtimeShape(formal.type);
      if (method.declaration->signatureHasSizes && shape.size == abi::Shape::kAsCompiled)
        shape.size = formal.type.shape.size;
      argument(formal.passing, shape);
    }
    return method.result ? raw("r", abi::toText(runtimeShape(method.result->type))) : *this;
  }

  [[nodiscard]] const std::string& fields() const { return text_; }
  [[nodiscard]] std::string finish() const {
    return std::to_string(COBOO_FORMAT_VERSION) + text_ + ';';
  }

 private:
  std::string text_;
};

}  // namespace coboo
