/* The release. `make deb` reads it from here too. */
#ifndef KBSIM_VERSION_H
#define KBSIM_VERSION_H

#define KBSIM_VERSION "0.1.0"

#endif
