#include "geometry/formats/polygon_write.h"
