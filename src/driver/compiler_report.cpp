#include "driver/compiler_report.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <unordered_set>

#include "driver/cobc.hpp"
#include "driver/compiler_output.hpp"
#include "driver/generated_names.hpp"
#include "driver/source_lines.hpp"

namespace coboo {
namespace {

using Kind = ToolLine::Kind;
constexpr std::size_t kAbsent = std::string_view::npos;

/// cobc exits with 1 for faults of its own too, but only an error in the source has a line number.
bool blamesSource(const ProcessResult& result) {
  const std::string& text = result.output;
  for (std::size_t at = text.find(": "); result.status == 1 && at != kAbsent;
       at = text.find(": ", at + 1)) {
    const std::size_t colon = text.find_last_not_of("0123456789", at - 1);
    if (colon != kAbsent && colon + 1 < at && text[colon] == ':') return true;
  }
  return result.status == 1 && text.find(": error: ") != kAbsent && !text.starts_with("cobc:");
}

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

/// What follows the indicator, if the line of a translation is a comment.
std::optional<std::string_view> commentIn(std::string_view line) {
  constexpr std::size_t kIndicatorColumn = 6;
  const std::size_t start = line.find_first_not_of(' ');
  if (start == kAbsent || line[start] != '*') return std::nullopt;
  if (line.substr(start).starts_with("*>")) return line.substr(start + 2);
  return start == kIndicatorColumn ? std::optional(line.substr(start + 1)) : std::nullopt;
}

/// Turns the output of one run of a tool into the user's terms.
class Interpreter {
 public:
  Interpreter(std::span<const TranslatedUnit> files, const SourceManager& sources, bool failed,
              Outcome& outcome)
      : first_(files.front()),
        sources_(sources),
        failed_(failed),
        outcome_(outcome),
        lines_(sources) {
    for (const TranslatedUnit& file : files) {
      learn(*file.unit);
      for (const Unit* unit : file.classFiles) learn(*unit);
    }
  }

  void add(ToolLine line) {
    if (line.kind == Kind::Context) {
      if (!names_.occurIn(line.text) && isNew(line)) print(line);
    } else if (line.kind == Kind::Note && parent_) {
      if (!parent_->repeated) addNote(std::move(line));
    } else {
      addMessage(std::move(line));
    }
  }

 private:
  /// The message that notes belong to.
  struct Parent {
    ToolLine line;
    bool repeated = false;
  };

  void learn(const Unit& unit) {
    if (!known_.insert(&unit).second) return;
    lines_.add(unit);
    names_.keep(unit.path);
    for (const std::string& copybook : unit.stream().copybooks) names_.keep(copybook);
    for (const MissingCopybook& missing : unit.stream().missingCopybooks) names_.keep(missing.name);
    for (const Token& token : unit.stream().tokens) names_.keep(token.text());
  }

  /// cobc reports a method's errors again for the recursive copy of it.
  bool isNew(const ToolLine& line) { return seen_.insert(line.heading + line.text).second; }

  void addMessage(ToolLine line) {
    const SourceLine* source = sourceOf(line);
    if (line.line == 0 || !isCobol(line.file)) {
      line.text = names_.reword(line.text, "a generated name", "another");
    } else if (source == nullptr) {
      line.text = names_.reword(line.text, "an operand", "another operand");
    } else if (names_.occurIn(line.text)) {
      const std::string quoted = source->quotation();
      line.text = source->isDeclaration()
                      ? names_.reword(line.text, fmt::format("an item generated for '{}'", quoted),
                                      "another")
                      : names_.reword(line.text, fmt::format("an operand of '{}'", quoted),
                                      "another operand");
    }
    parent_ = {line, !isNew(line)};
    if (parent_->repeated) return;
    print(line);
    const bool isError = line.kind == Kind::Error || (line.kind == Kind::Other && failed_);
    Remark remark = remarkOf(line, source);
    outcome_.compilerMessages.push_back(
        {.id = Diag::CompilerMessage,
         .severity = isError ? Severity::Error : Severity::Warning,
         .place = std::move(remark.place),
         .text = std::move(remark.text),
         .copiedFrom = source != nullptr ? copyStatementsOf(source->location(), sources_)
                                         : std::vector<Place>()});
  }

  void addNote(ToolLine line) {
    if (names_.areSubjectOf(line.text)) {
      // Where a generated item is defined means nothing to the user, but its picture may.
      constexpr std::string_view kDefined = " defined here as ";
      const std::size_t at = line.text.find(kDefined);
      if (at == kAbsent) return;
      const ToolLine& parent = parent_->line;
      line = {.kind = Kind::Note,
              .file = parent.file,
              .line = parent.line,
              .heading = fmt::format("{}:{}: note: ", parent.file, parent.line),
              .text = "the operand has " + line.text.substr(at + kDefined.size())};
    }
    line.text = names_.reword(line.text, "the operand", "another operand");
    print(line);
    outcome_.compilerMessages.back().notes.push_back(remarkOf(line, sourceOf(line)));
  }

  [[nodiscard]] bool isTranslation(std::string_view file) const {
    return file == first_.unit->path + std::string(kTranslatedSuffix);
  }

  [[nodiscard]] bool isCobol(std::string_view file) const {
    return lines_.hasFile(file) || isTranslation(file);
  }

  const SourceLine* sourceOf(const ToolLine& line) {
    return isTranslation(line.file) ? sourceOfTranslated(line.line)
                                    : lines_.at(line.file, line.line);
  }

  /// A translation without line markers still has the user's lines, or shows them in comments above
  /// what they became.
  const SourceLine* sourceOfTranslated(std::size_t number) {
    if (translation_.empty()) translation_ = linesOf(first_.text);
    if (number == 0 || number > translation_.size()) return nullptr;
    const std::string_view text = translation_[number - 1];
    if (!names_.occurIn(text)) return lines_.reading(text, false);
    // The statements that replace one of the user's are not parted by a period.
    while (--number > 0 && !commentIn(translation_[number - 1])) {
      if (translation_[number - 1].ends_with('.')) return nullptr;
    }
    std::size_t first = number;
    while (first > 0 && commentIn(translation_[first - 1])) --first;
    // The user's own comments may come before the statement.
    for (; first < number; ++first) {
      std::string statement;
      for (std::size_t at = first; at < number; ++at)
        statement += commentIn(translation_[at]).value_or("");
      if (const SourceLine* source = lines_.reading(statement, true)) return source;
    }
    return nullptr;
  }

  [[nodiscard]] Remark remarkOf(const ToolLine& line, const SourceLine* source) const {
    if (source != nullptr) return {lineOf(source->location(), sources_), line.text};
    if (line.line != 0 && isTranslation(line.file)) {
      return {{first_.unit->path},
              fmt::format("{} (line {} of the translation)", line.text, line.line)};
    }
    if (lines_.hasFile(line.file) || (line.line != 0 && identify(line.file))) {
      return {{line.file, line.line}, line.text};
    }
    return {{first_.unit->path}, headingOf(line) + line.text};
  }

  [[nodiscard]] std::string headingOf(const ToolLine& line) const {
    if (isCobol(line.file) || identify(line.file)) return line.heading;
    return names_.reword(line.heading, "generated", "generated");
  }

  /// An excerpt is the user's only if the file that it claims to be from has those lines.
  bool showsOwnText(const ToolLine& line) {
    if (std::error_code unknown; !std::filesystem::is_regular_file(line.file, unknown))
      return false;
    const auto [entry, fresh] = files_.try_emplace(line.file);
    std::string& content = entry->second.first;
    std::vector<std::string_view>& own = entry->second.second;
    if (fresh) {
      content = readFile(line.file);
      own = linesOf(content);
    }
    return std::ranges::all_of(line.excerpt, [&](const std::string& shown) {
      const auto [number, text] = parseExcerptLine(shown);
      if (number == 0) return !names_.occurIn(text);
      if (number > own.size()) return withoutSpaces(text) == "<EOF>";
      // A long line is cut short, and ends with dots.
      std::string start = withoutSpaces(text);
      start.erase(start.find_last_not_of('.') + 1);
      return withoutSpaces(own[number - 1]).starts_with(start);
    });
  }

  void print(const ToolLine& line) {
    outcome_.compilerOutput += headingOf(line) + line.text + "\n";
    if (line.excerpt.empty() || !showsOwnText(line)) return;
    for (const std::string& shown : line.excerpt) outcome_.compilerOutput += shown + "\n";
  }

  const TranslatedUnit& first_;
  const SourceManager& sources_;
  bool failed_;
  Outcome& outcome_;
  std::unordered_set<const Unit*> known_;
  SourceLines lines_;
  GeneratedNames names_;
  std::vector<std::string_view> translation_;
  /// Each file that an excerpt was from: its bytes, and their lines.
  std::map<std::string, std::pair<std::string, std::vector<std::string_view>>> files_;
  std::unordered_set<std::string> seen_;
  std::optional<Parent> parent_;
};

}  // namespace

void passOn(const ProcessResult& result, std::span<const TranslatedUnit> files,
            const SourceManager& sources, Outcome& outcome) {
  if (result.output.empty()) return;
  Interpreter interpreter(files, sources, !result.succeeded(), outcome);
  for (ToolLine& line : parseToolOutput(result.output)) interpreter.add(std::move(line));
}

std::string describeFailure(const ProcessResult& result, std::string_view task) {
  if (result.succeeded()) return fmt::format("{} made no file", task);
  if (result.signal != 0) return fmt::format("{} was ended by signal {}", task, result.signal);
  return fmt::format("{} failed with exit status {}", task, result.status);
}

void reportFailure(const ProcessResult& result, const Unit& unit, std::string_view compiler,
                   Outcome& outcome) {
  const std::string failure =
      describeFailure(result, fmt::format("compiling '{}' with {}", unit.path, compiler));
  if (!blamesSource(result)) return outcome.failures.push_back(failure);
  outcome.compilerFoundErrors = true;
  // Under its -Werror, cobc may fail with nothing but what it labels as warnings.
  if (std::ranges::count(outcome.compilerMessages, Severity::Error, &Message::severity) == 0) {
    outcome.compilerMessages.push_back(
        {.id = Diag::CompilerMessage, .place = {unit.path}, .text = failure});
  }
}

}  // namespace coboo
