# Where the tools and libraries are, and how they are called. scripts/tools.txt has their versions.

# A new compiler's new warning must not stop a user's build. WERROR=1 makes warnings fatal.
WARNINGS := -Wall -Wextra -Wshadow -Wconversion $(if $(WERROR),-Werror)
VERILATOR_WARNINGS := $(if $(WERROR),-Wall,-Wno-fatal)

C_LANGUAGE := -std=c11 -D_GNU_SOURCE
# SystemC links only with the standard that it was built with.
SYSTEMC_STANDARD ?= c++17
CXX_LANGUAGE := -std=$(SYSTEMC_STANDARD)
# Verilator makes delays out of coroutines.
COROUTINES := -std=c++20

VERILATOR := $(if $(VERILATOR_ROOT),$(VERILATOR_ROOT)/bin/)verilator
VERILATOR_INCLUDE := $(shell $(VERILATOR) --getenv VERILATOR_ROOT 2>/dev/null)/include
VERILATOR_VERSION := $(word 2,$(shell $(VERILATOR) --version 2>/dev/null))

library_includes = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(1) 2>/dev/null))
library_flags = $(shell pkg-config --libs $(1) 2>/dev/null)

ifdef SYSTEMC_HOME
SYSTEMC_FOLDER := $(abspath $(dir $(firstword \
	$(wildcard $(SYSTEMC_HOME)/lib*/libsystemc.* $(SYSTEMC_HOME)/lib/*/libsystemc.*))))
SYSTEMC_INCLUDES := -isystem $(abspath $(SYSTEMC_HOME))/include
SYSTEMC_LIBRARY := -L$(SYSTEMC_FOLDER) -Wl,-rpath,$(SYSTEMC_FOLDER) -lsystemc
else
SYSTEMC_INCLUDES := $(call library_includes,systemc)
SYSTEMC_LIBRARY := $(call library_flags,systemc)
endif

MODEL_PACKAGES := libxxhash gmp libutf8proc zlib
SIM_PACKAGES := jansson inih
MODEL_LIBRARY_INCLUDES := $(call library_includes,$(MODEL_PACKAGES))
SIM_LIBRARY_INCLUDES := $(SYSTEMC_INCLUDES) $(call library_includes,$(SIM_PACKAGES)) \
	-isystem $(VERILATOR_INCLUDE) -isystem $(VERILATOR_INCLUDE)/vltstd
MODEL_LIBRARIES := $(call library_flags,$(MODEL_PACKAGES)) -lm
# Under Clang, Verilator's run-time library needs libatomic.
SIM_LIBRARIES := -latomic $(SYSTEMC_LIBRARY) $(call library_flags,$(SIM_PACKAGES)) -pthread

# Whatever was built with another of these is built again.
TOOLCHAIN = $(CC) $(CFLAGS) $(CXX) $(CXXFLAGS) $(CXX_LANGUAGE) $(LDFLAGS) $(WERROR) \
	$(VERILATOR_VERSION) $(MODEL_LIBRARY_INCLUDES) $(SIM_LIBRARY_INCLUDES)
