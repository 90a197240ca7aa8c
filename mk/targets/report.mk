# The reproductions as one HTML page.

.PHONY: report test-report

# The names reach the script through the environment, so that the shell reads none of them as code.
report: ## Write every reproduction to build/report.html (REPORT=, CONFIG= and MICROCODE= name files)
	@scripts/packages.sh install build report
	@$(MAKE) $(JOBS) all
	@KBSIM=$(KBSIM) scripts/report.sh "$${REPORT:-$(BUILD)/report.html}" \
		$${CONFIG:+--config "$$CONFIG"} $${MICROCODE:+--microcode "$$MICROCODE"}

test-report: ## Check the report in headless Chromium
	@scripts/packages.sh install build report test-report
	@$(MAKE) $(JOBS) all
	KBSIM=$(KBSIM) testbenches/report/report_test.sh
