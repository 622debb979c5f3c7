#include "core/class_loader.hpp"

#include <exception>

#include "coboo/library.hpp"
#include "core/base_class.hpp"
#include "core/class_builder.hpp"
#include "core/collector.hpp"
#include "core/exceptions.hpp"
#include "core/memory.hpp"
#include "core/own_frame.hpp"
#include "core/programs.hpp"

namespace coboo::rt {
namespace {

/// A class between coboo_begin_class and coboo_end_class.
struct Draft {
  Declarations& declarations() {
    return inObject ? cls->objectDeclarations : cls->factoryDeclarations;
  }
  RecordList& records() { return inObject ? objectRecords : factoryRecords; }

  std::unique_ptr<Class> cls = std::make_unique<Class>();
  std::vector<std::string> parents;
  std::vector<std::string> needs;
  RecordList objectRecords;
  RecordList factoryRecords;
  bool inObject = false;
};

struct Registry {
  std::unordered_map<Symbol, std::unique_ptr<Class>> classes;
  std::unordered_map<Symbol, std::string> definers;
  std::vector<std::string> loading;  ///< The keys of the classes whose definers are running.
};

Registry& registry() {
  static auto& instance = *new Registry;
  return instance;
}

// Other classes load only once a draft is complete, so there is one draft at a time. A definer
// cannot be told of a failure: it waits here until the definer returns.
Immortal<std::unique_ptr<Draft>> draft;
Immortal<std::exception_ptr> deferredFailure;

void (*defineLibrary)() = nullptr;

template <class Action>
void deferFailure(Action action) noexcept {
  try {
    action();
  } catch (...) {
    draft->reset();
    *deferredFailure = std::current_exception();
  }
}

template <class Action>
void editDraft(Action action) noexcept {
  if (*draft) deferFailure([&] { action(**draft); });
}

std::vector<Symbol> internAll(const std::vector<std::string>& keys) {
  std::vector<Symbol> symbols(keys.size());
  std::transform(keys.begin(), keys.end(), symbols.begin(), intern);
  return symbols;
}

std::unique_ptr<Draft> beginDraft(const Fields& fields) {
  auto begun = std::make_unique<Draft>();
  Class& cls = *begun->cls;
  cls.key = intern(fields.value("class"));
  cls.name = fields.has("name") ? fields.value("name") : displayName(fields.value("class"));
  cls.externalName = fields.has("external") ? fields.value("external") : cls.name;
  cls.nationalName = fields.has("national");
  cls.codec = &fields.codec();
  cls.layoutHash = fields.value("layout");
  cls.objectDeclarations.interfaces = internAll(fields.values("implements"));
  cls.factoryDeclarations.interfaces = internAll(fields.values("factory-implements"));
  for (const abi::Shape& shape : fields.shapes("members")) cls.members.emplace_back(shape);
  begun->parents = fields.values("inherits");
  begun->needs = fields.values("needs");
  return begun;
}

void addMethod(Draft& current, const Fields& fields) {
  current.declarations().methods.push_back(
      {.name = fields.value("m"),
       .signature = fields.signature(),
       .entry = fields.value("entry"),
       .twin = fields.value("twin"),
       .module = fields.value("module"),
       .convention = {.activates = fields.has("activates") || fields.has("twin"),
                      .takesOperands = fields.has("operands"),
                      .ignoresFrame = fields.has("frameless"),
                      .records = fields.numbers("records"),
                      .workSize = fields.number("work"),
                      .localSize = fields.number("local")}});
}

/// The result is that of the GET method, and the formal that of the SET method.
void addProperty(Draft& current, const Fields& fields, const PropertyItem& item) {
  const Signature both = fields.signature();
  const auto add = [&](std::string_view prefix, Signature signature) {
    current.declarations().methods.push_back({.name = std::string(prefix) + fields.value("m"),
                                              .signature = std::move(signature),
                                              .item = item});
  };
  if (both.result) add("get/", {.result = both.result});
  if (!both.parameters.empty()) add("set/", {.parameters = both.parameters});
}

void checkNeed(const Class& cls, std::string_view need) {
  const std::string_view hash = abi::takeField(need, ':');
  const Class* ancestor = findClass(need);
  const auto leadsToIt = [&](const Class* parent) { return parent->inherits(*ancestor); };
  if (ancestor != nullptr && std::any_of(cls.parents.begin(), cls.parents.end(), leadsToIt) &&
      ancestor->layoutHash == hash) {
    return;
  }
  throw Failure{kNotFound, "class " + cls.name + " is out of date: it uses the data of class " +
                               displayName(need) + ", which has changed since; rebuild " +
                               cls.name + " and " + displayName(need) + " from the same sources"};
}

void finishDraft(Draft& finished) {
  Class& cls = *finished.cls;
  if (registry().classes.contains(cls.key)) return;
  for (const std::string& parent : finished.parents) cls.parents.push_back(&loadClass(parent));
  for (const std::string& need : finished.needs) checkNeed(cls, need);
  finished.objectRecords.layOut(cls.objectDeclarations);
  finished.factoryRecords.layOut(cls.factoryDeclarations);
  addClass(std::move(finished.cls));
}

std::string describeMissing(std::string_view key, const std::string& module) {
  const std::string name = displayName(key);
  std::string text = "class " + name + " was not found";
  if (!registry().loading.empty()) {
    text += ", which class " + displayName(registry().loading.back()) + " inherits";
  }
  if (!module.empty()) {
    return text + ": " + module + " does not define it; rebuild that module from the class";
  }
  if (key.starts_with(abi::kLibraryPrefix)) {
    return text + " in this runtime's library; upgrade libcoboo, or rebuild the program";
  }
  return text + ": link it into the program, or put " + name +
         ".so in the working directory or on COB_LIBRARY_PATH";
}

Target findDefiner(std::string_view key) {
  const auto provided = registry().definers.find(intern(key));
  const std::string name =
      provided != registry().definers.end() ? provided->second : abi::definerName(key);
  if (const Target definer = findProgram(name)) return definer;
  const std::string module = loadModule(key, name);
  if (const Target definer = findProgram(name)) return definer;
  throw Failure{kNotFound, describeMissing(key, module)};
}

void checkNoCycle(std::string_view key) {
  const std::vector<std::string>& loading = registry().loading;
  auto first = std::find_if(loading.begin(), loading.end(),
                            [&](const std::string& other) { return intern(other) == intern(key); });
  if (first == loading.end()) return;
  std::string chain;
  for (; first != loading.end(); ++first) chain += displayName(*first) + " inherits ";
  throw Failure{kNotFound, "class " + displayName(key) + " is its own ancestor (" + chain +
                               displayName(key) + "); rebuild these classes from the same sources"};
}

void runDefiner(std::string_view key) {
  checkNoCycle(key);
  const Target definer = findDefiner(key);
  OwnFrame frame(1);
  registry().loading.emplace_back(key);
  *deferredFailure = nullptr;
  definer(frame.get());
  registry().loading.pop_back();
  if (*deferredFailure) std::rethrow_exception(std::exchange(*deferredFailure, nullptr));
}

void loadLibrary() {
  static bool complete = false;
  if (complete) return;
  defineBase();
  if (defineLibrary != nullptr) defineLibrary();
  complete = true;
}

}  // namespace

Class* findClass(std::string_view key) {
  const auto found = registry().classes.find(intern(key));
  return found != registry().classes.end() ? found->second.get() : nullptr;
}

Class& loadClass(std::string_view key) {
  if (key.starts_with(abi::kLibraryPrefix)) loadLibrary();
  if (findClass(key) == nullptr) runDefiner(key);
  Class* cls = findClass(key);
  if (cls == nullptr) {
    throw Failure{kNotFound, "class " + displayName(key) +
                                 " is not defined by the program that should do so; rebuild it"};
  }
  return *cls;
}

Handle factoryOf(Class& cls) {
  if (cls.factoryObject == 0) cls.factoryObject = createPermanentObject(cls.factory);
  return cls.factoryObject;
}

Class& addClass(std::unique_ptr<Class> cls) {
  buildTypes(*cls);
  const Symbol key = cls->key;
  return *registry().classes.emplace(key, std::move(cls)).first->second;
}

void provideLibrary(void (*define)()) { defineLibrary = define; }

}  // namespace coboo::rt

using namespace coboo::rt;

void coboo_provide(coboo_site* site) {
  try {
    const Fields fields(Fields::textOf(site));
    registry().definers.try_emplace(intern(fields.value("class")), fields.value("entry"));
  } catch (...) {
    // The first use of the class fails in its turn, and has a frame to say so.
  }
}

void coboo_begin_class(coboo_site* site) {
  deferFailure([&] { *draft = beginDraft(Fields(Fields::textOf(site))); });
}

void coboo_begin_object(coboo_frame* /*frame*/) {
  editDraft([](Draft& current) { current.inObject = true; });
}

void coboo_add_method(coboo_site* site) {
  editDraft([&](Draft& current) { addMethod(current, Fields(Fields::textOf(site))); });
}

void coboo_add_methods(const char* texts, int32_t count) {
  editDraft([&](Draft& current) {
    for (; count > 0; --count) {
      const std::string_view text = Fields::textOf(reinterpret_cast<const coboo_site*>(texts));
      addMethod(current, Fields(text));
      texts += text.size() + 1;
    }
  });
}

void coboo_add_record(const void* initial, int32_t size, int32_t flags) {
  editDraft([&](Draft& current) {
    const auto* bytes = static_cast<const unsigned char*>(initial);
    current.records().add({bytes, static_cast<std::size_t>(std::max(size, 0))}, flags);
  });
}

void coboo_add_property(coboo_site* site, const void* item, int32_t size) {
  editDraft([&](Draft& current) {
    addProperty(current, Fields(Fields::textOf(site)), current.records().locate(item, size));
  });
}

void coboo_end_class(coboo_frame* /*frame*/) {
  const std::unique_ptr<Draft> finished = std::move(*draft);
  if (finished) deferFailure([&] { finishDraft(*finished); });
}
