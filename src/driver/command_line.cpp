#include "driver/command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <array>
#include <utility>

#include "driver/failure.hpp"
#include "driver/installation.hpp"
#include "driver/parallel.hpp"

namespace coboo {
namespace {

using Arguments = std::vector<std::string>;
using Spelling = std::pair<std::string_view, std::string_view>;

/// cobc's and gcc's long options with one hyphen, which CLI11 cannot declare.
constexpr std::array<Spelling, 10> kSpellings{{{"-free", "--format=free"},
                                               {"-F", "--format=free"},
                                               {"-fixed", "--format=fixed"},
                                               {"-ext", "--ext"},
                                               {"-debug", "--debug"},
                                               {"-Werror", "--Werror"},
                                               {"-MF", "--MF"},
                                               {"-MT", "--MT"},
                                               {"-MP", "--MP"},
                                               {"-O", "-O1"}}};
/// The same, with the value attached.
constexpr std::array<Spelling, 3> kPrefixes{
    {{"-ext=", "--ext="}, {"-MF", "--MF="}, {"-MT", "--MT="}}};

std::string respell(const std::string& argument) {
  for (const auto& [from, to] : kSpellings) {
    if (argument == from) return std::string(to);
  }
  for (const auto& [from, to] : kPrefixes) {
    if (argument.starts_with(from)) return std::string(to) + argument.substr(from.size());
  }
  // CLI11 would take this name of a file for a list.
  return argument.starts_with('[') && argument.ends_with(']') ? "./" + argument : argument;
}

template <typename Value>
void addChoice(CLI::App& app, const std::string& name, Value& target,
               const std::vector<std::pair<std::string, Value>>& choices, const std::string& help) {
  std::string words;
  for (const auto& choice : choices) words += (words.empty() ? "" : "|") + choice.first;
  const auto choose = [=, &target](const std::string& word) {
    const auto found = std::ranges::find(choices, word, [](const auto& c) { return c.first; });
    if (found == choices.end()) {
      throw Failure(fmt::format("{} takes {}, not '{}'", name, words, word));
    }
    target = found->second;
  };
  app.add_option_function<std::string>(name, choose, help)->type_name(words)->take_last();
}

void addList(CLI::App& app, const std::string& name, Arguments& target, const std::string& type,
             const std::string& help) {
  app.add_option(name, target, help)->type_name(type)->allow_extra_args(false)->take_all();
}

void addTargetOption(CLI::App& app, Options& options) {
  std::vector<std::pair<std::string, Target>> choices{{std::string(Target().name), {}}};
  for (const Target& target : namedTargets()) choices.emplace_back(target.name, target);
  addChoice(app, "--target", options.translate.target, choices,
            "The compiler to write for; auto follows $COBC");
}

void addSourceOptions(CLI::App& app, Options& options) {
  PreprocessOptions& source = options.preprocess;
  app.add_option("files", options.inputs, "COBOL source files")->type_name("FILE")->take_all();
  addChoice(app, "--format", source.format,
            {{"auto", ReferenceFormat::Auto},
             {"fixed", ReferenceFormat::Fixed},
             {"free", ReferenceFormat::Free},
             {"variable", ReferenceFormat::Variable}},
            "Reference format of the source (also -fixed, -free, -F)");
  addList(app, "-I", source.copyPaths, "DIR", "Search DIR for copybooks");
  addList(app, "-D", source.defines, "NAME[=VALUE]", "Define a compilation variable");
  addList(app, "--ext", source.extensions, "EXT", "Also try this extension for copybooks");
  app.add_option("--encoding", source.encoding, "Code page of the source, as iconv names it")
      ->type_name("NAME");
  addList(app, "--class-path", options.classPath, "DIR", "Search DIR for classes");
  addChoice(app, "--national", options.translate.hostNational, {{"utf16", false}, {"host", true}},
            "Make PIC N hold UTF-16, or leave it to the compiler");
  addChoice(app, "--output-format", options.translate.format,
            {{"free", OutputFormat::Free}, {"fixed", OutputFormat::Fixed}},
            "Reference format of the generated COBOL");
  app.add_flag_callback(
      "--no-line-markers", [&options] { options.translate.lineMarkers = false; },
      "Write no #line markers");
  app.add_option("-j,--jobs", options.jobs, "Work on N files at once")
      ->type_name("N")
      ->check(CLI::Range(1U, 1U << 16U).description(""));
}

void addDiagnosticOptions(CLI::App& app, Options& options) {
  app.add_flag("--strict", options.policy.strict, "Hold the source to the standard and the TR");
  app.add_flag("-w", options.policy.suppressWarnings, "Print no warnings");
  app.add_flag("--Werror", options.policy.warningsAsErrors, "Treat warnings as errors (-Werror)");
  addChoice(
      app, "--diagnostics", options.report,
      {{"text", ReportFormat::Text}, {"json", ReportFormat::Json}, {"sarif", ReportFormat::Sarif}},
      "How to report diagnostics");
  app.add_flag("-v,--verbose", options.verbose, "Show the files read and the commands run");
}

void addDependencyOptions(CLI::App& app, DependencyOptions& options) {
  app.add_option("--MF", options.file, "Write Make dependencies to FILE (-MF)")->type_name("FILE");
  addList(app, "--MT", options.targets, "TARGET", "Name the target of the dependencies (-MT)");
  app.add_flag("--MP", options.phony, "Add an empty rule for each dependency (-MP)");
}

void addCompilerOptions(CLI::App& app, Options& options) {
  app.add_option("--object-dir", options.objectFolder, "Keep compiled files in DIR for next time")
      ->type_name("DIR");
  Arguments& cobc = options.cobcOptions;
  const auto optimize = [&cobc](const std::string& level) {
    cobc.push_back(level == "1" ? "-O" : "-O" + level);
  };
  app.add_option_function<std::string>("-O", optimize, "Optimize, as cobc does")
      ->type_name("0|1|2|3|s")
      ->check(CLI::IsMember({"0", "1", "2", "3", "s"}).description(""));
  app.add_flag_callback(
      "--debug", [&cobc] { cobc.emplace_back("-debug"); }, "Turn on cobc's run-time checks");
}

CLI::App& addCommand(CLI::App& app, const std::string& name, Command command, Options& options,
                     const std::string& help) {
  CLI::App& added = *app.add_subcommand(name, help);
  added.callback([command, &options] { options.command = command; });
  addTargetOption(added, options);
  if (command != Command::Config) {
    addSourceOptions(added, options);
    addDiagnosticOptions(added, options);
  }
  return added;
}

void declareCommands(CLI::App& app, Options& options) {
  CLI::App& translate =
      addCommand(app, "translate", Command::Translate, options, "Write procedural COBOL");
  translate.add_option("-o,--output", options.output, "Write to FILE, not to standard output")
      ->type_name("FILE");
  translate.add_option("--out-dir", options.outputFolder, "Write each output into DIR")
      ->type_name("DIR")
      ->excludes("-o");
  addDependencyOptions(translate, options.dependencies);

  CLI::App& check = addCommand(app, "check", Command::Check, options, "Report diagnostics only");
  check.add_flag("--compile", options.compiles, "Add cobc's messages; options after -- go to cobc");
  addDependencyOptions(check, options.dependencies);

  CLI::App& build = addCommand(app, "build", Command::Build, options,
                               "Translate, compile and link; options after -- go to cobc");
  build.add_option("-o,--output", options.output, "The executable")->type_name("FILE");
  build.add_flag("-c", options.objectOnly, "Write one object file instead of an executable");
  CLI::Option* modules =
      build.add_flag("-m", options.modules, "Build loadable modules instead of an executable")
          ->excludes("-o", "-c");
  build.add_option("--out-dir", options.outputFolder, "Write the modules into DIR")
      ->type_name("DIR")
      ->needs(modules);
  addCompilerOptions(build, options);
  addDependencyOptions(build, options.dependencies);

  CLI::App& run = addCommand(app, "run", Command::Run, options,
                             "Build and run; arguments after -- go to the program");
  addCompilerOptions(run, options);

  addCommand(app, "config", Command::Config, options, "Describe this installation")
      .add_flag("--libs")
      ->description("Print the options that cobc needs to link the runtime")
      ->required();
}

Arguments& destinationOfRest(Options& options) {
  if (options.command == Command::Build || options.compiles) return options.cobcOptions;
  return options.command == Command::Run ? options.programArguments : options.inputs;
}

void validate(const Options& options) {
  if (options.command == Command::Config) return;
  if (options.inputs.empty()) throw Failure("no input files");
  if (options.command == Command::Translate && options.inputs.size() > 1 &&
      options.outputFolder.empty()) {
    throw Failure("translating several files needs --out-dir");
  }
  if (options.modules && options.outputFolder.empty()) throw Failure("build -m needs --out-dir");
  if (options.command == Command::Build && !options.modules && options.output.empty()) {
    throw Failure("build needs the name of a file after -o");
  }
  const DependencyOptions& dependencies = options.dependencies;
  if (dependencies.file.empty() && (dependencies.phony || !dependencies.targets.empty())) {
    throw Failure("-MT and -MP need -MF");
  }
  if (!dependencies.file.empty() && dependencies.targets.empty() && options.output.empty() &&
      options.outputFolder.empty()) {
    throw Failure("-MF needs -MT when no output file names the target");
  }
}

}  // namespace

std::variant<Options, Reply> parseCommandLine(const Arguments& arguments) {
  Options options;
  options.jobs = processorCount();
  CLI::App app("Translates object-oriented COBOL into procedural COBOL.", "coboo");
  app.option_defaults()->take_last();
  app.set_version_flag("--version", fmt::format("coboo {}", version()));
  app.require_subcommand(0, 1);
  declareCommands(app, options);

  const auto dashes = std::ranges::find(arguments, "--");
  Arguments reversed;  // As CLI11 takes them.
  std::transform(std::make_reverse_iterator(dashes), arguments.rend(), std::back_inserter(reversed),
                 respell);
  try {
    app.parse(reversed);
  } catch (const CLI::CallForHelp&) {
    return Reply{app.help()};
  } catch (const CLI::CallForVersion&) {
    return Reply{app.version() + "\n"};
  } catch (const CLI::ParseError& error) {
    throw Failure(fmt::format("{}; see 'coboo --help'", error.what()));
  }
  if (app.get_subcommands().empty()) {
    throw Failure("expected translate, check, build, run or config; see 'coboo --help'");
  }
  if (dashes != arguments.end()) {
    Arguments& rest = destinationOfRest(options);
    rest.insert(rest.end(), dashes + 1, arguments.end());
  }
  const CLI::Option* format = app.get_subcommands().front()->get_option_no_throw("--output-format");
  if (format != nullptr && format->empty() && options.translate.target.has(Quirk::NoFreeFormat))
    options.translate.format = OutputFormat::Fixed;
  if (options.output == "-") options.output.clear();
  validate(options);
  return options;
}

}  // namespace coboo
