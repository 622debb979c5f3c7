#include "core/programs.hpp"

#include <dirent.h>
#include <dlfcn.h>
#include <unistd.h>

#include <memory>

#include "core/call_stack.hpp"
#include "core/exceptions.hpp"
#include "core/host.hpp"
#include "core/own_frame.hpp"
#include "core/runners.hpp"

namespace coboo::rt {
namespace {

std::vector<std::string> moduleFolders() {
  std::vector<std::string> folders{"."};
  const char* path = std::getenv("COB_LIBRARY_PATH");
  for (std::string_view rest = path != nullptr ? path : ""; !rest.empty();) {
    const std::string_view folder = abi::takeField(rest, ':');
    if (!folder.empty()) folders.emplace_back(folder);
  }
  return folders;
}

/// Of several spellings, the lowest, so that the choice does not depend on the file system.
std::string findInAnyCase(const std::string& folder, const std::string& file) {
  const std::unique_ptr<DIR, int (*)(DIR*)> directory(opendir(folder.c_str()), closedir);
  const std::string wanted = upperCase(file);
  std::string best;
  while (const dirent* entry = directory ? readdir(directory.get()) : nullptr) {
    const std::string_view name = entry->d_name;
    if (upperCase(name) == wanted && (best.empty() || name < best)) best = name;
  }
  return best.empty() ? best : folder + '/' + best;
}

std::string findModule(const std::string& file) {
  const std::vector<std::string> folders = moduleFolders();
  for (std::string path : folders) {
    path.append("/").append(file);
    if (access(path.c_str(), F_OK) == 0) return path;
  }
  for (const std::string& folder : folders) {
    std::string path = findInAnyCase(folder, file);
    if (!path.empty()) return path;
  }
  return {};
}

/// Has the compiler's runtime load NAME.so, if it offers to.
void loadThroughCompiler(const std::string& name) {
  const auto load =
      reinterpret_cast<void (*)(const char*)>(dlsym(RTLD_DEFAULT, "coboo_gnucobol_load_module"));
  if (load != nullptr) load(name.c_str());
}

/// GnuCOBOL's runtime configuration can name more folders, which only libcob knows.
void loadFromCompilersPath(std::string_view name, const std::string& program) {
  std::string lower(name);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  for (const std::string& spelling : {std::string(name), lower, upperCase(name)}) {
    loadThroughCompiler(spelling);
    if (dlsym(RTLD_DEFAULT, program.c_str()) != nullptr) return;
  }
}

Failure damagedDefinition(const Method& method) {
  return {kIncompatible, "the definition of method \"" + method.name + "\" of class " +
                             method.owner->name + " is damaged; translate and compile it again"};
}

/// Where a record is in its part.
std::uint32_t offsetOf(const Method& method, std::size_t slot) {
  const std::vector<std::int32_t>& offsets = method.declarations->offsets;
  if (slot >= offsets.size()) throw damagedDefinition(method);
  return static_cast<std::uint32_t>(offsets[slot] - 1);
}

void setConvention(Program& program, const Method& method) {
  const Convention& convention = method.convention;
  const std::size_t first = method.signature.result ? 0 : 1;
  const std::size_t operands =
      convention.takesOperands ? method.signature.parameters.size() + 1 - first : 0;
  const std::size_t count =
      (convention.workSize > 0 ? 2 : 1) + operands + convention.records.size();
  if (count > COBOO_MOST_PARAMETERS || convention.workSize > COBOO_MOST_WORK)
    throw damagedDefinition(method);
  if (count > 1 && !hasHost()) {
    throw Failure{kIncompatible, "class " + method.owner->name +
                                     " was translated for another compiler; translate it again"};
  }
  program.parameterCount = static_cast<std::int32_t>(count);
  program.lastOperand = static_cast<std::uint16_t>(first * operands);
  program.operandCount = static_cast<std::uint16_t>(operands);
  std::ranges::transform(convention.records, program.recordOffsets.begin(),
                         [&](std::int32_t number) { return offsetOf(method, number - 1); });
  program.activates = convention.activates;
  program.workSize = static_cast<std::uint32_t>(convention.workSize);
  program.weight = CallStack::kLeastWeight + convention.localSize;
  program.runner = runnerOf(program);
}

Program* accessorProgramOf(const Method& method, const PropertyItem& item) {
  static auto& programs = *new std::deque<Program>;
  return &programs.emplace_back(
      Program{.runner = accessorOf(item.size, method.signature.result.has_value()),
              .recordOffsets = {offsetOf(method, item.slot) + item.offset},
              .itemSize = static_cast<std::uint32_t>(item.size)});
}

/// Methods with one entry share a Program, because being active is a property of the code.
Program* programOf(const Method& method) {
  if (method.item) return accessorProgramOf(method, *method.item);
  static auto& programs = *new std::unordered_map<std::string, Program>;
  if (const auto known = programs.find(method.entry); known != programs.end()) {
    return &known->second;
  }
  Target entry = findProgram(method.entry);
  if (entry == nullptr && !method.module.empty()) {
    loadModule(method.module, method.entry);
    entry = findProgram(method.entry);
  }
  if (entry == nullptr) {
    throw Failure{kMethod, "the body of method " + describe(method.name, method.signature) +
                               " of class " + method.owner->name +
                               " is not in the program; link the file that defines it, and "
                               "rebuild that file if the method's signature has changed"};
  }
  Program program{.code = entry,
                  .twin = method.twin.empty() ? nullptr : findProgram(method.twin),
                  .name = method.entry};
  setConvention(program, method);
  return &(programs[method.entry] = std::move(program));
}

std::vector<std::int32_t> measure(const Method& method) {
  std::vector<std::int32_t> sizes{method.signature.result ? method.signature.result->size : 0};
  for (const Parameter& formal : method.signature.parameters) sizes.push_back(formal.shape.size);
  if (std::find(sizes.begin(), sizes.end(), abi::Shape::kAsCompiled) == sizes.end()) return sizes;

  if (method.item) {
    sizes.back() = method.item->size;
    return sizes;
  }

  OwnFrame frame(sizes.size());
  const Binding binding{.program = method.program, .method = const_cast<Method*>(&method)};
  setBinding(frame.get(), &binding);
  // The program reads none of its other parameters, but -debug has it check that they are there.
  frame.get()->data = frame.temporary(1);
  for (std::size_t i = 0; i < sizes.size(); ++i)
    operandsOf(frame.get())[i].address = frame.get()->data;
  method.program->runner(frame.get());
  if (frame.get()->status != COBOO_OK) throw Failure{kResource, "too many methods are active"};
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    if (sizes[i] == abi::Shape::kAsCompiled) sizes[i] = operandsOf(frame.get())[i].size;
  }
  return sizes;
}

}  // namespace

Target findProgram(const std::string& name) {
  void* address = dlsym(RTLD_DEFAULT, name.c_str());
  if (address != nullptr) pinModuleOf(address);
  return reinterpret_cast<Target>(address);
}

std::string loadModule(std::string_view name, const std::string& program) {
  constexpr std::string_view kExtension = ".so";
  std::string path = findModule(std::string(name).append(kExtension));
  if (path.empty()) {
    loadFromCompilersPath(name, program);
    return path;
  }
  if (dlopen(path.c_str(), RTLD_LAZY | RTLD_GLOBAL | RTLD_NODELETE) == nullptr) {
    throw Failure{kNotFound,
                  "the module of class " + std::string(name) + " does not load: " + dlerror()};
  }
  // Under cobcrun, a CALL finds the programs of only those modules that libcob has loaded.
  loadThroughCompiler(path.substr(0, path.size() - kExtension.size()));
  return path;
}

void pinModuleOf(const void* address) {
  Dl_info module{};
  if (dladdr(address, &module) == 0 || module.dli_fname == nullptr) return;
  // This fails for the main program, which needs no pinning.
  dlopen(module.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

void prepare(Method& method) {
  if (method.program == nullptr) method.program = programOf(method);
  if (method.sizes.empty()) method.sizes = measure(method);
}

}  // namespace coboo::rt
