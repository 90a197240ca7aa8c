/* For the product of two 64-bit numbers, on its way to being divided. */
#ifndef KBSIM_SUPPORT_WIDE_H
#define KBSIM_SUPPORT_WIDE_H

__extension__ typedef unsigned __int128 wide_t;

#endif
