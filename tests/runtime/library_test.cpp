// What the model test leaves out: conversions, exception objects, subclasses and callbacks.

#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

using Library = RuntimeTest;

Outcome createIterator(Handle collection, const std::string& method) {
  return invoke(collection, {"m=CreateIterator", {alphanumeric(method)}, reference()});
}

/// What the sequencing method Key of the class Meddler does before it answers.
std::function<void(Frame*)> meddle;

Handle newMeddler() {
  const auto key = activating([](Frame* frame) {
    if (auto action = std::exchange(meddle, nullptr)) action(frame);
    setBytes(frame, 0, "m");
  });
  return create(define({.key = "Meddler", .methods = {{"m=Text r=X:1", key, key}}}));
}

TEST_F(Library, AnExceptionObjectDescribesItsCause) {
  const std::vector<std::pair<Handle, std::string>> receivers = {
      {kept("$Collection"), "Collection"},
      {kept("$OrderedCollection"), "OrderedCollection"},
      {kept(define({.key = "Ledger", .fields = "inherits=$KeyedCollection"})), "KeyedCollection"},
      {newSorted("Label"), "SortedCollection"},
      {keep(fetch(kept("$Collection"), "CreateIterator").object()), "Iterator"}};
  for (const auto& [receiver, name] : receivers) {
    const Outcome outcome =
        invoke(receiver,
               {"m=returnlast", {}, reference(1), "interface=1:$" + name + "ExceptionInterface"});
    EXPECT_EQ(outcome.action, 1);
    EXPECT_EQ(outcome.object(), 0U);
    const Handle exception = exceptionObject();
    EXPECT_EQ(textFrom(fetch(exception, "FactoryObject").object(), "ClassName"),
              name + "Exception");
    EXPECT_EQ(textFrom(exception, "get/ExceptionClassName"), name);
    EXPECT_EQ(textFrom(exception, "ExceptionMethodName"), "ReturnLast");
    EXPECT_EQ(textFrom(exception, "get/ExceptionCode"), "EO-EMPTY");
    EXPECT_EQ(textFrom(exception, "ExceptionMessage"), "The collection has no members.");
    EXPECT_EQ(fetch(exception, "get/ExceptionSourceObject").object(), receiver);
  }
}

TEST_F(Library, ThePropertiesOfAnExceptionCanBeSet) {
  const Handle own = kept("$ExceptionInformation");
  EXPECT_EQ(textFrom(own, "ExceptionMessage"), "");
  for (const std::string name : {"ClassName", "Code", "Message", "MethodName"}) {
    invoke(own, {"m=set/Exception" + name, {alphanumeric("my " + name)}});
  }
  for (const std::string name : {"ClassName", "Code", "Message", "MethodName"}) {
    EXPECT_EQ(textFrom(own, "get/Exception" + name), "my " + name);
  }
  invoke(own, {"m=set/ExceptionSourceObject", {reference(own)}});
  EXPECT_EQ(fetch(own, "ExceptionSourceObject").object(), own);

  fetch(kept("$Collection"), "ReturnFirst");
  invoke(exceptionObject(), {"m=set/ExceptionMessage", {national("changed")}});
  EXPECT_EQ(textFrom(exceptionObject(), "ExceptionMessage"), "changed");
  EXPECT_EQ(textFrom(exceptionObject(), "ExceptionCode"), "EO-EMPTY");
}

TEST_F(Library, ReadingAPropertyAsAMethodFollowsAnOverride) {
  const auto code = [](Frame* frame) { setBytes(frame, 0, national("MINE", 31).bytes); };
  const Handle own = kept(define({.key = "Coded",
                                  .fields = "inherits=$ExceptionInformation",
                                  .methods = {{"m=get/ExceptionCode r=N:62", code}}}));
  EXPECT_EQ(textFrom(own, "ExceptionCode"), "MINE");
  EXPECT_EQ(textFrom(own, "ExceptionCode super=$ExceptionInformation"), "");
}

TEST_F(Library, SortedCollectionsAndIteratorsRefuseNew) {
  for (const std::string key : {"$SortedCollection", "$Iterator"}) {
    const Outcome outcome =
        invokeFactory(key, {"m=New", {}, reference(1), "class=1:" + key + "Exception"});
    EXPECT_EQ(outcome.raised, "EO-NEW");
    EXPECT_EQ(outcome.action, 1);
    EXPECT_EQ(outcome.object(), 0U);
  }
  const auto newIterator = [](Handle over) {
    return invokeFactory("$Iterator", {"m=NewIterator", {reference(over)}, reference()}).raised;
  };
  EXPECT_EQ(newIterator(0), "EO-NULL");
  EXPECT_EQ(newIterator(kept("$Base")), "EC-OO-CONFORMANCE");
}

TEST_F(Library, MethodsTakeAndGiveAnyTextAndAnyInteger) {
  const Handle keyed = kept("$KeyedCollection");
  const Handle member = kept("$Base");
  addKeyed(keyed, member, alphanumeric("caf\xC3\xA9  ").by('r'));
  const auto lookUp = [&](const std::string& method, Item argument) {
    return invoke(keyed, {"m=" + method, {std::move(argument)}, reference()}).object();
  };
  EXPECT_EQ(lookUp("ReturnKeyedObject", nationalOf(u"caf\u00E9")), member);
  EXPECT_EQ(lookUp("ReturnKeyedObject enc=ISO-8859-1", alphanumeric("caf\xE9")), member);
  EXPECT_EQ(lookUp("ReturnObject", digits("001").by('r')), member);
  EXPECT_EQ(lookUp("ReturnObject", digits("4294967297")), 0U);
  EXPECT_EQ(lookUp("ReturnObject", digits("10000000001")), 0U);
  const auto key = [&](Item into) {
    return invoke(keyed, {"m=ReturnKeyFromCurrent", {}, std::move(into)}).result.bytes;
  };
  EXPECT_EQ(key(alphanumeric("???????")), "caf\xC3\xA9  ");
  EXPECT_EQ(key(national("??")), national("ca").bytes);
  EXPECT_EQ(invoke(keyed, {"m=CountObjects", {}, digits("999")}).result.bytes, "001");
  for (const Item& other : {reference(), reference(member), reference(77), alphanumeric("text")}) {
    EXPECT_EQ(invoke(keyed, {"m=CompareCollection", {other}, boolean()}).result.bytes, "0");
  }
  EXPECT_EQ(add(kept("$Collection"), 77).raised, "EC-OO-NULL");
}

TEST_F(Library, SequencingStringsCompareByCodeUnitAsIfPadded) {
  std::vector<Handle> expected;
  for (const std::string label : {"", "B", "a\t", "a", "a b", "a!"}) {
    expected.push_back(keep(labelled(label)));
  }
  for (const std::string method : {"Label", "AnyLabel", "text  "}) {
    const Handle sorted = newSorted(method);
    for (const std::size_t i : {3, 5, 0, 2, 4, 1}) add(sorted, expected[i]);
    EXPECT_EQ(walk(sorted), expected) << method;
  }
  for (const std::string method : {"Number", "SetLabel", "Absent", "FactoryObject"}) {
    EXPECT_EQ(add(newSorted(method), expected[0]).raised, "EO-INVALID-SEQUENCING-METHOD");
  }
  EXPECT_EQ(createIterator(kept("$Collection"), "  ").raised, "EO-INVALID-SEQUENCING-METHOD");
}

TEST_F(Library, ASubclassOverridesAndMakesItsOwnKind) {
  const auto addTwice = activating([](Frame* frame) {
    const auto member = Item{"", bytesOf(frame, 1)}.as<Handle>();
    for (int i = 0; i < 2; ++i) add(frame->self, member, "AddObject super=$SortedCollection");
  });
  define({.key = "Doubling",
          .fields = "inherits=$SortedCollection",
          .records = {{"own data"}},
          .methods = {{"m=AddObject a=vO:8", addTwice}}});
  const Handle doubling = newSorted("Label", "Doubling");
  const Handle b = keep(labelled("b"));
  const Handle a = keep(labelled("a"));
  add(doubling, b);
  const Handle copy = keep(fetch(doubling, "CopyCollection").object());
  add(copy, a);
  EXPECT_THAT(walk(copy), ElementsAre(a, a, b, b));
  EXPECT_THAT(walk(doubling), ElementsAre(b, b));
}

TEST_F(Library, AClassMayInheritSeveralKindsOfCollection) {
  const Handle both = kept(
      define({.key = "Both", .fields = "inherits=$OrderedCollection inherits=$KeyedCollection"}));
  const Handle keyless = kept("$Base");
  const Handle keyed = kept("$Base");
  add(both, keyless, "AddLast");
  EXPECT_EQ(addKeyed(both, keyed, national(" ")).raised, "");
  add(both, keyless, "AddFirst");
  EXPECT_EQ(add(both, keyless).raised, "EO-NO-KEY");
  EXPECT_THAT(walk(both), ElementsAre(keyless, keyless, keyed));
  EXPECT_EQ(invoke(both, {"m=ReturnKeyedObject", {national(" ")}, reference()}).object(), keyed);
}

TEST_F(Library, AParameterizedClassChecksItsMembers) {
  const Handle right = keep(labelled("x"));
  const Handle wrong = kept("$Base");
  define({.key = "Labels", .fields = "inherits=$OrderedCollection members=O:8::Labelled"});
  const Handle labels = kept(define({.key = "SubLabels", .fields = "inherits=Labels"}));
  EXPECT_EQ(
      invoke(labels, {"m=AddObject typed", {Item{"O:8::Labelled", reference(right).bytes, 'v'}}})
          .raised,
      "");
  for (const std::string method : {"AddObject", "AddFirst", "AddAfter", "DeleteObject"}) {
    EXPECT_EQ(add(labels, wrong, method).raised, "EC-OO-CONFORMANCE") << method;
  }
  EXPECT_THAT(walk(labels), ElementsAre(right));

  define({.key = "LabelIterator", .fields = "inherits=$Iterator members=O:8::Labelled"});
  const auto iterate = [](Handle collection) {
    return invokeFactory("LabelIterator", {"m=NewIterator", {reference(collection)}, reference()});
  };
  EXPECT_THAT(walk(keep(iterate(labels).object())), ElementsAre(right));
  const Handle mixed = kept("$Collection");
  add(mixed, wrong);
  EXPECT_EQ(iterate(mixed).raised, "EC-OO-CONFORMANCE");
}

TEST_F(Library, ASequencingMethodMayChangeTheCollectionBeingAddedTo) {
  const Handle sorted = newSorted("Text");
  add(sorted, labelled("gone"));
  Handle last = 0;
  meddle = [&](Frame*) {
    invoke(sorted, {"m=DeleteAll"});
    last = labelled("z");
    add(sorted, last);
    collectGarbage();
  };
  const Handle meddler = newMeddler();
  releaseKept();
  EXPECT_EQ(add(sorted, meddler).raised, "");
  EXPECT_THAT(walk(sorted), ElementsAre(meddler, last));
}

TEST_F(Library, AnIteratorWhoseCollectionChangedWhileItWasMadeIsInvalid) {
  Handle collection = kept("$Collection");
  add(collection, newMeddler());
  add(collection, labelled("a"));
  releaseKept();
  const Handle name = collection;
  ProgramFrame frame;
  Item method = national("Text");
  Handle iterator = 0;
  meddle = [&](Frame*) {
    invoke(std::exchange(collection, 0), {"m=DeleteAll"});
    collectGarbage();
  };
  operand(frame.get(), 0).address = &iterator;
  operand(frame.get(), 1).address = &collection;
  operand(frame.get(), 2) = {method.bytes.data(), 8, 0};
  coboo_find_factory(frame.get(), site("class=$Iterator m=NewIterator typed "
                                       "a=vO:8:I:$CollectionInterface a=oN:* r=O:8:A"));
  frame->target(frame.get());
  EXPECT_TRUE(isAlive(name));
  EXPECT_EQ(fetch(iterator, "ReturnFirst").raised, "EO-INVALIDATED-ITERATOR");
}

TEST_F(Library, WhatASequencingMethodRaisesReachesTheInvoker) {
  const Handle trouble = kept("$Base");
  const auto raise = [&](Frame* invoker) {
    ProgramFrame frame;
    frame->self = trouble;
    coboo_raise_in_invoker(frame.get(), site(""), invoker);
  };
  const Handle sorted = newSorted("Text");
  const Handle meddler = keep(newMeddler());
  meddle = raise;
  EXPECT_EQ(add(sorted, meddler).status, COBOO_RAISED);
  EXPECT_EQ(exceptionObject(), trouble);
  EXPECT_EQ(numberFrom(sorted, "CountObjects"), 0);

  add(sorted, meddler);
  meddle = raise;
  const Outcome outcome = invoke(sorted, {"m=CreateIterator", {national("Text")}, reference(1)});
  EXPECT_EQ(outcome.status, COBOO_RAISED);
  EXPECT_EQ(outcome.object(), 0U);
}

}  // namespace
}  // namespace coboo::testing
