#include "random_statements.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <random>
#include <set>
#include <stdexcept>

namespace coboo::e2e {
namespace {

using Choices = std::vector<std::string_view>;

const std::vector<Subject> kSubjects = {
    arithmeticForms(),     moveForms(),      controlForms(), textForms(),   markupForms(),
    sequentialFileForms(), keyedFileForms(), sortForms(),    acceptForms(), callForms(),
    pointerForms(),        nationalForms(),  booleanForms()};

const std::map<std::string_view, Choices> kPhrases = {
    {"char", {"'a'", "'b'", "' '", "'1'"}},
    {"class", {"ALPHABETIC", "NOT ALPHABETIC-LOWER", "ALPHABETIC-UPPER", "NUMERIC"}},
    {"digit", {"1", "2", "3", "4", "5"}},
    {"end",
     {"", "AT END DISPLAY 'end'", "NOT AT END DISPLAY 'more'",
      "AT END DISPLAY 'end' NOT AT END DISPLAY 'more'"}},
    // Without END-DISPLAY, the DISPLAY would take the next phrase for its own.
    {"exception",
     {"", "ON EXCEPTION DISPLAY 'fails' END-DISPLAY",
      "NOT ON EXCEPTION DISPLAY 'works' END-DISPLAY",
      "ON EXCEPTION DISPLAY 'fails' END-DISPLAY NOT ON EXCEPTION DISPLAY 'works' END-DISPLAY"}},
    {"function", {"MAX", "MIN", "SUM", "MEAN"}},
    {"invalid",
     {"", "INVALID KEY DISPLAY 'invalid'", "NOT INVALID KEY DISPLAY 'valid'",
      "INVALID KEY DISPLAY 'invalid' NOT INVALID KEY DISPLAY 'valid'"}},
    {"number", {"0", "1", "-1", "7", "99", "2.5", "-0.25", "1234"}},
    {"operator", {"+", "-", "*", "/"}},
    {"order", {"ASCENDING", "DESCENDING"}},
    {"overflow",
     {"", "ON OVERFLOW DISPLAY 'full'", "NOT ON OVERFLOW DISPLAY 'fits'",
      "ON OVERFLOW DISPLAY 'full' NOT ON OVERFLOW DISPLAY 'fits'"}},
    {"position", {"=", ">", ">=", "<", "NOT GREATER THAN"}},
    {"relation", {"=", "<", ">", "NOT =", ">=", "NOT GREATER THAN"}},
    {"rounded", {"", "", "ROUNDED", "ROUNDED MODE IS NEAREST-EVEN", "ROUNDED MODE TOWARD-LESSER"}},
    {"sign", {"POSITIVE", "NOT NEGATIVE", "ZERO", "NUMERIC"}},
    {"size",
     {"", "ON SIZE ERROR DISPLAY 'size'",
      "ON SIZE ERROR DISPLAY 'size' NOT ON SIZE ERROR DISPLAY 'fits'"}},
    {"test", {"", "WITH TEST AFTER"}},
    {"text", {"SPACES", "ZEROS", "ALL ZEROS", "ALL 'ab'", "'cab 1'"}},
    {"which", {"ALL", "LEADING", "TRAILING"}},
    {"yes-or-no", {"DISPLAY 'yes' ELSE DISPLAY 'no' END-IF"}},
};

constexpr std::string_view kNewValues =
    "MOVE @number TO @N MOVE @number TO @N MOVE @text TO @T MOVE @text TO @U";
constexpr int kNewValuesDrawn = 23;

Choices split(std::string_view text, char separator) {
  Choices parts;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(separator, begin), text.size());
    parts.push_back(text.substr(begin, end - begin));
    begin = end + 1;
  }
  return parts;
}

/// Uses only the raw output of the generators, which is the same with every standard library.
class Drawing {
 public:
  Drawing(unsigned seed, const std::vector<RandomItem>& items)
      : seed_(seed), random_(seed), sameForThreeSeeds_(seed / 3), items_(items) {}

  RandomStatement statement(std::string_view form) {
    const std::string text = fill(withAlternativesChosen(form));
    const std::size_t end = std::min(text.find('\n'), text.size());
    return {.text = text.substr(0, end), .paragraphs = text.substr(end)};
  }

  void shuffle(std::vector<RandomStatement>& statements) {
    for (std::size_t left = statements.size(); left > 1; --left)
      std::swap(statements[left - 1], statements[random_() % left]);
  }

 private:
  std::string_view pick(const Choices& choices) { return choices[random_() % choices.size()]; }

  std::string withAlternativesChosen(std::string_view form) {
    std::string text(form);
    for (std::size_t open = text.find('{'); open != std::string::npos; open = text.find('{')) {
      const std::size_t length = text.find('}', open) - open;
      const std::string inside = text.substr(open + 1, length - 1);
      const Choices alternatives = split(inside, '|');
      text.replace(open, length + 1,
                   alternatives[(sameForThreeSeeds_() + seed_) % alternatives.size()]);
    }
    return text;
  }

  std::string fill(std::string_view form) {
    used_.clear();
    std::string text;
    for (std::size_t at = 0; at < form.size(); ++at) {
      if (form[at] != '@') {
        text += form[at];
        continue;
      }
      const std::size_t end =
          std::min(form.find_first_not_of("abcdefghijklmnopqrstuvwxyz-", at + 2), form.size());
      text += fillIn(form.substr(at + 1, end - at - 1));
      at = end - 1;
    }
    return text;
  }

  std::string fillIn(std::string_view mark) {
    if (mark == "same") return '{' + lastReceiver_ + '}';
    if (mark.size() > 1) return std::string(pick(kPhrases.at(mark)));
    if (std::islower(mark[0]) != 0) return '{' + unusedItem(mark[0]) + '}';
    lastReceiver_ = unusedItem(static_cast<char>(std::tolower(mark[0])));
    return '[' + lastReceiver_ + ']';
  }

  /// The standard leaves the result of overlapping operands undefined, so an item comes twice in a
  /// form only if it is the only one of its kind.
  std::string unusedItem(char kind) {
    Choices names;
    for (const RandomItem& item : items_) {
      if (item.name[0] == kind) names.emplace_back(item.name);
    }
    if (names.size() > 1) std::erase_if(names, [&](auto name) { return used_.contains(name); });
    if (names.empty()) throw std::logic_error(std::string("too few items of the kind ") + kind);
    return std::string(*used_.insert(pick(names)).first);
  }

  unsigned seed_;
  std::mt19937 random_;
  std::mt19937 sameForThreeSeeds_;
  const std::vector<RandomItem>& items_;
  std::set<std::string_view> used_;
  std::string lastReceiver_;
};

}  // namespace

RandomStatements drawStatements(unsigned seed) {
  RandomStatements drawn{.items = drawItems(seed)};
  Drawing drawing(seed, drawn.items);
  for (const Subject& subject : kSubjects) {
    for (const std::string_view form : subject.forms) {
      for (int i = 0; i < subject.draws; ++i) {
        drawn.statements.push_back(drawing.statement(form));
        drawn.statements.back().needsVersion3 = subject.needsVersion3;
      }
    }
  }
  drawing.shuffle(drawn.statements);
  for (int i = 0; i < kNewValuesDrawn; ++i)
    drawn.newValues.push_back(drawing.statement(kNewValues).text);
  return drawn;
}

std::string allOf(std::string_view Subject::*part) {
  std::string text;
  for (const Subject& subject : kSubjects) text += subject.*part;
  return text;
}

}  // namespace coboo::e2e
