#include "driver/cobc.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "driver/compiler.hpp"
#include "driver/installation.hpp"
#include "driver/plain_source.hpp"
#include "driver/terminal.hpp"

namespace coboo {
namespace {

using Arguments = std::vector<std::string>;

void append(Arguments& arguments, std::span<const std::string> more) {
  arguments.insert(arguments.end(), more.begin(), more.end());
}

/// Empty unless the argument names a file that goes into the link.
std::string_view linkInputExtension(std::string_view argument, std::string_view previous) {
  if (argument.starts_with('-') || previous == "-Q" || previous == "-A") return {};
  for (const std::string_view extension : {".c", ".o", ".a", ".so"}) {
    if (argument.ends_with(extension)) return extension;
  }
  return {};
}

/// Text that is as harmless in a C comment as in a C string.
std::string escapedForC(std::string_view text) {
  std::string result;
  for (const char c : text) {
    result += isPlainPath({&c, 1}) ? std::string(1, c)
                                   : fmt::format("\\{:03o}", static_cast<unsigned char>(c));
  }
  return result;
}

/// One argument in a response file of the C compiler.
std::string escapedForResponseFile(std::string_view argument) {
  std::string result;
  for (const char c : argument) {
    if (!isPlainPath({&c, 1})) result += '\\';
    result += c;
  }
  return result;
}

void restoreNamesInC(const std::string& path, const Workspace& workspace) {
  const std::string text = readFile(path);
  std::string restored;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('\n', start), text.size() - 1) + 1;
    const std::string_view line = std::string_view(text).substr(start, end - start);
    // What an #include names must go on existing.
    restored += line.starts_with("#include") ? std::string(line)
                                             : workspace.restoreNames(line, escapedForC);
    start = end;
  }
  replaceFile(path, restored);
}

}  // namespace

Cobc::Cobc(const Project& project, Workspace& workspace)
    : project_(project),
      options_(project.options()),
      sources_(project.sources()),
      workspace_(workspace),
      command_(cobcCommand()) {
  if (options_.policy.suppressWarnings) userOptions_.emplace_back("-w");
  // GnuCOBOL 1 asks for this only when it links a module in the same call.
  if (options_.modules) append(userOptions_, {{"-A", "-fPIC"}});
  std::string_view previous;
  for (const std::string& argument : options_.cobcOptions) {
    const std::string_view extension = linkInputExtension(argument, previous);
    if (!extension.empty()) {
      linkInputs_.push_back(isPlainPath(argument) ? argument
                                                  : workspace.linkTo(argument, extension));
    } else if ((previous == "-I" || previous == "-L") && !isPlainPath(argument)) {
      userOptions_.push_back(workspace.linkTo(argument));
    } else {
      userOptions_.push_back(argument);
    }
    previous = argument;
  }
}

std::string Cobc::identity() const {
  Arguments command = command_;
  command.emplace_back("--info");
  const PreprocessOptions& reading = options_.preprocess;
  return fmt::format("{}\n{}\n{}\n{}\n{}\n{} {}\n{}", version(), fmt::join(command_, "\n"),
                     fmt::join(options_.cobcOptions, "\n"), options_.modules,
                     fmt::join(reading.defines, "\n"), static_cast<int>(reading.format),
                     reading.encoding, run(command).output);
}

Product Cobc::compile(const TranslatedUnit& file, bool isMain) const {
  return process(file, isMain ? Goal::MainObject : Goal::Object);
}

ProcessResult Cobc::check(const TranslatedUnit& file) const {
  return process(file, Goal::Verdict).result;
}

Product Cobc::process(const TranslatedUnit& file, Goal goal) const {
  const Unit& unit = *file.unit;
  if (unit.parsed) return compileText(unit, file.text, goal);
  // cobc reads a file without objects for itself, so that its own options and rules hold. Only
  // where it cannot, as with UTF-16 or a copybook named in another case, is it given coboo's
  // reading.
  const auto format = formatThatGives(unit.plain, sources_, options_.preprocess);
  if (!unit.understood || (format && !sources_.isConverted(unit.plain.buffer))) {
    Product product = compileAsSaved(unit, format.value_or(ReferenceFormat::Fixed), goal);
    if (product.result.succeeded() || !unit.understood) return product;
  }
  return compileText(unit, flatten(unit.plain, sources_, project_.translateOptions()), goal);
}

Product Cobc::compileLibcobLayout() const {
  // By way of its folder, where it has a header.
  const std::string source = joinPath(workspace_.linkTo(runtimeFolder()), kLibcobLayoutSource);
  Product object{.path = workspace_.standIn(".o", std::string(kLibcobLayoutSource))};
  Arguments command = command_;
  append(command, {{"-c", "-o", object.path, source}});
  object.result = run(command);
  return object;
}

bool Cobc::needsLibcobLayout(std::span<const TranslatedUnit> files) const {
  // A file without object syntax may be a translation that was made earlier.
  const auto declaresFile = [&](const TranslatedUnit& file) {
    const std::string_view text =
        file.unit->parsed ? std::string_view(file.text) : sources_.text(file.unit->plain.buffer);
    return text.find("coboo_gnucobol_select_file") != std::string_view::npos;
  };
  return !linkInputs_.empty() || std::ranges::any_of(files, declaresFile);
}

std::string Cobc::stage(const std::string& shownAs, std::string_view text) const {
  std::string path = workspace_.standIn(".cob", shownAs);
  replaceFile(path, text);
  return path;
}

Arguments Cobc::readingOptions(const Unit& unit, ReferenceFormat format) const {
  const PreprocessOptions& reading = options_.preprocess;
  Arguments arguments{format == ReferenceFormat::Free ? "-free" : "-fixed"};
  if (format == ReferenceFormat::Variable) arguments.emplace_back("-ftext-column=255");
  Arguments folders = reading.copyPaths;
  folders.push_back(folderOf(unit.path));
  for (const std::string& folder : folders) {
    if (!identify(folder)) continue;
    const bool slashed = folder.size() > 1 && folder.ends_with('/');
    append(arguments,
           {{"-I", workspace_.linkTo(folder.substr(0, folder.size() - (slashed ? 1 : 0)))}});
  }
  for (const std::string& extension : reading.extensions) append(arguments, {{"-ext", extension}});
  for (const std::string& define : reading.defines) append(arguments, {{"-D", define}});
  return arguments;
}

Product Cobc::compileText(const Unit& unit, std::string_view text, Goal goal) const {
  std::string shownAs = unit.path;
  if (!project_.translateOptions().marksLines()) shownAs += kTranslatedSuffix;
  const bool stopsAtC = goal == Goal::Verdict;
  return runCobc({stopsAtC ? "-C" : "-c", stage(shownAs, text)}, goal == Goal::MainObject,
                 workspace_.standIn(stopsAtC ? ".c" : ".o", unit.path));
}

Product Cobc::compileAsSaved(const Unit& unit, ReferenceFormat format, Goal goal) const {
  const bool isMain = goal == Goal::MainObject;
  Arguments arguments = readingOptions(unit, format);
  append(arguments, {{"-C", stage(unit.path, sources_.text(unit.plain.buffer))}});
  // By way of C, where the names that run-time errors will print can be put right.
  Product generated = runCobc(std::move(arguments), isMain, workspace_.standIn(".c", unit.path));
  if (goal == Goal::Verdict || !generated.result.succeeded()) return generated;
  for (const std::string& path : {generated.path, generated.path + ".h"}) {
    if (identify(path)) restoreNamesInC(path, workspace_);
  }
  Product object = runCobc({"-c", generated.path}, isMain, workspace_.standIn(".o", unit.path));
  object.result.output.insert(0, generated.result.output);
  return object;
}

Product Cobc::link(std::span<const std::string> objects, const std::string& shownAs,
                   bool firstWins) const {
  if (options_.objectOnly) {
    const std::string linker = environmentVariable("LD");
    Product product{.path = workspace_.standIn(".o", shownAs)};
    Arguments command{linker.empty() ? "ld" : linker, "-r", "-o", product.path};
    if (firstWins) append(command, {{"-z", "muldefs"}});
    append(command, objects);
    append(command, linkInputs_);
    product.result = run(command);
    return product;
  }
  // A response file takes the runtime's folder past cobc's shell, and any number of objects too.
  const std::string folder = escapedForResponseFile(runtimeFolder());
  const std::string response = workspace_.standIn(".rsp", shownAs);
  replaceFile(response, fmt::format("{0}\n-L{1}\n-Xlinker -rpath -Xlinker {1}\n"
                                    "-Wl,--export-dynamic,--no-as-needed\n{2}",
                                    fmt::join(objects.subspan(1), "\n"), folder,
                                    firstWins ? "-Wl,-z,muldefs\n" : ""));
  Arguments arguments{objects.front(), "-Q", "@" + response};
  append(arguments, linkInputs_);
  append(arguments, runtimeLibraries(options_.translate.target));
  if (!options_.modules)
    return runCobc(std::move(arguments), true, workspace_.standIn("", shownAs));
  arguments.emplace_back("-b");
  return runCobc(std::move(arguments), false, workspace_.standIn(".so", shownAs));
}

Product Cobc::runCobc(Arguments arguments, bool isMain, std::string output) const {
  Arguments command = command_;
  if (isMain) command.emplace_back("-x");
  append(command, {{"-o", output}});
  std::ranges::move(arguments, std::back_inserter(command));
  append(command, userOptions_);
  return {std::move(output), run(command)};
}

ProcessResult Cobc::run(const Arguments& command) const {
  if (options_.verbose) printRemark(fmt::format("running {}", fmt::join(command, " ")));
  ProcessResult result = runProcess(command, workspace_.folder());
  result.output = workspace_.restoreNames(result.output, printable);
  // What is left of the folder's name is in the paths of cobc's own temporary files.
  const std::string folder = workspace_.folder() + "/";
  for (std::size_t at = 0; (at = result.output.find(folder, at)) != std::string::npos;) {
    result.output.erase(at, folder.size());
  }
  return result;
}

}  // namespace coboo
