#include "preprocess/preprocess.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "preprocess/budget.hpp"
#include "preprocess/constants.hpp"
#include "preprocess/copy_statement.hpp"
#include "preprocess/copybook_finder.hpp"
#include "preprocess/directives.hpp"
#include "preprocess/format_detection.hpp"
#include "preprocess/replacer.hpp"
#include "preprocess/scanner.hpp"
#include "preprocess/token_builder.hpp"

namespace coboo {
namespace {

using Kind = TextWord::Kind;

/// Drives the words of a file and its copybooks through the stages:
///   Scanner -> a Replacer for each open COPY REPLACING -> ReplaceStatements -> TokenBuilder
class Preprocessor {
 public:
  Preprocessor(SourceManager& sources, const PreprocessOptions& options, TokenStream& stream,
               Diagnostics& diagnostics)
      : sources_(sources),
        options_(options),
        stream_(stream),
        diagnostics_(diagnostics),
        encoding_(sources.encoding(stream.buffer)),
        directives_(options.defines, encoding_, stream.storage, diagnostics),
        constants_(directives_, stream.storage, budget_, diagnostics),
        builder_(stream, encoding_, diagnostics) {}

  void run() {
    const std::size_t size = sources_.text(stream_.buffer).size();
    stream_.tokens.reserve(size / 4);
    const FormatChoice format = options_.format == ReferenceFormat::Auto
                                    ? detect(stream_.buffer, {})
                                    : FormatChoice{options_.format, true};
    try {
      ReplaceStatements replace(builder_, encoding_, stream_.storage, budget_, diagnostics_);
      read(stream_.buffer, format, replace, false);
      replace.put({});
    } catch (const LimitExceeded& exceeded) {
      diagnostics_.report(Diag::SourceLimit, exceeded.where, exceeded.what, exceeded.limit);
    }
    builder_.finish({stream_.buffer, static_cast<std::uint32_t>(size)});
  }

 private:
  /// A file that is being read.
  struct File {
    BufferId buffer;
    Scanner scanner;
    Conditions conditions;
    WordSink& out;
    bool isFormatExplicit;
    bool isDebugging;  ///< Its COPY statement is on a debugging line.
  };

  [[nodiscard]] CardCutter cutterFor(BufferId buffer) const {
    return {encoding_, sources_.isConverted(buffer)};
  }

  FormatChoice detect(BufferId buffer, FormatChoice fallback) {
    const std::string_view text = sources_.text(buffer);
    const FormatGuess guess = detectFormat(text, cutterFor(buffer), fallback);
    if (!guess.doubtfulText.empty()) {
      const auto offset = static_cast<std::uint32_t>(guess.doubtfulText.data() - text.data());
      diagnostics_.report(Diag::AmbiguousFormat,
                          {{buffer, offset}, static_cast<std::uint32_t>(guess.doubtfulText.size())},
                          guess.doubt);
    }
    return guess.choice;
  }

  void read(BufferId buffer, FormatChoice format, WordSink& out, bool isDebugging) {
    const std::string_view text = sources_.text(buffer);
    LineJoiner lines(buffer, text, LineReader(text, cutterFor(buffer), format.format),
                     stream_.storage, diagnostics_);
    File file{buffer,
              Scanner(std::move(lines), text, encoding_, context_, diagnostics_),
              Conditions(diagnostics_),
              out,
              format.isExplicit,
              isDebugging};
    bool followsCopy = false;
    bool mayBeMethodName = false;
    for (TextWord* word = &next(file); word->kind != Kind::End; word = &next(file)) {
      if (std::exchange(followsCopy, false)) {
        word->startsLine = true;
      }
      if (word->is("COPY") && !word->embedded && !mayBeMethodName) {
        followsCopy = copy(file, *word);
        continue;
      }
      if (word->kind == Kind::Word || word->kind == Kind::Literal) {
        mayBeMethodName = word->is("METHOD-ID");
      }
      constants_.substitute(*word, builder_.decimalPoint());
      out.put(*word);
    }
    file.conditions.finish();
  }

  /// The next word or comment, after any directives have been carried out. It is valid until the
  /// next call.
  TextWord& next(File& file) {
    TextWord* word = &file.scanner.next();
    for (; word->kind == Kind::Directive; word = &file.scanner.next()) {
      carryOut(file, *word);
    }
    if (file.buffer != stream_.buffer) {
      budget_.words.spend(1, word->span());
      word->debugging = word->debugging || file.isDebugging;
    }
    return *word;
  }

  void carryOut(File& file, const TextWord& directive) {
    const Directives::Outcome outcome = directives_.apply(directive, file.conditions);
    if (outcome.format) {
      file.scanner.setFormat(*outcome.format);
      file.isFormatExplicit = true;
    }
    for (const TextWord& kept : outcome.kept) {
      file.out.put(kept);
    }
    if (!file.conditions.isActive()) {
      file.scanner.skipToDirective();
    }
  }

  /// False if the word does not start a statement after all, and has been passed on.
  bool copy(File& file, TextWord keyword) {
    std::vector<TextWord> words;
    bool inPseudoText = false;
    TextWord word = next(file);
    for (; word.kind != Kind::End && (inPseudoText || word.kind != Kind::Period);
         word = next(file)) {
      if (word.kind == Kind::Comment) {
        word.startsLine = true;
        file.out.put(word);
      } else if (words.empty() && (word.kind == Kind::PseudoTextDelimiter || word.is(':'))) {
        break;
      } else {
        inPseudoText = inPseudoText != (word.kind == Kind::PseudoTextDelimiter);
        constants_.substitute(word, builder_.decimalPoint());
        words.push_back(word);
      }
    }
    if (words.empty() && word.kind != Kind::End) {
      file.out.put(keyword);
      file.scanner.putBack();
      return false;
    }
    constants_.substitute(word, builder_.decimalPoint());
    dropExtraPeriods(words);
    if (word.kind == Kind::End) {
      diagnostics_.report(Diag::InvalidCopyOrReplace, keyword.span(),
                          inPseudoText ? "a closing ==" : "a period", "COPY");
    } else if (auto statement = parseCopy(words, word.span(), diagnostics_)) {
      include(file, keyword, std::move(*statement));
    }
    return true;
  }

  void include(File& from, const TextWord& keyword, CopyStatement statement) {
    budget_.copies.spend(1, statement.where);
    const BufferId buffer = open(from, keyword, statement);
    if (buffer == 0) {
      return;
    }
    budget_.bytes.spend(sources_.text(buffer).size(), statement.where);
    const FormatChoice format = detect(buffer, {from.scanner.format(), from.isFormatExplicit});
    if (statement.replacing) {
      Replacer replacer(Replacer::Statement::Copy, from.out, encoding_, stream_.storage, budget_);
      replacer.lists().push_back(std::move(*statement.replacing));
      read(buffer, format, replacer, keyword.debugging);
      replacer.flush();
    } else {
      read(buffer, format, from.out, keyword.debugging);
    }
    openFiles_.pop_back();
  }

  /// Adds the copybook to the open files; zero if it cannot be read.
  BufferId open(const File& from, const TextWord& keyword, const CopyStatement& statement) {
    if (!finder_) {
      finder_.emplace(options_, sources_.path(stream_.buffer));
      openFiles_.push_back(finder_->mainIdentity());
    }
    const auto fileName = [&](const std::string& name) {
      return encoding_.isUtf8() ? name : encoding_.toUtf8(name);
    };
    const CopybookSearch& search = finder_->find(
        fileName(statement.name), fileName(statement.library), sources_.path(from.buffer));
    if (!search.path) {
      if (!keyword.debugging || builder_.isDebugging()) {
        stream_.missingCopybooks.push_back({statement.where, statement.name, search.tried});
      }
      return 0;
    }
    // After one cycle, the others through the same copybooks would be many and no news.
    if (sawCycle_ && from.buffer != stream_.buffer) {
      return 0;
    }
    if (std::ranges::find(openFiles_, search.identity) != openFiles_.end()) {
      diagnostics_.report(Diag::RecursiveCopy, statement.where, statement.name);
      sawCycle_ = true;
      return 0;
    }
    if (openFiles_.size() > limits::kCopyDepth) {
      throw LimitExceeded{statement.where, "the nesting of copybooks", limits::kCopyDepth};
    }
    const BufferId buffer = load(*search.path, statement.where);
    if (buffer != 0) {
      openFiles_.push_back(search.identity);
    }
    return buffer;
  }

  BufferId load(const std::string& path, Span where) {
    const auto [entry, isNew] = loaded_.try_emplace(path);
    if (!isNew) {
      return entry->second == 0 ? 0 : sources_.includeAgain(entry->second, where.start);
    }
    stream_.copybooks.push_back(path);
    try {
      entry->second = sources_.load(path, options_.encoding, where.start);
    } catch (const SourceError& error) {
      diagnostics_.report(Diag::UnreadableCopybook, where, error.what());
    }
    return entry->second;
  }

  SourceManager& sources_;
  const PreprocessOptions& options_;
  TokenStream& stream_;
  Diagnostics& diagnostics_;
  const Encoding& encoding_;
  Budget budget_;
  ScanContext context_;
  Directives directives_;
  Constants constants_;
  TokenBuilder builder_;
  std::optional<CopybookFinder> finder_;
  std::map<std::string, BufferId> loaded_;
  std::vector<std::string> openFiles_;  ///< Their identities, from the main file inward.
  bool sawCycle_ = false;
};

}  // namespace

TokenStream preprocess(SourceManager& sources, BufferId buffer, const PreprocessOptions& options,
                       Diagnostics& diagnostics) {
  TokenStream stream{buffer, sources.encoding(buffer)};
  Preprocessor(sources, options, stream, diagnostics).run();
  return stream;
}

bool stopsPassThrough(Diag id) {
  return id == Diag::SourceLimit || id == Diag::RecursiveCopy || id == Diag::UnreadableCopybook ||
         id == Diag::BinaryInput;
}

}  // namespace coboo
