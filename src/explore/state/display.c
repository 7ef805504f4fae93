#include "gammawalk/explore/state/display.h"

const char gw_part_names[] = "walk labels arcs table binary polynomial counts dead-ends generator "
                             "gcd minpoly series spans pairs g-psi matrix trees components roots";

bool gw_display_marks(const gw_display *display, uint32_t from, uint32_t to)
{
    for (size_t i = 0; i < display->mark_count; i++) {
        if (display->marks[i].from == from && display->marks[i].to == to) {
            return true;
        }
    }
    return false;
}
