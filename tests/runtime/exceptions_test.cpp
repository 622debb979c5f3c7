#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

class Exceptions : public RuntimeTest {
 protected:
  void SetUp() override {
    define({.key = "Trouble", .fields = "inherits=$Base implements=Worrying"});
    define({.key = "BigTrouble", .fields = "inherits=Trouble"});
    trouble_ = kept("BigTrouble");
  }

  static Outcome raise(Handle object, const std::string& fields, const std::string& uses = "") {
    ProgramFrame frame;
    frame->self = object;
    coboo_raise(frame.get(), site("at=raise.cob:2 " + fields));
    return settle(frame.get(), uses);
  }

  Handle trouble_ = 0;
};

TEST_F(Exceptions, AClassBeatsAnInterfaceWhichBeatsAnyObject) {
  EXPECT_EQ(
      raise(trouble_, "", "any=1 interface=2:Worrying class=3:Trouble class=4:BigTrouble").action,
      3);
  EXPECT_EQ(raise(trouble_, "", "any=1 class=2:Other interface=3:worrying").action, 3);
  EXPECT_EQ(raise(trouble_, "", "factory=1:Trouble ec=2:EC-ALL any=3").action, 3);
  const Handle factory = fetch(trouble_, "FactoryObject").object();
  EXPECT_EQ(raise(factory, "", "class=1:Trouble factory=2:Trouble").action, 2);
  EXPECT_EQ(exceptionObject(), factory);
}

TEST_F(Exceptions, AnUnhandledObjectDependsOnTheDirectives) {
  EXPECT_EQ(raise(trouble_, "").action, COBOO_CONTINUE);
  EXPECT_EQ(raise(trouble_, "propagate checked").action, COBOO_PROPAGATE);
  EXPECT_EQ(raise(trouble_, "phrase checked", "any=1").action, COBOO_CONTINUE);
  EXPECT_EQ(raise(trouble_, "checked", "ec=1:EC-OO-EXCEPTION").action, 1);
  const Outcome fatal = invoke(kept("$Collection"), {"m=DeleteCurrent checked"});
  EXPECT_EQ(fatal.action, COBOO_STOP);
  EXPECT_EQ(fatal.printed,
            "test.cob:7: error: EC-OO-EXCEPTION: an object of class CollectionException "
            "(EO-NO-CURRENT-OBJECT-REFERENCE: No member is current.) was raised, and nothing "
            "handles it\n");
}

TEST_F(Exceptions, AConditionMatchesItsNameThenItsGroupThenAll) {
  raise(trouble_, "");
  EXPECT_EQ(raise(0, "", "ec=1:EC-ALL ec=2:EC-OO ec=3:EC-OO-NULL").action, 3);
  EXPECT_EQ(exceptionObject(), 0U);
  EXPECT_EQ(raise(0, "", "ec=1:EC-ALL ec=2:EC-OO ec=3:EC-OO-METHOD").action, 2);
  EXPECT_EQ(raise(0, "", "any=1 ec=2:EC-ALL").action, 2);
  EXPECT_EQ(raise(0, "propagate").action, COBOO_PROPAGATE);
  const Outcome quiet = raise(0, "phrase");
  EXPECT_EQ(quiet.action, COBOO_CONTINUE);
  EXPECT_EQ(quiet.printed, "");
  EXPECT_EQ(raise(0, "").printed, "raise.cob:2: error: EC-OO-NULL: the object to raise is NULL\n");
}

TEST_F(Exceptions, AMethodRaisesInItsInvokerAfterItsResultIsConverted) {
  const auto body = activating([](Frame* invoker) {
    ProgramFrame frame;
    frame->self = create("Trouble");
    setBytes(invoker, 0, "7");
    coboo_raise_in_invoker(frame.get(), site("at=method.cob:5"), invoker);
    EXPECT_EQ(frame->status, COBOO_OK);
    collectGarbage();
    coboo_raise_in_invoker(frame.get(), site("at=method.cob:5"), invoker);
  });
  const Handle object = kept(define({.key = "Raiser", .methods = {{"m=Go r=9:1:D:U:1:0", body}}}));
  const Outcome outcome = invoke(object, {"m=Go", {}, binaryLong(), "class=4:Trouble"});
  EXPECT_EQ(outcome.status, COBOO_RAISED);
  EXPECT_EQ(outcome.action, 4);
  EXPECT_EQ(outcome.number(), 7);
}

TEST_F(Exceptions, APropagatedConditionKeepsItsPlace) {
  const auto body = activating([](Frame* invoker) {
    EXPECT_EQ(raise(0, "propagate").action, COBOO_PROPAGATE);
    ProgramFrame frame;
    coboo_raise_in_invoker(frame.get(), site("at=method.cob:9 last"), invoker);
  });
  const Handle object = kept(define({.key = "Relay", .methods = {{"m=Go r=X:1", body}}}));
  const Outcome outcome = invoke(object, {"m=Go", {}, alphanumeric("as it was")});
  EXPECT_THAT(outcome.printed, HasSubstr("raise.cob:2: error: EC-OO-NULL"));
  EXPECT_EQ(outcome.result.bytes, "as it was");
}

TEST_F(Exceptions, CheckingTheResultOfAFailureKeepsTheFailure) {
  ProgramFrame frame;
  frame->self = trouble_;
  coboo_find(frame.get(), site("m=Absent r=O:8"));
  coboo_narrow(frame.get(), site("as=O:8::Other"), nullptr);
  EXPECT_EQ(settle(frame.get()).raised, "EC-OO-METHOD");
}

TEST_F(Exceptions, RaisingNullFailsInTheMethodItself) {
  ProgramFrame frame;
  ProgramFrame invoker;
  coboo_raise_in_invoker(frame.get(), site("at=method.cob:5"), invoker.get());
  EXPECT_EQ(invoker->status, COBOO_OK);
  EXPECT_THAT(settle(frame.get()).printed, HasSubstr("method.cob:5: error: EC-OO-NULL"));
}

TEST_F(Exceptions, ACallerCollectsWhatAProgramRaisedOnce) {
  ProgramFrame caller;
  ProgramFrame callee;
  const auto raiseInCaller = [&] {
    callee->self = create("Trouble");
    callee->action = caller->action + 1;
    coboo_raise_in_invoker(callee.get(), site("at=callee.cob:1"), nullptr);
  };
  raiseInCaller();
  coboo_before_call(caller.get());
  coboo_after_call(caller.get(), site("at=caller.cob:1"));
  EXPECT_EQ(caller->status, COBOO_OK);

  coboo_before_call(caller.get());
  raiseInCaller();
  raise(trouble_, "");
  collectGarbage();
  coboo_after_call(caller.get(), site("at=caller.cob:1"));
  EXPECT_EQ(exceptionObject(), callee->self);
  EXPECT_EQ(settle(caller.get(), "class=1:BigTrouble class=2:Trouble").action, 2);
  coboo_after_call(caller.get(), site("at=caller.cob:1"));
  EXPECT_EQ(caller->status, COBOO_OK);
}

TEST_F(Exceptions, ExceptionObjectCanBeSetAndIsARoot) {
  ProgramFrame frame;
  frame->self = create("Trouble");
  coboo_set_exception_object(frame.get());
  create("$Base");
  EXPECT_EQ(exceptionObject(), frame->self);
  EXPECT_TRUE(isAlive(frame->self));
}

TEST_F(Exceptions, TracingPrintsEachRaisedObject) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // A new process, which reads the variable.
  setenv("COBOO_TRACE", "exceptions", 1);
  EXPECT_EXIT((fetch(kept("$KeyedCollection"), "ReturnFirst"), std::exit(0)),
              ::testing::ExitedWithCode(0),
              "test.cob:7: note: raised: an object of class KeyedCollectionException .EO-EMPTY");
  unsetenv("COBOO_TRACE");
}

}  // namespace
}  // namespace coboo::testing
