#include "lower/context.hpp"

namespace coboo {

Context::Context(Output& shared, const Scope& element, Role kind)
    : output(shared),
      target(shared.options.target),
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

const DataItem* Context::sharedBaseOf(const DataItem& item) const {
  if (item.role == DataItem::Role::IndexName || item.role == DataItem::Role::Constant)
    return nullptr;
  const DataItem* base = item.record->redefines != nullptr ? item.record->redefines : item.record;
  return base->has(Clause::Based) && shares(*base) ? base : nullptr;
}

bool Context::isRelocated(const DataItem& index) const {
  return shares(index) ||
         (isRecursive() && (role == Role::Twin || index.section() > Section::WorkingStorage) &&
          !index.record->has(Clause::Typedef));
}

bool Context::dropsIndexedBy() const {
  if (!isRecursive() || !target.has(Quirk::NoIndexInRecursiveLinkage)) return false;
  for (Index at = scope.unit.body.begin; at < scope.unit.body.end; ++at) {
    if (tokens.startsWith(at, {"SEARCH", "ALL"})) return false;
  }
  return true;
}

std::string Context::sizeItemOf(const DataItem& item) const {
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

bool Context::refusedByTarget(Quirk lack, Span where, std::string_view what) {
  if (!target.has(lack)) return false;
  Diagnostic& diagnostic =
      model.diagnostics.report(Diag::UnsupportedByTarget, where, what, target.name);
  if (target.isAuto()) {
    diagnostic.notes.push_back(
        {{}, "no compiler was found, so the output is for all of GnuCOBOL 2.2 to 4; name one"});
  }
  return true;
}

}  // namespace coboo
