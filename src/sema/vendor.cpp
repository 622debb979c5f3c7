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
     "TreeView ListView Module IconData icondata",
     {kMicroFocusGui, ""}},
    {"FJCOL-LIST", {kFujitsu, "OrderedCollection"}},
    {"FJCOL-DICTIONARY", {kFujitsu, "KeyedCollection"}},
    {"FJCOL-SET FJCOL-COLLECT", {kFujitsu, "Collection"}},
    {"*COM *OLE *COM-EXCEPTION *OLE-EXCEPTION *COM-ARRAY", {kFujitsu, ""}},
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

}  // namespace

bool isVendorBase(std::string_view name) {
  return sameName(name, "FJBASE") || name == "java.lang.Object";
}

bool isJavaLibraryClass(std::string_view name) {
  return name.starts_with("java.") || name.starts_with("javax.") || name.starts_with("$JAVA$") ||
         name.starts_with("$java$") || name == "jstring" ||
         name.ends_with("Array:java.lang.String");
}

std::optional<VendorName> vendorClass(std::string_view name) {
  if (isJavaLibraryClass(name)) return VendorName{"the Java class library", ""};
  if (name.starts_with("System.")) return VendorName{"the .NET class library", ""};
  if (sameName(name.substr(0, 5), "$OLE$")) return VendorName{"Windows OLE automation", ""};
  return findIn(kClasses, name);
}

std::optional<VendorName> vendorMethod(std::string_view name) { return findIn(kMethods, name); }

}  // namespace coboo
