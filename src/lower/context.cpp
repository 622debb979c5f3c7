#include "lower/context.hpp"

namespace coboo {

Context::Context(Output& shared, const Scope& element, Role kind)
    : output(shared),
      model(shared.model),
      scope(element),
      tokens(element.tokens),
      role(kind),
      binder(model, scope),
      grammar(tokens),
      names(scope, output.prefixFor(scope)),
      code(output.writer.fork(), names.prefix()),
      storage(code, scope) {}

bool Context::shares(const DataItem& item) const {
  return isShared(item) &&
         (item.scope != &scope || (role != Role::Leaf && role != Role::Recursive));
}

bool Context::isRelocated(const DataItem& index) const {
  return shares(index) ||
         (isRecursive() && (role == Role::Twin || index.section() > Section::WorkingStorage) &&
          !index.record->has(Clause::Typedef));
}

std::string Context::sizeItemOf(const DataItem& item) const {
  const auto found = std::ranges::find(operands, &item);
  if (!item.type->anyLength() || found == operands.end()) return {};
  return code.text("@in-size ({})", found - operands.begin() + 1);
}

Operand Context::temporary(const Type& type) {
  Operand operand = storage.temporary(type);
  if (type.is(Kind::Object)) statement.references.push_back(operand.name);
  return operand;
}

std::string Context::position() const {
  const Location location = tokens[statement.token].location;
  if (!location.valid()) return {};
  return fmt::format("{}:{}", model.sources.path(location.buffer), model.sources.line(location));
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
  const Checking checking = output.checkingAt(scope.file, statement.token);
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

void Context::unsupported(Range where, std::string_view what) {
  model.diagnostics.report(Diag::Unsupported, tokens.span(where), what);
}

}  // namespace coboo
