#include "lower/class_unit.hpp"

#include "lower/configuration.hpp"
#include "lower/method_unit.hpp"
#include "lower/procedure.hpp"
#include "lower/slots.hpp"
#include "lower/values.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

/// Only a method has statements. Vendors' classes and prototypes often have a lone EXIT.
void checkHasNoStatements(Model& model, const Scope& scope) {
  const Range body = scope.unit.body;
  for (Index at = body.begin; at < body.end; ++at) {
    const Token& token = scope.tokens[at];
    if (token.kind == TokenKind::Period ||
        isAny(token, {"EXIT", "PROGRAM", "METHOD", "GOBACK", "CONTINUE"}))
      continue;
    if (scope.unit.kind == UnitKind::Class) {
      model.diagnostics.report(Diag::Unsupported, token.span(),
                               "a procedure that initializes a class");
    } else {
      model.diagnostics.report(
          Diag::Misplaced, token.span(), "a statement",
          scope.unit.kind == UnitKind::Method ? "in a method's prototype" : "outside a method");
    }
    return;
  }
}

/// Writes a program that has `write` as its statements and takes a frame that it does not read.
void writeDefiningProgram(Context& context, Declarations& declarations, const std::string& name,
                          const std::function<void()>& write) {
  Writer& out = context.output.writer;
  Code& code = context.code;
  write();
  code.emit("GOBACK.");
  writeProgramHeader(context, out, name, false);
  Code linkage(out.fork(), context.names.prefix());
  linkage.header("01  @in-frame PIC X.");
  declarations.write(out, Section::WorkingStorage, std::move(linkage.out));
  out.line(kAreaA, code.text("PROCEDURE DIVISION USING @in-frame."));
  out.append(std::move(code.out));
  out.line(kAreaA, fmt::format("END PROGRAM {}.", name));
}

std::string dataProgramName(const Output& output, const ObjectType& type, bool factory) {
  return output.programName(type, type.name, factory ? "factory data" : "object data");
}

/// The compiler lays the records out and gives them their values. The runtime copies those.
void writeDataProgram(Output& output, const ObjectType& type, bool factory) {
  const Scope& scope = *type.side(factory).scope;
  Context context(output, scope, Context::Role::Definer);
  Declarations declarations(context);
  if (output.layoutOf(scope).slots.empty()) return;
  output.writer.blankLine();
  output.writeTrivia(output.writer, scope.file, scope.unit.identification);
  output.writer.comment(kAreaA, fmt::format(" The initial data of {} {}",
                                            factory ? "the factory of" : "each", type.name));
  std::unordered_map<const DataItem*, std::vector<const DataItem*>> redefinitions;
  for (const DataItem* item : scope.itemOfEntry) {
    if (item->isRecord() && item->redefines != nullptr && context.sharedBaseOf(*item) == nullptr)
      redefinitions[item->redefines].push_back(item);
  }
  const auto add = [&](const DataItem& item, int flags) {
    const bool isContent = item.role == Role::Data && context.sharedBaseOf(item) == nullptr;
    if (isContent && item.holdsReferences) flags |= COBOO_RECORD_REFERENCES;
    const std::string bytes = isContent ? bytesOfRecord(context, item, false)
                                        : bytesOf(context, {.name = declarations.slotName(item)});
    context.code.call("add_record", fmt::format("{} {}", bytes, flags));
  };
  writeDefiningProgram(context, declarations, dataProgramName(output, type, factory), [&] {
    for (const DataItem* item : output.layoutOf(scope).slots) {
      add(*item, item->role == Role::File ? COBOO_RECORD_CONNECTOR : 0);
      for (const DataItem* other : redefinitions[item]) add(*other, COBOO_RECORD_REDEFINES);
    }
  });
}

SiteText classText(Output& output, const ObjectType& type) {
  SiteText text;
  text.field("class", type.key).field("name", type.name).field("external", type.externalName);
  text.flag("national", type.nationalExternalName);
  const Encoding& encoding = (type.file != nullptr ? type.file : &output.file)->stream.encoding;
  if (!encoding.isUtf8()) text.field("enc", encoding.name());
  for (const ObjectType* parent : type.parents) text.field("inherits", parent->key);
  for (const bool factory : {false, true}) {
    for (const ObjectType* interface : interfacesOf(type, factory))
      text.field(factory ? "factory-implements" : "implements", interface->key);
  }
  if (type.origin == ObjectType::Origin::LibraryExpansion) {
    return text.raw("members", abi::toText(runtimeShape(referenceType(type.arguments.front()))));
  }
  text.raw("layout", Output::layoutHash(type));
  for (const ObjectType* ancestor :
       type.unit->header.inheritsData ? type.lineage : std::vector<const ObjectType*>()) {
    if (ancestor != &type && ancestor->unit != nullptr)
      text.raw("needs", Output::layoutHash(*ancestor) + ':' + abi::escape(ancestor->key));
  }
  return text;
}

void writeSide(Context& context, const ObjectType& type, bool factory) {
  Output& output = context.output;
  const Side& side = type.side(factory);
  if (side.scope == nullptr) return;
  if (!output.layoutOf(*side.scope).slots.empty()) {
    context.code.callProgram('"' + dataProgramName(output, type, factory) + '"',
                             context.code.text("@in-frame"));
  }
  for (const Method& method : side.methods) {
    SiteText text;
    text.field("m", method.name)
        .signature(method)
        .field("entry", output.methodProgramName(method, false));
    if (needsTwin(output, method)) text.field("twin", output.methodProgramName(method, true));
    if (method.scope != nullptr && method.scope->unit.header.isPrototype)
      text.field("module", method.name);
    context.code.call("add_method", context.storage.site(text));
  }
}

void writeDefiner(Output& output, const ObjectType& type) {
  static const SourceUnit kLibraryClass{.kind = UnitKind::Class};
  Model& model = output.model;
  const Scope& scope = type.scope != nullptr
                           ? *type.scope
                           : model.makeScope(output.file, kLibraryClass, nullptr, nullptr);
  std::vector<const ObjectType*> expansions;
  for (const Scope* part : {type.scope, type.factory.scope, type.object.scope}) {
    if (part == nullptr) continue;
    checkHasNoStatements(model, *part);
    std::ranges::copy(resolveRepository(model, *part), std::back_inserter(expansions));
  }
  if (!scope.unit.data.empty()) {
    model.diagnostics.report(Diag::VendorSyntax, scope.tokens.span(scope.unit.data.front().range),
                             "data directly under CLASS-ID");
  }
  output.writer.blankLine();
  output.writeTrivia(output.writer, scope.file,
                     {scope.unit.range.begin, scope.unit.environmentRange.end});
  output.writer.comment(
      kAreaA, fmt::format(" Class {}, which the runtime calls this program to define", type.name));
  Context context(output, scope, Context::Role::Definer);
  Declarations declarations(context);
  writeDefiningProgram(context, declarations, output.definerName(type), [&] {
    Code& code = context.code;
    writeOnce(
        context, declarations.rootsIn({Section::WorkingStorage}), false, expansions,
        [&] { publishSlots(context, declarations); }, true);
    code.call("begin_class", context.storage.site(classText(output, type)));
    writeSide(context, type, true);
    code.call("begin_object", code.text("@in-frame"));
    writeSide(context, type, false);
    code.call("end_class", code.text("@in-frame"));
  });
}

void checkPrototype(Model& model, const Method& method) {
  checkHasNoStatements(model, *method.scope);
  resolveRepository(model, *method.scope);
}

}  // namespace

void writeClass(Output& output, const ObjectType& type) {
  output.model.complete(type);
  if (type.origin == ObjectType::Origin::Source) checkType(output.model, type);
  writeDefiner(output, type);
  for (const bool factory : {true, false}) {
    if (type.side(factory).scope == nullptr) continue;
    writeDataProgram(output, type, factory);
    for (const Method& method : type.side(factory).methods) {
      const bool isPrototype = method.scope != nullptr && method.scope->unit.header.isPrototype;
      isPrototype ? checkPrototype(output.model, method)
                  : writeMethod(output, method, method.scope);
    }
  }
}

void checkWithoutCode(Output& output, const ObjectType& type) {
  Model& model = output.model;
  if (!type.isInterface) {
    Output discarded(output.file, model, output.options);
    return writeClass(discarded, type);
  }
  checkType(model, type);
  resolveRepository(model, *type.scope);
  checkHasNoStatements(model, *type.scope);
  for (const Method& method : type.object.methods) checkPrototype(model, method);
}

}  // namespace coboo
