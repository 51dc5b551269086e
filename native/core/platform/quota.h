// The CPUs that Linux's control groups allow the process, rounded up.
#pragma once

#include "core/index.h"

Index container_quota(void);
