#include "sema/vendor.hpp"

#include <array>

#include "coboo/shape.hpp"
#include "source/names.hpp"

namespace coboo {
namespace {

constexpr std::string_view kMicroFocus = "the Micro Focus class library";
constexpr std::string_view kMicroFocusGui = "the Micro Focus GUI class library";
constexpr std::string_view kFujitsu = "the Fujitsu class library";

struct Row {
  std::string_view names;  ///< Separated by spaces.
  VendorName meaning;
};

// Micro Focus programs name a class, and the file that holds it.
constexpr auto kClasses = std::to_array<Row>({
    {"Dictionary dictinry IdentityDictionary idictiny Association associtn",
     {kMicroFocus, "KeyedCollection"}},
    {"Array array SequencedCollection seqcll ordrdcll", {kMicroFocus, "OrderedCollection"}},
    {"srtdclln", {kMicroFocus, "SortedCollection"}},
    {"Bag bag ValueSet valueset IdentitySet idset", {kMicroFocus, "Collection"}},
    {"ExceptionManager exptnmgr", {kMicroFocus, "ExceptionInformation, with RAISE and USE"}},
    {"CharacterArray chararry Callback EntryCallback entrycll CobolPicX picx CobolComp5 comp5 "
     "CobolCompX compx Behavior Dependent DependentSet Intrinsic OleSup oleSafeArray olesafea "
     "OleVariant olevar OleBase JavaBase JavaSup JavaSupport",
     {kMicroFocus, ""}},
    {"Window AbstractWindow awindow ClippedWindow clwindow DialogBox dialog PushButton pushbutt "
     "RadioButton radiobut CheckBox ListBox EntryField Label Menu MenuItem MessageBox msgbox "
     "EventManager p2emgr Event p2event GuiBase Desktop Font Color StatusBar statbar ToolBar "
     "Modal Modeless Mouse Keyboard Cursor TreeView ListView Module IconData icondata",
     {kMicroFocusGui, ""}},
    {"FJCOL-LIST", {kFujitsu, "OrderedCollection"}},
    {"FJCOL-DICTIONARY", {kFujitsu, "KeyedCollection"}},
    {"FJCOL-SET FJCOL-COLLECT", {kFujitsu, "Collection"}},
    {"SOMObject SOMClass", {"IBM's System Object Model", "Base"}},
});

constexpr auto kMethods = std::to_array<Row>({
    {"ofReferences ofValues ofAssociations", {kMicroFocus, "New, or NewSortedCollection"}},
    {"add", {kMicroFocus, "AddObject"}},
    {"at", {kMicroFocus, "ReturnObject, or ReturnKeyedObject"}},
    {"atPut", {kMicroFocus, "AddKeyed"}},
    {"size isEmpty", {kMicroFocus, "CountObjects"}},
    {"includes", {kMicroFocus, "Exists"}},
    {"remove removeKey", {kMicroFocus, "DeleteObject"}},
    {"first", {kMicroFocus, "ReturnFirst"}},
    {"last", {kMicroFocus, "ReturnLast"}},
    {"do select reject collect", {kMicroFocus, "CreateIterator, and a loop"}},
    {"copy deepCopy", {kMicroFocus, "CopyCollection"}},
    {"getClass", {"Micro Focus's Base and Fujitsu's FJBASE", "FactoryObject"}},
    {"raiseException", {kMicroFocus, "ExceptionInformation, with RAISE"}},
    {"deepFinalize doesNotUnderstand isKindOf respondsTo withValue withLengthValue",
     {kMicroFocus, ""}},
    {"hashCode toString equals clone", {"java.lang.Object", ""}},
    {"_FINALIZE", {"Fujitsu's FJBASE", ""}},
    {"CREATE INIT", {"Fujitsu's FJBASE", "New, which a class may override"}},
});

template <typename Table>
std::optional<VendorName> findIn(const Table& table, std::string_view name) {
  for (const Row& row : table) {
    for (std::string_view rest = row.names; !rest.empty();) {
      if (sameName(abi::takeField(rest, ' '), name)) return row.meaning;
    }
  }
  return std::nullopt;
}

bool startsWithAny(std::string_view name, Words prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) {
    return sameName(name.substr(0, prefix.size()), prefix);
  });
}

}  // namespace

bool isVendorBase(std::string_view name) {
  return sameName(name, "FJBASE") || name == "java.lang.Object";
}

bool isVendorSource(const Scope& scope) {
  return std::ranges::any_of(scope.chain(), [](const Scope* level) {
    const Environment& environment = level->unit.environment;
    return environment.classControl ||
           std::ranges::any_of(environment.repository, [&](const RepositoryEntry& entry) {
             return isVendorBase(
                 nameText(level->tokens[entry.external != kNone ? entry.external : entry.name]));
           });
  });
}

bool isVendorClass(const ObjectType& type) {
  return std::ranges::any_of(type.lineage, [](const ObjectType* ancestor) {
    return ancestor->scope != nullptr && isVendorSource(*ancestor->scope);
  });
}

bool reportVendorMethod(Diagnostics& diagnostics, Span where, std::string_view name) {
  const auto foreign = findIn(kMethods, name);
  if (!foreign) return false;
  Diagnostic& diagnostic = diagnostics.report(Diag::VendorMethod, where, name, foreign->library);
  if (!foreign->equivalent.empty()) diagnostic.notes.push_back({{}, foreign->advice()});
  return true;
}

bool isJavaLibraryClass(std::string_view name) {
  const std::string_view type = name.substr(0, name.find(':'));
  return startsWithAny(name, {"java.", "javax.", "$JAVA$"}) || name == "jstring" ||
         (type.starts_with('j') && type.ends_with("Array"));
}

std::optional<VendorName> vendorClass(std::string_view name) {
  if (isJavaLibraryClass(name)) return VendorName{"the Java class library", ""};
  if (startsWithAny(name, {"com.", "org.", "net.", "sun.", "jakarta."}))
    return VendorName{"a Java package", ""};
  if (startsWithAny(name, {"*COM", "*OLE"})) return VendorName{kFujitsu, ""};
  if (name.starts_with("System.")) return VendorName{"the .NET class library", ""};
  if (startsWithAny(name, {"$OLE$"})) return VendorName{"Windows OLE automation", ""};
  return findIn(kClasses, name);
}

bool isVendorMethod(std::string_view name) { return findIn(kMethods, name).has_value(); }

}  // namespace coboo
