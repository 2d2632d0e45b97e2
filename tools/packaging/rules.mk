# Installing and packaging (docs/install.md).
#   make install       installs both programs under PREFIX (default /usr/local), within DESTDIR
#   make install-lab   installs the lab alone; needs no SDL
#   make uninstall     removes what either put under PREFIX
#   make dist          the sources, as $(BUILD)/foothold-VERSION.tar.gz
#   make deb           a Debian package, as $(BUILD)/foothold_VERSION_ARCHITECTURE.deb
.PHONY: install install-lab uninstall dist deb

# The scripts take these from the environment, where spaces and quotes need no care.
PREFIX ?= /usr/local
install install-lab uninstall: export PREFIX := $(PREFIX)
install install-lab uninstall: export DESTDIR := $(DESTDIR)

install: all
	@tools/packaging/install.sh $(BUILD) foothold foothold-lab

install-lab: lab
	@tools/packaging/install.sh $(BUILD) foothold-lab

uninstall:
	@tools/packaging/install.sh --remove

dist:
	@tools/packaging/dist.sh $(BUILD)

deb: all
	@tools/packages.sh deb
	@tools/packaging/deb.sh $(BUILD)
