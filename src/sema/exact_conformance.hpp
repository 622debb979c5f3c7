#pragma once

// Conformance as the standard defines it. What coboo can translate, in conformance.hpp, is wider.
// Where a description is not known, each of these says yes.

#include <string>
#include <vector>

#include "sema/object_type.hpp"

namespace coboo {

class Model;

/// The declaration with STRONG that a group has its description from; or null.
const DataItem* strongTypeOf(const Type& type);
/// Whether the declaration that the item stands in has STRONG.
bool isInStrongType(const DataItem& item);

/// Whether an argument by reference, or a result, is described as its counterpart is (14.8.2.3.2
/// and 14.8.3). Lengths are compared only where both are fixed.
bool isDescribedAlike(const Type& a, const Type& b);
/// Whether SET may store one object reference in another (14.9.39.3).
bool isValidSet(Model& model, const Type& from, const Type& to);
/// Whether MOVE may store one item in another (14.9.25.3).
bool isValidMove(const Type& from, const Type& to);

/// The exception-names in the RAISING phrase of a procedure division header.
std::vector<Index> conditionsRaisedBy(const Scope& scope);
/// Why a method cannot stand for another with the same formals (9.3.8.2.3); empty if it can.
std::string whyNotConforming(Model& model, const Method& method, const Method& wanted);
/// Whether an interface has a conforming method for each of another's.
bool interfaceConforms(Model& model, const ObjectType& interface, const ObjectType& wanted);

}  // namespace coboo
