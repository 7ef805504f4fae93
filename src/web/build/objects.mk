# Compiles the program for WebAssembly. The script `page` runs this, and sets the variables.

objects := $(SOURCES:%.c=web/%.o)
flags := -std=c11 -D_GNU_SOURCE -DNCURSES_WIDECHAR -DUTF8PROC_STATIC '-DPACKAGE_VERSION="$(VERSION)"' \
	-I$(TOP)/include -I$(TOP)/src -isystem $(PREFIX)/include -MMD -MP

# A word has 32 bits here, so -Wconversion finds what it cannot find on the machine itself.
flags += -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes $(WARNINGS)

# The mathematics is compiled for speed, and the rest for size.
tuning := -Oz
web/src/core/%.o: tuning := -O2 -msimd128

all: $(objects)

vpath %.c $(TOP)

web/%.o: %.c $(MAKEFILE_LIST)
	@mkdir -p $(@D)
	@$(COMPILE) $(flags) $(tuning) -c -o $@ $<

-include $(objects:.o=.d)
