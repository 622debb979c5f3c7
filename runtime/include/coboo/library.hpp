#pragma once

// The classes and interfaces of ISO/IEC TR 24717, declared once for the translator and the runtime.
// Signatures use the shapes of docs/runtime-interface.md. Lists are separated by spaces.

#include <array>
#include <string_view>

namespace coboo::abi {

/// A library type's key is its name after this prefix, so a user's class may have the same name.
inline constexpr std::string_view kLibraryPrefix = "$";

struct LibraryInterface {
  std::string_view name;
  std::string_view alias;
  std::string_view parent;
};

struct LibraryClass {
  std::string_view name;
  std::string_view parent;
  std::string_view objectInterface;   ///< Declares the methods that the class's objects add.
  std::string_view factoryInterface;  ///< The same for its factory; may be empty.
};

struct LibraryMethod {
  std::string_view interface;
  std::string_view name;  ///< A property's methods are named get/Name and set/Name.
  std::string_view formals;
  std::string_view result;
  /// Whether its reference formal or result is a member: a parameterized form narrows it.
  bool member = false;
};

inline constexpr auto kLibraryInterfaces = std::to_array<LibraryInterface>({
    {"BaseInterface", "", ""},
    {"BaseFactoryInterface", "", ""},
    {"CollectionInterface", "", "BaseInterface"},
    {"OrderedCollectionInterface", "", "CollectionInterface"},
    {"KeyedCollectionInterface", "", "CollectionInterface"},
    {"SortedCollectionInterface", "", "CollectionInterface"},
    {"SortedCollectionFactoryInterface", "", "BaseFactoryInterface"},
    {"IteratorInterface", "", "BaseInterface"},
    {"IteratorFactoryInterface", "", "BaseFactoryInterface"},
    {"ExceptionInterface", "", "BaseInterface"},
    {"CollectionExInterface", "CollectionExceptionInterface", "ExceptionInterface"},
    {"OrderedCollectionExInterface", "OrderedCollectionExceptionInterface",
     "CollectionExInterface"},
    {"KeyedCollectionExInterface", "KeyedCollectionExceptionInterface", "CollectionExInterface"},
    {"SortedCollectionExInterface", "SortedCollectionExceptionInterface", "CollectionExInterface"},
    {"IteratorExInterface", "IteratorExceptionInterface", "CollectionExInterface"},
});

inline constexpr auto kLibraryClasses = std::to_array<LibraryClass>({
    {"Base", "", "BaseInterface", "BaseFactoryInterface"},
    {"Collection", "Base", "CollectionInterface", ""},
    {"OrderedCollection", "Collection", "OrderedCollectionInterface", ""},
    {"KeyedCollection", "Collection", "KeyedCollectionInterface", ""},
    {"SortedCollection", "Collection", "SortedCollectionInterface",
     "SortedCollectionFactoryInterface"},
    {"Iterator", "Base", "IteratorInterface", "IteratorFactoryInterface"},
    {"ExceptionInformation", "Base", "ExceptionInterface", ""},
    {"CollectionException", "ExceptionInformation", "CollectionExInterface", ""},
    {"OrderedCollectionException", "CollectionException", "OrderedCollectionExInterface", ""},
    {"KeyedCollectionException", "CollectionException", "KeyedCollectionExInterface", ""},
    {"SortedCollectionException", "CollectionException", "SortedCollectionExInterface", ""},
    {"IteratorException", "CollectionException", "IteratorExInterface", ""},
});

/// The classes that also exist as Param<name>, with an interface Param<name>Interface.
inline constexpr auto kParameterizedClasses = std::to_array<std::string_view>(
    {"Collection", "OrderedCollection", "KeyedCollection", "SortedCollection", "Iterator"});

inline constexpr auto kLibraryMethods = std::to_array<LibraryMethod>({
    {"BaseFactoryInterface", "New", "", "O:8:A"},
    {"BaseFactoryInterface", "ClassName", "", "N:62"},
    {"BaseFactoryInterface", "ExternalClassName", "", "G:2049"},
    {"BaseFactoryInterface", "Finalize", "", "O:8"},
    {"BaseInterface", "FactoryObject", "", "O:8:AF"},
    {"BaseInterface", "Finalize", "", "O:8"},

    {"CollectionInterface", "AddObject", "vO:8", "", true},
    {"CollectionInterface", "CompareCollection", "vO:8", "B:1"},
    {"CollectionInterface", "CopyCollection", "", "O:8:A"},
    {"CollectionInterface", "CountObjects", "", "9:4:C:S:10:0"},
    {"CollectionInterface", "CreateIterator", "oN:*", "O:8:I:$IteratorInterface"},
    {"CollectionInterface", "DeleteAll", "", ""},
    {"CollectionInterface", "DeleteCurrent", "", ""},
    {"CollectionInterface", "DeleteObject", "vO:8", "", true},
    {"CollectionInterface", "Exists", "vO:8", "B:1", true},
    {"CollectionInterface", "Ordinal", "", "9:4:C:S:10:0"},
    {"CollectionInterface", "ReturnCurrent", "", "O:8", true},
    {"CollectionInterface", "ReturnFirst", "", "O:8", true},
    {"CollectionInterface", "ReturnLast", "", "O:8", true},
    {"CollectionInterface", "ReturnNext", "", "O:8", true},
    {"CollectionInterface", "ReturnObject", "v9:4:C:S:10:0", "O:8", true},
    {"CollectionInterface", "ReturnPrevious", "", "O:8", true},

    {"OrderedCollectionInterface", "AddAfter", "vO:8", "", true},
    {"OrderedCollectionInterface", "AddBefore", "vO:8", "", true},
    {"OrderedCollectionInterface", "AddFirst", "vO:8", "", true},
    {"OrderedCollectionInterface", "AddLast", "vO:8", "", true},

    {"KeyedCollectionInterface", "AddKeyed", "vO:8 rN:*", "", true},
    {"KeyedCollectionInterface", "ReturnKeyFromCurrent", "", "N:*"},
    {"KeyedCollectionInterface", "ReturnKeyFromOrdinal", "v9:4:C:S:10:0", "N:*"},
    {"KeyedCollectionInterface", "ReturnKeyedObject", "rN:*", "O:8", true},

    {"SortedCollectionFactoryInterface", "NewSortedCollection", "rN:*", "O:8:A"},

    {"IteratorFactoryInterface", "NewIterator", "vO:8:I:$CollectionInterface oN:*", "O:8:A"},
    {"IteratorInterface", "CollectionOrdinal", "", "9:4:C:S:10:0"},
    {"IteratorInterface", "DeleteCurrent", "", ""},
    {"IteratorInterface", "IteratorOrdinal", "", "9:4:C:S:10:0"},
    {"IteratorInterface", "ReturnCurrent", "", "O:8", true},
    {"IteratorInterface", "ReturnFirst", "", "O:8", true},
    {"IteratorInterface", "ReturnLast", "", "O:8", true},
    {"IteratorInterface", "ReturnNext", "", "O:8", true},
    {"IteratorInterface", "ReturnOrdinal", "", "9:4:C:S:10:0"},
    {"IteratorInterface", "ReturnPrevious", "", "O:8", true},

    {"ExceptionInterface", "get/ExceptionClassName", "", "N:*"},
    {"ExceptionInterface", "set/ExceptionClassName", "rN:*", ""},
    {"ExceptionInterface", "ExceptionClassName", "", "N:*"},
    {"ExceptionInterface", "get/ExceptionCode", "", "N:62"},
    {"ExceptionInterface", "set/ExceptionCode", "rN:62", ""},
    {"ExceptionInterface", "ExceptionCode", "", "N:62"},
    {"ExceptionInterface", "get/ExceptionMessage", "", "N:*"},
    {"ExceptionInterface", "set/ExceptionMessage", "rN:*", ""},
    {"ExceptionInterface", "ExceptionMessage", "", "N:*"},
    {"ExceptionInterface", "get/ExceptionMethodName", "", "N:*"},
    {"ExceptionInterface", "set/ExceptionMethodName", "rN:*", ""},
    {"ExceptionInterface", "ExceptionMethodName", "", "N:*"},
    {"ExceptionInterface", "get/ExceptionSourceObject", "", "O:8"},
    {"ExceptionInterface", "set/ExceptionSourceObject", "rO:8", ""},
    {"ExceptionInterface", "ExceptionSourceObject", "", "O:8"},
});

}  // namespace coboo::abi
