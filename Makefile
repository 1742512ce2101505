# Each target first installs what it needs. docs/contributing.md says what each one runs.

export JOBS ?= $(shell nproc)
MISSIONS ?= 2000

VENV := $(CURDIR)/build/venv
WITH_TOOLS := PATH="$(VENV)/bin:$$PATH"
NEED := scripts/install-packages
CTEST := ctest --output-on-failure --no-tests=error --timeout 900 -j $(JOBS)
STRICT := $(if $(WERROR),-DTETHERPLAN_WERROR=$(WERROR))
# The compiler cache is used if it is there, and shares objects between checkouts.
CONFIGURE = CMAKE_GENERATOR=Ninja cmake -S . --log-level=WARNING -DCMAKE_EXPORT_COMPILE_COMMANDS=ON \
            -DCMAKE_CXX_COMPILER_LAUNCHER=$$(command -v ccache >/dev/null && echo ccache)
export CCACHE_BASEDIR ?= $(CURDIR)
sources = $(shell find $(wildcard apps bench examples fuzz include python src tests) -name '$(1)')

.NOTPARALLEL:
.PHONY: build demo test test-all bench campaign fuzz lint format wheel clean configure-all \
        build-all test-sanitizers test-viewer test-packages test-node test-protocol test-mujoco \
        test-arm protocol animation

build:
	@$(NEED) build
	@$(CONFIGURE) -B build $(STRICT)
	cmake --build build -j $(JOBS) --target tetherplan_cli

demo: build
	build/bin/tetherplan run examples/pillars.yaml --physics --out out

test: build-all
	$(CTEST) --test-dir build

test-all: lint test-protocol test-mujoco test-sanitizers test-viewer test-packages test-node

bench: configure-all
	cmake --build build -j $(JOBS) --target tetherplan_bench
	bench/run

campaign: configure-all
	cmake --build build -j $(JOBS) --target tetherplan_campaign
	build/bin/tetherplan_campaign --count $(MISSIONS) --threads $(JOBS) --out build/campaign
	build/bin/tetherplan_campaign --count $(MISSIONS) --threads $(JOBS) --out build/campaign/vehicle --vehicle
	build/bin/tetherplan_campaign --count $(MISSIONS) --threads $(JOBS) --out build/campaign/taut --taut
	build/bin/tetherplan_campaign --count $$(($(MISSIONS) / 4)) --threads $(JOBS) \
	    --out build/campaign/taut-vehicle --taut --vehicle
	build/bin/tetherplan_campaign --count $$(($(MISSIONS) / 4)) --threads $(JOBS) \
	    --out build/campaign/aircraft --aircraft

protocol:
	@$(NEED) build protocol
	python3 tests/protocol/check.py --large

fuzz:
	@$(NEED) build fuzz
	fuzz/run

wheel: $(VENV)/installed
	@$(NEED) build python
	$(WITH_TOOLS) scripts/build-wheel dist

lint: configure-all $(VENV)/installed viewer/node_modules/installed
	@echo clang-format
	@$(VENV)/bin/clang-format --dry-run -Werror $(call sources,*.[ch]pp)
	$(VENV)/bin/ruff check
	$(VENV)/bin/ruff format --check
	$(VENV)/bin/mypy
	$(VENV)/bin/shellcheck .ci/run $(filter-out %.py,$(wildcard scripts/*)) tests/packaging/run
	$(VENV)/bin/python scripts/check_layers.py
	@$(VENV)/bin/python scripts/check_fmt_includes.py $(call sources,*.[ch]pp)
	$(WITH_TOOLS) npm --prefix viewer run lint
	$(WITH_TOOLS) npm --prefix viewer run typecheck
	$(WITH_TOOLS) scripts/clang-tidy-all $(JOBS)

format: $(VENV)/installed viewer/node_modules/installed
	@$(VENV)/bin/clang-format -i $(call sources,*.[ch]pp)
	$(VENV)/bin/ruff format
	$(WITH_TOOLS) npm --prefix viewer run format

clean:
	rm -rf build build-* dist viewer/node_modules

test-protocol:
	@$(NEED) build protocol
	python3 tests/protocol/check.py

test-mujoco: configure-all build/venv-mujoco/installed
	cmake --build build -j $(JOBS) --target simulate_cable
	build/venv-mujoco/bin/pytest -rP tests/mujoco

# The sanitizers need a build of their own anyway, so it tries the oldest compiler that is supported.
test-sanitizers:
	@$(NEED) build test sanitizers
	@CXX=$$(command -v g++-11 || echo c++) $(CONFIGURE) -B build/sanitizers \
	    -DTETHERPLAN_BUILD_TESTS=ON -DTETHERPLAN_SANITIZE=ON -DCMAKE_BUILD_TYPE=None
	cmake --build build/sanitizers -j $(JOBS)
	UBSAN_OPTIONS=print_stacktrace=1 $(CTEST) --test-dir build/sanitizers --label-exclude slow

test-viewer: build $(VENV)/installed viewer/node_modules/installed
	@$(NEED) browser
	$(WITH_TOOLS) npm --prefix viewer test

animation: build $(VENV)/installed viewer/node_modules/installed
	@$(NEED) browser
	$(WITH_TOOLS) npm --prefix viewer run animation

test-packages: build $(VENV)/installed
	@$(NEED) packaging
	$(WITH_TOOLS) CMAKE_BUILD_PARALLEL_LEVEL=$(JOBS) tests/packaging/run $(STRICT)

test-node: build build/venv-ros/installed
	@$(NEED) network
	build/venv-ros/bin/pytest --numprocesses 6 --dist worksteal tests/node # They mostly wait.

test-arm: configure-all $(VENV)/installed build/arm-sysroot/installed
	@$(NEED) arm
	cmake --build build -j $(JOBS) --target tetherplan_cli piped_agent
	@cmake -G Ninja -S tests/arm/cross -B build/arm --log-level=WARNING $(STRICT) \
	    --toolchain "$(CURDIR)/cmake/aarch64.cmake" -DCMAKE_SYSROOT="$(CURDIR)/build/arm-sysroot" \
	    -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG"
	cmake --build build/arm -j $(JOBS)
	$(VENV)/bin/pytest tests/arm

build/arm-sysroot/installed: scripts/arm-sysroot
	scripts/arm-sysroot $(@D)
	@touch $@

configure-all:
	@$(NEED) build test
	@$(CONFIGURE) -B build $(STRICT) -DTETHERPLAN_BUILD_TESTS=ON

build-all: configure-all
	cmake --build build -j $(JOBS)

$(VENV)/installed: requirements-dev.txt
build/venv-ros/installed: tests/node/requirements.txt
build/venv-mujoco/installed: tests/mujoco/requirements.txt
$(VENV)/installed build/venv-ros/installed build/venv-mujoco/installed:
	@$(NEED) python
	python3 -m venv $(@D)
	$(@D)/bin/pip install --quiet --disable-pip-version-check --requirement $<
	@touch $@

viewer/node_modules/installed: viewer/package-lock.json | $(VENV)/installed
	$(WITH_TOOLS) npm --prefix viewer ci --no-audit --no-fund
	@touch $@
