# coboo as a step before cobc. The first source holds the main program.
SOURCES := parking.cob meter.cob
COBOO ?= coboo
COBC ?= cobc

OBJECTS := $(SOURCES:%.cob=out/%.o)

parking: $(OBJECTS)
	$(COBC) -x -o $@ $^ $$($(COBOO) config --libs)

$(firstword $(OBJECTS)): MAIN := -x

out/%.o: out/%.cob
	$(COBC) -c $(MAIN) -o $@ $<

# coboo leaves an output that would not change alone, so a stamp records that it is up to date.
out/%.stamp: %.cob
	$(COBOO) translate -I copy $< --out-dir out -MF out/$*.d -MT $@ -MP
	@touch $@

out/%.cob: out/%.stamp ;

clean:
	rm -rf out parking

.PHONY: clean
.SECONDARY: $(OBJECTS:.o=.cob) $(OBJECTS:.o=.stamp)
-include $(OBJECTS:.o=.d)
