#include "lower/data/context.hpp"

namespace coboo {

namespace {

/// Whether the runtime can pass a program its parameters, and re-enter it; see
/// runtime/core/host.hpp.
bool runtimeActivates(const Target& target) {
  return !target.has(Quirk::NoCallDepth) && !target.has(Quirk::ParametersAreStatic);
}

}  // namespace

Context::Context(Output& shared, const BoundElement& source, bool keepsData)
    : output(shared),
      target(shared.options.target),
      element(source),
      procedure(source.procedure),
      scope(*source.scope),
      tokens(scope.tokens),
      isDataProgram(keepsData),
      names(scope, output.prefixFor(scope)),
      code(output.writer.fork(), names.prefix()),
      storage(code, scope, Home::Static) {
  if (canBeReentered()) storage.temporaries.setHome(takesParameters() ? Home::Work : Home::Local);
}

// A function runs in the middle of a statement, whose operands only a RECURSIVE program keeps for
// each activation. What a precompiler makes of an EXEC block is not known.
bool Context::isRecursive() const {
  return canBeReentered() &&
         (!runtimeActivates(target) || element.callsFunctions || is(BoundElement::Kind::WithExec));
}

bool Context::needsDataProgram() const {
  return element.sharesOwnData && isRecursive() && target.has(Quirk::RecursiveIsInitial);
}

// The class of a separate method is translated without its body.
bool Context::takesParameters() const { return runtimeActivates(target) && !element.isSeparate; }

// Only with libcob can the runtime end the run as STOP RUN would.
bool Context::handlesExceptions() const {
  return !procedure.declaratives.empty() || element.checking->propagatesIn(scope.unit.range) ||
         target.has(Quirk::NoLibcob);
}

bool Context::isRelocated(const DataItem& index) const { return element.needsIndexCopies(index); }

// Under some dialects LOCAL-STORAGE makes a program RECURSIVE.
bool Context::dropsIndexedBy() const {
  return canBeReentered() && target.has(Quirk::NoIndexInRecursiveLinkage) &&
         !procedure.hasSearchAll;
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

SiteText Context::placeWithoutFrame() const {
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

SiteText Context::place() {
  storage.useFrame();
  return placeWithoutFrame();
}

std::string Context::self() {
  storage.invoker.namesSelf = true;
  return code.text("@self");
}

std::string Context::codec() {
  const Encoding& encoding = scope.file.stream.encoding;
  if (encoding.isUtf8()) return "OMITTED";
  if (codec_.empty()) {
    codec_ = storage.staticText("site", std::string(COBOO_SITE_CACHE_SIZE, ' ') +
                                            SiteText().field("enc", encoding.name()).finish());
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
