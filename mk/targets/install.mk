# Installing, and the Debian package. docs/install.md describes them.

PREFIX ?= /usr/local
INSTALLED := $(KBSIM) $(BUILD)/kbsim.1
# The scripts take the paths from the environment, where no character in them is special.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)

.PHONY: install uninstall deb test-install installed-files lint-packaging

install: ## Install under PREFIX (/usr/local), staged in DESTDIR if that is set
	@scripts/packages.sh install build
	@$(MAKE) $(JOBS) installed-files
	@scripts/install.sh install $(BUILD)

uninstall: ## Remove what was installed under the same PREFIX and DESTDIR
	@scripts/install.sh uninstall

deb: ## Make a Debian package in build/
	@scripts/packages.sh install build deb
	@$(MAKE) $(JOBS) installed-files
	@scripts/make-deb.sh $(BUILD)

test-install: ## Install a clone of HEAD, and its package, in a scratch folder and run them
	@scripts/packages.sh install build deb test-install
	@testbenches/install/install_test.sh

installed-files: $(INSTALLED)
	@:

$(BUILD)/manual_page: $(call objects,sim/cli/tools/manual_page.c) $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

$(BUILD)/kbsim.1: $(BUILD)/manual_page
	@$< > $@

run-tests: $(BUILD)/kbsim.1

lint-form: lint-packaging
lint-packaging:
	@shellcheck packaging/kbsim.bash
