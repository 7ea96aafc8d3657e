/* Now a part of array.h. */
#include "base/array.h"
