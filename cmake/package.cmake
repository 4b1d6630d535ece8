# `cpack -G DEB`, and `cpack -G TGZ` for other systems.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME chalkgl)
set(CPACK_PACKAGE_CONTACT "The ChalkGL authors")
set(CPACK_PACKAGE_DESCRIPTION
"Runs the programs of a graphics course unchanged, in a window or with no display,
and draws the same picture on every machine. The system's own GL is left alone.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# dpkg-shlibdeps finds the libraries that we link. These are the programs that the command starts.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ | c++-compiler, bubblewrap")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "xvfb, xauth, libx11-dev")

include(CPack)
