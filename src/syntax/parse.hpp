#pragma once

#include <memory>
#include <string>
#include <vector>

#include "preprocess/preprocess.hpp"

namespace coboo {

struct SourceFile;

/// Whether the tokens hold any object syntax. A file without it is passed through untouched.
bool usesObjects(const TokenStream& stream);

/// Finds the file's source elements and parses their headers and data. The result is immutable, so
/// threads may share it.
std::shared_ptr<const SourceFile> parseFile(TokenStream stream, Diagnostics& diagnostics);

const TokenStream& streamOf(const SourceFile& file);

/// Something that a file defines at its outermost level.
struct Definition {
  enum class Kind : std::uint8_t { Program, Function, Class, Interface, Method };
  Kind kind = Kind::Program;
  std::string name;
  std::string externalName;  ///< The AS literal, or else the name.
  std::string owner;         ///< For a method in a source element of its own: its class.
  Span where;
};

/// Looks at the headers only, so it is cheap enough to index a folder with.
std::vector<Definition> definitionsIn(const TokenStream& stream);

}  // namespace coboo
