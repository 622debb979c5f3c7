#include "syntax/divisions.hpp"

#include <array>

#include "syntax/grammar.hpp"
#include "syntax/literal.hpp"

namespace coboo {
namespace {

/// Those clauses of an FD or an SD that bear on its translation. The compiler judges the rest.
std::vector<DataClause> fileClauses(Tokens tokens, Range entry) {
  std::vector<DataClause> clauses;
  const auto addIfAny = [&](Clause kind, Range where, Words words) {
    const Index at = tokens.find(where, words);
    if (at < where.end) clauses.push_back({kind, Range::of(at)});
  };
  addIfAny(Clause::SortFile, Range::of(entry.begin), {"SD"});
  const Range rest = entry.skip(2);
  addIfAny(Clause::Global, rest, {"GLOBAL"});
  addIfAny(Clause::External, rest, {"EXTERNAL"});
  addIfAny(Clause::Linage, rest, {"LINAGE"});
  addIfAny(Clause::VaryingRecords, rest, {"VARYING", "TO", "DEPENDING", "V", "VARIABLE"});
  return clauses;
}

enum class Part : std::uint8_t {
  EnvironmentDivision,
  Configuration,
  InputOutput,
  ObjectSection,
  SourceComputer,
  ObjectComputer,
  SpecialNames,
  Repository,
  ClassControl,
  FileControl,
  IoControl,
  DataDivision,
  DataSection,
};

struct Header {
  std::string_view word;
  std::string_view second;  ///< Empty for a paragraph.
  Part part;
  Section section = Section::WorkingStorage;
};

constexpr auto kHeaders = std::to_array<Header>({
    {"ENVIRONMENT", "DIVISION", Part::EnvironmentDivision},
    {"CONFIGURATION", "SECTION", Part::Configuration},
    {"INPUT-OUTPUT", "SECTION", Part::InputOutput},
    {"OBJECT", "SECTION", Part::ObjectSection},
    {"SOURCE-COMPUTER", "", Part::SourceComputer},
    {"OBJECT-COMPUTER", "", Part::ObjectComputer},
    {"SPECIAL-NAMES", "", Part::SpecialNames},
    {"REPOSITORY", "", Part::Repository},
    {"CLASS-CONTROL", "", Part::ClassControl},
    {"FILE-CONTROL", "", Part::FileControl},
    {"I-O-CONTROL", "", Part::IoControl},
    {"DATA", "DIVISION", Part::DataDivision},
    {"FILE", "SECTION", Part::DataSection, Section::File},
    {"WORKING-STORAGE", "SECTION", Part::DataSection},
    {"OBJECT-STORAGE", "SECTION", Part::DataSection},
    {"CONSTANT", "SECTION", Part::DataSection},
    {"BASED-STORAGE", "SECTION", Part::DataSection, Section::Linkage},
    {"LOCAL-STORAGE", "SECTION", Part::DataSection, Section::LocalStorage},
    {"LINKAGE", "SECTION", Part::DataSection, Section::Linkage},
    {"LINKAGE-STORAGE", "SECTION", Part::DataSection, Section::Linkage},
    {"COMMUNICATION", "SECTION", Part::DataSection, Section::Communication},
    {"REPORT", "SECTION", Part::DataSection, Section::Report},
    {"SCREEN", "SECTION", Part::DataSection, Section::Screen},
});

const Header* headerAt(Tokens tokens, Index at) {
  const Token& next = tokens[at + 1];
  if (tokens[at].kind != TokenKind::Word ||
      (next.kind != TokenKind::Period && !isAny(next, {"SECTION", "DIVISION"}))) {
    return nullptr;
  }
  for (const Header& header : kHeaders) {
    if (tokens[at].is(header.word) &&
        (header.second.empty() ? next.kind == TokenKind::Period : next.is(header.second))) {
      return &header;
    }
  }
  return nullptr;
}

class DeclarationParser {
 public:
  DeclarationParser(Tokens tokens, SourceUnit& unit, bool headersOptional, Diagnostics& diagnostics)
      : tokens_(tokens),
        grammar_(tokens),
        unit_(unit),
        headersOptional_(headersOptional),
        diagnostics_(diagnostics) {}

  void parse(Range range) {
    unit_.environmentRange = {range.begin, range.begin};
    for (Index at = range.begin; at < range.end;) {
      const Header* header = headerAt(tokens_, at);
      const Index first = header != nullptr ? afterHeader(at, *header) : at;
      Index end = first;
      while (end < range.end && headerAt(tokens_, end) == nullptr) ++end;
      if (header != nullptr) checkHeader(at, *header);
      parsePart(header, at, {first, end});
      if (header != nullptr && header->part < Part::DataDivision) unit_.environmentRange.end = end;
      at = end;
    }
  }

 private:
  Index afterHeader(Index at, const Header& header) {
    const Index next = at + (header.second.empty() ? 1 : 2);
    if (tokens_[next].kind == TokenKind::Period) return next + 1;
    diagnostics_.report(Diag::MissingPeriod, tokens_.span({at, next}),
                        tokens_.spelling({at, next}));
    return next;
  }

  void reportMissing(const Token& at, std::string_view header) {
    if (headersOptional_) {
      diagnostics_.report(Diag::VendorSyntax, at.span(),
                          fmt::format("leaving out the {} header", header));
    } else {
      diagnostics_.report(Diag::MissingHeader, at.span(), fmt::format("the {} header", header));
    }
  }

  void require(Part part, std::string_view name, Index at) {
    if (!std::exchange(seen_[static_cast<std::size_t>(part)], true)) {
      reportMissing(tokens_[at], name);
    }
  }

  void checkHeader(Index at, const Header& header) {
    seen_[static_cast<std::size_t>(header.part)] = true;
    const Token& word = tokens_[at];
    if (word.is("LINKAGE-STORAGE")) diagnostics_.report(Diag::LinkageStorage, word.span());
    if (isAny(word, {"OBJECT", "CLASS-CONTROL", "OBJECT-STORAGE", "CONSTANT", "BASED-STORAGE"})) {
      diagnostics_.report(Diag::VendorSyntax, word.span(),
                          tokens_.spelling({at, at + (header.second.empty() ? 1U : 2U)}));
    } else if (header.part == Part::DataSection) {
      require(Part::DataDivision, "DATA DIVISION", at);
    } else if (header.part != Part::DataDivision) {
      require(Part::EnvironmentDivision, "ENVIRONMENT DIVISION", at);
      if (header.part >= Part::FileControl) {
        require(Part::InputOutput, "INPUT-OUTPUT SECTION", at);
      } else if (header.part >= Part::SourceComputer) {
        require(Part::Configuration, "CONFIGURATION SECTION", at);
      }
    }
  }

  [[nodiscard]] Range withoutPeriod(Range range) const {
    while (!range.empty() && tokens_[range.end - 1].kind == TokenKind::Period) --range.end;
    return range;
  }

  void parsePart(const Header* header, Index at, Range content) {
    Environment& environment = unit_.environment;
    switch (header != nullptr ? header->part : Part::DataDivision) {
      case Part::SourceComputer:
        environment.sourceComputer = withoutPeriod(content);
        break;
      case Part::ObjectComputer:
        environment.objectComputer = withoutPeriod(content);
        break;
      case Part::SpecialNames:
        environment.specialNames = parseSpecialNames(tokens_, withoutPeriod(content));
        break;
      case Part::IoControl:
        environment.ioControl = parseIoControl(tokens_, withoutPeriod(content));
        break;
      case Part::Repository:
        return parseRepository(content);
      case Part::ClassControl:
        return parseClassControl(content);
      case Part::FileControl:
        return parseSelects(content);
      case Part::DataSection:
        return parseEntries(content, header->section, header->word == "BASED-STORAGE");
      default:
        return parseHeadless(header != nullptr ? content : content.from(at));
    }
  }

  /// Entries that stand where a section or paragraph header should.
  void parseHeadless(Range content) {
    if (withoutPeriod(content).empty()) return;
    const Token& first = tokens_[content.begin];
    const auto missing = [&](std::string_view header) { reportMissing(first, header); };
    if (first.is("SELECT")) {
      missing("FILE-CONTROL");
      parseSelects(content);
    } else if (isAny(first, {"FD", "SD"})) {
      missing("FILE SECTION");
      parseEntries(content, Section::File);
    } else if (first.kind == TokenKind::Number || first.kind == TokenKind::Exec) {
      missing("WORKING-STORAGE SECTION");
      parseEntries(content, Section::WorkingStorage);
    } else if (isAny(first, {"DECIMAL-POINT", "CURRENCY", "CALL-CONVENTION", "CURSOR", "CRT"})) {
      missing("SPECIAL-NAMES");
      unit_.environment.specialNames = parseSpecialNames(tokens_, withoutPeriod(content));
    } else {
      diagnostics_.report(Diag::Syntax, first.span(), fmt::format("'{}'", first.text()),
                          "the environment or data division");
    }
  }

  template <typename Visit>
  void forEachSentence(Range content, Visit visit) {
    while (!content.empty()) {
      const bool exec = tokens_[content.begin].kind == TokenKind::Exec;
      const Index end = exec ? content.begin + 1 : tokens_.findPeriod(content);
      if (end > content.begin) visit(content.upTo(end));
      content.begin = tokens_[end].kind == TokenKind::Period ? end + 1 : end;
    }
  }

  void parseSelects(Range content) {
    forEachSentence(content, [&](Range entry) {
      unit_.environment.selects.push_back(parseSelect(tokens_, entry));
    });
  }

  void parseRepository(Range content) {
    forEachSentence(content, [&](Range rest) {
      while (!rest.empty()) {
        const Range entry = rest.upTo(
            tokens_.find(rest.skip(2), {"CLASS", "INTERFACE", "PROPERTY", "FUNCTION", "PROGRAM"}));
        if (isAny(tokens_[entry.begin], {"FUNCTION", "PROGRAM"})) {
          unit_.environment.prototypes.push_back(entry);
        } else if (auto parsed = grammar_.repositoryEntry(entry)) {
          unit_.environment.repository.push_back(std::move(*parsed));
        } else {
          grammar_.report(diagnostics_, "the REPOSITORY paragraph");
        }
        rest.begin = entry.end;
      }
    });
  }

  void parseClassControl(Range content) {
    Environment& environment = unit_.environment;
    environment.classControl = true;
    forEachSentence(content, [&](Range sentence) {
      if (auto entries = grammar_.classControl(sentence)) {
        std::ranges::move(*entries, std::back_inserter(environment.repository));
      } else {
        grammar_.report(diagnostics_, "the CLASS-CONTROL paragraph");
      }
    });
  }

  /// Fujitsu's BASED-STORAGE is a LINKAGE SECTION that comes first, for its types to be known
  /// early.
  void parseEntries(Range content, Section section, bool hoistsTypes = false) {
    forEachSentence(content, [&](Range range) {
      DataEntry entry = parseEntry(range, section);
      entry.level = static_cast<std::uint8_t>(integerOf(tokens_[range.begin].text()).value_or(0));
      if (hoistsTypes && entry.level == 1)
        section = entry.has(Clause::Typedef) ? Section::WorkingStorage : Section::Linkage;
      entry.section = section;
      unit_.data.push_back(std::move(entry));
    });
  }

  /// The compiler judges the words that the grammar skips, but it will not see these clauses.
  void checkObjectClauses(const DataEntry& entry) {
    Index stray = entry.has(Clause::ObjectReference)
                      ? entry.range.end
                      : tokens_.find(entry.range.skip(2), {"OBJECT"});
    for (const DataClause& clause : entry.clauses) {
      const Index next = clause.range.end;
      const bool followed = std::ranges::any_of(
          entry.clauses, [&](const DataClause& other) { return other.range.begin == next; });
      if ((clause.kind == Clause::ObjectReference || clause.kind == Clause::Property) &&
          !followed && !isAny(tokens_[next], {"IS", "SIGN", "VOLATILE", "VALUE", "STRONG"})) {
        stray = std::min(stray, next);
      }
    }
    if (stray < entry.range.end)
      diagnostics_.report(Diag::Syntax, tokens_[stray].span(),
                          fmt::format("'{}'", tokens_[stray].text()), "a data description entry");
  }

  DataEntry parseEntry(Range range, Section section) {
    using Kind = DataEntry::Kind;
    const Token& first = tokens_[range.begin];
    if (first.kind == TokenKind::Exec) return {.kind = Kind::Exec, .range = range};
    const bool named = range.size() > 1 && tokens_[range.begin + 1].kind == TokenKind::Word;
    const Index name = named ? range.begin + 1 : kNone;
    if (named && isAny(first, {"FD", "SD"})) {
      return {
          .kind = Kind::File, .name = name, .range = range, .clauses = fileClauses(tokens_, range)};
    }
    if (section <= Section::Linkage) {
      auto entry = grammar_.dataEntry(range);
      // After a misspelt header, every sentence of a procedure would be one.
      if (!std::exchange(lastEntryFailed_, !entry) && !entry)
        grammar_.report(diagnostics_, "a data description entry");
      if (entry) checkObjectClauses(*entry);
      if (entry) return std::move(*entry);
    }
    return {.kind = Kind::Opaque, .name = name, .range = range};
  }

  Tokens tokens_;
  Grammar grammar_;
  SourceUnit& unit_;
  bool headersOptional_;
  bool lastEntryFailed_ = false;
  Diagnostics& diagnostics_;
  std::array<bool, static_cast<std::size_t>(Part::DataSection) + 1> seen_{};
};

}  // namespace

bool startsDeclarations(Tokens tokens, Index at) { return headerAt(tokens, at) != nullptr; }

void parseDeclarations(Tokens tokens, Range range, SourceUnit& unit, bool headersOptional,
                       Diagnostics& diagnostics) {
  DeclarationParser(tokens, unit, headersOptional, diagnostics).parse(range);
}

}  // namespace coboo
