#pragma once

// What the SPECIAL-NAMES, FILE-CONTROL and I-O-CONTROL paragraphs say. Their tokens go to the
// compiler, which judges them, so a clause that is not known here is passed over.

#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/tokens.hpp"

namespace coboo {

struct SpecialNames {
  Range range;
  bool decimalPointIsComma = false;
  /// The character that stands for the currency sign in a picture.
  std::optional<char> currencySymbol;
  /// The CURRENCY clause, if it has a PICTURE SYMBOL phrase.
  Range pictureSymbolClause;
  std::vector<Index> classNames;
  std::vector<Index> switchStatuses;
  std::vector<Index> symbolicNames;  ///< Of characters and of constants.
  std::vector<Index> otherNames;     ///< Mnemonic-names and alphabet-names.

  /// Whether it defines the word as a name of any kind.
  [[nodiscard]] bool defines(Tokens tokens, std::string_view word) const;
};

/// Whether one of the tokens is the word.
bool listsWord(Tokens tokens, const std::vector<Index>& names, std::string_view word);

struct AssignClause {
  /// The literal or the name that identifies the file; empty, at its place, if there is none.
  Range target;
  Index keyword = kNone;    ///< The USING, VARYING, DYNAMIC or FROM just before it.
  bool isExternal = false;  ///< After EXTERNAL, a word is no data-name.
  /// KEYBOARD, DISPLAY or a printer, which has a file-name of its own if the target is left out.
  bool deviceHasName = false;
};

/// A file control entry.
struct Select {
  enum class Access : std::uint8_t { Sequential, Random, Dynamic };

  Range range;
  Index name = kNone;
  std::optional<AssignClause> assign;
  bool isLineSequential = false;
  Access access = Access::Sequential;
  Range status;  ///< The qualified name of the FILE STATUS item.
  /// The prime key and then the alternate keys: the name of each that is split, or else kNone.
  std::vector<Index> splitKeys = {kNone};
};

struct IoControl {
  Range range;
  /// For each SAME RECORD AREA clause, the names of its files.
  std::vector<std::vector<Index>> sameRecordAreas;
};

/// Each takes a paragraph or an entry without its header and its last period.
SpecialNames parseSpecialNames(Tokens tokens, Range range);
Select parseSelect(Tokens tokens, Range range);
IoControl parseIoControl(Tokens tokens, Range range);

}  // namespace coboo
