# coboo as a step before cobc. The first source holds the main program.
SOURCES := parking.cob meter.cob
COBOO ?= coboo
COBC ?= cobc

OBJECTS := $(SOURCES:%.cob=out/%.o)

parking: $(OBJECTS)
	$(COBC) -x -o $@ $^ $$($(COBOO) config --libs)

$(firstword $(OBJECTS)): MAIN := -x

# The dependency file names the copybooks and the classes that the source uses.
out/%.o: %.cob
	$(COBOO) translate -I copy $< --out-dir out -MF out/$*.d -MT $@ -MP
	$(COBC) -c $(MAIN) -o $@ out/$<

clean:
	rm -rf out parking

.PHONY: clean
-include $(OBJECTS:.o=.d)
