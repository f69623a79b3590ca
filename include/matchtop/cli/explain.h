/* matchtop pool --explain. */
#ifndef MATCHTOP_CLI_EXPLAIN_H
#define MATCHTOP_CLI_EXPLAIN_H

#include "matchtop/cli/request.h"

bool Explain_pool(const Request *request, Error *error);

#endif
