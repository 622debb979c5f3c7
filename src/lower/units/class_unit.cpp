#include "lower/units/class_unit.hpp"

#include "lower/data/configuration.hpp"
#include "lower/data/items.hpp"
#include "lower/data/slots.hpp"
#include "lower/units/method_unit.hpp"
#include "lower/units/procedure.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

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
void writeDataProgram(Output& output, const BoundElement& data) {
  const Scope& scope = *data.scope;
  const ObjectType& type = *scope.owner;
  const bool factory = scope.inFactory();
  Context context(output, data);
  Declarations declarations(context);
  if (output.layoutOf(scope).size() == 0) return;
  output.writer.blankLine();
  output.writeTrivia(output.writer, scope.file, scope.unit.identification);
  output.writer.comment(kAreaA, fmt::format(" The initial data of {} {}",
                                            factory ? "the factory of" : "each", type.name));
  std::unordered_map<const DataItem*, std::vector<const DataItem*>> redefinitions;
  for (const DataItem* item : scope.itemOfEntry) {
    if (item->isRecord() && item->redefines != nullptr &&
        context.element.sharedBaseOf(*item) == nullptr)
      redefinitions[item->redefines].push_back(item);
  }
  const auto add = [&](const DataItem& item, int flags) {
    const bool isContent = item.role == Role::Data && context.element.sharedBaseOf(item) == nullptr;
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
    for (const std::string& name : output.layoutOf(scope).includedItems)
      context.code.call("add_record", bytesOf(context, {.name = name}) + " 0");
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

void writeSide(Context& context, const BoundSide& side) {
  Output& output = context.output;
  const Scope& scope = *side.data.scope;
  if (output.layoutOf(scope).size() > 0) {
    // With RETURNING OMITTED, cobc -static would declare the program a second time, as void.
    context.code.emit(R"(CALL "{}" USING @in-frame END-CALL)",
                      dataProgramName(output, *scope.owner, scope.inFactory()));
  }
  for (const BoundMethod& bound : side.methods) {
    const Method& method = *bound.method;
    SiteText text;
    text.field("m", method.name)
        .signature(method)
        .field("entry", output.methodProgramName(method, false));
    if (bound.element.kind == BoundElement::Kind::Reentrant)
      text.field("twin", output.methodProgramName(method, true));
    if (bound.isPrototype) text.field("module", method.name);
    context.code.call("add_method", context.storage.site(text));
  }
}

void writeDefiner(Output& output, const BoundClass& bound) {
  const ObjectType& type = *bound.type;
  const Scope& scope = *bound.element.scope;
  output.writer.blankLine();
  output.writeTrivia(output.writer, scope.file,
                     {scope.unit.range.begin, scope.unit.environmentRange.end});
  output.writer.comment(
      kAreaA, fmt::format(" Class {}, which the runtime calls this program to define", type.name));
  Context context(output, bound.element);
  Declarations declarations(context);
  writeDefiningProgram(context, declarations, output.definerName(type), [&] {
    Code& code = context.code;
    writeOnce(
        context, declarations.rootsIn({Section::WorkingStorage}), false,
        [&] { publishSlots(context, declarations); }, true);
    code.call("begin_class", context.storage.site(classText(output, type)));
    if (bound.factory) writeSide(context, *bound.factory);
    code.call("begin_object", code.text("@in-frame"));
    if (bound.object) writeSide(context, *bound.object);
    code.call("end_class", code.text("@in-frame"));
  });
}

}  // namespace

void writeClass(Output& output, const BoundClass& bound) {
  writeDefiner(output, bound);
  for (const std::optional<BoundSide>* side : {&bound.factory, &bound.object}) {
    if (!*side) continue;
    writeDataProgram(output, (*side)->data);
    for (const BoundMethod& method : (*side)->methods) {
      if (!method.isPrototype) writeMethod(output, method);
    }
  }
}

}  // namespace coboo
