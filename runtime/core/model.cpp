#include "core/model.hpp"

namespace coboo::rt {
namespace {

using abi::Kind;
using abi::Passing;
using abi::Shape;
using abi::Storage;

std::string describeUsage(const Shape& shape) {
  switch (shape.storage) {
    case Storage::Display:
      return "";
    case Storage::LeadingSign:
      return " SIGN LEADING";
    case Storage::LeadingSeparate:
      return " SIGN LEADING SEPARATE";
    case Storage::TrailingSeparate:
      return " SIGN TRAILING SEPARATE";
    case Storage::Binary:
      return " BINARY";
    case Storage::Native:
      return " COMP-5";
    case Storage::BigEndian:
      return " COMP-X";
    case Storage::Packed:
      return " PACKED-DECIMAL";
    case Storage::PackedNoSign:
      return " COMP-6";
    default:
      return " of another usage";
  }
}

std::string repeated(char symbol, int count) {
  return symbol + ('(' + std::to_string(count) + ')');
}

std::string describeNumber(const Shape& shape) {
  if (shape.storage == Storage::Float) return shape.size == 4 ? "FLOAT-SHORT" : "FLOAT-LONG";
  std::string text = shape.isSigned ? "PIC S" : "PIC ";
  if (shape.scale > shape.digits) {
    text += 'V' + repeated('P', shape.scale - shape.digits) + repeated('9', shape.digits);
  } else if (shape.scale < 0) {
    text += repeated('9', shape.digits) + repeated('P', -shape.scale);
  } else {
    if (shape.digits > shape.scale) text += repeated('9', shape.digits - shape.scale);
    if (shape.scale > 0) text += 'V' + repeated('9', shape.scale);
  }
  return text + describeUsage(shape);
}

std::string describeText(char symbol, const Shape& shape, int characterSize) {
  if (shape.size >= 0) return "PIC " + repeated(symbol, shape.size / characterSize);
  return std::string("PIC ") + symbol + (shape.size == Shape::kAnyLength ? " ANY LENGTH" : "(?)");
}

std::string describeReference(const Shape& shape) {
  std::string text = "OBJECT REFERENCE";
  if (shape.has('F')) text += " FACTORY OF";
  if (shape.has('A')) return text + " ACTIVE-CLASS";
  if (!shape.detail.empty()) text += ' ' + displayName(shape.detail);
  return shape.has('O') ? text + " ONLY" : text;
}

template <class Equal>
bool formalsMatch(const Signature& left, const Signature& right, Equal equal) {
  return std::equal(left.parameters.begin(), left.parameters.end(), right.parameters.begin(),
                    right.parameters.end(), [&](const Parameter& one, const Parameter& other) {
                      return one.passing == other.passing && equal(one.shape, other.shape);
                    });
}

}  // namespace

Constraint::Constraint(const Shape& shape)
    : key(intern(shape.detail)),
      activeClass(shape.has('A')),
      factory(shape.has('F')),
      interface(shape.has('I')),
      only(shape.has('O')),
      description(describe(shape)) {}

const Part* Type::partOf(Symbol key) const {
  for (const Part& part : parts) {
    if (part.owner->key == key) return &part;
  }
  return nullptr;
}

std::string Type::description() const {
  return (isFactory ? "the factory of class " : "class ") + owner->name;
}

bool conforms(const Type& type, const Constraint& constraint, const Class* activeClass) {
  if (constraint.isUniversal()) return true;
  if (constraint.interface) return type.implements(constraint.key);
  if (type.isFactory != constraint.factory) return false;
  if (constraint.activeClass) return activeClass != nullptr && type.owner->inherits(*activeClass);
  if (constraint.only) return type.owner->key == constraint.key;
  return type.partOf(constraint.key) != nullptr;
}

bool similar(const Shape& left, const Shape& right) {
  return left.kind == Kind::Object ? right.kind == Kind::Object : left == right;
}

bool similarResults(const Signature& left, const Signature& right) {
  if (!left.result || !right.result) return !left.result && !right.result;
  return similar(*left.result, *right.result);
}

bool similarFormals(const Signature& left, const Signature& right) {
  return formalsMatch(left, right, similar);
}

bool sameFormals(const Signature& left, const Signature& right) {
  return formalsMatch(left, right, [](const Shape& one, const Shape& other) {
    if (one.kind != Kind::Object) return one == other;
    return other.kind == Kind::Object && upperCase(one.detail) == upperCase(other.detail) &&
           std::is_permutation(one.flags.begin(), one.flags.end(), other.flags.begin(),
                               other.flags.end());
  });
}

std::string describe(const Shape& shape) {
  switch (shape.kind) {
    case Kind::Alphanumeric:
      return describeText('X', shape, 1);
    case Kind::National:
      return describeText('N', shape, 2);
    case Kind::Boolean:
      return describeText('1', shape, 1);
    case Kind::Numeric:
      return describeNumber(shape);
    case Kind::AlphanumericEdited:
    case Kind::NumericEdited:
      return "PIC " + shape.detail;
    case Kind::Group:
      return shape.size < 0 ? "a group" : "a group of " + std::to_string(shape.size) + " bytes";
    case Kind::Pointer:
      return "POINTER";
    case Kind::Object:
      return describeReference(shape);
    case Kind::Zero:
      return "ZERO";
    default:
      return "OMITTED";
  }
}

std::string describe(std::string_view method, const Signature& signature) {
  std::string text = '"' + std::string(method) + '"';
  const char* separator = " USING ";
  for (const Parameter& parameter : signature.parameters) {
    text += separator;
    separator = ", ";
    if (parameter.passing == Passing::Value) text += "BY VALUE ";
    if (parameter.passing == Passing::Content) text += "BY CONTENT ";
    if (parameter.passing == Passing::Optional) text += "OPTIONAL ";
    text += describe(parameter.shape);
  }
  return signature.result ? text + " RETURNING " + describe(*signature.result) : text;
}

}  // namespace coboo::rt
