# A thin front for CMake. Each target installs the Debian packages that it lacks.
BUILD ?= build
JOBS ?= $(shell nproc)
MAKEFLAGS += --no-print-directory

.PHONY: all deb demo test bench fuzz english clean

all:
	@scripts/install-packages build
	cmake -S . -B $(BUILD) -DBUILD_TESTING=OFF
	cmake --build $(BUILD) -j $(JOBS)

deb: all
	@scripts/install-packages package
	cd $(BUILD) && cpack

# What the build prints is shown only if it fails.
demo:
	@scripts/install-packages build demo
	@echo "Building in $(BUILD)/"
	@mkdir -p $(BUILD)
	@$(MAKE) all >$(BUILD)/make.log 2>&1 || { cat $(BUILD)/make.log; exit 1; }
	@scripts/demo $(BUILD)

test:
	@scripts/install-packages build test
	cmake -S . -B $(BUILD) -DBUILD_TESTING=ON
	cmake --build $(BUILD) -j $(JOBS)
	ctest --test-dir $(BUILD) --output-on-failure -j $(JOBS)

bench:
	@scripts/install-packages build test bench
	cmake -S . -B $(BUILD) -DBUILD_TESTING=ON
	cmake --build $(BUILD) -j $(JOBS)
	python3 bench/run.py --build $(BUILD) $(BENCH_ARGS)

fuzz:
	@scripts/install-packages build test fuzz
	scripts/fuzz $(FUZZ_ARGS)

# Learns the built-in set `en` and gathers the speller's vocabulary again. That unpacks 3 GB.
english: all
	@scripts/install-packages english
	python3 scripts/fit/english/learn.py $(BUILD)/gidx common/rules/sets/en.rules
	python3 scripts/fit/english/vocabulary.py $(BUILD)/gidx $(BUILD)/english searcher/speller/english/english.words
	$(MAKE) all
	python3 scripts/fit/english/rare.py $(BUILD)/gspell searcher/speller/english/english_rare.words

clean:
	rm -rf $(BUILD)
