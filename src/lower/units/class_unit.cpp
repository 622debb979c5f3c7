#include "lower/units/class_unit.hpp"

#include "lower/data/items.hpp"
#include "lower/data/slots.hpp"
#include "lower/units/method_unit.hpp"
#include "lower/units/procedure.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

bool hasData(Output& output, const std::optional<BoundSide>& side) {
  return side && output.layoutOf(*side->data.scope).size() > 0;
}

std::string recordFlags(Context& context, bool references, bool redefines) {
  const int flags =
      (references ? COBOO_RECORD_REFERENCES : 0) | (redefines ? COBOO_RECORD_REDEFINES : 0);
  constexpr std::array<std::string_view, 4> kNames = {"data-only", "references", "redefinition",
                                                      "redefined-references"};
  return context.storage.constant(kNames.at(flags), flags);
}

/// One text gives the GET method by its result, and the SET method by its formal.
void addProperties(Context& context, const BoundSide& side, const DataItem& record) {
  for (const BoundProperty& property : side.properties) {
    if (property.item->record != &record) continue;
    const Method& any = property.get != nullptr ? *property.get : *property.set;
    SiteText text;
    text.field("m", any.name.substr(kGetPrefix.size()));
    for (const Method* method : {property.get, property.set}) {
      if (method != nullptr) text.signature(*method);
    }
    const std::string site = context.storage.site(text);
    context.code.call("add_property",
                      site + ' ' + bytesOf(context, evaluateData(context, *property.item)));
  }
}

/// The compiler lays the records out and gives them their values. The runtime copies those.
void addRecords(Context& context, const Declarations& declarations, const BoundSide& side) {
  const Scope& scope = *side.data.scope;
  std::unordered_map<const DataItem*, std::vector<const DataItem*>> redefinitions;
  for (const DataItem* item : scope.itemOfEntry) {
    if (item->isRecord() && item->redefines != nullptr &&
        context.element.sharedBaseOf(*item) == nullptr)
      redefinitions[item->redefines].push_back(item);
  }
  const auto add = [&](const DataItem& item, bool redefines) {
    const bool isContent = item.role == Role::Data && context.element.sharedBaseOf(item) == nullptr;
    const std::string bytes = isContent ? bytesOfRecord(context, item, false)
                                        : bytesOf(context, {.name = declarations.slotName(item)});
    const std::string flags =
        item.role == Role::File
            ? context.storage.constant("connector", COBOO_RECORD_CONNECTOR)
            : recordFlags(context, isContent && item.holdsReferences, redefines);
    context.code.call("add_record", bytes + ' ' + flags);
    addProperties(context, side, item);
  };
  const Layout& layout = context.output.layoutOf(scope);
  for (const DataItem* item : layout.slots) {
    add(*item, false);
    for (const DataItem* other : redefinitions[item]) add(*other, true);
  }
  for (const std::string& name : layout.includedItems) {
    context.code.call("add_record",
                      bytesOf(context, {.name = name}) + ' ' + recordFlags(context, false, false));
  }
}

/// Gives the program's name.
std::string writeDataProgram(Output& output, Writer& out, const BoundSide& side) {
  const Scope& scope = *side.data.scope;
  const ObjectType& type = *scope.owner;
  std::string name =
      output.memberProgramName(type, scope.inFactory() ? "factory" : "object", "data");
  Context context(output, side.data);
  Declarations declarations(context);
  out.blankLine();
  output.writeTrivia(out, scope.file, scope.unit.identification);
  out.comment(kAreaA, fmt::format(" The initial data of {} {}",
                                  scope.inFactory() ? "the factory of" : "each", type.name));
  addRecords(context, declarations, side);
  writeGeneratedProgram(context, declarations, out, name);
  return name;
}

SiteText classText(Output& output, const ObjectType& type) {
  SiteText text;
  text.field("class", type.key);
  if (type.name != type.key || type.generic != nullptr) text.field("name", type.name);
  if (type.externalName != type.name) text.field("external", type.externalName);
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

/// Writes the definer, and after it the class's other programs.
class ClassWriter {
 public:
  ClassWriter(Output& output, const BoundClass& bound)
      : output_(output),
        bound_(bound),
        // The names of the class's own data could clash with those of the object's.
        holdsObjectData_(bound.element.records().empty() && hasData(output, bound.object)),
        context_(output, holdsObjectData_ ? bound.object->data : bound.element),
        declarations_(context_),
        others_(output.writer.fork()) {}

  void write() {
    const ObjectType& type = *bound_.type;
    const Scope& scope = *bound_.element.scope;
    Writer& out = output_.writer;
    Code& code = context_.code;
    out.blankLine();
    output_.writeTrivia(out, scope.file, {scope.unit.range.begin, scope.unit.environmentRange.end});
    out.comment(kAreaA, fmt::format(" Class {}, which the runtime calls this program to define",
                                    type.name));
    if (holdsObjectData_) output_.writeTrivia(out, scope.file, context_.scope.unit.identification);
    // The comments among the entries go here, and not with the first method that repeats them.
    declarations_.prepareEntries();

    writeStart(context_, {.roots = declarations_.rootsIn({Section::WorkingStorage}),
                          .expansions = bound_.element.expansions,
                          .more = [&] { publishClassData(); }});
    code.call("begin_class", context_.storage.site(classText(output_, type)));
    writeSide(bound_.factory, false);
    code.call("begin_object", "OMITTED");
    writeSide(bound_.object, holdsObjectData_);
    code.call("end_class", "OMITTED");
    writeGeneratedProgram(context_, declarations_, out, output_.definerName(type));
    out.append(std::move(others_));
  }

 private:
  void publishClassData() {
    if (!holdsObjectData_) publishSlots(context_, declarations_);
  }

  void writeSide(const std::optional<BoundSide>& side, bool dataIsHere) {
    if (!side) return;
    if (dataIsHere) {
      addRecords(context_, declarations_, *side);
    } else if (hasData(output_, side)) {
      // With RETURNING OMITTED, cobc -static would declare the program a second time, as void.
      context_.code.emit(R"(CALL "{}" END-CALL)", writeDataProgram(output_, others_, *side));
    }
    std::vector<std::string> methods;
    methods.reserve(side->methods.size());
    for (const BoundMethod& method : side->methods)
      methods.push_back(writeMethod(output_, others_, method).finish());
    if (methods.empty()) return;
    context_.code.call("add_methods", fmt::format("{} BY VALUE {}",
                                                  context_.storage.staticTexts("methods", methods),
                                                  methods.size()));
  }

  Output& output_;
  const BoundClass& bound_;
  bool holdsObjectData_;
  Context context_;
  Declarations declarations_;
  Writer others_;
};

}  // namespace

void writeClass(Output& output, const BoundClass& bound) { ClassWriter(output, bound).write(); }

}  // namespace coboo
