#include "syntax/environment.hpp"

#include "syntax/literal.hpp"

namespace coboo {
namespace {

/// Reads a paragraph word by word.
class Cursor {
 public:
  Cursor(Tokens tokens, Range range) : tokens_(tokens), rest_(range) {}

  [[nodiscard]] bool atEnd() const { return rest_.empty(); }
  [[nodiscard]] Index position() const { return rest_.begin; }
  [[nodiscard]] bool at(Words words) const {
    return !atEnd() && isAny(tokens_[rest_.begin], words);
  }
  [[nodiscard]] bool at(TokenKind kind) const {
    return !atEnd() && tokens_[rest_.begin].kind == kind;
  }

  Index next() { return std::exchange(rest_, rest_.skip(1)).begin; }
  /// Passes the next token if it is one of the words.
  bool take(Words words) { return at(words) && (next(), true); }
  Range qualifiedName() {
    const Index first = next();
    while (take({"OF", "IN"})) next();
    return {first, position()};
  }

 private:
  Tokens tokens_;
  Range rest_;
};

bool atSpecialNamesClause(const Cursor& cursor) {
  return cursor.at({"ALPHABET", "CALL-CONVENTION", "CLASS", "CRT", "CURRENCY", "CURSOR",
                    "DECIMAL-POINT", "EVENT", "LOCALE", "NUMERIC", "SCREEN", "SYMBOLIC"});
}

void parseCurrency(Tokens tokens, Cursor& cursor, SpecialNames& names) {
  const Index first = cursor.position() - 1;
  cursor.take({"SIGN"});
  cursor.take({"IS"});
  Index symbol = cursor.next();
  cursor.take({"WITH"});
  if (cursor.take({"PICTURE"}) || cursor.at({"SYMBOL"})) {
    cursor.take({"SYMBOL"});
    symbol = cursor.next();
    names.pictureSymbolClause = {first, cursor.position()};
  }
  if (!names.currencySymbol) names.currencySymbol = (nameText(tokens[symbol]) + '$').front();
}

/// Groups of names, each followed by as many values. A word that follows the last group starts a
/// mnemonic-name clause, which shows in that no value comes next.
void parseSymbolicNames(Cursor& cursor, SpecialNames& names) {
  const auto atValue = [](const Cursor& place) {
    return place.at(TokenKind::Number) || place.at(TokenKind::Literal);
  };
  while (cursor.take({"CHARACTER", "CHARACTERS", "CONSTANT", "FOR", "ALPHANUMERIC", "NATIONAL"})) {
  }
  for (Cursor group = cursor; !atSpecialNamesClause(group); cursor = group) {
    std::vector<Index> found;
    while (group.at(TokenKind::Word) && !group.at({"IS", "ARE"}) && !atSpecialNamesClause(group))
      found.push_back(group.next());
    group.take({"IS", "ARE"});
    if (!atValue(group)) return;
    while (atValue(group)) group.next();
    if (group.take({"IN"})) group.next();
    names.symbolicNames.insert(names.symbolicNames.end(), found.begin(), found.end());
  }
}

bool atSelectClause(const Cursor& cursor) {
  return cursor.at({"ACCESS", "ALTERNATE", "BINARY", "COLLATING", "FILE", "INDEXED", "LINE", "LOCK",
                    "ORGANISATION", "ORGANIZATION", "PADDING", "RECORD", "RELATIVE", "RESERVE",
                    "SEQUENTIAL", "SHARING", "SORT", "STATUS"});
}

AssignClause parseAssign(Tokens tokens, Cursor& cursor, bool& isLineSequential) {
  AssignClause clause;
  bool isPrinter = false;
  for (;;) {
    if (cursor.at({"USING", "VARYING", "DYNAMIC", "FROM"})) {
      clause.keyword = cursor.next();
      continue;
    }
    if (cursor.take({"EXTERNAL"})) {
      clause.isExternal = true;
    } else if (cursor.take({"KEYBOARD", "DISPLAY"})) {
      clause.deviceHasName = true;
    } else if (cursor.take({"PRINT", "PRINTER", "PRINTER-1"})) {
      clause.deviceHasName = isPrinter = true;
    } else if (cursor.take({"INPUT", "OUTPUT", "INPUT-OUTPUT"})) {
      isLineSequential = true;
    } else if (tokens.startsWith(cursor.position(), {"LINE", "ADVANCING"})) {
      cursor.next();
      cursor.next();
      cursor.take({"FILE"});
    } else if (!cursor.take({"TO", "DISC", "DISK", "RANDOM", "TAPE"})) {
      break;
    }
    clause.keyword = kNone;
  }
  const bool omitted = cursor.atEnd() || atSelectClause(cursor);
  clause.target = omitted ? Range{cursor.position(), cursor.position()} : cursor.qualifiedName();
  isLineSequential |= isPrinter && omitted;
  return clause;
}

}  // namespace

bool listsWord(Tokens tokens, const std::vector<Index>& names, std::string_view word) {
  return std::ranges::any_of(names, [&](Index name) { return tokens[name].is(word); });
}

bool SpecialNames::defines(Tokens tokens, std::string_view word) const {
  return listsWord(tokens, classNames, word) || listsWord(tokens, switchStatuses, word) ||
         listsWord(tokens, symbolicNames, word) || listsWord(tokens, otherNames, word);
}

SpecialNames parseSpecialNames(Tokens tokens, Range range) {
  SpecialNames names{.range = range};
  for (Cursor cursor(tokens, range); !cursor.atEnd();) {
    if (cursor.take({"DECIMAL-POINT"})) {
      names.decimalPointIsComma = true;
      cursor.take({"IS"});
    } else if (cursor.take({"CURRENCY"})) {
      parseCurrency(tokens, cursor, names);
    } else if (cursor.take({"CLASS"})) {
      names.classNames.push_back(cursor.next());
    } else if (cursor.take({"SYMBOLIC"})) {
      parseSymbolicNames(cursor, names);
    } else if (cursor.take({"ALPHABET"})) {
      names.otherNames.push_back(cursor.next());
      cursor.take({"IS"});
    } else if (cursor.take({"ON", "OFF"})) {
      cursor.take({"STATUS"});
      cursor.take({"IS"});
      names.switchStatuses.push_back(cursor.next());
    } else if (cursor.take({"CURSOR", "STATUS", "CONTROL"})) {
      // What follows is a data-name, which the paragraph uses and does not define.
      cursor.take({"IS"});
    } else if (!cursor.take({"IS"})) {
      cursor.next();
    } else if (cursor.at(TokenKind::Word) && !cursor.at({"CRT"})) {
      names.otherNames.push_back(cursor.next());
    }
  }
  return names;
}

Select parseSelect(Tokens tokens, Range range) {
  Select select{.range = range};
  Cursor cursor(tokens, range.skip(1));
  cursor.take({"NOT"});
  cursor.take({"OPTIONAL"});
  select.name = cursor.next();
  std::size_t key = 0;
  while (!cursor.atEnd()) {
    if (cursor.take({"ASSIGN"})) {
      select.assign = parseAssign(tokens, cursor, select.isLineSequential);
    } else if (cursor.take({"LINE", "LINE-SEQUENTIAL"})) {
      select.isLineSequential = true;
    } else if (cursor.take({"ACCESS"})) {
      cursor.take({"MODE"});
      cursor.take({"IS"});
      if (cursor.take({"RANDOM"})) select.access = Select::Access::Random;
      if (cursor.take({"DYNAMIC"})) select.access = Select::Access::Dynamic;
    } else if (cursor.take({"STATUS"})) {
      cursor.take({"IS"});
      select.status = cursor.qualifiedName();
    } else if (cursor.take({"ALTERNATE"})) {
      cursor.take({"RECORD"});
      key = select.splitKeys.size();
      select.splitKeys.push_back(kNone);
    } else if (cursor.take({"RECORD"})) {
      key = 0;
    } else if (cursor.at({"SOURCE", "="})) {
      select.splitKeys[key] = cursor.next() - 1;
    } else {
      cursor.next();
    }
  }
  return select;
}

IoControl parseIoControl(Tokens tokens, Range range) {
  IoControl control{.range = range};
  for (Cursor cursor(tokens, range); !cursor.atEnd();) {
    if (!tokens[cursor.next()].is("SAME") || !cursor.take({"RECORD"})) continue;
    cursor.take({"AREA"});
    cursor.take({"FOR"});
    std::vector<Index>& files = control.sameRecordAreas.emplace_back();
    while (cursor.at(TokenKind::Word) && !cursor.at({"SAME", "MULTIPLE", "RERUN", "APPLY"}))
      files.push_back(cursor.next());
  }
  return control;
}

}  // namespace coboo
