/* Finds out from the locale whether the terminal speaks UTF-8. */
#ifndef MATCHTOP_CLI_CHARACTER_SET_H
#define MATCHTOP_CLI_CHARACTER_SET_H

/* Sets LC_CTYPE alone, so that numbers keep their points. */
void CharacterSet_choose(void);
/* The name that the environment gives, installed or not; it may be empty. */
const char *CharacterSet_locale(void);

#endif
