#include "lower/data/context.hpp"

namespace coboo {

Context::Context(Output& shared, const BoundElement& source, bool twin)
    : output(shared),
      target(shared.options.target),
      element(source),
      procedure(source.procedure),
      scope(*source.scope),
      tokens(scope.tokens),
      isTwin(twin),
      names(scope, output.prefixFor(scope)),
      code(output.writer.fork(), names.prefix()),
      storage(code, scope) {}

bool Context::isRelocated(const DataItem& index) const {
  return element.needsIndexCopies(index, isTwin);
}

bool Context::dropsIndexedBy() const {
  return isRecursive() && target.has(Quirk::NoIndexInRecursiveLinkage) && !procedure.hasSearchAll;
}

std::string Context::sizeItemOf(const DataItem& item) const {
  const std::vector<const DataItem*>& operands = element.operands;
  const auto found = std::ranges::find(operands, &item);
  if (!item.type->anyLength() || found == operands.end()) return {};
  return code.text("@size-{}", found - operands.begin() + 1);
}

int Context::mostDigits() const {
  constexpr int kOfVersion1 = 36;
  return target.has(Quirk::No38Digits) ? kOfVersion1 : wideNumberType().shape.digits;
}

Operand Context::temporary(const Type& type) {
  const bool tooWide =
      type.shape.digits > mostDigits() && sameRepresentation(type, wideNumberType());
  Operand operand = storage.temporary(tooWide ? numberType(mostDigits(), type.shape.scale) : type);
  if (type.is(Kind::Object)) statement.references.push_back(operand.name);
  return operand;
}

std::string Context::position() const {
  const Location location = tokens[statement.token].location;
  if (!location.valid()) return {};
  return fmt::format("{}:{}", output.sources.path(location.buffer), output.sources.line(location));
}

std::string Context::placeText() const {
  const std::string where = position();
  const std::size_t colon = std::min(where.rfind(':'), where.size());
  return abi::escape(where.substr(0, colon)) + where.substr(colon);
}

SiteText Context::place() {
  storage.useFrame();
  SiteText text;
  text.raw("at", placeText());
  const Encoding& encoding = scope.file.stream.encoding;
  if (!encoding.isUtf8()) text.field("enc", encoding.name());
  const Checking checking = element.checking->at(statement.token);
  text.flag("phrase", statement.hasPhrase)
      .flag("checked", checking.checked)
      .flag("propagate", checking.propagate);
  return text;
}

std::string Context::codec() {
  if (codec_.empty()) {
    const Encoding& encoding = scope.file.stream.encoding;
    codec_ =
        storage.site(encoding.isUtf8() ? SiteText() : SiteText().field("enc", encoding.name()));
  }
  return codec_;
}

std::string Context::returnedReference() {
  // Every program of the run unit knows it by this name, whatever the prefix of its other names.
  std::string name = "coboo_returned";
  storage.declareOnce(name + " EXTERNAL USAGE POINTER");
  return name;
}

}  // namespace coboo
